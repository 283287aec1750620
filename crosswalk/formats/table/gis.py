"""A GIS layer as a table: its coded values by name, and its points as columns."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain

from crosswalk.formats.detect import Opened
from crosswalk.formats.table.crs import metres_in_z, stated_crs, to_degrees
from crosswalk.formats.table.domains import Decoding
from crosswalk.formats.table.layer import UNREAD, Block, Layer, Point, Shape
from crosswalk.formats.table.shapes import geometry
from crosswalk.formats.table.sheet import ELEVATION, GEOMETRY, Row, Sheet
from crosswalk.model.errors import InputError, UsageError
from crosswalk.model.finding import Note
from crosswalk.standardize.position import is_no_position

_NO_POINT: Point = (math.nan, math.nan, math.nan)


def layer_sheet(opened: Opened, layer: Layer, geometries: bool) -> Sheet:
    notes = opened.source.notes
    crs = None
    if layer.kind == "point" or (layer.kind and geometries):
        try:
            crs = opened.options.crs or stated_crs(layer.crs or "")
        except UsageError as error:
            raise InputError(opened.name, str(error)) from None
    sheet = Sheet(layer.format, list(layer.fields), iter(()), layer.encoding, layer.names, layer.name, crs)
    blocks = _decoded(layer, Decoding(layer.fields, layer.domains, notes))
    if geometries:
        sheet.features = chain.from_iterable(
            zip(it.numbers, it.rows, map(geometry, it.shapes or [None] * len(it.rows)), strict=True) for it in blocks
        )
    elif crs:
        metres = metres_in_z(crs) if layer.has_z else None
        sheet.header += [*GEOMETRY, *([ELEVATION if metres else "(point z)"] if layer.has_z else [])]
        sheet.rows = chain.from_iterable(_located(blocks, crs, (metres or 1) * layer.has_z, notes))
    else:
        sheet.rows = chain.from_iterable(zip(it.numbers, it.rows, strict=True) for it in blocks)
        if layer.kind == "point":
            reason = "the layer has no known coordinate system"
            sheet.notes.append(Note("coordinates-dropped", "geometry", "of every point", reason))
        elif layer.kind:
            sheet.notes.append(Note("geometry-unused", "geometry", f"{layer.kind}s"))
    return sheet


def _decoded(layer: Layer, decoding: Decoding) -> Iterator[Block]:
    for block in layer.blocks:
        decoding.apply(block.numbers, block.rows)
        yield block


def _located(blocks: Iterator[Block], crs: str, z_scale: float, notes: list[Note]) -> Iterator[Iterator[Row]]:
    mixed = False
    for numbers, rows, shapes in blocks:
        if not mixed and (mixed := UNREAD in shapes):
            notes.append(Note("geometry-unused", "geometry", "lines or areas", line=numbers[shapes.index(UNREAD)]))
        points = [shape if isinstance(shape, tuple) else _NO_POINT for shape in shapes]
        degrees = to_degrees(crs).transform([it[0] for it in points], [it[1] for it in points])
        columns = [_degrees(axis, shapes) for axis in degrees]
        for at, (x, y, _) in enumerate(points):
            if is_no_position(x, y) and math.isfinite(x + y):
                columns[0][at], columns[1][at] = f"(x {x:g})", f"(y {y:g})"
        if z_scale:  # GIS programs store 0 for a height that nobody measured
            columns.append([repr(round(z * z_scale, 3)) if z and math.isfinite(z) else "" for _, _, z in points])
        for row, cells in zip(rows, zip(*columns, strict=True), strict=True):
            row += cells
        yield zip(numbers, rows, strict=True)


def _degrees(values: list[float], shapes: Sequence[Shape]) -> list[str]:
    """Nine decimals are a tenth of a millimetre."""
    return [
        "" if not shape else repr(round(value, 9)) if math.isfinite(value) else "(not a point on the earth)"
        for value, shape in zip(values, shapes, strict=True)
    ]
