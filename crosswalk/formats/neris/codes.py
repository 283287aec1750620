"""NERIS's closed sets of values, and what is done with a value outside them."""

from collections.abc import Mapping

from crosswalk.mapping.load import default_tables
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.text.number import is_digits

ATTRIBUTES = "additional_attributes"
OURS = "cldxf"  # the key in additional_attributes under which crosswalk keeps what NERIS cannot


class Codes:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.fields: dict[str, dict[str, str]] = tables.data["neris_fields"]
        self.cross_street_modifiers = tables.data["neris_cross_street_modifiers"]
        self._limits = {name: int(limit) for name, limit in tables.data["neris_limits"].items()}
        data = default_tables()  # NERIS does not know a user's local words
        place_types = [it for it in data["place_types"] if it not in tables.data["neris_lacks_place_types"]]
        self._sets: dict[str, Mapping[str, str]] = {
            "street_types": {word.upper(): word for word in data["street_types"]},
            "separators": {word.upper().replace(" ", "_"): word for word in data["separators"]},
            "travel_directions": {word.upper(): word for word in data["travel_directions"]},
            "place_types": {word.upper().replace("-", "_"): word for word in place_types},
            "states": {
                code: code
                for code in (*tables.gazetteer.state_names,)
                if code not in tables.data["states"] or code in data["states"]
            },
        }
        self._codes = {name: {word.casefold(): code for code, word in it.items()} for name, it in self._sets.items()}

    def encode(self, element: str, value: str) -> str | int | None:
        """None if NERIS does not accept the value."""
        kind = self.fields[element].get("set", "")
        if kind == "numbers":
            return int(value) if is_digits(value) and len(value) < 10 and int(value) <= self._limits["number"] else None
        if kind == "countries":
            return value if value == "US" or self.tables.gazetteer.country_name(value) != value else None
        if kind in self._codes:
            return self._codes[kind].get(value.casefold())
        return value if len(value) <= self._limits["length"] else None

    def decode(self, element: str, value: str) -> str:
        words = self._sets.get(self.fields[element].get("set", ""), {})
        return words.get(value) or words.get(value.replace("_", " "), value)

    def folded_street(self, elements: Elements) -> Elements:
        """The elements that must join the name, in order, so that the street still reads as a whole."""
        outside = {
            name for name in ("STP", "STPS", "STS") if name in elements and self.encode(name, elements[name]) is None
        }
        outside |= {"STPS"} if "STP" in outside else set()
        names = ("STP", "STPS", "RD", "STS") if outside and "RD" in elements else ()
        return {name: elements[name] for name in names if name in elements and (name == "RD" or name in outside)}


def joined(street: Elements) -> str:
    """ "Rhode Island Route 4", "d'Armour"."""
    return "".join(
        value if name == "STPS" and value[-1] in "'’" else f"{value} " for name, value in street.items()
    ).strip()
