"""PIDF-LO's entry in the registry."""

from crosswalk.formats.format import Format
from crosswalk.formats.pidf.reader import UNITS, PidfReader
from crosswalk.formats.pidf.writer import PidfWriter
from crosswalk.formats.xml_split import Vocabulary

FORMAT = Format(
    "pidf",
    "PIDF-LO",
    PidfReader,
    (),
    vocabulary=lambda _: Vocabulary("PIDF-LO", UNITS, divisible="presence"),
    writer=PidfWriter,
    targets=lambda tables: tables.editions,
)
