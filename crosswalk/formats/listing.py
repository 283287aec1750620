"""Turn what the user names (files, folders, archives, streams) into sources. An archive is read as its folder is."""

import io
import os
import posixpath
import stat
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import IO, Any

from attrs import evolve

from crosswalk.formats.source import CHUNK, Input, Source, check_expansion, checked_zip, faults
from crosswalk.model import limits
from crosswalk.model.errors import InputError, UsageError
from crosswalk.model.finding import Note

_READ = set(
    ".xml .json .jsonl .ndjson .geojson .geojsonl .geojsons .esrijson .csv .tsv .psv .txt .xlsx .xlsm .xls .ods"
    " .shp .dbf .gpkg .zip .gz .sip .http".split()
)
_PARTS = {".shp": (".dbf", ".shx", ".prj", ".cpg"), ".dbf": (".cpg",), ".gpkg": (".gpkg-wal",)}
_SIDECARS = set(".prj .cpg .sbn .sbx .qix .qmd .qpj .atx .ain .aih .fbn .fbx .gpkg-wal .gpkg-shm .lock".split())
# Tables and archives that we cannot read. A .shx has lost its shapefile.
_UNREAD = set(
    ".mdb .accdb .xlsb .fods .numbers .parquet .geoparquet .feather .sqlite .db .geodatabase .fgb .kml .kmz .gml .gpx"
    " .topojson .tab .mif .dat .e00 .shx .7z .rar .tar .tgz .bz2 .xz .zst".split()
)
_WORKBOOKS = ("xl/workbook.xml", "xl/workbook.bin", "META-INF/manifest.xml")
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")


