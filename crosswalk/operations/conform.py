"""Prove each record's conversion by a round trip, and compare another product's conversion with ours."""

from typing import Any, ClassVar

from attrs import frozen

from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.summary import Wording
from crosswalk.operations.against import Comparison, share_of
from crosswalk.operations.base import Operation, Work
from crosswalk.operations.round_trip import RoundTrip
from crosswalk.run.task import Gatherer

# What is wrong with another product's file even where its addresses equal ours.
_THEIR_FAULTS = {"schema-violation", "namespace-wrong", "element-repeated", "values-conflict", "record-unreadable"}
_DIFFERENCES = {"element-differs", "record-extra"}


@frozen
class Conform(Operation):
    wording: ClassVar[Wording] = Wording("conform")

    against: bool = False
    every_record: bool = False

    def process(self, work: Work) -> None:
        work.standardize()
        work.engine.tool(RoundTrip, self.every_record).test(list(work.accepted()), work.reader)
        if any(record.number == 1 for record in work.records):
            done = "every record" if self.every_record else "each distinct structure of record once"
            work.notes.append(Note("validators-used", detail=done))

    def gatherers(self, tables: Tables) -> list[Gatherer]:
        return [Comparison(tables)] if self.against else []

    def shares(self, work: Work) -> list[Any]:
        return [share_of(work, work.engine.tool(RoundTrip, self.every_record))] if self.against else []


@frozen
class ReadTheirs(Operation):
    """The other side of `Conform`'s comparison."""

    wording: ClassVar[Wording] = Conform.wording
    validating: ClassVar[bool] = True

    def process(self, work: Work) -> None:
        work.standardize()
        for record in work.accepted() if work.reader.states_country else ():
            if record.address and "country" not in record.statement.elements:
                del record.address.elements["country"]  # their omission is not ours to mend

    def shows(self, code: str) -> bool:
        return code in _THEIR_FAULTS or code in _DIFFERENCES

    def shares(self, work: Work) -> list[Any]:
        return [share_of(work, None)]
