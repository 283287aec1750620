"""FGDC to FGDC: the record that was given, with its words in standard form and its gaps filled."""

from functools import lru_cache

from crosswalk.formats.fgdc import numbers
from crosswalk.formats.fgdc.compose import Composer, FgdcRecord
from crosswalk.formats.fgdc.hints import Hint
from crosswalk.formats.fgdc.named import subaddress_node, subaddress_of
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.fgdc.restate_place import PlaceRestater
from crosswalk.formats.fgdc.streets import read_street, with_travel_direction, write_street
from crosswalk.formats.nodes import losses_of, printable_node
from crosswalk.mapping.fgdc import (
    GENERAL,
    LANDMARK_GROUP,
    LAST_LINE,
    NUMBER_GROUP,
    PLACE_GROUP,
    PLACE_VALUES,
    STREET_GROUP,
    SUBADDRESS_GROUP,
    Version,
)
from crosswalk.model.address import CivicAddress, Elements, Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.model.statement import Node
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.number import is_digits


class Restater:
    def __init__(self, standardizer: Standardizer, composer: Composer, version: Version) -> None:
        self.standardizer = standardizer
        self.tables = standardizer.tables
        self.fgdc = standardizer.tables.fgdc
        self.composer = composer
        self.version = version
        self._places = PlaceRestater(standardizer, composer.places)
        self._parts = {name for kind in self.fgdc.classes.values() for slot in kind.slots for name in slot.names}
        self._part = lru_cache(CACHE_SIZE)(self._standard_part)
        self._order = lru_cache(maxsize=1024)(self._make_order)

    def restate(self, address: CivicAddress, remainder: FgdcRemainder, notes: list[Note], general: bool) -> FgdcRecord:
        """With `general`, as a General address, which can hold any text."""
        source, hints = remainder.source(), list(remainder.hints)
        parts, place, attributes = self._sections(source, remainder.has_leading_place, notes)
        parts = self._standard(parts, remainder.address_class, address.elements, hints, notes)
        kind, arranged = (
            remainder.address_class,
            None if general else self._arranged(parts, remainder.address_class, notes),
        )
        if arranged is None:
            kind, arranged = self._other_class(parts, general)
            notes.append(Note("class-changed", remainder.address_class, " ".join(it.all_text() for it in parts), kind))
        repeats = self.fgdc.classes[kind].repeats_place
        places = (
            () if kind == GENERAL and not place else self._places.restate(place, address, repeats, parts, hints, notes)
        )
        given = {node.name for node in attributes if node.text}
        filled = [node for node in self.composer.identity(address) if node.name not in given]
        if kind == GENERAL:
            whole, first_line = self.fgdc.classes[GENERAL].slots[0].names
            bare = f"{whole}/attributes" in self.version.lacks
            if arranged[0].name != whole or places or (bare and attributes):
                arranged, places = [arranged[0]._replace(name=first_line)], places or (Node(LAST_LINE),)
            elif bare:
                filled = []
        if filled:
            attributes = [node for node in attributes if all(node.name != it.name for it in filled)] + filled
        action = source.get("action")
        if source.attributes:
            notes += losses_of(Node(source.name, "", tuple(it for it in source.attributes if it[0] != "action")))
        hints = [hint for hint in hints if kind != GENERAL or hint.element in self.composer.places.names]
        return FgdcRecord(kind, tuple(hints), arranged, places, attributes, action.strip().upper() if action else None)

    def _sections(
        self, source: Node, leading_place: bool, notes: list[Note]
    ) -> tuple[list[Node], list[Node], list[Node]]:
        """The parts, the place and the attributes."""
        parts: list[Node] = []
        place, attributes = [], []
        for node in source.children:
            if node.name in self.fgdc.attributes:
                attributes.append(node)
            elif (
                node.name in PLACE_VALUES or node.name == LAST_LINE or (node.name == PLACE_GROUP and not leading_place)
            ):
                place.append(node)
            elif node.name not in self._parts:
                notes += losses_of(node)
            elif parts and node.name == parts[-1].name and node.name in (LANDMARK_GROUP, SUBADDRESS_GROUP):
                parts[-1] = parts[-1]._replace(children=parts[-1].children + node.children)
            else:
                parts.append(node)
                leading_place = leading_place and node.name != PLACE_GROUP
        return [node for node in parts if node.children or node.name not in self.fgdc.groups], place, attributes

    def _standard(
        self, parts: list[Node], address_class: str, place: Elements, hints: list[Hint], notes: list[Note]
    ) -> list[Node]:
        kind = self.fgdc.classes[address_class]
        hinted = any(hint.element in numbers.HINTED for hint in hints)
        units: list[Subaddress] = []  # that --reparse takes out of a number
        result = []
        for node in parts:
            if node.name != NUMBER_GROUP:
                node, found = self._part(node)
                notes += found
            elif len(node.children) > 1 or not is_digits(node.children[0].text):
                node = printable_node(node)
                if not hinted:
                    node = self._number(node, units if kind.has(SUBADDRESS_GROUP) else None, place, hints, notes)
            result.append(node)
        if units:
            given = next((node for node in result if node.name == SUBADDRESS_GROUP), Node(SUBADDRESS_GROUP))
            group = given._replace(children=(*map(subaddress_node, units), *given.children))
            result = [*(node for node in result if node is not given), self._part(group)[0]]
        return result

    def _standard_part(self, node: Node) -> tuple[Node, Notes]:
        node, notes = printable_node(node), list[Note]()
        if node.name == STREET_GROUP:
            node = self._street(node, notes)
        elif node.name == SUBADDRESS_GROUP:
            node = node._replace(children=tuple(map(self._subaddress, node.children)))
        return node, tuple(notes)

    def _street(self, node: Node, notes: list[Note]) -> Node:
        streets, losses = self.standardizer.streets, list[Note]()
        given = read_street(self.tables, node.children, losses)
        elements, found = streets.standardize(tuple(map(given.get, streets.names)), None)
        if "DT" in elements:
            elements = with_travel_direction(self.tables, elements, losses)
        fresh = write_street(self.tables, elements)
        written = {self.fgdc.counterparts.get(name) for name in elements} - {None}
        moved = not written <= {*self.fgdc.groups[STREET_GROUP].parts, "SeparatorElement"}
        unknown = any(leaf.name not in self.fgdc.element_of for leaf in node.children)
        if moved or unknown or any(note.code != "not-carried" for note in losses):
            return node  # standard form has no room for all that it says
        notes += found
        return _with_attributes_of(node, fresh, notes)

    def _number(
        self, node: Node, units: list[Subaddress] | None, place: Elements, hints: list[Hint], notes: list[Note]
    ) -> Node:
        """`units` is None where the class has no subaddress, as a range has not."""
        leaves = [node.find(name) for name in self.fgdc.groups[NUMBER_GROUP].parts]
        if len(node.children) != sum(map(bool, leaves)):
            return node
        before, _, after = (leaf.get("Separator") if leaf else None for leaf in leaves)
        values = (*((leaf.text or None) if leaf else None for leaf in leaves), None, None)
        elements, found, moved = self.standardizer.numbers.standardize(values, (before, after), place)
        if "MP" in elements:
            fresh, needed = self.composer.numbers.write_marker(elements["MP"])
        elif elements.get("HNO", "").isdigit():
            fresh, needed = self.composer.numbers.write(elements, notes)
        else:
            return node
        if fresh is None or (units is None and (moved or needed)):
            return node
        notes += found
        hints += needed
        if units is not None:
            units += moved
        return _with_attributes_of(node, fresh, notes)

    def _subaddress(self, node: Node) -> Node:
        given, words = subaddress_of(node), self.tables.subaddress_words
        if len(node.children) != len(given[:2]) - given[:2].count(""):
            return node._replace(children=tuple(leaf for leaf in node.children if leaf.text))
        pieces = [given] if given.type and given.identifier else self.standardizer.named.pieces(given)
        kind, identifier, identifier_first = pieces[0] if len(pieces) == 1 else Subaddress("", given.text)
        if not kind and len(identifier) > 2:
            identifier = words.spell(identifier)
        fresh = subaddress_node(Subaddress(words.spell(kind), identifier, identifier_first))
        return fresh._replace(attributes=tuple((dict(node.attributes) | dict(fresh.attributes)).items()))

    def _arranged(self, parts: list[Node], address_class: str, notes: list[Note]) -> list[Node] | None:
        """In the order of the class, or None if a part that it needs is missing."""
        if (order := self._order(address_class, tuple([node.name for node in parts]))) is None:
            return None
        for at, node in enumerate(parts):
            if at not in order and node.all_text():
                reason = f", as a {address_class} has no place for it"
                notes.append(Note("address-part-dropped", node.name, node.all_text(), reason))
        return [parts[it] if isinstance(it, int) else it for it in order]

    def _make_order(self, address_class: str, names: tuple[str, ...]) -> list[int | Node] | None:
        """For each slot, which of these parts fills it, or an empty one where the version demands that."""
        kind, left = self.fgdc.classes[address_class], dict(enumerate(names))
        order: list[int | Node] = []
        slots = list(kind.slots)
        for at, slot in enumerate(slots):  # it grows while there are parts to repeat
            if found := [index for name in slot.names for index, it in left.items() if it == name]:
                order.append(found[0])
                del left[found[0]]
            elif slot.names[0] in self.version.needs:
                order.append(Node(slot.names[0]))
            elif not slot.optional:
                return None
            if kind.again and at == len(slots) - 1 and any(name in slot.names for name in left.values()):
                slots += slots[-kind.again :]
        return order

    def _other_class(self, parts: list[Node], general: bool) -> tuple[str, list[Node]]:
        by_name = {node.name: node for node in parts}
        if not general and len(by_name) == len(parts) and (chosen := self.composer.class_for(tuple(by_name))):
            return chosen[0], [by_name[name] for name in chosen[1]]
        return GENERAL, [Node(self.fgdc.classes[GENERAL].slots[0].names[0], " ".join(it.all_text() for it in parts))]


def _with_attributes_of(given: Node, fresh: Node, notes: list[Note]) -> Node:
    """The group in standard form, with the XML attributes that it and its children had."""
    own = {leaf.name: dict(leaf.attributes) for leaf in given.children}
    children = tuple(
        leaf._replace(attributes=tuple((own.pop(leaf.name, {}) | dict(leaf.attributes)).items()))
        for leaf in fresh.children
    )
    for name, attributes in own.items():
        notes += losses_of(Node(name, "", tuple(attributes.items())))
    return fresh._replace(attributes=given.attributes, children=children)
