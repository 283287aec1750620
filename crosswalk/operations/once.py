"""A cause that runs through a file is one finding, at the first record that shows it."""

from collections.abc import Hashable, Iterator, Sequence
from typing import TypeAlias

from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.operations.base import Work
from crosswalk.run.task import Gatherer, Late, Subject

Share: TypeAlias = dict[Hashable, tuple[Note, str, Subject]]  # by cause: its first note, with that note's record

_REMEMBERED = 1000  # causes in a file. One with more is beyond review, and the rest of it tells nothing new


def take_causes(work: Work, validating: bool) -> dict[Hashable, tuple[Note, Record]]:
    """Take the notes of such causes from their records. An error stays, since it is the verdict on its record."""
    catalogue, first = work.engine.tables.catalogue, dict[Hashable, tuple[Note, Record]]()
    once, lacking = catalogue.once, dict[str, bool]()
    if once.isdisjoint([note.code for record in work.records for note in record.notes]):
        return {}
    for record in work.records:
        for note in [it for it in record.notes if it.code in once] if record.notes else ():
            entry = catalogue.entries[note.code]
            if (needed := entry.once_without) and needed not in lacking:
                lacking[needed] = not any(it.address and needed in it.address.elements for it in work.records)
            cause = note.code if needed and lacking[needed] else entry.once and note[:4]
            if cause and catalogue.severity(note, validating) != "error":
                first.setdefault(cause, (note, record))
                record.notes.remove(note)
    return {cause: (note._replace(once=True), record) for cause, (note, record) in first.items()}


def is_new(cause: Hashable, seen: set[Hashable]) -> bool:
    if cause in seen or (len(seen) >= _REMEMBERED and not isinstance(cause, str)):
        return False
    seen.add(cause)
    return True


class Causes(Gatherer):
    def __init__(self) -> None:
        self._file, self._seen = -1, set[Hashable]()
        self._found: list[Late] = []

    def add(self, file: int, share: Share) -> None:
        if file != self._file:
            self._file, self._seen = file, set()
        for cause, (note, label, subject) in share.items():
            if is_new(cause, self._seen):
                self._found.append(Late(file, label, note, False, subject))

    def forget(self, file: int) -> None:
        self._found = [it for it in self._found if it.file != file]

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        return iter(self._found)
