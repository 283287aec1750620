"""A record on its way from a reader to a writer."""

from typing import Any

from attrs import define

from crosswalk.model.address import CivicAddress
from crosswalk.model.finding import Note, Status
from crosswalk.model.statement import Statement


@define
class Record:
    number: int | str  # its place in the file: 7, or "7.2" for the second address of the seventh unit
    line: int | None
    notes: list[Note]
    origin: Any  # what its reader needs to show it as it was given
    statement: Statement
    address: CivicAddress | None = None  # from the standardizer
    status: Status = "accepted"
    is_address: bool = True  # else it is not counted, as an FGDC reference system is not

    @property
    def label(self) -> str:
        return self.statement.id or f"#{self.number}"

    def refuse(self, status: Status, note: Note) -> None:
        self.status = status
        self.notes.append(note)
