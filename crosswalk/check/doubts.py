"""The tests of mappings/rules.yaml for values that are well formed, and likely to be wrong. values.py lists them."""

import re
from itertools import pairwise

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.text.damage import damage
from crosswalk.text.number import FRACTION
from crosswalk.text.subaddress import ORDINAL, is_identifier, unglued

_LEADING_NUMBER = re.compile(r"[0-9]+(?:-[0-9]+)?[A-Za-z]?")
_BOX = re.compile(r"\b(?:P\.? ?O\.? ?)?BOX [0-9]+$", re.IGNORECASE)
_IN_BUILDING = ("UNIT", "BLD", "FLR", "ROOM", "SUBSITE")


def undamaged(_: Tables, name: str, value: str, elements: Elements) -> str | None:
    if name == "RD":  # in a line of text, a damaged suffix runs into the name
        return damage(value) or damage(value.partition(" ")[0])
    return None if name == "HNC" and damage(elements.get("HNS", "")) else damage(value)


def county_near_zip(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    state, code = tables.gazetteer.state(elements.get("A1", "")), elements.get("PC")
    place = tables.whereabouts.far_zip(state, value, code) if state and code else None
    return place and f"{code}, which is in {place}"


def real_number(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    """The 0 of "½ Elm Street" is real (3.3.3.8, note 5)."""
    is_part = "HNP" in elements or FRACTION.match(elements.get("HNS", ""))
    return "" if value in tables.columns.suspect_numbers and not is_part else None


def real_name(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return "" if value.casefold() in tables.columns.suspect_names and fold(value) not in tables.listed_names else None


def name_alone(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    words = value.split()
    if len(words) < 2 or fold(value) in tables.listed_names:
        return None
    if unit := _unit(tables, words):
        return f'the subaddress "{unit}"'
    if box := _BOX.search(value):
        return f'the post office box "{box[0]}"'
    if "STP" not in elements and _is_address_number(tables, words[0], words[1]):
        return f"the address number {words[0]}"
    kind = fold(tables.street_types.find(words[-2]) or "")
    ends_street = kind != fold(words[-2]) and kind in tables.parsing.thoroughfare_types
    if len(words) > 2 and ends_street and kind not in tables.parsing.route_types and words[-1].isdigit():
        return f"the address number or unit {words[-1]}"
    return None


def _unit(tables: Tables, words: list[str]) -> str | None:
    """Not at the start, where it is the name: "Pier 39"."""
    later = " ".join(unglued(tables, word) for word in words[1:]).split()
    for word, following in pairwise(later):
        known = tables.subaddress_type(word)
        label = is_identifier(following) and (len(following) == 1 or not following.isalpha())
        if known and known.element in _IN_BUILDING and not known.alone and label:
            return f"{word} {following}"
        if ORDINAL.fullmatch(word) and (known := tables.subaddress_type(following)) and known.element == "FLR":
            return f"{word} {following}"
    is_route = fold(tables.street_types.find(words[0]) or "") in tables.parsing.route_types
    return None if is_route else next((" ".join(later[at:]) for at, it in enumerate(later) if it[0] == "#"), None)


def _is_address_number(tables: Tables, first: str, second: str) -> bool:
    """The number of "7 Mile", "29 Palms", "300 South", "9 1/2" or "101 Ranch" belongs to the name."""
    if not _LEADING_NUMBER.fullmatch(first) or not second.rstrip(".").isalnum() or second.isdigit():
        return False
    counts = fold(second) in tables.counted_words or (len(first) <= 2 and second[-1] in "sS")
    return not (counts or tables.street_types.find(second) or tables.directionals.find(second))


def modifier_spelled(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    for word in value.split():
        key = fold(word)
        full = tables.modifier_words.find(word) or (len(key) > 2 and tables.street_types.find(word))
        full = full or (word == value and len(key) <= 2 and tables.directionals.find(word))
        if full and fold(full) != key and key not in tables.parsing.number_labels:
            return f'{word} may stand for "{full}"'
    return None


def no_travel_direction(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return "" if any(map(tables.travel_directions.find, (value, *value.split()))) else None


def unit_type(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return tables.element_beside_unit(value)
