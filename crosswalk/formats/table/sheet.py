"""A table of text cells, whatever file it came from."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, TypeAlias

from attrs import Factory, define, field

from crosswalk.formats.base import batched
from crosswalk.formats.table.spool import Spool
from crosswalk.model.errors import InputError, suggestion
from crosswalk.model.finding import Note

Row: TypeAlias = tuple[int, list[str]]  # its line or row number, and its cells

# The columns that a GIS layer's points are given, after its own.
GEOMETRY = ("(point longitude)", "(point latitude)")
_TITLE_ROWS = 20


@define
class Sheet:
    format: str
    header: list[str]
    rows: Iterator[Row]
    encoding: str | None = None
    layers: list[str] = Factory(list)
    layer: str | None = None
    crs: str | None = None
    notes: list[Note] = Factory(list)
    _spool: Spool[list[Row]] | None = field(default=None, init=False)

    def scan(self) -> Iterator[Row]:
        """The rows from the top, as often and as far as is wanted. `rows` still gives them all afterwards."""
        if self._spool is None:
            self._spool = Spool(rows for _, rows in batched((sum(map(len, row[1])), row) for row in self.rows))
            self.rows = chain.from_iterable(self._spool.read(last=True))
        return chain.from_iterable(self._spool.read())


def cell_text(value: Any) -> str:
    """A typed cell as text. Both Excel and GDAL give whole numbers as floats."""
    if isinstance(value, float):
        return "" if math.isnan(value) else str(int(value)) if value.is_integer() else repr(value)
    return "" if value is None else str(value)


def find_header(
    source: str, rows: Iterator[Row], is_known: Callable[[str], bool]
) -> tuple[list[str], Iterator[Row], list[Note]]:
    """The header, the rows under it that are not empty, and a note for each title above it."""
    rows = (row for row in rows if any(row[1]) and any(map(str.strip, row[1])))
    top = list(islice(rows, _TITLE_ROWS))
    if not top:
        raise InputError(source, "the table is empty")
    filled = [[cell.strip() for cell in cells if cell.strip()] for _, cells in top]
    known = [sum(map(is_known, set(cells))) for cells in filled]
    widest = max(map(len, filled))
    wide = next(at for at, cells in enumerate(filled) if len(cells) * 2 > widest)
    best = known.index(max(known))
    at = best if known[best] > 1 or (known[best] and best < wide) else wide
    notes = [
        Note("rows-skipped", None, " ".join(cells), line=row[0]) for row, cells in zip(top[:at], filled, strict=False)
    ]
    return [" ".join(cell.replace("\ufeff", "").split()) for cell in top[at][1]], chain(top[at + 1 :], rows), notes


def choose_layer(source: str, layers: Sequence[str], likely: Sequence[str], asked: str | None) -> str:
    if asked:
        if found := [name for name in layers if name.casefold() == asked.casefold()]:
            return found[0]
        raise InputError(source, f'there is no layer "{asked}". {suggestion(asked, layers)}')
    for candidates in (layers, likely, [name for name in likely if "addr" in name.lower() or "ssap" in name.lower()]):
        if len(candidates) == 1:
            return candidates[0]
    raise InputError(
        source, f"choose the layer with the addresses with --layer: {', '.join(likely or layers) or 'there is none'}"
    )
