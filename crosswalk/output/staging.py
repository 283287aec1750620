"""Files are written under another name, and moved into place together when the run is complete."""

import os
import shutil
import stat
import tempfile
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from crosswalk.model.errors import OutputError, UsageError


@contextmanager
def writing(name: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(f"{name}: cannot be written: {error.strerror or error}") from error


def is_special(path: Path) -> bool:
    """A pipe or a device, which cannot be replaced."""
    try:
        mode = path.stat().st_mode
    except OSError:
        return False
    return not (stat.S_ISREG(mode) or stat.S_ISDIR(mode)) or path.parts[:3] in (
        ("/", "dev", "stdout"),
        ("/", "dev", "fd"),
    )


def _identity(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return os.path.normcase(os.path.realpath(path))
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(os.path.realpath(path))


class Stage:
    def __init__(self, inputs: Iterable[Path]) -> None:
        self._inputs = set(map(_identity, inputs))
        self._claimed: set[object] = set()
        self._moves: list[tuple[Path, Path, str]] = []
        self._scratch: list[Path] = []
        self._open: dict[IO[bytes], Path] = {}
        self.stale: list[Path] = []  # removed when the rest is moved into place

    def claim(self, path: Path) -> None:
        identity = _identity(path)
        if identity in self._inputs:
            raise UsageError(f"{path} is an input, and is not overwritten")
        if identity in self._claimed:
            raise UsageError(f"{path} is named for two outputs")
        self._claimed.add(identity)

    def temporary(self, path: Path) -> Path:
        """A free name beside `path`. Whatever has it at the end is removed."""
        real = Path(os.path.realpath(path))
        self._scratch.append(
            real.with_name(f".crosswalk-{uuid.uuid4().hex[:12]}.tmp{path.suffix if path.suffix == '.gpkg' else ''}")
        )
        return self._scratch[-1]

    def spool(self, path: Path | None) -> IO[bytes]:
        """A scratch file, on the disk of `path` if there is one."""
        with writing(path or tempfile.gettempdir()):
            file = self.temporary(path).open("x+b") if path else tempfile.TemporaryFile()  # noqa: SIM115
        self._open[file] = path or Path(tempfile.gettempdir())
        return file

    def open(self, path: Path) -> IO[bytes]:
        """A file that becomes `path`."""
        self.claim(path)
        if path.is_dir() or is_special(path):
            raise UsageError(f"{path} is not a file")
        file = self.spool(path)
        self.move(Path(file.name), path)
        return file

    def move(self, temporary: Path, path: Path) -> None:
        self._moves.append((temporary, Path(os.path.realpath(path)), str(path)))

    def close(self, file: IO[bytes]) -> None:
        with writing(self._open.pop(file)):
            try:
                file.flush()
            finally:
                file.close()

    def commit(self) -> list[str]:
        for file in list(self._open):
            self.close(file)
        for path in self.stale:
            with writing(path):
                path.unlink()
        for temporary, path, name in self._moves:
            with writing(name):
                if temporary.is_dir() and path.is_dir():
                    for entry in os.scandir(temporary):
                        os.replace(entry, path / entry.name)
                    continue
                with suppress(FileNotFoundError):
                    shutil.copymode(path, temporary)
                os.replace(temporary, path)
        return [name for _, _, name in self._moves]

    def clean_up(self) -> None:
        for file in self._open:
            with suppress(OSError):
                file.close()
        for path in self._scratch:
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
