"""An operation on one file: take a batch from its bytes to its counts, its findings and its output."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import chain
from operator import itemgetter

from attrs import evolve, frozen

from crosswalk.formats.base import Batch
from crosswalk.mapping.tables import compile_tables
from crosswalk.model.finding import SEVERITIES, Finding, Note, Result
from crosswalk.model.record import Record
from crosswalk.model.summary import Summary, add_findings, add_words
from crosswalk.operations.accepted import accepted_of
from crosswalk.operations.base import Operation, Work, position_of
from crosswalk.operations.engine import Setup, engine_for
from crosswalk.operations.on_map import count_matches, share_of
from crosswalk.operations.once import Share, take_causes
from crosswalk.operations.words import WordCounter
from crosswalk.report.base import Example, Point
from crosswalk.run.task import Outcome, Subject

_KIND = itemgetter(Note._fields.index("code"), Note._fields.index("severity"))


@frozen
class Job:
    operation: Operation
    setup: Setup
    ignore: frozenset[str] = frozenset()
    # What to send back, besides the counts.
    lists_findings: bool = False
    examples: int | None = 0  # records of each code; None for all
    rejects: bool = False
    points: bool = False

    def light(self) -> "Job | None":
        return evolve(self, setup=self.setup.light()) if self.setup.layers else None

    def process(self, batch: Batch, scope: int = 1, tally: Summary | None = None) -> Work:
        engine, notes = engine_for(self.setup), list[Note]()
        reader = engine.reader(batch.family)
        work = Work(engine, reader, reader.read(batch, notes), notes, scope, batch=batch, gathers=tally is not None)
        engine.records += len(work.records)
        return self.carry_out(work, tally or Summary())

    def carry_out(self, work: Work, tally: Summary) -> Work:
        work.detailed = self.lists_findings or bool(self.setup.accepted)
        if self.setup.accepted:
            work.review = partial(self._review, tally=tally)
        self.operation.process(work)
        work.review(work)
        return work

    def _review(self, work: Work, tally: Summary) -> None:
        work.notes[:] = self._reviewed(work.notes, None, None, tally)
        for record in work.records:
            if record.notes:
                record.notes[:] = self._reviewed(record.notes, record.label, work.address_line(record), tally)

    def _reviewed(self, notes: Sequence[Note], record: str | None, address: str | None, tally: Summary) -> list[Note]:
        """Those that a reviewer has accepted become `info`."""
        reviewed = list(dict.fromkeys(notes))
        if not self.setup.accepted:
            return reviewed
        accepted = accepted_of(self.setup.accepted)
        for at, note in enumerate(reviewed):
            for finding in self.findings([note], None, record, None, address) if note.code in accepted.codes else ():
                if rows := accepted.matching(finding):
                    tally._met.update(rows)
                    tally.accepted += finding.severity != "info"
                    reviewed[at] = note._replace(severity="info")
        return reviewed

    def late(self, notes: Sequence[Note], source: str, record: str | None, subject: Subject | None) -> Outcome:
        outcome, address = Outcome(), subject.address if subject else None
        notes = self._reviewed(notes, record, address, outcome.summary)
        outcome.findings = self.findings(notes, source, record, None, address)
        for finding in outcome.findings:
            add_findings(outcome.summary, finding)
        if subject and self.examples != 0:
            outcome.examples = [Example(tuple(outcome.findings), subject.given, subject.result, subject.position)]
        return outcome

    def findings(
        self,
        notes: Sequence[Note],
        source: str | None,
        record: str | None = None,
        line: int | None = None,
        address: str | None = None,
    ) -> list[Finding]:
        word = compile_tables(self.setup.overlay).catalogue.finding
        return [word(it, source, line, record, self.setup.validating, address) for it in self._shown(notes)]

    def _shown(self, notes: Sequence[Note]) -> list[Note]:
        return [it for it in dict.fromkeys(notes) if it.code not in self.ignore and self.operation.shows(it.code)]

    def result(self, work: Work, record: Record, source: str | None) -> Result:
        address = work.address_line(record) if record.notes else None
        findings = self.findings(record.notes, source, record.label, record.line, address)
        return Result(record.status, record.address if record.status == "accepted" else None, tuple(findings))

    def run(self, batch: Batch, scope: int) -> Outcome:
        outcome = Outcome()
        work = self.process(batch, scope, outcome.summary)
        outcome.rendered = work.rendered
        if self.operation.lists_words:
            add_words(outcome.summary, work.engine.tool(WordCounter).count(work.records, not self.setup.validating))
        count_matches(outcome.summary, work.trials)
        causes = self._causes(work, batch)
        general = self.findings(work.notes, batch.source)
        self._count(work, batch.source, outcome, general)
        if self.lists_findings:
            self._list(work, batch, outcome, general)
        if self.points:
            outcome.points = self._points(work)
        if self.rejects:
            left_out = {id(it.origin): it for it in work.records if it.status != "accepted"}
            work.rendered.rejects = [work.reader.original(batch, record) for record in left_out.values()]
        outcome.gathered = [
            causes,
            share_of(work.trials, partial(self._subject, work, batch)),
            *self.operation.shares(work),
        ]
        return outcome

    def _points(self, work: Work) -> list[Point]:
        severity, points = work.engine.tables.catalogue.severity, []
        for record in work.records:
            if position := position_of(record):
                found = {severity(it, self.setup.validating) for it in self._shown(record.notes)}
                gravest = max(found, key=SEVERITIES.index, default=None)
                points.append(Point(*position, gravest, record.label, work.address_line(record)))
        return points

    def _causes(self, work: Work, batch: Batch) -> Share:
        share: Share = {}
        for cause, (note, record) in take_causes(work, self.setup.validating).items():
            subject = self._subject(work, batch, record)
            share[cause] = note._replace(line=note.line or record.line), record.label, subject
        return share

    def _subject(self, work: Work, batch: Batch, record: Record) -> Subject:
        subject = Subject(work.address_line(record), position_of(record))
        if self.examples == 0:
            return subject
        elements = work.engine.tables.in_order(record.address.elements) if record.address else None
        return subject._replace(given=work.reader.shown(batch, record), result=elements)

    def _count(self, work: Work, source: str, outcome: Outcome, general: list[Finding]) -> None:
        """Only the first finding of each kind is worded."""
        summary, records = outcome.summary, [it for it in work.records if it.is_address]
        # A batch has few kinds of note, so each kind is looked at once.
        noted = [(record, dict.fromkeys(record.notes)) for record in work.records if record.notes]
        kinds = Counter(map(_KIND, chain.from_iterable([notes for _, notes in noted])))
        severity, counts = work.engine.tables.catalogue.severity, list[tuple[Finding, int]]()
        errors = set()
        for kind, count in kinds.items():
            if self._shown([Note(kind[0])]):
                record, note = next((it, note) for it, notes in noted for note in notes if _KIND(note) == kind)
                counts += [
                    (it, count)
                    for it in self.findings([note], source, record.label, record.line, work.address_line(record))
                ]
                errors |= {kind} if severity(note, self.setup.validating) == "error" else set()
        left_out = [it for it in records if it.status != "accepted"]
        work.faulty = {id(it) for it, notes in (noted if errors else ()) if not errors.isdisjoint(map(_KIND, notes))}
        summary.written = len(records) - len(left_out)
        summary.with_errors = sum(id(it) in work.faulty and it.status == "accepted" for it in records) if errors else 0
        summary.excluded = sum(it.status == "excluded" for it in left_out)
        summary.rejected = len(left_out) - summary.excluded
        work.faulty.update(map(id, left_out))
        groups = [*((finding, 1) for finding in general), *counts]
        for finding, count in sorted(groups, key=lambda group: group[0].line or 0):
            add_findings(summary, finding, count)

    def _list(self, work: Work, batch: Batch, outcome: Outcome, general: list[Finding]) -> None:
        shown: Counter[str] = Counter()
        outcome.findings += general
        for record in (record for record in work.records if record.notes):
            result = self.result(work, record, batch.source)
            address, findings = result.address, result.findings
            outcome.findings += findings
            if self.examples != 0 and any(self.examples is None or shown[it.code] < self.examples for it in findings):
                shown.update(finding.code for finding in findings)
                elements = work.engine.tables.in_order(address.elements) if address else None
                given = work.reader.shown(batch, record)
                outcome.examples.append(Example(findings, given, elements, position_of(record)))
        if general:  # those of the file itself go where they stand in it
            outcome.findings.sort(key=lambda finding: finding.line or 0)
