"""NERIS's keys, and its closed sets of values."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from crosswalk.mapping.elements import ELEMENT
from crosswalk.mapping.shape import LIST, NUMBER, TEXT, Data, Fields, ListOf, MapOf, OneOf, Shapes

_SETS = ("countries", "states", "numbers", "street_types", "separators", "travel_directions", "place_types")

SHAPES: Shapes = {
    "neris_fields": MapOf(
        Fields({"neris": TEXT, "neris-api": TEXT, "also": LIST, "set": OneOf(_SETS)}, ("neris", "neris-api")),
        ELEMENT,
        ordered=True,
    ),
    "neris_lacks_place_types": ListOf(extends=False),
    "neris_cross_street_modifiers": LIST,
    "neris_limits": Fields({"number": NUMBER, "length": NUMBER}),
}


@frozen
class NerisField:
    keys: Mapping[str, str]  # by dialect
    also: Sequence[str]
    set: str


class NerisTables:
    """neris.yaml explains each. The sets come from `defaults`, since NERIS does not know a user's local words."""

    def __init__(self, data: Data, defaults: Data) -> None:
        self.fields = {
            name: NerisField({key: it[key] for key in ("neris", "neris-api")}, it.get("also", ()), it.get("set", ""))
            for name, it in data["neris_fields"].items()
        }
        self.cross_street_modifiers: Sequence[str] = data["neris_cross_street_modifiers"]
        self.largest_number, self.longest_text = (int(data["neris_limits"][key]) for key in ("number", "length"))
        self.local_states = frozenset[str](data["states"].keys() - defaults["states"].keys())
        place_types = [it for it in defaults["place_types"] if it not in data["neris_lacks_place_types"]]
        self.sets: dict[str, Mapping[str, str]] = {
            "street_types": {word.upper(): word for word in defaults["street_types"]},
            "separators": {word.upper().replace(" ", "_"): word for word in defaults["separators"]},
            "travel_directions": {word.upper(): word for word in defaults["travel_directions"]},
            "place_types": {word.upper().replace("-", "_"): word for word in place_types},
        }
