"""Read the boundary and road layers that the user names, once, and pack them for the workers."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from attrs import evolve, frozen

from crosswalk.check.map.layers import BoundaryLayer, RoadLayer
from crosswalk.formats.source import ReadOptions
from crosswalk.mapping.load import FORMAT_VERSION
from crosswalk.mapping.reference import AREA, BOUNDED, ROAD_ROLES, ROADS
from crosswalk.mapping.shape import LIST, TEXT, Fields, MapOf, OneOf
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.yaml_file import read_yaml
from crosswalk.model.encoding import is_text_encoding
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import Note
from crosswalk.model.parcel import Parcel

if TYPE_CHECKING:  # the readers of layers are imported only when one is named
    from crosswalk.formats.reference.layer import Request

LayerPath: TypeAlias = str | os.PathLike[str]  # FILE[:LAYER][#COLUMN], where COLUMN may be a column file
BoundaryPaths: TypeAlias = Mapping[str, LayerPath | Iterable[LayerPath]]


@frozen
class Loaded:
    """The layer of one purpose."""

    purpose: str
    parcel: Parcel[BoundaryLayer] | Parcel[RoadLayer]
    notes: tuple[Note, ...]
    files: tuple[Path, ...]


def load(purpose: str, given: Iterable[LayerPath], folder: Path, tables: Tables) -> Loaded:
    """Several layers of one element count as one."""
    from crosswalk.formats.reference.boundaries import boundary_layer, named_polygons
    from crosswalk.formats.reference.layer import read_features
    from crosswalk.formats.reference.road_columns import RoadColumns
    from crosswalk.formats.reference.roads import road_layer

    polygons, read, files = [], [], []
    layer: Any = None
    for text in given:
        request, column_files = request_of(purpose, text, folder, tables)
        read.append(features := read_features(request, tables))
        files += [*features.files, *column_files]
        if purpose == ROADS:
            layer = road_layer(features, RoadColumns(features, tables).roles(request.options), tables)
        else:
            polygons += named_polygons(features, request, tables)
    if not read:
        raise UsageError(f"no file is given for {purpose}")
    layer = layer or boundary_layer(" and ".join(it.name for it in read), purpose, polygons)
    return Loaded(purpose, Parcel.of(layer), tuple(note for it in read for note in it.notes), tuple(files))


def request_of(purpose: str, given: LayerPath, folder: Path, tables: Tables) -> tuple["Request", list[Path]]:
    """And its column file. A file's own name may hold "#" and ":", so the longest start that exists is the file."""
    from crosswalk.formats.reference.layer import Request

    if not (text := os.fspath(given)):
        raise UsageError(f"no file is given for {purpose}")
    cuts = [len(text), *(at for at in range(len(text) - 1, 0, -1) if text[at] in "#:")]
    cut = next((at for at in cuts if os.path.exists(folder / text[:at])), len(text.partition("#")[0]))
    layer, _, column = text[cut:].partition("#")
    options, files = ReadOptions(), []
    if column.lower().endswith((".yaml", ".yml")):
        files.append(folder / column)
        options = _column_file(files[0], purpose, tables)
    elif column and purpose == AREA:
        raise UsageError(f'{text}: the area needs no column. A layer is named as "{text[:cut]}:LAYER"')
    elif column:
        options = ReadOptions(columns=(("street" if purpose == ROADS else purpose, column),))
    return Request(purpose, folder / text[:cut], evolve(options, layer=layer[1:] or options.layer)), files


def _column_file(path: Path, purpose: str, tables: Tables) -> ReadOptions:
    roles = OneOf(ROAD_ROLES if purpose == ROADS else BOUNDED)
    reading = dict.fromkeys(("layer", "crs", "encoding"), TEXT)
    shape = Fields({"version": FORMAT_VERSION, "columns": MapOf(TEXT, roles), "leave": LIST, **reading})
    content = shape.merge(None, read_yaml(path), tables.place(os.fspath(path)))
    if "encoding" in content and not is_text_encoding(content["encoding"]):
        raise UsageError(f'{path}: "{content["encoding"]}" is not an encoding. Try utf-8, cp1252 or utf-16')
    columns, leave = tuple(content.get("columns", {}).items()), tuple(content.get("leave", ()))
    options = ReadOptions(columns=columns, only_columns=bool(columns), leave=leave)
    return evolve(options, **{name: content.get(name) for name in reading})
