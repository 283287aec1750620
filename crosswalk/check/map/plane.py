"""The plane that all geometry is done on: Mercator's, which keeps angles, and has one known scale at each latitude.

So a layer may span a town or the nation, and a short distance is still right to within 0.7%.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy
import shapely

from crosswalk.model.statement import Position

Array: TypeAlias = Any  # of numpy
_RADIUS = 6_371_009  # metres
_POLE = 89.9


def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
    north = numpy.arcsinh(numpy.tan(numpy.radians(numpy.clip(latitude, -_POLE, _POLE))))
    return _RADIUS * numpy.radians(longitude), _RADIUS * north


def in_degrees(corners: Array) -> Array:
    """Rows of x and y as rows of longitude and latitude."""
    x, y = corners.T / _RADIUS
    return numpy.degrees(numpy.column_stack((x, numpy.arctan(numpy.sinh(y)))))


class Points(NamedTuple):
    """Of a batch's records. One with no position has NaN, and no shape."""

    x: Array
    y: Array
    metres: Array  # in one unit of the plane
    shapes: Array

    def forget(self, dropped: list[bool]) -> None:
        at = numpy.flatnonzero(dropped)
        self.x[at], self.shapes[at] = numpy.nan, None


def points_at(positions: Sequence[Position | None]) -> Points:
    try:
        degrees = numpy.array([it or (None, None) for it in positions], float).reshape(-1, 2)
    except (TypeError, ValueError, OverflowError):
        degrees = numpy.array([_numbers(it) for it in positions])
    known = (abs(degrees[:, 0]) <= 180) & (abs(degrees[:, 1]) <= 90)
    degrees[~known] = numpy.nan
    x, y = project(degrees[:, 0], degrees[:, 1])
    shapes = numpy.full(len(x), None, object)
    shapes[known] = shapely.points(x[known], y[known])
    return Points(x, y, 1 / numpy.cosh(y / _RADIUS), shapes)


def _numbers(position: Any) -> tuple[float, float]:
    try:
        return float(position[0]), float(position[1])
    except (TypeError, ValueError, OverflowError):
        return numpy.nan, numpy.nan


def length(metres: float) -> str:
    return f"{metres:.0f} m" if metres < 1000 else f"{metres / 1000:,.1f} km"
