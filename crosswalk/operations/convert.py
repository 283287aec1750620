"""Bring each record into standard form, and write it."""

from typing import Any, ClassVar

from attrs import frozen

from crosswalk.formats.base import Target, Writer
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.summary import Wording
from crosswalk.operations.base import Operation, Work
from crosswalk.operations.duplicates import Duplicates, keys_of
from crosswalk.operations.submission import REFUSED, Submission, count_lacking, share_of
from crosswalk.run.task import Gatherer
from crosswalk.standardize.identity import generated_id


@frozen
class Convert(Operation):
    wording: ClassVar[Wording] = Wording(
        "convert", "written", "All written records conform", "No address was written", refused=REFUSED
    )
    empty_file: ClassVar[Note] = Note("file-empty", detail="written", severity="warning")

    target: Target | None = None  # with none, the addresses are for a caller to read
    strict: bool = False
    documents: bool = False  # each record is a document of its own
    submits: bool = False  # the run writes a receiver's table
    merged: bool = True  # all the inputs go to one output

    def process(self, work: Work) -> None:
        writer = work.engine.writer(self.target) if self.target else None
        if writer is None:
            _hand_on_remainders(work)
        else:
            work.standardize(writer)
        if self.strict:
            _hold_back(work)
        if writer is None:
            return
        written = write(work, writer)
        if self.submits:
            count_lacking(work)
        if self.documents:
            alone = ((record.statement.id or "", writer.alone(text.decode())) for record, text in written)
            work.rendered.documents = [(identifier, text.encode()) for identifier, text in alone]
        else:
            work.rendered.data = writer.frame.separator.encode().join([text for _, text in written])
            work.rendered.count = len(written)

    def gatherers(self, tables: Tables) -> list[Gatherer]:
        return [Duplicates(ids_across_files=self.merged), *([Submission(self.merged)] if self.submits else [])]

    def shares(self, work: Work) -> list[Any]:
        keys = keys_of(work, list(work.accepted()))
        if not (self.submits and self.target):
            return [keys]
        column = work.engine.writer(self.target).id_column
        # A table that has a field for IDs gets them mended.
        return [keys if column is None else keys._replace(ids="[]"), share_of(work, column)]


def _hand_on_remainders(work: Work) -> None:
    """For a caller, who may give the address back to be written in its own format."""
    travelling = [
        (it, it.statement.remainder) for it in work.records if it.statement.remainder and it.statement.remainder.travels
    ]
    for record, _ in travelling:
        record.statement.remainder = None
    work.standardize()
    for record, remainder in travelling:
        if record.address:
            record.address._remainder = remainder


def _hold_back(work: Work) -> None:
    severity = work.engine.tables.catalogue.severity
    work.review(work)
    for record in work.accepted():
        if any(note.code == "schema-violation" or severity(note) == "error" for note in record.notes):
            record.refuse("rejected", Note("record-held-back", None, work.one_line(record)))


def write(work: Work, writer: Writer) -> list[tuple[Record, bytes]]:
    """Render the accepted records, and reject those that have no valid form."""
    written = []
    for record in work.accepted():
        address, key = record.address, f"{work.scope}-{record.number}"
        assert address is not None
        if not address.id and writer.needs_id:
            address.id = generated_id(address.elements, key)
        known = len(record.notes)
        if (text := writer.render(address, record.statement.remainder, key, record.notes)) is None:
            record.status = "rejected"
        else:
            written.append((record, text.encode()))
            if 0 < known < len(record.notes):
                _ease_dropped(work, record.notes, known)
    faults = writer.invalid([text for _, text in written]) if written else {}
    for at, reason in faults.items():
        record, given = written[at]
        assert record.address is not None
        if text := writer.repaired(record.address, record.statement.remainder, given.decode(), record.notes):
            written[at] = record, text.encode()
        else:
            record.refuse("rejected", Note("output-invalid", None, work.one_line(record), reason))
    return [item for item in written if item[0].status == "accepted"] if faults else written


def _ease_dropped(work: Work, notes: list[Note], known: int) -> None:
    """Errors are about the record that comes out. A wrong value that the writer has left out is no longer one."""
    dropped = {(it.element, it.value) for it in notes[known:] if it.code == "address-part-dropped"}
    for at, note in enumerate(notes[:known] if dropped else ()):
        if (note.element, note.value) in dropped and work.engine.tables.catalogue.severity(note) == "error":
            notes[at] = note._replace(severity="warning")
