"""One thing to read: a file, a member of an archive or a stream."""

import gzip
import io
import lzma
import os
import zipfile
import zlib
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO, Any, TypeAlias

from attrs import Factory, define, frozen

from crosswalk.model import limits
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Note

Input: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

CHUNK = 256 * 1024
_FAULTS = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, NotImplementedError, UnicodeError)


@frozen
class ReadOptions:
    format: str | None = None
    columns: tuple[tuple[str, str], ...] = ()  # role and column
    only_columns: bool = False  # a column file lists all that is to be read
    leave: tuple[str, ...] = ()  # columns that are no part of the address
    layer: str | None = None
    crs: str | None = None
    encoding: str | None = None
    carried: tuple[str, ...] = ()  # other fields that the output has room for
    geometry: str | None = None  # point, line or area: the layer that is wanted for its shapes, not its addresses


@define
class Source:
    name: str
    open: Callable[[], AbstractContextManager[IO[Any]]]
    path: Path | None = None  # if it is a file or a geodatabase on disk
    container: Path | None = None  # the file that it is read from, if that is not `path`
    size: int = 0
    consumed: int = 0
    notes: list[Note] = Factory(list)
    parts: dict[str, "Source"] = Factory(dict)  # a shapefile's other files by suffix, or a geodatabase's by name
    is_geodatabase: bool = False
    is_gzipped: bool = False  # known once it is opened

    @classmethod
    def of_stream(cls, stream: IO[Any]) -> "Source":
        name = getattr(stream, "name", None)
        path = Path(name) if isinstance(name, str) and os.path.isfile(name) else None
        return cls(name if isinstance(name, str) else "<input>", lambda: nullcontext(stream), container=path)

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name.lower().removesuffix(".gz")).suffix

    @contextmanager
    def reading(self) -> Iterator[IO[Any]]:
        with faults(self.name), self.open() as file:
            yield file

    def chunks(self) -> Generator[bytes, None, None]:
        """Its bytes, with gzip undone. Text from a text stream is marked as UTF-8."""
        self.consumed = 0
        with self.reading() as file:
            raw = self._raw(file)
            first = next(raw, b"")
            self.is_gzipped = first.startswith(b"\x1f\x8b")
            if self.is_gzipped:
                yield from self._gunzip(ChunkStream(first, raw))
            elif first:
                yield first
                yield from raw

    def _raw(self, file: IO[Any]) -> Iterator[bytes]:
        mark = "\ufeff"
        while chunk := file.read(CHUNK):
            while len(chunk) < 1024 and (more := file.read(CHUNK)):  # enough to tell the format by
                chunk += more
            if isinstance(chunk, str):
                chunk, mark = (mark + chunk.removeprefix(mark)).encode(), ""
            self.consumed += len(chunk)
            yield chunk

    def _gunzip(self, stream: "ChunkStream") -> Iterator[bytes]:
        """What expands suspiciously is held back, so that a bomb is refused before it is parsed."""
        size, held = 0, []
        with gzip.GzipFile(fileobj=stream) as file:
            while chunk := file.read(CHUNK):
                size += len(chunk)
                check_expansion(self.name, size, self.consumed)
                held.append(chunk)
                if 4 * size <= limits.ARCHIVE_RATIO * stream.taken or size > limits.ARCHIVE_GRACE_BYTES:
                    yield from held
                    held.clear()
        yield from held


@contextmanager
def faults(name: str) -> Iterator[None]:
    try:
        yield
    except EOFError:
        raise InputError(name, "the compressed file is truncated") from None
    except _FAULTS as error:
        raise InputError(name, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None


class ChunkStream(io.RawIOBase):
    """Chunks as a file."""

    def __init__(self, first: bytes, rest: Iterator[bytes]) -> None:
        self._pending = memoryview(first)
        self._rest = rest
        self.taken = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._pending = self._pending or memoryview(next(self._rest, b""))
        size = min(len(buffer), len(self._pending))
        buffer[:size], self._pending = self._pending[:size], self._pending[size:]
        self.taken += size
        return size


def check_expansion(name: str, size: int, compressed: int) -> None:
    if size > limits.ARCHIVE_GRACE_BYTES and size > limits.ARCHIVE_RATIO * compressed:
        raise InputError(name, f"the archive expands more than {limits.ARCHIVE_RATIO} times, which is over the limit")


@contextmanager
def checked_zip(name: str, file: Path | IO[bytes]) -> Iterator[zipfile.ZipFile]:
    """An archive whose names and sizes are safe. zipfile never reads past a member's stated size."""
    try:
        archive = zipfile.ZipFile(file)
    except (*_FAULTS, ValueError):
        raise InputError(name, "the zip archive is truncated or damaged") from None
    with archive:
        members = archive.infolist()
        for member in members:
            path = PureWindowsPath(member.filename)
            if path.anchor or ".." in path.parts:
                raise InputError(name, f"the archive holds a path that leads out of it: {member.filename}")
            if member.flag_bits & 1:
                raise InputError(name, "the archive needs a password; unpack it first")
            check_expansion(name, member.file_size, member.compress_size)
        size = file.stat().st_size if isinstance(file, Path) else file.seek(0, os.SEEK_END)
        check_expansion(name, sum(member.file_size for member in members), size)
        yield archive
