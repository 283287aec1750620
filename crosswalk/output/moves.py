"""The last step of a run: put files in place so that each move can be taken back."""

import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from crosswalk.model.errors import OutputError

WINDOWS = os.name == "nt"  # where a file that is open cannot be replaced
_LOCK_PATIENCE = 600  # seconds


@contextmanager
def writing(name: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = "; close any program that has it open" if WINDOWS and isinstance(error, PermissionError) else ""
        raise OutputError(f"{name}: cannot be written: {error.strerror or error}{hint}") from error


def check_replaceable(path: Path, is_template: bool = False) -> None:
    """A rename would pass over a file's own permissions. Filling a template loses nothing, so only the system's
    answer counts there, and the superuser may fill a copy that has kept its original's mode."""
    with writing(path), suppress(FileNotFoundError):
        if not ((is_template or path.stat().st_mode & 0o222) and os.access(path, os.W_OK)) and path.exists():
            raise OutputError(f"{path}: cannot be written: it is read-only")
        if WINDOWS and path.is_file():
            path.open("r+b").close()


class Moves:
    """What is replaced or removed waits under another name, which the caller clears away."""

    def __init__(self) -> None:
        self._back: list[tuple[str, str]] = []

    def put(self, new: Path, path: Path, aside: Path) -> bool:
        """Whether it replaced a file."""
        if not os.path.lexists(path):
            self.move(new, path)
            return False
        with suppress(OSError):
            shutil.copymode(path, new)
        if not WINDOWS:
            with suppress(OSError):  # a disk may have no links
                os.link(path, aside)
        if os.path.lexists(aside):  # so the name is never without a file
            self._back.append((str(aside), str(path)))
            try:
                os.replace(new, path)
            except OSError:
                self._back.pop()
                raise
        else:
            self.move(path, aside)
            self.move(new, path)
        return True

    def move(self, old: Path, new: Path) -> None:
        self._back.append((str(new), str(old)))  # first, since an exception may come just after the move
        try:
            os.replace(old, new)
        except OSError:
            self._back.pop()
            raise

    def undo(self) -> list[tuple[str, str]]:
        """The moves back that failed."""
        failed = []
        for source, target in reversed(self._back):
            try:
                if os.path.lexists(source):
                    os.replace(source, target)
            except OSError:
                failed.append((source, target))
        return failed


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """One run at a time changes a folder. The system frees the lock of a run that is killed, and no file stays."""
    deadline = time.monotonic() + _LOCK_PATIENCE
    with ExitStack() as stack:
        while not _lock(folder, stack):
            if time.monotonic() > deadline:
                raise OutputError(f"{folder}: cannot be written: another run is writing there")
            time.sleep(0.05)
        yield


def _lock(folder: Path, stack: ExitStack) -> bool:
    if sys.platform == "win32":
        try:
            stack.callback(os.close, os.open(folder / ".crosswalk-lock.tmp", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY))
        except (FileExistsError, PermissionError):  # the second while the last holder's file is going
            return False
        return True
    import fcntl

    with ExitStack() as own:
        own.callback(os.close, handle := os.open(folder, os.O_RDONLY))
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return False
        except OSError:  # a network disk may have no locks
            return True
        own.callback(fcntl.flock, handle, fcntl.LOCK_UN)  # a forked worker may hold a copy of the handle
        stack.push(own.pop_all())
    return True
