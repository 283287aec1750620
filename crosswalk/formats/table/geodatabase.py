"""File Geodatabases, through GDAL, with the `gis` extra."""

import re
import shutil
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from lxml import etree

from crosswalk.check.xsd import safe_parser
from crosswalk.formats.base import BATCH_ROWS
from crosswalk.formats.detect import Opened
from crosswalk.formats.source import Source, faults
from crosswalk.formats.table.domains import Domain
from crosswalk.formats.table.layer import Block, Layer, kind_of
from crosswalk.formats.table.shapes import from_wkb
from crosswalk.formats.table.sheet import Candidate, Locates, cell_text, choose_layer, single_text
from crosswalk.model.errors import InputError, missing_extra

_TABLE = re.compile(r"a[0-9a-f]{8}\.gdbtabl[ex]")
_VERSIONS = (b"\3\0\0\0", b"\4\0\0\0")
_ITEMS = "a00000004.gdbtable"  # it describes the others
_NAMES_A_FILE = re.compile(rb"\b(?:init|file|model|\w*grids)\s*=\s*(?!@null\b|[\"'])|PARAMETERFILE|PROJ4_GRIDS", re.I)
_DESCRIPTION_BYTES = 2**20


def open_geodatabase(opened: Opened, stack: ExitStack, locates: Locates, whole: bool) -> Layer:
    try:
        import nanoarrow  # noqa: F401
        import pyogrio.raw
    except ImportError:
        raise InputError(opened.name, missing_extra("gis", "Reading a geodatabase")) from None
    path = _staged(opened.source, Path(stack.enter_context(tempfile.TemporaryDirectory()), "input.gdb"))
    with _gdal(opened.name):
        layers = {str(name): pyogrio.read_info(path, layer=name) for name, _ in pyogrio.list_layers(path)}
        candidates = [
            Candidate(name, kind_of(it["geometry_type"]), it["features"] != 0, locates(list(it["fields"])))
            for name, it in layers.items()
        ]
        name = choose_layer(opened, candidates)
        domains = _domains(path, name)
        fields, shape = [*map(str, layers[name]["fields"])], layers[name]["geometry_type"]
        reads_shapes = kind_of(shape) == "point" or bool(shape and whole)
        options = {"layer": name, "read_geometry": reads_shapes, "batch_size": BATCH_ROWS, "use_pyarrow": False}
        _, stream = stack.enter_context(pyogrio.raw.open_arrow(path, **options))
    blocks = _blocks(opened.name, stream, len(fields), layers[name]["features"], whole)
    crs, has_z = layers[name]["crs"], "Z" in (shape or "")
    return Layer("OpenFileGDB", fields, blocks, kind_of(shape), crs, has_z, "UTF-8", domains, name, list(layers))


