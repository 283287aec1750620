"""The words of streets, numbers and named locations."""

from collections.abc import Sequence
from typing import NamedTuple

from crosswalk.mapping import parsing
from crosswalk.mapping.shape import FLAG, LIST, NUMBER, TEXT, WORDS, Data, Fields, ListOf, MapOf, OneOf, Shapes, is_set
from crosswalk.mapping.words import Words, fold, folded
from crosswalk.model.address import Elements

_TARGET = OneOf(("SITE", "SUBSITE", "BLD", "WING", "FLR", "UNIT", "ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC"))
_LANDMARKS = MapOf(LIST, OneOf(("BLD", "SITE", "PN")))
_STREET = Fields(dict.fromkeys(("PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM"), TEXT), ("RD",))

SHAPES: Shapes = {
    "unsure_abbreviations": MapOf(TEXT),
    "streets": ListOf(_STREET),
    **parsing.SHAPES,
    "subaddress_types": MapOf(
        Fields({"element": _TARGET, "short": LIST, "drop": FLAG, "alone": _TARGET, "beside": _TARGET}, ("element",))
    ),
    "landmark_words": _LANDMARKS,
    "landmark_first_words": _LANDMARKS,
    "number_words": MapOf(LIST, NUMBER),
    **dict.fromkeys(("street_types", "unregistered_street_types", "directionals", "travel_directions"), WORDS),
    **dict.fromkeys(("jurisdiction_words", "place_types"), WORDS),
    "type_codes": MapOf(ListOf(extends=False)),
    "modifier_words": WORDS,
    **dict.fromkeys(("route_forms", "counted_words"), LIST),
    **dict.fromkeys(("separators", "unregistered_separators", "distance_words", "inactive_statuses"), LIST),
}


class SubaddressType(NamedTuple):
    word: str
    element: str
    drop: bool
    alone: str | None
    beside: str | None


class Vocabulary:
    """The sets and the keys hold folded words."""

    def __init__(self, data: Data, defaults: Data) -> None:
        self.directionals = Words(data["directionals"])
        self.travel_directions = Words(data["travel_directions"])
        self.registered_types = folded(data["street_types"])
        self.street_types = Words(data["unregistered_street_types"] | data["street_types"])
        self.jurisdictions = Words(data["jurisdiction_words"])
        self.registered_separators = folded(data["separators"])
        self.separators = self.registered_separators | folded(data["unregistered_separators"])
        self.streets: Sequence[Elements] = data["streets"]
        self.listed_names = folded(street["RD"] for street in self.streets)
        self.modifier_words = Words(data["modifier_words"])
        self.counted_words = folded(data["counted_words"])
        self.distance_words = folded(data["distance_words"])
        self.distance_word: str = data["distance_words"][0]
        self.place_types = Words(data["place_types"])
        self.inactive_statuses = folded(data["inactive_statuses"])
        self.parsing = parsing.compile_parsing(data)
        mail = (self.parsing.postal_boxes, self.parsing.postal_routes, self.parsing.general_delivery)
        self.postal_starts = {phrase.partition(" ")[0] for phrases in mail for phrase in phrases}
        self.unsure = _unsure_abbreviations(data, defaults)
        self.route_forms = folded(data["route_forms"])
        self.type_codes = {fold(code): tuple(words) for code, words in data["type_codes"].items() if words}
        self.settled_routes: set[str] = set()  # route forms that local mappings expand before any name
        self._settle_codes(data, defaults)

        types = data["subaddress_types"]
        self.subaddress_words = Words({word: entry.get("short", []) for word, entry in types.items()})
        self.subaddress_starts = {phrase.partition(" ")[0] for phrase in self.subaddress_words.all}
        self.subaddress_types = {
            word: SubaddressType(word, it["element"], is_set(it.get("drop")), it.get("alone"), it.get("beside"))
            for word, it in types.items()
        }
        self.landmark_words, self.landmark_first_words = (
            {fold(word): kind for kind, words in data[name].items() for word in words}
            for name in ("landmark_words", "landmark_first_words")
        )
        self.number_words = {fold(word): int(value) for value, words in data["number_words"].items() for word in words}

    def _settle_codes(self, data: Data, defaults: Data) -> None:
        """A local spelling decides a code. "Circle: [CR]" is about post types, and leaves "CR 12" a county road."""
        known = Words(defaults["unregistered_street_types"] | defaults["street_types"])
        for table in ("unregistered_street_types", "street_types"):
            for word, spellings in data[table].items():
                for code in map(fold, spellings[len(defaults[table].get(word, ())) :]):
                    if code in self.route_forms and fold(word) in self.parsing.route_types:
                        self.settled_routes.add(code)
                    elif code in self.route_forms or code in self.type_codes:
                        self.type_codes[code] = (word,)
                        if code in self.route_forms and code in known.all:
                            self.street_types.all[code] = known.all[code]

    def subaddress_type(self, text: str) -> SubaddressType | None:
        return self.subaddress_types.get(self.subaddress_words.find(text) or "")

    def element_beside_unit(self, type_word: str) -> str | None:
        """The element of a type that is no unit's. A room may be a unit (section 3.4.10.8)."""
        known = self.subaddress_type(type_word)
        return known.element if known and known.element in ("SUBSITE", "BLD", "FLR") and not known.beside else None


def _unsure_abbreviations(data: Data, defaults: Data) -> dict[str, str]:
    """Those that local mappings have not settled by listing them again."""

    def times(tables: Data, short: str) -> int:
        lists = (*tables["street_types"].values(), *tables["directionals"].values())
        return sum(fold(word) == fold(short) for words in lists for word in words)

    unsure = data["unsure_abbreviations"]
    return {fold(it): other for it, other in unsure.items() if times(data, it) <= times(defaults, it)}
