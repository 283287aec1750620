"""Judge each record as it stands."""

from typing import Any, ClassVar

from attrs import frozen

from crosswalk.check.as_given import Judge
from crosswalk.formats.base import Toolkit
from crosswalk.mapping.tables import Tables
from crosswalk.model.summary import Summary, Wording
from crosswalk.operations.base import Operation, Work
from crosswalk.operations.duplicates import Duplicates, keys_of
from crosswalk.run.task import Gatherer


@frozen
class Validate(Operation):
    wording: ClassVar[Wording] = Wording("validate", result="As CLDXF-US")
    validating: ClassVar[bool] = True

    edition: str

    def process(self, work: Work) -> None:
        judge, readable = work.engine.tool(_judge, self.edition), [it for it in work.accepted() if it.is_address]
        work.leave_format()
        for record, _ in work.on_map(readable):
            work.reader.judge(judge, record)

    def gatherers(self, tables: Tables) -> list[Gatherer]:
        return [Duplicates(ids_across_files=False)]

    def shares(self, work: Work) -> list[Any]:
        """A validated file answers for its own IDs."""
        return [keys_of(work, work.records)]

    def is_empty(self, summary: Summary) -> bool:
        return not (summary.written or summary.rejected)


def _judge(kit: Toolkit, edition: str) -> Judge:
    return Judge(kit.standardizer, edition)
