"""Open a source, and tell what kind of file it is."""

import io
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from crosswalk.formats.source import ChunkStream, ReadOptions, Source, faults
from crosswalk.model import limits
from crosswalk.model.encoding import Decoder, marked_encoding
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

_DELIMITED = (".csv", ".tsv", ".psv")
_NEVER_DELIMITED = ".xml .json .jsonl .geojson .geojsonl .geojsons .xlsx .xlsm .ods .gpkg .shp .dbf .zip".split()
# Members may come in any order, so any of these tells GeoJSON or ArcGIS JSON from other JSON.
_FEATURES = re.compile(
    rb'"type"\s*:\s*"Feature(Collection)?"|"(geometryType|fieldAliases|objectIdFieldName)"\s*:'
    rb'|(\A[\s\x1e]*\[?|"features"\s*:\s*\[)\s*\{\s*("id"\s*:[^,]*,\s*)?"(attributes|geometry|properties)"\s*:'
)
_BINARY = {b"SQLite format 3\0": "gpkg", b"\0\0\x27\x0a": "shp", b"PK\x03\x04": "workbook", b"\xd0\xcf\x11\xe0": "xls"}
_DBASE = re.compile(rb"[\x03\x04\x30\x31\x32\x83\x8b\xf5].[\0-\x0c][\0-\x1f].{28}[^\0].{10}[A-Z]", re.DOTALL)
# Of a SIP or HTTP request or response.
START_LINE = (
    rb"(?:[A-Z]{3,12} \S{1,2000} (?:SIP|HTTP)/[\d.]{1,3} *|(?:SIP|HTTP)/[\d.]{1,3} \d{3}(?: [^\r\n<\"]{0,200})?)\r?\n"
)
# A body that was saved without its start line still has this.
_BODY_TYPE = rb"(?i:content-type[ \t]*:[ \t]*(?:multipart/|application/pidf\+xml))"
_MESSAGE = re.compile(rb"(?!\s*<[?!\w])(?:.*\n)*?[ \t]*(?:%b|%b)" % (START_LINE, _BODY_TYPE))


class Opened:
    """`kind` is xml, json, message, delimited, geojson (or ArcGIS's), gpkg, shp, dbf, gdb, xls or workbook."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.name = source.name
        self.options = options
        self.decoder: Decoder | None = None
        if source.is_geodatabase:
            self.kind = "gdb"
            return
        raw = source.chunks()
        start = next(raw, b"")
        self.chunks: Iterator[bytes] = chain([start], raw)
        self.kind = next((kind for magic, kind in _BINARY.items() if start.startswith(magic)), "")
        if _DBASE.match(start):
            self.kind = "dbf"
        if start.startswith(b"%PDF"):
            raise InputError(self.name, "not an address file: it is a PDF")
        if not self.kind and not marked_encoding(start) and self._is_message(start):
            self.kind = "message"  # it stays bytes: each part has its own encoding, or is binary
        if not self.kind and b"\0" in start[:1024] and not (options.encoding or marked_encoding(start)):
            raise InputError(self.name, "not a recognized address file: it is not text")
        if not self.kind:
            self.decoder = Decoder(self.name, self.chunks, options.encoding, self._warn)
            decoded = self._without_blank_end(iter(self.decoder))
            if not (start := next(decoded, b"")).strip():
                raise InputError(self.name, "the file is empty")
            self.chunks = chain([start], decoded)
            self.kind = self._text_kind(start)

    def _is_message(self, start: bytes) -> bool:
        is_text = self.source.suffix in _DELIMITED or self.options.format in ("text", "table", "csv")
        return not is_text and _MESSAGE.match(start, 0, 4096) is not None

    def _warn(self, message: str) -> None:
        self.source.notes.append(Note("encoding-assumed", detail=message))

    def _without_blank_end(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Blank lines cost as much to parse as records, and a small archive holds millions."""
        blank = bytearray()
        for chunk in chunks:
            if chunk.isspace():
                blank += chunk if len(blank) <= limits.RECORD_BYTES else b""
            elif len(blank) > limits.RECORD_BYTES:
                raise InputError(
                    self.name, f"a run of blank space is over the limit of {limits.RECORD_BYTES >> 20} MiB"
                )
            else:
                yield bytes(blank) + chunk
                blank.clear()
        if blank:
            yield b"\n" if b"\n" in blank or b"\r" in blank else b" "

    def _text_kind(self, start: bytes) -> str:
        first, suffix = start.lstrip(b" \t\r\n\f\v\x1e")[:1], self.source.suffix
        if suffix in _DELIMITED and not start.lstrip().startswith(b"<?xml"):
            return "delimited"
        if self._is_message(start):
            return "message"
        if first == b"<":
            return "xml"
        if first in (b"{", b"["):
            return "geojson" if suffix.startswith(".geojson") or _FEATURES.search(start, 0, 8192) else "json"
        if suffix in _NEVER_DELIMITED and not self.options.format:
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
        """A binary file as a path on disk, for the libraries that need one."""
        if self.source.path and self.source.path.is_file() and not self.source.is_gzipped:
            yield self.source.path
            return
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, "input")
            with faults(self.name):
                with copy.open("wb") as file:
                    file.writelines(self.chunks)
                if journal := self.source.parts.get(".gpkg-wal"):
                    with Path(folder, "input-wal").open("wb") as file:
                        file.writelines(journal.chunks())
            yield copy
