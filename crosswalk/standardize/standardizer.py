"""The one way from a statement to a CivicAddress in standard form."""

from collections.abc import Sequence
from copy import copy
from functools import lru_cache

from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import NO_HABITS, Habits, Statement
from crosswalk.standardize import named, number, places
from crosswalk.standardize.lines import Lines
from crosswalk.standardize.mapped import NOWHERE, Spot
from crosswalk.standardize.nulls import Nulls
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.position import set_position
from crosswalk.standardize.street import Streets
from crosswalk.standardize.unfold import cleaned_copy, settle_repeats, upgrade
from crosswalk.text.road_streets import RoadStreetParser
from crosswalk.text.spelling import spell
from crosswalk.text.street import StreetParser


class Standardizer:
    """Each group of elements has a module, and a cache: a county repeats its streets and places."""

    def __init__(self, tables: Tables, assume: Assumptions, roads: Sequence[Elements] = ()) -> None:
        """`roads` are streets as the centerlines split them."""
        self._roads = roads
        self.tables = tables
        self.assume = assume
        self.nulls = Nulls(tables)
        self.places = places.Places(tables, assume, self.nulls)
        self.numbers = number.Numbers(tables, assume, self.nulls)
        self._lines = lru_cache(maxsize=4)(self._make_lines)
        self.lines = self._make_lines(NO_HABITS)
        self.streets = self.lines.streets
        self.named = named.NamedLocations(tables, self.lines.parser.labels, self.nulls)
        self._grouped = {*places.NAMES, *number.NAMES, *named.NAMES, *self.streets.names, "PCE", "PLC"}
        self._named = frozenset(named.NAMES)

    def unassuming(self) -> "Standardizer":
        """One that fills no gap in a statement of parts. It shares the large caches, where they hold no assumption."""
        if self.assume.reparse:
            return Standardizer(self.tables, Assumptions())
        twin = copy(self)
        twin.assume, twin.places = Assumptions(), places.Places(self.tables, Assumptions(), self.nulls)
        return twin

    def _make_lines(self, habits: Habits) -> Lines:
        parser = (
            RoadStreetParser(self.tables, habits, self._roads) if self._roads else StreetParser(self.tables, habits)
        )
        streets = Streets(self.tables, self.assume, parser, self.nulls)
        return Lines(self.assume, streets, self.numbers)

    def standardize(self, record: Record, spot: Spot = NOWHERE) -> None:
        """Give the record its address, or refuse it. Its statement stays as it is."""
        stated, notes = record.statement, record.notes
        given = stated.elements
        result: Elements = {}
        parsed = False
        lines = self.lines if stated.habits == NO_HABITS else self._lines(stated.habits)
        if (
            stated.line
            or stated.repeats
            or not self._grouped.issuperset(given)
            or not "".join(given.values()).isprintable()
        ):
            stated = cleaned_copy(stated, notes)
            stated.line = stated.line and self.nulls.without("address", stated.line, notes)
            given = stated.elements
            parsed = bool(stated.line) and "RD" not in given and lines.unfold(record, stated)
            upgrade(self.tables, stated, notes)
            settle_repeats(record, stated)
            if record.status != "accepted":
                return
            result = {name: spell(self.tables, name, it) for name, it in given.items() if name not in self._grouped}
        get = given.get

        where = tuple(map(get, places.NAMES)), stated.places, stated.communities, stated.county_code, stated.last_line
        place, found = self.places.standardize(*where, False, spot)
        if stated.position and "A2" not in place:
            coded = self.places.standardize(*where, True, spot)
            if "A2" in coded[0] and self._is_within(stated, coded[0]):
                place, found = coded
        result |= place
        notes += found
        if "PCE" in given and result.setdefault("PCE", given["PCE"]) != given["PCE"]:
            notes.append(Note("address-part-dropped", "PCE", given["PCE"], ", as the ZIP Code holds another"))

        street, found = lines.streets.standardize(tuple(map(get, self.streets.names)), stated.street)
        if parsed or (found and self._is_community(given)):
            result |= {name: given[name] for name in self.streets.names if name in given}
        else:
            result |= street
            notes += found

        numbered, found, units = self.numbers.standardize(tuple(map(get, number.NAMES)), stated.gaps, place)
        result |= numbered
        notes += found

        units = stated.units + units
        if units or stated.subaddresses or stated.landmarks or not self._named.isdisjoint(given):
            inside, found = self.named.standardize(
                tuple(map(get, named.NAMES)),
                stated.landmarks,
                stated.subaddresses,
                is_numbered(result),
                units,
                stated.repeats,
            )
            result |= inside
            notes += found

        for text in (given["PLC"], *stated.feature_types) if "PLC" in given else stated.feature_types:
            self._add_place_type(result, text, notes)
        record.address = address = self.address_of(stated, result, notes)
        address.authority = address.authority or self.assume.authority

    def address_of(self, stated: Statement, elements: Elements, notes: list[Note]) -> CivicAddress:
        """These elements, with the identity and the position that the source gives."""
        address = CivicAddress(elements, stated.id, stated.authority, None, None, stated.language)
        address._languages = stated.languages
        if stated.position:
            extents = self.tables.whereabouts.extents(elements.get("A1"), elements.get("A2"), elements.get("PC"))
            set_position(address, stated.position, extents, notes)
        return address

    def _is_within(self, stated: Statement, place: Elements) -> bool:
        doubts: list[Note] = []
        return self.address_of(stated, place, doubts).longitude is not None and not doubts

    def _is_community(self, given: Elements) -> bool:
        """Its name serves as RD, and is no street to split."""
        name = given.get("RD")
        return name in (given.get("A4", ""), given.get("SITE", "")) and len(given.keys() & self.streets.names) == 1

    def _add_place_type(self, elements: Elements, text: str, notes: list[Note]) -> None:
        if not (kind := self.tables.place_types.find(text)):
            notes.append(Note("place-type-dropped", "PLC", text))
        elif elements.setdefault("PLC", kind) != kind:
            notes.append(Note("not-carried", "PLC", text, ": a record has one place type", "3.5.2.8"))


def is_numbered(elements: Elements) -> bool:
    """Whether a street address identifies the structure (section 3.4.6.7)."""
    return "RD" in elements and ("HNO" in elements or "MP" in elements)
