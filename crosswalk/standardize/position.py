"""Longitude and latitude."""

import math

from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note

_DOMESTIC = ("US", "USA")


def set_position(
    address: CivicAddress, longitude: str | float | None, latitude: str | float | None, notes: list[Note]
) -> None:
    """Keep a position in degrees, or say why not."""
    if longitude is None and latitude is None:
        return
    try:
        x, y = float(longitude), float(latitude)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        x = y = math.nan
    if abs(x) <= 180 and abs(y) <= 90 and (x or y):
        address.longitude, address.latitude = x, y
        # From the Virgin Islands west to Palau, and from American Samoa north.
        if (-64 < x < 130 or y < -15) and address.elements.get("country", "US").upper() in _DOMESTIC:
            notes.append(Note("position-outside-us", "Longitude, Latitude", f"{x}, {y}"))
    else:
        reason = "0, 0 stands for none" if x == y == 0 else "it is not a longitude and a latitude in degrees"
        given = ", ".join("none" if it is None else str(it) for it in (longitude, latitude))
        notes.append(Note("coordinates-dropped", "Longitude, Latitude", given, reason))
