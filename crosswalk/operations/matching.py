"""Pair the records of two sides, by one key after another. They are kept and sorted on disk, so memory stays flat."""

import json
import math
import sqlite3
from collections.abc import Callable, Iterator
from functools import lru_cache
from hashlib import blake2b
from itertools import count, groupby, islice
from operator import itemgetter
from typing import Any, NamedTuple, TypeAlias

from crosswalk.check.compare import comparable
from crosswalk.model.address import Elements

Position: TypeAlias = tuple[float, float]
FIRST, SECOND = SIDES = (0, 1)
# A key of the second side: the first of an entry's `more["names"]` that is the ID of an unpaired record of the first.
ALIAS = "(SELECT value FROM json_each(data, '$[5].names') WHERE value IN (SELECT id FROM unpaired0) LIMIT 1)"

_WINDOW = 50  # records of each side that are held against each other, where more share a key
_EARTH = 6_371_008.8  # the mean radius of WGS 84, in meters
_TABLES = """
    CREATE TABLE entries{0} (n INTEGER PRIMARY KEY, file, spot, data);
    CREATE TABLE unpaired{0} (n INTEGER PRIMARY KEY, id, content, x, y);
"""
_PAIRS = "(second INTEGER PRIMARY KEY, first, differs, meters, one_position, other_id)"


class Entry(NamedTuple):
    """A record, as far as a comparison needs it."""

    label: str
    line: int | None
    id: str | None
    elements: Elements
    position: Position | None
    more: dict[str, Any]  # the operation's own, as JSON holds it
    file: int = 0
    n: int = 0  # its number on its side, from 0


class Keys(NamedTuple):
    """What is known of a record without loading its entry."""

    key: str
    n: int
    id: str | None
    content: str
    x: float | None
    y: float | None


class Pair(NamedTuple):
    first: Entry
    second: Entry
    differs: bool
    meters: float | None
    other_id: bool  # both have an ID, and not the same


Row: TypeAlias = tuple[str | None, str, float | None, float | None, str]
Cost: TypeAlias = Callable[[Keys, Keys], float | None]  # None forbids the pair


def content_of(elements: Elements) -> str:
    text = "\n".join(sorted(map("=".join, comparable(elements).items())))
    return blake2b(text.encode(errors="replace"), digest_size=12).hexdigest()


def row_of(entry: Entry, id_key: str | None) -> Row:
    """The workers' share of the work."""
    x, y = entry.position or (None, None)
    return id_key, content_of(entry.elements), x, y, json.dumps(entry[:6], separators=(",", ":"))


def meters_between(a: Keys, b: Keys) -> float | None:
    """On a sphere, which is within 0.6% of the ellipsoid."""
    if a.x is None or a.y is None or b.x is None or b.y is None:
        return None
    if a.x == b.x and a.y == b.y:
        return 0.0
    north, east = math.sin(math.radians(b.y - a.y) / 2), math.sin(math.radians(b.x - a.x) / 2)
    half = north**2 + math.cos(math.radians(a.y)) * math.cos(math.radians(b.y)) * east**2
    return 2 * _EARTH * math.asin(min(1.0, math.sqrt(half)))


