"""Hand the batches of some files to the workers, and pass what comes back to the outputs, reports and gatherers."""

from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from attrs import define

from crosswalk.formats.base import Batch
from crosswalk.formats.source import Source
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Finding, Note
from crosswalk.model.summary import Summary, add_summary
from crosswalk.output.base import Output
from crosswalk.output.staging import writing
from crosswalk.report.base import Example, Report
from crosswalk.run.task import Gatherer, Job, Outcome, Task
from crosswalk.run.workers import Outcomes, Workers

Progress: TypeAlias = Callable[[int, float | None], None]  # records read, and the share of the input if it is known
_LATE = 500  # findings that go to the reports together


class File(NamedTuple):
    source: Source
    batches: Callable[[], Iterator[Batch]]
    job: Job
    scope: int
    counted: bool = True  # its records add to the run's
    essential: bool = False  # the run cannot go on without it
    if_empty: Note | None = None  # so that it does not pass on the strength of the other files


class _Sent(NamedTuple):
    """What goes with a task, but stays here."""

    file: int
    notes: list[Note]
    consumed: int
    last: bool = False
    failure: InputError | None = None


@define
class Pipeline:
    files: Sequence[File]
    outputs: Sequence[Output]
    reports: Mapping[Path, Report]
    gatherers: Sequence[Gatherer]
    progress: Progress | None

    def run(self, workers: Workers) -> Summary:
        """With one input, a failure to read it is raised. With more, it is reported, and the others go on."""
        total = Summary(files=[Summary(file.source.name) for file in self.files])
        sent: deque[_Sent] = deque()
        with closing(self._tasks(total.files, sent)) as tasks, closing(workers(tasks)) as outcomes:
            self._gather(outcomes, total.files, sent)
        for gatherer in self.gatherers:
            self._add_late(gatherer, total.files)
        for output in self.outputs:
            output.finish()
        for file, summary in zip(self.files, total.files, strict=True):
            add_summary(total, summary, with_records=file.counted)
        return total

    def _tasks(self, summaries: list[Summary], sent: deque[_Sent]) -> Generator[Task, None, None]:
        for at, file in enumerate(self.files):
            source, failure = file.source, None
            try:
                for batch in file.batches():
                    if summaries[at].failure:
                        break
                    sent.append(_Sent(at, _drained(source.notes), source.consumed))
                    yield Task(file.job, file.scope, batch)
            except InputError as error:
                failure = error
            sent.append(_Sent(at, _drained(source.notes), source.size, True, failure))
            yield Task(file.job, file.scope, None)

    def _gather(self, outcomes: Outcomes, summaries: list[Summary], sent: deque[_Sent]) -> None:
        size, finished, read = sum(file.source.size for file in self.files), 0, 0
        sized = all(file.source.size for file in self.files)
        for outcome in outcomes:
            about = sent.popleft()
            file, summary = self.files[about.file], summaries[about.file]
            if (failure := outcome.failure or about.failure) and not summary.failure:
                if len(self.files) == 1 or file.essential:
                    raise failure
                summaries[about.file] = self._failed(about.file, failure)
            elif not summary.failure:
                self._add_outcome(about, outcome, summary)
            read += outcome.summary.read
            if self.progress:
                self.progress(read, min(1.0, (finished + about.consumed) / size) if sized else None)
            finished += file.source.size if about.last else 0

    def _add_outcome(self, about: _Sent, outcome: Outcome, summary: Summary) -> None:
        self._add_notes(about.file, about.notes, summary)
        add_summary(summary, outcome.summary)
        self._report(outcome.findings, outcome.examples)
        for path, report in self.reports.items() if self.files[about.file].counted else ():
            with writing(path):
                report.add_points(outcome.points)
        for gatherer, share in zip(self.gatherers, outcome.gathered, strict=False):
            gatherer.add(about.file, share)
            gatherer.amend(about.file, share, outcome.rendered)
        for output in self.outputs:
            output.add(outcome.rendered)
        if about.last:
            if (note := self.files[about.file].if_empty) and not (summary.written or summary.rejected):
                self._add_notes(about.file, [note], summary)
            self._end_file(keep=True)

    def _failed(self, at: int, failure: InputError) -> Summary:
        for gatherer in self.gatherers:
            gatherer.forget(at)
        self._end_file(keep=False)
        summary = Summary(self.files[at].source.name, failure=str(failure), exit_status=2)
        self._add_notes(at, [Note("file-unreadable", detail=failure.reason, line=failure.line)], summary)
        self._settle_reports(keep=True)
        return summary

    def _add_late(self, gatherer: Gatherer, summaries: list[Summary]) -> None:
        found = gatherer.found([file.source.name for file in self.files])
        while some := list(islice(found, _LATE)):
            findings, examples = list[Finding](), list[Example]()
            for late in some:
                file, summary = self.files[late.file], summaries[late.file]
                outcome = file.job.late([late.note], file.source.name, late.record, late.subject)
                add_summary(summary, outcome.summary)
                summary.with_errors += late.sound and any(it.severity == "error" for it in outcome.findings)
                findings += outcome.findings
                examples += outcome.examples
            self._report(findings, examples)
        self._settle_reports(keep=True)
        for rendered in gatherer.written():
            for output in self.outputs:
                output.add(rendered)

    def _add_notes(self, at: int, notes: Sequence[Note], summary: Summary) -> None:
        if notes:
            outcome = self.files[at].job.late(notes, self.files[at].source.name, None, None)
            add_summary(summary, outcome.summary)
            self._report(outcome.findings)

    def _report(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        for path, report in self.reports.items() if findings else ():
            with writing(path):
                report.add(findings, examples)

    def _end_file(self, keep: bool) -> None:
        for output in self.outputs:
            output.end_file(keep)
        self._settle_reports(keep)

    def _settle_reports(self, keep: bool) -> None:
        for path, report in self.reports.items():
            with writing(path):
                report.end_file(keep)


def _drained(notes: list[Note]) -> list[Note]:
    taken, notes[:] = notes[:], []
    return taken
