"""The boundaries and roads of a run, as lines for a report's map."""

from collections import defaultdict
from collections.abc import Iterable

from crosswalk.check.map.layers import BoundaryLayer
from crosswalk.operations.map_settings import Loaded
from crosswalk.report.base import Bounds, Outline

_DETAIL = 1.0  # metres, about


def outlines(layers: Iterable[Loaded], bounds: Bounds) -> list[Outline]:
    found: defaultdict[tuple[str, str], list[list[list[float]]]] = defaultdict(list)
    for parcel in dict.fromkeys(it.parcel for it in layers):
        import shapely

        from crosswalk.check.map.plane import in_degrees, project

        layer = parcel.open()
        shapes = shapely.from_wkb(layer.shapes)
        if isinstance(layer, BoundaryLayer):
            kind, names, shapes = "boundary", layer.names, shapely.boundary(shapes)
        else:
            kind, names = "roads", [next(iter(it), "") for it in layer.names]
        box = *project(bounds.west, bounds.south), *project(bounds.east, bounds.north)
        shapes = shapely.simplify(shapely.clip_by_rect(shapes, *box), _DETAIL)
        for line, owner in zip(*shapely.get_parts(shapes, return_index=True), strict=True):
            found[kind, names[owner]].append(in_degrees(shapely.get_coordinates(line)).round(6).tolist())
    return [Outline(kind, name, lines) for (kind, name), lines in found.items()]
