"""Shapefiles (ESRI Shapefile Technical Description, 1998), read in place, even in an archive."""

import math
import struct
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import pairwise
from pathlib import PureWindowsPath
from typing import IO

from crosswalk.formats.detect import Opened
from crosswalk.formats.source import Source, faults
from crosswalk.formats.table.dbase import Dbase, sidecar_text
from crosswalk.formats.table.layer import UNREAD, Block, Kind, Layer, Shape
from crosswalk.formats.table.shapes import NOWHERE
from crosswalk.model import limits
from crosswalk.model.errors import InputError

_HEADER = 100
_KINDS: dict[int, Kind] = {1: "point", 8: "point", 3: "line", 5: "area"}  # 10 more has z, and 20 more a measure
_MULTIPATCH = 31
_NO_DATA = -1e38  # any number below it


def open_dbase(opened: Opened, stack: ExitStack) -> Layer:
    file = stack.enter_context(stack.enter_context(opened.local()).open("rb"))
    table = Dbase(opened.source, file, opened.options.encoding)
    return Layer("dBASE table", table.names, _blocks(opened.source, table, None), encoding=table.encoding)


def open_shapefile(opened: Opened, stack: ExitStack, whole: bool) -> Layer:
    source = opened.source
    if missing := [suffix for suffix in (".dbf", ".shx") if suffix not in source.parts]:
        advice = "" if ".dbf" in missing else ". To read it without its points, name the .dbf file as the input"
        raise InputError(source.name, f"the shapefile needs its {' and '.join(missing)} beside it{advice}")
    source.consumed = 0  # progress is counted in the table
    with faults(source.name):
        shapes, index, values = (
            stack.enter_context(it.open()) for it in map(source.parts.__getitem__, (".shp", ".shx", ".dbf"))
        )
        table = Dbase(source, values, opened.options.encoding)
        header = shapes.read(_HEADER).ljust(_HEADER)
    words, number = int.from_bytes(header[24:28], "big"), int.from_bytes(header[32:36], "little")
    if not header.startswith(b"\0\0\x27\x0a") or source.parts[".shp"].size < max(_HEADER, 2 * words):
        raise _damaged(source)
    if (source.parts[".shx"].size - _HEADER) // 8 != table.count:
        raise InputError(source.name, "the shapefile is truncated or damaged: its files count different rows")
    kind = "area" if number == _MULTIPATCH else _KINDS.get(number % 10)
    reader = _Shapes(source, shapes, index, whole) if kind == "point" or (kind and whole) else None
    name = layer_name(source)
    crs, blocks = sidecar_text(source, ".prj"), _blocks(source, table, reader)
    return Layer("ESRI Shapefile", table.names, blocks, kind, crs, number // 10 == 1, table.encoding, [], name, [name])


def layer_name(source: Source) -> str:
    return PureWindowsPath(source.parts.get(".dbf", source).name).stem


def _damaged(source: Source) -> InputError:
    return InputError(source.name, "the shapefile is truncated or damaged")


def _blocks(source: Source, table: Dbase, shapes: "_Shapes | None") -> Iterator[Block]:
    with faults(source.name):
        for numbers, rows in table.blocks():
            if rows:
                yield Block(numbers, rows, shapes.read(numbers) if shapes else ())


class _Shapes:
    def __init__(self, source: Source, shapes: IO[bytes], index: IO[bytes], whole: bool) -> None:
        self._source, self._shapes, self._index, self._whole = source, shapes, index, whole

    def read(self, numbers: list[int]) -> list[Shape]:
        """By the index: a shape that was edited in place has moved to the end of the file."""
        self._index.seek(_HEADER + 8 * (numbers[0] - 1))
        try:
            places = list(struct.iter_unpack(">II", self._index.read(8 * (numbers[-1] - numbers[0] + 1))))
            places = [places[number - numbers[0]] for number in numbers]
            found: dict[tuple[int, int], Shape] = {}
            at = -1
            for place in sorted(places):  # going back is slow in an archive
                start, size = 2 * place[0], 8 + 2 * place[1]
                if size > limits.FEATURE_BYTES:
                    limit = f"{limits.FEATURE_BYTES >> 20} MiB"
                    raise InputError(self._source.name, f"a feature is damaged, or over the limit of {limit}")
                if start != at:
                    self._shapes.seek(start)
                found[place], at = self._shape(self._shapes.read(size)) if place[1] else None, start + size
                at = at if place[1] else -1
        except (struct.error, IndexError):
            raise _damaged(self._source) from None
        return [found[place] for place in places]

    def _shape(self, record: bytes) -> Shape:
        (code,) = struct.unpack_from("<i", record, 8)
        start = 12
        if code % 10 == 8:
            if (count := struct.unpack_from("<i", record, 44)[0]) != 1:
                return NOWHERE if count else None
            start = 48
        elif code % 10 != 1 or code == _MULTIPATCH:
            return None if not code else self._parts(record, code) if self._whole else UNREAD
        x, y = struct.unpack_from("<dd", record, start)
        z = struct.unpack_from("<d", record, 28 if code == 11 else 80)[0] if code // 10 == 1 else math.nan
        return (x, y, z if z > _NO_DATA else math.nan) if x > _NO_DATA else None

    @staticmethod
    def _parts(record: bytes, code: int) -> Shape:
        if code == _MULTIPATCH:
            return UNREAD
        parts, count = struct.unpack_from("<II", record, 44)
        starts = struct.unpack_from(f"<{parts}I", record, 52)
        points = list(struct.iter_unpack("<dd", record[52 + 4 * parts :][: 16 * count]))
        return {"paths" if code % 10 == 3 else "rings": [points[a:b] for a, b in pairwise((*starts, count))]}
