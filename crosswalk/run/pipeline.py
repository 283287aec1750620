"""Cut the inputs into batches, hand them to the workers, and gather what comes back."""

import sqlite3
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple, TypeAlias

from crosswalk.formats.detect import Opened
from crosswalk.formats.registry import split
from crosswalk.formats.source import ReadOptions, Source
from crosswalk.mapping.tables import compile_tables
from crosswalk.model.errors import InputError, OutputError, UsageError, suggestion
from crosswalk.model.finding import Finding, Note, Summary
from crosswalk.report import REPORTS
from crosswalk.report.base import Example, Report, Run
from crosswalk.run.against import Side, compare
from crosswalk.run.duplicates import Duplicates
from crosswalk.run.job import Job, Outcome, Task
from crosswalk.run.outputs import Output
from crosswalk.run.staging import Stage, writing
from crosswalk.run.workers import Outcomes

Progress: TypeAlias = Callable[[int, float | None], None]  # records read, and the share of the input if it is known


class File(NamedTuple):
    source: Source
    options: ReadOptions
    job: Job
    scope: int


class _Sent(NamedTuple):
    """What goes with a task, but stays here."""

    file: int
    notes: list[Note]
    consumed: int
    last: bool = False
    failure: InputError | None = None


def open_reports(paths: Iterable[Path], run: Run, stage: Stage) -> dict[Path, Report]:
    reports = {}
    for path in paths:
        if (kind := REPORTS.get(path.suffix.lower())) is None:
            raise UsageError(f"{path}: the extension chooses the kind of report. {suggestion(path.suffix, REPORTS)}")
        reports[path] = kind(stage.open(path), run)
    return reports


class Pipeline:
    def __init__(
        self, files: Sequence[File], outputs: Sequence[Output], reports: dict[Path, Report], progress: Progress | None
    ) -> None:
        self.files, self.outputs, self.reports, self.progress = files, outputs, reports, progress
        self.summaries = [Summary(file.source.name) for file in files]
        self._sent: deque[_Sent] = deque()
        self._sides: dict[str, list[Side]] = {"conform": [], "theirs": []}

    def run(self, workers: Callable[[Iterator[Task]], Outcomes]) -> Summary:
        """With one input, a failure to read it is raised. With more, it is reported, and the others go on."""
        try:
            with closing(Duplicates()) as duplicates:
                with closing(self._tasks()) as tasks, closing(workers(tasks)) as outcomes:
                    self._gather(outcomes, duplicates)
                self._add_duplicates(duplicates)
        except sqlite3.Error as error:
            raise OutputError(f"the temporary list of IDs cannot be written: {error}") from None
        if any(file.job.mode == "theirs" for file in self.files):
            self._add_differences()
        for output in self.outputs:
            output.finish()
        total = Summary(files=self.summaries)
        for file, summary in zip(self.files, self.summaries, strict=True):
            total.counts += summary.counts
            total.examples = summary.examples | total.examples
            if file.job.mode != "theirs":
                _add_counts(total, summary)
        return total

    def _tasks(self) -> Generator[Task, None, None]:
        for at, file in enumerate(self.files):
            source, failure = file.source, None
            try:
                for batch in split(Opened(source, file.options), compile_tables(file.job.overlay)):
                    if self.summaries[at].failure:
                        break
                    self._sent.append(_Sent(at, _drained(source.notes), source.consumed))
                    yield Task(file.job, file.scope, batch)
            except InputError as error:
                failure = error
            self._sent.append(_Sent(at, _drained(source.notes), source.size, True, failure))
            yield Task(file.job, file.scope, None)

    def _gather(self, outcomes: Outcomes, duplicates: Duplicates) -> None:
        size, finished, read = sum(file.source.size for file in self.files), 0, 0
        sized = all(file.source.size for file in self.files)
        for outcome in outcomes:
            sent = self._sent.popleft()
            file, summary = self.files[sent.file], self.summaries[sent.file]
            if (failure := outcome.failure or sent.failure) and not summary.failure:
                if len(self.files) == 1 or file.job.addresses:
                    raise failure
                duplicates.forget(sent.file)
                self._fail(sent.file, failure)
            elif not summary.failure:
                findings = self._findings(sent.file, sent.notes) + outcome.findings
                self._add(sent.file, findings, outcome.examples)
                _add_counts(summary, outcome)
                for output in self.outputs:
                    output.add(outcome)
                if outcome.keys:
                    duplicates.add(sent.file, outcome.keys)
                if outcome.addresses:
                    self._sides[file.job.mode] += [Side(sent.file, record) for record in outcome.addresses]
                if sent.last:
                    self._end_file(keep=True)
            read += outcome.written + outcome.excluded + outcome.rejected
            if self.progress:
                self.progress(read, min(1.0, (finished + sent.consumed) / size) if sized else None)
            finished += file.source.size if sent.last else 0

    def _fail(self, at: int, failure: InputError) -> None:
        self._end_file(keep=False)
        self.summaries[at] = Summary(self.files[at].source.name, failure=str(failure), exit_status=2)
        self._add(at, self._findings(at, [Note("file-unreadable", detail=failure.reason, line=failure.line)]))
        self._settle_reports(keep=True)

    def _end_file(self, keep: bool) -> None:
        for output in self.outputs:
            output.end_file(keep)
        self._settle_reports(keep)

    def _settle_reports(self, keep: bool) -> None:
        for path, report in self.reports.items():
            with writing(path):
                report.end_file(keep)

    def _findings(self, at: int, notes: Iterable[Note], label: str | None = None) -> list[Finding]:
        source, _, job, _ = self.files[at]
        catalogue, validating = compile_tables(job.overlay).catalogue, job.mode == "validate"
        return [
            catalogue.finding(it, source.name, None, label, validating) for it in notes if it.code not in job.ignore
        ]

    def _add(self, at: int, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        summary = self.summaries[at]
        for finding in findings:
            summary.counts[finding.code] += 1
            summary.examples.setdefault(finding.code, finding)
        for path, report in self.reports.items() if findings else ():
            with writing(path):
                report.add(findings, examples)

    def _add_duplicates(self, duplicates: Duplicates) -> None:
        for at, label, had_error, note in duplicates.found([file.source.name for file in self.files]):
            findings = self._findings(at, [note], label)
            self._add(at, findings)
            self.summaries[at].with_errors += not had_error and any(it.severity == "error" for it in findings)
        self._settle_reports(keep=True)

    def _add_differences(self) -> None:
        tables = compile_tables(self.files[0].job.overlay)
        for (at, record), note in compare(tables, self._sides["conform"], self._sides["theirs"]):
            self._add(at, self._findings(at, [note._replace(line=record.line)], record.label))
        self._settle_reports(keep=True)


def _drained(notes: list[Note]) -> list[Note]:
    taken, notes[:] = notes[:], []
    return taken


def _add_counts(total: Summary, part: Summary | Outcome) -> None:
    total.written += part.written
    total.excluded += part.excluded
    total.rejected += part.rejected
    total.with_errors += part.with_errors
