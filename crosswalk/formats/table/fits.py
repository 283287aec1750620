"""How far a column's values look like those of a role."""

import re
import unicodedata
from collections.abc import Callable

from crosswalk.formats.table.survey import Profile
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.mapping.zip_index import zip_entry
from crosswalk.text.number import FRACTION, split_number
from crosswalk.text.subaddress import ORDINAL, is_unit, unglued

MOST = 0.8  # real columns have a few stray values
HALF = 0.5

_ZIP = re.compile(r"[0-9]{1,2},?[0-9]{3}(\.0+)?|[0-9]{5}[ -]?([0-9]{4})?|[0-9]{3}|0|=\"[0-9]+\"|'[0-9]+")
_PLUS_4 = re.compile(r"[0-9],?[0-9]{0,3}(\.0+)?")
_NUMBER = re.compile(r"-?[0-9][0-9,]*(\.[0-9]+)?")
_HOUSE_NUMBER = re.compile(
    r"-?0*[0-9]{1,3},?[0-9]{0,3}([.,]0+|\.5)?|[0-9]{1,6} ?[-&,/] ?[0-9]{1,6}|=\"[0-9]+\"|'[0-9]+"
)
_LABEL = re.compile(
    r"#? ?([A-Z]{0,2}-?[0-9]{1,4}(\.0|-?[A-Z]{1,2}|-[0-9]{1,3})?|[A-Z]{1,2}|[A-Z]-[A-Z])", re.IGNORECASE
)
_UNIT_LABEL = re.compile(r"#? ?([A-Z]|[A-Z]?-?[1-9][0-9]{0,3}(-?[A-Z])?)", re.IGNORECASE)
_GRID = re.compile(r"[NSEW] ?[0-9]{1,3} ?[NSEW]", re.IGNORECASE)  # Wisconsin's prefix of a number
_KEY = re.compile(r"[0-9]{7}|[0-9a-f]{8}-[0-9a-f]{4}-|[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}", re.IGNORECASE)
_DATE = re.compile(r"[0-9]:[0-9]{2}|^[0-9]{1,2} [A-Za-z]{3} [0-9]{4}")
_BOX = re.compile(r"(P\.? ?O\.? ?)?BOX [0-9]", re.IGNORECASE)
_YES_OR_NO = {"y", "n", "yes", "no", "t", "f", "true", "false"}


