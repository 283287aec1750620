"""Findings that a reviewer has accepted: rows of an earlier report, which a spreadsheet may have saved."""

import csv
import io
import json
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from crosswalk.formats.spreadsheet_text import unguarded
from crosswalk.formats.table.identifiers import is_nguid
from crosswalk.model.encoding import Decoder
from crosswalk.model.errors import InputError, UsageError
from crosswalk.model.finding import ONCE, Finding
from crosswalk.model.summary import Summary, counted

# A receiver refuses such a file, whatever a reviewer thinks of it.
NEVER = frozenset({"schema-violation", "namespace-wrong", "output-invalid", "validators-disagree", "file-unreadable"})
_NEEDED = ("code", "record", "value")
_PLACE = re.compile(r"#[0-9.]+")  # the label of a record that has no ID
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
# What Excel makes of "1/2", "12-14", "MAR1", "1 1/2" or a long number, from which the text cannot be had again.
_REWRITTEN = re.compile(r"[0-9][0-9 /:.,+E%-]*( [AP]M)?|[0-9]+[-. ]+\w{3,4}([-. ][0-9]+)?|\w{3,4}[-. ][0-9]+|#NAME\?")


class Row(NamedTuple):
    code: str
    record: str
    value: str
    element: str | None  # None if the file has no such column
    message: str
    address: str


def read_accepted(paths: Iterable[Path]) -> bytes:
    """The files' rows, packed to travel to the workers."""
    rows = dict.fromkeys(row for path in paths for row in _rows(path))
    return zlib.compress(json.dumps(list(rows)).encode())


def _rows(path: Path) -> list[Row]:
    try:
        data = path.read_bytes()
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"SQLite")):
            raise UsageError(f"{path}: --accept takes a .csv or .jsonl report. Save this one as CSV")
        text = b"".join(Decoder(str(path), [data] if data else [], None, lambda _: None)).decode("utf-8-sig")
        entries = _json_lines(path, text) if text.lstrip().startswith("{") else _csv_rows(path, text)
        return [_row(entry) for entry in entries if entry.get("code")]
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
    except InputError as error:
        raise UsageError(str(error)) from None


def _json_lines(path: Path, text: str) -> Iterator[dict[str, Any]]:
    for number, line in enumerate(text.split("\n"), 1):
        try:
            entry = json.loads(line) if line.strip() else dict.fromkeys(_NEEDED)
        except (ValueError, RecursionError):
            entry = None
        if not isinstance(entry, dict) or not entry.keys() >= set(_NEEDED):
            raise UsageError(f"{path}, line {number}: this is not a finding of a .jsonl report")
        yield entry


def _csv_rows(path: Path, text: str) -> Iterator[dict[str, Any]]:
    """Excel saves with the list separator of its locale."""
    text = re.sub(r"\Asep=.\r?\n", "", text.lstrip())
    if not text:
        return
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=max(",;\t", key=text.splitlines()[0].count), strict=True)
    try:
        header = [name.strip().lower() for name in next(rows)]
        if missing := [name for name in _NEEDED if name not in header]:
            raise UsageError(f'{path}: --accept takes a .csv or .jsonl report, and this has no column "{missing[0]}"')
        for cells in rows:
            yield dict.fromkeys(header, "") | dict(zip(header, cells, strict=False))
    except csv.Error as error:
        raise UsageError(f"{path}, line {rows.line_num}: {error}") from None


def _row(entry: dict[str, Any]) -> Row:
    code, record, value, element, message, address = (_text(entry.get(name)) for name in Row._fields)
    if nguid := is_nguid(record):  # so that one list serves for a source and for the table written from it
        record = nguid[1]
    if message.endswith(ONCE):  # it stands for the whole file, whichever record comes first
        record = address = ""
    return Row(code, record, value, element if "element" in entry else None, _western(message), _western(address))


