"""Files are written under another name, and moved into place together when the run is complete."""

import os
import shutil
import stat
import tempfile
import uuid
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import IO, Protocol

from crosswalk.model.errors import OutputError, UsageError
from crosswalk.output import interrupts
from crosswalk.output.moves import Moves, check_replaceable, writing

__all__ = ["Stage", "is_special", "writing"]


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


class Change(Protocol):
    """A part of the last step that is more than one move."""

    path: Path

    def prepare(self, stack: ExitStack) -> None:
        """All that may be slow or refuse. It changes nothing that a user would miss."""

    def make(self, moves: Moves) -> None: ...


class Stage:
    def __init__(self, inputs: Iterable[Path]) -> None:
        self._inputs = set(map(_identity, inputs))
        self._claimed: set[object] = set()
        self._moves: list[tuple[Path, Path, str]] = []
        self._scratch: list[Path] = []
        self._open: dict[IO[bytes], Path] = {}
        self._folders: list[Path] = []  # that this run made
        self.changes: list[Change] = []
        self.stale: list[Path] = []  # removed once the rest is in place
        self.unannounced: set[str] = set()
        self.templates: set[Path] = set()  # outputs that are only added to
        self.remarks: list[str] = []  # for the summary

    def protect(self, path: Path) -> None:
        """Refuse, before any work is done, a file that cannot or must not be replaced."""
        if _identity(path) in self._inputs:
            raise UsageError(f"{path} is an input, and is not overwritten")
        check_replaceable(path, path in self.templates)

    def claim(self, path: Path) -> None:
        self.protect(path)
        if (identity := _identity(path)) in self._claimed:
            raise UsageError(f"{path} is named for two outputs")
        self._claimed.add(identity)

    def is_free(self, path: Path) -> bool:
        return not os.path.lexists(path) and _identity(path) not in self._claimed

    def make_folder(self, folder: Path) -> None:
        """It goes again if it stays empty."""
        self._folders += reversed([it for it in (folder, *folder.parents) if not it.exists()])
        with writing(folder):
            folder.mkdir(parents=True, exist_ok=True)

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
        """All the files change, or none does. Nothing is deleted here: `clean_up` does that."""
        for file in list(self._open):
            self.close(file)
        with ExitStack() as stack:
            for change in self.changes:
                change.prepare(stack)
            with interrupts.held():
                moves = Moves()
                try:
                    self._make(moves)
                except BaseException as error:
                    self._undo(moves, error)
                    raise
                interrupts.too_late()
        names = [*(str(change.path) for change in self.changes), *(name for _, _, name in self._moves)]
        return [name for name in names if name not in self.unannounced]

    def _make(self, moves: Moves) -> None:
        for temporary, path, name in self._moves:
            if path.is_dir():
                raise OutputError(f"{name}: cannot be written: it is a folder")
            with writing(name):
                moves.put(temporary, path, self.temporary(path))
        for change in self.changes:
            change.make(moves)
        for path in self.stale:
            with writing(path):
                moves.move(path, self.temporary(path))

    def _undo(self, moves: Moves, cause: BaseException) -> None:
        if failed := moves.undo():
            self._scratch.clear()  # it holds the earlier files
            source, target = failed[0]
            raise OutputError(
                f"{cause or 'interrupted'}; and {len(failed):,} of the moves could not be taken back, "
                f"such as {source} to {target}. No file was deleted"
            )

    def clean_up(self) -> None:
        with interrupts.held():
            for file in self._open:
                with suppress(OSError):
                    file.close()
            for path in self._scratch:
                with suppress(OSError):
                    shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
            for folder in reversed(self._folders):
                with suppress(OSError):
                    folder.rmdir()
