"""A street parser that also knows how the road centerlines split their names."""

from collections.abc import Sequence
from functools import cached_property

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.statement import Habits
from crosswalk.text.street import Rank, StreetParser


class RoadStreetParser(StreetParser):
    """The mappings' `streets` go first. Unlike them, a road gives only its split, and the text keeps its spelling."""

    def __init__(self, tables: Tables, habits: Habits, roads: Sequence[Elements]) -> None:
        super().__init__(tables, habits, [*roads, *tables.streets])
        self._roads = roads

    @cached_property
    def listed(self) -> dict[tuple[str, ...], Elements]:
        """A name that the roads split in two ways settles nothing."""
        splits: dict[tuple[str, ...], list[Elements]] = {}
        for road in filter(self._is_split, self._roads):
            splits.setdefault(self.signature(" ".join(road.values()).split()), []).append(road)
        agreed = {key: one for key, (one, *others) in splits.items() if all(_cuts(it) == _cuts(one) for it in others)}
        return agreed | StreetParser(self.tables, self.habits).listed

    def _is_split(self, road: Elements) -> bool:
        """Some layers leave "N Main", "Main Street" or "County Road 12" in the name's column."""
        first, *rest = map(self.word, road["RD"].split())
        if not rest:
            return True
        has_head = first.direction and first.short and "PRD" not in road
        last = rest[-1]
        has_tail = (last.short or last.rank > Rank.EVERYDAY) and ("POD" if last.direction else "STS") not in road
        is_route = "STP" not in road and "STS" not in road and (last.label or first.rank > Rank.EVERYDAY)
        return not (has_head or has_tail or is_route)

    def find_listed(self, texts: Sequence[str]) -> Elements | None:
        found = super().find_listed(texts)
        if found is None or found in self.tables.streets:
            return found
        words = " ".join(found.values()).split()
        by_fold = {fold(text): text for text in texts}
        own = texts if len(texts) == len(words) else [by_fold.get(fold(word), "") for word in words]
        spelled = map(_fuller, own, words)
        return {name: " ".join([next(spelled) for _ in value.split()]) for name, value in found.items()}


def _cuts(road: Elements) -> list[tuple[str, int]]:
    return [(name, len(value.split())) for name, value in road.items()]


def _fuller(text: str, word: str) -> str:
    """ "W Virginia" is the road "WEST VIRGINIA", as "West Virginia"."""
    if len(fold(text)) >= len(fold(word)):
        return text
    return word.title() if word.isupper() else word
