"""Hold the parts of an address against the table's own whole address and whole street."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from crosswalk.formats.table.evidence import INSIDE, LAST_LINE, NUMBER, PLACES, STREET
from crosswalk.formats.table.tail import split_tail, starts_unit
from crosswalk.formats.table.wording import Word, wording_of
from crosswalk.mapping.tables import Tables

_BESIDE = {*INSIDE, *LAST_LINE, "A2", "A4", "A5", "country", "LMK", "SITE", "SUBSITE", "LOC"}


class Verdict(NamedTuple):
    more: str = ""  # the words that only the whole has
    less: str = ""  # those that only the parts have
    unit: str = ""  # one that follows the street, where the parts have none
    last_line: str = ""  # places, state and ZIP Code that follow it, where the parts have none
    zip_code: str = ""  # another than that of the parts

    @property
    def differs(self) -> bool:
        return bool(self.more or self.less)


AGREES = Verdict()


def spoken(role: str, omitted: Sequence[str] = ()) -> tuple[str, ...]:
    """The roles that a whole column of this role spells, in order."""
    return tuple(it for it in ((*NUMBER, "MP") if role == "address" else ()) + STREET if it not in omitted)


def said(values: Mapping[str, str], roles: Sequence[str]) -> str:
    """A whole street in `values` stands for the name, and for the parts that it repeats."""
    if "RD" in values or "street" not in values:
        return " ".join([values[role] for role in roles if role in values])
    words = values["street"].casefold().split()
    kept = (role for role in roles if role in values and (role in NUMBER or values[role].casefold() not in words))
    parts = {role: values[role] for role in kept} | {"RD": values["street"]}
    return " ".join([parts[role] for role in roles if role in parts])


class _Beside(NamedTuple):
    """What else the row states, which may account for more words of the whole."""

    text: str
    has_unit: bool
    has_place: bool
    zip_code: str


class Comparer:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.wording = wording_of(tables)
        self._remembered = lru_cache(maxsize=16384)(self._compare)

    def compare(self, parts: str, whole: str, values: Mapping[str, str]) -> Verdict:
        """`parts` are the number and the street of `values`."""
        parts, upper = parts.upper(), whole.upper()
        if parts == upper:
            return AGREES
        # Without the number that they share, the rows of a street have one verdict.
        number, _, street = parts.partition(" ")
        if number.isdigit() and upper.startswith(f"{number} ") and street:
            parts, whole = street, whole[len(number) + 1 :]
        given = values.keys()
        text = " ".join([value for role, value in values.items() if role in _BESIDE])
        beside = text, not given.isdisjoint(INSIDE), not given.isdisjoint(PLACES), values.get("PC", "")[:5]
        return self._remembered(parts, whole, beside)

    def _compare(self, parts: str, whole: str, facts: tuple[str, bool, bool, str]) -> Verdict:
        beside = _Beside(*facts)
        ours, theirs = self.wording.words(parts), self.wording.words(whole)
        known = {it.meaning for it in self.wording.words(beside.text)} | {"#"}
        more: list[Word] = []
        less: list[Word] = []
        tail: Sequence[Word] = ()
        for mine, other in self.wording.differences(ours, theirs):
            if not mine and other.stop == len(theirs):
                tail = theirs[other.start :]
            elif mine:
                less += [ours[at] for at in mine]
                more += [theirs[at] for at in other]
            else:  # "12 Apt 4 Elm St"
                more += [theirs[at] for at in other if not (beside.has_unit and self._is_of_unit(theirs[at], known))]
        # A suffix that the whole prints last, "12 Elm St B", and a number 0 that one of them leaves out.
        moved = {it.meaning for it in less if self._is_suffix(it)} & {it.meaning for it in tail}
        more, less = ([it for it in words if it.meaning not in {"0", *moved}] for words in (more, less))
        if less or more:
            return Verdict(_text(more), _text(less))
        if not tail:
            return AGREES
        is_ended = any(self.tables.street_types.find(it.text) for it in ours[1:][-2:])
        return self._after_street(whole, tail, known | moved, beside, is_ended)

    def _is_suffix(self, word: Word) -> bool:
        return "/" in word.text or (len(word.text) == 1 and not self.tables.directionals.find(word.text))

    def _is_of_unit(self, word: Word, known: set[str]) -> bool:
        return word.meaning in known or starts_unit(self.tables, word)

    def _after_street(
        self, whole: str, words: Sequence[Word], known: set[str], beside: _Beside, is_ended: bool
    ) -> Verdict:
        """`is_ended`: the street has its type, so ordinary words after it are no more of its name."""
        tables = self.tables
        tail = split_tail(tables, whole, words, known)
        more = [it for it in tail.door if it.meaning not in known and not (beside.has_unit and starts_unit(tables, it))]
        names = [it for it in tail.names if it.meaning not in known]
        is_town = tail.is_last_line or tables.gazetteer.usps_name(beside.zip_code, _text(tail.names))
        zip_code = tail.zip_code if beside.zip_code not in ("", tail.zip_code) else ""
        is_new = tail.is_last_line and not beside.has_place and (not beside.zip_code or (names and not zip_code))
        last_line = whole[tail.start :] if is_new else ""
        if names and not is_town and not is_ended:
            more += names
        elif more and not beside.has_unit and starts_unit(tables, tail.door[0]):
            unit = whole[tail.door[0].start : tail.start].strip(" ,")
            return Verdict(unit=unit, last_line=last_line, zip_code=zip_code)
        verdict = Verdict(_text(more), last_line=last_line, zip_code=zip_code)
        return AGREES if verdict == AGREES else verdict


def _text(words: Sequence[Word]) -> str:
    return " ".join(it.text.upper() for it in words)
