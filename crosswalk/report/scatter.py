"""Where a run's addresses lie, thinned so that any number of them fits in a little memory."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import IO, NamedTuple

from crosswalk.model.finding import Finding, Severity
from crosswalk.report.base import Bounds, Example, Point, Report, Run

_CELLS = 20_000
_STRAYS = 0.01  # of the points at each edge. A few far off must not shrink the rest to a dot
_SMALLEST = 0.001  # degrees around a lone point
_GRAVITY: dict[Severity | None, int] = {None: 0, "info": 0, "warning": 1, "error": 2}


class Dot(NamedTuple):
    """The gravest point of a cell, and how many the cell holds."""

    gravity: int
    longitude: float
    latitude: float
    points: int


class Scatter:
    def __init__(self) -> None:
        self._step = 2.0**-16  # degrees, under 2 m
        self._cells: dict[tuple[float, float], Dot] = {}

    @property
    def dots(self) -> list[Dot]:
        return sorted(self._cells.values())

    def merge(self, dots: Iterable[Dot]) -> None:
        cells, step = self._cells, self._step
        for dot in dots:
            key = dot.longitude // step, dot.latitude // step
            cells[key] = Dot(*max(dot, old)[:3], dot.points + old.points) if (old := cells.get(key)) else dot
        if len(cells) > _CELLS:
            self._step, self._cells = 2 * step, {}
            self.merge(cells.values())

    def bounds(self) -> Bounds | None:
        """They hold all but the strays."""
        if not (dots := self.dots):
            return None
        west, east = _span([(it.longitude, it.points) for it in dots])
        south, north = _span([(it.latitude, it.points) for it in dots])
        return Bounds(west, south, east, north)


def _span(weighted: list[tuple[float, int]]) -> tuple[float, float]:
    values, weights = zip(*sorted(weighted), strict=True)
    strays = int(_STRAYS * sum(weights))
    low = next((it for it, seen in zip(values, accumulate(weights), strict=True) if seen > strays), values[0])
    backwards = zip(values[::-1], accumulate(weights[::-1]), strict=True)
    high = next((it for it, seen in backwards if seen > strays), values[-1])
    near = [it for it in values if low - (high - low) / 2 <= it <= high + (high - low) / 2]
    margin = max(_SMALLEST, (near[-1] - near[0]) / 25)
    return near[0] - margin, near[-1] + margin


class MapReport(Report):
    """A report that has a map."""

    maps = True

    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self.scatter, self._of_file = Scatter(), Scatter()

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        """A finding that comes at the end of the run colors a point that has been counted already."""
        gravest = ((max((_GRAVITY[own.severity] for own in it.findings), default=0), it.position) for it in examples)
        self._of_file.merge(Dot(gravity, *position, 0) for gravity, position in gravest if gravity and position)

    def add_points(self, points: Sequence[Point]) -> None:
        self._of_file.merge(Dot(_GRAVITY[it.severity], it.longitude, it.latitude, 1) for it in points)

    def end_file(self, keep: bool) -> None:
        self.scatter.merge(self._of_file.dots if keep else ())
        self._of_file = Scatter()