class Matching:
    """A key is an SQL expression over the columns of both tables. A record whose key is NULL sits that round out."""

    def __init__(self) -> None:
        self.database = sqlite3.connect("", isolation_level=None)  # a temporary file that SQLite removes
        tables = "".join(map(_TABLES.format, SIDES)) + f"CREATE TABLE pairs {_PAIRS}; CREATE TABLE proposed {_PAIRS};"
        self.database.executescript(f"PRAGMA journal_mode = OFF; {tables} BEGIN;")
        self.sizes = [0, 0]
        self.entry = lru_cache(4 * _WINDOW)(self._load)
        self._functions = count()

    def add(self, side: int, file: int, rows: list[Row]) -> None:
        numbered = list(enumerate(rows, self.sizes[side]))
        self.sizes[side] += len(rows)
        entries = ((n, file, None if row[2] is None else f"{row[2]:.6f} {row[3]:.6f}", row[4]) for n, row in numbered)
        self.database.executemany(f"INSERT INTO entries{side} VALUES (?, ?, ?, ?)", entries)
        keys = ((n, *row[:4]) for n, row in numbered)
        self.database.executemany(f"INSERT INTO unpaired{side} VALUES (?, ?, ?, ?, ?)", keys)

    def _load(self, side: int, n: int) -> Entry:
        file, data = self.database.execute(f"SELECT file, data FROM entries{side} WHERE n = ?", (n,)).fetchone()
        return _entry(data, file, n)

    def key(self, of_entry: Callable[[Entry], str | None]) -> str:
        """A key that Python computes."""
        name = f"key{next(self._functions)}"
        self.database.create_function(name, 1, lambda data: of_entry(_entry(data)), deterministic=True)
        return f"{name}(data)"

    def count(self, table: str, where: str = "TRUE") -> int:
        return int(self.database.execute(f"SELECT COUNT(*) FROM {table} WHERE {where}").fetchone()[0])

    def pair(self, key: str, cost: Cost, second_key: str | None = None) -> int:
        self.propose(key, cost, second_key)
        return self.settle()

    def propose(self, key: str, cost: Cost, second_key: str | None = None) -> None:
        """Among unpaired records of equal key, the cheapest pairs first. They replace any that were not settled."""
        self.database.execute("DELETE FROM proposed")
        if not all(self.database.execute(f"SELECT 1 FROM unpaired{side} LIMIT 1").fetchone() for side in SIDES):
            return
        groups = _equal_groups(self._sorted(FIRST, key), self._sorted(SECOND, second_key or key))
        rows = (
            (b.n, a.n, a.content != b.content, meters_between(a, b), (a.x is None) != (b.x is None), _other_id(a, b))
            for firsts, seconds in groups
            for a, b in _cheapest(firsts, seconds, cost)
        )
        self.database.executemany("INSERT INTO proposed VALUES (?, ?, ?, ?, ?, ?)", rows)

    def settle(self) -> int:
        """Make the proposed pairs final, and count them."""
        for side, column in enumerate(("first", "second")):
            self.database.execute(f"DELETE FROM unpaired{side} WHERE n IN (SELECT {column} FROM proposed)")
        return self.database.execute("INSERT INTO pairs SELECT * FROM proposed").rowcount

    def _sorted(self, side: int, key: str) -> Iterator[Keys]:
        """Neighbors stay together, so that a window finds them."""
        wide = f"CROSS JOIN entries{side} USING (n)" if "data" in key or "spot" in key else ""
        query = f"SELECT {key}, n, id, content, x, y FROM unpaired{side} {wide} ORDER BY 1, x, y, n"
        return map(Keys._make, filter(itemgetter(0), self.database.execute(query)))

    def pairs(self, where: str = "TRUE") -> Iterator[Pair]:
        """In the order of the second side."""
        query = f"SELECT first, second, differs, meters, other_id FROM pairs WHERE {where} ORDER BY second"
        for first, second, differs, meters, other_id in self.database.execute(query):
            yield Pair(self.entry(FIRST, first), self.entry(SECOND, second), differs, meters, other_id)

    def unpaired(self, side: int) -> Iterator[Entry]:
        query = f"SELECT data, file, n FROM unpaired{side} CROSS JOIN entries{side} USING (n) ORDER BY n"
        return (_entry(*row) for row in self.database.execute(query))

    def close(self) -> None:
        self.database.close()


def _entry(data: str, file: int = 0, n: int = 0) -> Entry:
    label, line, identifier, elements, position, more = json.loads(data)
    return Entry(label, line, identifier, elements, position and tuple(position), more, file, n)


def _other_id(a: Keys, b: Keys) -> bool:
    return bool(a.id and b.id and a.id != b.id)


def _equal_groups(firsts: Iterator[Keys], seconds: Iterator[Keys]) -> Iterator[tuple[Iterator[Keys], Iterator[Keys]]]:
    others = groupby(seconds, itemgetter(0))
    other = next(others, None)
    for key, group in groupby(firsts, itemgetter(0)):
        while other and other[0] < key:
            other = next(others, None)
        if other is None:
            return
        if other[0] == key:
            yield group, other[1]


def _cheapest(firsts: Iterator[Keys], seconds: Iterator[Keys], cost: Cost) -> Iterator[tuple[Keys, Keys]]:
    left, right = list(islice(firsts, _WINDOW)), list(islice(seconds, _WINDOW))
    if len(left) == len(right) == 1:
        if cost(left[0], right[0]) is not None:
            yield left[0], right[0]
        return
    while left and right:
        costs = [(it, i, j) for i, a in enumerate(left) for j, b in enumerate(right) if (it := cost(a, b)) is not None]
        free_left, free_right = dict(enumerate(left)), dict(enumerate(right))
        for _, i, j in sorted(costs):
            if i in free_left and j in free_right:
                yield free_left.pop(i), free_right.pop(j)
        left, right = list(free_left.values()), list(free_right.values())
        if not costs:  # the older half of a full window makes room for others
            left, right = (it[_WINDOW // 2 :] if len(it) == _WINDOW else it for it in (left, right))
        waiting = len(left) + len(right)
        left += islice(firsts, _WINDOW - len(left))
        right += islice(seconds, _WINDOW - len(right))
        if len(left) + len(right) == waiting and not costs:
            return
