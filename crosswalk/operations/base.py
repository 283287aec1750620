"""The shape of an operation, and the steps that operations share."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import repeat
from typing import TYPE_CHECKING, Any, ClassVar

from attrs import Factory, define, frozen

from crosswalk.check.map.layers import Trial
from crosswalk.formats.base import Batch, Reader, Writer
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress, Elements
from crosswalk.model.finding import Note, Severity
from crosswalk.model.record import Record
from crosswalk.model.summary import Summary, Wording, conclude
from crosswalk.operations.engine import Engine
from crosswalk.operations.on_map import hand_out
from crosswalk.output.base import Rendered
from crosswalk.run.task import Gatherer
from crosswalk.standardize.mapped import NOWHERE, Spot
from crosswalk.standardize.position import set_position

if TYPE_CHECKING:
    from crosswalk.check.map.atlas import Atlas

_UNSPOKEN = ("country", "PLC")


@define
class Work:
    """One batch in a worker's hands."""

    engine: Engine
    reader: Reader
    records: list[Record]
    notes: list[Note]  # about the file, and no record of it
    scope: int = 1
    rendered: Rendered = Factory(Rendered)
    faulty: set[int] = Factory(set)  # the id() of each record that has an error or was left out, once that is known
    detailed: bool = False  # a report or a reviewer needs each finding's address and position
    review: Callable[["Work"], None] = lambda work: None  # lowers the notes that a reviewer has accepted
    lacking: Counter[str] = Factory(Counter)  # records by the required field of a table that they lack
    batch: Batch | None = None
    prepared: Any = None  # what `process` leaves for `shares`
    gathers: bool = False  # the run has an end, where a finding about the whole file can be made
    trials: list[Trial] = Factory(list)  # against the map

    def accepted(self) -> Iterator[Record]:
        return (record for record in self.records if record.status == "accepted")

    def leave_format(self, writer: Writer | None = None) -> None:
        """Exclude and report what only the records' own format can hold, unless `writer` can hold it too."""
        kept, attributes_kept = (writer.remainder, writer.keeps_attributes) if writer else (None, False)
        for record in self.accepted():
            if (remainder := record.statement.remainder) is None or type(remainder) is kept:
                continue
            if not record.is_address:
                self.notes += [*record.notes, *filter(None, [remainder.exclusion()])]
                self.records = [other for other in self.records if other is not record]
            elif exclusion := remainder.exclusion():  # its one finding has all of the record's text
                record.notes[:] = [note for note in record.notes if note.code == "schema-violation"]
                record.refuse("excluded", exclusion)
            else:
                record.notes += remainder.losses(attributes_kept)

    def standardize(self, writer: Writer | None = None) -> None:
        """Give each record its address in standard form, and check it. Only the target decides what is lost."""
        if writer is None or writer.remainder is not self.reader.remainder:
            self.records = self.reader.joined(self.records)
        self.leave_format(writer)
        standardize, check = self.engine.standardizer.standardize, self.engine.rules.check
        adopt = writer.adopt if writer and writer.adopts else None
        for record, spot in self.on_map(list(self.accepted())):
            notes, read = record.notes, len(record.notes)
            standardize(record, spot)
            if record.address is not None and record.is_address:
                check(record.address.elements, notes)
            if adopt:
                notes[read:] = adopt(record, notes[read:])

    def on_map(self, records: list[Record]) -> Iterator[tuple[Record, Spot]]:
        """Each record with what the boundaries say of it. Once all have their address, it is held against the map."""
        if (atlas := self.engine.atlas) is None or not records:
            return zip(records, repeat(NOWHERE))
        return self._located(atlas, records)

    def _located(self, atlas: "Atlas", records: list[Record]) -> Iterator[tuple[Record, Spot]]:
        located, kit = atlas.locate(records), self.engine.kit
        yield from zip(records, located.spots, strict=True)
        self.trials = atlas.check(records, located, kit.validating)
        # An error decides a record's fate, so it cannot wait.
        hand_out(
            self.trials, lambda note: self.gathers and kit.tables.catalogue.severity(note, kit.validating) != "error"
        )

    def one_line(self, record: Record) -> str:
        return " ".join(self.engine.tables.in_order(record.address.elements).values()) if record.address else ""

    def address_line(self, record: Record) -> str | None:
        return spoken(self.engine.tables, record.address.elements) if record.address else None


def spoken(tables: Tables, elements: Elements) -> str | None:
    """An address in one line, as findings give it."""
    silent = (*_UNSPOKEN, "HNP", "HNO", "HNS") if "HNC" in elements else _UNSPOKEN
    return " ".join([value for name, value in tables.in_order(elements).items() if name not in silent]) or None


def position_of(record: Record) -> tuple[float, float] | None:
    """A record that was left out has one too."""
    if (address := record.address) is None:
        set_position(address := CivicAddress(), record.statement.position or (None, None), (), [])
    return None if address.longitude is None or address.latitude is None else (address.longitude, address.latitude)


@frozen
class Operation(ABC):
    """Its fields are its options. It travels to the workers, so they are plain data."""

    wording: ClassVar[Wording]
    validating: ClassVar[bool] = False  # it fills nothing in, and findings take their `validating` severity
    lists_words: ClassVar[bool] = True  # its summary has the words that were spelled out
    empty_file: ClassVar[Note] = Note("file-empty", detail="checked")  # of one among several
    failing: ClassVar[frozenset[str] | None] = None  # the only codes that fail a run

    @abstractmethod
    def process(self, work: Work) -> None:
        """What is done to the records of a batch."""

    def shows(self, code: str) -> bool:
        return True

    def gatherers(self, tables: Tables) -> list[Gatherer]:
        """What is done at the end of the run."""
        return []

    def shares(self, work: Work) -> list[Any]:
        """What each gatherer needs of a batch."""
        return []

    def is_empty(self, summary: Summary) -> bool:
        return not summary.written

    def conclude(self, summary: Summary, fail_on: Severity) -> None:
        """Set the exit status and the verdict, of the run or of one of its files."""
        conclude(summary, self.wording, fail_on, self.is_empty(summary))
