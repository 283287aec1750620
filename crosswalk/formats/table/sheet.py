"""A table of text cells, whatever file it came from."""

import json
from array import array
from collections.abc import Callable, Iterator, Sequence
from datetime import date, time
from itertools import chain, islice
from typing import Any, NamedTuple, TypeAlias

from attrs import Factory, define, field

from crosswalk.formats.base import batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.table.spool import Spool
from crosswalk.model.errors import InputError, suggestion
from crosswalk.model.finding import Note

Row: TypeAlias = tuple[int, list[str]]  # its line or row number, and its cells
Locates: TypeAlias = Callable[[Sequence[str]], bool]  # whether a header has a column for a street or a site

# The columns that a GIS layer's points are given, after its own.
GEOMETRY = ("(point longitude)", "(point latitude)")
ELEVATION = "(point elevation)"  # in metres. It follows them if the points have heights
MALFORMED = "\0"  # the first cell of a row that could not be split; the next two are its text and the reason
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
    # In place of `rows` if `ReadOptions.geometry` is set: each row's number, cells and Shapely geometry in `crs`.
    features: Iterator[tuple[int, list[str], Any]] | None = None
    _spool: Spool[list[Row]] | None = field(default=None, init=False)

    def scan(self) -> Iterator[Row]:
        """The rows from the top, as often and as far as is wanted. `rows` still gives them all afterwards."""
        if self._spool is None:
            self._spool = Spool(rows for _, rows in batched((sum(map(len, row[1])), row) for row in self.rows))
            self.rows = chain.from_iterable(self._spool.read(last=True))
        return chain.from_iterable(map(self._without_malformed, self._spool.read()))

    def _without_malformed(self, rows: list[Row]) -> list[Row]:
        """Their text is no evidence of what a column holds."""
        return [(row[0], [""] * len(self.header)) if row[1][:1] == [MALFORMED] else row for row in rows]


class Candidate(NamedTuple):
    """A layer or a worksheet."""

    name: str
    kind: str | None  # of its geometry
    filled: bool
    locates: bool


def cell_text(value: Any) -> str:
    """A typed cell as text. Workbooks and GIS files often hold whole numbers as floats."""
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        text = repr(value)
        # So many digits, and yet exact in single precision: it was widened from that.
        return single_text(value) if len(text) > 16 and _single(value) == value else "" if text == "nan" else text
    if isinstance(value, dict | list):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, date | time):
        return value.isoformat()
    return "" if value is None else "(binary)" if isinstance(value, bytes) else str(value)


def single_text(value: Any) -> str:
    """Of a field in single precision, where 12.3 is stored as 12.300000190734863."""
    if not isinstance(value, float) or value.is_integer() or _single(value) != value:
        return cell_text(value)
    return repr(next(short for digits in range(6, 10) if _single(short := float(f"{value:.{digits}g}")) == value))


def _single(value: float) -> float:
    return array("f", [value])[0]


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
    if not any(known[:wide]) and _are_values([cells for _, cells in top[wide:]], known[wide:]):
        missing = Note("header-missing", None, ", ".join(filled[wide]), line=top[wide][0])
        return [""] * len(top[wide][1]), chain(top[wide:], rows), [*_titles(top[:wide]), missing]
    best = known.index(max(known))
    at = best if known[best] > 1 or (known[best] and best < wide) else wide
    if at > wide and _has_number(filled[at]) and not _has_number(filled[wide]):
        at = wide  # a row of values such as "Street" and "Unit", under a header of unknown names
    header = [" ".join(cell.replace("\ufeff", "").split()) for cell in top[at][1]]
    return header, chain(top[at + 1 :], rows), _titles(top[:at])


def _titles(rows: list[Row]) -> list[Note]:
    return [Note("rows-skipped", None, " ".join(filter(None, map(str.strip, cells))), line=at) for at, cells in rows]


def _are_values(rows: list[list[str]], known: list[int]) -> bool:
    """Whether the first row is a record too: it has numbers where the others have them, and none is a header."""
    first = [cell.strip() for cell in rows[0]]
    if first in ([str(at) for at in range(start, start + len(first))] for start in (0, 1)) and len(first) > 1:
        return False  # columns that are only numbered
    if any(count > 1 and not any(map(_is_numbered, cells)) for cells, count in zip(rows, known, strict=True)):
        return False
    alike = 0
    for at, cell in enumerate(first):
        below = [_is_numbered(cells[at]) for cells in rows[1:] if at < len(cells) and cells[at].strip()]
        if cell and 2 * sum(below) > len(below):
            alike += 1 if _is_numbered(cell) else -1
    return alike > 0 and (_is_numbered(first[0]) or known[0] <= max(known[1:]))


def _is_numbered(cell: str) -> bool:
    return cell.lstrip(" -")[:1].isdecimal()


def _has_number(cells: list[str]) -> bool:
    return any(cell.isdecimal() for cell in cells)


def choose_layer(opened: Opened, layers: Sequence[Candidate], word: str = "layer") -> str:
    """The one that is asked for, or else the likeliest. Others that hold addresses get a note."""
    asked, wanted = opened.options.layer, opened.options.geometry
    if asked:
        likely = [it for it in layers if it.name == asked] or [it for it in layers if is_named(it.name, asked)][:1]
        if not likely:
            raise no_layer(opened.name, asked, [it.name for it in layers])
    else:
        likely = list(layers)
        for fits in (lambda it: it.kind == wanted, lambda it: it.filled) if wanted else _PREFERENCES:
            likely = list(filter(fits, likely)) or likely
        if len(likely) != 1:
            names = ", ".join(it.name for it in likely) or "there is none"
            raise InputError(opened.name, f"choose the {word} with the {wanted or 'addresse'}s with --layer: {names}")
    chosen = likely[0].name
    for it in () if wanted else layers:
        if it.name != chosen and it.filled and it.locates and it.kind != "line":
            detail = f'The {word} "{it.name}" also holds addresses, but only "{chosen}" was read.'
            opened.source.notes.append(Note("layer-left", None, it.name, detail, severity="info" if asked else None))
    return chosen


def is_named(name: str, asked: str) -> bool:
    return name.casefold() == asked.casefold()


def no_layer(source: str, asked: str, names: Sequence[str]) -> InputError:
    return InputError(source, f'there is no layer "{asked}". {suggestion(asked, names)}')


def _has_address_name(layer: Candidate) -> bool:
    return "addr" in layer.name.lower() or "ssap" in layer.name.lower()


# Each narrows the choice, unless no layer would be left.
_PREFERENCES: tuple[Callable[[Candidate], bool], ...] = (
    lambda it: it.kind != "line",
    lambda it: it.locates or _has_address_name(it),
    lambda it: it.kind == "point",
    lambda it: it.filled,
    lambda it: it.locates,
    _has_address_name,
)
