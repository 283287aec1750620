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
_FIRSTS = """
    PRAGMA journal_mode = OFF;
    CREATE TABLE ids (key PRIMARY KEY, file, line, label) WITHOUT ROWID;
    CREATE TABLE addresses (key PRIMARY KEY, file, line, label) WITHOUT ROWID;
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


def keys_of(work: Work, records: Sequence[Record]) -> Keys:
    """IDs clash only within one authority."""
    ids = [it.statement.id and f"{(it.address or it.statement).authority} {it.statement.id}" for it in records]
    for at, record in enumerate(records):  # an update changes a record by deleting it and adding it again
        if (
            (rest := record.statement.remainder) is not None
            and (note := rest.exclusion())
            and note.code == "deletion-excluded"
        ):
            ids[at] = ids[at] and f"-{ids[at]}"
    fingerprints = [
        address_fingerprint(it.address.elements) if it.address and it.status == "accepted" and it.is_address else None
        for it in records
    ]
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
    def __init__(self, ids_across_files: bool) -> None:
        self._ids_across_files = ids_across_files
        self._database = sqlite3.connect("", isolation_level=None)  # a temporary file that SQLite removes
        self._database.executescript(_TABLES)
        self._batch = lru_cache(maxsize=64)(self._load_batch)

    @on_disk()
    def add(self, file: int, share: Keys) -> None:
        """The keys come as JSON, which SQLite unpacks several times faster than Python binds rows."""
        batch = self._database.execute("INSERT INTO batches VALUES (?, ?)", (file, share.records)).lastrowid or 0
        scope = "" if self._ids_across_files else f"{file} "
        for table, start, array in (("ids", scope, share.ids), ("addresses", "", share.addresses)):
            rows = "SELECT ? + key, ? || value FROM json_each(?) WHERE value NOT NULL"
            self._database.execute(f"INSERT INTO {table} {rows}", (batch * _BATCH, start, array))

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
                source = names[first_file] if first_file != file else None
                note = _note(table, label, line, source, first_line, first_label)
                yield Late(file, label, note, not has_error, Subject(*subject) if subject else None)

    def close(self) -> None:
        self._database.close()


class Earlier:
    """Finds the same repeats record by record, for a caller who cannot wait for the end."""

    @on_disk()
    def __init__(self) -> None:
        # A caller may take an iterator on to another thread.
        self._database = sqlite3.connect("", isolation_level=None, check_same_thread=False)
        self._database.executescript(_FIRSTS)
        self._names: list[str] = []

    def begin_file(self, name: str) -> None:
        self._names.append(name)

    @on_disk()
    def note_repeats(self, work: Work) -> None:
        records, run, file = list(work.accepted()), self._database.execute, len(self._names) - 1
        for table, array in zip(("ids", "addresses"), keys_of(work, records), strict=False):
            for record, key in zip(records, json.loads(array), strict=True):
                row = (key, file, record.line, record.label)
                if key and not run(f"INSERT OR IGNORE INTO {table} VALUES (?, ?, ?, ?)", row).rowcount:
                    at, line, label = run(f"SELECT file, line, label FROM {table} WHERE key = ?", (key,)).fetchone()
                    source = self._names[at] if at != file else None
                    record.notes.append(_note(table, record.label, record.line, source, line, label))

    def close(self) -> None:
        self._database.close()


def _note(table: str, label: str, line: int | None, source: str | None, first_line: int, first_label: str) -> Note:
    """`source` is the first record's file, if that is another."""
    place = f"{f'{source}, ' if source else ''}line {first_line}"
    if table == "ids":
        return Note("id-duplicate", "AddressId", label, f"another record ({place})", line=line)
    return Note("address-duplicate", detail=f"record {first_label} ({place})", line=line)
