"""Replace the rows of one layer of a GeoPackage. GDAL makes a new layer, but cannot give a field its width through
pyogrio or empty a layer, so SQLite adds the fields and the rows."""

import re
import shutil
import sqlite3
import struct
import tempfile
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from datetime import UTC, datetime
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from crosswalk.formats.table.layer import sql_name
from crosswalk.mapping.receivers import GisField
from crosswalk.model.errors import OutputError, UsageError

_SQL_TYPES = {"integer": "MEDIUMINT", "real": "DOUBLE", "date": "DATE", "datetime": "DATETIME"}
_TYPES = {"INT": "integer", "REAL": "real", "DOUB": "real", "FLOA": "real", "DATETIME": "datetime", "DATE": "date"}
_WGS_84 = "EPSG:4326"
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)


class Column(NamedTuple):
    name: str
    type: str
    width: int
    not_null: bool
    enforces_width: bool
    has_default: bool


class Layer(NamedTuple):
    name: str
    columns: tuple[Column, ...]  # without its key and its geometry
    geometry: str
    shape: str
    srs_id: int
    crs: str
    z: int  # 0 forbidden, 1 mandatory, 2 optional
    m: int
    is_empty: bool


def has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def find_layer(path: Path, name: str) -> Layer | None:
    """Refuse a file that a layer cannot be put into without harm."""
    if not has_content(path):
        return None
    real = path.resolve()
    for log in (real.with_name(real.name + end) for end in ("-wal", "-journal")):
        if log.exists() and (log.name.endswith("-wal") or log.stat().st_size):
            raise UsageError(f"{path} is open in another program, or was not closed ({log.name}). Close it there first")
    try:
        with closing(sqlite3.connect(f"{real.as_uri()}?immutable=1", uri=True)) as database:
            return _layer(database, name, path)
    except sqlite3.Error as error:
        raise UsageError(f"{path} cannot be opened as a GeoPackage ({error}), and is not overwritten") from None


def _layer(database: sqlite3.Connection, name: str, path: Path) -> Layer | None:
    database.execute("SELECT 1 FROM gpkg_contents, gpkg_spatial_ref_sys LIMIT 1")
    named = "SELECT name, type, sql FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type != 'trigger'"
    if not (table := database.execute(named, (name,)).fetchone()):
        return None
    name, kind, definition = table
    found = database.execute(
        "SELECT column_name, upper(geometry_type_name), srs_id, upper(organization), organization_coordsys_id, "
        "definition, z, m FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) "
        "WHERE table_name = ? COLLATE NOCASE",
        (name,),
    ).fetchone()
    if kind != "table" or not found or found[1] not in ("POINT", "MULTIPOINT", "GEOMETRY"):
        raise UsageError(f"{path}: its {name} is no layer of points, and is not overwritten")
    geometry, shape, srs_id, organization, code, wkt, z, m = found
    if (wkt == "undefined" and organization != "EPSG") or "Undefined" in wkt:
        raise UsageError(f"{path}: its layer {name} has no coordinate system. Give it one, or write a new file")
    columns = []
    for _, column, declared, not_null, default, is_key in database.execute(f"PRAGMA table_info({sql_name(name)})"):
        if column.casefold() != geometry.casefold() and not is_key:
            own = next((it for start, it in _TYPES.items() if start in declared.upper()), "text")
            width = int(match[1]) if own == "text" and (match := re.search(r"\(\s*([0-9]+)", declared)) else 0
            checked = re.search(rf"length\(\W?{re.escape(column)}\W?\)", definition, re.IGNORECASE)
            columns.append(Column(column, own, width, bool(not_null), bool(checked), default is not None))
    crs = f"EPSG:{code}" if organization == "EPSG" else wkt
    is_empty = not database.execute(f"SELECT 1 FROM {sql_name(name)} LIMIT 1").fetchone()
    return Layer(name, tuple(columns), geometry, shape, srs_id, crs, z, m, is_empty)


def write_layer(
    existing: Path | None, path: Path, name: str, fields: Sequence[GisField], rows: Iterable[Sequence[str]]
) -> None:
    """Make `path` a copy of `existing` in which the layer has these rows. A row ends with longitude, latitude and Z."""
    is_new = existing is None or find_layer(existing, name) is None
    if is_new:
        _add_layer(existing, path, name)
    elif existing:
        shutil.copyfile(existing, path)
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.execute("PRAGMA synchronous = OFF")
            database.execute("BEGIN")
            layer = _layer(database, name, existing or path)
            assert layer is not None
            for field in fields if is_new else ():
                declared = _SQL_TYPES.get(field.type) or (f"TEXT({field.width})" if field.width else "TEXT")
                database.execute(f"ALTER TABLE {sql_name(name)} ADD COLUMN {sql_name(field.name)} {declared}")
            _fill(database, layer, fields, rows, is_new)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OutputError(f"{existing or path}: the layer {name} cannot be written: {error}") from None


