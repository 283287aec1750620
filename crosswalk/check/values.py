"""The named tests of mappings/rules.yaml. Each returns None for a good value, and else what to add to the message."""

from collections.abc import Callable
from typing import NamedTuple

from crosswalk.check import doubts
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.mapping.zip_index import zip_entry
from crosswalk.model.address import Elements
from crosswalk.standardize.named_forms import standard_value
from crosswalk.standardize.street import describe
from crosswalk.text import number
from crosswalk.text.damage import damage
from crosswalk.text.number_pairs import read_pair
from crosswalk.text.place import split_zip
from crosswalk.text.spelling import is_registered_type, open_code, spell


class Test(NamedTuple):
    run: Callable[[Tables, str, str, Elements], str | None]
    reads: tuple[str, ...] = ()  # other elements that the verdict depends on
    reads_for: str | None = None  # if it does so for one element only


def _should_be(right: str | None) -> str:
    return f' It should be "{right}".' if right else ""


def _same(value: str, right: str | None) -> str | None:
    return None if right is not None and value.casefold() == right.casefold() else _should_be(right)


def _country(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    code = tables.gazetteer.country(value)
    return None if code == value else _should_be(code)


def _domestic(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return None if tables.gazetteer.country(value) in ("US", None) else ""


def _state(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    code = tables.gazetteer.state(value)
    return None if code == value else _should_be(code)


def _county(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    state = tables.gazetteer.state(elements.get("A1", ""))
    if not state or not tables.gazetteer.counties(state):
        return None
    names = tables.gazetteer.county_candidates(state, value)
    if len(names) == 1 and fold(names[0]) == fold(value):
        return None
    return _should_be('" or "'.join(names))


def _municipality(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return "" if fold(value) in tables.gazetteer.no_municipality else None


def _postal_community(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    area = zip_entry(code := elements.get("PC"))
    if area is None or tables.gazetteer.usps_name(code, value):
        return None
    return f" Its names are: {', '.join(area.names)}."


def _postal_community_spelled(tables: Tables, _: str, value: str, elements: Elements) -> str | None:
    return _same(value, tables.gazetteer.spell_postal_name(elements.get("PC"), value))


def _zip_code(_: Tables, __: str, value: str, ___: Elements) -> str | None:
    split = split_zip(value)
    return "" if not split else f' It should be "{split[0]}", with "{split[1]}" in PCE.' if split[1] else None


def _modifier(_: Tables, name: str, __: str, elements: Elements) -> str | None:
    between = {"PRD", "STP"} if name == "PRM" else {"STS", "POD"}
    return None if between & elements.keys() or "RD" not in elements else ""


def _spelled_out(tables: Tables, name: str, value: str, elements: Elements) -> str | None:
    if name == "UNIT_PRETYPE":
        return _same(value, tables.subaddress_words.spell(value))
    return _same(value, spell(tables, name, value, elements.get("RD")))


def _directional(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return None if tables.directionals.find(value) else ""


def _type_code(tables: Tables, name: str, value: str, elements: Elements) -> str | None:
    code = open_code(tables, name, value, elements.get("RD"))
    return " or ".join(code[1]) if code else None


def _street_type(tables: Tables, name: str, value: str, _: Elements) -> str | None:
    if open_code(tables, name, value, None):
        return None
    return None if is_registered_type(tables, name, value.partition("|")[0].strip() or value) else ""


def _separator(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return None if fold(value) in tables.registered_separators else ""


def _travel_direction(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    words = tables.travel_directions
    return _same(value, words.find(value) or words.find(f"{tables.directionals.find(value)}bound"))


def _parts_of(value: str) -> str:
    parts = {} if damage(value) or read_pair(value, False) else number.whole_number(value)
    return f" It should be {describe(parts)}." if parts else ""


def _integer(_: Tables, __: str, value: str, ___: Elements) -> str | None:
    return None if value.isdigit() and value.isascii() else _parts_of(value)


def _no_leading_zero(_: Tables, __: str, value: str, ___: Elements) -> str | None:
    return _parts_of(value) if value[0] == "0" and len(value) > 1 and number.is_digits(value) else None


def _unpunctuated(_: Tables, __: str, value: str, ___: Elements) -> str | None:
    return None if number.bare(value) == value or damage(value) else ""


def _glyph(_: Tables, __: str, value: str, ___: Elements) -> str | None:
    return _same(value, number.with_glyphs(value))


def _complete_number(_: Tables, __: str, value: str, elements: Elements) -> str | None:
    if number.agrees(value, elements):
        return None
    parts: Elements = {name: elements[name] for name in ("HNP", "HNO", "HNS") if name in elements}
    return f" They are {describe(parts)}." if parts else " The record has none."


def _standard_form(tables: Tables, name: str, value: str, elements: Elements) -> str | None:
    standard = standard_value(tables, name, value)
    return None if standard == {name: value} else f" It should be {describe(standard)}."


def _place_type(tables: Tables, _: str, value: str, __: Elements) -> str | None:
    return _same(value, tables.place_types.find(value))


TESTS = {
    "country": Test(_country),
    "domestic": Test(_domestic),
    "state": Test(_state),
    "county": Test(_county, ("A1",)),
    "municipality": Test(_municipality),
    "postal_community": Test(_postal_community, ("PC",)),
    "postal_community_spelled": Test(_postal_community_spelled, ("PC",)),
    "zip_code": Test(_zip_code),
    "modifier": Test(_modifier, ("PRD", "STP", "STS", "POD", "RD")),
    "spelled_out": Test(_spelled_out, ("RD",), "STP"),
    "type_code": Test(_type_code, ("RD",), "STP"),
    "directional": Test(_directional),
    "street_type": Test(_street_type),
    "separator": Test(_separator),
    "travel_direction": Test(_travel_direction),
    "integer": Test(_integer),
    "no_leading_zero": Test(_no_leading_zero),
    "unpunctuated": Test(_unpunctuated),
    "glyph": Test(_glyph),
    "complete_number": Test(_complete_number, ("HNP", "HNO", "HNS")),
    "standard_form": Test(_standard_form),
    "place_type": Test(_place_type),
    "undamaged": Test(doubts.undamaged, ("HNS",), "HNC"),
    "county_near_zip": Test(doubts.county_near_zip, ("A1", "PC")),
    "name_alone": Test(doubts.name_alone, ("STP",)),
    "real_name": Test(doubts.real_name),
    "real_number": Test(doubts.real_number, ("HNP", "HNS")),
    "modifier_spelled": Test(doubts.modifier_spelled),
    "no_travel_direction": Test(doubts.no_travel_direction),
    "unit_type": Test(doubts.unit_type),
}
