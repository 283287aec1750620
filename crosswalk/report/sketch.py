"""The HTML report's map, as the paths of an SVG drawing."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from crosswalk.report.base import Bounds, Outline
from crosswalk.report.scatter import Scatter

WIDTH, HEIGHT = 900, 420
_DOT = 3  # pixels. One is drawn for all the points in such a square
_LINE_BYTES = 300_000  # more roads than this would be a gray blot


class Sketch(NamedTuple):
    lines: dict[str, str]  # by "roads" or "boundary"
    dots: dict[str, str]  # by severity, the gravest last
    links: list[tuple[int, int, int]]  # an example's number, and its place
    points: int
    strays: int
    sparse: bool


def sketch(
    scatter: Scatter, outlines: Callable[[Bounds], list[Outline]], examples: Sequence[tuple[float, float] | None]
) -> Sketch | None:
    if (bounds := scatter.bounds()) is None:
        return None
    x, y = (bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2
    narrowing = max(0.01, math.cos(math.radians(y)))
    scale = min(WIDTH / (bounds.east - bounds.west) / narrowing, HEIGHT / (bounds.north - bounds.south))
    across, up = WIDTH / 2 / scale / narrowing, HEIGHT / 2 / scale

    def place(position: Sequence[float]) -> tuple[int, int]:
        return round(WIDTH / 2 + (position[0] - x) * narrowing * scale), round(HEIGHT / 2 - (position[1] - y) * scale)

    def is_seen(position: Sequence[float]) -> bool:
        return abs(position[0] - x) <= across and abs(position[1] - y) <= up

    lines: dict[str, list[str]] = {"roads": [], "boundary": []}
    for outline in outlines(Bounds(x - across, y - up, x + across, y + up)):
        for line in outline.lines:
            corners = list(map(place, line))
            corners = [it for at, it in enumerate(corners) if not at or it != corners[at - 1]]
            lines[outline.kind] += ["M" + " ".join(f"{a},{b}" for a, b in corners)] if len(corners) > 1 else []
    paths = {kind: "".join(parts) for kind, parts in lines.items()}
    dots = scatter.dots
    seen = [(it.gravity, place(it[1:3])) for it in dots if is_seen(it[1:3])]
    squares = {(a // _DOT, b // _DOT): (gravity, a, b) for gravity, (a, b) in seen}
    drawn = {
        name: "".join(f"M{a},{b}h0" for own, a, b in squares.values() if own == gravity)
        for gravity, name in enumerate(("pass", "warning", "error"))
    }
    return Sketch(
        {kind: path for kind, path in paths.items() if 0 < len(path) < _LINE_BYTES},
        drawn,
        [(at, *place(it)) for at, it in enumerate(examples, 1) if it and is_seen(it)],
        sum(it.points for it in dots),
        sum(it.points for it in dots if not is_seen(it[1:3])),
        len(squares) < 1000,
    )
