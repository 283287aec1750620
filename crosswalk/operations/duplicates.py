"""Find repeated IDs and addresses. The keys are kept and sorted on disk, so memory stays flat."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple

from crosswalk.check.compare import address_fingerprint
from crosswalk.model.errors import OutputError
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.operations.base import Work, position_of
from crosswalk.run.task import Gatherer, Late, Subject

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


class Keys(NamedTuple):
    """What it takes to find duplicates: three JSON arrays, with an item for each record."""

    ids: str
    addresses: str
    records: str  # line, label, whether it has an error, and its address and position if they are needed


def keys_of(work: Work, records: Sequence[Record], scope: int, addresses: bool) -> Keys:
    """IDs clash only within one `scope`, and one authority."""
    ids = [it.statement.id and f"{scope} {(it.address or it.statement).authority} {it.statement.id}" for it in records]
    for at, record in enumerate(records):  # an update changes a record by deleting it and adding it again
        if (rest := record.statement.remainder) and (note := rest.exclusion()) and note.code == "deletion-excluded":
            ids[at] = ids[at] and f"-{ids[at]}"
    judged = [it.address if it.status == "accepted" else None for it in records] if addresses else []
    fingerprints = [address and address_fingerprint(address.elements) for address in judged]
    places = [
        (it.line, it.label, id(it) in work.faulty, work.detailed and (work.address_line(it), position_of(it)))
        for it in records
    ]
    return Keys(*map(json.dumps, (ids, fingerprints, places)))


@contextmanager
def on_disk() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise OutputError(f"the temporary list of IDs cannot be written: {error}") from None


class Duplicates(Gatherer):
    @on_disk()
    def __init__(self) -> None:
        self._database = sqlite3.connect("", isolation_level=None)  # a temporary file that SQLite removes
        self._database.executescript(_TABLES)
        self._batch = lru_cache(maxsize=64)(self._load_batch)

    @on_disk()
    def add(self, file: int, share: Keys) -> None:
        """The keys come as JSON, which SQLite unpacks several times faster than Python binds rows."""
        batch = self._database.execute("INSERT INTO batches VALUES (?, ?)", (file, share.records)).lastrowid or 0
        for table, array in (("ids", share.ids), ("addresses", share.addresses)):
            rows = "SELECT ? + key, value FROM json_each(?) WHERE value NOT NULL"
            self._database.execute(f"INSERT INTO {table} {rows}", (batch * _BATCH, array))

    @on_disk()
    def forget(self, file: int) -> None:
        (batch,) = self._database.execute("SELECT MIN(rowid) FROM batches WHERE file = ?", (file,)).fetchone()
        for table in ("ids", "addresses") if batch else ():
            self._database.execute(f"DELETE FROM {table} WHERE place >= ?", (batch * _BATCH,))

    def _load_batch(self, batch: int) -> tuple[int, list[Any]]:
        file, records = self._database.execute("SELECT * FROM batches WHERE rowid = ?", (batch,)).fetchone()
        return file, json.loads(records)

    def _record(self, place: int) -> list[Any]:
        file, records = self._batch(place // _BATCH)
        return [file, *records[place % _BATCH]]

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        with on_disk():
            yield from self._repeats(names)

    def _repeats(self, names: Sequence[str]) -> Iterator[Late]:
        for table in ("ids", "addresses"):
            for later, first in self._database.execute(_REPEATS.format(table)):
                file, line, label, has_error, subject = self._record(later)
                first_file, first_line, first_label, *_ = self._record(first)
                place = f"{f'{names[first_file]}, ' if first_file != file else ''}line {first_line}"
                if table == "ids":
                    note = Note("id-duplicate", "AddressId", label, f"another record ({place})", line=line)
                else:
                    note = Note("address-duplicate", detail=f"record {first_label} ({place})", line=line)
                yield Late(file, label, note, not has_error, Subject(*subject) if subject else None)

    def close(self) -> None:
        self._database.close()
