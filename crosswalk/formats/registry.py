"""Every format's splitter, reader and writer. A new format adds one line to each table that it belongs in."""

from collections.abc import Callable, Iterator

from crosswalk.formats import text
from crosswalk.formats.base import Batch, Reader, Writer
from crosswalk.formats.detect import Opened
from crosswalk.formats.fgdc.mileposts import are_linked
from crosswalk.formats.fgdc.reader import COLLECTION, FgdcReader
from crosswalk.formats.fgdc.writer import FgdcWriter
from crosswalk.formats.neris import split as neris
from crosswalk.formats.neris.reader import NerisReader
from crosswalk.formats.neris.writer import NerisWriter
from crosswalk.formats.pidf.reader import UNITS, PidfReader
from crosswalk.formats.pidf.writer import PidfWriter
from crosswalk.formats.table import split as table
from crosswalk.formats.table.reader import TableReader
from crosswalk.formats.table.writer import Ng911Writer
from crosswalk.formats.xml import Passing
from crosswalk.formats.xml_split import Splitter, Vocabulary
from crosswalk.mapping.fgdc import REFERENCE_SYSTEM
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError

_CLDXF = ("cldxf", "cldxf-2014", "cldxf-2010")
_FGDC = ("fgdc", "fgdc-0.4.3", "fgdc-2.0")
_NERIS = ("neris", "neris-api")

WRITERS: dict[str, type[Writer]] = {
    **dict.fromkeys(_CLDXF, PidfWriter),
    **dict.fromkeys(_FGDC, FgdcWriter),
    "ng911": Ng911Writer,
    **dict.fromkeys(_NERIS, NerisWriter),
}
# The reader of each name that --from takes.
FAMILIES = {
    **dict.fromkeys(_CLDXF, "pidf"),
    **dict.fromkeys(_FGDC, "fgdc"),
    **dict.fromkeys(("table", "ng911", "csv"), "table"),
    **dict.fromkeys(_NERIS, "neris"),
    "text": "text",
}
READERS: dict[str, type[Reader]] = {
    "pidf": PidfReader,
    "fgdc": FgdcReader,
    "xml": Passing,
    "table": TableReader,
    "neris": NerisReader,
    "text": text.TextReader,
}


def _split_xml(opened: Opened, tables: Tables) -> Iterator[Batch]:
    classes = (*tables.fgdc.classes, REFERENCE_SYSTEM)
    records = {f"{name}{suffix}".encode(): "fgdc" for name in classes for suffix in ("", "_type")}
    records |= {name.encode(): "pidf" for name in UNITS}
    words = Vocabulary(records, {COLLECTION.encode(): "fgdc"}, b"presence", are_linked)
    return iter(Splitter(opened.name, opened.chunks, words, FAMILIES.get(opened.options.format or "")))


_SPLITTERS: dict[str, Callable[[Opened, Tables], Iterator[Batch]]] = {
    **dict.fromkeys(("pidf", "fgdc", "xml"), _split_xml),
    "table": table.split,
    "neris": neris.split,
    "text": text.split,
}


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    options = opened.options
    family = FAMILIES[options.format] if options.format else {"xml": "xml", "json": "neris"}.get(opened.kind, "table")
    if (family != "table" and opened.decoder is None) or (family in ("pidf", "fgdc") and opened.kind != "xml"):
        raise InputError(opened.name, f"not recognized as {options.format}")
    return _SPLITTERS[family](opened, tables)
