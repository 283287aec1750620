"""The formats. A new one is a folder, and a line here."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from crosswalk.formats import text
from crosswalk.formats.base import Batch, Reader, Toolkit, Writer
from crosswalk.formats.containers import cdata, json_host, message
from crosswalk.formats.containers.carried import Host
from crosswalk.formats.detect import Opened
from crosswalk.formats.fgdc import format as fgdc
from crosswalk.formats.format import Format
from crosswalk.formats.neris import format as neris
from crosswalk.formats.pidf import format as pidf
from crosswalk.formats.table import format as table
from crosswalk.formats.xml import Passing
from crosswalk.formats.xml_split import UNKNOWN, Splitter
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError

# A file goes to the first that detects it.
FORMATS = (
    pidf.FORMAT,
    fgdc.FORMAT,
    neris.FORMAT,
    table.FORMAT,
    text.FORMAT,
)
# These hold the XML formats, and are tried first.
CONTAINERS = (
    message.CONTAINER,
    cdata.CONTAINER,
    json_host.CONTAINER,
)
_BY_NAME = {it.name: it for it in FORMATS}


@lru_cache(maxsize=8)
def writers(tables: Tables) -> dict[str, type[Writer]]:
    """By each name that --to takes."""
    return {name: it.writer for it in FORMATS if it.writer for name in it.targets(tables)}


@lru_cache(maxsize=8)
def readable(tables: Tables) -> dict[str, Format]:
    """By each name that --from takes."""
    return {name: it for it in FORMATS for name in (*it.targets(tables), *it.aliases)}


def reader_of(name: str) -> Callable[[Toolkit], Reader]:
    return Passing if name == UNKNOWN else _BY_NAME[name].reader


def title_of(name: str) -> str:
    return _BY_NAME[name].title


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    asked = opened.options.format
    chosen = readable(tables)[asked] if asked else None
    vocabularies = {it.name: it.vocabulary(tables) for it in FORMATS if it.vocabulary}
    if chosen is None or chosen.vocabulary:
        host = Host(opened, tables, (name for it in vocabularies.values() for name in it.records))
        if container := next((it for it in CONTAINERS if it.detects(host)), None):
            return iter(Splitter(opened.name, container.as_xml(host), vocabularies, chosen.name if chosen else None))
    chosen = chosen or next((it for it in FORMATS if it.detects(opened)), None)
    if chosen and chosen.split and (chosen.binary or opened.decoder):
        return chosen.split(opened, tables)
    if opened.kind != "xml":
        raise InputError(opened.name, f"not recognized as {asked or 'an address file'}")
    return iter(Splitter(opened.name, opened.chunks, vocabularies, chosen.name if chosen else None))
