"""The tables' entry in the registry."""

from crosswalk.formats.format import Format
from crosswalk.formats.table.layout_reader import LayoutReader
from crosswalk.formats.table.split import split
from crosswalk.formats.table.writer import TableWriter

FORMAT = Format(
    "table",
    "table",
    LayoutReader,
    ("table", "csv"),
    split,
    lambda opened: opened.kind not in ("xml", "json"),
    binary=True,
    writer=TableWriter,
    targets=lambda tables: tables.table_layouts,
)
