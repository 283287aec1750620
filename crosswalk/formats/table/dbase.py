"""dBASE tables, alone or as a shapefile's."""

import codecs
import re
import struct
from collections.abc import Callable, Iterator
from functools import lru_cache
from operator import itemgetter
from typing import IO, NamedTuple

from crosswalk.formats.base import BATCH_BYTES, BATCH_ROWS
from crosswalk.formats.source import Source
from crosswalk.formats.table.layer import mend_column
from crosswalk.formats.table.sheet import cell_text
from crosswalk.model.encoding import WESTERN, is_text_encoding, marked_encoding
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

# By the header's language driver. The marks for Windows-1252 are left out: programs write them over UTF-8 too.
_DRIVERS = {1: "cp437", 2: "cp850", 4: "mac_roman", 0x13: "cp932", 0x1B: "cp437", 0x37: "cp850", 0x4D: "cp936"}
_DRIVERS |= {0x4E: "cp949", 0x4F: "cp950", 0x64: "cp852", 0x65: "cp866", 0xC8: "cp1250", 0xC9: "cp1251"}
_CUT_LATIN = (b"\xc2", b"\xc3", b"\xc5", b"\xe2\x80")  # as Windows-1252, no word ends so
_CAPITAL_AND_MARK = re.compile(
    rb"[A-Z][\xc9\xcd\xd1\xd3\xda][\x91-\x97\xa0]"
)  # the É’ of CAFÉ’S happens to be valid UTF-8


class _Field(NamedTuple):
    name: str
    kind: str
    place: slice


@lru_cache(maxsize=4096)
def _number(text: str) -> str:
    whole, point, fraction = text.partition(".")
    if whole and not fraction.strip("0") and (point or whole.isdigit()):  # a float would lose a long ID's digits
        return whole
    try:
        return cell_text(float(text)) if point or "e" in text.lower() else text.strip("*")
    except ValueError:
        return text


def _date(text: str) -> str:
    return "" if not text.strip("0") else f"{text[:4]}-{text[4:6]}-{text[6:]}" if len(text) == 8 else text


def _logical(text: str) -> str:
    return {"T": "True", "Y": "True", "F": "False", "N": "False"}.get(text.upper(), "")


_MENDS: dict[str, Callable[[str], str]] = {"N": _number, "F": _number, "D": _date, "L": _logical}


