"""Read FGDC's complete elements: number, street name, place name, landmark name and subaddress."""

from collections.abc import Container
from typing import NamedTuple, TypeVar

from crosswalk.formats.fgdc.named import ORDER, subaddress_of
from crosswalk.formats.fgdc.places import TYPE, Names, PlaceTransform
from crosswalk.formats.fgdc.streets import by_element, read_street
from crosswalk.formats.nodes import unknown_part, unread_attributes
from crosswalk.formats.xml import Element, local
from crosswalk.mapping.fgdc import LANDMARK, NUMBER_GROUP, PLACE_NAME, SEPARATOR, STREET_GROUP, SUBADDRESS, UNIT_PARTS
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Gaps, Node
from crosswalk.text.clean import cleaned, printable

_Value = TypeVar("_Value")
_SEQUENCE = "ElementSequenceNumber"


class Found(NamedTuple):
    """What reading brings to light. A loss is a finding only where the record leaves FGDC."""

    faults: list[Note]
    losses: list[Note]


class Groups:
    def __init__(self, places: PlaceTransform) -> None:
        self.tables = places.tables
        self._places = places
        self._number_parts = self.tables.fgdc.groups[NUMBER_GROUP].parts

    def number(self, group: Element, found: Found) -> tuple[Elements, Gaps]:
        leaves = {leaf.name: leaf for leaf in _leaves(group, self._number_parts, found)}
        before, _, after = (leaves[name].get("Separator") if name in leaves else None for name in self._number_parts)
        return by_element(self.tables, {name: it.text for name, it in leaves.items()}, found.losses), (before, after)

    def street(self, group: Element, found: Found) -> Elements:
        leaves = _leaves(group, (*self.tables.fgdc.groups[STREET_GROUP].parts, SEPARATOR), found)
        return read_street(self.tables, leaves, found.losses)

    def places(self, group: Element, found: Found) -> Names:
        return self._places.read(_names(group, PLACE_NAME, found), found.losses)

    @staticmethod
    def landmarks(group: Element, found: Found) -> tuple[str, ...]:
        return tuple(leaf.text for leaf in _names(group, LANDMARK, found))

    @staticmethod
    def subaddresses(group: Element, found: Found) -> tuple[Subaddress, ...]:
        found.losses.extend(unread_attributes(group))
        items = [_subaddress(element, found) for element in group]
        return _in_sequence([item for item in items if item[1].type or item[1].identifier])


def _leaves(group: Element, names: Container[str], found: Found, *read: str) -> list[Node]:
    """The children of a group in which none may repeat."""
    found.losses.extend(unread_attributes(group, *read))
    leaves: dict[str, Node] = {}
    for leaf in group.iterchildren("*"):
        name = local(leaf.tag)
        found.losses.extend(unread_attributes(leaf, "Separator"))
        text = cleaned(name, leaf.text or "", found.faults)
        if separator := leaf.get("Separator"):  # a space here is data
            separator = printable(f"|{separator}|")[1:-1]
        if name not in names:
            found.losses.extend(unknown_part(leaf))
        elif text or printable(separator or ""):
            first = leaves.setdefault(name, Node(name, text, () if separator is None else (("Separator", separator),)))
            if first.text.casefold() != text.casefold():
                found.faults.append(Note("values-conflict", name, text, f'"{first.text}"'))
    return list(leaves.values())


def _in_sequence(items: list[tuple[str | None, _Value]]) -> tuple[_Value, ...]:
    """By ElementSequenceNumber, if each has one."""
    if items and items[0][0] and all(it and it.strip().isdecimal() and len(it) < 20 for it, _ in items):
        items = sorted(items, key=lambda item: int(item[0] or ""))
    return tuple([item for _, item in items])


def _names(group: Element, wanted: str, found: Found) -> tuple[Node, ...]:
    found.losses.extend(unread_attributes(group))
    names = []
    for leaf in group.iterchildren("*"):
        found.losses.extend(unread_attributes(leaf, _SEQUENCE, TYPE))
        if local(leaf.tag) != wanted:
            found.losses.extend(unknown_part(leaf))
        elif text := cleaned(wanted, leaf.text or "", found.faults):
            names.append((leaf.get(_SEQUENCE), Node(wanted, text, ((TYPE, printable(leaf.get(TYPE, ""))),))))
    return _in_sequence(names)


def _subaddress(element: Element, found: Found) -> tuple[str | None, Subaddress]:
    if (name := local(element.tag)) != SUBADDRESS:
        found.losses.extend(unknown_part(element) if name != "?" else ())
        return None, Subaddress("", "")
    leaves = tuple(_leaves(element, UNIT_PARTS, found, _SEQUENCE, ORDER))
    return element.get(_SEQUENCE), subaddress_of(Node(name, "", ((ORDER, element.get(ORDER, "")),), leaves))
