"""An operation on one file: take a batch from its bytes to its counts, its findings and its output."""

from collections import Counter
from collections.abc import Sequence

from attrs import frozen

from crosswalk.formats.base import Batch
from crosswalk.mapping.tables import compile_tables
from crosswalk.model.finding import Finding, Note, Result, Severity
from crosswalk.model.record import Record
from crosswalk.model.summary import add_findings
from crosswalk.operations.base import Operation, Work
from crosswalk.operations.engine import Setup, engine_for
from crosswalk.report.base import EXAMPLES, Example
from crosswalk.run.task import Outcome


@frozen
class Job:
    operation: Operation
    setup: Setup
    ignore: frozenset[str] = frozenset()
    # What to send back, besides the counts.
    lists_findings: bool = False
    examples: bool = False
    rejects: bool = False

    def process(self, batch: Batch, scope: int = 1) -> Work:
        engine, notes = engine_for(self.setup), list[Note]()
        reader = engine.reader(batch.family)
        work = Work(engine, reader, reader.read(batch, notes), notes, scope)
        engine.records += len(work.records)
        self.operation.process(work)
        return work

    def findings(
        self, notes: Sequence[Note], source: str | None, record: str | None = None, line: int | None = None
    ) -> list[Finding]:
        word = compile_tables(self.setup.overlay).catalogue.finding
        return [word(it, source, line, record, self.setup.validating) for it in self._shown(notes)]

    def _shown(self, notes: Sequence[Note]) -> list[Note]:
        return [it for it in dict.fromkeys(notes) if it.code not in self.ignore and self.operation.shows(it.code)]

    def result(self, record: Record, source: str | None) -> Result:
        findings = self.findings(record.notes, source, record.label, record.line)
        return Result(record.status, record.address if record.status == "accepted" else None, tuple(findings))

    def run(self, batch: Batch, scope: int) -> Outcome:
        work = self.process(batch, scope)
        outcome = Outcome(rendered=work.rendered)
        general = self.findings(work.notes, batch.source)
        self._count(work, batch.source, outcome, general)
        if self.lists_findings:
            self._list(work, batch, outcome, general)
        if self.rejects:
            left_out = {id(it.origin): it for it in work.records if it.status != "accepted"}
            work.rendered.rejects = [work.reader.original(batch, record) for record in left_out.values()]
        outcome.gathered = self.operation.shares(work)
        return outcome

    def _count(self, work: Work, source: str, outcome: Outcome, general: list[Finding]) -> None:
        """Only the first finding of each kind is worded."""
        catalogue, validating, summary = work.engine.tables.catalogue, self.setup.validating, outcome.summary
        counts: Counter[tuple[str, Severity]] = Counter()
        first: dict[tuple[str, Severity], Finding] = {}
        for record in work.records:
            has_error = False
            for note in self._shown(record.notes) if record.notes else ():
                kind = note.code, catalogue.severity(note, validating)
                if kind not in first:
                    first[kind] = catalogue.finding(note, source, record.line, record.label, validating)
                counts[kind] += 1
                has_error |= kind[1] == "error"
            if not record.is_address:
                continue
            if record.status == "accepted":
                summary.written += 1
                summary.with_errors += has_error
            else:
                summary.excluded += record.status == "excluded"
                summary.rejected += record.status == "rejected"
            if has_error or record.status != "accepted":
                work.faulty.add(id(record))
        groups = [*((finding, 1) for finding in general), *((first[kind], count) for kind, count in counts.items())]
        for finding, count in sorted(groups, key=lambda group: group[0].line or 0):
            add_findings(summary, finding, count)

    def _list(self, work: Work, batch: Batch, outcome: Outcome, general: list[Finding]) -> None:
        shown: Counter[str] = Counter()
        outcome.findings += general
        for record in (record for record in work.records if record.notes):
            result = self.result(record, batch.source)
            address, findings = result.address, result.findings
            outcome.findings += findings
            if self.examples and any(shown[finding.code] < EXAMPLES for finding in findings):
                shown.update(finding.code for finding in findings)
                elements = work.engine.tables.in_order(address.elements) if address else None
                outcome.examples.append(Example(findings, work.reader.shown(batch, record), elements))
        if general:  # those of the file itself go where they stand in it
            outcome.findings.sort(key=lambda finding: finding.line or 0)
