"""The reports that have every finding as a point, to mend in a GIS. One with no position has no geometry."""

import pickle
import shutil
import sqlite3
import struct
import tempfile
import warnings
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import IO, Any

from crosswalk.model.errors import OutputError, UsageError, missing_extra
from crosswalk.model.finding import Finding
from crosswalk.model.summary import Summary
from crosswalk.report.base import GIVEN, KEYS, Example, Report, Run, values_of, with_records
from crosswalk.report.lines import LineReport, json_line

_LAYER = "findings"
_FEATURES = 20_000  # written at a time


class GeoJsonReport(LineReport):
    """A feature a line. A record's first finding also has the record, as it was given and as it came out."""

    examples = None
    head = '{"type": "FeatureCollection", "name": "findings", "features": [\n'

    def lines(self, findings: Sequence[Finding], examples: Sequence[Example]) -> str:
        features = [_feature(finding, record) for finding, record in with_records(findings, examples)]
        return ("," if self.file.tell() > len(self.head) else "") + ",".join(map(json_line, features))

    def finish(self, summary: Summary) -> None:
        self.file.write(b"]}\n")


def _feature(finding: Finding, record: Example | None) -> dict[str, Any]:
    properties: dict[str, Any] = {key: getattr(finding, key) for key in KEYS} | {"given": None, "result": None}
    if record and finding is record.findings[0]:
        properties |= {"given": record.source[:GIVEN] or None, "result": record.result}
    point = record and record.position and {"type": "Point", "coordinates": record.position}
    return {"type": "Feature", "geometry": point, "properties": properties}


class GeoPackageReport(Report):
    examples = None

    def __init__(self, file: IO[bytes], run: Run) -> None:
        """Until the end, `file` holds the rows."""
        super().__init__(file, run)
        self._kept = 0

    @classmethod
    def check(cls, path: Path) -> None:
        try:
            import pyogrio  # noqa: F401
        except ImportError:
            raise UsageError(missing_extra("gis", "A .gpkg report")) from None
        try:
            with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as database:
                layers = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        except sqlite3.Error:
            return
        if others := [name for name in layers if name != _LAYER]:
            raise UsageError(f'{path} has the layer "{others[0]}", which a report would replace. Give a new name')
        if Path(f"{path}-wal").exists():
            raise OutputError(f"{path}: cannot be written: another program has it open")

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        pairs = with_records(findings, examples)
        pickle.dump([(record and record.position, *values_of(it)) for it, record in pairs], self.file)

    def end_file(self, keep: bool) -> None:
        self._kept = self.file.tell() if keep else self.file.truncate(self.file.seek(self._kept))

    def finish(self, summary: Summary) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path, rows = Path(folder, "report.gpkg"), []
            self.file.seek(0)
            while self.file.tell() < self._kept:
                rows += pickle.load(self.file)
                if len(rows) >= _FEATURES:
                    _append(path, rows)
                    rows = []
            _append(path, rows)
            self.file.truncate(self.file.seek(0))
            with path.open("rb") as made:
                shutil.copyfileobj(made, self.file)


def _append(path: Path, rows: list[tuple[Any, ...]]) -> None:
    import numpy
    import pyogrio.errors
    import pyogrio.raw

    points = numpy.array([row[0] and struct.pack("<BIdd", 1, 1, *row[0]) for row in rows], dtype=object)
    columns, masks = [], []
    for at, key in enumerate(KEYS, 1):
        cells = [row[at] for row in rows]
        masks.append(numpy.array([it is None for it in cells], dtype=bool))
        if key == "line":
            columns.append(numpy.array([it or 0 for it in cells], dtype="int64"))
        else:
            columns.append(numpy.array([(it or "").encode(errors="replace").decode() for it in cells], dtype=object))
    layer = {"layer": _LAYER, "driver": "GPKG", "geometry_type": "Point", "crs": "EPSG:4326"}
    try:
        with warnings.catch_warnings(action="ignore"):
            pyogrio.raw.write(str(path), points, columns, KEYS, field_mask=masks, append=path.exists(), **layer)
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from None
