"""Parse a complete street name (section 3.2).

A reading is a head (modifier, directional, type, separator), a name and a tail (types, directional, modifier).
Each possible one gets a cost, and the lowest wins. Heads and tails are short, so the work does not grow with the name.
"""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.text.spelling import LONGEST_PHRASE, spell
from crosswalk.text.subaddress import ORDINAL, is_identifier

MARGIN = 1.5  # a reading that costs less than this above the best one needs local knowledge to rule out
_LONGEST_END = 9  # words in a head or a tail
_MOST_READINGS = 6
_OPPOSITES = ({"North", "South"}, {"East", "West"})
_GLUED_ROUTE = re.compile(r"([A-Za-z]{1,4})-?([0-9]+[A-Za-z]?)")
_ELISION = re.compile(r"([dl]['’])(\w.+)", re.IGNORECASE)


class Rank(IntEnum):
    """How surely a word is a street type. mappings/parsing.yaml explains the ranks."""

    NONE = 0
    EVERYDAY = 1
    COMMON = 2
    THOROUGHFARE = 3


class Word(NamedTuple):
    text: str
    key: str
    type: str  # spelled out and folded, or empty
    rank: Rank
    direction: str
    short: bool  # an abbreviated type or directional
    label: bool  # could be a route's number or letter
    at_edge: bool  # could end a head or begin a tail

    @property
    def ends_street(self) -> bool:
        """A sure type, or an abbreviated one that is no state's code: "Court" and "Xing", but not "Ridge" or "MT"."""
        return self.rank > Rank.EVERYDAY or bool(self.rank and self.short and len(self.key) > 2)


class Reading(NamedTuple):
    cost: float
    elements: Elements


class _Head(NamedTuple):
    cost: float
    elements: Elements
    kind: str = ""  # of the pre type: "numbered route", "route", "leading", "english" or "other"
    rank: Rank = Rank.NONE


_NO_HEAD, _NO_TAIL = _Head(0, {}), Reading(0, {})


