"""Give a record that breaks its schema the shape that the reader expects, where that has only one meaning."""

from collections.abc import Mapping

from lxml import etree

from crosswalk.formats.xml import Element, all_text, detached, local, loose_text
from crosswalk.mapping.fgdc import PLACE_VALUES, SEPARATOR, STREET_GROUP, FgdcTables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record


def mended(node: Element, record: Record, fgdc: FgdcTables, simple: set[str]) -> Element:
    """`simple` are the elements that hold only text, and stand in no group."""
    node = detached(node)
    record.notes += loose_text(node)
    main_child = {name: group.main for name, group in fgdc.groups.items() if group.main}
    group_of = {part: name for name in main_child for part in fgdc.groups[name].parts}
    if not fgdc.classes[local(node.tag).removesuffix("_type")].has(SEPARATOR):
        group_of[SEPARATOR] = STREET_GROUP
    names = {name.casefold(): name for name in (*main_child, *group_of, *sorted(simple))}
    for element in node.iterdescendants("*"):
        name = local(element.tag)
        element.tag = name if name in simple else names.get(name.casefold(), element.tag)
    for parent in [node, *node.findall("CompleteSubaddress")]:
        _wrap_strays(parent, group_of)
    for parent in node.findall("CompleteSubaddress"):
        _wrap_strays(parent, group_of)
    for element in list(node.iterdescendants("*")):
        name = local(element.tag)
        if name in main_child:
            _mend_group(element, record, main_child)
        elif len(element) and (name in group_of or name in PLACE_VALUES):
            detail = f"{name} holds other elements in place of plain text."
            record.refuse("rejected", Note("record-unreadable", name, all_text(element), detail))
        elif len(element) and name in simple:
            element.text = all_text(element)
            del element[:]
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


def _mend_group(group: Element, record: Record, main_child: Mapping[str, str]) -> None:
    if len(group):
        record.notes += loose_text(group)
    elif group.text:
        inner = group
        while local(inner.tag) in main_child:
            inner = etree.SubElement(inner, main_child[local(inner.tag)])
        inner.text = group.text
    group.text = None