@contextmanager
def _gdal(source: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (RuntimeError, ValueError, OverflowError, etree.XMLSyntaxError) as error:
        reason = re.sub(r"\S*input\.gdb/?", "", " ".join(str(error).split()))
        raise InputError(source, f"the geodatabase cannot be read: {reason}") from None


def _staged(source: Source, folder: Path) -> str:
    """GDAL reads meaning into a path, and gives a folder to any driver that likes a file in it. It sees only tables."""
    from pyogrio.util import vsi_path

    if vsi_path(str(folder)) != str(folder):
        raise InputError(source.name, f"GDAL cannot use the temporary folder {folder.parent}. Set TMPDIR to another")
    if any(name.endswith((".cdf", ".sdc")) for name in source.parts):
        raise InputError(source.name, "the geodatabase is compressed. Uncompress it in ArcGIS, or export the layer")
    tables = {name: part for name, part in source.parts.items() if _TABLE.fullmatch(name)}
    if "a00000001.gdbtable" not in tables:
        raise InputError(source.name, "the geodatabase is damaged, or is only a folder named like one")
    with faults(source.name):
        folder.mkdir()
        for name, part in tables.items():
            _place(part, folder / name)
            if name.endswith("e"):
                _check(source.name, folder / name)
    return str(folder)


def _place(part: Source, path: Path) -> None:
    if part.path:
        with suppress(OSError):  # Windows allows links only to some users
            path.symlink_to(part.path.resolve())
            return
    with part.open() as file, path.open("wb") as copy:
        shutil.copyfileobj(file, copy)


def _check(source: str, table: Path) -> None:
    """GDAL hands a table's coordinate system to PROJ before we see it."""
    with table.open("rb") as file:
        header = file.read(40)
        if not header.startswith(_VERSIONS):
            raise InputError(source, f"the geodatabase is damaged: {table.name} is no table")
        file.seek(min(int.from_bytes(header[32:], "little"), table.stat().st_size))
        size = int.from_bytes(file.read(4), "little")
        texts = [file.read(min(size, 10 * _DESCRIPTION_BYTES)).replace(b"\0", b"")]  # UTF-16
        if table.name == _ITEMS:
            file.seek(0)
            texts += re.findall(rb"<WKT>[^<]*", file.read())
    if any(map(_NAMES_A_FILE.search, texts)):
        raise InputError(source, "a coordinate system in the geodatabase names another file, which is never read")


def _domains(path: str, layer: str) -> list[Domain]:
    import pyogrio.raw

    options = {"read_geometry": False, "columns": ["Definition"], "LIST_ALL_TABLES": "YES"}
    if "GDB_Items" not in _catalog(path):  # before ArcGIS 10
        return []
    (texts,) = pyogrio.raw.read(path, layer="GDB_Items", **options)[3]
    items = [etree.fromstring(text.encode(), safe_parser(encoding="utf-8")) for text in texts if text]
    names = {
        item.findtext("DomainName"): {it.findtext("Code", ""): it.findtext("Name", "") for it in values}
        for item in items
        if (values := item.findall("CodedValues/CodedValue"))
    }
    found = []
    for item in (item for item in items if item.findtext("Name") == layer):
        key = item.findtext("SubtypeFieldName", "")
        subtypes = {it.findtext("SubtypeCode", ""): it for it in item.iter("Subtype")}
        owners = [(None, item.find("GPFieldInfoExs")), *(((key, code), it) for code, it in subtypes.items())]
        for subtype, owner in owners:
            for field in () if owner is None else owner.iter("GPFieldInfoEx", "SubtypeFieldInfo"):
                if values_of := names.get(field.findtext("DomainName")):
                    found.append(Domain(field.findtext("Name") or field.findtext("FieldName", ""), values_of, subtype))
        if subtypes:
            found.append(Domain(key, {code: it.findtext("SubtypeName", code) for code, it in subtypes.items()}))
    return found


def _catalog(path: str) -> list[str]:
    import pyogrio.raw

    return list(pyogrio.raw.read(f"{path}/a00000001.gdbtable", columns=["Name"])[3][0])


def _blocks(source: str, stream: Any, width: int, count: int, whole: bool) -> Iterator[Block]:
    import nanoarrow

    batches, first = iter(nanoarrow.c_array_stream(stream)), 1
    while True:
        with _gdal(source):
            if (batch := next(batches, None)) is None:
                break
            columns = [_cells(batch.child(at)) for at in range(width)]
            shapes = nanoarrow.Array(batch.child(width)).iter_py() if batch.n_children > width else ()
            rows = list(map(list, zip(*columns, strict=True))) if columns else [[] for _ in range(len(batch))]
            block = Block(range(first, first + len(rows)), rows, [from_wkb(it, whole) for it in shapes])
        yield block
        first += len(rows)
    if first <= count:  # GDAL stops at a damaged row as if it were the last
        raise InputError(source, f"the geodatabase is truncated or damaged: {first - 1:,} of {count:,} rows were read")


def _cells(column: Any) -> list[str]:
    import nanoarrow

    if column.dictionary is None:
        values = nanoarrow.Array(column).iter_py()
    else:  # GDAL's index is the code itself, even one that its domain lacks
        view = column.view()
        valid = list(view.buffer(0).elements()) or [True] * len(column)
        values = [code if there else None for code, there in zip(view.buffer(1), valid, strict=False)]
    return list(map(single_text if column.schema.format == "f" else cell_text, values))
