"""The values of a row: the transforms that a layout's `derive` names, and a place for each element with no field."""

import unicodedata
from collections.abc import Callable, Container
from functools import cache
from typing import Any, NamedTuple

from attrs import define

from crosswalk.formats.table import identifiers
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note
from crosswalk.standardize import named
from crosswalk.standardize.standardizer import is_numbered
from crosswalk.text.number import Number, is_distance, shown, split_distance

LABEL = ": "  # between an element's name and its value, in LOC
NEIGHBORHOOD = "Neighborhood"
_NUMBER = ("HNP", "HNO", "HNS", "HNC")
_STREET = ("PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM", "DT")
_UNIT = ("UNIT_PRETYPE", "UNIT_VALUE")
INSIDE = ("SUBSITE", "BLD", "WING", "FLR", *_UNIT, "ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC")
LABELLED = ("MP", "DT", "SITE", *INSIDE[:-1])


@define
class Row:
    tables: Tables
    elements: Elements  # of the address, as they are
    values: dict[str, str]  # by role, as the layout's fields take them
    agency: str  # of --agency
    notes: list[Note]
    moved: str = ""  # the neighborhood that `other_place` has taken


def _joined(*parts: str | None, between: str = " ") -> str:
    return between.join(filter(None, parts))


def _domain(row: Row) -> str:
    """A record's own agency stays, as a state's table has many."""
    authority = row.values.get("authority", "")
    return authority if identifiers.is_domain(authority) else row.agency


def _agency(row: Row, _: str) -> str:
    authority, domain = row.values.get("authority", ""), _domain(row)
    if authority and domain not in (authority, ""):
        row.notes.append(Note("not-carried", "authority", authority, ", as it is no domain name"))
    return domain or authority


def _guid(row: Row, _: str) -> str:
    get = row.values.get
    return identifiers.guid(row.values["id"], get("authority", ""), get("A1", ""), _short_county(row, ""))


def _whole_number(row: Row, _: str = "") -> str:
    get = row.elements.get
    if "HNO" in row.elements:
        return get("HNC") or shown(Number(get("HNP", ""), None, get("HNO", ""), None, get("HNS", "")))
    # A marker only where it has become the number's parts: a bare "248" would pass for an address number.
    return get("HNC") or _joined(get("HNP"), get("HNS")) or (get("MP", "") if "HNO" in row.values else "")


def _whole_street(row: Row, _: str = "") -> str:
    return _joined(*map(row.elements.get, row.tables.street_order))


def _whole_subaddress(row: Row, given: str = "") -> str:
    parts = []
    for name in filter(row.elements.__contains__, INSIDE):
        value, word = row.elements[name], row.tables.elements[name].type_word
        if name == "UNIT_VALUE":
            parts.append(_joined(row.elements.get("UNIT_PRETYPE"), value))
        elif name != "UNIT_PRETYPE":
            parts.append(_joined(None if " " in value else word, value))
    return ", ".join(parts) or given


def _whole_address(row: Row, _: str) -> str:
    get = row.elements.get
    number, marker = _whole_number(row), get("MP", "")
    street = _joined(number, _whole_street(row))
    return _joined(get("SITE"), marker if marker != number else "", street, _whole_subaddress(row), between=", ")


def _short_county(row: Row, _: str) -> str:
    """As the National Address Database lists them: no "County" and no accents. A parish or a city keeps its word."""
    name = row.elements.get("A2", "")
    name = (row.tables.gazetteer.county(row.elements.get("A1", ""), name) or name).removesuffix(" County")
    return name if name.isascii() else unicodedata.normalize("NFD", name).encode("ascii", "ignore").decode()


def _urbanization(row: Row, _: str) -> str:
    return row.values.pop("A4", "") if row.elements.get("A1") == "PR" else ""


def _other_place(row: Row, given: str) -> str:
    """The database allows a neighborhood only in a municipality, and never beside an unincorporated community."""
    if given in ("", row.values.get("A5")) and ("A4" in row.elements or "A3" not in row.elements):
        row.moved = row.values.pop("A5", "")
    return given or row.moved


@cache
def _grid() -> Any:
    import mgrs  # type: ignore[import-untyped]

    return mgrs.MGRS()


def _national_grid(row: Row, given: str) -> str:
    """To the metre. The U.S. National Grid on WGS 84 is the military grid."""
    if "longitude" not in row.values:
        return given
    return str(_grid().toMGRS(float(row.values["latitude"]), float(row.values["longitude"])))


