"""The place of a record that stays FGDC: every name that was given, and what the standard form adds."""

from functools import lru_cache

from crosswalk.formats.fgdc.hints import Hint, Hints
from crosswalk.formats.fgdc.places import TYPE, PlaceTransform
from crosswalk.formats.nodes import printable_node
from crosswalk.mapping.fgdc import LAST_LINE, PLACE_GROUP, PLACE_NAME, PLACE_VALUES
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.place import split_place_line, split_zip

_BEGINNINGS = (PLACE_GROUP, LAST_LINE)


class PlaceRestater:
    def __init__(self, standardizer: Standardizer, transform: PlaceTransform) -> None:
        self.fgdc = standardizer.tables.fgdc
        self.gazetteer = standardizer.tables.gazetteer
        self.chosen = standardizer.assume.untyped_place
        self.transform = transform
        self._key = (*transform.names, "A1")
        self._without_element = {name for name in PLACE_VALUES if name not in self.fgdc.element_of}
        self._typed = lru_cache(CACHE_SIZE // 4)(self._type_names)

    def restate(
        self,
        nodes: list[Node],
        address: CivicAddress,
        repeats: bool,
        parts: list[Node],
        hints: list[Hint],
        notes: list[Note],
    ) -> tuple[Node, ...]:
        """The address is that of the first place. `repeats` says that the class may have more.

        `parts` are the rest of the address, which may name a community too.
        """
        first, *others = _places(nodes)
        result = self._first(first, address.elements, parts, hints, notes)
        for place in (list(map(printable_node, it)) for it in others):
            if not (repeats or {node.name for node in (*result, *place)} == {LAST_LINE}):
                text = " ".join(node.all_text() for node in place)
                notes.append(Note("address-part-dropped", place[0].name, text, ", as the record has its place already"))
            elif place[0].name == LAST_LINE:
                result += tuple(place)
            else:
                result += self.transform.around(_names(place), self._elements(place), notes)
        return result

    def _first(
        self, place: list[Node], elements: Elements, parts: list[Node], hints: list[Hint], notes: list[Note]
    ) -> tuple[Node, ...]:
        names, lines = _names(place), [printable_node(node) for node in place if node.name == LAST_LINE]
        if lines:
            split = split_place_line(self.gazetteer, lines[0].text)
            agrees = split.state in (None, elements.get("A1")) and split.zip_code in (None, elements.get("PC"))
            if len(lines) > 1 or "A1" not in elements or not agrees:
                return tuple(lines)
            names = Node(PLACE_GROUP, children=tuple(Node(PLACE_NAME, name) for name in split.names))
        names, needed = self._typed(names, tuple(map(elements.get, self._key)))
        if "A4" in elements or "A5" in elements:
            added = self._unnamed_communities(elements, [names, *parts])
            names = names._replace(children=(*(self.transform.leaf(*it) for it in added), *names.children))
            needed += added
        hints += [hint for hint in needed if hint not in hints]
        written = self.transform.around(names, elements, notes)
        if own := [node for node in place if node.name in self._without_element and not lines]:
            return (written[0], *sorted([*written[1:], *own], key=lambda node: PLACE_VALUES.index(node.name)))
        return written

    def _unnamed_communities(self, elements: Elements, nodes: list[Node]) -> Hints:
        """Those that a boundary has given. FGDC has no type for them."""
        named = {self.gazetteer.key(it.text) for node in nodes for it in node.children}
        untyped = (it for it in ("A5", "A4") if it in elements and it in self.transform.names)
        return tuple(Hint(it, elements[it]) for it in untyped if self.gazetteer.key(elements[it]) not in named)

    def _elements(self, place: list[Node]) -> Elements:
        """The state, the ZIP Code and the country."""
        element_of = self.fgdc.element_of
        found = {element_of[it.name]: it.text for it in place if it.name in PLACE_VALUES and it.name in element_of}
        if "A1" in found:
            found["A1"] = self.gazetteer.state(found["A1"]) or found["A1"]
        if "country" in found:
            found["country"] = self.gazetteer.country(found["country"]) or found["country"]
        if (split := split_zip(found.get("PC", ""))) and split[1]:
            found["PC"], found["PCE"] = split[0], found.get("PCE", split[1])
        return found

    def _type_names(self, names: Node, values: tuple[str | None, ...]) -> tuple[Node, Hints]:
        """Each name takes the type and the spelling of its element, and an element with no name is added."""
        elements, hints = {name: it for name, it in zip(self._key, values, strict=True) if it}, []
        left = {name: elements[name] for name in self.transform.names if name in elements}
        leaves = {at: leaf for at, leaf in enumerate(printable_node(names).children) if leaf.text}
        for at, leaf in sorted(leaves.items(), key=lambda item: not item[1].get(TYPE)):
            given = leaf.get(TYPE)
            stated = self.fgdc.place_element(given) if given else None
            element = stated if stated in self.fgdc.place_types else self._element_named(leaf.text, left, elements)
            if element is None or (given and not stated):
                continue
            name, kind = left.pop(element, leaf.text), self.fgdc.place_types.get(element)
            attributes = [it for it in leaf.attributes if it[0] != TYPE]
            leaves[at] = Node(leaf.name, name, ((TYPE, kind), *attributes) if kind else tuple(attributes))
            if not kind and (given or element == self.chosen):
                hints.append(Hint(element, name))
        added = (
            self.transform.leaf(element, name) for element, name in left.items() if element in self.fgdc.place_types
        )
        return names._replace(children=(*leaves.values(), *added)), tuple(hints)

    def _element_named(self, name: str, left: Elements, elements: Elements) -> str | None:
        counties = self.gazetteer.county_candidates(elements.get("A1", ""), name)
        same = (element for element, value in left.items() if self.gazetteer.key(value) == self.gazetteer.key(name))
        is_county = left.get("A2") in counties and (self.chosen == "A2" or self.gazetteer.county(elements["A1"], name))
        return next(same, "A2" if is_county else None)


def _places(nodes: list[Node]) -> list[list[Node]]:
    """The schema lets the names, state and ZIP Code repeat as a whole, and the last line by itself."""
    places: list[list[Node]] = [[]]
    names: set[str] = set()
    for node in nodes:
        again = node.name in names or (node.name in _BEGINNINGS and not names.isdisjoint(_BEGINNINGS))
        if again and names | {node.name} != {LAST_LINE}:
            places.append([])
            names.clear()
        places[-1].append(node)
        names.add(node.name)
    return places


def _names(place: list[Node]) -> Node:
    return next((node for node in place if node.name == PLACE_GROUP), Node(PLACE_GROUP))
