"""Make a presence that was given one that a receiver can read, and keep all of it that can be kept."""

import re
from collections.abc import Mapping

from lxml import etree

from crosswalk.check.xsd import PIDF, Schemas
from crosswalk.formats.pidf.structure import ORDER, SHAPES, WRAPPERS, holder_of, is_wrapper, namespace_of
from crosswalk.formats.repair import repair
from crosswalk.formats.xml import Element, all_text, detached, local, loose_text
from crosswalk.model.finding import Note

_NESTING = ("civicAddress", "location-info", "geopriv", "status", "tuple", "presence", "")
_GML_PARTS = ("pos", "posList", "pointProperty", "exterior", "LinearRing")
_IS_ID = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII).fullmatch


def whole_presence(
    unit: Element, address: Element, namespaces: Mapping[str, str], entity: str, key: str, notes: list[Note]
) -> Element:
    presence = _wrapped(unit, "", namespaces)
    _into_location_info(address, presence, namespaces)
    _straighten(presence, namespaces, key, notes)
    presence.set("entity", presence.get("entity") or entity)
    return presence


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
    geopriv = next(address.iterancestors("{*}geopriv"), None)
    if geopriv is not None and geopriv.getparent() is presence:
        presence.append(_wrapped(geopriv, "presence", namespaces))
    if [local(it.tag) for it in address.iterancestors()][:2] == ["location-info", "geopriv"]:
        return
    holder = holder_of(address, presence)
    home = geopriv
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


def _straighten(element: Element, namespaces: Mapping[str, str], key: str, notes: list[Note]) -> None:
    """Give the wrappers their namespaces, their order and their required parts."""
    name, given = local(element.tag), namespace_of(element)
    right, order = namespaces[WRAPPERS[name]], ORDER.get(name, ())
    element.tag = f"{{{right}}}{name}"
    notes += [
        Note("value-not-valid", name, it.value, f"{name} cannot have text of its own.") for it in loose_text(element)
    ]
    element.text = None
    first, *more = element.findall("{*}location-info") or [element]
    for other in more:  # a geopriv has one, with all its locations
        first.extend(other)
        element.remove(other)
    for child in element.iterchildren("*"):
        child.tail = None
        inner = local(child.tag)
        if inner in WRAPPERS and (is_wrapper(child) or namespace_of(child) in (given, right)):
            _straighten(child, namespaces, key, notes)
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


def replace_broken_entity(schemas: Schemas, presence: Element, entity: str) -> list[Note]:
    """A presence needs one, so to leave it out would cost all the rest."""
    given = presence.get("entity", "")
    if schemas.is_valid(PIDF, etree.Element(presence.tag, entity=given)):
        return []
    presence.set("entity", entity)
    return [Note("value-not-valid", "presence/@entity", given, "It is not a URI.")]
