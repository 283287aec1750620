"""Open a table of any format."""

from collections.abc import Sequence
from contextlib import ExitStack

from crosswalk.formats.detect import Opened
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.delimited import open_delimited
from crosswalk.formats.table.excel import open_workbook
from crosswalk.formats.table.geodatabase import open_geodatabase
from crosswalk.formats.table.geojson import open_geojson
from crosswalk.formats.table.gis import layer_sheet
from crosswalk.formats.table.layer import Layer
from crosswalk.formats.table.names import AMBIGUOUS, column_names, key
from crosswalk.formats.table.shapefile import open_dbase, open_shapefile
from crosswalk.formats.table.sheet import Sheet
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError

_LOCATING = ("RD", "street", "address", "SITE", "LMK")
_NAME_LENGTH = 500  # a longer cell is a value, and slow to look up


class Headers:
    """What can be told from the names of columns alone."""

    def __init__(self, tables: Tables, options: ReadOptions) -> None:
        self._tables = tables
        self._given = {key(column): role for role, column in options.columns}

    def is_known(self, name: str) -> bool:
        return len(name) <= _NAME_LENGTH and (column_names(self._tables).is_known(name) or key(name) in self._given)

    def locates(self, header: Sequence[str]) -> bool:
        names = column_names(self._tables)
        roles = {*names.layout(header)[1].values(), *(self._given.get(key(name)) for name in header)}
        hints = (hint for hint in names.hints(header) if not hint.about)
        return not roles.isdisjoint(_LOCATING) or any(it.of(role) >= AMBIGUOUS for it in hints for role in _LOCATING)


def open_sheet(opened: Opened, tables: Tables, stack: ExitStack) -> Sheet:
    headers = Headers(tables, opened.options)
    if opened.kind == "delimited":
        return open_delimited(opened, headers.is_known)
    if opened.kind in ("workbook", "xls"):
        return open_workbook(opened, stack, headers.is_known, headers.locates)
    return layer_sheet(opened, open_layer(opened, headers, stack), bool(opened.options.geometry))


def open_layer(opened: Opened, headers: Headers, stack: ExitStack) -> Layer:
    whole = bool(opened.options.geometry)  # lines and areas are wanted too
    match opened.kind:
        case "geojson":
            return open_geojson(opened, whole)
        case "gpkg":
            from crosswalk.formats.table.geopackage import open_geopackage  # SQLite slows every start

            return open_geopackage(opened, stack.enter_context(opened.local()), stack, headers.locates, whole)
        case "gdb":
            return open_geodatabase(opened, stack, headers.locates, whole)
        case "shp":
            return open_shapefile(opened, stack, whole)
        case "dbf":
            return open_dbase(opened, stack)
    raise InputError(opened.name, f"the file is {opened.kind.upper()}, not a table")