class Dbase:
    def __init__(self, source: Source, file: IO[bytes], encoding: str | None) -> None:
        """`source` is the table or its shapefile."""
        self._source, self._file = source, file
        self._warned: set[str] = set()
        self.count, start, self._size, driver = struct.unpack("<4xIHH17xB2x", self._read(32))
        self._given = bool(encoding)
        self.encoding = encoding or self._code_page() or _DRIVERS.get(driver)
        self._stated = codecs.lookup(self.encoding).name if self.encoding else None
        self._fields: list[_Field] = []
        descriptors, at = self._read(max(0, start - 32)), 1
        for name, kind, width in struct.iter_unpack("<11sc4xB15x", descriptors[: len(descriptors) // 32 * 32]):
            if name.startswith(b"\r"):
                break
            text = self._text(name.partition(b"\0")[0].ljust(10), "The header", None)
            self._fields.append(_Field(text, kind.decode("latin-1").upper(), slice(at, at + width)))
            at += width
        if at > self._size or not self._fields:
            raise self._damaged()
        if unread := [it.name for it in self._fields if it.kind not in "CI0" and it.kind not in _MENDS]:
            source.notes.append(Note("fields-unread", None, ", ".join(unread)))
        self._fields = [it for it in self._fields if it.kind in "CI" or it.kind in _MENDS]
        self.names = [it.name for it in self._fields]

    def blocks(self) -> Iterator[tuple[list[int], list[list[str]]]]:
        """The numbers and the cells of the rows that are not deleted."""
        size, step = self._size, min(BATCH_ROWS, 4 * BATCH_BYTES // self._size)
        cut = itemgetter(*(it.place for it in self._fields), slice(0), slice(0))  # always a tuple
        width = len(self._fields)
        for first in range(1, self.count + 1, step):
            data = self._read(min(step, self.count + 1 - first) * size)
            text = data.replace(b"\0", b" ").decode("latin-1")  # a character for each byte
            records = {n: text[at : at + size] for n, at in enumerate(range(0, len(text), size), first)}
            numbers = [number for number, record in records.items() if record[0] != "*"]
            rows = [list(map(str.strip, cut(records[number])[:width])) for number in numbers]
            for number, row in zip(numbers, rows, strict=True) if not text.isascii() else ():
                if not records[number].isascii():
                    self._decode(records[number], row, number)
            for at, field in enumerate(self._fields):
                if field.kind in _MENDS:
                    mend_column(rows, at, _MENDS[field.kind])
                for number, row in zip(numbers, rows, strict=True) if field.kind == "I" else ():  # FoxPro's integer
                    start = (number - first) * size + field.place.start
                    row[at] = str(int.from_bytes(data[start : start + 4], "little", signed=True))
            yield numbers, rows
        if len(rest := self._file.read(size)) == size and rest.startswith(b" ") and rest.strip():
            raise InputError(
                self._source.name, f"the table is damaged: it has more than the {self.count} rows it counts"
            )

    def _decode(self, record: str, row: list[str], number: int) -> None:
        for at, field in enumerate(self._fields):
            if field.kind == "C" and not (cell := record[field.place]).isascii():
                row[at] = self._text(cell.encode("latin-1"), field.name, number)

    def _text(self, padded: bytes, field: str, number: int | None) -> str:
        """Each value shows whether it is UTF-8, since tools append to a table in their own encoding."""
        data = padded.strip(b" ")
        if data.isascii():
            return data.decode()
        inferred = not self._given and self._stated in (None, *WESTERN)
        try:
            decoder = codecs.getincrementaldecoder("utf-8" if inferred else self._stated or "utf-8")()
            text, rest = decoder.decode(data), decoder.getstate()[0]
            if inferred and _CAPITAL_AND_MARK.search(data):
                raise UnicodeError
            if rest and inferred and not self._is_cut(text, rest, not padded.endswith(b" ")):
                raise UnicodeError
        except UnicodeError:
            return self._western(data, inferred, number)
        if rest:
            self._warn(field, Note("value-cut", field, text, line=number))
        elif inferred and self._stated not in (None, "utf-8"):
            detail = f"The .cpg file says {self.encoding}, but row {number} holds UTF-8, and was read as UTF-8."
            self._warn("", Note("encoding-assumed", detail=detail))
        return text

    def _is_cut(self, text: str, rest: bytes, fills_field: bool) -> bool:
        """Or else it is Windows-1252 that ends in a letter such as é."""
        return rest in _CUT_LATIN or not text.isascii() or (fills_field and self._stated == "utf-8")

    def _western(self, data: bytes, inferred: bool, number: int | None) -> str:
        if inferred and self._stated in (None, "utf-8", "ascii"):
            where = f"Row {number}" if number else "The header"
            self._warn("", Note("encoding-assumed", detail=f"{where} is not UTF-8, so it was read as Windows-1252."))
        try:
            return data.decode("cp1252" if inferred else self._stated or "utf-8")
        except UnicodeError:
            reason = f"the text is not valid {'UTF-8 or Windows-1252' if inferred else self.encoding}. Give --encoding"
            raise InputError(self._source.name, reason, number) from None

    def _warn(self, about: str, note: Note) -> None:
        if about not in self._warned:
            self._warned.add(about)
            self._source.notes.append(note)

    def _code_page(self) -> str | None:
        if not (stated := sidecar_text(self._source, ".cpg")):
            return None
        name = re.sub(r"^8859-?", "iso8859-", re.sub(r"(?i)^(ANSI|OEM|Windows)\W*(?=\d)", "", stated))
        name = "utf-8" if name == "65001" else f"cp{name}" if name.isdigit() else name
        return name if is_text_encoding(name) and "a".encode(name) == b"a" else None

    def _read(self, size: int) -> bytes:
        if len(data := self._file.read(size)) < size:
            raise self._damaged()
        self._source.consumed += size
        return data

    def _damaged(self) -> InputError:
        return InputError(self._source.name, "the .dbf table is truncated or damaged")


def sidecar_text(source: Source, suffix: str) -> str:
    if suffix not in source.parts:
        return ""
    with source.parts[suffix].reading() as file:
        data: bytes = file.read(65536)
    return data.decode(marked_encoding(data) or "utf-8", "replace").strip("\0 \t\r\n")