def _add_layer(existing: Path | None, path: Path, name: str) -> None:
    """In a folder of its own, since GDAL reads a meaning into some characters of a path."""
    import numpy
    import pyogrio.errors
    import pyogrio.raw

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        copy = Path(folder, "copy.gpkg")
        if existing and has_content(existing):
            shutil.copyfile(existing, copy)
        before = _table_names(copy)
        try:
            none = numpy.array([], dtype=object)
            pyogrio.raw.write(str(copy), none, [], [], layer=name, driver="GPKG", geometry_type="Point", crs=_WGS_84)
        except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
            raise OutputError(f"{existing or path}: the layer {name} cannot be added: {error}") from None
        if not before <= _table_names(copy):  # pyogrio starts anew where GDAL cannot open a file
            raise OutputError(f"{existing} cannot be opened as a GeoPackage, and is not overwritten")
        shutil.move(copy, path)


def _table_names(path: Path) -> set[str]:
    if not path.exists():
        return set()
    with closing(sqlite3.connect(path)) as database:
        return {name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}


def _fill(
    database: sqlite3.Connection, layer: Layer, fields: Sequence[GisField], rows: Iterable[Sequence[str]], is_new: bool
) -> None:
    # The triggers of the spatial index call these.
    database.create_function("ST_IsEmpty", 1, lambda blob: blob and blob[3] >> 4 & 1, deterministic=True)
    for axis, function in enumerate(("ST_MinX", "ST_MinY", "ST_MaxX", "ST_MaxY")):
        database.create_function(function, 1, partial(_coordinate, axis % 2), deterministic=True)
    table, points = sql_name(layer.name), _Points(layer._replace(z=2) if is_new else layer)
    names = [sql_name(name) for name in (layer.geometry, *(it.name for it in fields))]
    defaults = {row[1]: row[4] for row in database.execute(f"PRAGMA table_info({table})") if row[4] is not None}
    marks = ["?", *(f"coalesce(?, {defaults[it.name]})" if it.name in defaults else "?" for it in fields)]
    database.execute(f"DELETE FROM {table}")
    database.executemany(
        f"INSERT INTO {table} ({', '.join(names)}) VALUES ({', '.join(marks)})", _values(fields, rows, points)
    )
    where = "WHERE table_name = ? COLLATE NOCASE"
    database.execute(
        "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now'), "
        f"min_x = ?, min_y = ?, max_x = ?, max_y = ? {where}",
        (*(points.bounds or (None, None, None, None)), layer.name),
    )
    if is_new and points.with_z:
        z = 1 if points.with_z == points.count else 2
        database.execute(f"UPDATE gpkg_geometry_columns SET z = ? {where}", (z, layer.name))
    if database.execute("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_ogr_contents'").fetchone():
        count = f"(SELECT count(*) FROM {table})"
        database.execute(f"UPDATE gpkg_ogr_contents SET feature_count = {count} {where}", (layer.name,))


def _values(fields: Sequence[GisField], rows: Iterable[Sequence[str]], points: "_Points") -> Iterator[list[Any]]:
    makers: dict[str, Callable[[str], Any]] = {"integer": int, "real": float, "datetime": _in_utc}
    typed = [(at, makers[it.type]) for at, it in enumerate(fields, 1) if it.type in makers]
    for row in rows:
        values: list[Any] = [points.blob(*row[-3:]), *[cell or None for cell in row[:-3]]]
        for at, make in typed:
            values[at] = values[at] and make(values[at])
        yield values


@lru_cache(maxsize=4096)
def _in_utc(text: str) -> str:
    """The one form that a GeoPackage allows."""
    return datetime.fromisoformat(text).astimezone(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def _coordinate(axis: int, blob: bytes | None) -> float | None:
    """Of a point, or of the first in a multipoint."""
    if blob is None:
        return None
    start = 8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7]
    order = "<" if blob[start] else ">"
    start += 9 * (struct.unpack_from(f"{order}I", blob, start + 1)[0] % 1000 == 4)
    return float(struct.unpack_from(f"{order}d", blob, start + 5 + 8 * axis)[0])


class _Points:
    """Geometry as a GeoPackage stores it (OGC 12-128, 2.1.3)."""

    def __init__(self, layer: Layer) -> None:
        self.layer = layer
        self.bounds: list[float] = []
        self.count = self.with_z = 0
        self._head = b"GP\0\1" + struct.pack("<i", layer.srs_id)
        self._project: Callable[[float, float], tuple[float, float]] = lambda x, y: (x, y)
        if layer.crs != _WGS_84:
            import pyproj

            try:
                self._project = pyproj.Transformer.from_crs(_WGS_84, layer.crs, always_xy=True).transform
            except pyproj.exceptions.ProjError:
                raise OutputError(f"the coordinate system of the layer {layer.name} is not known") from None

    def blob(self, longitude: str, latitude: str, altitude: str) -> bytes | None:
        if not longitude:
            return None
        layer, (x, y) = self.layer, self._project(float(longitude), float(latitude))
        west, south, east, north = self.bounds or (x, y, x, y)
        self.bounds = [min(west, x), min(south, y), max(east, x), max(north, y)]
        has_z, has_m = layer.z == 1 or bool(layer.z and altitude), layer.m == 1
        self.count += 1
        self.with_z += has_z
        numbers, extra = [x, y, *[float(altitude or 0)] * has_z, *[0.0] * has_m], 1000 * has_z + 2000 * has_m
        several = struct.pack("<BII", 1, 4 + extra, 1) if layer.shape == "MULTIPOINT" else b""
        return self._head + several + struct.pack(f"<BI{len(numbers)}d", 1, 1 + extra, *numbers)
