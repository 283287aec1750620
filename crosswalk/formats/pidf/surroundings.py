"""The PIDF-LO around an address: its presence, tuple, device or person, with their rules, methods and shapes."""

import re
from collections.abc import Iterable, Mapping

from attrs import Factory, define
from lxml import etree

from crosswalk.check.xsd import PIDF, Schemas
from crosswalk.formats.nodes import attribute_losses
from crosswalk.formats.pidf.structure import ORDER, SHAPES, WRAPPERS, is_wrapper, namespace_of
from crosswalk.formats.repair import repair
from crosswalk.formats.xml import Element, all_text, detached, local
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node, Remainder

_NESTING = ("civicAddress", "location-info", "geopriv", "status", "tuple", "presence", "")
_GML_PARTS = ("pos", "posList", "pointProperty", "exterior", "LinearRing")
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

    def around(self, address: Element, has_point: bool, entity: str, key: str) -> Element:
        """A presence with this address in place of the one given.

        `entity` and `key` serve where the source has no entity, or no ID for a tuple.
        """
        assert self.unit is not None
        twin = detached(self.unit)
        twins = dict(zip(self.unit.iter(), twin.iter(), strict=True))
        gone = [*self.elsewhere, *([] if has_point or self.point is None else [self.point])]
        for element in (twins[it] for it in gone):
            if (parent := element.getparent()) is not None:
                parent.remove(element)
        parent = twins[self.address].getparent()
        assert parent is not None
        parent.replace(twins[self.address], address)
        presence = _wrapped(twin, "", self.tables.namespaces)
        _into_location_info(address, presence, self.tables.namespaces)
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


def _wrapped(element: Element, until: str, namespaces: Mapping[str, str]) -> Element:
    """In each wrapper that comes between it and an `until`."""
    for outer in _NESTING[_NESTING.index(local(element.tag)) + 1 : _NESTING.index(until)]:
        prefix = WRAPPERS[outer]
        declared = {None if prefix == "pidf" else prefix: namespaces[prefix]}
        wrapper = etree.Element(f"{{{namespaces[prefix]}}}{outer}", nsmap=declared)
        wrapper.append(element)
        element = wrapper
    return element


def _into_location_info(address: Element, presence: Element, namespaces: Mapping[str, str]) -> None:
    """Move an address that stands elsewhere to the nearest place where a location belongs."""
    if [local(it.tag) for it in address.iterancestors()][:2] == ["location-info", "geopriv"]:
        return
    holder = holder_of(address, presence)
    home = next(address.iterancestors("{*}geopriv"), None)
    if home is None:
        home = holder if local(holder.tag) in ("tuple", "device", "person") else presence
    parent = address.getparent()
    assert parent is not None
    parent.remove(address)
    if local(parent.tag) == "location-info" and not len(parent) and (above := parent.getparent()) is not None:
        above.remove(parent)
    inner = {"tuple": "{*}status", "geopriv": "{*}location-info"}.get(local(home.tag))
    if inner and (found := home.find(inner)) is not None:
        home = found
    if local(home.tag) in ("device", "person"):  # which hold a geopriv as a status does, before their own elements
        home.insert(0, _wrapped(address, "status", namespaces))
    else:
        home.append(_wrapped(address, local(home.tag), namespaces))


def _straighten(element: Element, namespaces: Mapping[str, str], key: str) -> None:
    """Give the wrappers their namespaces, their order and their required parts."""
    name, given = local(element.tag), namespace_of(element)
    right, order = namespaces[WRAPPERS[name]], ORDER.get(name, ())
    element.tag = f"{{{right}}}{name}"
    for child in element.iterchildren("*"):
        inner = local(child.tag)
        if inner in WRAPPERS and (is_wrapper(child) or namespace_of(child) in (given, right)):
            _straighten(child, namespaces, key)
        elif inner in SHAPES and name == "location-info":
            _requalify(child, namespaces)
        elif namespace_of(child) == given != right:
            child.tag = f"{{{right}}}{inner}"
    if name == "geopriv" and element.find("{*}usage-rules") is None:
        etree.SubElement(element, f"{{{right}}}usage-rules")
    if name == "tuple" and element.find(f"{{{right}}}status") is None:
        etree.SubElement(element, f"{{{right}}}status")

    def rank(child: Element) -> int:
        """RFC 4479 has a note and a timestamp too, which are extensions here."""
        is_own = local(child.tag) in order and (name == "usage-rules" or namespace_of(child) == right)
        return order.index(local(child.tag) if is_own else "*")

    if order:
        element[:] = sorted(element, key=rank)
    if name == "presence":
        _identify(element.findall(f"{{{right}}}tuple"), key)


def _requalify(shape: Element, namespaces: Mapping[str, str]) -> None:
    for element in shape.iter("*"):
        name = local(element.tag)
        prefix = SHAPES.get(name) or ("gml" if name in _GML_PARTS else None)
        if prefix is None and (parent := element.getparent()) is not None and SHAPES.get(local(parent.tag)) == "gs":
            prefix = "gs"
        if prefix:
            element.tag = f"{{{namespaces[prefix]}}}{name}"


def _identify(tuples: list[Element], key: str) -> None:
    taken: set[str] = set()
    for at, element in enumerate(tuples, 1):
        given = element.get("id", "").strip()
        if not _IS_ID(given) or given in taken:
            given = re.sub(r"[^A-Za-z0-9_.-]", "_", f"t{at}-{given or key}")
        element.set("id", given)
        taken.add(given)


def drop_broken_shapes(schemas: Schemas, presence: Element) -> list[Note]:
    """A shape goes whole or not at all: without one of its corners, it would be another area."""
    notes: list[Note] = []
    for holder in list(presence.iter("{*}location-info")) if PIDF not in schemas.copies else ():
        for shape in [it for it in holder if local(it.tag) in SHAPES]:
            mended = detached(shape)
            if repair(schemas, PIDF, mended, lambda _: True, notes):
                holder.replace(shape, mended)
            else:
                holder.remove(shape)
                reason = schemas.violations(PIDF, mended)[0].detail
                notes.append(Note("value-not-valid", local(shape.tag), all_text(shape), reason))
    return notes


def loss(element: Element) -> list[Note]:
    text = all_text(element) or " ".join(element.attrib.values())
    return [Note("not-carried", local(element.tag), text)] if text else []