class Listing:
    """Open archives stay in `stack`. What cannot be read becomes a source that fails when it is opened."""

    def __init__(self, given: Input, stack: ExitStack) -> None:
        self.notes: list[Note] = []
        self.is_collection = False  # the user named a folder or an archive, not its files
        self._stack = stack
        self._expanded = 0
        if isinstance(given, str | os.PathLike):
            self.name = os.fspath(given)
            self.sources = self._of_path(Path(given), self.name)
            return
        stream: IO[Any] = io.BytesIO(given) if isinstance(given, bytes) else given
        if not hasattr(stream, "read"):
            raise UsageError(f"an input is a path, bytes or a file object, not {type(given).__name__}")
        source = Source.of_stream(stream)
        self.name, self.sources = source.name, [source]
        try:
            if (stream.peek(4) if hasattr(stream, "peek") else _peek(stream))[:4] == _ZIP[0]:
                self.sources = self._of_file(self._copied(source, iter(partial(stream.read, CHUNK), b"")), 0, 0)
        except (OSError, ValueError) as error:
            self.sources = [failing(InputError(source.name, f"cannot be read: {error}"))]

    def _of_path(self, path: Path, name: str) -> list[Source]:
        if os.path.isdir(path):
            return self._of_folder(path, name)
        source = _on_disk(path, name)
        if path.suffix.lower() in _PARTS and source.path:
            try:
                names = sorted(os.listdir(path.parent), key=lambda it: it.startswith(path.stem))  # its own case wins
            except OSError:  # a folder may allow reading, but not listing
                names = [it.name for it in map(path.with_suffix, _PARTS[path.suffix.lower()]) if os.path.exists(it)]
            beside = (path.with_name(it) for it in names if it.lower().startswith(path.stem.lower()))
            source = _with_parts(source, path.name, {it.name.lower(): _on_disk(it, str(it)) for it in beside})
        return self._of_file(source, 0, 0)

    def _of_folder(self, folder: Path, name: str) -> list[Source]:
        files: dict[str, Source] = {}
        failed: list[Source] = []

        def unreadable(error: OSError) -> None:
            failed.append(failing(InputError(error.filename, f"cannot be read: {error.strerror}")))

        for parent, folders, names in os.walk(folder, onerror=unreadable):
            folders[:] = [it for it in folders if not it.startswith(".")]
            paths = [Path(parent, it) for it in names]
            for link in (Path(parent, it) for it in folders if os.path.islink(Path(parent, it))):
                if link.suffix.lower() == ".gdb":
                    paths += link.glob("*")
                else:
                    self.notes.append(Note("table-skipped", None, str(link), "it is a link to another folder"))
            files |= {path.relative_to(folder).as_posix(): _on_disk(path, str(path)) for path in paths}
        return self._of_tree(files, Source(name, io.BytesIO, folder), 0, 0) + failed

    def _of_file(self, source: Source, depth: int, size: int) -> list[Source]:
        """`size` is that of the outermost archive."""
        try:
            if source.name.lower().endswith(".zip.gz") or (depth and source.suffix == ".zip" and not source.path):
                source = self._copied(source, source.chunks())
            if not (source.path and source.path.is_file()):
                return [source]
            with source.reading() as file:
                zipped = file.read(4) in _ZIP
            return self._of_zip(source, source.path, depth, size or source.size) if zipped else [source]
        except InputError as error:
            return [failing(error)]

    def _of_zip(self, source: Source, path: Path, depth: int, size: int) -> list[Source]:
        with ExitStack() as own:
            archive = own.enter_context(checked_zip(source.name, path))
            members = [it for it in archive.infolist() if not it.filename.endswith(("/", "\\"))]
            names = [it.filename.replace("\\", "/").removeprefix("./") for it in members]
            if any(name in names for name in _WORKBOOKS):
                return [source]
            if len(set(names)) < len(names):
                raise InputError(source.name, "the archive holds two files of one name")
            if depth == limits.ARCHIVE_DEPTH:
                raise InputError(source.name, f"archives are nested more than {depth} deep, which is over the limit")
            self._expanded = (self._expanded if depth else 0) + sum(it.file_size for it in members)
            check_expansion(source.name, self._expanded, size)
            self._stack.push(own.pop_all())
        outer = source.container or path
        files = {
            name: Source(f"{source.name}/{name}", partial(archive.open, it), None, outer, it.file_size)
            for name, it in zip(names, members, strict=True)
        }
        return self._of_tree(files, evolve(source, path=None, container=outer), depth + 1, size)

    def _of_tree(self, files: Mapping[str, Source], root: Source, depth: int, size: int) -> list[Source]:
        self.is_collection = True
        entries: dict[str, Source] = {}
        for name, source in files.items():
            folder, file = posixpath.split(name)
            if any(part.startswith((".", "~$", "__MACOSX")) for part in name.split("/")) or file == "Thumbs.db":
                continue
            if (folder or root.name).lower().rstrip("/\\").endswith(".gdb") or posixpath.join(
                folder, "a00000001.gdbtable"
            ) in files:
                if folder not in entries:
                    path = root.path and root.path / folder
                    title = f"{root.name.rstrip('/')}/{folder}" if folder else root.name
                    entries[folder] = Source(title, io.BytesIO, path, root.container, is_geodatabase=True)
                entries[folder].parts[file.lower()] = source
                if file.lower().endswith(".zip") or posixpath.splitext(file.lower())[1] not in _READ:
                    continue
            entries[name] = source
        by_lower = {name.lower(): source for name, source in entries.items()}
        found = []
        for name in sorted(entries, key=lambda it: (it.split("/")[:-1], it)):
            stem, suffix = posixpath.splitext(name.lower())
            if entries[name].is_geodatabase:
                found.append(entries[name])
            elif suffix in _SIDECARS or (suffix in _PARTS[".shp"] and f"{stem}.shp" in by_lower):
                continue
            elif suffix in _READ:
                found += self._of_file(_with_parts(entries[name], name, by_lower, entries), depth, size)
            elif suffix in _UNREAD:
                reason = "its shapefile is missing" if suffix == ".shx" else f"crosswalk does not read {suffix} files"
                self.notes.append(Note("table-skipped", None, entries[name].name, reason))
            else:
                self.notes.append(Note("file-skipped", None, name, "its extension is not that of an address file"))
        return found

    def _copied(self, source: Source, chunks: Iterable[bytes]) -> Source:
        """A zip archive is read from its end."""
        with faults(source.name):
            copy = Path(self._stack.enter_context(tempfile.TemporaryDirectory()), "input")
            with copy.open("wb") as file:
                file.writelines(chunks)
        return evolve(_on_disk(copy, source.name), container=source.container or source.path)


def _on_disk(path: Path, name: str) -> Source:
    try:
        status = path.stat()
    except OSError as error:
        return failing(InputError(name, f"cannot be read: {error.strerror}"))
    return Source(name, partial(path.open, "rb"), path, size=status.st_size if stat.S_ISREG(status.st_mode) else 0)


def _with_parts(source: Source, name: str, by_lower: Mapping[str, Source], exact: Mapping[str, Source] = {}) -> Source:
    stem, suffix = posixpath.splitext(name)
    found = ((it, exact.get(stem + it) or by_lower.get(stem.lower() + it)) for it in _PARTS.get(suffix.lower(), ()))
    if not (parts := {it: part for it, part in found if part}):
        return source
    return evolve(source, parts=parts | {suffix.lower(): source}, size=parts.get(".dbf", source).size)


def _peek(stream: IO[Any]) -> Any:
    if isinstance(stream, io.TextIOBase) or not getattr(stream, "seekable", bool)():
        return b""
    at, start = stream.tell(), stream.read(4)
    stream.seek(at)
    return start


def failing(error: InputError) -> Source:
    def fail() -> Any:
        raise error

    return Source(error.source, fail)
