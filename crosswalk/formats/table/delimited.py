"""CSV and other delimited text."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from crosswalk.formats.detect import Opened
from crosswalk.formats.table.sheet import MALFORMED, Row, Sheet, find_header
from crosswalk.model import limits
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

_DELIMITERS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "pipe"}
_SAMPLE_LINES = 50
_FEW_COLUMNS = 3  # the second line of an address in one cell can have as many: Ames, IA, 50010
_CELL_LINES = 20


def open_delimited(opened: Opened, is_known: Callable[[str], bool]) -> Sheet:
    csv.field_size_limit(max(csv.field_size_limit(), limits.RECORD_BYTES))  # it can be set only for the process
    lines = opened.lines()
    top = list(islice(lines, _SAMPLE_LINES))
    if stated := re.fullmatch(r'"?sep=(.)"?[\r\n]*', top[0], re.IGNORECASE):  # Excel's own marker
        delimiter, top[0] = stated[1], "\n"
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(top, candidate, is_known))
    header, rows, notes = find_header(opened.name, _rows(opened, chain(top, lines), delimiter), is_known)
    name = f"delimited text ({_DELIMITERS.get(delimiter, delimiter)})"
    return Sheet(name, header, rows, opened.encoding, notes=notes)


def _fit(lines: list[str], delimiter: str, is_known: Callable[[str], bool]) -> tuple[int, int]:
    """How many known column names it brings out, and then how many cells in rows of one width."""
    try:
        rows = list(csv.reader(lines, delimiter=delimiter))
    except csv.Error:
        return 0, 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    known = max((sum(map(is_known, set(row))) for row in rows[:20]), default=0)
    return known, max((width * count for width, count in widths.items()), default=0)


def _rows(opened: Opened, lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    source = opened.name
    taken: list[str] = []
    too_long = f"the row is over the limit of {limits.RECORD_BYTES >> 20} MiB, or a quotation mark in it never closes"

    def watched() -> Iterator[str]:
        size = 0
        for text in lines:
            size = size + len(text) if taken else len(text)
            if size > limits.RECORD_BYTES:
                raise InputError(source, too_long, line)
            taken.append(text)
            if text[0] != "\x1a":  # the end-of-file mark of DOS
                yield text

    reader = csv.reader(watched(), delimiter=delimiter, strict=True, skipinitialspace=delimiter != " ")
    line, width = 1, 0
    while True:
        try:
            for cells in reader:
                if len(cells) < width and not taken[-1].endswith(("\n", "\r")) and any(map(str.strip, cells)):
                    raise InputError(source, "the file is truncated: its last row is cut short", line)
                if len(taken) > 1 and (rows := _swallowed(taken, line, width, delimiter, opened.source.notes)):
                    yield from rows
                elif cells:
                    yield line, cells
                    width = len(cells)
                line += len(taken)
                taken.clear()
            return
        except csv.Error as error:
            if "expected after" not in str(error) or len(taken) > 1:
                reason = "a quotation mark opens here and never closes, or the file is truncated"
                raise InputError(source, reason, line) from None
            yield line, _with_padding_removed(taken.pop(), delimiter)
            line += 1


def _swallowed(lines: list[str], first: int, width: int, delimiter: str, notes: list[Note]) -> list[Row]:
    """The rows that two stray quotation marks have made one cell of. A cell that only has line breaks gives none."""
    *before, opened = next(csv.reader([lines[0].rstrip("\r\n")], delimiter=delimiter, skipinitialspace=True)) or [""]
    top = [*before, *f'"{opened}'.split(delimiter)]
    later = [
        (at, _with_padding_removed(text, delimiter)) for at, text in enumerate(lines[1:], first + 1) if text.strip()
    ]
    numbered = (before[0] if before else opened)[:1].isdigit()
    alike = sum(len(cells) == width and cells[0][:1].isdigit() == numbered for _, cells in later)
    span = f"Lines {first} to {first + len(lines) - 1}"
    if len(top) >= width and 2 * alike > len(later) and (alike > 1 or width > _FEW_COLUMNS):
        detail = f"{span} stand between two quotation marks, but look like rows, and were read as rows."
        notes.append(Note("quotes-stray", None, lines[0].strip()[:100], detail, line=first))
        return [(first, top), *later]
    if (alike and len(top) >= width) or alike > 1 or len(later) > _CELL_LINES:
        detail = f"{span} stand between two quotation marks, and were read as one row. They may be several."
        notes.append(Note("quotes-stray", None, lines[0].strip()[:100], detail, line=first))
    return []


def _with_padding_removed(text: str, delimiter: str) -> list[str]:
    """Spaces after a closing quotation mark are harmless. Anything else there has no one meaning."""
    try:
        tight = re.sub(rf'" +(?={re.escape(delimiter)}|[\r\n]*$)', '"', text)
        return next(csv.reader([tight], delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return [MALFORMED, text.rstrip("\r\n"), "The row has a stray quotation mark."]
