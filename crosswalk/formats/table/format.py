"""The tables' entry in the registry."""

from crosswalk.formats.format import Format
from crosswalk.formats.table.reader import TableReader
from crosswalk.formats.table.split import split
from crosswalk.formats.table.writer import Ng911Writer

FORMAT = Format(
    "table",
    "table",
    TableReader,
    ("table", "csv"),
    split,
    lambda opened: opened.kind not in ("xml", "json"),
    binary=True,
    writer=Ng911Writer,
    targets=lambda _: ("ng911",),
)
