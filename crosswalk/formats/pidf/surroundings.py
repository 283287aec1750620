"""The PIDF-LO around an address: its presence, tuple, device or person, with their rules, methods and shapes."""

import re
from collections.abc import Iterable, Mapping

from attrs import Factory, define
from lxml import etree

from crosswalk.formats.nodes import attribute_losses
from crosswalk.formats.xml import Element, all_text, detached, local
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder

# The children of each wrapper, in the order of RFC 3863 and RFC 4119. "*" is any extension.
_ORDER = {
    "presence": ("tuple", "note", "*"),
    "tuple": ("status", "*", "contact", "note", "timestamp"),
    "status": ("basic", "*"),
    "geopriv": ("location-info", "usage-rules", "method", "provided-by", "*"),
    "usage-rules": ("retransmission-allowed", "retention-expiry", "external-ruleset", "note-well", "*"),
}
_PREFIXES = {
    **dict.fromkeys(("presence", "tuple", "status"), "pidf"),
    **dict.fromkeys(("geopriv", "location-info", "usage-rules"), "gp"),
}
_IS_ID = re.compile(r"[^\W\d][\w.-]*").fullmatch


@define
class Surroundings(Remainder):
    tables: Tables
    unit: Element | None  # None if it is only what crosswalk itself puts around an address
    address: Element
    point: Element | None = None  # that gave the statement its position
    elsewhere: list[Element] = Factory(list)  # what belongs to the other addresses of the unit, or to none for sure
    lost: list[Note] = Factory(list)
    attributes: Node | None = None

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        if self.attributes is None:
            return self.lost
        return [*self.lost, *attribute_losses(self.tables, self.attributes.children, attributes_kept)]

    def fgdc_attributes(self) -> Node | None:
        return self.attributes

    def around(self, address: Element, has_point: bool, entity: str, key: str) -> Element | None:
        """A presence with this address in place of the one given, or None if that stood where no location belongs.

        `entity` and `key` serve where the source has no entity, or no ID for a tuple.
        """
        parents = [local(it.tag) for it in self.address.iterancestors()]
        if (
            self.unit is None
            or parents[0] != "location-info"
            or (self.unit is not self.address.getparent() and parents[1] != "geopriv")
        ):
            return None
        twin = detached(self.unit)
        twins = dict(zip(self.unit.iter(), twin.iter(), strict=True))
        gone = [*self.elsewhere, *([] if has_point or self.point is None else [self.point])]
        for element in (twins[it] for it in gone):
            if (parent := element.getparent()) is not None:
                parent.remove(element)
        parent = twins[self.address].getparent()
        assert parent is not None
        parent.replace(twins[self.address], address)
        presence = _in_presence(twin, self.tables.namespaces)
        _straighten(presence, self.tables.namespaces, key)
        presence.set("entity", presence.get("entity") or entity)
        return presence


def holder_of(element: Element, unit: Element) -> Element:
    """The tuple, device or person that an element describes."""
    if local(unit.tag) != "presence":
        return unit
    return next((it for it in (element, *element.iterancestors()) if it.getparent() is unit), unit)


def describe_one_thing(a: Element, b: Element) -> bool:
    """Whether two holders do. The tuples of a presence all describe its presentity (RFC 5491, rule 2)."""
    device = a.findtext("{*}deviceID")
    same_device = local(a.tag) == local(b.tag) == "device" and bool(device) and device == b.findtext("{*}deviceID")
    return a is b or local(a.tag) == local(b.tag) == "tuple" or same_device


def _in_presence(element: Element, namespaces: Mapping[str, str]) -> Element:
    for inner, outer in (
        ("location-info", "geopriv"),
        ("geopriv", "status"),
        ("status", "tuple"),
        ("tuple", "presence"),
    ):
        if local(element.tag) == inner:
            prefix = _PREFIXES[outer]
            declared = {None if prefix == "pidf" else prefix: namespaces[prefix]}
            wrapper = etree.Element(f"{{{namespaces[prefix]}}}{outer}", nsmap=declared)
            wrapper.append(element)
            element = wrapper
    return element


def _straighten(element: Element, namespaces: Mapping[str, str], key: str) -> None:
    """Give the wrappers their namespaces, their order and their required parts."""
    name = local(element.tag)
    if name in _PREFIXES:
        element.tag = f"{{{namespaces[_PREFIXES[name]]}}}{name}"
    if name == "geopriv" and element.find("{*}usage-rules") is None:
        etree.SubElement(element, f"{{{namespaces['gp']}}}usage-rules")
    if order := _ORDER.get(name):
        element[:] = sorted(element, key=lambda it: order.index(local(it.tag) if local(it.tag) in order else "*"))
    taken: set[str] = set()
    for at, child in enumerate(element.iterchildren("*"), 1):
        if name == "presence" and local(child.tag) == "tuple":
            given = child.get("id", "").strip()
            child.set(
                "id",
                given if _IS_ID(given) and given not in taken else re.sub(r"[^\w.-]", "_", f"t{at}-{given or key}"),
            )
            taken.add(given)
        if local(child.tag) in (*_PREFIXES, "device", "person"):
            _straighten(child, namespaces, key)


def loss(element: Element) -> list[Note]:
    text = all_text(element) or " ".join(element.attrib.values())
    return [Note("not-carried", local(element.tag), text)] if text else []
