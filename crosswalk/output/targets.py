"""Where written records go: one file, a stream, or a file for each input."""

import gzip
import io
import re
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, Any, cast

from crosswalk.formats.base import Writer
from crosswalk.model.errors import UsageError
from crosswalk.output.base import Output, Rendered
from crosswalk.output.staging import Stage, writing


class Framed:
    """Records in their frame. The first is held back, since one alone may go without it."""

    def __init__(self, writer: Writer, file: IO[bytes]) -> None:
        self.writer = writer
        self.file = file
        self.count = 0
        self._first = b""
        self._size = 0
        self._kept = (0, b"", 0)
        self._joined = writer.joiner()

    def add(self, data: bytes, count: int) -> None:
        if not count:
            return
        frame, before, data = self.writer.frame, self.count, self._joined(data)
        self.count += count
        if self.count == 1:
            self._first = data
            return
        if self.writer.target.layout == "document":
            raise UsageError("--layout document takes one address. For more, give a folder or a .zip as the output")
        opening = b"" if before > 1 else frame.head.encode() + self._first
        for part in (opening, frame.separator.encode() if before else b"", data):
            self.file.write(part)
            self._size += len(part)

    def end_file(self, keep: bool) -> None:
        if keep:
            self._kept = (self.count, self._first, self._size)
        else:
            self.count, self._first, self._size = self._kept
            self.file.truncate(self.file.seek(self._size))

    def finish(self) -> None:
        if self.count:
            end = self.writer.document(self._first.decode()) if self.count == 1 else self.writer.frame.tail
            self.file.write(end.encode())
        self.file.flush()


class FileOutput(Output):
    def __init__(self, path: Path, writer: Writer, stage: Stage) -> None:
        self.path, self.stage = path, stage
        if path.is_dir():
            raise UsageError(f"{path} is a folder")
        self.framed = Framed(writer, stage.spool(path))

    def add(self, rendered: Rendered) -> None:
        with writing(self.path):
            self.framed.add(rendered.data, rendered.count)

    def end_file(self, keep: bool) -> None:
        with writing(self.path):
            self.framed.end_file(keep)

    def finish(self) -> None:
        file, writer = self.framed.file, self.framed.writer
        with writing(self.path):
            self.framed.finish()
            file.seek(0)
            result = Path(file.name)
            if self.framed.count and self.path.suffix.lower() == ".gz":
                result = self.stage.temporary(self.path)
                with result.open("xb") as packed, gzip.GzipFile("", "wb", 6, packed, mtime=0) as content:
                    shutil.copyfileobj(file, content)
            elif self.framed.count and writer.packs:
                with result.open(encoding="utf-8", newline="") as lines:
                    writer.pack(lines, result := self.stage.temporary(self.path.with_suffix(writer.target.suffix)))
        self.stage.close(file)
        if self.framed.count:
            self.stage.move(result, self.path)


class _Whole:
    """A caller's stream, binary or text. Each write is whole characters."""

    def __init__(self, stream: IO[Any]) -> None:
        self.stream = stream

    def write(self, data: bytes) -> None:
        self.stream.write(data.decode() if isinstance(self.stream, io.TextIOBase) else data)

    def flush(self) -> None:
        self.stream.flush()


class StreamOutput(Output):
    """With several inputs it waits for the end, since a stream cannot take an unreadable file's records back."""

    def __init__(self, stream: IO[Any], writer: Writer, spool: IO[bytes] | None) -> None:
        self.stream, self.spool = stream, spool
        self.name = name if isinstance(name := getattr(stream, "name", None), str) else "the output"
        self._whole = _Whole(stream)
        self.framed = Framed(writer, spool or cast("IO[bytes]", self._whole))

    def add(self, rendered: Rendered) -> None:
        with writing(self.name):
            self.framed.add(rendered.data, rendered.count)

    def end_file(self, keep: bool) -> None:
        if self.spool:
            with writing(self.name):
                self.framed.end_file(keep)

    def finish(self) -> None:
        with writing(self.name):
            self.framed.finish()
            if self.spool:
                self.spool.seek(0)
                while lines := self.spool.readlines(2**20):
                    self._whole.write(b"".join(lines))
            self.stream.flush()


class OutputForEach(Output):
    def __init__(self, paths: Sequence[Path], make: Callable[[Path], Output]) -> None:
        self._paths, self._make = iter(paths), make
        self._current: Output | None = None

    def _output(self) -> Output:
        self._current = self._current or self._make(next(self._paths))
        return self._current

    def add(self, rendered: Rendered) -> None:
        self._output().add(rendered)

    def end_file(self, keep: bool) -> None:
        self._output().end_file(keep)
        self._output().finish()
        self._current = None

    def finish(self) -> None:
        """Each was finished with its input."""


def names_for(sources: Sequence[str], folder: Path, suffix: str) -> list[Path]:
    """One for each input, after its own name. Names that differ only in case are the same name on Windows."""
    paths, taken = [], set()
    for source in sources:
        stem = re.split(r"[/\\]", source.rstrip("/\\"))[-1]
        stem = re.sub(r"(\.(shp|gdb))?\.[A-Za-z0-9]+(\.gz)?$", "", stem, flags=re.IGNORECASE)
        stem = re.sub(r'[<>:"|?*\x00-\x1f]', "_", stem).strip(". ") or "input"
        stem += "_" if re.match(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", stem, re.IGNORECASE) else ""
        name, copy = stem, 1
        while name.casefold() in taken:
            name = f"{stem}-{(copy := copy + 1)}"
        taken.add(name.casefold())
        paths.append(folder / f"{name}{suffix}")
    return paths
