"""Which files of a folder or an archive hold addresses. An export comes with notes, metadata and other layers."""

import json
import re
from contextlib import ExitStack, closing
from pathlib import PureWindowsPath
from typing import TYPE_CHECKING

from attrs import evolve

from crosswalk.formats.detect import Opened
from crosswalk.formats.listing import Listing, failing
from crosswalk.formats.source import Input, ReadOptions, Source
from crosswalk.formats.table.sheet import is_named, no_layer
from crosswalk.mapping.tables import Tables
from crosswalk.model.encoding import marked_encoding
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

if TYPE_CHECKING:  # the readers of tables are imported only for a folder, an archive or a shapefile
    from crosswalk.formats.table.opening import Headers

_START = 8192
# The roots of FGDC's, ISO's and Esri's metadata, and of what QGIS and GDAL leave beside a layer.
_METADATA = re.compile(
    r"(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>]*>)*+<(?:[\w.-]+:)?"
    r"(?:metadata|M[DI]_Metadata|FC_FeatureCatalogue|ESRI_ItemInformation|qgis|PAMDataset)[\s/>]",
    re.DOTALL,
)
_NOTES = re.compile(
    r"read_?me|licen[cs]e|disclaimer|metadata|datapackage|schema|terms|notes|changelog|dictionary|\.meta\b", re.I
)
_LIKE_AN_ADDRESS = re.compile(r"""["']?[A-Z]?\d+(?![.)] )\S* +\S|\b\d{5}\b|\b(?i:st|ave|rd|street|avenue|road)\W*$""")
_RECORD = re.compile(r'"(?:features|properties|attributes|street|number)"\s*:\s*(?!\{\s*"type")')
# A list of rows, a server's error in place of its reply, or a key that is about an address.
_DATA = re.compile(r'\[\s*[\[{]|"(?:error|[^"]*(?:street|st_?name|road|addr|locat|site|state)[^"]*)"\s*:', re.I)
_CARRIED = re.compile(r"civicAddress|locationByValue|addr[.:]\w+Address")


def sources(given: Input, stack: ExitStack, options: ReadOptions, tables: Tables) -> list[Source]:
    """Open archives stay in `stack`. What cannot be read becomes a source that fails when it is opened."""
    listing = Listing(given, stack)
    found, notes = listing.sources, listing.notes
    if listing.is_collection:
        from crosswalk.formats.table.opening import Headers

        headers = Headers(tables, options)
        found = [it for it in found if not _is_note(it, options, headers, notes)]
    shapefiles = [it for it in found if it.suffix == ".shp"]
    if options.layer and shapefiles:
        from crosswalk.formats.table.shapefile import layer_name

        named = [it for it in shapefiles if is_named(layer_name(it), options.layer)]
        if not named and len(shapefiles) == len(found):
            return [failing(no_layer(listing.name, options.layer, [layer_name(it) for it in shapefiles]))]
        left = [it for it in shapefiles if it not in named] if named else []
        notes += [Note("file-skipped", None, it.name, "--layer names another shapefile") for it in left]
        found = [it for it in found if it not in left]
    elif len(found) > 1:
        reasons = [(it, it.suffix in (".shp", ".dbf") and _other_layer(it, options, headers)) for it in found]
        if kept := [it for it, reason in reasons if not reason]:
            notes += [Note("table-skipped", None, it.name, reason) for it, reason in reasons if reason]
            found = kept
    if not found:
        unread = "".join(f". {it.value}: {it.detail}" for it in notes[:3])
        return [failing(InputError(listing.name, f"it holds no address file{unread}"))]
    if len(found) == 1 and found[0].container and (found[0].is_geodatabase or ".shp" in found[0].parts):
        found[0].name = (
            listing.name if listing.name.lower().endswith(".zip") else found[0].name
        )  # they are one to users
    found[0].notes += notes
    return found


def _is_note(source: Source, options: ReadOptions, headers: "Headers", notes: list[Note]) -> bool:
    named = bool(_NOTES.search(PureWindowsPath(source.name).name)) if source.suffix != ".xml" else False
    if source.suffix not in (".xml", ".txt", ".json") and not (named and source.suffix == ".csv"):
        return False
    if source.path and not source.size:  # it may be a pipe, which cannot be read twice
        text = "" if source.path.is_file() else "?,?\n?,?"
    else:
        try:
            with closing(evolve(source).chunks()) as chunks:
                data = next(chunks, b"")[:_START]
        except InputError:
            return False
        text = data.decode(marked_encoding(data) or options.encoding or "utf-8", "replace")
    if source.suffix == ".csv":
        skipped = not headers.locates(re.split(r'["\s]*[,;\t|]["\s]*', text.partition("\n")[0].strip('"\r')))
    elif source.suffix == ".txt":
        skipped = _is_prose(text, named, options, headers)
    elif source.suffix == ".xml":
        skipped = bool(_METADATA.match(text))
    else:
        skipped = not _RECORD.search(text) and not _CARRIED.search(text) and (named or _is_settings(text))
    if skipped:
        # A text of another name, with numbers in it, may be a list that we cannot make out.
        unsure = source.suffix == ".txt" and not named and any(map(_LIKE_AN_ADDRESS.search, text.splitlines()))
        unsure |= source.suffix == ".csv"
        reason = "it seems to hold notes or metadata"
        notes.append(Note("table-skipped" if unsure else "file-skipped", None, source.name, reason))
    return skipped


def _is_settings(text: str) -> bool:
    """One small JSON object that shows no sign of data."""
    try:
        value = json.loads(text.lstrip("\ufeff"))
    except (ValueError, RecursionError):
        return False
    return isinstance(value, dict) and not _DATA.search(text)


def _is_prose(text: str, named: bool, options: ReadOptions, headers: "Headers") -> bool:
    lines = [line.strip() for line in text.splitlines() if line.strip()][:50]
    if text.lstrip().startswith(("<", "{", "[")) and not named:
        return False
    for mark in ",;\t|":
        rows = [line.split(mark) for line in lines if mark in line and not line.endswith(".")]
        if len(rows) > 1 and 2 * len(rows) > len(lines):
            if not named or headers.locates([cell.strip('" ') for cell in rows[0]]):
                return False
    if lines and headers.locates([lines[0].strip('"')]) and not named:
        return False
    if options.format == "text":
        return named
    return named or 2 * sum(bool(_LIKE_AN_ADDRESS.search(line)) for line in lines) <= len(lines)


def _other_layer(source: Source, options: ReadOptions, headers: "Headers") -> str:
    """Why a shapefile or a dBASE table is not one of addresses."""
    from crosswalk.formats.table.opening import open_layer

    try:
        with ExitStack() as stack:
            layer = open_layer(Opened(evolve(source, notes=[]), options), headers, stack)
    except InputError:  # it is reported when the file is read
        return ""
    if options.geometry:
        return "" if layer.kind == options.geometry else f"it holds no {options.geometry}s"
    if layer.kind == "line":
        return "it holds lines, not address points"
    return "" if headers.locates(layer.fields) else "no column of it is known to hold a street or a site"
