"""The transforms of the place: names by their type, and ZIP+4 (profile 7.1)."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from crosswalk.formats.fgdc.hints import Hints, ignored, needed_hints
from crosswalk.mapping.fgdc import LAST_LINE, PLACE_GROUP, PLACE_NAME, PLACE_VALUES
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note, Notes
from crosswalk.model.statement import Node
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.standardize.places import SMALL_TO_LARGE
from crosswalk.standardize.standardizer import Standardizer

TYPE = "PlaceNameType"
_STATE, _ZIP_CODE, _PLUS_4, _COUNTRY = PLACE_VALUES
_IS_ZIP, _IS_PLUS_4 = re.compile("[0-9]{5}").fullmatch, re.compile("[0-9]{4}").fullmatch


class Names(NamedTuple):
    """One CompletePlaceName, as it is stated."""

    elements: Elements
    untyped: tuple[str, ...]
    communities: tuple[str, ...]  # of the type of A4, of which the smaller is A5


def without_last(names: Names) -> tuple[str, Names]:
    """The largest name, and the others."""
    if names.untyped:
        return names.untyped[-1], names._replace(untyped=names.untyped[:-1])
    if names.communities:
        return names.communities[-1], names._replace(communities=names.communities[:-1])
    elements = dict(names.elements)
    return elements.popitem()[1], names._replace(elements=elements)


def add_name(elements: Elements, element: str, name: str, losses: list[Note]) -> None:
    if fold(elements.setdefault(element, name)) != fold(name):
        losses.append(Note("address-part-dropped", element, name, f', as the record already has "{elements[element]}"'))


def read_hints(elements: Elements, untyped: tuple[str, ...], hints: Hints, notes: list[Note]) -> tuple[str, ...]:
    """Give their elements to the names that have a hint, and return the others."""
    left = list(untyped)
    for hint in hints:
        if hint.value in left and hint.element not in elements:
            elements[hint.element] = hint.value
            left.remove(hint.value)
        else:
            notes.append(ignored(hint))
    return tuple(left)


class PlaceTransform:
    def __init__(self, standardizer: Standardizer) -> None:
        self.tables = tables = standardizer.tables
        self._places = standardizer.places
        shared = tables.fgdc.sharing(PLACE_NAME)
        local = (name for name in shared if name not in SMALL_TO_LARGE)
        self.names = (*local, *(name for name in SMALL_TO_LARGE if name in shared))
        self._state, self._code, self._plus_4, self._country = (
            tables.fgdc.element_of.get(name, "") for name in PLACE_VALUES
        )
        self._key = (*self.names, self._state, self._code, self._country)
        self._written = lru_cache(CACHE_SIZE // 4)(self._write)
        self._last_part = lru_cache(CACHE_SIZE // 4)(self._write_last_part)

    def read(self, leaves: Iterable[Node], losses: list[Note]) -> Names:
        elements: Elements = {}
        untyped, communities = [], []
        for leaf in leaves:
            if not (kind := leaf.get(TYPE)):
                untyped.append(leaf.text)
            elif (element := self.tables.fgdc.place_element(kind)) is None:
                losses.append(Note("place-type-unknown", PLACE_NAME, leaf.text, kind))
            elif element == "A4":
                communities.append(leaf.text)
            else:
                add_name(elements, element, leaf.text, losses)
        return Names(elements, tuple(untyped), tuple(communities))

    def write(self, elements: Elements, own_name: str | None, notes: list[Note]) -> tuple[tuple[Node, ...], Hints]:
        """The names, state, ZIP Code and country. The element `own_name` is written elsewhere in the record."""
        names, hints = self._written(tuple(map(elements.get, self._key)), own_name)
        return self.around(names, elements, notes), hints

    def around(self, names: Node, elements: Elements, notes: list[Note]) -> tuple[Node, ...]:
        """The place that begins with these names."""
        get = elements.get
        place, found = self._last_part(get(self._state, ""), get(self._code), get(self._country), bool(names.children))
        notes += found
        if plus_4 := get(self._plus_4):
            if not (_IS_PLUS_4(plus_4) and _IS_ZIP(get(self._code, ""))):
                reason = ", as FGDC takes only four digits after five"
                notes.append(Note("address-part-dropped", self._plus_4, plus_4, reason))
            elif names.children:
                return names, *place[:2], Node(_PLUS_4, plus_4), *place[2:]
            else:
                return (Node(LAST_LINE, f"{place[0].text}-{plus_4}"),)
        return (names, *place) if names.children else place

    def _write_last_part(
        self, state: str, code: str | None, country: str | None, named: bool
    ) -> tuple[tuple[Node, ...], Notes]:
        """Without the ZIP+4, which differs from door to door."""
        notes = []
        if code and not _IS_ZIP(code):
            notes.append(Note("address-part-dropped", self._code, code, ", as FGDC takes only five digits"))
            code = None
        if not named:  # StateName cannot stand without a place name
            if country not in (None, "US"):
                notes.append(Note("address-part-dropped", self._country, country, ", as the record has no place name"))
            return (Node(LAST_LINE, f"{state} {code or ''}".strip()),), tuple(notes)
        nodes = [Node(_STATE, state), *([Node(_ZIP_CODE, code)] if code else [])]
        nodes += [Node(_COUNTRY, self.tables.gazetteer.country_name(country))] if country else []
        return tuple(nodes), tuple(notes)

    def leaf(self, element: str, name: str) -> Node:
        kind = self.tables.fgdc.place_types.get(element)
        return Node(PLACE_NAME, name, ((TYPE, kind),) if kind else ())

    def _write(self, values: tuple[str | None, ...], own_name: str | None) -> tuple[Node, Hints]:
        elements = {name: value for name, value in zip(self._key, values, strict=True) if value}
        names = [name for name in self.names if name in elements and name != own_name]
        untyped = {name: elements[name] for name in names if name not in self.tables.fgdc.place_types}
        fixed = {name: value for name, value in elements.items() if name not in untyped}

        def read(hints: Hints) -> Elements:
            found = dict(fixed)
            self._places.sort_untyped(found, read_hints(found, tuple(untyped.values()), hints, []), (), None, [])
            return {name: value for name, value in found.items() if name not in fixed}

        group = Node(PLACE_GROUP, children=tuple(self.leaf(name, elements[name]) for name in names))
        return group, needed_hints(untyped, read) if untyped else ()
