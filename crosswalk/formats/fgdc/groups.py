"""Read FGDC's complete elements: number, street name, place name, landmark name and subaddress.

Each is first reduced to a tuple of its tags, texts and attributes. A file repeats these, so their reading is cached.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, TypeAlias

from crosswalk.convert.options import CACHE_SIZE
from crosswalk.formats.xml import Element, local
from crosswalk.model.address import Subaddress
from crosswalk.model.fgdc import Part, Parts
from crosswalk.model.finding import Note, Notes
from crosswalk.text.clean import cleaned, printable

Leaf: TypeAlias = tuple[Any, ...]  # tag, text, then each attribute as a pair


def leaves(group: Element) -> tuple[Leaf, ...]:
    return tuple([(leaf.tag, leaf.text, *leaf.items()) for leaf in group])


def subaddress_leaves(group: Element) -> tuple[tuple[Leaf, tuple[Leaf, ...]], ...]:
    return tuple([((item.tag, None, *item.items()), leaves(item)) for item in group])


class Groups:
    def __init__(self, number_names: Sequence[str], street_names: Sequence[str]) -> None:
        self.number = lru_cache(CACHE_SIZE // 8)(lambda group: _parts(group, number_names))
        self.street = lru_cache(CACHE_SIZE)(lambda group: _parts(group, street_names))
        self.places = lru_cache(CACHE_SIZE // 4)(lambda group: _names(group, "PlaceName"))
        self.landmarks = lru_cache(CACHE_SIZE // 8)(lambda group: _names(group, "LandmarkName"))
        self.subaddresses = lru_cache(CACHE_SIZE // 4)(_subaddresses)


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
    numbers = [(number or "").strip() for number, _ in items]
    if all(number.isdecimal() and len(number) < 10 for number in numbers):
        items = sorted(items, key=lambda item: int(item[0] or ""))
    return tuple(item for _, item in items)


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


def _subaddresses(group: tuple[tuple[Leaf, tuple[Leaf, ...]], ...]) -> tuple[tuple[Subaddress, ...], Notes]:
    notes: list[Note] = []
    items = []
    for element, children in group:
        _, _, attributes = _read(element, notes, "ElementSequenceNumber", "SubaddressComponentOrder")
        parts, found = _parts(children, ("SubaddressType", "SubaddressIdentifier"))
        notes += found
        texts = {part.name: part.text for part in parts}
        identifier_first = attributes.get("SubaddressComponentOrder", "").strip() == "2"
        item = Subaddress(texts.get("SubaddressType", ""), texts.get("SubaddressIdentifier", ""), identifier_first)
        if item.text:
            items.append((attributes.get("ElementSequenceNumber"), item))
    return _in_sequence(items), tuple(notes)
