"""The short way through the parser, for the usual line: "100 N Main St".

It takes a line only if no word of the name means anything to the full parser, so both give the same reading.
"""

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.text.subaddress import ORDINAL

_MEANINGFUL = (
    "leading_types",
    "bound_names",
    "loosely_bound_names",
    "particles",
    "post_directionals",
    "community_words",
)


class PlainParser:
    def __init__(self, tables: Tables) -> None:
        lists, types = tables.parsing, tables.street_types
        sure = lists["thoroughfare_types"] | lists["common_types"]
        # Each abbreviation with its word. A full word has an empty one, since it keeps its case.
        self._types = {key: word * (key != fold(word)) for key, word in types.all.items() if fold(word) in sure}
        self._directions = {
            key: word * (key != fold(word))
            for key, word in tables.directionals.all.items()
            if fold(word) in lists["directionals"]
        }
        self._route_ends = {key for key, word in types.all.items() if fold(word) in lists["route_types"]}
        states = (fold(name).split() for name in tables.gazetteer.state_names.values())
        self._meaningful = {
            *self._types,
            *self._directions,
            *self._route_ends,
            *(key for key in types.all if key not in types.full),
            *(word for name in _MEANINGFUL for word in lists[name]),
            *(phrase.split()[0] for phrase in (*lists["compound_types"], *tables.landmark_first_words)),
            *(words[-1] for words in states if words[0] in self._directions),
            *tables.subaddress_starts,
            *tables.postal_starts,
            *tables.number_words,
        }
        self._states = tables.gazetteer.state_names.keys()
        self._enabled = not tables.streets

    def parse(self, text: str) -> Elements | None:
        words, keys = text.split(" "), text.lower().split(" ")
        start, end = 0, len(words) - 1
        elements: Elements = {}
        if end < 1 or not (self._enabled and text.isascii()):
            return None
        if keys[0].isdigit() and keys[0][0] != "0":
            elements["HNO"], start = words[0], 1
        after = self._directions.get(keys[end])
        end -= after is not None
        kind = self._types.get(keys[end])
        if kind is None or (after and len(keys[-1]) == 1 and keys[end] in self._route_ends):  # "County Road N"
            return None
        if (before := self._directions.get(keys[start])) is not None:
            elements["PRD"] = before or words[start]
            start += 1
        if start >= end:
            return None
        for key in keys[start:end]:
            if key in self._meaningful or len(key) < 3 or not (key.isalpha() or ORDINAL.fullmatch(key)):
                return None
        if end - start > 1 and words[-1] in self._states and not words[-2].isupper():  # "Broadway Hartford CT"
            return None
        elements["RD"], elements["STS"] = " ".join(words[start:end]), kind or words[end]
        if after is not None:
            elements["POD"] = after or words[-1]
        return elements
