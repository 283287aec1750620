"""Longitude and latitude."""

import math
from collections.abc import Iterable

from crosswalk.mapping.whereabouts import Extent
from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note
from crosswalk.model.statement import Position

_DOMESTIC = ("US", "USA")
_ELEMENT = "Longitude, Latitude"
_NO_DATA = frozenset(sign * size for sign in (1, -1) for size in (0, 1, 999, 9999, 99999, 999999, 9999999, 2**31 - 1))


def is_no_position(x: float, y: float) -> bool:
    """In any coordinate system: its origin or an axis, a filler such as -9999, or the least or greatest float."""
    return x == y or x in _NO_DATA or y in _NO_DATA or not 1e-3 < abs(x) + abs(y) < 1e12


def set_position(address: CivicAddress, position: Position, extents: Iterable[Extent], notes: list[Note]) -> None:
    """Keep a position in degrees, or say why not. `extents` are the areas that should hold it, from large to small."""
    longitude, latitude = position
    if longitude is None and latitude is None:
        return
    try:
        x, y = float(longitude), float(latitude)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        x = y = math.nan
    in_degrees = abs(x) <= 180 and abs(y) <= 90
    domestic = address.elements.get("country", "US").upper() in _DOMESTIC
    # From the Virgin Islands west to Palau, and from American Samoa north.
    abroad = -64 < x < 130 or not -15 < y < 72
    if not in_degrees or not (x or y) or (domestic and (abroad or not y) and (is_no_position(x, y) or abs(y) == 90)):
        reason = "it stands for none" if in_degrees else "it is not a longitude and a latitude in degrees"
        given = ", ".join("none" if it is None else str(it) for it in position)
        notes.append(Note("coordinates-dropped", _ELEMENT, given, reason))
        return
    address.longitude, address.latitude = x, y
    if domestic and abroad:
        notes.append(Note("position-outside-us", _ELEMENT, f"{x}, {y}"))
    elif domestic:
        for name, box in extents:
            if not box.holds(x, y):
                notes.append(Note("position-far", _ELEMENT, f"{x}, {y}", name))
                return
