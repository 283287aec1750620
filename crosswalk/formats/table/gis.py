"""GeoPackage, shapefile, File Geodatabase and GeoJSON, with the `gis` extra."""

import math
import struct
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from crosswalk.formats.detect import Opened
from crosswalk.formats.source import checked_zip, is_gis_member
from crosswalk.formats.table.sheet import GEOMETRY, Row, Sheet, cell_text, choose_layer
from crosswalk.model.errors import InputError, UsageError, missing_extra
from crosswalk.model.finding import Note

_FEATURES = 10_000  # read at a time
_GEOJSON_FEATURES = 100_000  # GDAL parses a GeoJSON file anew for each reading


@lru_cache(maxsize=8)
def to_degrees(crs: str) -> Any:
    """A transformer from x and y to longitude and latitude."""
    try:
        import pyproj
    except ImportError:
        raise UsageError(missing_extra("gis", "Reprojecting coordinates")) from None
    try:
        return pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    except pyproj.exceptions.ProjError:
        raise UsageError(f'"{crs[:60]}" is not a known coordinate system. Give one such as EPSG:26913') from None


@contextmanager
def _gdal(source: str) -> Iterator[None]:
    import pyogrio.errors

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError, ValueError, NotImplementedError) as error:
        raise InputError(source, f"the GIS file cannot be read: {' '.join(str(error).split())}") from None


def open_layer(opened: Opened, path: Path, stack: ExitStack) -> Sheet:
    try:
        import pyogrio
        import pyproj  # noqa: F401
    except ImportError:
        raise InputError(opened.name, missing_extra("gis", "Reading a GIS file")) from None
    datasets = _unpacked(opened.name, path, stack) if opened.kind == "zip" else [path]
    # With its driver named, GDAL cannot take the file for one that points to others, or to a server.
    paths = [f"{_driver(it)}:{it}" if opened.kind == "geojson" else str(_checked(opened.name, it)) for it in datasets]
    with _gdal(opened.name):
        layers = {name: (it, shape) for it in paths for name, shape in pyogrio.list_layers(it)}
        points = [name for name, (_, shape) in layers.items() if "Point" in (shape or "")]
        layer = choose_layer(opened.name, list(layers), points, opened.options.layer)
        dataset = layers[layer][0]
        info = pyogrio.read_info(dataset, layer=layer, force_feature_count=True)
    crs = opened.options.crs or info["crs"]
    if crs and not opened.options.crs and not _is_known(crs):
        crs = None
    header = [*map(str, info["fields"]), *(GEOMETRY if crs and layers[layer][1] else ())]
    notes = []
    if layers[layer][1] and not crs:
        notes.append(
            Note("coordinates-dropped", "geometry", "of every point", "the layer has no known coordinate system")
        )
    rows = _rows(opened, dataset, layer, info["features"], crs if layers[layer][1] else None)
    return Sheet(
        info["driver"], header, rows, opened.options.encoding or info["encoding"], list(layers), layer, crs, notes
    )


def _driver(path: Path) -> str:
    with path.open("rb") as file:
        return "GeoJSON" if b'"features"' in file.read(65536) else "GeoJSONSeq"


def _is_known(crs: str) -> bool:
    try:
        return "Undefined" not in crs and to_degrees(crs) is not None
    except UsageError:
        return False


def _checked(source: str, path: Path) -> Path:
    """GDAL reads a shapefile with no table, or with a cut one, as if it had no values."""
    if path.suffix.lower() != ".shp":
        return path
    table = next((it for it in (path.with_suffix(".dbf"), path.with_suffix(".DBF")) if it.exists()), None)
    if table is None:
        raise InputError(source, "a shapefile needs its .dbf and .shx files beside it")
    with path.open("rb") as shapes, table.open("rb") as values:
        magic, words = struct.unpack(">i20xi", shapes.read(28).ljust(28))
        count, start, size = struct.unpack("<4xIHH", values.read(12).ljust(12))
    if magic != 9994 or path.stat().st_size < 2 * words or table.stat().st_size < start + count * size:
        raise InputError(source, "the shapefile is truncated or damaged")
    return path


def _unpacked(source: str, path: Path, stack: ExitStack) -> list[Path]:
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    with checked_zip(source, path) as archive:
        names = [name for name in archive.namelist() if is_gis_member(name)]
        if not names:
            raise InputError(source, "an archive inside an archive is read only if it is a shapefile or a geodatabase")
        try:
            archive.extractall(folder)
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
            raise InputError(source, f"the zip archive is damaged: {error}") from None
    ends = ((name, name.lower().find(".gdb/")) for name in names)
    return sorted({folder / (name[: end + 4] if end >= 0 else name) for name, end in ends})


def _rows(opened: Opened, dataset: str, layer: str, count: int, crs: str | None) -> Iterator[Row]:
    import pyogrio.raw

    step = _GEOJSON_FEATURES if opened.kind == "geojson" else _FEATURES
    encoding = opened.options.encoding if dataset.lower().endswith(".shp") else None
    for start in range(0, count, step):
        with _gdal(opened.name):
            _, _, shapes, fields = pyogrio.raw.read(
                dataset,
                layer=layer,
                encoding=encoding,
                skip_features=start,
                max_features=step,
                read_geometry=crs is not None,
                force_2d=True,
                datetime_as_string=True,
            )
        columns = [map(cell_text, field.tolist()) for field in fields]
        if crs:
            points = [_point(shape) for shape in shapes]
            degrees = to_degrees(crs).transform([x for x, _ in points], [y for _, y in points])
            columns += [_degrees(axis, shapes) for axis in degrees]
        yield from enumerate(map(list, zip(*columns, strict=True)), start + 1)


def _degrees(values: list[float], shapes: Any) -> Any:
    """Nine decimals are a tenth of a millimetre."""
    for value, shape in zip(values, shapes, strict=True):
        if math.isfinite(value):
            yield repr(round(value, 9))
        else:
            empty = shape is None or (_kind(shape) == 1 and math.isnan(_point(shape)[0]))
            yield "" if empty else "(not a point on the earth)"


def _kind(shape: bytes | None) -> int:
    return int.from_bytes(shape[1:5], "little" if shape[0] else "big") if shape else 0


def _point(shape: bytes | None) -> tuple[float, float]:
    """Of a point in well-known binary, or a multipoint that has only one."""
    if shape and _kind(shape) == 4 and len(shape) == 30:
        shape = shape[9:]
    if not shape or _kind(shape) != 1:
        return math.nan, math.nan
    x, y = struct.unpack_from("<dd" if shape[0] else ">dd", shape, 5)
    return x, y
