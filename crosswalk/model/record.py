"""A record on its way through the pipeline."""

from typing import Any

from attrs import define

from crosswalk.model.address import CivicAddress, Unsorted
from crosswalk.model.fgdc import FgdcAddress
from crosswalk.model.finding import Note, Status


@define
class Record:
    number: int | str  # its place in the file: 7, or "7.2" for the second address of the seventh unit
    line: int | None
    notes: list[Note]
    origin: Any = None  # what its reader needs to show it as it was given
    fgdc: FgdcAddress | None = None
    address: CivicAddress | None = None
    unsorted: Unsorted | None = None
    status: Status = "accepted"
    id: str | None = None

    @property
    def label(self) -> str:
        return self.id or f"#{self.number}"

    def refuse(self, status: Status, note: Note) -> None:
        self.status = status
        self.notes.append(note)
