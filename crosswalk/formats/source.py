"""Turn what the user names (files, folders, archives, streams) into sources to read."""

import gzip
import io
import lzma
import os
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from functools import partial
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO, Any, TypeAlias

from attrs import Factory, define, frozen

from crosswalk.model import limits
from crosswalk.model.errors import InputError, UsageError
from crosswalk.model.finding import Note

Input: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

CHUNK = 256 * 1024
GIS_SUFFIXES = (".shp", ".gpkg", ".gdb", ".geojson")
_READ = {".xml", ".json", ".jsonl", ".ndjson", ".csv", ".tsv", ".psv", ".txt", ".xlsx", ".zip", ".gz", *GIS_SUFFIXES}
_READ |= {".sip", ".http"}
_SIDECARS = {".dbf", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd"}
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


@define
class Source:
    name: str
    open: Callable[[], AbstractContextManager[IO[Any]]]
    path: Path | None = None  # if it is a file or a geodatabase on disk
    container: Path | None = None  # the file that it is read from, if that is not `path`
    size: int = 0
    consumed: int = 0
    notes: list[Note] = Factory(list)

    @classmethod
    def of_stream(cls, stream: IO[Any]) -> "Source":
        name = getattr(stream, "name", None)
        path = Path(name) if isinstance(name, str) and os.path.isfile(name) else None
        return cls(name if isinstance(name, str) else "<input>", lambda: nullcontext(stream), container=path)

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name.lower().removesuffix(".gz")).suffix

    def chunks(self) -> Iterator[bytes]:
        """Its bytes, with gzip undone. Text from a text stream is marked as UTF-8."""
        try:
            with self.open() as file:
                raw = self._raw(file)
                first = next(raw, b"")
                if first.startswith(b"\x1f\x8b"):
                    yield from self._gunzip(ChunkStream(first, raw))
                elif first:
                    yield first
                    yield from raw
        except EOFError:
            raise InputError(self.name, "the compressed file is truncated") from None
        except _FAULTS as error:
            raise InputError(self.name, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None

    def _raw(self, file: IO[Any]) -> Iterator[bytes]:
        mark = "\ufeff"
        while chunk := file.read(CHUNK):
            while len(chunk) < 1024 and (more := file.read(CHUNK)):  # enough to tell the format by
                chunk += more
            if isinstance(chunk, str):
                chunk, mark = (mark + chunk.removeprefix(mark)).encode(), ""
            self.consumed += len(chunk)
            yield chunk

    def _gunzip(self, stream: io.RawIOBase) -> Iterator[bytes]:
        size = 0
        with gzip.GzipFile(fileobj=stream) as file:
            while chunk := file.read(CHUNK):
                size += len(chunk)
                check_expansion(self.name, size, self.consumed)
                yield chunk


class ChunkStream(io.RawIOBase):
    """Chunks as a file."""

    def __init__(self, first: bytes, rest: Iterator[bytes]) -> None:
        self._pending = memoryview(first)
        self._rest = rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._pending = self._pending or memoryview(next(self._rest, b""))
        size = min(len(buffer), len(self._pending))
        buffer[:size], self._pending = self._pending[:size], self._pending[size:]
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


def sources(given: Input, stack: ExitStack) -> list[Source]:
    """Open archives stay in `stack`. What cannot be read becomes a source that fails when it is opened."""
    if isinstance(given, str | os.PathLike):
        return _of_path(Path(given), os.fspath(given), stack)
    stream: IO[Any] = io.BytesIO(given) if isinstance(given, bytes) else given
    if not hasattr(stream, "read"):
        raise UsageError(f"an input is a path, bytes or a file object, not {type(given).__name__}")
    source = Source.of_stream(stream)
    name = source.name
    try:
        zipped = (stream.peek(4) if hasattr(stream, "peek") else _peek(stream))[:4] == b"PK\x03\x04"
        if zipped:
            copy = Path(stack.enter_context(tempfile.TemporaryDirectory()), "input.zip")
            with copy.open("wb") as file:
                file.writelines(iter(partial(stream.read, CHUNK), b""))
            return _of_path(copy, name, stack)
    except (OSError, ValueError) as error:
        return [_failing(InputError(name, f"cannot be read: {error}"))]
    return [source]


def _peek(stream: IO[Any]) -> Any:
    if isinstance(stream, io.TextIOBase) or not getattr(stream, "seekable", bool)():
        return b""
    at, start = stream.tell(), stream.read(4)
    stream.seek(at)
    return start


def _failing(error: InputError) -> Source:
    def fail() -> Any:
        raise error

    return Source(error.source, fail)


def _of_path(path: Path, name: str, stack: ExitStack) -> list[Source]:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode) and path.suffix.lower() != ".gdb":
            return _of_folder(path, name, stack)
        source = Source(name, partial(path.open, "rb"), path, size=status.st_size)
        if stat.S_ISREG(status.st_mode):
            with path.open("rb") as file:
                if file.read(2) == b"PK" and file.read(2) in (b"\x03\x04", b"\x05\x06"):
                    return _of_zip(source, path, stack)
        return [source]
    except OSError as error:
        return [_failing(InputError(name, f"cannot be read: {error.strerror}"))]
    except InputError as error:
        return [_failing(error)]


def _of_folder(folder: Path, name: str, stack: ExitStack) -> list[Source]:
    found: list[Source] = []
    skipped: list[str] = []

    def unreadable(error: OSError) -> None:
        found.append(_failing(InputError(error.filename, f"cannot be read: {error.strerror}")))

    for parent, folders, files in os.walk(folder, onerror=unreadable):
        databases = [entry for entry in folders if entry.lower().endswith(".gdb")]
        folders[:] = sorted(entry for entry in folders if entry not in databases and not entry.startswith("."))
        for entry in _readable([*files, *databases], skipped):
            found += _of_path(Path(parent, entry), str(Path(parent, entry)), stack)
    return _with_skipped(found, skipped, name)


def _of_zip(source: Source, path: Path, stack: ExitStack) -> list[Source]:
    with ExitStack() as own:
        archive = own.enter_context(checked_zip(source.name, path))
        names = [member.filename for member in archive.infolist() if not member.is_dir()]
        if "xl/workbook.xml" in names or any(map(is_gis_member, names)):
            return [source]  # it is one table
        if len(set(names)) < len(names):
            raise InputError(source.name, "the archive holds two files of one name")
        stack.push(own.pop_all())
    skipped: list[str] = []
    found = [
        Source(f"{source.name}/{it}", partial(archive.open, it), None, path, archive.getinfo(it).file_size)
        for it in _readable(names, skipped)
    ]
    return _with_skipped(found, skipped, source.name)


def is_gis_member(name: str) -> bool:
    """Whether it needs the files beside it."""
    return not name.startswith("__MACOSX") and (name.lower().endswith(".shp") or ".gdb/" in name.lower())


def _readable(names: list[str], skipped: list[str]) -> Iterator[str]:
    shapefiles = {name.lower().removesuffix(".shp") for name in names if name.lower().endswith(".shp")}
    for name in sorted(names):
        path = PurePosixPath(name.lower())
        if path.name.startswith((".", "~$")) or name.lower().removesuffix(".shp.xml") in shapefiles:
            continue
        if path.suffix in _READ:
            yield name
        elif path.suffix not in _SIDECARS:
            skipped.append(name)


def _with_skipped(found: list[Source], skipped: list[str], name: str) -> list[Source]:
    if not found:
        return [_failing(InputError(name, "it holds no address file"))]
    found[0].notes += [Note("file-skipped", None, entry) for entry in skipped]
    return found
