"""How boundary and road layers are read, and how far a point may be off."""

import re
from collections.abc import Mapping, Sequence

from attrs import frozen

from crosswalk.mapping.shape import LIST, NUMBER, Checked, Data, Fields, MapOf, OneOf, Shapes
from crosswalk.mapping.words import Words, fold, folded

AREA = "area"
ROADS = "roads"
BOUNDED = ("A1", "A2", "A3", "A4", "A5", "PCN", "PC")
SIDES = ("left", "right")
ROAD_PLACES = ("A2", "A3", "A4", "PCN", "PC", "place")
OF_A_SIDE = ("from", "to", "parity", "prefix", *ROAD_PLACES)
STREET_PARTS = ("PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM")
OF_A_ROAD = ("street", *STREET_PARTS, "one_way", "is_road", "id")
ROAD_ROLES = (*OF_A_ROAD, *OF_A_SIDE, *(f"{role}_{side}" for role in OF_A_SIDE for side in SIDES))
PARITIES = ("even", "odd", "both")

SHAPES: Shapes = {
    "map_distances": Fields(
        dict.fromkeys(("boundary", "centerline", "block", "driveway", "farthest", "median"), NUMBER)
    ),
    "reference_layers": MapOf(LIST, OneOf((ROADS, AREA, *BOUNDED))),
    "boundary_columns": MapOf(Fields({"names": LIST, "words": LIST}), OneOf(BOUNDED)),
    "boundary_name_columns": LIST,
    "unincorporated_marks": MapOf(Checked(re.compile, "a regular expression")),
    "road_column_words": MapOf(LIST, OneOf((*SIDES, "plain", *OF_A_SIDE))),
    "road_columns": MapOf(LIST, OneOf(OF_A_ROAD)),
    "legal_type_spellings": MapOf(LIST),
    "two_way_marks": LIST,
    "not_a_road_marks": LIST,
    "parity_marks": MapOf(LIST, OneOf(PARITIES)),
}


@frozen
class Distances:
    """In metres. reference.yaml explains them."""

    boundary: int
    centerline: int
    block: int
    driveway: int
    farthest: int
    median: int


class ReferenceTables:
    def __init__(self, data: Data) -> None:
        self.distances = Distances(**{name: int(it) for name, it in data["map_distances"].items()})
        self.layers: Mapping[str, Sequence[str]] = data["reference_layers"]
        columns = data["boundary_columns"].items()
        self.boundary_names: Mapping[str, Sequence[str]] = {element: it["names"] for element, it in columns}
        self.boundary_words: Mapping[str, Sequence[str]] = {element: it["words"] for element, it in columns}
        self.name_columns: Sequence[str] = data["boundary_name_columns"]
        self.unincorporated: Mapping[str, str] = data["unincorporated_marks"]
        self.road_words = {
            fold(word): meaning for meaning, words in data["road_column_words"].items() for word in words
        }
        self.road_columns: Mapping[str, Sequence[str]] = data["road_columns"]
        self.two_way = folded(data["two_way_marks"])
        self.not_a_road = folded(data["not_a_road_marks"])
        self.parities = {fold(it): PARITIES.index(kind) for kind, marks in data["parity_marks"].items() for it in marks}
        self.legal_types_before = folded(data["municipal_types"]["before"])
        self.legal_types_after = folded(data["municipal_types"]["after"])
        self.county_words = folded([*data["county_words"], *data["legal_type_spellings"].get("County", ())])
        self.legal_types = Words(data["legal_type_spellings"])
        self.place_words = {fold(word): fold(shorts[0]) for word, shorts in data["place_words"].items() if shorts}
