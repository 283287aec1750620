"""GeoPackage (OGC 12-128), read with SQLite alone: it has none of the extensions that reach other files."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from crosswalk.formats.base import BATCH_BYTES, BATCH_ROWS
from crosswalk.formats.detect import Opened
from crosswalk.formats.table.domains import Domain
from crosswalk.formats.table.layer import Block, Kind, Layer, Shape, kind_of, mend_column, sql_name
from crosswalk.formats.table.shapes import NOWHERE, from_wkb
from crosswalk.formats.table.sheet import Candidate, Locates, cell_text, choose_layer, single_text
from crosswalk.model import limits
from crosswalk.model.errors import InputError

_WKB_STARTS = (8, 40, 56, 56, 72, 8, 8, 8)  # by the kind of envelope in the header (clause 2.1.3)
_AS_TEXT = ("TEXT", "INT", "CHAR", "DATE")
_ALLOWED = (sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_FUNCTION, sqlite3.SQLITE_PRAGMA)
_STEPS = 100_000  # of SQLite's machine, between two checks
_FREE_CHECKS = 100
_BYTES_A_CHECK = 2000  # a plain table takes at most 5 steps a byte, and this allows 50


def open_geopackage(opened: Opened, path: Path, stack: ExitStack, locates: Locates, whole: bool) -> Layer:
    with _faults(opened.name):
        database = _connect(path, stack)
        if encoding := opened.options.encoding:
            database.text_factory = lambda data: _decoded(data, encoding)
        names = {name.lower() for (name,) in database.execute("SELECT name FROM sqlite_master")}
        if "gpkg_contents" not in names:
            raise InputError(opened.name, "the SQLite file is not a GeoPackage")
        listed = database.execute("SELECT table_name FROM gpkg_contents WHERE data_type NOT LIKE '%tiles'").fetchall()
        tables = {name: _Table(database, name, names) for (name,) in listed if str(name).lower() in names}
        name = choose_layer(opened, [it.candidate(locates) for it in tables.values()])
        table = tables[name]
        if table.fault:
            raise table.fault
        domains = table.domains() if {"gpkg_data_columns", "gpkg_data_column_constraints"} <= names else []
    blocks = table.blocks(opened, whole)
    return Layer(
        "GPKG", list(table.types), blocks, table.kind, table.crs, table.has_z, "UTF-8", domains, name, [*tables]
    )


def _decoded(data: bytes, encoding: str) -> str:
    """The standard demands UTF-8, so --encoding, which may be meant for other inputs, is only for what is not."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode(encoding)


@contextmanager
def _faults(source: str) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, OSError, UnicodeError) as error:
        reason = " ".join(str(error).split())[:200]
        if reason == "interrupted" or "not authorized" in reason:
            reason = "a view in it is recursive, or takes work out of all proportion to the file"
        elif "too big" in reason:
            reason = f"a feature is over the limit of {limits.FEATURE_BYTES >> 20} MiB"
        elif "malformed" in reason:
            reason = "it is truncated or damaged"
        elif "decode" in reason:
            reason = "its text is not UTF-8. Give --encoding"
        raise InputError(source, f"the GeoPackage cannot be read: {reason}") from None


