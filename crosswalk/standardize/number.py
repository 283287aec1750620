"""The address number and the distance marker (section 3.3)."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.model.statement import Gaps
from crosswalk.standardize.nulls import Nulls
from crosswalk.standardize.options import CACHE_SIZE, Assumptions
from crosswalk.text import number as text
from crosswalk.text.damage import damage
from crosswalk.text.number import Number
from crosswalk.text.number_pairs import affix_doubt, hyphen_custom, read_pair
from crosswalk.text.subaddress import is_unit

NAMES: tuple[str, ...] = ("HNP", "HNO", "HNS", "HNC", "MP")


class Numbered(NamedTuple):
    elements: Elements
    notes: Notes = ()
    subaddresses: tuple[Subaddress, ...] = ()  # a unit that stood in the suffix


class Numbers:
    def __init__(self, tables: Tables, assume: Assumptions, nulls: Nulls) -> None:
        self._nulls = nulls
        self.tables = tables
        self.reparse = assume.reparse
        self._remembered = lru_cache(CACHE_SIZE // 8)(self._standardize)

    def standardize(
        self, values: tuple[str | None, ...], gaps: Gaps, place: Elements | None = None
    ) -> tuple[Elements, Notes, tuple[Subaddress, ...]]:
        """`values` are those of NAMES. Plain digits, as nearly all are, would only crowd the cache."""
        digits = values[1]
        if values.count(None) == 4 and digits and digits.isdigit() and digits.isascii() and digits[0] != "0":
            return {"HNO": digits}, (), ()
        one_number = digits is not None and digits.isdigit()
        return self._remembered(values, gaps, None if one_number or not place else hyphen_custom(self.tables, place))

    def _standardize(self, values: tuple[str | None, ...], gaps: Gaps, custom: bool | None) -> Numbered:
        notes: list[Note] = []
        given = self._nulls.elements(NAMES, values, notes, is_name=False)
        if damage(given.get("HNC", "")) and not damage(given.get("HNS", "")):
            given = {name: it for name, it in given.items() if name == "MP"} | {"HNO": given["HNC"]}
        # What a spreadsheet has changed stays as it is, for the rules to report. Its digits are no number.
        found = Numbered(given) if any(map(damage, given.values())) else self._sort(given, gaps, custom)
        if not found.notes and (doubt := affix_doubt(found.elements, given.get("HNS", ""))):
            notes.append(doubt)
        return found._replace(notes=(*notes, *found.notes))

    def _sort(self, given: Elements, gaps: Gaps, custom: bool | None) -> Numbered:
        prefix, digits, suffix, complete, marker = (given.get(name, "") for name in NAMES)
        if not digits and complete and not (prefix or suffix):
            found = self._read(Number("", None, complete, None, ""), custom)
            is_number = found.notes or text.is_digits(found.elements.get("HNO", ""))
            if is_number or (not marker and "MP" in found.elements):
                return found._replace(elements=found.elements | ({"MP": marker} if marker else {}))
        if not digits and not text.FRACTION.fullmatch(suffix):
            return Numbered(given)
        found = self._read(Number(prefix, gaps[0], digits, gaps[1], suffix), custom)
        if marker and "MP" in found.elements:
            return Numbered(given)
        # A given HNC stands, unless it only showed the unit or the milepost that has now moved.
        kept = ("MP",) if found.subaddresses or "MP" in found.elements else ("HNC", "MP")
        return found._replace(elements=found.elements | {name: given[name] for name in kept if name in given})

    def _read(self, number: Number, custom: bool | None) -> Numbered:
        if number.gap_after == ".":
            number = number._replace(gap_after="", suffix=f".{number.suffix}")
        words = self.tables.distance_words
        if fold(number.prefix) in words or (not number.prefix and text.is_distance(number.digits, words)):
            apart = number.suffix[:1].isdigit() or (len(number.suffix) > 1 and number.suffix[0].isalpha())  # "Hm 4"
            gap = " " if number.gap_after is None and apart else number.gap_after or ""
            return Numbered({"MP": " ".join(f"{number.prefix} {number.digits}{gap}{number.suffix}".split())})
        if is_unit(self.tables, unit := number.suffix):
            elements, notes, _ = self._read(number._replace(suffix=""), custom)
            notes += (Note("reparsed" if self.reparse else "left-whole", "HNS", unit, "a subaddress"),)
            if self.reparse:
                return Numbered(elements, notes, (Subaddress("", unit),))
            return Numbered(elements | {"HNS": unit}, notes)
        number = number._replace(digits=text.ungrouped(number.digits))
        if not number.digits or text.is_digits(number.digits):
            return Numbered(text.number_elements(number))
        pair = read_pair(number.digits, custom)
        inner, notes = pair.number if pair else text.split_number(number.digits), ()
        if pair and pair.doubt:
            notes = (pair.doubt,)
        if inner and (number.prefix or number.suffix):
            inner = self._around(number, inner)
        if inner is None:
            parts = zip(NAMES, (number.prefix, number.digits, number.suffix), strict=False)
            return Numbered({name: value for name, value in parts if value}, notes)
        return Numbered(text.number_elements(inner), notes)

    @staticmethod
    def _around(outer: Number, inner: Number) -> Number | None:
        """Join a prefix or a suffix to a number that has its own: "194-03" and "1/2"."""
        if outer.suffix and inner.suffix[:1].isdigit():  # "916-918" and "A"
            gap = " " if outer.suffix[0].isdigit() else outer.gap_after or ""
            outer, inner = outer._replace(suffix=""), inner._replace(suffix=inner.suffix + gap + outer.suffix)
        if (outer.prefix and inner.prefix) or (outer.suffix and inner.suffix):
            return text.split_number(text.shown(outer))
        start, end = outer if outer.prefix else inner, outer if outer.suffix else inner
        return Number(start.prefix, start.gap_before, inner.digits, end.gap_after, end.suffix)