def _address_class(row: Row, _: str) -> str:
    elements = row.elements
    if "RD" not in elements:
        return "Landmark Address"
    if elements["RD"] in (elements.get("A4"), elements.get("SITE")) and _whole_street(row) == elements["RD"]:
        return "Community Address"
    return f"{'Numbered' if is_numbered(elements) else 'Unnumbered'} Thoroughfare Address"


class Transform(NamedTuple):
    make: Callable[[Row, str], str]  # of the row, and of what the source has for the field
    holds: tuple[str, ...] = ()  # the roles that need no other field
    repeats: bool = True  # few values make a whole file


TRANSFORMS = {
    "nguid": Transform(lambda row, _: identifiers.nguid(row.values["id"], _domain(row)), ("id",), False),
    "guid": Transform(_guid, ("id",), False),
    "agency": Transform(_agency, ("authority",)),
    "source": Transform(lambda row, given: given or row.agency or row.values.get("authority", "")),
    "whole_number": Transform(_whole_number, _NUMBER),
    "whole_street": Transform(_whole_street, _STREET),
    "whole_subaddress": Transform(_whole_subaddress),
    "whole_address": Transform(_whole_address, (*_NUMBER, "MP", *_STREET, "SITE", *INSIDE), False),
    "short_county": Transform(_short_county, ("A2",)),
    "urbanization": Transform(_urbanization),
    "other_place": Transform(_other_place),
    "other_place_type": Transform(lambda row, given: NEIGHBORHOOD if row.moved else given),
    "national_grid": Transform(_national_grid, repeats=False),
    "point": Transform(lambda row, _: _joined(*map(row.values.get, ("longitude", "latitude"))), repeats=False),
    "address_class": Transform(_address_class),
}
OF_ROLE = {"street": "whole_street", "address": "whole_address"}


def make_room(row: Row, held: Container[str], is_listed: bool, sorter: named.NamedLocations) -> None:
    """Move each value that has no field to one that can hold it. `is_listed`: a field shows the whole subaddress."""
    values, tables = row.values, row.tables
    if "UNIT_VALUE" not in held and "UNIT" in held:
        values["UNIT"] = _joined(
            None if "unit_type" in held else values.pop("UNIT_PRETYPE", ""), values.pop("UNIT_VALUE", "")
        )
    if "UNIT_PRETYPE" in values and "UNIT_PRETYPE" not in held:
        if "unit_type" in held:
            values["unit_type"] = values.pop("UNIT_PRETYPE")
        else:
            values["UNIT_VALUE"] = _joined(*(values.pop(it, "") for it in _UNIT))
    if "DT" in values and "DT" not in held and "POM" in held:
        values["POM"] = _joined(values.get("POM"), values.pop("DT"))
    if "MP" in values and "MP" not in held and values.keys().isdisjoint(_NUMBER):
        parts = split_distance(values["MP"]) if is_distance(values["MP"], tables.distance_words) else None
        if parts and all(it in held for it in _NUMBER[:3]) and parts[1] == str(int(parts[1])):
            values.update(zip(_NUMBER, map(str.strip, parts), strict=False))
            del values["MP"]
    if "LMK" in held and "SITE" not in held:
        alone = "" if "RD" in values else values.get("BLD") or values.get("PN", "")
        values["LMK"] = values.pop("SITE", alone)
    if "LOC" in held:
        values |= _misread(row, sorter)
    if "place" in held and (town := next((it for it in ("PCN", "A3", "A4") if it in values and it not in held), None)):
        values["place"] = values.pop(town)
    moved = [name for name in LABELLED if values.get(name) and name not in held]
    if moved and "LOC" in held:
        labelled = [f"{tables.elements[name].name}{LABEL}{values[name]}" for name in moved]
        values["LOC"] = _joined(*labelled, values.get("LOC"), between="; ")
        row.notes += [Note("moved-for-layout", name, values.pop(name)) for name in moved]
    elif is_listed:
        for name in (it for it in INSIDE if it not in held):
            values.pop(name, None)


def _misread(row: Row, sorter: named.NamedLocations) -> Elements:
    """The site and the unit, where a reader would take the landmark name or the whole unit for something else."""
    values, elements = row.values, row.elements
    landmark, unit = values.get("LMK"), values.get("UNIT")
    if not (landmark or unit):
        return {}
    read, _ = sorter.standardize(
        tuple(map(values.get, named.NAMES)),
        (landmark,) if landmark else (),
        (),
        is_numbered(elements),
        (Subaddress(values.get("unit_type", ""), unit),) if unit else (),
    )
    wrong = [group for group in (("SITE",), _UNIT) if any(read.get(it) != elements.get(it) for it in group)]
    return {name: elements[name] for group in wrong for name in group if name in elements}
