"""Make the FGDC records of a CivicAddress (profile 9.2), by the counterparts and the classes of the tables."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.formats.fgdc.hints import Hints
from crosswalk.formats.fgdc.named import NamedTransform
from crosswalk.formats.fgdc.numbers import NumberTransform
from crosswalk.formats.fgdc.places import PlaceTransform
from crosswalk.formats.fgdc.streets import no_counterpart, with_travel_direction, write_street
from crosswalk.mapping.fgdc import (
    LANDMARK_GROUP,
    NUMBER_GROUP,
    PLACE_GROUP,
    PLACE_NAME,
    SEPARATOR,
    STREET_GROUP,
    SUBADDRESS_GROUP,
)
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.statement import Node
from crosswalk.standardize.identity import milepost_id
from crosswalk.standardize.number import NAMES as NUMBER_NAMES
from crosswalk.standardize.standardizer import Standardizer


class FgdcRecord(NamedTuple):
    address_class: str
    hints: Hints
    parts: list[Node]
    place: tuple[Node, ...]
    attributes: list[Node]  # in any order
    action: str | None = None


class Composer:
    def __init__(self, standardizer: Standardizer, cache_size: int) -> None:
        self.tables = tables = standardizer.tables
        self.fgdc = fgdc = tables.fgdc
        self.numbers = NumberTransform(standardizer)
        self.places = PlaceTransform(standardizer)
        self.named = NamedTransform(standardizer)
        self._street_names = fgdc.sharing(*fgdc.groups[STREET_GROUP].parts, SEPARATOR)
        self._attributes = {name: fgdc.counterparts[name] for name in fgdc.sharing(*fgdc.attributes)}
        self._in_parts = {*fgdc.counterparts, "HNC"} - self._attributes.keys()
        self._named = frozenset(self.named.names)
        self._street = lru_cache(cache_size)(self._write_street)
        self.class_for = lru_cache(maxsize=None)(self._choose_class)

    def compose(self, address: CivicAddress, notes: list[Note]) -> list[FgdcRecord]:
        """One record, or two for a number with a milepost, or none if no class fits."""
        elements, attributes = address.elements, self.identity(address)
        if not self._in_parts.issuperset(elements):
            elements = self._without_attributes(elements, attributes, notes)
        street = tuple(map(elements.get, self._street_names))
        numbers = self._numbers(elements, notes)
        own_name = self._own_name(elements, street) if numbers else None
        parts, hints = self._parts(elements, street, own_name, bool(numbers))
        if numbers:
            parts[NUMBER_GROUP] = numbers[0][0]
        if (chosen := self.class_for(tuple(parts))) is None:
            reason = "FGDC needs a street or a landmark" if "RD" not in elements else "the mappings exclude its class"
            notes.append(Note("record-unwritable", None, " ".join(address.elements.values()), reason))
            return []
        kind, order = chosen
        place, place_hints = self.places.write(elements, own_name, notes)
        hints = place_hints + hints
        first = FgdcRecord(
            kind, hints + numbers[0][1] if numbers else hints, [parts[it] for it in order], place, attributes
        )
        if len(numbers) < 2:
            return [first]
        notes.append(Note("milepost-split", "MP", elements["MP"]))
        parts[NUMBER_GROUP], marker_hints = numbers[1]
        return self._linked(first, first._replace(hints=hints + marker_hints, parts=[parts[it] for it in order]))

    def identity(self, address: CivicAddress) -> list[Node]:
        name = self.fgdc.with_role
        nodes = [Node(name["id"], address.id or "")]
        if address.authority:
            nodes.append(Node(name["authority"], address.authority))
        if address.longitude is not None:
            nodes += [Node(name["longitude"], repr(address.longitude)), Node(name["latitude"], repr(address.latitude))]
        return nodes

    def _without_attributes(self, elements: Elements, attributes: list[Node], notes: list[Note]) -> Elements:
        """The elements that go into the record's parts and place. The others join `attributes`, or are reported."""
        if "DT" in elements and "DT" not in self.fgdc.counterparts:
            elements = with_travel_direction(self.tables, elements, notes)
        left = dict(elements)
        for name in [name for name in elements if name not in self._in_parts]:
            if name in self._attributes:
                attributes.append(Node(self._attributes[name], left.pop(name)))
            else:
                notes.append(no_counterpart(name, left.pop(name)))
        return left

    def _numbers(self, elements: Elements, notes: list[Note]) -> list[tuple[Node, Hints]]:
        """The number and the milepost, as far as FGDC can hold them."""
        numbers, lost, reason = [], NUMBER_NAMES, "there is no number"
        if "RD" not in elements:
            lost, reason = (*self._street_names, *NUMBER_NAMES), "there is no street name"
        elif "HNO" in elements:
            numbers, lost = [self.numbers.write(elements, notes)], ()
        for name in lost:
            if name in elements and (name != "MP" or "RD" not in elements):
                notes.append(Note("address-part-dropped", name, elements[name], f", as {reason}"))
        if "MP" in elements and "RD" in elements:
            marker, hints = self.numbers.write_marker(elements["MP"])
            if marker:
                numbers.append((marker, hints))
            else:
                notes.append(Note("address-part-dropped", "MP", elements["MP"], ", as FGDC needs a number in it"))
        return numbers

    @staticmethod
    def _own_name(elements: Elements, street: tuple[str | None, ...]) -> str | None:
        """The element that has a community's name, where RD only repeats it."""
        if street.count(None) == len(street) - 1:
            return next((name for name in ("SITE", "A4") if elements.get(name) == elements["RD"]), None)
        return None

    def _parts(
        self, elements: Elements, street: tuple[str | None, ...], own_name: str | None, numbered: bool
    ) -> tuple[dict[str, Node], Hints]:
        parts: dict[str, Node] = {}
        if own_name == "A4":
            parts[PLACE_GROUP] = Node(PLACE_GROUP, children=(Node(PLACE_NAME, elements["A4"]),))
        elif "RD" in elements and not own_name:
            parts[STREET_GROUP] = self._street(street)
        if self._named.isdisjoint(elements):
            return parts, ()
        values = tuple(map(elements.get, self.named.names))
        landmarks, subaddresses, hints = self.named.write(values, own_name, "RD" not in elements, numbered)
        for group, children in ((LANDMARK_GROUP, landmarks), (SUBADDRESS_GROUP, subaddresses)):
            if children:
                parts[group] = Node(group, "", (), children)
        return parts, hints

    def _write_street(self, values: tuple[str | None, ...]) -> Node:
        return write_street(self.tables, {name: it for name, it in zip(self._street_names, values, strict=True) if it})

    def _choose_class(self, parts: tuple[str, ...]) -> tuple[str, list[str]] | None:
        """The first class that these parts fill, and their order in it."""
        for name, kind in self.fgdc.classes.items():
            filled = [next((part for part in slot.names if part in parts), None) for slot in kind.slots]
            order = [part for part in filled if part]
            whole = all(part or slot.optional for part, slot in zip(filled, kind.slots, strict=True))
            if whole and sorted(order) == sorted(parts) and not kind.excluded:
                return name, order
        return None

    def _linked(self, numbered: FgdcRecord, milepost: FgdcRecord) -> list[FgdcRecord]:
        """Two records that name each other (profile 7.3.4)."""
        own_id, *others = numbered.attributes
        other_id = own_id._replace(text=milepost_id(own_id.text))

        def link(target: Node, relation: str) -> Node:
            return Node(self.fgdc.with_role["related"], target.text, (("AddressRelationType", relation),))

        return [
            numbered._replace(attributes=[own_id, link(other_id, "Milepost"), *others]),
            milepost._replace(attributes=[other_id, link(own_id, "Address Number"), *others]),
        ]