class StreetParser:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.lists = tables.parsing
        self.word = lru_cache(maxsize=16384)(self._word)
        self._remembered = lru_cache(maxsize=8192)(self._readings)
        self._spell = lru_cache(maxsize=4096)(lambda element, value: spell(tables, element, value))
        self._separator_ends = {separator.split()[-1] for separator in tables.separators}
        self._route_ends = {phrase.split()[-1] for phrase in self.lists["route_types"]}
        self._compound_starts = {phrase.split()[0] for phrase in self.lists["compound_types"]}
        self._edges = self._separator_ends | self._route_ends | self._compound_starts | self.lists["post_directionals"]
        self._known = {*self._edges, *tables.street_types.all, *tables.directionals.all, *tables.number_words}
        self.listed: dict[tuple[str, ...], Elements] = {}
        for street in tables.streets:
            text = " ".join(street[name] for name in tables.street_order if name in street)
            self.listed[self.signature(text.split())] = {name: self._spell(name, it) for name, it in street.items()}

    def signature(self, texts: Sequence[str]) -> tuple[str, ...]:
        """The same for "W Virginia Ave" and "West Virginia Avenue"."""
        words = self._words(texts)
        return tuple(" ".join(word.direction.casefold() or word.type or word.key for word in words).split())

    def readings(self, texts: Sequence[str]) -> list[Reading]:
        """The likeliest reading, then the others that are possible. They are shared, and must not be changed."""
        return self._remembered(tuple(texts))

    def _readings(self, texts: Sequence[str]) -> list[Reading]:
        travel: Elements = {}
        if len(texts) > 1 and (direction := self.tables.travel_directions.find(texts[-1])):
            texts, travel = texts[:-1], {"DT": direction}
        if self.listed and (known := self.listed.get(self.signature(texts))):
            return [Reading(-10, known | travel)]
        words = self._words(texts)
        count = len(words)
        heads, tails = [(0, _NO_HEAD)], [(count, _NO_TAIL)]
        for at, word in enumerate(words):
            if word.at_edge and at + 1 < min(count, _LONGEST_END):
                heads += [(at + 1, head) for head in self._heads(words[: at + 1])]
            if word.at_edge and at >= max(1, count - _LONGEST_END):
                tails[-1:-1] = [(at, tail) for tail in self._tails(words[at:])]
        scored = [
            (head.cost + tail.cost + self._name_cost(head, words[start:end], tail.elements), start, end, head, tail)
            for start, head in heads
            for end, tail in tails
            if start < end
        ]
        scored.sort(key=lambda reading: reading[0])
        return [
            Reading(cost, head.elements | {"RD": _join(words[start:end])} | tail.elements | travel)
            for cost, start, end, head, tail in scored[:_MOST_READINGS]
            if cost < scored[0][0] + MARGIN
        ]

    def _words(self, texts: Sequence[str]) -> list[Word]:
        words: list[Word] = []
        for text in texts:
            if text.isalpha() or text.isdigit():
                words.append(self.word(text))
            elif (words and (match := _ELISION.fullmatch(text)) and (words[-1].rank or words[-1].key == "de")) or (
                (match := _GLUED_ROUTE.fullmatch(text)) and self.word(match[1]).type in self.lists["route_types"]
            ):
                words += [self.word(match[1]), self.word(match[2])]
            else:
                words.append(self.word(text))
        return words

    def _word(self, text: str) -> Word:
        key = fold(text)
        if len(key) > 2 and key.isalpha() and key not in self._known:
            return Word(text, key, "", Rank.NONE, "", False, False, False)
        kind = fold(self.tables.street_types.all.get(key, ""))
        direction = self.tables.directionals.all.get(key, "")
        if fold(direction) not in self.lists["directionals"]:
            direction = ""
        if kind in self.lists["thoroughfare_types"]:
            rank = Rank.THOROUGHFARE
        else:
            rank = Rank.COMMON if kind in self.lists["common_types"] else Rank.EVERYDAY if kind else Rank.NONE
        short = bool(kind or direction) and key != (kind or direction.casefold())
        label = (is_identifier(text) and not ORDINAL.fullmatch(text)) or key in self.tables.number_words
        label = label and key not in self.lists["particles"] and (len(key) == 1 or not (kind or direction))
        return Word(text, key, kind, rank, direction, short, label, bool(kind or direction or key in self._edges))

    def _heads(self, words: list[Word]) -> Iterator[_Head]:
        last = words[-1]
        if last.direction and not (len(words) > 1 and (words[-2].key, last.key) == ("u", "s")):
            yield self._before_type(words)
        if last.rank or last.key in self._route_ends:
            yield from self._pre_types(words)
        if last.key in self._separator_ends:
            for at in range(max(1, len(words) - 3), len(words)):
                if " ".join(word.key for word in words[at:]) in self.tables.separators and words[at - 1].rank:
                    for head in self._pre_types(words[:at]):
                        yield head._replace(elements=head.elements | {"STPS": _join(words[at:])})

    def _before_type(self, words: list[Word]) -> _Head:
        """The pre modifier and the pre directional."""
        cost, elements = 0.0, {}
        if words and words[-1].direction:
            cost, elements, words = (
                -2.5 if words[-1].short else -2,
                {"PRD": self._spell("PRD", words[-1].text)},
                words[:-1],
            )
        if words:
            cost, elements = cost + self._pre_modifier_cost(words), {"PRM": _join(words)} | elements
        return _Head(cost, elements)

    def _pre_modifier_cost(self, words: list[Word]) -> float:
        if all(word.direction or word.key in self.lists["pre_modifiers"] for word in words):
            # In "North Old Highway 9", the directional is no part of a modifier.
            if words[0].direction and not words[-1].direction:
                return 5.75
            return 1.5 if words[0].short else 0.25  # a modifier is seldom abbreviated: "W South Temple"
        return 7.25

    def _pre_types(self, words: list[Word]) -> Iterator[_Head]:
        last = words[-1]
        start = route_start = self.route_start(words)
        if start is not None:
            if start > 1 and words[start - 1].rank == Rank.THOROUGHFARE and len(words) - start > 1:
                # A street may modify a route, as a route may a street: "East Lake Road | Fire Road 12".
                parts = {"PRM": _join(words[:start]), "STP": self._spell("STP", _join(words[start:]))}
                yield _Head(-1 if words[0].direction else 1, parts, "route", last.rank)
            while (earlier := self.route_start(words[:start])) is not None:
                start = earlier
            jurisdiction = self.tables.jurisdictions.find(self._spell("STP", _join(words[route_start:])).split()[0])
            kind = "numbered route" if jurisdiction or last.type.startswith("united") else "route"
            start = self._jurisdiction_start(words, start, bool(jurisdiction))
        elif last.short and last.type not in self.lists["pre_types"] and last.type not in self.lists["leading_types"]:
            return  # the "St" of "St Johns", the "Dr" of "Dr King"
        else:
            start, kind = len(words) - 1, "other"
        if start == len(words) - 1 and kind == "other":
            kind = "english" if last.type in self.lists["pre_types"] else kind
        if last.type in self.lists["leading_types"]:
            kind = "leading"
        before = self._before_type(words[:start])
        yield _Head(before.cost, before.elements | {"STP": self._spell("STP", _join(words[start:]))}, kind, last.rank)

    def route_start(self, words: Sequence[Word]) -> int | None:
        """Where the route type that ends these words begins."""
        if words and (words[-1].rank or words[-1].key in self._route_ends):
            for start in range(max(0, len(words) - LONGEST_PHRASE), len(words)):
                written = " ".join([word.key for word in words[start:]])
                spelled = " ".join([word.type or word.key for word in words[start:]])
                routes = self.lists["route_types"]
                if spelled in routes or fold(self.tables.street_types.all.get(written, "")) in routes:
                    return start
        return None

    def _jurisdiction_start(self, words: list[Word], start: int, takes_name: bool) -> int:
        """ "Rhode Island | Route", "Summit | County Road"."""
        for at in range(max(0, start - 3), start):
            if not (words[at].direction and words[at].short) and self.tables.gazetteer.state(_join(words[at:start])):
                return at
        while takes_name and start:
            word = words[start - 1]
            if (
                word.direction
                or word.key in self.lists["pre_modifiers"]
                or (word.rank > Rank.COMMON and word.key != "st")
            ):
                break
            start -= 1
        return start

    def _tails(self, words: list[Word]) -> Iterator[Reading]:
        first = words[0]
        if not (first.rank or first.direction or first.key in self._compound_starts):
            if len(words) == 1 and first.key in self.lists["post_directionals"]:
                yield Reading(-1, {"POD": first.text})
            return
        run = 0
        while run < len(words) and (words[run].rank or self._is_compound(words[run : run + 2])):
            run += 1
        # "Road Extension" is one post type (section 3.2.7.8, note 5), but authorities also file it as a modifier.
        for end in (run, run - 1) if run > 1 and words[run - 1].key in self.lists["post_modifiers"] else (run,):
            if end or first.direction:
                yield self._tail(words[:end], words[end:])

    def _is_compound(self, words: list[Word]) -> bool:
        return len(words) == 2 and f"{words[0].key} {words[1].type}" in self.lists["compound_types"]

    def _tail(self, types: list[Word], rest: list[Word]) -> Reading:
        cost, elements = 0.0, {}
        if types:
            elements["STS"] = self._spell("STS", _join(types))
            first = types[0]
            if self._is_compound(types[:2]):
                cost = -4 if len(types) > 2 else -5.5
            elif len(types) == 1:
                cost = -4 if first.rank > Rank.EVERYDAY else -3 if first.short else -1.5
                cost += 3 * (first.type in self.lists["leading_types"] or " " in first.type)
            else:
                cost = {Rank.THOROUGHFARE: -4.5, Rank.COMMON: -3.25}.get(first.rank, 2)
                middle = enumerate(types[1:-1], 1)
                cost += sum(2 for at, it in middle if it.rank < Rank.COMMON and not self._is_compound(types[at:]))
                cost -= 2 * self._is_compound(types[-2:])
        if rest and (rest[0].direction or rest[0].key in self.lists["post_directionals"]):
            elements["POD"] = self._spell("POD", rest[0].text)
            cost, rest = cost - (2.5 if rest[0].short else 2), rest[1:]
        if rest:
            elements["POM"] = _join(rest)
            cost += self._modifier_cost(rest) + 4 * (not types and rest[0].rank > Rank.EVERYDAY)
        return Reading(cost, elements)

    def _modifier_cost(self, words: list[Word]) -> float:
        if all(word.direction or word.key in self.lists["post_modifiers"] for word in words):
            return 0
        if words[-1].label and len(words) > 1:
            if words[-2].key in self.lists["number_labels"]:
                return 0
            if self.route_start(words[:-1]) == 0:
                return -2.25
        return 1 if len(words) == 1 and words[0].rank else 5.5

    def _name_cost(self, head: _Head, name: list[Word], tail: Elements) -> float:
        first, last = name[0], name[-1]
        cost = self._pre_type_cost(head, name, tail) if head.kind else 0.0
        if last.key in self.lists["particles"] and (len(name) > 1 or head.elements or last.key == "the"):
            cost += 6
        if len(name) == 1:
            if first.direction and head.kind != "numbered route":
                cost += 0.5 + (1 if len(first.key) == 1 else 2) * (bool(head.kind) and first.short)
            elif first.rank > Rank.EVERYDAY:
                cost += (2 if first.rank == Rank.THOROUGHFARE else 0.5) + 2 * first.short + 2 * bool(head.kind)
            return cost
        if head.kind and "STS" not in tail and (last.rank == Rank.THOROUGHFARE or (last.rank and last.short)):
            cost += 4  # "Calle del Oso | Pl"
        if any(word.rank == Rank.THOROUGHFARE and not word.short for word in name[:-1]):
            cost += 1
        if any(word.rank == Rank.THOROUGHFARE and word.short for word in name[1:-1]):
            cost += 1
        if first.direction:
            cost += self._directional_name_cost(head, name)
        if len(last.key) == 1 and " " in tail.get("STS", ""):
            cost += 1  # "Clarence D Lane | Road"
        return cost

    def _directional_name_cost(self, head: _Head, name: list[Word]) -> float:
        first, second = name[:2]
        if len(name) == 2:
            if second.key in self.lists["bound_names"] or self.tables.gazetteer.state(
                f"{first.direction} {second.key}"
            ):
                return -1.5 if first.short else -2.5
            if {first.direction, second.direction} in _OPPOSITES:
                return -2
            if second.key in self.lists["loosely_bound_names"]:
                return -1
        return 1 if "PRD" in head.elements else 0

    def _pre_type_cost(self, head: _Head, name: list[Word], tail: Elements) -> float:
        typed = "STS" in tail
        if "STPS" in head.elements:
            if f"{fold(head.elements['STPS'])} {name[0].key}" in self.tables.separators and len(name) > 1:
                return 3  # the separator is longer
            if head.rank == Rank.EVERYDAY and head.kind != "leading":
                return 2 if typed else 0.5  # "Lake of the Woods"
            return (0.5 if head.kind != "leading" else 0.75) if typed else -5
        if name[0].label:
            gain = {"numbered route": -7, "route": -6}.get(head.kind, -5 if head.rank > Rank.EVERYDAY else -1)
            gain = -5 if head.kind == "leading" else gain
            # "Park E Drive" has an initial, "Loop 12 Access" a number.
            return gain if len(name) == 1 else gain + 2 if name[0].text[0].isdigit() else 3
        if name[0].key in self._separator_ends:
            return 3
        if head.kind == "leading":
            return 0.75 if typed else -3
        if head.kind == "english" and "PRD" in head.elements and len(name) == 1 and name[0].direction and not tail:
            return -3  # "North Avenue Southwest"
        return -1.5 if not typed and (head.kind == "english" or head.kind.endswith("route")) and head.rank else 3


def _join(words: Sequence[Word]) -> str:
    if len(words) == 1:
        return words[0].text
    return "".join([word.text if word.key in ("d'", "l'") else f"{word.text} " for word in words]).rstrip()
