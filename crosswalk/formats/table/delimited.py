"""CSV and other delimited text."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from crosswalk.formats.detect import Opened
from crosswalk.formats.table.sheet import Row, Sheet, find_header
from crosswalk.model.errors import InputError

MALFORMED = "\0"  # the first cell of a row that could not be split; the second is its text
_DELIMITERS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "pipe"}
_SAMPLE_LINES = 50


def open_delimited(opened: Opened, is_known: Callable[[str], bool]) -> Sheet:
    lines = opened.lines()
    top = list(islice(lines, _SAMPLE_LINES))
    if stated := re.fullmatch(r'"?sep=(.)"?[\r\n]*', top[0], re.IGNORECASE):  # Excel's own marker
        delimiter, top[0] = stated[1], "\n"
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(top, candidate, is_known))
    header, rows, notes = find_header(opened.name, _rows(opened.name, chain(top, lines), delimiter), is_known)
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


def _rows(source: str, lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    taken: list[str] = []

    def watched() -> Iterator[str]:
        for line in lines:
            taken.append(line)
            if not line.startswith("\x1a"):  # the end-of-file mark of DOS
                yield line

    reader = csv.reader(watched(), delimiter=delimiter, strict=True, skipinitialspace=delimiter != " ")
    line, width = 1, 0
    while True:
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            if "expected after" not in str(error) or len(taken) > 1:
                reason = "a quotation mark opens here and never closes, or the file is truncated"
                raise InputError(
                    source,
                    f"a cell is over the limit of length, or {reason}" if "limit" in str(error) else reason,
                    line,
                ) from None
            cells = _with_padding_removed(taken[0], delimiter)
        if 0 < len(cells) < width and not taken[-1].endswith(("\n", "\r")) and any(map(str.strip, cells)):
            raise InputError(source, "the file is truncated: its last row is cut short", line)
        yield line, cells
        line, width = line + len(taken), len(cells)
        taken.clear()


def _with_padding_removed(text: str, delimiter: str) -> list[str]:
    """Spaces after a closing quotation mark are harmless. Anything else there has no one meaning."""
    try:
        tight = re.sub(rf'" +(?={re.escape(delimiter)}|[\r\n]*$)', '"', text)
        return next(csv.reader([tight], delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return [MALFORMED, text.rstrip("\r\n")]
