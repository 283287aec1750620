"""Read FGDC's complete elements: number, street name, place name, landmark name and subaddress."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from lxml import etree

from crosswalk.formats.xml import ByTag, Element, all_text, attributes, local
from crosswalk.model.address import Subaddress
from crosswalk.model.fgdc import Part, Parts
from crosswalk.model.finding import Note, Notes
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.text.clean import cleaned, printable

_Read = TypeVar("_Read")
_KEY_BYTES = 400  # about the size of a street's


class _Remembered(Generic[_Read]):
    """A file repeats its streets and places, and lxml serializes an element faster than Python can walk it."""

    def __init__(self, read: Callable[[Element], _Read], size: int) -> None:
        self._read = read
        self._known: dict[str, _Read] = {}
        self._room = self._capacity = size * _KEY_BYTES

    def get(self, group: Element) -> _Read:
        key = etree.tostring(group, encoding=str)
        if (found := self._known.get(key)) is None:
            self._room -= len(key)
            if self._room < 0:
                self._known.clear()
                self._room = self._capacity
            found = self._known[key] = self._read(group)
        return found


class Groups:
    def __init__(self, number_names: Sequence[str], street_names: Sequence[str]) -> None:
        self._number = partial(_parts, names=number_names)
        self._digits = ByTag(lambda tag: local(tag) if local(tag) == number_names[1] else None)
        self._subaddress = _Remembered(_subaddress, CACHE_SIZE // 4).get
        self.street = _Remembered(partial(_parts, names=street_names), CACHE_SIZE).get
        self.places = _Remembered(partial(_names, wanted="PlaceName"), CACHE_SIZE // 4).get
        self.landmarks = partial(_names, wanted="LandmarkName")

    def number(self, group: Element) -> tuple[Parts, Notes]:
        """Nearly all are plain digits."""
        if len(group) == 1 and not group.keys():
            leaf = group[0]
            if (name := self._digits[leaf.tag]) and (text := leaf.text) and text.isdigit() and not leaf.keys():
                return (Part(name, text),), ()
        return self._number(group)

    def subaddresses(self, group: Element) -> tuple[tuple[Subaddress, ...], Notes]:
        items, notes = [], _unread(group) if group.keys() else []
        for element in group[:]:  # a slice is made faster than an iterator
            number, item, found = self._subaddress(element)
            notes += found
            if item.type or item.identifier:
                items.append((number, item))
        return _in_sequence(items), tuple(notes)


def _unread(element: Element, *read: str) -> list[Note]:
    """Its other attributes."""
    return [Note("not-carried", *it) for it in attributes(element) if it[0].partition("@")[2] not in read]


def _leaf(leaf: Element, notes: list[Note], *read: str) -> tuple[str, str]:
    name = local(leaf.tag)
    notes += _unread(leaf, *read) if leaf.keys() else ()
    return name, cleaned(name, leaf.text or "", notes)


def _unknown(name: str, leaf: Element) -> list[Note]:
    text = all_text(leaf)
    return [Note("address-part-dropped", name, text, ", as FGDC has no such element there")] if text else []


def _parts(group: Element, names: Sequence[str], read: Sequence[str] = ()) -> tuple[Parts, Notes]:
    notes = _unread(group, *read)
    parts: dict[str, Part] = {}
    for leaf in group.iterchildren("*"):
        name, text = _leaf(leaf, notes, "Separator")
        if separator := leaf.get("Separator"):  # a space here is data
            separator = printable(f"|{separator}|")[1:-1]
        if name not in names:
            notes += _unknown(name, leaf)
        elif text or printable(separator or ""):
            first = parts.setdefault(name, Part(name, text, separator))
            if first.text.casefold() != text.casefold():
                notes.append(Note("values-conflict", name, text, f'"{first.text}"'))
    return tuple(parts.values()), tuple(notes)


def _in_sequence(items: list[tuple[str | None, Any]]) -> tuple[Any, ...]:
    """By ElementSequenceNumber, if each has one."""
    if items and items[0][0] and all(it and it.strip().isdecimal() and len(it) < 20 for it, _ in items):
        items = sorted(items, key=lambda item: int(item[0] or ""))
    return tuple([item for _, item in items])


def _names(group: Element, wanted: str) -> tuple[Parts, Notes]:
    notes = _unread(group)
    names = []
    for leaf in group.iterchildren("*"):
        name, text = _leaf(leaf, notes, "ElementSequenceNumber", "PlaceNameType")
        if name != wanted:
            notes += _unknown(name, leaf)
        elif text:
            kind = printable(leaf.get("PlaceNameType", "")) or None
            names.append((leaf.get("ElementSequenceNumber"), Part(name, text, kind)))
    return _in_sequence(names), tuple(notes)


def _subaddress(element: Element) -> tuple[str | None, Subaddress, Notes]:
    if (name := local(element.tag)) != "SubaddressElement":
        return None, Subaddress("", ""), tuple(_unknown(name, element) if name != "?" else ())
    read = ("ElementSequenceNumber", "SubaddressComponentOrder")
    parts, notes = _parts(element, ("SubaddressType", "SubaddressIdentifier"), read)
    texts = {part.name: part.text for part in parts}
    identifier_first = element.get("SubaddressComponentOrder", "").strip() == "2"
    item = Subaddress(texts.get("SubaddressType", ""), texts.get("SubaddressIdentifier", ""), identifier_first)
    return element.get("ElementSequenceNumber"), item, notes
