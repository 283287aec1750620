"""Where points lie beside centerlines."""

from collections.abc import Sequence
from functools import cached_property

import numpy
import shapely

from crosswalk.check.map.plane import Array, Points

_SQUARE = 0.5  # the sine of the least angle between a line and the way to a point beside it
_OTHER_BEND = 2  # times as far as the nearest part of its segment, a house may be from the part that it fronts


class Lines:
    def __init__(self, shapes: Sequence[bytes | None]) -> None:
        self.shapes = shapely.from_wkb(numpy.array(shapes, object))
        parts, owner = shapely.get_parts(self.shapes, return_index=True)
        corners, part = shapely.get_coordinates(parts, return_index=True)
        # The straight pieces of all the lines, end to end.
        steps = numpy.diff(corners, axis=0)
        real = (part[1:] == part[:-1]) & steps.any(axis=1)
        self._starts = corners[:-1][real]
        self._lengths = numpy.hypot(*steps[real].T)
        self._ways = steps[real] / self._lengths[:, None]
        self._before = numpy.cumsum(self._lengths) - self._lengths
        self._first = numpy.searchsorted(owner[part[:-1][real]], numpy.arange(len(shapes) + 1))
        self.drawn: list[bool] = (numpy.diff(self._first) > 0).tolist()

    def beside(self, segments: list[int], points: Points, at: list[int]) -> tuple[list[float], list[int]]:
        """For each pair, the metres between them, and 1 if the point is to the left, -1 to the right, or else 0."""
        if not segments:
            return [], []
        first, last = self._first[segments], self._first[1:][segments] - 1
        along = self._before[first] + shapely.line_locate_point(self.shapes[segments], points.shapes[at])
        piece = numpy.clip(numpy.searchsorted(self._before, along, "right") - 1, first, last)
        place = numpy.column_stack([points.x[at], points.y[at]])
        # At a joint, or at the gap between two parts, either piece may be the nearer.
        pieces = [piece, numpy.maximum(piece - 1, first), numpy.minimum(piece + 1, last)]
        offsets = [self._offset(it, place) for it in pieces]
        gaps = numpy.array([numpy.hypot(*it.T) for it in offsets])
        gap = gaps.min(axis=0)
        nearest = gaps <= gap + 1e-6
        way = (self._ways[numpy.array(pieces)] * nearest[:, :, None]).sum(axis=0)
        offset = numpy.array(offsets)[gaps.argmin(axis=0), numpy.arange(len(gap))]
        across = _cross(way, offset)
        hand = numpy.sign(across) * (abs(across) > _SQUARE * gap * numpy.hypot(*way.T))
        return (gap * points.metres[at]).tolist(), hand.astype(int).tolist()

    def _offset(self, piece: Array, place: Array) -> Array:
        """From the nearest point of each piece."""
        offset, way = place - self._starts[piece], self._ways[piece]
        return offset - way * numpy.clip((offset * way).sum(axis=1), 0, self._lengths[piece])[:, None]

    def may_front(self, segment: int, points: Points, at: int, hand: int) -> bool:
        """Whether a bend of the segment that is not much farther than its nearest has the point on that hand."""
        pieces = numpy.arange(self._first[segment], self._first[segment + 1])
        offsets = self._offset(pieces, numpy.array([points.x[at], points.y[at]]))
        gaps = numpy.hypot(*offsets.T)
        square = hand * _cross(self._ways[pieces], offsets) > 0.95 * gaps
        return bool((square & (gaps < _OTHER_BEND * gaps.min())).any())

    def nearest_of(self, segments: Sequence[int], points: Points, at: int) -> tuple[int, float] | None:
        """The nearest of these, and the metres to it."""
        drawn = [it for it in segments if self.drawn[it]]
        if not drawn or points.shapes[at] is None:
            return None
        gaps = shapely.distance(self.shapes[drawn], points.shapes[at])
        return drawn[gaps.argmin()], float(gaps.min() * points.metres[at])

    def nearest(self, points: Points, at: int) -> tuple[int, float] | None:
        found = self._tree.query_nearest(points.shapes[at]) if points.shapes[at] is not None else ()
        return self.nearest_of(sorted(map(int, found)), points, at)

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.shapes)

    def side_by_side(self, one: int, other: int, widest: float) -> bool:
        """As the halves of a divided road are. `widest` is in units of the plane."""
        if not (self.drawn[one] and self.drawn[other]):
            return False
        middle = shapely.line_interpolate_point(self.shapes[one], 0.5, normalized=True)
        along = shapely.line_locate_point(self.shapes[other], middle, normalized=True)
        return bool(0 < along < 1 and 1 < shapely.distance(self.shapes[other], middle) < widest)

    def opposed(self, one: int, other: int) -> bool:
        pieces = (slice(self._first[it], self._first[it + 1]) for it in (one, other))
        ahead, other_ahead = (self._lengths[it] @ self._ways[it] for it in pieces)
        return bool(ahead @ other_ahead < 0)


def _cross(way: Array, offset: Array) -> Array:
    return way[:, 0] * offset[:, 1] - way[:, 1] * offset[:, 0]
