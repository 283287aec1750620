"""Read FGDC's complete elements: number, street name, place name, landmark name and subaddress.

Each is first reduced to a tuple of its tags, texts and attributes. A file repeats these, so their reading is cached.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, TypeAlias

from crosswalk.convert.options import CACHE_SIZE
from crosswalk.formats.xml import ByTag, Element, local
from crosswalk.model.address import Subaddress
from crosswalk.model.fgdc import Part, Parts
from crosswalk.model.finding import Note, Notes
from crosswalk.text.clean import cleaned, printable

Leaf: TypeAlias = tuple[Any, ...]  # tag, text, then each attribute as a pair


def _leaf(leaf: Element) -> Leaf:
    attributes = leaf.items()
    return (leaf.tag, leaf.text, *attributes) if attributes else (leaf.tag, leaf.text)


def leaves(group: Element) -> tuple[Leaf, ...]:
    return tuple(map(_leaf, group[:]))  # a slice is made faster than an iterator


def subaddress_leaves(group: Element) -> tuple[tuple[Leaf, tuple[Leaf, ...]], ...]:
    return tuple([((item.tag, None, *item.items()), leaves(item)) for item in group[:]])


class Groups:
    def __init__(self, number_names: Sequence[str], street_names: Sequence[str]) -> None:
        self._number = lru_cache(CACHE_SIZE // 8)(lambda group: _parts(group, number_names))
        self._digits = ByTag(lambda tag: local(tag) if local(tag) == number_names[1] else None)
        self.street = lru_cache(CACHE_SIZE)(lambda group: _parts(group, street_names))
        self.places = lru_cache(CACHE_SIZE // 4)(lambda group: _names(group, "PlaceName"))
        self.landmarks = lru_cache(CACHE_SIZE // 8)(lambda group: _names(group, "LandmarkName"))
        self.subaddresses = lru_cache(CACHE_SIZE // 8)(_subaddresses)

    def number(self, group: Element) -> tuple[Parts, Notes]:
        """Nearly all are plain digits, which are too many to cache and too simple to need it."""
        if len(group) == 1:
            leaf = group[0]
            if (name := self._digits[leaf.tag]) and (text := leaf.text) and text.isdigit() and not leaf.keys():
                return (Part(name, text),), ()
        return self._number(leaves(group))


def _read(leaf: Leaf, notes: list[Note], *wanted: str) -> tuple[str, str, dict[str, str]]:
    name, attributes = local(leaf[0]), {}
    for key, value in leaf[2:]:
        if local(key) in wanted:
            attributes[local(key)] = value
        elif value.strip():
            notes.append(Note("not-carried", f"{name}/@{local(key)}", value))
    return name, cleaned(name, leaf[1] or "", notes), attributes


def _unknown(name: str, text: str) -> list[Note]:
    return [Note("address-part-dropped", name, text, ", as FGDC has no such element there")] if text else []


def _parts(group: tuple[Leaf, ...], names: Sequence[str]) -> tuple[Parts, Notes]:
    notes: list[Note] = []
    parts: dict[str, Part] = {}
    for leaf in group:
        name, text, attributes = _read(leaf, notes, "Separator")
        separator = attributes.get("Separator")
        if separator:  # a space here is data
            separator = printable(f"|{separator}|")[1:-1]
        if name not in names:
            notes += _unknown(name, text)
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


def _names(group: tuple[Leaf, ...], wanted: str) -> tuple[Parts, Notes]:
    notes: list[Note] = []
    names = []
    for leaf in group:
        name, text, attributes = _read(leaf, notes, "ElementSequenceNumber", "PlaceNameType")
        if name != wanted:
            notes += _unknown(name, text)
        elif text:
            kind = printable(attributes.get("PlaceNameType", "")) or None
            names.append((attributes.get("ElementSequenceNumber"), Part(name, text, kind)))
    return _in_sequence(names), tuple(notes)


@lru_cache(CACHE_SIZE // 4)
def _subaddress(element: Leaf, children: tuple[Leaf, ...]) -> tuple[str | None, Subaddress, Notes]:
    notes: list[Note] = []
    _, _, attributes = _read(element, notes, "ElementSequenceNumber", "SubaddressComponentOrder")
    parts, found = _parts(children, ("SubaddressType", "SubaddressIdentifier"))
    texts = {part.name: part.text for part in parts}
    identifier_first = attributes.get("SubaddressComponentOrder", "").strip() == "2"
    item = Subaddress(texts.get("SubaddressType", ""), texts.get("SubaddressIdentifier", ""), identifier_first)
    return attributes.get("ElementSequenceNumber"), item, (*notes, *found)


def _subaddresses(group: tuple[tuple[Leaf, tuple[Leaf, ...]], ...]) -> tuple[tuple[Subaddress, ...], Notes]:
    items, notes = [], list[Note]()
    for element in group:
        number, item, found = _subaddress(*element)
        notes += found
        if item.type or item.identifier:
            items.append((number, item))
    return _in_sequence(items), tuple(notes)
