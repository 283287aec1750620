"""The tables, compiled once into the forms that conversion looks things up in."""

import json
from functools import lru_cache
from typing import Any, NamedTuple

from crosswalk.mapping.catalogue import Catalogue
from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.mapping.load import default_tables, load_tables
from crosswalk.mapping.shape import is_set
from crosswalk.mapping.words import Words, fold, folded
from crosswalk.model.address import Elements
from crosswalk.model.errors import UsageError


class SubaddressType(NamedTuple):
    word: str
    element: str
    drop: bool
    alone: str | None
    beside: str | None


class Tables:
    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data
        self.elements: dict[str, dict[str, str]] = data["elements"]
        self.namespaces: dict[str, str] = data["namespaces"]
        self.street_order: tuple[str, ...] = tuple(data["street_order"])
        self.catalogue = Catalogue(data)
        self.gazetteer = Gazetteer(data)

        self.directionals = Words(data["directionals"])
        self.travel_directions = Words(data["travel_directions"])
        self.registered_types = folded(data["street_types"])
        self.street_types = Words(data["unregistered_street_types"] | data["street_types"])
        self.jurisdictions = Words(data["jurisdiction_words"])
        self.registered_separators = folded(data["separators"])
        self.separators = self.registered_separators | folded(data["unregistered_separators"])
        self.distance_words = folded(data["distance_words"])
        self.place_types = Words(data["place_types"])
        self.inactive_statuses = folded(data["inactive_statuses"])
        self.parsing = {name: folded(words) for name, words in data["parsing"].items()}
        mail = (self.parsing[name] for name in ("postal_boxes", "postal_routes", "general_delivery"))
        self.postal_starts = {phrase.partition(" ")[0] for phrases in mail for phrase in phrases}
        self.unsure = self._unsure_abbreviations()

        types = data["subaddress_types"]
        self.subaddress_words = Words({word: entry.get("short", []) for word, entry in types.items()})
        self.subaddress_starts = {phrase.partition(" ")[0] for phrase in self.subaddress_words.all}
        self._subaddress_types = {
            word: SubaddressType(word, it["element"], is_set(it.get("drop")), it.get("alone"), it.get("beside"))
            for word, it in types.items()
        }
        self.landmark_words, self.landmark_first_words = (
            {fold(word): kind for kind, words in data[name].items() for word in words}
            for name in ("landmark_words", "landmark_first_words")
        )
        self.number_words = {fold(word): int(value) for value, words in data["number_words"].items() for word in words}

        for code, rule in data["rules"].items():
            checks = rule.keys() & {"needs", "pattern", "test"}
            if len(checks) != 1 or not (rule.get("needs") or rule.get("if")):
                raise UsageError(f'mappings: rules > {code}: give "needs", or "if" with one of "pattern" and "test"')

    def group(self, name: str) -> tuple[str, ...]:
        return tuple(element for element, entry in self.elements.items() if entry["group"] == name)

    def fgdc_name(self, element: str) -> str:
        return self.elements[element]["fgdc"]

    def subaddress_type(self, text: str) -> SubaddressType | None:
        return self._subaddress_types.get(self.subaddress_words.find(text) or "")

    def in_order(self, elements: Elements) -> Elements:
        """In the order in which an address is read aloud."""
        inside = ("BLD", "WING", "FLR", "UNIT_PRETYPE", "UNIT_VALUE", "ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC")
        places = ("A5", "A4", "A3", "PCN", "A2", "A1", "PC", "PCE", "country")
        order = ("SITE", "SUBSITE", "MP", "HNP", "HNO", "HNS", "HNC", *self.street_order, *inside, *places)
        return {name: elements[name] for name in order if name in elements} | elements

    def _unsure_abbreviations(self) -> dict[str, str]:
        """Those that local mappings have not settled by listing them again."""

        def times(tables: dict[str, Any], short: str) -> int:
            lists = (*tables["street_types"].values(), *tables["directionals"].values())
            return sum(fold(word) == fold(short) for words in lists for word in words)

        unsure, defaults = self.data["unsure_abbreviations"], default_tables()
        return {fold(it): other for it, other in unsure.items() if times(self.data, it) <= times(defaults, it)}


@lru_cache(maxsize=8)
def compile_tables(overlay_json: str = "[]") -> Tables:
    """The overlay travels as JSON, so that a worker needs no access to the user's files."""
    return Tables(load_tables(json.loads(overlay_json)))
