"""Two or more numbers where one belongs: "194-03" in Queens, and elsewhere a range, a list or a number with a unit."""

import re
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.number import FRACTION, Number, is_digits, split_number

_JOIN = r" ?[-–—,;&+/] ?|,? (?:to|thru|through|and|or|&) | "
_PAIR = re.compile(rf"([0-9]{{1,7}})([A-Z]?)({_JOIN})([0-9]{{1,7}})(.*)", re.IGNORECASE)
_DASHES = ("-", "–", "—")
_WIDEST_RANGE = 200  # a block has 100 numbers


class Pair(NamedTuple):
    number: Number | None  # None if no CLDXF-US number can show the text
    doubt: Note | None


def hyphen_custom(tables: Tables, place: Elements) -> bool | None:
    """Whether numbers are hyphenated at a place, by its state, ZIP Code and names. None if those do not tell."""
    lists, gazetteer = tables.parsing, tables.gazetteer
    state, code = gazetteer.state(place.get("A1", "")), place.get("PC", "")
    if state and fold(state) not in lists.hyphen_states:
        return False
    names = [fold(place[name]) for name in ("A2", "A3", "A4", "PCN") if name in place]
    if not gazetteer.hyphen_places.isdisjoint((*names, fold(gazetteer.state_names.get(state or "", "")))):
        return True
    if code[:5].isdigit():
        return code.startswith(tuple(lists.hyphen_zips))
    return False if state and "A2" in place else None


def read_pair(text: str, custom: bool | None) -> Pair | None:
    """The reading of a complete number that holds a second one, or None if it does not.

    Where a hyphen is no custom, the first number stays the number: it is right for a range, a list and a unit alike.
    """
    match = _PAIR.fullmatch(text)
    if match is None or FRACTION.fullmatch(text) or FRACTION.match(text, match.start(4)):
        return None
    first, letter, gap, second, rest = match.groups()
    hyphen, rising = gap.strip() in _DASHES, _rises(first, second)
    if hyphen and (custom or second[0] == "0" or (custom is None and not rising and _is_customary(first, second))):
        if number := split_number(f"{first}{letter}-{second}{rest}"):
            sure = custom or (custom is None and (second[0] == "0" or len(second) > 2))
            return Pair(number, None if sure else _doubt(text, "one hyphenated number", "a number with a unit"))
    if not hyphen:
        other = "a range or a list of addresses"
    else:
        other = "a range of addresses, or a number with a unit" if rising else "a number with a unit, or a range"
    if letter or re.search("[0-9]", FRACTION.sub("", rest)):  # a suffix would run its numbers together
        return Pair(None, _doubt(text, "it stands", other))
    return Pair(Number("", "", first, gap, second + rest), _doubt(text, f"the number {first} with a suffix", other))


def affix_doubt(number: Elements, given_suffix: str) -> Note | None:
    """A prefix or a suffix that is more likely a second number, a slip of the pen, or no part of the number.

    A small number that the source states as the suffix is one: Cambridge has 12-1 and 12-2.
    """
    prefix, digits, suffix = (number.get(name, "") for name in ("HNP", "HNO", "HNS"))
    shown = number.get("HNC") or f"{prefix}{digits} {suffix}".strip()
    if is_digits(suffix) and is_digits(digits):
        ends_range = 1 < len(suffix) <= 3 and len(digits) <= 7 and _rises(digits, suffix)
        if suffix == given_suffix and len(suffix) <= 3 and not ends_range:
            return None
        other = "a range of addresses, or a number with a unit"
    elif re.fullmatch(r"0\.[0-9]+", suffix):
        other = "a fraction that a spreadsheet has changed"
    elif re.fullmatch(r"[OoIl][0-9]+|\.[0-9]+[Ee][0-9]+", suffix) or prefix == "l":
        other = "one number, mistyped"
    elif suffix.casefold() in ("st", "nd", "rd", "th"):
        other = "a part of the street"
    else:
        return None
    return _doubt(shown, f"the number {digits} with a {'suffix' if suffix else 'prefix'}", other)


def _rises(first: str, second: str) -> bool:
    """916-918, or 916-18 for short."""
    last = int(first[: max(0, len(first) - len(second))] + second)
    return 0 < last - int(first) <= _WIDEST_RANGE


def _is_customary(first: str, second: str) -> bool:
    """Queens has two digits after the hyphen, and Hawaii one or two before it."""
    return len(second) == 2 or (len(first) <= 2 < len(second))


def _doubt(text: str, reading: str, other: str) -> Note:
    return Note("number-doubtful", "HNO", text, f"{reading}, but may be {other}")
