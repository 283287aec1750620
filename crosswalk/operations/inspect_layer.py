"""How a boundary or road layer is read."""

from pathlib import Path

from attrs import evolve

from crosswalk.formats.reference.boundaries import name_column, speaks_of
from crosswalk.formats.reference.layer import Features, read_features
from crosswalk.formats.reference.road_columns import RoadColumns
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.columns import Column
from crosswalk.mapping.reference import BOUNDED, ROADS
from crosswalk.mapping.tables import Tables
from crosswalk.operations.inspect import SAMPLES, Inspection
from crosswalk.operations.map_settings import LayerPath, request_of


def inspect_layer(purpose: str, given: LayerPath, reading: ReadOptions, tables: Tables) -> Inspection:
    """`purpose` is "roads", an element, or "boundary" for whichever elements the columns name."""
    request, _ = request_of(purpose, given, Path(), tables)
    options = request.options
    options = evolve(
        options, **{it: getattr(options, it) or getattr(reading, it) for it in ("layer", "crs", "encoding")}
    )
    features = read_features(request._replace(options=options), tables)
    if purpose == ROADS:
        roles = RoadColumns(features, tables).roles(options)
    else:
        roles = _boundary_roles(features, purpose, tables)
        roles |= {role: features.find(name) for role, name in options.columns if role in BOUNDED}
    named, sheet = dict(options.columns), features.sheet
    columns = [
        Column(name, list(dict.fromkeys(filter(None, cells)))[:SAMPLES])
        for name, cells in zip(sheet.header, features.columns, strict=True)
    ]
    for role, at in roles.items():
        columns[at] = evolve(columns[at], role=role, sure=True, reason="given" if role in named else "name and values")
    facts = sheet.format, sheet.encoding, tuple(sheet.layers), sheet.layer, sheet.crs
    return Inspection(str(request.path), *facts, None, tuple(columns), ROADS if purpose == ROADS else "boundary")


def _boundary_roles(features: Features, purpose: str, tables: Tables) -> dict[str, int]:
    elements = [purpose] if purpose in BOUNDED else BOUNDED[::-1]
    found = {it: at for it in elements if (at := name_column(features, it, tables)) is not None}
    if purpose in BOUNDED:
        return found
    # A column such as NAME serves whichever element it is given for. It is shown as the commonest.
    roles = {it: at for it, at in found.items() if speaks_of(features.sheet.header[at], it, tables)}
    return roles | ({"A3": found["A3"]} if "A3" in found and found["A3"] not in roles.values() else {})
