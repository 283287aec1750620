"""GeoJSON and ArcGIS JSON: a collection, an array of features, or one feature a line. No link in them is followed."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from crosswalk.formats.base import batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.json_stream import JsonStream, MalformedJson
from crosswalk.formats.table.crs import WGS_84
from crosswalk.formats.table.domains import Domain
from crosswalk.formats.table.layer import Block, Kind, Layer, Shape, kind_of, mend_column
from crosswalk.formats.table.shapes import from_json
from crosswalk.formats.table.sheet import MALFORMED, cell_text
from crosswalk.formats.table.spool import Spool
from crosswalk.model import limits
from crosswalk.model.finding import Note

_Feature = tuple[list[str], Shape]
_BY_LINE = (".geojsonl", ".geojsons", ".jsonl", ".ndjson")


def open_geojson(opened: Opened, whole: bool) -> Layer:
    """Any feature may bring a new field, and the system may be stated last, so the file is read through first."""
    by_line = opened.source.suffix in _BY_LINE and b'"features"' not in opened.peek()
    features = _Features(JsonStream(opened, limits.FEATURE_BYTES), whole, by_line)
    spool = Spool(batched(features))
    for _ in spool.read():
        pass
    about = features.about
    if about.get("exceededTransferLimit") or _member(about, "properties", "exceededTransferLimit"):
        opened.source.notes.append(Note("export-incomplete"))
    listed = about["fields"] if isinstance(about.get("fields"), list) else []
    described = {str(it.get("name")): it for it in listed if isinstance(it, dict)}
    fields = list(features.places or described)
    dates = [at for at, name in enumerate(fields) if _member(described, name, "type") == "esriFieldTypeDate"]
    systems = features.systems or ({None} if features.is_arcgis else {WGS_84})
    return Layer(
        "ArcGIS JSON" if features.is_arcgis else "GeoJSON",
        fields,
        _blocks(spool, len(fields), dates),
        features.kind,
        # With a transform, the coordinates are pixels of a map.
        systems.pop() if len(systems) == 1 and not about.get("transform") else None,
        features.has_z and about.get("hasZ", not about.get("hasM")),
        opened.encoding,
        [Domain(name, names) for name, it in described.items() if (names := _coded_values(it))],
        about["name"] if isinstance(about.get("name"), str) else None,
    )


class _Features:
    def __init__(self, stream: JsonStream, whole: bool, by_line: bool) -> None:
        self.places: dict[str, int] = {}  # of the fields
        self.about: dict[str, Any] = {}
        self.systems: set[str | None] = set()
        self.kind: Kind | None = None
        self.has_z = self.is_arcgis = False
        self._stream, self._whole, self._by_line = stream, whole, by_line
        self._names: list[str] = []

    def __iter__(self) -> Iterator[tuple[int, _Feature]]:
        stream, by_line = self._stream, self._by_line
        while mark := stream.peek():
            if mark == "[":
                yield from self._array()
            elif by_line and mark == ",":  # the lines were cut from an array
                stream.step_over(",", "a comma")
            elif by_line or mark != "{":
                yield self._line() if by_line else self._feature(stream.value())
            else:
                members: dict[str, Any] = {}
                by_line = True
                for key in stream.keys():  # noqa: SIM118
                    if key == "features" and stream.peek() == "[":
                        by_line = False
                        yield from self._array()
                    elif len(members) < limits.FIELDS:
                        members[key] = stream.value()
                    else:
                        raise stream.error("not recognized: the JSON holds no features")
                if by_line:
                    yield self._feature(members)
                else:
                    self.about |= members
                    self._note_system(members)

    def _array(self) -> Iterator[tuple[int, _Feature]]:
        return (self._feature(self._stream.value()) for _ in self._stream.items())

    def _line(self) -> tuple[int, _Feature]:
        """A bad line is one bad record. A boundary or a road cannot be spared."""
        stream, line = self._stream, self._stream.line
        try:
            feature = stream.value()
            if self._whole or _is_feature(feature):
                return self._feature(feature)
            text, reason = stream.text, "is no feature of GeoJSON or ArcGIS JSON"
        except MalformedJson:
            if self._whole or not (text := stream.rest_of_line() or ""):
                raise
            reason = "is not valid JSON"
        return len(text), ([MALFORMED, text.strip(), f"Line {line} {reason}."], None)

    def _feature(self, feature: Any) -> tuple[int, _Feature]:
        if not _is_feature(feature):
            raise self._stream.error("not recognized: this is no feature of GeoJSON or ArcGIS JSON")
        if "attributes" in feature and "properties" not in feature:
            self.is_arcgis = True
        values = feature.get("properties") or feature.get("attributes") or {}
        if not isinstance(values, dict):
            raise self._stream.error("the properties of this feature are not an object")
        if isinstance(feature.get("id"), str):
            values = {"id": feature["id"]} | values
        cells = [it if it.__class__ is str else "" if it is None else cell_text(it) for it in values.values()]
        if list(values) != self._names:
            cells = self._placed(values, cells)
        geometry: Any = feature.get("geometry")
        shape = from_json(geometry, self._whole)
        if isinstance(shape, tuple):
            self.kind, self.has_z = "point", self.has_z or abs(shape[2]) > 0
        elif shape is not None and self.kind is None:
            self.kind = "line" if "paths" in geometry or kind_of(str(geometry.get("type"))) == "line" else "area"
        self._note_system(feature)
        self._note_system(geometry)
        return len(self._stream.text), (cells, shape)

    def _placed(self, values: dict[str, Any], cells: list[str]) -> list[str]:
        places = [self.places.setdefault(name, len(self.places)) for name in values]
        if len(self.places) > limits.FIELDS:
            raise self._stream.error(f"the features have more fields than the limit of {limits.FIELDS:,}")
        self._names = list(self.places)
        row = [""] * len(self.places)
        for at, cell in zip(places, cells, strict=True):
            row[at] = cell
        return row

    def _note_system(self, owner: Any) -> None:
        if not isinstance(owner, dict) or len(self.systems) > 1:
            return
        if crs := owner.get("crs"):  # of GeoJSON 2008
            code, name = _member(crs, "properties", "code"), _member(crs, "properties", "name")
            self.systems.add(crs if isinstance(crs, str) else f"EPSG:{code}" if code else name and str(name))
        elif reference := owner.get("spatialReference"):
            code = _member(reference, "latestWkid") or _member(reference, "wkid")
            authority = "ESRI" if isinstance(code, int) and code > 32767 else "EPSG"
            self.systems.add(f"{authority}:{code}" if code else str(_member(reference, "wkt") or ""))


def _is_feature(value: Any) -> bool:
    return isinstance(value, dict) and (
        "properties" in value or "attributes" in value or value.get("type") == "Feature"
    )


def _member(value: Any, *path: str) -> Any:
    for key in path:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _coded_values(field: dict[str, Any]) -> dict[str, str]:
    values = _member(field, "domain", "codedValues")
    pairs = ((_member(it, "code"), _member(it, "name")) for it in (values if isinstance(values, list) else ()))
    return {cell_text(code): cell_text(name) for code, name in pairs if name}


def _blocks(spool: Spool[tuple[int, list[_Feature]]], width: int, dates: list[int]) -> Iterator[Block]:
    for first, features in spool.read(last=True):
        rows = [cells if len(cells) == width else cells + [""] * (width - len(cells)) for cells, _ in features]
        for at in dates:
            mend_column(rows, at, _date)
        yield Block(range(first, first + len(rows)), rows, [shape for _, shape in features])


def _date(milliseconds: str) -> str:
    with suppress(ValueError, OverflowError):
        return f"{(datetime(1970, 1, 1) + timedelta(milliseconds=int(milliseconds))).isoformat()}Z"
    return milliseconds
