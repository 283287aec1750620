"""A first pass over a table: what each column holds, and a sample of the rows. Memory stays flat."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from functools import cached_property
from itertools import islice
from zlib import crc32

from crosswalk.formats.base import batched
from crosswalk.formats.spreadsheet_text import unguarded
from crosswalk.formats.table.sheet import Row
from crosswalk.mapping.columns import ColumnTables

_DISTINCT = 400  # values counted in a column. One that has more is judged by the sample
_SPREAD = 400  # at most, and at least half as many: rows from all over the file
_RARE = 16  # rows kept for each column where it is filled, and as many again for its different values
_WIDTH = 200  # of a kept cell
_HASHES = 4096


class Profile:
    """One column's values."""

    def __init__(self, clean: Callable[[str], str]) -> None:
        self.filled = 0
        self.counts: Counter[str] = Counter()  # of the whole column, or of the sample if it `is_varied`
        self.is_varied = False
        self.placeholders = frozenset[str]()  # which are not counted
        self._clean = clean
        self._blanks = {""}
        self._kept = 0
        self._hashes: Counter[int] = Counter()
        self._mask = 0

    @cached_property
    def common(self) -> list[tuple[str, int]]:
        return self.counts.most_common()

    def share(self, test: Callable[[str], object]) -> float:
        """Of the filled cells. An empty column has none that pass."""
        return sum(count for value, count in self.common if test(value)) / (self.counts.total() or 1)

    @property
    def is_blank(self) -> bool:
        """It has not even a placeholder."""
        return not self.filled and not self.placeholders and not any(map(str.strip, self._blanks))

    @property
    def repeated(self) -> float:
        """The share of the filled cells that repeat an earlier one. Only a key column's is of the whole file."""
        counts = self._hashes or self.counts
        return 1 - len(counts) / counts.total() if counts else 0.0

    def add(self, cells: tuple[str, ...]) -> list[int]:
        """Count the cells, and say which of their rows the sample needs."""
        if self.is_varied:
            self.filled += len(cells) - sum(map(cells.count, self._blanks))
            return []
        wanted = []
        for cell, count in Counter(cells).items():
            if not (value := self._clean(cell)):
                if len(self._blanks) < _RARE:
                    self._blanks.add(cell)
                continue
            if self._kept < _RARE:
                rows = list(islice((at for at, it in enumerate(cells) if it == cell), min(4, _RARE - self._kept)))
                self._kept += len(rows)
                wanted += rows
            elif len(self.counts) < _RARE and value not in self.counts:
                wanted.append(cells.index(cell))
            self.counts[value] += count
            self.filled += count
        self.is_varied = len(self.counts) > _DISTINCT
        return wanted

    def add_keys(self, cells: tuple[str, ...]) -> None:
        """A value is sampled by its hash, so that all its repeats are sampled too, however far apart they are."""
        keys = (it.encode(errors="replace") for it in cells if it not in self._blanks)
        # The multiplier spreads a checksum's pattern, which would else favor some runs of serial numbers.
        self._hashes.update([it for it in map(crc32, keys) if not (it * 0x9E3779B1 >> 32) & self._mask])
        while len(self._hashes) > _HASHES:
            self._mask = self._mask * 2 + 1
            kept = {it: count for it, count in self._hashes.items() if not (it * 0x9E3779B1 >> 32) & self._mask}
            self._hashes = Counter(kept)


class Survey:
    def __init__(self, width: int, rows: Iterable[Row], columns: ColumnTables, keys: Collection[int] = ()) -> None:
        """Repeats are counted in the columns of `keys`."""
        self.count = 0
        self.profiles = [Profile(self.clean) for _ in range(width)]
        self.spread: list[list[str]] = []  # evenly spaced rows, with clean cells
        self.sample: list[list[str]] = []  # those, and rows in which the sparse columns are filled
        self._nulls = columns.null_marks | columns.null_words
        self._placeholders = columns.placeholders
        self._read(rows, keys)

    def clean(self, cell: str) -> str:
        text = " ".join(unguarded(cell[:_WIDTH]).split())
        return "" if text.casefold() in self._nulls else text

    def _read(self, rows: Iterable[Row], keys: Collection[int]) -> None:
        width, step = len(self.profiles), 1
        spread: dict[int, list[str]] = {}
        rare: dict[int, list[str]] = {}
        for _, batch in batched((len("".join(row[1])), row) for row in rows):
            table = [cells if len(cells) == width else (cells + [""] * width)[:width] for _, cells in batch]
            wanted = set()
            for at, (profile, cells) in enumerate(zip(self.profiles, zip(*table, strict=True), strict=True)):
                wanted.update(profile.add(cells))
                if at in keys:
                    profile.add_keys(cells)
            start, self.count = self.count, self.count + len(table)
            while self.count > _SPREAD * step:
                step *= 2
                spread = {at: cells for at, cells in spread.items() if at % step == 0}
            spread |= {start + at: list(map(self.clean, table[at])) for at in range(-start % step, len(table), step)}
            rare |= {start + at: list(map(self.clean, table[at])) for at in sorted(wanted)}
        self.spread, self.sample = list(spread.values()), list((spread | rare).values())
        for at, profile in enumerate(self.profiles):
            if profile.is_varied:
                profile.counts = Counter(cells[at] for cells in self.sample if cells[at])
            self._drop_placeholders(at, profile)

    def _drop_placeholders(self, at: int, profile: Profile) -> None:
        """A field that cannot be null holds 0 or NONE in its place. Such a value is far too common to be real."""
        total, counts = profile.counts.total(), profile.counts
        zeros = {it for it in counts if not it.strip("0.")}
        words = {it for it in counts if it.casefold() in self._placeholders}
        found = {
            value
            for values, least in ((zeros, 0.5), (words, 0.1))
            if sum(counts[it] for it in values) > max(1, least * total) and 2 * profile.filled > self.count
            for value in values
        }
        if found:
            profile.placeholders = frozenset(found | ({"0"} if found & zeros else set()))
            profile.filled -= profile.filled * sum(counts.pop(it) for it in found) // total
            for cells in (*self.spread, *self.sample):
                cells[at] = "" if cells[at] in found else cells[at]

    def rows_with(self, at: int, most: int = 60) -> list[list[str]]:
        """Rows of the sample in which this column is filled."""
        rows = [cells for cells in self.sample if cells[at]]
        return rows[:: len(rows) // most + 1]
