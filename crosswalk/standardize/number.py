"""The address number and the distance marker (section 3.3)."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.fgdc import Hint, Hints, Part, Parts
from crosswalk.model.finding import Note, Notes
from crosswalk.standardize.hints import ignored
from crosswalk.standardize.options import CACHE_SIZE, Assumptions
from crosswalk.text import number as text
from crosswalk.text.number import Number
from crosswalk.text.subaddress import is_unit

NAMES = ("HNP", "HNO", "HNS", "HNC", "MP")


class Numbered(NamedTuple):
    elements: Elements
    notes: Notes = ()
    subaddresses: tuple[Subaddress, ...] = ()  # a unit that stood in the suffix


class Numbers:
    def __init__(self, tables: Tables, assume: Assumptions) -> None:
        self.tables = tables
        self.reparse = assume.reparse
        self.prefix, self.digits, self.suffix = map(tables.fgdc_name, NAMES[:3])
        self._distance_word = tables.distance_word
        self.standardize = lru_cache(CACHE_SIZE // 8)(self._standardize)
        self.from_fgdc = lru_cache(CACHE_SIZE // 8)(self._from_fgdc)

    def _standardize(self, values: tuple[str | None, ...]) -> Numbered:
        """`values` are those of NAMES."""
        given = {name: value for name, value in zip(NAMES, values, strict=True) if value}
        prefix, digits, suffix, complete, marker = (value or "" for value in values)
        if not digits and complete and not (prefix or suffix):
            found = self._read(Number("", None, complete, None, ""))
            if text.is_digits(found.elements.get("HNO", "")) or (not marker and "MP" in found.elements):
                return found._replace(elements=found.elements | ({"MP": marker} if marker else {}))
        if not digits and not text.FRACTION.fullmatch(suffix):
            return Numbered(given)
        found = self._read(Number(prefix, None, digits, None, suffix))
        if marker and "MP" in found.elements:
            return Numbered(given)
        # A given HNC stands, unless it only showed the unit or the milepost that has now moved.
        kept = ("MP",) if found.subaddresses or "MP" in found.elements else ("HNC", "MP")
        return found._replace(elements=found.elements | {name: given[name] for name in kept if name in given})

    def _read(self, number: Number) -> Numbered:
        if number.gap_after == ".":
            number = number._replace(gap_after="", suffix=f".{number.suffix}")
        words = self.tables.distance_words
        if fold(number.prefix) in words or (not number.prefix and text.is_distance(number.digits, words)):
            apart = number.suffix[:1].isdigit() or (len(number.suffix) > 1 and number.suffix[0].isalpha())  # "Hm 4"
            gap = " " if number.gap_after is None and apart else number.gap_after or ""
            return Numbered({"MP": " ".join(f"{number.prefix} {number.digits}{gap}{number.suffix}".split())})
        if is_unit(self.tables, unit := number.suffix):
            elements = self._read(number._replace(suffix="")).elements
            if self.reparse:
                return Numbered(elements, (Note("reparsed", "HNS", unit, "a subaddress"),), (Subaddress("", unit),))
            return Numbered(elements | {"HNS": unit}, (Note("left-whole", "HNS", unit, "a subaddress"),))
        if number.digits and not text.is_digits(number.digits):
            inner = text.split_number(number.digits)
            if inner and (number.prefix or number.suffix):
                inner = self._around(number, inner)
            if inner is None:
                parts = zip(NAMES, (number.prefix, number.digits, number.suffix), strict=False)
                return Numbered({name: value for name, value in parts if value})
            number = inner
        return Numbered(text.number_elements(number))

    @staticmethod
    def _around(outer: Number, inner: Number) -> Number | None:
        """Join a prefix or a suffix to a number that has its own: "194-03" and "1/2"."""
        if (outer.prefix and inner.prefix) or (outer.suffix and inner.suffix):
            return text.split_number(text.shown(outer))
        start, end = outer if outer.prefix else inner, outer if outer.suffix else inner
        return Number(start.prefix, start.gap_before, inner.digits, end.gap_after, end.suffix)

    def _from_fgdc(self, parts: Parts, hints: Hints) -> Numbered:
        by_name = {part.name: part for part in parts}
        prefix, digits, suffix = (by_name.get(name, Part(name, "")) for name in (self.prefix, self.digits, self.suffix))
        number = Number(prefix.text, prefix.qualifier, digits.text, suffix.qualifier, suffix.text)
        if digits.text:
            elements, notes, subaddresses = self._read(number)
        else:
            elements, notes, subaddresses = self._standardize((prefix.text, None, suffix.text, None, None))
        for hint in hints:
            if hint.element == "MP" and self._marker_parts(hint.value) == parts:
                elements = {"MP": hint.value}
            elif hint.element == "HNC" and "HNO" in elements and self._shows(hint.value, elements, parts):
                elements = elements | {"HNC": hint.value}
            else:
                notes += (ignored(hint),)
        return Numbered(elements, notes, subaddresses)

    def _shows(self, complete: str, elements: Elements, parts: Parts) -> bool:
        return text.agrees(complete, elements) and self._number_parts(elements | {"HNC": complete}) == parts

    def to_fgdc(self, elements: Elements) -> tuple[Parts, Hints, Notes]:
        """The complete address number of a record that has HNO."""
        parts = self._number_parts(elements)
        complete = elements.get("HNC")
        if complete is None or self.from_fgdc(parts, ()).elements.get("HNC") == complete:
            return parts, (), ()
        if text.agrees(complete, elements):
            return parts, (Hint("HNC", complete),), ()
        return parts, (), (Note("address-part-dropped", "HNC", complete, ", as it disagrees with the number"),)

    def _number_parts(self, elements: Elements) -> Parts:
        return self._parts(text.locate(elements))

    def _parts(self, number: Number) -> Parts:
        parts = (
            Part(self.prefix, number.prefix, number.gap_before),
            Part(self.digits, number.digits),
            Part(self.suffix, number.suffix, number.gap_after),
        )
        return tuple(part for part in parts if part.text)

    def marker_to_fgdc(self, marker: str) -> tuple[Parts, Hints]:
        """Word, integer and ".5" (profile 7.3.4). There are no parts if the marker has no number."""
        parts = self._marker_parts(marker)
        plain = not parts or self.from_fgdc(parts, ()).elements == {"MP": marker}
        return parts, () if plain else (Hint("MP", marker),)

    def _marker_parts(self, marker: str) -> Parts:
        if not (split := text.split_distance(marker)):
            return ()
        word, digits, rest = split
        return self._parts(
            Number(word or self._distance_word, None, digits, " " if rest[:1] == " " else None, rest.strip())
        )