class Fits:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        gazetteer, parsing = tables.gazetteer, tables.parsing
        self._sure_types = parsing.thoroughfare_types | parsing.common_types
        self._shares: dict[tuple[str, Profile], float] = {}
        self._tests: dict[str, Callable[[str], object]] = {
            "HNO": lambda it: _HOUSE_NUMBER.fullmatch(it) or (not _NUMBER.fullmatch(it) and split_number(it)),
            "HNP": lambda it: len(it) <= 12,
            "HNS": lambda it: len(it) <= 3 or (len(it) <= 12 and any(map(str.isdigit, it))) or self._is_unit(it),
            **dict.fromkeys(("PRD", "POD"), self._is_direction),
            "STS": self._is_type,
            **dict.fromkeys(("STP", "STPS", "PRM", "POM"), lambda it: len(it) > 1 and it[0].isalpha()),
            "RD": lambda it: not self._is_address(it) and not _KEY.search(it),
            "street": self._has_type,
            "address": self._is_address,
            **dict.fromkeys(("UNIT", "BLD", "FLR", "ROOM"), lambda it: not _KEY.search(it)),
            "unit_type": lambda it: it == "#" or tables.subaddress_type(it),
            "A1": gazetteer.state,
            "A2": lambda it: it.isdigit() or not tables.directionals.find(it),
            "A3": lambda it: _is_name(it) and not _is_county(it),
            **dict.fromkeys(("place", "PCN", "A4", "A5", "LMK"), _is_name),
            "country": gazetteer.country,
            "county_code": lambda it: re.fullmatch(r"[0-9]{1,5}(\.0+)?", it),
            "PC": _ZIP.fullmatch,
            "PCE": _PLUS_4.fullmatch,
            "longitude": lambda it: (number := decimal(it)) is not None and abs(number) <= 180,
            "latitude": lambda it: (number := decimal(it)) is not None and abs(number) <= 90,
            **dict.fromkeys(("x", "y"), lambda it: decimal(it) is not None),
            # Kinds of value that are no role.
            "digits": _NUMBER.fullmatch,
            "label": lambda it: (
                _LABEL.fullmatch(it) or FRACTION.fullmatch(it) or self._is_typed(it) or tables.subaddress_type(it)
            ),
            "grid": _GRID.fullmatch,
            "fraction": FRACTION.fullmatch,
            "typed unit": self._is_typed,
            "pre modifier": lambda it: fold(it) in parsing.pre_modifiers,
            "post modifier": lambda it: {fold(it), fold(tables.street_types.find(it) or "")} & parsing.post_modifiers,
            "known type": self._is_type,
            "sure type": lambda it: fold(tables.street_types.find(it) or "") in self._sure_types,
            "type code": lambda it: (
                self._is_type(it) or (it.isalpha() and 1 < len(it) <= 4 and not self._is_direction(it))
            ),
            "quadrant": lambda it: len(it) == 2 or len(tables.directionals.find(it) or "") > 6,
            "yes or no": lambda it: it.casefold() in _YES_OR_NO,
            "known ZIP": lambda it: zip_entry(it.removesuffix(".0")),
            "county": _is_county,
            "box": _BOX.match,
            "unit label": lambda it: _UNIT_LABEL.fullmatch(it) or self._is_typed(it),
            "first letter": lambda it: it.upper() in ("A", "B", "C", "D"),
            "with unit": lambda it: any(map(self._is_unit_of_door, it.split()[2:])),
            "unit of door": self._is_unit_of_door,
            "degrees": lambda it: (number := decimal(it)) is not None and (not number or not number.is_integer()),
        }

    def share(self, kind: str, column: Profile) -> float:
        """Of its values, those that are of the role or the kind."""
        if (kind, column) not in self._shares:
            self._shares[kind, column] = self._share(kind, column)
        return self._shares[kind, column]

    def _share(self, kind: str, column: Profile) -> float:
        if kind in ("PRD", "POD", "HNS", "HNP", "UNIT", "BLD", "label") and self.is_flag(column):
            return 0.0
        if kind == "STS" and self.share("known type", column) >= 0.2:  # the rest may be the county's own codes
            return self.share("type code", column)
        if kind in ("RD", "HNS") and len(column.counts) > 1:
            directions = self.share("PRD", column) if kind == "RD" else 0
            if max(directions, self.share("sure type", column)) >= MOST:
                return 0.0
        return column.share(self._tests[kind]) if kind in self._tests else 1.0

    def mostly(self, kind: str, column: Profile) -> bool:
        """One stray value is few, even in a short table."""
        share, count = self.share(kind, column), column.counts.total()
        return share >= MOST or (count > 2 and round(share * count) >= count - 1)

    def is_flag(self, column: Profile) -> bool:
        """Y and N. A column of only N may be North, and one of only F a suffix."""
        values = {value.casefold() for value in column.counts}
        if values == {"o", "e"}:  # odd and even
            return True
        return self.share("yes or no", column) >= 0.95 and not (values <= {"n", "s", "e", "w"} or values <= {"f"})

    def is_code(self, column: Profile) -> bool:
        """Place names are not all equally short."""
        lengths = {len(value) for value in column.counts}
        return len(lengths) == 1 and len(column.counts) > 3 and max(lengths) <= 4

    def _is_direction(self, text: str) -> bool:
        return bool(self.tables.directionals.find(text) or self.tables.travel_directions.find(text))

    def _is_type(self, text: str) -> bool:
        find = self.tables.street_types.find
        return bool(find(text)) or all(map(find, text.split()))

    def _is_typed(self, text: str) -> bool:
        """APT 4, and not Water Tower."""
        return is_unit(self.tables, text) and any(map(_LABEL.fullmatch, unglued(self.tables, text).split()))

    def _is_unit_of_door(self, text: str) -> bool:
        """ "Lot 7" and "Section 12" are as likely a parcel's legal description."""
        kind = self.tables.subaddress_type(text.partition(" ")[0])
        return text.startswith("#") or (kind is not None and kind.element == "UNIT")

    def _is_unit(self, text: str) -> bool:
        return bool(self.tables.subaddress_type(text)) or is_unit(self.tables, text)

    def _is_address(self, text: str) -> bool:
        first, _, rest = text.replace(",", " ", 1).partition(" ")
        if not any(map(str.isalpha, rest)) or ORDINAL.fullmatch(first) or _DATE.search(text):
            return False
        is_number = split_number(first) is not None or _HOUSE_NUMBER.fullmatch(first) is not None
        # A grid number such as N123 needs a name and a type after it. "12 ST" and "200 EAST" are streets.
        words = rest.split()
        if len(words) == 1 and (self._is_direction(rest) or self._is_type(rest)):
            return False
        return is_number and (len(words) > 1 or (first[0].isdigit() and len(words[0]) > 3))

    def _has_type(self, text: str) -> bool:
        types = self.tables.street_types
        words = text.split()
        if len(words) < 2 or self._is_address(text):
            return False
        if words[-2].isdigit() and self._is_direction(words[-1]):  # a grid's street: "200 East"
            return True
        kinds = ((fold(types.find(word) or ""), fold(word)) for word in words)
        return any(kind in self._sure_types or (kind and kind != word) for kind, word in kinds)


def _is_county(text: str) -> bool:
    return fold(text).endswith((" county", " parish"))


def _is_name(text: str) -> bool:
    return len(text) > 2 and not _NUMBER.fullmatch(text) and text.casefold() not in _YES_OR_NO


def decimal(text: str) -> float | None:
    """With a decimal point, or the decimal comma of a spreadsheet that parts its cells with semicolons."""
    text = text if text.isascii() else unicodedata.normalize("NFKC", text).replace("\u2212", "-")
    try:
        return float(text.replace(",", "") if "." in text or text.count(",") > 1 else text.replace(",", "."))
    except ValueError:
        return None