def _text(cell: object) -> str:
    """Excel keeps or drops the apostrophe that guards a cell."""
    text = "" if cell is None else " ".join(str(cell).split())
    while text != (bare := unguarded(text)):
        text = bare
    return text


def _western(text: str) -> str:
    """As Excel's plain CSV has it."""
    return (text if text.isascii() else text.encode("cp1252", "replace").decode("cp1252")).casefold()


def _cell(text: str) -> str:
    """The same before and after a spreadsheet has taken the text for a number."""
    return str(Decimal(text.replace(",", ".")).normalize()) if _NUMBER.fullmatch(text) else _western(text)


class Accepted:
    def __init__(self, packed: bytes) -> None:
        self.rows = [Row(*row) for row in json.loads(zlib.decompress(packed))]
        self.codes = {row.code for row in self.rows} - NEVER
        self._near: defaultdict[tuple[str, str], list[Row]] = defaultdict(list)
        for row in self.rows:
            for key in {_cell(row.record), row.address or _western(row.value)}:
                self._near[row.code, key].append(row)

    def matching(self, finding: Finding) -> list[Row]:
        """The rows that accept it."""
        own = _row({name: getattr(finding, name) for name in Row._fields})
        keys = {_cell(own.record), own.address or _western(own.value)}
        near = dict.fromkeys(row for key in keys for row in self._near.get((own.code, key), ()))
        return [row for row in near if _same_record(row, own) and _same_value(row, own)]


def _same_record(row: Row, own: Row) -> bool:
    """A record with no ID is known by its address, since rows move. So is one whose ID Excel has rewritten."""
    if _PLACE.fullmatch(row.record) and _PLACE.fullmatch(own.record):
        if row.address:
            return row.address == own.address
        return row.record == own.record or bool(row.value and not own.address)
    if row.record == own.record:
        return True
    if _cell(row.record) == _cell(own.record):
        return row.address in ("", own.address)
    return bool(row.address) and row.address == own.address and _could_be(row.record, own.record)


def _could_be(cell: str, text: str) -> bool:
    """Whether Excel may have saved the ID `text` as `cell`: a long number rounded, or a date."""
    if _NUMBER.fullmatch(cell) and _NUMBER.fullmatch(text):
        saved, given = (Decimal(it.replace(",", ".")) for it in (cell, text))
        digits = 15 if cell.isdigit() else len(saved.as_tuple().digits)
        rounded = abs(saved - given) < Decimal(10) ** (given.adjusted() - digits + 1)
        return rounded and (len(cell) > 15 or "E" in cell)
    return not cell.isdigit() and not text.isdigit() and bool(_REWRITTEN.fullmatch(cell))


def _same_value(row: Row, own: Row) -> bool:
    """The message quotes the value, and a spreadsheet leaves a sentence alone."""
    if row.element is not None and _cell(row.element) != _cell(own.element or ""):
        return False
    if _cell(row.value) == _cell(own.value):
        return True
    return row.message == own.message and _western(own.value) in own.message and bool(_REWRITTEN.fullmatch(row.value))


accepted_of = lru_cache(maxsize=4)(Accepted)


def conclude_review(summary: Summary, lists: set[bytes], ignore: frozenset[str]) -> None:
    """Count the rows that met no finding. A code that the run does not look for has not been mended."""
    if not any(lists):
        return
    rows = {row for packed in lists if packed for row in accepted_of(packed).rows if row.code not in ignore}
    refused = {row for row in rows if row.code in NEVER}
    summary.lapsed = len(rows - refused - summary._met)
    gone = f"{summary.lapsed:,} no longer {'occurs' if summary.lapsed == 1 else 'occur'}"
    summary.remarks.append(f"Accepted {counted(summary.accepted, 'finding')}; {gone}")
    if refused:
        codes = ", ".join(sorted({row.code for row in refused}))
        summary.remarks.append(f"{counted(len(refused), 'listed finding')} cannot be accepted: {codes}")
