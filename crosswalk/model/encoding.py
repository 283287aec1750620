"""Turn text, however it was saved, into UTF-8. Every text input passes through here."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from crosswalk.model.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_IN_UTF_8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")  # "Ã±" in Windows-1252, which nobody writes
_MIXED = "the text mixes UTF-8 with another encoding"
_DECLARATION = re.compile(rb"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
# Files that claim one of these are often in another, and their bytes tell which.
WESTERN = {"utf-8", "ascii", "iso8859-1", "cp1252", "utf-16", "utf-16-le", "utf-16-be"}


class Decoder:
    """Yields a file's chunks as UTF-8. `warn` is told of an encoding that had to be inferred."""

    def __init__(self, source: str, chunks: Iterable[bytes], given: str | None, warn: Callable[[str], None]) -> None:
        self.source = source
        self.encoding = given
        self._chunks = iter(chunks)
        self._warn = warn
        self._declared: str | None = None

    def __iter__(self) -> Iterator[bytes]:
        first = next(self._chunks, b"")
        self.encoding = marked_encoding(first) or self.encoding or self._from_declaration(first)
        decoder = codecs.getincrementaldecoder(self.encoding)() if self.encoding else None
        line, inferred = 1, decoder is None
        for chunk in chain([first], self._chunks, [b""]):
            if decoder is None and not chunk.isascii():
                chunk += next(self._chunks, b"")  # so that a character cut by the chunk's end cannot mislead
                self.encoding = self._infer(chunk, line)
                decoder = codecs.getincrementaldecoder(self.encoding)()
            if inferred and self.encoding == "cp1252" and (mixed := _LATIN_IN_UTF_8.search(chunk)):
                raise InputError(self.source, _MIXED, line + chunk.count(b"\n", 0, mixed.start()))
            if decoder is not None:
                try:
                    chunk = decoder.decode(chunk, final=not chunk).encode()
                except UnicodeError as error:
                    line += chunk.count(b"\n", 0, getattr(error, "start", 0))
                    reason = f"the text is not valid {self.encoding}. Save the file as UTF-8, or give --encoding"
                    raise InputError(self.source, reason, line) from None
            line += chunk.count(b"\n")
            if chunk:
                yield chunk

    def _from_declaration(self, start: bytes) -> str | None:
        if not (match := _DECLARATION.match(start)):
            return None
        name = match[1].decode()
        if not is_text_encoding(name):
            raise InputError(self.source, f"the declared encoding {name} is unknown", 1)
        self._declared = codecs.lookup(name).name
        return None if self._declared in WESTERN else self._declared

    def _infer(self, chunk: bytes, line: int) -> str:
        single_byte = self._declared in ("iso8859-1", "cp1252")
        try:
            codecs.getincrementaldecoder("utf-8")().decode(chunk)
        except UnicodeDecodeError as error:
            line += chunk.count(b"\n", 0, error.start)
            if _LATIN_IN_UTF_8.search(chunk) or not (single_byte or chunk[: error.start].isascii()):
                raise InputError(self.source, _MIXED, line) from None
            if not single_byte:
                self._warn(f"Line {line} is not UTF-8, so the file was read as Windows-1252.")
            return "cp1252"
        if single_byte:
            self._warn(f"The file declares {self._declared} but holds UTF-8, and was read as UTF-8.")
        return "utf-8"


def is_text_encoding(name: str) -> bool:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return False
    return True


def marked_encoding(start: bytes) -> str | None:
    """From a byte-order mark, or from the zero bytes that UTF-16 puts beside ASCII."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    zeros = "".join("x" if byte else "0" for byte in start[:4])
    return {"0x0x": "utf-16-be", "x0x0": "utf-16-le"}.get(zeros)
