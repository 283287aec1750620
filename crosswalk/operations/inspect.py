"""What a file is, and what its columns seem to hold."""

import json
import re
from contextlib import ExitStack
from itertools import islice

from attrs import evolve, frozen

from crosswalk.formats.detect import Opened
from crosswalk.formats.registry import split, title_of
from crosswalk.formats.source import ReadOptions, Source
from crosswalk.formats.table.columns import Column
from crosswalk.formats.table.sheet import GEOMETRY
from crosswalk.formats.table.split import open_sheet
from crosswalk.formats.xml_split import UNKNOWN
from crosswalk.mapping.tables import Tables
from crosswalk.report.base import visible

_SAMPLES = 3


@frozen
class Inspection:
    source: str
    format: str
    encoding: str | None = None
    layers: tuple[str, ...] = ()
    layer: str | None = None
    crs: str | None = None
    layout: str | None = None
    columns: tuple[Column, ...] = ()

    def column_file(self) -> str:
        """YAML to check, edit and give to `--columns`."""
        lines = [
            "# Each line gives an element or a role, and the column that holds it. Only these columns are read.",
            "version: 1",
            *([f"layer: {_scalar(self.layer)}"] if self.layer and len(self.layers) > 1 else []),
            "columns:",
        ]
        mapped: set[str | None] = {None}
        has_geometry = any(column.name in GEOMETRY for column in self.columns)
        left = []
        for column in self.columns:
            if column.name in GEOMETRY or not column.name:
                continue
            samples = visible(", ".join(column.samples))[:60] or "empty"
            if column.role in mapped or (has_geometry and column.role in ("longitude", "latitude", "x", "y")):
                left.append(f"  # ?: {_scalar(column.name)}  # {samples}")
            else:
                doubt = "" if column.sure else f"CHECK ({column.reason}): "
                lines.append(f"  {f'{column.role}: {_scalar(column.name)}':<32}  # {doubt}{samples}")
                mapped.add(column.role)
        return "\n".join(
            [*lines, *(["  # Not read. To read one, replace '# ?' with its element."] if left else []), *left, ""]
        )


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[A-Za-z_]\w*( \w+)*", text) else json.dumps(text, ensure_ascii=False)


def inspect(source: Source, options: ReadOptions, tables: Tables) -> Inspection:
    opened = Opened(source, options)
    if opened.kind in ("xml", "json"):
        titles = (title_of(it.family) for it in split(opened, tables) if it.family != UNKNOWN)
        return Inspection(source.name, next(titles, opened.kind.upper()), opened.encoding)
    with ExitStack() as stack:
        sheet, layout, columns = open_sheet(opened, tables, stack)
    shown = tuple(evolve(it, samples=list(islice(dict.fromkeys(it.samples), _SAMPLES))) for it in columns)
    return Inspection(
        source.name, sheet.format, sheet.encoding, tuple(sheet.layers), sheet.layer, sheet.crs, layout, shown
    )
