"""The tables' entry in the registry. Their many readers are imported only for a table."""

from collections.abc import Iterator

from crosswalk.formats.base import Batch, Reader, Toolkit
from crosswalk.formats.detect import Opened
from crosswalk.formats.format import Format
from crosswalk.formats.table.writer import TableWriter
from crosswalk.mapping.tables import Tables


def _reader(kit: Toolkit) -> Reader:
    from crosswalk.formats.table.layout_reader import LayoutReader

    return LayoutReader(kit)


def _split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    from crosswalk.formats.table.split import split

    return split(opened, tables)


FORMAT = Format(
    "table",
    "table",
    _reader,
    ("table", "csv"),
    _split,
    lambda opened: opened.kind not in ("xml", "json"),
    binary=True,
    writer=TableWriter,
    targets=lambda tables: tables.table_layouts,
)
