"""Geometry as files hold it: points as numbers, and all else for Shapely."""

import math
import struct
from typing import Any

from crosswalk.formats.table.layer import UNREAD, Point, Shape

NOWHERE: Point = (math.inf, math.inf, math.nan)  # a point that cannot be read, or several
_HAS_Z = 0x80000000  # the older mark. ISO's adds 1000 or 3000 to the type


def from_wkb(data: bytes | None, whole: bool) -> Shape:
    """A multipoint that has only one point is that point."""
    if not data:
        return None
    order = "<" if data[0] else ">"
    try:
        code, count = struct.unpack_from(f"{order}II", data, 1)
        dimensions, kind = divmod(code & 0xFFFF, 1000)
        if kind == 1 and (code & _HAS_Z or dimensions % 2):
            return _unless_empty(*struct.unpack_from(f"{order}ddd", data, 5))
        if kind == 1:
            x, y = struct.unpack_from(f"{order}dd", data, 5)
            return _unless_empty(x, y, math.nan)
    except struct.error:
        return NOWHERE
    if kind == 4 and count < 2:
        return from_wkb(data[9:46], whole)
    return data if whole else NOWHERE if kind == 4 else UNREAD


def _unless_empty(x: float, y: float, z: float) -> Shape:
    return None if math.isnan(x) else (x, y, z)


def from_json(geometry: Any, whole: bool) -> Shape:
    """Of GeoJSON or ArcGIS JSON."""
    if not geometry:
        return None
    try:
        kind = geometry.get("type")
        if kind == "Point":
            points = [geometry["coordinates"]]
        elif "x" in geometry:
            points = [(geometry["x"], geometry.get("y"), geometry.get("z"))]
        elif kind == "MultiPoint" or "points" in geometry:
            points = geometry["coordinates" if kind else "points"]
        else:
            return geometry if whole else UNREAD
        if len(points) > 1:
            return {"type": "MultiPoint", "coordinates": points} if whole else NOWHERE
        if not points or not (point := points[0]) or point[0] is point[1] is None:
            return None
        z = point[2] if len(point) > 2 else None
        return _unless_empty(float(point[0]), float(point[1]), math.nan if z is None else float(z))
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
        return NOWHERE


def geometry(shape: Shape) -> Any:
    """For Shapely, or None if there is none or it cannot be read."""
    import shapely

    try:
        if isinstance(shape, tuple):
            return None if math.isinf(shape[0]) else shapely.Point(shape[:2] if math.isnan(shape[2]) else shape)
        if not isinstance(shape, dict):
            return shapely.from_wkb(shape) if shape else None
        if "paths" in shape:
            paths = [[point[:2] for point in path] for path in shape["paths"]]
            return shapely.LineString(paths[0]) if len(paths) == 1 else shapely.MultiLineString(paths)
        if "rings" in shape:
            return _area([shapely.Polygon([point[:2] for point in ring]) for ring in shape["rings"]])
        return shapely.geometry.shape(shape)
    except (shapely.errors.ShapelyError, AttributeError, LookupError, TypeError, ValueError, NotImplementedError):
        return None


def _area(rings: list[Any]) -> Any:
    """Esri's outer rings run clockwise. A ring that does not is a hole in the smallest one around it."""
    import shapely

    outer = sorted((ring for ring in rings if not ring.exterior.is_ccw), key=lambda ring: ring.area)
    parts: list[tuple[Any, list[Any]]] = [(ring, []) for ring in outer]
    for ring in (ring for ring in rings if ring.exterior.is_ccw):
        inside = ring.representative_point()
        around = (holes for shell, holes in parts if shell.area > ring.area and shell.contains(inside))
        if (holes := next(around, None)) is None:
            parts.append((ring, []))
        else:
            holes.append(ring.exterior)
    polygons = [shapely.Polygon(shell.exterior, holes) for shell, holes in parts]
    return polygons[0] if len(polygons) == 1 else shapely.MultiPolygon(polygons)
