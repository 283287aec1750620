"""NERIS's closed sets of values, and what is done with a value outside them."""

from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.text.number import is_digits

ATTRIBUTES = "additional_attributes"
OURS = "cldxf"  # the key in additional_attributes under which crosswalk keeps what NERIS cannot


class Codes:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.fields = tables.neris.fields
        self.cross_street_modifiers = tables.neris.cross_street_modifiers
        states = {code: code for code in tables.gazetteer.state_names if code not in tables.neris.local_states}
        self._sets = tables.neris.sets | {"states": states}
        self._codes = {name: {word.casefold(): code for code, word in it.items()} for name, it in self._sets.items()}

    def encode(self, element: str, value: str) -> str | int | None:
        """None if NERIS does not accept the value."""
        kind = self.fields[element].set
        if kind == "numbers":
            return (
                int(value)
                if is_digits(value) and len(value) < 10 and int(value) <= self.tables.neris.largest_number
                else None
            )
        if kind == "countries":
            return value if value == "US" or self.tables.gazetteer.country_name(value) != value else None
        if kind in self._codes:
            return self._codes[kind].get(value.casefold())
        return value if len(value) <= self.tables.neris.longest_text else None

    def decode(self, element: str, value: str) -> str:
        words = self._sets.get(self.fields[element].set, {})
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
