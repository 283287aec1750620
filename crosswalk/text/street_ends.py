"""What may stand before a street's name (its head) and after it (its tail), each way with its cost."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from crosswalk.model.address import Elements
from crosswalk.text.lexicon import Lexicon, Rank, Word, join
from crosswalk.text.spelling import spell

Words = tuple[Word, ...]


class Reading(NamedTuple):
    cost: float
    elements: Elements


class Head(NamedTuple):
    cost: float
    elements: Elements
    kind: str = ""  # of the pre type: "numbered route", "route", "leading", "english" or "other"
    rank: Rank = Rank.NONE


class StreetEnds:
    """Streets share their ends, so each is read once."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.tables = lexicon.tables
        self.lists = lexicon.lists
        self.weights = lexicon.lists.weights
        self.heads = lru_cache(maxsize=4096)(lambda words: list(self._heads(words)))
        self.tails = lru_cache(maxsize=4096)(lambda words: list(self._tails(words)))

    def _heads(self, words: Words) -> Iterator[Head]:
        last = words[-1]
        if last.direction and not (len(words) > 1 and (words[-2].key, last.key) == ("u", "s")):
            yield self._before_type(words)
        if last.rank or last.key in self.lexicon.route_ends:
            yield from self._pre_types(words)
        if last.key in self.lexicon.separator_ends:
            for at in range(max(1, len(words) - 3), len(words)):
                if " ".join(word.key for word in words[at:]) in self.tables.separators and words[at - 1].rank:
                    for head in self._pre_types(words[:at]):
                        yield head._replace(elements=head.elements | {"STPS": join(words[at:])})

    def _directional_cost(self, word: Word) -> float:
        return self.weights.short_directional if word.short else self.weights.directional

    def _before_type(self, words: Words) -> Head:
        """The pre modifier and the pre directional."""
        cost, elements = 0.0, {}
        if words and words[-1].direction:
            cost, elements, words = self._directional_cost(words[-1]), {"PRD": words[-1].text}, words[:-1]
        if words:
            cost, elements = cost + self._pre_modifier_cost(words), {"PRM": join(words)} | elements
        return Head(cost, elements)

    def _pre_modifier_cost(self, words: Words) -> float:
        if not all(word.direction or word.key in self.lists.pre_modifiers for word in words):
            return self.weights.unlisted_pre_modifier
        if words[0].direction and not words[-1].direction:
            return self.weights.directional_in_pre_modifier
        return self.weights.short_pre_modifier if words[0].short else self.weights.pre_modifier

    def _pre_types(self, words: Words) -> Iterator[Head]:
        last, weights = words[-1], self.weights
        if last.code and last.key not in self.tables.route_forms:
            return
        start = route_start = self.lexicon.route_start(words)
        if start is not None:
            if start > 1 and words[start - 1].rank == Rank.THOROUGHFARE and len(words) - start > 1:
                # A street may modify a route, as a route may a street.
                cost = weights.directional_street_before_route if words[0].direction else weights.street_before_route
                yield Head(cost, {"PRM": join(words[:start]), "STP": join(words[start:])}, "route", last.rank)
            while (earlier := self.lexicon.route_start(words[:start])) is not None:
                start = earlier
            spelled = spell(self.tables, "STP", join(words[route_start:]))
            jurisdiction = self.tables.jurisdictions.find(spelled.split()[0])
            kind = "numbered route" if jurisdiction or last.type.startswith("united") else "route"
            start = self._jurisdiction_start(words, start, bool(jurisdiction) and not last.code)
        elif last.short and last.type not in self.lists.pre_types and last.type not in self.lists.leading_types:
            return  # the "St" of "St Johns", the "Dr" of "Dr King"
        else:
            start, kind = len(words) - 1, "english" if last.type in self.lists.pre_types else "other"
        if last.type in self.lists.leading_types:
            kind = "leading"
        before = self._before_type(words[:start])
        yield Head(before.cost, before.elements | {"STP": join(words[start:])}, kind, last.rank)

    def _jurisdiction_start(self, words: Words, start: int, takes_name: bool) -> int:
        """ "Rhode Island | Route", "Summit | County Road"."""
        for at in range(max(0, start - 3), start):
            if not (words[at].direction and words[at].short) and self.tables.gazetteer.state(join(words[at:start])):
                return at
        while takes_name and start:
            word = words[start - 1]
            if word.direction or word.key in self.lists.pre_modifiers or (word.rank > Rank.COMMON and word.key != "st"):
                break
            start -= 1
        return start

    def _tails(self, words: Words) -> Iterator[Reading]:
        first = words[0]
        if not (first.rank or first.direction or first.key in self.lexicon.compound_starts):
            if len(words) == 1 and first.key in self.lists.post_directionals:
                yield Reading(self.weights.foreign_directional, {"POD": first.text})
            return
        run = 0
        while run < len(words) and (self._may_follow(words[run]) or self._is_compound(words[run : run + 2])):
            run += 1
        # "Road Extension" is one post type (section 3.2.7.8, note 5), but authorities also file it as a modifier.
        for end in (run, run - 1) if run > 1 and words[run - 1].key in self.lists.post_modifiers else (run,):
            if end or first.direction:
                yield self.tail(words[:end], words[end:], self._types_cost(words[:end]) if end else 0)

    def _may_follow(self, word: Word) -> bool:
        """The "Sr" of "Martin Luther King Sr" is no state route."""
        return bool(word.rank) and (word.code or word.key not in self.tables.route_forms)

    def _is_compound(self, words: Words) -> bool:
        return len(words) == 2 and f"{words[0].key} {words[1].type}" in self.lists.compound_types

    def _types_cost(self, types: Words) -> float:
        first, last, weights = types[0], types[-1], self.weights
        if self._is_compound(types[:2]):
            return weights.compound_type_and_more if len(types) > 2 else weights.compound_type
        if len(types) == 1:
            if first.rank > Rank.EVERYDAY:
                return weights.post_type
            if first.code:
                return weights.short_everyday_type
            cost = weights.short_everyday_type if first.short else weights.everyday_type
            cost = weights.name_ending_as_type if first.key in self.lists.name_endings else cost
            return cost + weights.foreign_post_type * (first.type in self.lists.leading_types or " " in first.type)
        costs = {Rank.THOROUGHFARE: weights.types_after_thoroughfare, Rank.COMMON: weights.types_after_common}
        cost = costs.get(first.rank, weights.types_after_everyday)
        for at, word in enumerate(types[1:-1], 1):
            cost += weights.types_after_everyday * (word.rank < Rank.COMMON and not self._is_compound(types[at:]))
        if self._is_compound(types[-2:]):
            return cost + weights.compound_type_at_end
        if last.code and first.short:
            return cost + weights.code_after_short_type
        # "Way" and "Loop" have no shorter form, so they show nothing.
        unshortened = last.short and not first.short and first.key not in self.lists.unshortened_types
        return cost + weights.unshortened_type * (unshortened and last.key not in self.lists.post_modifiers)

    def tail(self, types: Words, rest: Words, cost: float) -> Reading:
        elements = {"STS": join(types)} if types else {}
        if rest and (rest[0].direction or rest[0].key in self.lists.post_directionals):
            elements["POD"] = rest[0].text
            cost, rest = cost + self._directional_cost(rest[0]), rest[1:]
        if rest:
            elements["POM"] = join(rest)
            cost += self._modifier_cost(rest)
            cost += self.weights.type_after_directional * (not types and rest[0].rank > Rank.EVERYDAY)
        return Reading(cost, elements)

    def _modifier_cost(self, words: Words) -> float:
        if all(word.direction or word.key in self.lists.post_modifiers for word in words):
            return 0
        if words[-1].label and len(words) > 1:
            if words[-2].key in self.lists.number_labels:
                return 0
            if self.lexicon.route_start(words[:-1]) == 0:
                return self.weights.route_as_modifier
        lone_type = len(words) == 1 and self._may_follow(words[0])
        return self.weights.type_as_modifier if lone_type else self.weights.unlisted_post_modifier
