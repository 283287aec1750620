"""Hold the parts of an address against the table's own whole address and whole street."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from crosswalk.formats.table.evidence import INSIDE, LAST_LINE, NUMBER, STREET
from crosswalk.formats.table.wording import Word, wording_of
from crosswalk.mapping.tables import Tables

_BESIDE = (*INSIDE, *LAST_LINE, "A2", "A4", "A5", "country", "LMK", "SITE", "SUBSITE", "LOC", "HNC")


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


class Comparer:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.wording = wording_of(tables)
        self._remembered = lru_cache(maxsize=16384)(self._compare)

    def compare(self, parts: str, whole: str, values: Mapping[str, str]) -> Verdict:
        """`values` may account for what the whole has besides the number and the street."""
        parts, upper = parts.upper(), whole.upper()
        if parts == upper:
            return AGREES
        # Without the number that they share, the rows of a street have one verdict.
        number, _, street = parts.partition(" ")
        if number.isdigit() and upper.startswith(f"{number} ") and street:
            parts, whole = street, whole[len(number) + 1 :]
        has_unit = not values.keys().isdisjoint(INSIDE)
        beside = " ".join([values[role] for role in _BESIDE if role in values])
        has_place = not values.keys().isdisjoint(("place", "PCN", "A3", "PC"))
        return self._remembered(parts, whole, beside, has_unit, has_place, values.get("PC", "")[:5])

    def _compare(self, parts: str, whole: str, beside: str, has_unit: bool, has_place: bool, code: str) -> Verdict:
        ours, theirs = self.wording.words(parts), self.wording.words(whole)
        others = self.wording.words(beside)
        known = {it.meaning for it in others} | {"#"}
        more: list[Word] = []
        less: list[Word] = []
        tail: Sequence[Word] = ()
        for mine, other in self.wording.differences(ours, theirs):
            if not mine and other.stop == len(theirs):
                tail = theirs[other.start :]
                continue
            # "12 Apt 4 Elm St", and a number 0 that the whole leaves out.
            less += [ours[at] for at in mine if ours[at].meaning != "0" and not self._is_moved(ours[at], theirs, other)]
            more += [theirs[at] for at in other if mine or not self._is_unit_word(theirs[at], known, has_unit)]
        if less or more:
            return Verdict(_text([it for it in more if it.meaning != "0"]), _text(less))
        moved = {it.meaning for it in ours if len(it.text) == 1 or "/" in it.text}
        return self._tail(whole, tail, others, known | moved, has_unit, has_place, code) if tail else AGREES

    def _is_moved(self, word: Word, theirs: Sequence[Word], other: range) -> bool:
        """A suffix that the whole prints last: "12 Elm St B"."""
        is_suffix = "/" in word.text or (len(word.text) == 1 and not self.tables.directionals.find(word.text))
        return is_suffix and not other and bool(theirs) and theirs[-1].meaning == word.meaning

    def _is_unit_word(self, word: Word, known: set[str], has_unit: bool) -> bool:
        if self.tables.directionals.find(word.text) or word.meaning == "0":
            return word.meaning == "0"
        return has_unit and (word.meaning in known or bool(self.tables.subaddress_type(word.text)))

    def _tail(
        self,
        whole: str,
        tail: Sequence[Word],
        others: Sequence[Word],
        known: set[str],
        has_unit: bool,
        has_place: bool,
        code: str,
    ) -> Verdict:
        """After the street may come more of it, a unit, and a last line, in that order."""
        tables, end = self.tables, len(tail)
        given = {it.text for it in others}
        found = ""
        for count in (2, 1):  # ZIP+4, or ZIP Code
            if end >= count and len(text := whole[tail[end - count].start :][:6].strip("- ")) == 5 and text.isdigit():
                if all(it.text.isdigit() for it in tail[end - count :]) and (end > count or code or count == 2):
                    found, end = text, end - count
                    break
        ends_line = bool(found)
        if end and tables.gazetteer.state(tail[end - 1].text) and (found or end > 1 or tail[0].text in given):
            ends_line, end = True, end - 1
        start = 0
        while start < end and self._is_of_door(whole, tail, start, end, known):
            start += 1
        door = tail[:start]
        left = [it for it in door if it.meaning not in known and not (has_unit and tables.subaddress_type(it.text))]
        rest = [it for it in tail[start:end] if it.meaning not in known]
        stop = tail[start].start if start < len(tail) else len(whole)
        unit = whole[door[0].start : stop].strip(" ,") if door else ""
        if rest and not ends_line and "," not in whole[tail[0].start - 2 : rest[0].start]:
            # With no state, ZIP Code or comma, words that end in a street type are more of the street.
            if any(tables.street_types.find(it.text) not in (None, it.text.title()) for it in rest[-2:]) or has_place:
                left += rest
        zip_code = found if code and found != code else ""
        last_line = whole[stop:] if ends_line and not has_place else ""
        if (
            left
            and not has_unit
            and (door and (door[0].text == "#" or tables.subaddress_type(door[0].text)))
            and not set(rest) & set(left)
        ):
            return Verdict(unit=unit, last_line=last_line, zip_code=zip_code)
        return Verdict(_text(left), last_line=last_line, zip_code=zip_code)

    def _is_of_door(self, whole: str, tail: Sequence[Word], at: int, end: int, known: set[str]) -> bool:
        """Whether the word is of a street or a unit, and does not begin a town: WEST DES MOINES, ST PAUL, PARK CITY."""
        tables, word = self.tables, tail[at]
        if word.text == "#" or word.text[0].isdigit() or tables.subaddress_type(word.text):
            return True
        is_affix = tables.directionals.find(word.text) or tables.street_types.find(word.text)
        if (
            at
            and len(word.text) <= 2
            and (not is_affix or tables.subaddress_type(tail[at - 1].text) or tail[at - 1].text == "#")
        ):
            return True
        if not (is_affix or len(word.text) <= 2) or whole[: word.start].rstrip().endswith(","):
            return False
        if at + 1 == end or whole[: tail[at + 1].start].rstrip().endswith(","):
            return True
        after = tail[at + 1]
        return (
            after.meaning in known
            or after.text == "#"
            or after.text[0].isdigit()
            or bool(tables.subaddress_type(after.text))
        )


def _text(words: Sequence[Word]) -> str:
    return " ".join(it.text.upper() for it in words)