def _connect(path: Path, stack: ExitStack) -> sqlite3.Connection:
    path = path.resolve()
    # Edits of a program that has the file open are in its journal. With none, leave no lock files beside it.
    journals = [it for it in (Path(f"{path}-wal"), Path(f"{path}-journal")) if it.exists()]
    with path.open("rb") as file:
        idle = not journals and file.read(19)[18:] == b"\2"
    uri = f"file://{path.as_uri().removeprefix('file:') if path.drive.startswith(chr(92)) else path.as_uri()[7:]}"
    database = sqlite3.connect(f"{uri}?mode=ro&immutable={idle:d}", uri=True, check_same_thread=False)
    stack.enter_context(closing(database))
    database.execute("PRAGMA trusted_schema = OFF")
    database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, limits.FEATURE_BYTES)
    database.set_authorizer(lambda action, *_: sqlite3.SQLITE_OK if action in _ALLOWED else sqlite3.SQLITE_DENY)
    checks, size = count(), sum(it.stat().st_size for it in (path, *journals))
    # A method of C, so that Ctrl-C is not raised inside SQLite, which would swallow it.
    over = map((_FREE_CHECKS + size // _BYTES_A_CHECK).__lt__, checks).__next__
    database.set_progress_handler(over, _STEPS)
    return database


def _shape(blob: Any, whole: bool) -> Shape:
    if blob is None:
        return None
    if not isinstance(blob, bytes) or len(blob) < 8 or not blob.startswith(b"GP"):
        return NOWHERE
    return from_wkb(blob[_WKB_STARTS[blob[3] >> 1 & 7] :], whole)


class _Table:
    def __init__(self, database: sqlite3.Connection, name: str, names: set[str]) -> None:
        self.name, self._database = name, database
        self.types: dict[str, str] = {}
        self.kind: Kind | None = None
        self.crs: str | None = None
        self.has_z = self._filled = False
        self.fault: sqlite3.Error | None = None  # it matters only if this layer is chosen
        self._geometry = ""
        try:
            if "gpkg_geometry_columns" in names:
                self._describe_geometry()
            for _, column, kind, _, _, key in database.execute(f"PRAGMA table_info({sql_name(name)})").fetchall():
                if column.lower() != self._geometry.lower() and not (key and kind.upper() == "INTEGER"):
                    self.types[column] = kind.upper()
            self._filled = bool(database.execute(f"SELECT 1 FROM {sql_name(name)} LIMIT 1").fetchall())
        except sqlite3.Error as error:
            self.fault = error

    def candidate(self, locates: Locates) -> Candidate:
        return Candidate(self.name, self.kind, self._filled, locates(list(self.types)))

    def _describe_geometry(self) -> None:
        query = """SELECT column_name, geometry_type_name, z, upper(organization), organization_coordsys_id, definition
            FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE
            lower(table_name) = lower(?)"""
        for column, kind, z, authority, code, definition in self._database.execute(query, [self.name]).fetchall():
            self._geometry, self.kind, self.has_z = str(column), kind_of(str(kind)), bool(z)
            self.crs = f"{authority}:{code}" if authority in ("EPSG", "ESRI") else str(definition)
            if str(kind).upper().startswith("GEOM"):  # of any kind
                column = sql_name(self._geometry)
                sample = self._database.execute(f"SELECT {column} FROM {sql_name(self.name)} WHERE {column} NOTNULL")
                shapes = [_shape(blob, False) for (blob,) in sample.fetchmany(20)]
                self.kind = "point" if any(shapes) else "area" if shapes else None

    def domains(self) -> list[Domain]:
        query = """SELECT column_name, value, limits.description FROM gpkg_data_columns
            JOIN gpkg_data_column_constraints AS limits USING (constraint_name)
            WHERE table_name = ? AND constraint_type = 'enum'"""
        names: dict[str, dict[str, str]] = {}
        for column, code, name in self._database.execute(query, [self.name]):
            names.setdefault(str(column), {})[cell_text(code)] = cell_text(name or code)
        return [Domain(*it) for it in names.items()]

    def blocks(self, opened: Opened, whole: bool) -> Iterator[Block]:
        columns, mends = [], []
        for at, (name, kind) in enumerate(self.types.items()):
            if any(word in kind for word in _AS_TEXT):
                columns.append(f"ifnull(CAST({sql_name(name)} AS TEXT), '')")
            else:
                columns.append(sql_name(name))
                mends.append((at, single_text if kind == "FLOAT" else cell_text))
        columns.append(sql_name(self._geometry) if self.kind == "point" or (self.kind and whole) else "NULL")
        first, size = 1, 1
        with _faults(opened.name):
            cursor = self._database.execute(f"SELECT {', '.join(columns)} FROM {sql_name(self.name)}")
            while rows := list(map(list, cursor.fetchmany(size))):
                shapes = [_shape(row.pop(), whole) for row in rows]
                for at, mend in mends:
                    mend_column(rows, at, mend)
                size = max(1, min(BATCH_ROWS, 4 * BATCH_BYTES // (1 + sum(map(len, rows[-1])))))
                yield Block(range(first, first + len(rows)), rows, shapes)
                first += len(rows)
