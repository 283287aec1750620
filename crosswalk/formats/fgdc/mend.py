"""Give a record that breaks its schema the shape that the reader expects, where that has only one meaning."""

from collections.abc import Mapping

from lxml import etree

from crosswalk.formats.xml import Element, all_text, attributes, detached, local, loose_text
from crosswalk.model.finding import Note
from crosswalk.model.record import Record

# The child that takes the text of a group which has no children.
_MAIN_CHILD = {
    "CompleteAddressNumber": "AddressNumber",
    "CompleteStreetName": "StreetName",
    "CompletePlaceName": "PlaceName",
    "CompleteLandmarkName": "LandmarkName",
    "CompleteSubaddress": "SubaddressElement",
    "SubaddressElement": "SubaddressIdentifier",
}


def mended(node: Element, record: Record, group_of: Mapping[str, str], simple: set[str]) -> Element:
    """`group_of` gives the group that each part belongs in, and `simple` the values that stand in none."""
    node = detached(node)
    record.notes += loose_text(node)
    names = {name.casefold(): name for name in (*_MAIN_CHILD, *group_of, *simple)}
    for element in node.iterdescendants("*"):
        element.tag = names.get(local(element.tag).casefold(), element.tag)
    for parent in [node, *node.findall("CompleteSubaddress")]:
        _wrap_strays(parent, group_of)
    for parent in node.findall("CompleteSubaddress"):
        _wrap_strays(parent, group_of)
    for element in list(node.iterdescendants("*")):
        name = local(element.tag)
        if name in _MAIN_CHILD:
            _mend_group(element, record)
        elif (name in group_of or name in simple) and len(element):
            detail = f"{name} holds other elements in place of plain text."
            record.refuse("rejected", Note("record-unreadable", name, all_text(element), detail))
        elif name in simple:
            record.notes += [Note("not-carried", *attribute) for attribute in attributes(element)]
    return node


def _wrap_strays(parent: Element, group_of: Mapping[str, str]) -> None:
    """Put a part that stands outside its group, such as a bare StreetName, into it."""
    for child in list(parent.iterchildren("*")):
        name = group_of.get(local(child.tag))
        if name and name != local(parent.tag):
            if name == "SubaddressElement" and local(parent.tag) != "CompleteSubaddress":
                name = "CompleteSubaddress"
            group = child.getprevious() if name == "SubaddressElement" else parent.find(name)
            if group is None or group.tag != name or (name == "SubaddressElement" and _is_whole(group, child)):
                child.addprevious(group := etree.Element(name))
            group.append(child)


def _is_whole(subaddress: Element, part: Element) -> bool:
    return subaddress.find("SubaddressIdentifier") is not None or subaddress.find(str(part.tag)) is not None


def _mend_group(group: Element, record: Record) -> None:
    if len(group):
        record.notes += loose_text(group)
    elif group.text:
        inner = group
        while local(inner.tag) in _MAIN_CHILD:
            inner = etree.SubElement(inner, _MAIN_CHILD[local(inner.tag)])
        inner.text = group.text
    group.text = None
