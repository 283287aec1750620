"""Whether a column's values look like those of a role."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.text.number import split_number
from crosswalk.text.street import Rank, StreetParser

_SHARE = 0.8  # real columns have a few stray values
_ZIP = re.compile(r"[0-9]{1,2},?[0-9]{3}(\.0+)?|[0-9]{5}[ -]?[0-9]{4}|[0-9]{3}|0")
_PLUS_4 = re.compile(r"[0-9],?[0-9]{0,3}(\.0+)?")
_NUMBER = re.compile(r"-?[0-9][0-9,]*(\.[0-9]+)?")


class Fits:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.parser = StreetParser(tables)
        gazetteer = tables.gazetteer
        self._tests: dict[str, Callable[[str], object]] = {
            "HNO": lambda it: _NUMBER.fullmatch(it) or split_number(it),
            "HNP": lambda it: len(it) <= 8,
            "HNS": lambda it: len(it) <= 3 or any(map(str.isdigit, it)) or tables.subaddress_type(it),
            "PRD": tables.directionals.find,
            "POD": tables.directionals.find,
            "STS": lambda it: tables.street_types.find(it) or all(map(tables.street_types.find, it.split())),
            "STP": lambda it: not _NUMBER.fullmatch(it),
            "RD": lambda it: not self._is_address(it),
            "address": self._is_address,
            "A1": gazetteer.state,
            "A3": lambda it: not _is_county(it) and not it.isdigit(),
            "A2": lambda it: _is_county(it) or it.isdigit() or not tables.directionals.find(it),
            "country": gazetteer.country,
            "county_code": lambda it: re.fullmatch(r"[0-9]{1,5}(\.0+)?", it),
            "PC": _ZIP.fullmatch,
            "PCE": _PLUS_4.fullmatch,
            "longitude": lambda it: abs(decimal(it) or 0) <= 180 and decimal(it) is not None,
            "latitude": lambda it: abs(decimal(it) or 0) <= 90 and decimal(it) is not None,
            "x": lambda it: decimal(it) is not None,
            "y": lambda it: decimal(it) is not None,
            **dict.fromkeys(("place", "PCN", "A4", "A5", "LMK", "unit_type"), lambda it: not _NUMBER.fullmatch(it)),
        }

    def __call__(self, role: str, values: Sequence[str]) -> bool:
        """An empty column fits any role."""
        if role == "id":
            return len(set(values)) >= _SHARE * len(values)
        if role == "street":
            return self("RD", values) and _share(self._has_type, values) >= 0.6
        if role in ("RD", "HNS") and values:
            if _share(self._tests["PRD"], values) >= _SHARE or (role == "HNS" and self("STS", values)):
                return False
        return role not in self._tests or _share(self._tests[role], values) >= _SHARE

    def surely(self, role: str, values: Sequence[str]) -> bool:
        """Whether the values alone suggest the role."""
        if role == "PC":
            return (
                len(values) > 0
                and _share(lambda it: len(it) == 5 and self.tables.gazetteer.zip_area(it), values) > 0.95
            )
        if role == "A2":
            return len(values) > 0 and _share(_is_county, values) >= _SHARE
        if role in ("PRD", "POD"):  # not a column of N for "no"
            return len(set(values)) > 1 and self(role, values) and "Y" not in values
        return len(values) > 0 and self(role, values)

    def local_types(self, values: Sequence[str]) -> bool:
        """Street types with a county's own abbreviations (BL, CI) among them."""
        known = self._tests["STS"]
        short = _share(lambda it: known(it) or (it.isalpha() and len(it) <= 4 and not self._tests["PRD"](it)), values)
        return short >= _SHARE and any(map(known, values))

    def _is_address(self, text: str) -> bool:
        first, _, rest = text.partition(" ")
        return (
            first[0].isdigit()
            and split_number(first) is not None
            and not _ORDINAL(first)
            and any(map(str.isalpha, rest))
        )

    def _has_type(self, text: str) -> bool:
        words = [self.parser.word(word) for word in text.split()]
        return len(words) > 1 and any(word.rank > Rank.EVERYDAY or (word.rank and word.short) for word in words)


_ORDINAL = re.compile("[0-9]+(st|nd|rd|th)", re.IGNORECASE).fullmatch


def _is_county(text: str) -> bool:
    return fold(text).endswith((" county", " parish"))


def _share(test: Callable[[str], object], values: Sequence[str]) -> float:
    return sum(1 for value in values if test(value)) / len(values) if values else 1.0


def decimal(text: str) -> float | None:
    """With a decimal point, or the decimal comma of a spreadsheet that parts its cells with semicolons."""
    text = text if text.isascii() else unicodedata.normalize("NFKC", text).replace("\u2212", "-")
    try:
        return float(text.replace(",", "") if "." in text or text.count(",") > 1 else text.replace(",", "."))
    except ValueError:
        return None
