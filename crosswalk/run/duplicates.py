"""Find repeated IDs and addresses. The keys are kept and sorted on disk, so memory stays flat."""

import sqlite3
from collections.abc import Iterator, Sequence

from crosswalk.model.finding import Note
from crosswalk.run.job import Key

_QUERY = """
    SELECT later.file, later.id, later.line, later.label, later.has_error, first.file, first.line, first.label
    FROM (SELECT {0} AS hash, MIN(rowid) AS row FROM keys WHERE {0} NOT NULL GROUP BY {0} HAVING COUNT(*) > 1) AS twice
    JOIN keys AS later ON later.{0} = twice.hash AND later.rowid > twice.row
    JOIN keys AS first ON first.rowid = twice.row
    ORDER BY later.rowid
"""


class Duplicates:
    def __init__(self) -> None:
        self._database = sqlite3.connect("", isolation_level=None)  # a temporary file that SQLite removes
        self._database.executescript(
            f"PRAGMA journal_mode = OFF; CREATE TABLE keys (file, {', '.join(Key._fields)}); BEGIN"
        )

    def add(self, file: int, keys: Sequence[tuple[object, ...]]) -> None:
        self._database.executemany(f"INSERT INTO keys VALUES ({file}{', ?' * len(Key._fields)})", keys)

    def forget(self, file: int) -> None:
        self._database.execute("DELETE FROM keys WHERE file = ?", (file,))

    def found(self, names: Sequence[str]) -> Iterator[tuple[int, str, bool, Note]]:
        """The file, label and error flag of each later record, with its note."""
        for code, column in (("id-duplicate", "id_hash"), ("address-duplicate", "address_hash")):
            for file, identifier, line, label, has_error, *first in self._database.execute(_QUERY.format(column)):
                place = [names[first[0]]] if first[0] != file else []
                place += [f"line {first[1]}"] if first[1] else []
                detail = f"{'another record' if code == 'id-duplicate' else f'record {first[2]}'} ({', '.join(place)})"
                element, value = ("AddressId", identifier) if code == "id-duplicate" else (None, None)
                yield file, label, has_error, Note(code, element, value, detail, line=line)

    def close(self) -> None:
        self._database.close()
