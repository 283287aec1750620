"""Find repeated IDs and addresses. The keys are kept and sorted on disk, so memory stays flat."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from crosswalk.model.finding import Note
from crosswalk.run.job import Keys

# A record's place is its batch's number times _BATCH, plus its own number in the batch.
_BATCH = 2**20
_TABLES = """
    PRAGMA journal_mode = OFF;
    CREATE TABLE batches (file, records);
    CREATE TABLE ids (place INTEGER PRIMARY KEY, key);
    CREATE TABLE addresses (place INTEGER PRIMARY KEY, key);
    BEGIN;
"""
_REPEATS = """
    SELECT later.place, first.place
    FROM (SELECT key, MIN(place) AS place FROM {0} GROUP BY key HAVING COUNT(*) > 1) AS first
    JOIN {0} AS later ON later.key = first.key AND later.place > first.place
    ORDER BY later.place
"""


class Duplicates:
    def __init__(self) -> None:
        self._database = sqlite3.connect("", isolation_level=None)  # a temporary file that SQLite removes
        self._database.executescript(_TABLES)
        self._batch = lru_cache(maxsize=64)(self._load_batch)

    def add(self, file: int, keys: Keys) -> None:
        """The keys come as JSON, which SQLite unpacks several times faster than Python binds rows."""
        batch = self._database.execute("INSERT INTO batches VALUES (?, ?)", (file, keys.records)).lastrowid or 0
        for table, array in (("ids", keys.ids), ("addresses", keys.addresses)):
            rows = "SELECT ? + key, value FROM json_each(?) WHERE value NOT NULL"
            self._database.execute(f"INSERT INTO {table} {rows}", (batch * _BATCH, array))

    def forget(self, file: int) -> None:
        """Of the file that was added last."""
        (batch,) = self._database.execute("SELECT MIN(rowid) FROM batches WHERE file = ?", (file,)).fetchone()
        for table in ("ids", "addresses") if batch else ():
            self._database.execute(f"DELETE FROM {table} WHERE place >= ?", (batch * _BATCH,))

    def _load_batch(self, batch: int) -> tuple[int, list[Any]]:
        file, records = self._database.execute("SELECT * FROM batches WHERE rowid = ?", (batch,)).fetchone()
        return file, json.loads(records)

    def _record(self, place: int) -> list[Any]:
        file, records = self._batch(place // _BATCH)
        return [file, *records[place % _BATCH]]

    def found(self, names: Sequence[str]) -> Iterator[tuple[int, str, bool, Note]]:
        """The file and label of each later record, whether it has an error already, and its note."""
        for table in ("ids", "addresses"):
            for later, first in self._database.execute(_REPEATS.format(table)):
                file, line, label, has_error = self._record(later)
                first_file, first_line, first_label, _ = self._record(first)
                place = f"{f'{names[first_file]}, ' if first_file != file else ''}line {first_line}"
                if table == "ids":
                    note = Note("id-duplicate", "AddressId", label, f"another record ({place})", line=line)
                else:
                    note = Note("address-duplicate", detail=f"record {first_label} ({place})", line=line)
                yield file, label, has_error, note

    def close(self) -> None:
        self._database.close()
