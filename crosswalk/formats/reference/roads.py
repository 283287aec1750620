"""A layer of centerlines as named segments, each with the range and the place of its sides."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import repeat
from typing import Any

from crosswalk.check.map.layers import BOTH, RoadLayer, RoadPlace, Side
from crosswalk.formats.reference.layer import Features
from crosswalk.formats.reference.road_columns import RANGE_END
from crosswalk.mapping.reference import ROAD_PLACES, SIDES, STREET_PARTS
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note
from crosswalk.text.clean import printable

_NO_NUMBERS = (0, -1, "")


def road_layer(features: Features, roles: dict[str, int], tables: Tables) -> RoadLayer:
    import shapely

    count, header = len(features.numbers), features.sheet.header

    def cells(*wanted: str) -> list[str]:
        return next((features.columns[roles[it]] for it in wanted if it in roles), None) or [""] * count

    shapes, directed = _lines(features)
    if not roles.keys() & {"RD", "street"}:
        advice = "Give it as FILE#COLUMN, or see `crosswalk inspect`"
        raise InputError(features.name, f"no column is known to hold the name of a road. {advice}")
    read = ", ".join(f"{header[at]} as {role}" for role, at in roles.items())
    features.notes.append(Note("reference-columns", None, features.name, read))
    streets = list(zip(*map(cells, (*STREET_PARTS, "street")), strict=True))
    spelled = {it: _names(it) for it in streets}
    flags = cells("is_road")
    named = [at for at, it in enumerate(streets) if spelled[it] and fold(flags[at]) not in tables.reference.not_a_road]
    if not named:
        raise InputError(features.name, "none of its roads has a name")
    features.skip([at for at in named if shapes[at] is None], "there is no line, so no point is held against it")
    hands, unread = [], set[int]()
    for side, hand in zip(SIDES, (1, -1), strict=True):
        own = {role: cells(f"{role}_{side}", role) for role in ("from", "to", "parity", "prefix", *ROAD_PLACES)}
        signs = [hand * it for it in directed] if f"from_{side}" in roles else [0] * count
        hands.append(list(_sides(own, named, signs, f"from_{side}" in roles, unread, tables)))
    features.skip(sorted(unread), "a range is no pair of numbers, and counts as none")
    sides = [tuple(dict.fromkeys(pair)) for pair in zip(*hands, strict=True)]
    if not (has_ranges := any(it.low <= it.high for pair in sides for it in pair)):
        detail = "no address ranges were found, so only the names of streets are checked"
        features.notes.append(Note("reference-incomplete", None, features.name, detail))
    ids, ways = cells("id"), cells("one_way")
    return RoadLayer(
        features.name,
        has_ranges,
        list(_splits(list(dict.fromkeys(streets[at] for at in named)))),
        [spelled[streets[at]] for at in named],
        [f"segment {ids[at]}" if ids[at] else f"the roads' row {features.numbers[at]}" for at in named],
        [bool(ways[at]) and fold(ways[at]) not in tables.reference.two_way for at in named],
        shapely.to_wkb(shapes[named]).tolist(),
        sides,
    )


def _names(street: Sequence[str]) -> tuple[str, ...]:
    """The parts together, and the whole name if that differs."""
    *parts, whole = street
    joined = " ".join(filter(None, parts)) if parts[STREET_PARTS.index("RD")] else ""
    names = {name.casefold(): name for it in (joined, whole) if (name := printable(it).strip())}
    return tuple(names.values())


def _splits(streets: list[tuple[str, ...]]) -> Iterator[Elements]:
    for street in streets:
        parts = {name: it for name, it in zip(STREET_PARTS, street, strict=False) if it}
        if "RD" in parts:
            yield parts


def _lines(features: Features) -> tuple[Any, list[bool]]:
    """The shapes, and whether each runs one way, so that it has a left and a right."""
    import numpy
    import shapely

    shapes = features.shapes
    if (shapely.get_dimensions(shapes) != 1).all() and not shapely.is_missing(shapes).all():
        raise InputError(features.name, "the layer has no lines")
    shapes[shapely.get_dimensions(shapes) != 1] = None
    directed = numpy.ones(len(shapes), bool)
    several = numpy.flatnonzero(shapely.get_num_geometries(shapes) > 1)
    either_way = shapely.get_num_geometries(shapely.line_merge(shapes[several]))
    shapes[several] = shapely.line_merge(shapes[several], directed=True)
    directed[several] = shapely.get_num_geometries(shapes[several]) == either_way
    return shapes, directed.tolist()


def _sides(
    own: dict[str, list[str]], named: list[int], hands: list[int], sided: bool, unread: set[int], tables: Tables
) -> Iterator[Side]:
    parities, place_of = tables.reference.parities, cache(_place)
    places = list(zip(*map(own.get, ROAD_PLACES, repeat([])), strict=True))
    starts, ends, marks, prefixes = own["from"], own["to"], own["parity"], own["prefix"]
    for segment, at in enumerate(named):
        if (span := _range(starts[at], ends[at])) is None:
            unread.add(at)
        low, high, prefix = span or _NO_NUMBERS
        parity = parities.get(fold(marks[at]), low % 2 if sided and low % 2 == high % 2 else BOTH)
        yield Side(segment, hands[at], low, high, parity, fold(prefixes[at] or prefix), place_of(places[at]))


def _range(start: str, end: str) -> tuple[int, int, str] | None:
    """Its ends in order, and their prefix. Zeros, blanks and negative numbers stand for no range."""
    if start.isdecimal() and end.isdecimal() and len(start + end) < 30:
        numbers, prefix = [int(start), int(end)], ""
    else:
        found = [RANGE_END.fullmatch(it) for it in (start, end) if it and not it.startswith("-")]
        if None in found:
            return None
        numbers = [int(it[3]) for it in found if it]
        prefixes = {it[1] or it[2] or "" for it in found if it}
        if len(prefixes) > 1:
            return None
        prefix = next(iter(prefixes), "")
    return (min(numbers), max(numbers), prefix) if any(numbers) else _NO_NUMBERS


def _place(values: tuple[str, ...]) -> RoadPlace:
    place = {role: it for role, it in zip(ROAD_PLACES, values, strict=True) if it.strip("0")}
    if "PC" in place:
        place["PC"] = place["PC"][:5].zfill(5)
    return tuple(place.items())
