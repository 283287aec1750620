"""What a file is, and what its columns seem to hold."""

import re
from contextlib import ExitStack
from typing import TYPE_CHECKING

from attrs import frozen

from crosswalk.formats.detect import Opened
from crosswalk.formats.registry import split, title_of
from crosswalk.formats.source import ReadOptions, Source
from crosswalk.formats.table.sheet import GEOMETRY
from crosswalk.formats.xml_split import UNKNOWN
from crosswalk.mapping.tables import Tables
from crosswalk.report.base import visible

if TYPE_CHECKING:
    from crosswalk.formats.table.columns import Column

SAMPLES = 3


@frozen
class Inspection:
    source: str
    format: str
    encoding: str | None = None
    layers: tuple[str, ...] = ()
    layer: str | None = None
    crs: str | None = None
    layout: str | None = None
    columns: tuple["Column", ...] = ()
    reference: str | None = None  # "roads" or "boundary", if it is read as such a layer

    def column_file(self) -> str:
        """YAML to check, edit and give to `--columns`."""
        lines = [
            "# Each line gives an element or a role, and the column that holds it. Only these columns are read.",
            "version: 1",
            *([f"layer: {_scalar(self.layer)}"] if self.layer and len(self.layers) > 1 else []),
            "columns:",
        ]
        has_geometry = any(column.name in GEOMETRY and column.role for column in self.columns)
        names = [column.name.casefold() for column in self.columns]
        labels = [
            _scalar(it.name if it.name and names.count(it.name.casefold()) == 1 else f"column {at}")
            for at, it in enumerate(self.columns, 1)
        ]
        # A role's line has its sure columns, or else the first that may hold it.
        read: dict[str | None, list[int]] = {}
        for at, column in sorted(enumerate(self.columns), key=lambda it: (not it[1].sure, not it[1].samples)):
            if column.role not in read or (column.sure and column.samples):
                read.setdefault(column.role, []).append(at)
        left = []
        for at, column in enumerate(self.columns):
            if column.name in GEOMETRY or not (column.name or column.samples):
                continue
            samples = visible(", ".join(column.samples))[:60] or "empty"
            doubt = visible(f"CHECK ({column.reason}): ") if column.reason and not column.sure else ""
            is_position = column.role in ("longitude", "latitude", "x", "y")
            if not column.role or at not in read[column.role] or (has_geometry and is_position):
                left.append(f"  # ?: {labels[at]}  # {doubt}{samples}")
            elif at == read[column.role][0]:
                named = ", ".join(labels[it] for it in read[column.role])
                named = f"[{named}]" if len(read[column.role]) > 1 else named
                lines.append(f"  {f'{column.role}: {named}':<32}  # {doubt}{samples}")
        return "\n".join(
            [*lines, *(["  # Not read. To read one, replace '# ?' with its element."] if left else []), *left, ""]
        )


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[A-Za-z_]\w*( \w+)*", text) else _quoted(text)


def _quoted(text: str) -> str:
    """YAML refuses control characters that JSON lets stand, and reads an escaped surrogate pair as two characters."""
    escaped = (it if it.isprintable() and it not in '"\\' else f"\\U{ord(it):08x}" for it in text)
    return f'"{"".join(escaped)}"'


def inspect(source: Source, options: ReadOptions, tables: Tables) -> Inspection:
    from crosswalk.formats.table.columns import Column
    from crosswalk.formats.table.opening import open_sheet
    from crosswalk.formats.table.split import understand

    opened = Opened(source, options)
    if opened.kind in ("xml", "json", "message"):
        titles = (title_of(it.family) for it in split(opened, tables) if it.family != UNKNOWN)
        return Inspection(source.name, next(titles, opened.kind.upper()), opened.encoding)
    with ExitStack() as stack:
        sheet = open_sheet(opened, tables, stack)
        table, layout, _ = understand(sheet, opened.name, options, tables)
    shown = tuple(
        Column(it.name, list(it.profile.counts)[:SAMPLES], it.role, it.settled, it.reason) for it in table.slots
    )
    shapes = next((it.value for it in sheet.notes if it.code == "geometry-unused"), None)
    locates = any(it.sure and it.role in ("HNO", "address", "street") for it in shown)  # as parcels do
    reference = "roads" if shapes == "lines" else "boundary" if shapes == "areas" and not locates else None
    return Inspection(
        source.name, sheet.format, sheet.encoding, tuple(sheet.layers), sheet.layer, sheet.crs, layout, shown, reference
    )
