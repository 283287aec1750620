"""FGDC's entry in the registry."""

from crosswalk.formats.fgdc.mileposts import are_linked
from crosswalk.formats.fgdc.reader import COLLECTION, FgdcReader
from crosswalk.formats.fgdc.writer import FgdcWriter
from crosswalk.formats.format import Format
from crosswalk.formats.xml_split import Vocabulary
from crosswalk.mapping.fgdc import REFERENCE_SYSTEM
from crosswalk.mapping.tables import Tables


def _vocabulary(tables: Tables) -> Vocabulary:
    records = [name + suffix for name in (*tables.fgdc.classes, REFERENCE_SYSTEM) for suffix in ("", "_type")]
    return Vocabulary("FGDC", records, collection=COLLECTION, linked=are_linked)


FORMAT = Format(
    "fgdc",
    "FGDC XML",
    FgdcReader,
    (),
    vocabulary=_vocabulary,
    writer=FgdcWriter,
    targets=lambda tables: tables.fgdc.versions,
)
