"""The report that can be queried: every finding with its record, every point, and the map's lines."""

import json
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from crosswalk.model.finding import Finding
from crosswalk.model.summary import Summary
from crosswalk.report.base import GIVEN, KEYS, Bounds, Example, Point, Run, values_of, with_records
from crosswalk.report.scatter import MapReport

_TABLES = f"""
PRAGMA synchronous = OFF;
PRAGMA user_version = 1;
CREATE TABLE findings (id INTEGER PRIMARY KEY, {", ".join(KEYS)}, longitude, latitude, record_id);
CREATE TABLE records (id INTEGER PRIMARY KEY, given, result);
CREATE TABLE points (id INTEGER PRIMARY KEY, longitude, latitude, record, address);
CREATE TABLE outlines (kind, name, lines);
CREATE TABLE bounds (west, south, east, north);
"""


class DatabaseReport(MapReport):
    examples = None

    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self._folder = tempfile.TemporaryDirectory()
        self._path = Path(self._folder.name, "report.sqlite")
        self._records = 0
        with _as_os_error():
            self._database = sqlite3.connect(self._path)
            self._database.executescript(_TABLES)

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        super().add(findings, examples)
        numbers = {id(it): number for number, it in enumerate(examples, self._records + 1)}
        self._records += len(examples)
        self._insert(
            "records", [(numbers[id(it)], it.source[:GIVEN], it.result and json.dumps(it.result)) for it in examples]
        )
        rows = [
            (None, *values_of(finding), *((record and record.position) or (None, None)), numbers.get(id(record)))
            for finding, record in with_records(findings, examples)
        ]
        self._insert("findings", rows)

    def add_points(self, points: Sequence[Point]) -> None:
        super().add_points(points)
        self._insert("points", [(None, it.longitude, it.latitude, it.record, it.address) for it in points])

    def end_file(self, keep: bool) -> None:
        super().end_file(keep)
        with _as_os_error():
            self._database.commit() if keep else self._database.rollback()

    def finish(self, summary: Summary) -> None:
        if bounds := self.scatter.bounds():
            west, south, east, north = bounds
            around = Bounds(2 * west - east, 2 * south - north, 2 * east - west, 2 * north - south)
            self._insert("bounds", [bounds])
            self._insert("outlines", [(it.kind, it.name, json.dumps(it.lines)) for it in self.run.outlines(around)])
        with _as_os_error():
            self._database.execute("CREATE INDEX findings_by_kind ON findings (severity, code)")
            self._database.commit()
        with self._path.open("rb") as made:
            shutil.copyfileobj(made, self.file)

    def close(self) -> None:
        self._database.close()
        self._folder.cleanup()

    def _insert(self, table: str, rows: Sequence[Sequence[Any]]) -> None:
        if not rows:
            return
        statement = f"INSERT INTO {table} VALUES ({', '.join('?' * len(rows[0]))})"
        with _as_os_error():
            self._database.executemany(statement, map(_storable, rows))


def _storable(row: Sequence[Any]) -> list[Any]:
    """A file's name may hold bytes that are no UTF-8."""
    return [it.encode(errors="replace").decode() if type(it) is str and not it.isascii() else it for it in row]


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise OSError(str(error)) from None
