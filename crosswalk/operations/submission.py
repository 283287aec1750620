"""What a receiver's table needs of the whole run: each ID once, and one finding for the fields that a file lacks."""

import csv
import json
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from crosswalk.formats.spreadsheet_text import csv_line, guarded, unguarded
from crosswalk.formats.table.identifiers import another, is_domain
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import Note
from crosswalk.model.summary import counted
from crosswalk.operations.base import Work
from crosswalk.operations.duplicates import on_disk
from crosswalk.output.base import Rendered
from crosswalk.run.task import Gatherer, Late
from crosswalk.text.dates import iso_text, read_date

_LACKING = "fields-required"
REFUSED = frozenset((_LACKING, "field-invalid", "field-overflow"))  # what a receiver would not take
_TABLES = """
    PRAGMA journal_mode = OFF;
    CREATE TABLE ids (key PRIMARY KEY, file, batch, row, repeats) WITHOUT ROWID;
    CREATE TABLE replaced (file, line, label, new);
    BEGIN;
"""
_ADD = "INSERT OR IGNORE INTO ids SELECT value, ?, ?, key, 0 FROM json_each(?) ORDER BY key"
_REPEATS = (
    "SELECT j.key FROM json_each(?) AS j JOIN ids ON ids.key = j.value WHERE batch != ? OR row != j.key ORDER BY 1"
)


def agency_name(given: str | None) -> str | None:
    if given is not None and not is_domain(given):
        raise UsageError(f'--agency takes a domain name, such as story.ia.example, not "{given}"')
    return given


def update_date(given: str | date | None) -> str | None:
    if given is None:
        return None
    if (moment := read_date(str(given))) is None:
        raise UsageError(f'--updated takes a date, such as 2026-01-05, not "{given}"')
    return iso_text(moment)


class Share(NamedTuple):
    lacking: Counter[str]
    column: int | None  # of the IDs
    ids: str  # a JSON array, with an item for each row
    records: list[tuple[int | None, str | None]]  # each row's line, and the ID that its source gives


def _rows(rendered: Rendered) -> list[str]:
    """No cell holds a line break."""
    if rendered.documents:
        return [text.decode().split("\r\n")[1] for _, text in rendered.documents]
    return rendered.data.decode().split("\r\n")[:-1]


def count_lacking(work: Work) -> None:
    """Move the records' notes of required fields into a count."""
    for record in work.records:
        if found := [it.detail for it in record.notes if it.code == _LACKING]:
            record.notes[:] = [it for it in record.notes if it.code != _LACKING]
            work.lacking.update(found if record.status == "accepted" else ())


def share_of(work: Work, column: int | None) -> Share:
    ids = [] if column is None else [cells[column].casefold() for cells in csv.reader(_rows(work.rendered))]
    return Share(work.lacking, column, json.dumps(ids), [(it.line, it.statement.id) for it in work.accepted()])


class Submission(Gatherer):
    """The first record with an ID keeps it. The IDs are kept on disk, so memory stays flat."""

    @on_disk()
    def __init__(self, merged: bool) -> None:
        self._merged = merged  # the files share one output
        self._lacking: defaultdict[int, Counter[str]] = defaultdict(Counter)
        self._file = self._batch = 0
        self._database = sqlite3.connect("", isolation_level=None)
        self._database.executescript(_TABLES)

    def add(self, file: int, share: Share) -> None:
        self._lacking[file] += share.lacking

    @on_disk()
    def amend(self, file: int, share: Share, rendered: Rendered) -> None:
        execute = self._database.execute
        if file != self._file and not self._merged:
            execute("DELETE FROM ids")
        self._file, self._batch = file, self._batch + 1
        if share.column is None or execute(_ADD, (file, self._batch, share.ids)).rowcount == len(share.records):
            return
        rows, keys = _rows(rendered), json.loads(share.ids)
        for (at,) in execute(_REPEATS, (share.ids, self._batch)).fetchall():
            execute("UPDATE ids SET repeats = repeats + 1 WHERE key = ?", (keys[at],))
            (repeat,) = execute("SELECT repeats FROM ids WHERE key = ?", (keys[at],)).fetchone()
            (cells,) = csv.reader([rows[at]])
            new = another(unguarded(cells[share.column]), repeat)
            cells[share.column] = guarded(new)
            old, rows[at] = rows[at], csv_line(cells).removesuffix("\r\n")
            if rendered.documents:
                name, text = rendered.documents[at]
                rendered.documents[at] = name, text.replace(old.encode(), rows[at].encode())
            if share.records[at][1]:
                execute("INSERT INTO replaced VALUES (?, ?, ?, ?)", (file, *share.records[at], new))
        if not rendered.documents:
            rendered.data = "".join([f"{row}\r\n" for row in rows]).encode()

    @on_disk()
    def forget(self, file: int) -> None:
        self._lacking.pop(file, None)
        for table in ("ids", "replaced"):
            self._database.execute(f"DELETE FROM {table} WHERE file = ?", (file,))

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        for file, lacking in self._lacking.items():
            by_count = defaultdict(list)
            for field, count in lacking.items():
                by_count[count].append(field)
            if parts := [f"{', '.join(fields)} in {counted(count, 'record')}" for count, fields in by_count.items()]:
                yield Late(file, None, Note(_LACKING, detail="; ".join(parts)))
        with on_disk():
            for file, line, label, new in self._database.execute("SELECT * FROM replaced ORDER BY rowid"):
                detail = f'an earlier record. This one is written as "{new}"'
                yield Late(file, label, Note("id-duplicate", "AddressId", label, detail, line=line, severity="warning"))

    def close(self) -> None:
        self._database.close()
