"""A layer of polygons as one shape for each name."""

import re
from collections.abc import Sequence
from typing import Any

from crosswalk.check.map.layers import BoundaryLayer
from crosswalk.formats.reference.layer import Features, Request
from crosswalk.formats.table.names import key
from crosswalk.mapping.reference import AREA
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note
from crosswalk.text.clean import printable

_ZIP = re.compile(r"([0-9]{3,5})(-[0-9]{4})?")
_YEAR = re.compile(r"(?<=[a-z]{4})[012]0$")
_POLYGON = 3  # Shapely's type
_SLIVER = 0.5  # a hole's area for each unit of its outline: about a metre wide


def name_column(features: Features, element: str, tables: Tables) -> int | None:
    """The column that names the polygons, if it can be told."""
    words, keys = tables.reference, _keys(features)
    fitting = [at for at, cells in enumerate(features.columns) if _are_names(element, cells, tables)]
    for name in words.boundary_names[element]:
        if found := [at for at in fitting if keys[at] == key(name)]:
            return found[0]
    plain = [at for name in words.name_columns for at in fitting if keys[at] == key(name)]
    worded = [at for at in fitting if speaks_of(keys[at], element, tables)]

    def merit(at: int) -> tuple[bool, bool, bool]:
        cells = features.columns[at]
        is_code = max(map(len, cells)) < 4 or keys[at].endswith(("type", "typ", "code", "class", "id"))
        return not is_code, 2 * len(set(cells)) > len(cells), not "".join(cells).isupper()

    best = max(worded, key=merit, default=None)
    # A layer of towns may give each one's county, so a county's column need not tell the polygons apart.
    if best is not None and (not plain or all(merit(best)[: 1 if element in ("A1", "A2") else 2])):
        return best
    return plain[0] if plain else fitting[0] if len(fitting) == 1 else None


def speaks_of(column: str, element: str, tables: Tables) -> bool:
    words, name = tables.reference, key(column)
    return name in map(key, words.boundary_names[element]) or any(it in name for it in words.boundary_words[element])


def _keys(features: Features) -> list[str]:
    return [_YEAR.sub("", key(name)) for name in features.sheet.header]


def _are_names(element: str, cells: Sequence[str], tables: Tables) -> bool:
    values = set(cells) - {""}
    if element == "PC":
        return 2 * sum(bool(_ZIP.fullmatch(it)) and len(it) > 3 for it in values) > len(values)
    if element == "A1":
        return 2 * sum(bool(tables.gazetteer.state(it)) for it in values) > len(values)
    return 2 * sum(sum(map(str.isalpha, it)) > 3 * sum(map(str.isdigit, it)) for it in values) > len(values)


def named_polygons(features: Features, request: Request, tables: Tables) -> list[tuple[str, Any]]:
    import shapely

    element = request.purpose
    names = ["the area"] * len(features.numbers) if element == AREA else _names(features, request, tables)
    shapes = features.shapes
    is_area = (shapely.get_dimensions(shapes) == 2).tolist()
    if not any(is_area):
        raise InputError(features.name, "the layer has no polygons")
    invalid = [at for at, it in enumerate(shapely.is_valid(shapes).tolist()) if is_area[at] and not it and names[at]]
    if invalid:
        reason = shapely.is_valid_reason(shapes[invalid[0]]).partition("[")[0].lower()
        features.notes.append(Note("boundary-repaired", None, features.name, f"{features.rows(invalid)}: {reason}"))
        shapes[invalid] = [_repaired(shapes[at]) for at in invalid]
    usable = [is_area[at] and not it for at, it in enumerate(shapely.is_empty(shapes).tolist())]
    features.skip([at for at, name in enumerate(names) if name and not usable[at]], "there is no polygon")
    features.skip([at for at, name in enumerate(names) if name == ""], "the polygon has no name")
    return [(name, shapes[at]) for at, name in enumerate(names) if name and usable[at]]


def _names(features: Features, request: Request, tables: Tables) -> list[Any]:
    """None for a polygon that is not of the element's kind."""
    element, given = request.purpose, dict(request.options.columns)
    at = features.find(given[element]) if element in given else name_column(features, element, tables)
    header = features.sheet.header
    if at is None:
        columns = ", ".join(header) or "it has none"
        raise InputError(features.name, f"name the column that holds {element}, as FILE#COLUMN: {columns}")
    cells = features.columns[at]
    if not _are_names(element, cells, tables) and not (element in ("A4", "A5") and any(cells)):
        sample = ", ".join(sorted(set(cells) - {""})[:3]) or "nothing"
        raise InputError(features.name, f"the column {header[at]} does not hold values of {element}, but {sample}")
    names: list[Any] = [_value(element, it, tables) for it in cells]
    read = f"{element} is read from {header[at]}"
    if element in ("A3", "A4") and (marks := _unincorporated(features, tables)):
        left = [row for row, mark in enumerate(marks) if mark == (element == "A3")]
        for row in left:
            names[row] = None
        kind = "not incorporated" if element == "A3" else "incorporated"
        read += f". Places that are {kind} are left out: {features.rows(left)}" if left else ""
    if element not in given or None in names:
        features.notes.append(Note("reference-columns", element, features.name, read))
    return [None if it and fold(it) in tables.gazetteer.no_municipality else it for it in names]


def _value(element: str, text: str, tables: Tables) -> str:
    if element == "PC":
        return code[1].zfill(5) if (code := _ZIP.fullmatch(text)) else ""
    return tables.gazetteer.state(text) or "" if element == "A1" else printable(text)


def _unincorporated(features: Features, tables: Tables) -> list[bool]:
    """For each row, if the layer has the Census Bureau's marks."""
    columns = dict(zip(_keys(features), features.columns, strict=True))
    marks = [
        [re.fullmatch(pattern, it) is not None for it in columns[key(name)]]
        for name, pattern in tables.reference.unincorporated.items()
        if key(name) in columns
    ]
    return [any(row) for row in zip(*marks, strict=True)]


def _repaired(shape: Any) -> Any:
    """Ring by ring, so that ground which two parts cover stays inside."""
    import shapely

    def filled(ring: Any) -> Any:
        return shapely.union_all(_polygons(shapely.make_valid(shapely.Polygon(ring))))

    parts = [
        shapely.difference(filled(it.exterior), shapely.union_all([filled(hole) for hole in it.interiors]))
        for it in _polygons(shape)
    ]
    return shapely.union_all(parts)


def _polygons(shapes: Any) -> Any:
    import shapely

    parts = shapely.get_parts(shapely.get_parts(shapes))
    return parts[shapely.get_type_id(parts) == _POLYGON]


def boundary_layer(source: str, element: str, polygons: list[tuple[str, Any]]) -> BoundaryLayer:
    """A line between two polygons of one name is no boundary, and neither is a sliver between them."""
    import shapely

    groups: dict[str, tuple[str, list[Any]]] = {}
    for name, shape in polygons:
        groups.setdefault(fold(name), (name, []))[1].append(shape)
    merged = []
    for _, shapes in groups.values():
        parts = _polygons(shapes if len(shapes) == 1 else shapely.union_all(shapes))
        for at, part in enumerate(parts if len(shapes) > 1 else ()):
            holes = [it for it in part.interiors if shapely.Polygon(it).area > _SLIVER * it.length]
            parts[at] = shapely.Polygon(part.exterior, holes)
        merged.append(shapely.multipolygons(parts).wkb)
    return BoundaryLayer(source, element, [name for name, _ in groups.values()], merged)
