"""Read a whole reference layer: its cells, and its shapes on the plane."""

from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, NamedTuple

from attrs import evolve

from crosswalk.formats.detect import Opened
from crosswalk.formats.members import sources
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.crs import is_in_degrees, to_degrees
from crosswalk.formats.table.names import key
from crosswalk.formats.table.opening import open_sheet
from crosswalk.formats.table.sheet import Sheet
from crosswalk.mapping.reference import ROADS
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import InputError, UsageError, missing_extra, suggestion
from crosswalk.model.finding import Note
from crosswalk.model.summary import counted

# A longer edge is cut before it is projected, since what is straight in one system is curved in another.
_LONGEST_EDGE, _LONGEST_EDGE_IN_DEGREES = 2000, 0.02
_WITH_LAYERS = ("gpkg", "gdb", "shp")
_MOST_CUTS = 10_000_000


class Request(NamedTuple):
    """A layer that the user has named."""

    purpose: str  # roads, area or an element
    path: Path
    options: ReadOptions


class Features(NamedTuple):
    name: str
    sheet: Sheet
    numbers: list[int]
    columns: list[list[str]]  # with no null marks
    shapes: Any  # an array, with None where there is no shape
    files: list[Path]
    notes: list[Note]

    def find(self, name: str) -> int:
        header = self.sheet.header
        for same in (str.__eq__, lambda one, other: key(one) == key(other)):
            for at, it in enumerate(header):
                if same(it, name):
                    return at
        raise InputError(self.name, f'there is no column "{name}". {suggestion(name, header)}')

    def skip(self, rows: Sequence[int], why: str) -> None:
        if rows:
            self.notes.append(Note("reference-incomplete", None, self.name, f"{why}: {self.rows(rows)}"))

    def rows(self, rows: Sequence[int]) -> str:
        listed = ", ".join(str(self.numbers[at]) for at in rows[:5])
        return f"{counted(len(rows), 'row')} ({listed}{', ...' if len(rows) > 5 else ''})"


def read_features(request: Request, tables: Tables) -> Features:
    try:
        import shapely  # noqa: F401
    except ImportError:
        raise UsageError(missing_extra("gis", "A boundary or road layer")) from None
    options = evolve(request.options, geometry="line" if request.purpose == ROADS else "area")
    options = evolve(options, layer=options.layer or _standard_name(request, options, tables))
    try:
        return _read(request.path, options, tables)
    except InputError as error:
        raise InputError(error.source, error.reason.replace("with --layer", "as FILE:LAYER"), error.line) from None


def _standard_name(request: Request, options: ReadOptions, tables: Tables) -> str | None:
    """NENA's name for the layer, if the file has one of that name."""
    for name in tables.reference.layers.get(request.purpose, ()):
        named = evolve(options, layer=name)
        with suppress(InputError), ExitStack() as stack:
            source, *others = sources(request.path, stack, named, tables)
            opened = Opened(source, named)
            if not others and opened.kind in _WITH_LAYERS and open_sheet(opened, tables, stack):
                return name
    return None


def _read(path: Path, options: ReadOptions, tables: Tables) -> Features:
    with ExitStack() as stack:
        source, *others = sources(path, stack, options, tables)
        if others:
            names = ", ".join(Path(it.name).stem for it in (source, *others)[:10])
            raise InputError(str(path), f"choose one of its layers with --layer: {names}")
        sheet = open_sheet(Opened(source, options), tables, stack)
        features = list(sheet.features or ((number, cells, None) for number, cells in sheet.rows))
    name = f"{source.name}:{sheet.layer}" if len(sheet.layers) > 1 else source.name
    if not features:
        raise InputError(name, "the layer is empty")
    nulls = {it.casefold() for it in tables.columns.null_marks | tables.columns.null_words}
    columns = []
    for at in range(len(sheet.header)):
        cells = [row[at] if at < len(row) else "" for _, row, _ in features]
        tidy = {it: " ".join(it.split()) if it.strip().casefold() not in nulls else "" for it in set(cells)}
        columns.append([tidy[it] for it in cells])
    files = [it for part in (source, *source.parts.values()) for it in (part.path, part.container) if it]
    shapes = _on_plane(name, [it[2] for it in features], sheet.crs)
    return Features(name, sheet, [it[0] for it in features], columns, shapes, [path, *files], [])


def _on_plane(name: str, given: list[Any], crs: str | None) -> Any:
    import numpy
    import shapely

    from crosswalk.check.map.plane import project

    shapes = shapely.force_2d(numpy.array(given, object))
    shapes[shapely.is_empty(shapes)] = None
    corners, owner = shapely.get_coordinates(shapes, return_index=True)
    shapes[owner[~numpy.isfinite(corners).all(axis=1)]] = None
    if shapely.is_missing(shapes).all():
        return shapes
    if crs is None:
        raise InputError(name, 'its coordinate system is not known. Give "crs" in a column file, as FILE#COLUMNS.yaml')
    transform = to_degrees(crs).transform

    def on_plane(corners: Any) -> Any:
        longitude, latitude = transform(corners[:, 0], corners[:, 1])
        if not ((abs(longitude) <= 360) & (abs(latitude) <= 90)).all():
            raise InputError(name, f'its coordinates do not fit {crs[:40]}. Give "crs" in a column file')
        return numpy.column_stack(project(longitude, latitude))

    projected = shapely.transform(shapes, on_plane)
    longest = _LONGEST_EDGE_IN_DEGREES if is_in_degrees(crs) else _LONGEST_EDGE
    # Cutting would also mend an invalid polygon, in its own way and in silence.
    long = numpy.flatnonzero(shapely.length(shapes) > longest)
    long = long[shapely.is_valid(shapes[long])]
    if shapely.length(shapes[long]).sum() < _MOST_CUTS * longest:
        projected[long] = shapely.transform(shapely.segmentize(shapes[long], longest), on_plane)
    return projected
