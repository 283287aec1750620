"""A made-up town, with the faults that a first file usually has."""

import json
from collections.abc import Iterator
from importlib.util import find_spec
from typing import Any

CHOICES = {"state": "IA", "county": "Story County"}
_NORTHWARD = ("ASTER ST", "BLUESTEM AVE", "CLOVER ST", "DOGWOOD CR", "LARKSPUR LN", "MAIN ST", "SUMAC ST", "YARROW RD")
_BLOCKS, _LOTS = 9, 5
_WIDTH, _DEPTH = 160, 130  # metres, of a block
# By street, block and lot: what the row says in place of the truth.
_SLIPS: dict[tuple[int, int, int], dict[str, Any]] = {
    (1, 2, 1): {"ST_NAME": "BLUESTEAM"},
    (2, 6, 3): {"HOUSE_NO": "2-Jan"},
    (4, 3, 0): {"HOUSE_NO": "1412"},
    (5, 1, 2): {"ZIP": "5OO10"},
    (5, 7, 4): {"HOUSE_NO": "807"},
    (6, 4, 2): {"ST_NAME": ""},
}


def files() -> dict[str, tuple[str | None, bytes]]:
    """By name: the purpose of a layer, and the content."""
    edge = [(-90, -70), (1530, -70), (1530, 700), (1300, 990), (-90, 990), (-90, -70)]
    town = _feature({"NAME": "Larkspur"}, "Polygon", [[_degrees(*it) for it in edge]])
    layers = {"larkspur-points.geojson": (None, list(_points()))}
    others = {"larkspur-roads.geojson": ("roads", list(_roads())), "larkspur-town.geojson": ("A3", [town])}
    return {
        name: (purpose, json.dumps({"type": "FeatureCollection", "features": features}).encode())
        for name, (purpose, features) in (layers | (others if find_spec("shapely") else {})).items()
    }


def _blocks() -> Iterator[tuple[int, int]]:
    """The town has a ragged edge."""
    return ((at, block) for at in range(len(_NORTHWARD)) for block in range(at * 2 % 3, _BLOCKS - at // 6 * (at - 5)))


def _points() -> Iterator[dict[str, Any]]:
    for at, block in _blocks():
        name, kind = _NORTHWARD[at].split()
        for lot, side in ((lot, side) for lot in range(_LOTS) for side in (0, 1)):
            cells = {
                "ADDRESS_ID": f"L{at}{block}{lot}{side}",
                "HOUSE_NO": str(100 * (block + 1) + 4 * lot + 2 + side),
                "XTRA": "AB"[block % 2] if (at + block + lot) % 11 == 0 else "",
                "ST_NAME": name,
                "ST_TYPE": kind,
                "ZIP": "50010",
                "USE": "SHOP" if name == "MAIN" else "HOME",
            }
            cells |= {} if side else _SLIPS.get((at, block, lot), {})
            yield _feature(cells, "Point", _degrees((block + (lot + 1) / 6) * _WIDTH, at * _DEPTH + 22 - 44 * side))


def _roads() -> Iterator[dict[str, Any]]:
    for at, block in _blocks():
        low = 100 * (block + 1)
        cells = {"FULLNAME": _NORTHWARD[at], "L_FROM": low, "L_TO": low + 98, "R_FROM": low + 1, "R_TO": low + 99}
        yield _feature(cells, "LineString", [_degrees(it * _WIDTH, at * _DEPTH) for it in (block, block + 1)])
    for block, name in ((2, "2ND AVE"), (4, "4TH AVE"), (7, "7TH AVE")):
        cells = {"FULLNAME": name, "L_FROM": 1, "L_TO": 99, "R_FROM": 2, "R_TO": 98}
        yield _feature(cells, "LineString", [_degrees(block * _WIDTH, it) for it in (0, 7 * _DEPTH)])


def _degrees(east: float, north: float) -> list[float]:
    return [round(-93.56 + east / 82_480, 6), round(42.115 + north / 111_195, 6)]


def _feature(cells: dict[str, Any], kind: str, coordinates: list[Any]) -> dict[str, Any]:
    return {"type": "Feature", "properties": cells, "geometry": {"type": kind, "coordinates": coordinates}}
