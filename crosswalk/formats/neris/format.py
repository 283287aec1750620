"""NERIS's entry in the registry."""

from crosswalk.formats.format import Format
from crosswalk.formats.neris.reader import NerisReader
from crosswalk.formats.neris.split import split
from crosswalk.formats.neris.writer import NerisWriter

FORMAT = Format(
    "neris",
    "NERIS JSON",
    NerisReader,
    (),
    split,
    lambda opened: opened.kind == "json",
    writer=NerisWriter,
    targets=lambda _: ("neris", "neris-api"),
)
