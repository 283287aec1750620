"""Parse a complete street name (section 3.2).

A reading is a head (modifier, directional, type, separator), a name and a tail (types, directional, modifier).
Each possible one gets a cost, and the lowest wins. Heads and tails are short, so the work does not grow with the name.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from operator import itemgetter

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.statement import NO_HABITS, Habits
from crosswalk.text.lexicon import Lexicon, Rank, Word, join
from crosswalk.text.spelling import spell
from crosswalk.text.street_ends import Head, Reading, StreetEnds, Words

__all__ = ["Rank", "Reading", "StreetParser"]

_LONGEST_END = 9  # words in a head or a tail
_MOST_READINGS = 6
_OPPOSITES = ({"North", "South"}, {"East", "West"})
_NO_HEAD, _NO_TAIL = Head(0, {}), Reading(0, {})


class StreetParser:
    def __init__(self, tables: Tables, habits: Habits = NO_HABITS, streets: Sequence[Elements] | None = None) -> None:
        """`streets` are an authority's own split streets, in place of those of the mappings."""
        self.tables = tables
        self.habits = habits
        self.lists = tables.parsing
        self.weights = tables.parsing.weights
        self.lexicon = Lexicon(tables, habits)
        self.word, self.signature = self.lexicon.word, self.lexicon.signature
        self._ends = StreetEnds(self.lexicon)
        self._streets = tables.streets if streets is None else streets
        # The likeliest reading, then the others that are possible, in the text's own words. They are shared.
        self.splits = lru_cache(maxsize=32768)(self._splits)

    @cached_property
    def listed(self) -> dict[tuple[str, ...], Elements]:
        """The authority's streets, as it wrote them, by signature."""
        order = self.tables.street_order
        return {self.signature(" ".join([it[n] for n in order if n in it]).split()): it for it in self._streets}

    def readings(self, texts: Sequence[str]) -> list[Reading]:
        """The splits, with their types and directionals spelled out."""
        return [
            Reading(cost, {name: spell(self.tables, name, it, parts["RD"]) for name, it in parts.items()})
            for cost, parts in self.splits(tuple(texts))
        ]

    def find_listed(self, texts: Sequence[str]) -> Elements | None:
        """The list also tells what a code of several meanings stands for: "Oak CR" is its Oak Circle."""
        if found := self.listed.get(self.signature(texts)):
            return found
        at = len(texts) - 1 - (len(texts) > 2 and bool(self.word(texts[-1]).direction))
        meanings = self.tables.type_codes.get(fold(texts[at]), ()) if at else ()
        signatures = (self.signature([*texts[:at], word, *texts[at + 1 :]]) for word in meanings)
        fitting = [self.listed[it] for it in signatures if it in self.listed]
        return fitting[0] if len(fitting) == 1 else None

    def _splits(self, texts: tuple[str, ...]) -> list[Reading]:
        travel: Elements = {}
        words = whole = tuple(self.lexicon.words(texts))
        if len(texts) > 1 and words[-1].key in self.tables.travel_directions.all:
            texts, words, travel = texts[:-1], words[:-1], {"DT": texts[-1]}
        elif len(texts) > 2 and words[-1].key == "bound" and self.tables.travel_directions.find(join(words[-2:])):
            texts, words, travel = texts[:-2], words[:-2], {"DT": join(words[-2:])}
        if self._streets and (known := self.find_listed(texts)):
            return [Reading(self.weights.listed_street, known | travel)]
        if len(words) > 3 and self.is_ramp(words):
            typed = whole[-1].type == "ramp"
            parts = (
                {"RD": " ".join(texts[:-1]), "STS": texts[-1]}
                if typed
                else {"RD": " ".join((*texts, *travel.values()))}
            )
            return [Reading(self.weights.ramp, parts)]
        count = len(words)
        heads, tails = [(0, _NO_HEAD)], list(self._code_tails(words))
        for at, word in enumerate(words):
            if word.at_edge:
                if at + 1 < count and at + 1 < _LONGEST_END:
                    heads += [(at + 1, head) for head in self._ends.heads(words[: at + 1])]
                if at and at >= count - _LONGEST_END:
                    tails += [(at, tail) for tail in self._ends.tails(words[at:])]
        tails.append((count, _NO_TAIL))
        scored = [
            (head.cost + tail.cost + self._name_cost(head, words, start, end, tail.elements), start, end, head, tail)
            for start, head in heads
            for end, tail in tails
            if start < end
        ]
        scored.sort(key=itemgetter(0))
        limit = scored[0][0] + self.weights.margin
        return [
            Reading(cost, {**head.elements, "RD": join(words[start:end]), **tail.elements, **travel})
            for cost, start, end, head, tail in scored[:_MOST_READINGS]
            if cost < limit
        ]

    def is_ramp(self, words: Sequence[Word]) -> bool:
        """A ramp is named for the roads that it joins, and their words stay as they are (section 3.2.6.8)."""
        at = next((at for at, word in enumerate(words) if word.key == "to"), 0)
        if not 1 < at < len(words) - 1:
            return False
        return any(word.ends_street or word.label for word in words[1:at]) and words[at + 1].key != "the"

    def _code_tails(self, words: Words) -> Iterator[tuple[int, Reading]]:
        """A last word that no table has may be a county's code for a type."""
        at = len(words) - 1 - (len(words) > 2 and bool(words[-1].direction))
        if at and len(words[at].key) < 5 and self.lexicon.could_be_code(words[at]) and not words[at - 1].ends_street:
            yield at, self._ends.tail(words[at : at + 1], words[at + 1 :], self.weights.unknown_code)

    def _name_cost(self, head: Head, words: Words, start: int, end: int, tail: Elements) -> float:
        name, weights = words[start:end], self.weights
        first, last = name[0], name[-1]
        cost = self._pre_type_cost(head, name, tail) if head.kind else 0.0
        if start == 1 and words[0].direction and not words[0].short and "STS" in tail:
            cost += self._unshortened_cost(words[0], name, words[end])
        if last.key in self.lists.particles and (len(name) > 1 or head.elements or last.key == "the"):
            cost += weights.name_ends_in_particle
        if len(name) == 1:
            if first.direction and head.kind != "numbered route":
                letters = len(first.key.replace(" ", "")) if head.kind and first.short else 0
                cost += weights.name_is_directional + weights.name_is_short_directional * letters
            elif first.rank > Rank.EVERYDAY:
                cost += weights.name_is_common_type if first.rank == Rank.COMMON else weights.name_is_thoroughfare_type
                cost += weights.name_is_short_type * (first.short + bool(head.kind))
            elif first.key in self.lists.pre_modifiers and " " in tail.get("STS", ""):
                cost += weights.initial_before_two_types  # "Old | Turnpike Road"
            elif first.key in self.lists.whole_names and not (head.kind or "STS" in tail or "PRM" in head.elements):
                cost += weights.whole_name
            return cost
        if head.kind and "STS" not in tail and (last.rank == Rank.THOROUGHFARE or (last.rank and last.short)):
            cost += weights.name_ends_in_type
        for at in range(len(name) - 1):
            if name[at].rank > Rank.EVERYDAY:
                if at and self.lexicon.is_cut_short(name, at):
                    cost += weights.short_type_in_name
                elif at and "STS" in tail and not name[at].short:
                    cost += weights.type_inside_name + weights.type_in_name * (name[at].rank == Rank.THOROUGHFARE)
                elif name[at].rank == Rank.THOROUGHFARE and not name[at].short:
                    cost += weights.type_in_name
        if "STS" in tail and last.rank == Rank.THOROUGHFARE and self.lexicon.is_cut_short(name, len(name) - 1):
            cost += weights.short_type_in_name  # "42nd Ave | Rd"
        if first.direction:
            cost += self._directional_name_cost(head, name)
        if len(last.key) == 1 and " " in tail.get("STS", ""):
            cost += weights.initial_before_two_types
        return cost

    def _unshortened_cost(self, direction: Word, name: Words, kind: Word) -> float:
        """The cost of a spelled directional before an abbreviated type. A program that abbreviates does both."""
        first, in_names = name[0], self.habits.names_directionals
        if not kind.short or in_names is False or first.direction:
            return 0
        if len(name) == 1 and first.key in self.lists.divided_names:
            return 0
        if in_names:
            return self.weights.unshortened_directional_in_file
        numbered = first.text[0].isdigit() or first.key in self.tables.number_words
        bound = self._directional_name_cost(_NO_HEAD, (direction, *name))  # it speaks for the name already
        if len(name) == 1 and (numbered or bound <= self.weights.directional):
            return 0
        capitals = direction.text.isupper() and not bound
        return self.weights.unshortened_directional_in_capitals if capitals else self.weights.unshortened_directional

    def _directional_name_cost(self, head: Head, name: Words) -> float:
        first, second, weights = name[0], name[1], self.weights
        if len(name) == 2:
            if second.key in self.lists.bound_names or self.tables.gazetteer.state(f"{first.direction} {second.key}"):
                return weights.short_directional_of_bound_name if first.short else weights.directional_of_bound_name
            if {first.direction, second.direction} in _OPPOSITES and not (first.short or second.short):
                return weights.opposite_directionals
            if second.key in self.lists.loosely_bound_names:
                return weights.directional_of_loosely_bound_name
        return weights.second_directional_in_name if "PRD" in head.elements else 0

    def _pre_type_cost(self, head: Head, name: Words, tail: Elements) -> float:
        typed, first, weights = "STS" in tail, name[0], self.weights
        if "STPS" in head.elements:
            return self._separator_cost(head, name, typed)
        if len(name) == 2 and (first.key in self.lists.number_labels or first.text == "#") and name[1].label:
            first, name = name[-1], name[1:]  # "Highway No. 130"
        # A county's code is a route's letters only after a route type: "County Road AL", but "Circle TR".
        if first.label or (first.code and head.kind == "numbered route" and len(name) == 1):
            if head.kind.endswith("route"):
                gain = weights.numbered_route if head.kind == "route" else weights.numbered_jurisdiction_route
            elif head.rank > Rank.EVERYDAY or head.kind == "leading":
                gain = weights.numbered_type
            else:
                gain = weights.unlikely_pre_type if typed else weights.numbered_everyday_type
            if len(name) == 1:
                return gain
            # "Park E Drive" has an initial, "Loop 12 Access" a number.
            return gain + weights.words_after_route_number if first.text[0].isdigit() else weights.unlikely_pre_type
        if first.key in self.lexicon.separator_starts:
            return weights.unlikely_pre_type
        if head.kind == "leading":
            return weights.leading_type_and_post_type if typed else weights.leading_type
        if head.kind == "english" and "PRD" in head.elements and len(name) == 1 and first.direction and not tail:
            return weights.type_between_directionals
        named = not typed and head.rank and (head.kind == "english" or head.kind.endswith("route"))
        stray = fold(head.elements["STP"]) in self.tables.route_forms  # "CR Smith"
        return weights.named_pre_type if named and not stray else weights.unlikely_pre_type

    def _separator_cost(self, head: Head, name: Words, typed: bool) -> float:
        weights = self.weights
        if f"{fold(head.elements['STPS'])} {name[0].key}" in self.tables.separators and len(name) > 1:
            return weights.unlikely_pre_type  # the separator is longer
        if head.kind == "leading":
            return weights.leading_type_and_post_type if typed else weights.separator
        if head.rank == Rank.EVERYDAY:
            return weights.everyday_separator_and_post_type if typed else weights.separator_after_everyday_type
        return weights.separator_and_post_type if typed else weights.separator
