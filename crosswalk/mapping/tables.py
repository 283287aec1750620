"""The tables, compiled once into the typed objects that conversion looks things up in."""

import json
from collections.abc import Mapping
from functools import lru_cache

from crosswalk.mapping.catalogue import Catalogue
from crosswalk.mapping.columns import ColumnTables
from crosswalk.mapping.effects import refuse_idle_keys
from crosswalk.mapping.elements import compile_editions, compile_elements
from crosswalk.mapping.fgdc import FgdcTables
from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.mapping.load import default_tables, load_tables
from crosswalk.mapping.neris import NerisTables
from crosswalk.mapping.receivers import compile_layouts, readable
from crosswalk.mapping.reference import ReferenceTables
from crosswalk.mapping.shape import Data, Place
from crosswalk.mapping.vocabulary import Vocabulary
from crosswalk.mapping.whereabouts import Whereabouts
from crosswalk.mapping.words import Words, fold
from crosswalk.model.address import Elements


class Tables(Vocabulary):
    def __init__(self, data: Data) -> None:
        defaults = default_tables()
        super().__init__(data, defaults)
        self._data = data
        self.elements = compile_elements(data)
        # An element that local mappings add is known by its type word.
        standard = {name for name, it in defaults["elements"].items() if it["group"] != "unused"}
        local = {name: it for name, it in self.elements.items() if name not in standard and it.group != "unused"}
        self.local_types = {fold(it.type_word): name for name, it in local.items() if it.type_word}
        self.editions = compile_editions(data)
        self.namespaces: Mapping[str, str] = data["namespaces"]
        self.street_order: tuple[str, ...] = tuple(data["street_order"])
        self.catalogue = Catalogue(data)
        self.gazetteer = Gazetteer(data)
        self.whereabouts = Whereabouts(self.gazetteer)
        self.fgdc = FgdcTables(data)
        self.columns = ColumnTables(data)
        self.table_layouts = compile_layouts(data, self.gazetteer)
        self.columns.layouts = readable(self.columns.layouts, self.table_layouts.values())
        self.reference = ReferenceTables(data)
        self.neris = NerisTables(data, defaults)

    def group(self, name: str) -> tuple[str, ...]:
        return tuple(element for element, entry in self.elements.items() if entry.group == name)

    def words_of(self, element: str) -> Words | None:
        lists = {"directionals": self.directionals, "travel_directions": self.travel_directions}
        return lists.get(words, self.street_types) if (words := self.elements[element].words) else None

    def in_order(self, elements: Elements) -> Elements:
        """In the order in which an address is read aloud."""
        inside = ("BLD", "WING", "FLR", "UNIT_PRETYPE", "UNIT_VALUE", "ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC")
        places = ("A5", "A4", "A3", "PCN", "A2", "A1", "PC", "PCE", "country")
        order = ("SITE", "SUBSITE", "MP", "HNP", "HNO", "HNS", "HNC", *self.street_order, *inside, *places)
        return {name: elements[name] for name in order if name in elements} | elements

    def place(self, file: str) -> Place:
        """The top of another YAML file, whose values may refer to these tables."""
        return Place(file, self._data)


@lru_cache(maxsize=8)
def compile_tables(overlay_json: str = "[]") -> Tables:
    """The overlay travels as JSON, so that a worker needs no access to the user's files."""
    overlay = json.loads(overlay_json)
    data = load_tables(overlay)
    refuse_idle_keys(data, default_tables(), overlay)
    return Tables(data)
