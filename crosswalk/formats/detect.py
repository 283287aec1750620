"""Open a source, and tell what kind of file it is."""

import io
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from crosswalk.formats.source import ChunkStream, ReadOptions, Source, checked_zip
from crosswalk.model import limits
from crosswalk.model.encoding import Decoder, marked_encoding
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

_DELIMITED = (".csv", ".tsv", ".psv")
_GEOJSON = re.compile(rb'\s*\{.{0,4096}?"type"\s*:\s*"Feature(Collection)?"', re.DOTALL)
_BINARY = {b"SQLite format 3\0": "gpkg", b"\0\0\x27\x0a": "shp", b"PK\x03\x04": "zip"}
_OTHER = {b"%PDF": "a PDF", b"\xd0\xcf\x11\xe0": "an older Excel or Word file; save it as .xlsx or .csv"}
# Of a SIP or HTTP request or response.
START_LINE = (
    rb"(?:[A-Z]{3,12} \S{1,2000} (?:SIP|HTTP)/[\d.]{1,3} *|(?:SIP|HTTP)/[\d.]{1,3} \d{3}(?: [^\r\n<\"]{0,200})?)\r?\n"
)
_MESSAGE = re.compile(rb"(?!\s*<[?!\w])(?:.*\n)*?[ \t]*" + START_LINE)


class Opened:
    """`kind` is xml, json, message, delimited, geojson, gpkg, shp, gdb, xlsx or zip (a zipped GIS layer)."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.name = source.name
        self.options = options
        self.decoder: Decoder | None = None
        if source.path and source.path.is_dir():
            self.kind = "gdb"
            return
        raw = source.chunks()
        start = next(raw, b"")
        self.chunks: Iterator[bytes] = chain([start], raw)
        self.kind = next((kind for magic, kind in _BINARY.items() if start.startswith(magic)), "")
        if self.kind == "zip" and self._is_workbook():
            self.kind = "xlsx"
        for magic, kind in _OTHER.items():
            if start.startswith(magic):
                raise InputError(self.name, f"not an address file: it is {kind}")
        if not self.kind and not marked_encoding(start) and self._is_message(start):
            self.kind = "message"  # it stays bytes: each part has its own encoding, or is binary
        if not self.kind and b"\0" in start[:1024] and not (options.encoding or marked_encoding(start)):
            raise InputError(self.name, "not a recognized address file: it is not text")
        if not self.kind:
            self.decoder = Decoder(self.name, self.chunks, options.encoding, self._warn)
            decoded = iter(self.decoder)
            start = self._start(decoded)
            self.chunks = chain([start], decoded)
            self.kind = self._text_kind(start)

    def _is_workbook(self) -> bool:
        if self.source.path is None or self.name.lower().endswith(".gz"):
            return self.source.suffix == ".xlsx"
        with checked_zip(self.name, self.source.path) as archive:
            return "xl/workbook.xml" in archive.namelist()

    def _is_message(self, start: bytes) -> bool:
        is_text = self.source.suffix in _DELIMITED or self.options.format in ("text", "table", "csv")
        return not is_text and _MESSAGE.match(start, 0, 4096) is not None

    def _warn(self, message: str) -> None:
        self.source.notes.append(Note("encoding-assumed", detail=message))

    def _start(self, decoded: Iterator[bytes]) -> bytes:
        start = b""
        while not start.strip() and len(start) <= limits.RECORD_BYTES and (chunk := next(decoded, b"")):
            start += chunk
        if not start.strip():
            raise InputError(self.name, "the file is empty")
        return start

    def _text_kind(self, start: bytes) -> str:
        first, suffix = start.lstrip()[:1], self.source.suffix
        if suffix in _DELIMITED and not start.lstrip().startswith(b"<?xml"):
            return "delimited"
        if self._is_message(start):
            return "message"
        if first == b"<":
            return "xml"
        if first in (b"{", b"["):
            return "geojson" if suffix == ".geojson" or _GEOJSON.match(start) else "json"
        if (
            suffix in (".xml", ".json", ".jsonl", ".geojson", ".xlsx", ".gpkg", ".shp", ".zip")
            and not self.options.format
        ):
            line = start.count(b"\n", 0, start.index(first)) + 1
            raise InputError(self.name, f"not recognized: the content is not that of a {suffix} file", line)
        return "delimited"

    @property
    def encoding(self) -> str | None:
        """As far as the file has been read."""
        return (self.decoder.encoding or "utf-8") if self.decoder else None

    def peek(self, size: int = 1) -> bytes:
        """The start of what is left in `chunks`: a whole chunk, and at least `size` bytes if there are as many."""
        start = b""
        while len(start) < size and (chunk := next(self.chunks, b"")):
            start += chunk
        self.chunks = chain([start], self.chunks)
        return start

    def text(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BufferedReader(ChunkStream(b"", self.chunks)), "utf-8", newline="")

    def lines(self) -> Iterator[str]:
        """With their line ends."""
        text, number = self.text(), 0
        while line := text.readline(limits.RECORD_BYTES + 1):
            number += 1
            if len(line) > limits.RECORD_BYTES:
                raise InputError(self.name, f"the line is over the limit of {limits.RECORD_BYTES >> 20} MiB", number)
            yield line

    @contextmanager
    def local(self) -> Iterator[Path]:
        """A path on disk, for the libraries that need one."""
        path = self.source.path
        plain = self.decoder is None or self.decoder.encoding in (None, "utf-8")
        if path and plain and (path.is_dir() or path.suffix.lower() == f".{self.kind}"):
            yield path
            return
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, f"input.{self.kind}")
            with copy.open("wb") as file:
                file.writelines(self.chunks)
            yield copy
