"""The records that were not written, in their own format."""

from itertools import count
from pathlib import Path
from typing import IO

from crosswalk.formats.base import Frame
from crosswalk.output.base import Output, Rendered
from crosswalk.output.staging import Stage, writing


class Rejects(Output):
    """One file holds one format. Records of a second go to "name-2", and so on.

    With no records it is empty, so that an earlier run's rejects do not pass for this one's.
    """

    def __init__(self, path: Path, stage: Stage) -> None:
        self.path, self.stage = path, stage
        self._first = stage.open(path)
        self._files: dict[Frame, IO[bytes]] = {}
        self._paths = {self._first: path}
        self._kept: dict[Frame, int] = {}

    def add(self, rendered: Rendered) -> None:
        with writing(self.path):
            for frame, text in rendered.rejects:
                if frame not in self._files:
                    self._files[frame] = self._another(frame) if self._files else self._first
                file = self._files[frame]
                file.write(((frame.separator if file.tell() else frame.head) + text).encode(errors="replace"))

    def _another(self, frame: Frame) -> IO[bytes]:
        """The user did not give this name, so a file that has it is not replaced."""
        names = (self.path.with_name(f"{self.path.stem}-{n}{frame.suffix}") for n in count(len(self._files) + 1))
        path = next(filter(self.stage.is_free, names))
        self._paths[file := self.stage.open(path)] = path
        return file

    def end_file(self, keep: bool) -> None:
        with writing(self.path):
            for frame, file in self._files.items():
                self._kept[frame] = file.tell() if keep else file.truncate(file.seek(self._kept.get(frame, 0)))

    def finish(self) -> None:
        with writing(self.path):
            for frame, file in self._files.items():
                file.write(frame.tail.encode() if file.tell() else b"")
            self.stage.unannounced |= {str(path) for file, path in self._paths.items() if not file.tell()}
