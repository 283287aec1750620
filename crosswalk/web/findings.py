"""Query a run's SQLite report. The browser gets a page of rows at a time, and points as bare numbers."""

import json
import sqlite3
from array import array
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from crosswalk import Finding

PAGE = 50
_KEYS = [field.name for field in attrs.fields(Finding)]
_SEVERITIES = ("error", "warning", "info")
_TEXT = " || ' ' || ".join(f"coalesce({it}, '')" for it in ("address", "record", "message"))


class Filter(NamedTuple):
    show: str  # severities with commas between, or a code after "code:"
    text: str

    def severities(self) -> list[str]:
        return [it for it in _SEVERITIES if self.show.startswith("code:") or it in self.show.split(",")]

    def where(self, severity: str) -> tuple[str, list[Any]]:
        tests, values = ["severity = ?"], [severity]
        if self.show.startswith("code:"):
            tests.append("code = ?")
            values.append(self.show.removeprefix("code:"))
        for word in self.text.casefold().split()[:20]:
            # SQLite's own lower() knows only ASCII, and is many times quicker than a call into Python.
            tests.append(f"instr({'lower' if word.isascii() else 'casefold'}({_TEXT}), ?)")
            values.append(word)
        return " AND ".join(tests), values


class Row(NamedTuple):
    id: int
    finding: Finding


class Findings:
    """Rows come gravest first, and then by kind, as the index has them."""

    def __init__(self, path: Path) -> None:
        self._address = f"{path.resolve().as_uri()}?immutable=1"

    def _query(self, statement: str, *values: Any) -> list[Any]:
        with closing(sqlite3.connect(self._address, uri=True)) as database:
            database.create_function("casefold", 1, str.casefold, deterministic=True)
            return database.execute(statement, values).fetchall()

    def _rows(self, where: str, *values: Any) -> list[Row]:
        found = self._query(f"SELECT id, {', '.join(_KEYS)} FROM findings WHERE {where}", *values)
        return [Row(it[0], Finding(*it[1:])) for it in found]

    def _count(self, wanted: Filter, severity: str, more: str = "1", *others: Any) -> int:
        where, values = wanted.where(severity)
        return int(self._query(f"SELECT count(*) FROM findings WHERE {where} AND {more}", *values, *others)[0][0])

    def page(self, wanted: Filter, start: int, size: int = PAGE) -> tuple[list[Row], int]:
        """Some rows, and the number of all that match."""
        rows, total = list[Row](), 0
        for severity in wanted.severities():
            count, (where, values) = self._count(wanted, severity), wanted.where(severity)
            if len(rows) < size and start < total + count:
                span = size - len(rows), max(0, start - total)
                rows += self._rows(f"{where} ORDER BY code, id LIMIT ? OFFSET ?", *values, *span)
            total += count
        return rows, total

    def one(self, number: int) -> Finding:
        return self._rows("id = ?", number)[0].finding

    def start_of_page(self, wanted: Filter, number: int) -> int:
        own = self.one(number)
        graver = [it for it in wanted.severities() if _SEVERITIES.index(it) < _SEVERITIES.index(own.severity)]
        before = sum(self._count(wanted, it) for it in graver)
        before += self._count(wanted, own.severity, "(code, id) < (?, ?)", own.code, number)
        return before - before % PAGE

    def uses(self, words: list[str]) -> dict[str, str]:
        """For each word, an address in which it is in doubt."""
        where = f"severity IN ('error', 'warning') AND upper(value) IN ({', '.join('?' * len(words))}) AND address > ''"
        return dict(self._query(f"SELECT upper(value), address FROM findings WHERE {where} GROUP BY 1", *words))

    def record(self, number: int) -> dict[str, Any]:
        joined = "findings LEFT JOIN records ON records.id = record_id"
        statement = f"SELECT record_id, given, result, longitude, latitude FROM {joined} WHERE findings.id = ?"
        record, given, result, *position = self._query(statement, number)[0]
        near = self._rows("id BETWEEN ? AND ? AND record_id = ?", number - 500, number + 500, record)
        return {
            "findings": [it.finding for it in near] or [self.one(number)],
            "given": given or "",
            "result": json.loads(result or "null"),
            "position": None if None in position else position,
        }

    def marks(self, wanted: Filter) -> bytes:
        """For each matching finding that has a position: longitude, latitude, id and gravity. The gravest come last."""
        numbers = array("d")
        for severity in reversed(wanted.severities()):
            where, values = wanted.where(severity)
            statement = f"SELECT longitude, latitude, min(id), ? FROM findings WHERE {where} AND longitude IS NOT NULL"
            found = self._query(f"{statement} GROUP BY record_id", 2 - _SEVERITIES.index(severity), *values)
            numbers.extend(chain.from_iterable(found))
        return numbers.tobytes()

    def points(self) -> bytes:
        """In the form of `marks`."""
        return array("d", chain.from_iterable(self._query("SELECT longitude, latitude, id, 0 FROM points"))).tobytes()

    def address(self, point: int) -> str:
        return str(self._query("SELECT coalesce(address, record) FROM points WHERE id = ?", point)[0][0])

    def map(self) -> dict[str, Any]:
        bounds = self._query("SELECT south, west, north, east FROM bounds")
        found = self._query("SELECT kind, name, lines FROM outlines ORDER BY kind DESC")
        return {"bounds": bounds and bounds[0], "outlines": [(*it[:2], json.loads(it[2])) for it in found]}
