"""A folder or a zip archive, with a document for each address."""

import os
import pickle
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from pathlib import Path

from crosswalk.formats.base import Writer
from crosswalk.model import limits
from crosswalk.model.errors import OutputError, UsageError
from crosswalk.model.summary import counted
from crosswalk.output import seal
from crosswalk.output.base import Output, Rendered
from crosswalk.output.moves import Moves, locked
from crosswalk.output.staging import Stage, writing

_ZIP_DATE = (1980, 1, 1, 0, 0, 0)  # so that the same records make the same archive


class DocumentsOutput(Output):
    def __init__(self, path: Path, writer: Writer, stage: Stage) -> None:
        self.path, self.stage, self.suffix = path, stage, writer.frame.suffix
        self.zipped = path.suffix.lower() == ".zip" and not path.is_dir()
        if not self.zipped and path.exists() and not path.is_dir():
            raise UsageError(f"{path} is a file, not a folder")
        if path.is_dir():
            _earlier(path, self.suffix, 1, stage)
        # Inside a folder that exists, since its parent may be another disk, or not ours to write in.
        self.beside = path / "documents" if path.is_dir() else path
        self.spool = stage.spool(self.beside)
        self._kept = 0

    def add(self, rendered: Rendered) -> None:
        if rendered.documents:
            with writing(self.path):
                pickle.dump(rendered.documents, self.spool)

    def end_file(self, keep: bool) -> None:
        with writing(self.path):
            self._kept = self.spool.tell() if keep else self.spool.truncate(self.spool.seek(self._kept))

    def _documents(self) -> Iterator[tuple[str, bytes]]:
        """The number makes each name unique and safe, whatever the ID."""
        number = self.spool.seek(0)
        while self.spool.tell() < self._kept:
            for identifier, content in pickle.load(self.spool):
                number += 1
                safe = seal.safe(identifier)
                yield seal.sealed(f"{number:08}{'_' if safe else ''}{safe}{self.suffix}", content)

    def finish(self) -> None:
        if not self._kept:
            return
        temporary = self.stage.temporary(self.beside)
        with writing(self.path):
            if self.zipped:
                with zipfile.ZipFile(temporary, "x") as archive:
                    for name, content in self._documents():
                        archive.writestr(zipfile.ZipInfo(name, _ZIP_DATE), content, zipfile.ZIP_DEFLATED)
                self.stage.move(temporary, self.path)
                return
            temporary.mkdir()
            for name, content in self._documents():
                (temporary / name).write_bytes(content)
        self.stage.changes.append(_Refill(self.path, temporary, self.suffix, self.stage))


class _Refill:
    """This run's documents take the place of an earlier run's, which must not pass for them."""

    def __init__(self, path: Path, new: Path, suffix: str, stage: Stage) -> None:
        self.path, self.new, self.suffix, self.stage = path, new, suffix, stage
        self.aside = stage.temporary(path / "documents")
        self.names: list[str] = []
        self.earlier: set[str] = set()

    def prepare(self, stack: ExitStack) -> None:
        if not self.path.is_dir():
            return
        with writing(self.path):
            self.names = sorted(os.listdir(self.new))
            stack.enter_context(locked(self.path))
            self.aside.mkdir()
        self.earlier, others = _earlier(self.path, self.suffix, len(self.names), self.stage)
        if self.earlier:
            self.stage.remarks.append(f"Removed {counted(len(self.earlier), 'earlier document')} from {self.path}")
        if others:
            named = f"{counted(len(others), 'file')} in {self.path} that crosswalk cannot tell to be its own"
            self.stage.remarks.append(f"Left {named}, such as {min(others)}")

    def make(self, moves: Moves) -> None:
        if not self.names:  # a new folder appears whole
            with writing(self.path):
                moves.move(self.new, Path(os.path.realpath(self.path)))
        replaced = set()
        for name in self.names:
            with writing(self.path / name):
                if moves.put(self.new / name, self.path / name, self.aside / name):
                    replaced.add(name.lower())  # on Windows, it may have differed in case
        for name in self.earlier:
            if name.lower() not in replaced:
                with writing(self.path / name):
                    moves.move(self.path / name, self.aside / name)


def _earlier(folder: Path, suffix: str, count: int, stage: Stage) -> tuple[set[str], set[str]]:
    """The names of crosswalk's own documents, and of files that only look like them. `count` new ones are to come."""
    found: dict[seal.Origin, set[str]] = {"sealed": set(), "edited": set(), "unsealed": set(), "unknown": set()}
    with writing(folder), os.scandir(folder) as entries:
        for entry in entries:
            if seal.NAME.fullmatch(entry.name.lower()):
                with suppress(FileNotFoundError):  # another run is at work
                    found[_origin(entry)].add(entry.name)
    if found["edited"]:
        raise OutputError(_in_the_way(folder, found["edited"], "was changed or renamed after crosswalk wrote it"))
    # Among sealed documents, one without a seal has lost it in an editor.
    ours = found["sealed"] or found["unsealed"]
    others = (found["unsealed"] | found["unknown"]) - ours
    alike = {name for name in others if name.lower().endswith(suffix) and name.startswith("0")}
    if any(1 <= int(name[:8]) <= count for name in alike):
        reason = "would pass for a document of this run, and may be yours or an earlier version's"
        raise OutputError(_in_the_way(folder, alike, reason))
    for name in ours:
        stage.protect(folder / name)
    return ours, others


def _origin(entry: os.DirEntry[str]) -> seal.Origin:
    if not entry.is_file(follow_symlinks=False) or entry.stat().st_size > 2 * limits.RECORD_BYTES:
        return "unknown"
    try:
        return seal.origin(entry.name, Path(entry).read_bytes())
    except PermissionError:
        return "unknown"


def _in_the_way(folder: Path, names: set[str], reason: str) -> str:
    more = f" (and {len(names) - 1:,} more like it)" if len(names) > 1 else ""
    return f"{folder / min(names)} {reason}{more}. Nothing was changed: move such files away, or give another folder"
