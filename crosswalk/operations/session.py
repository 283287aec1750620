"""One run: open the inputs, drive the pipeline, and move the results into place."""

import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import Any, NamedTuple, Self, TypeAlias

from attrs import evolve

from crosswalk.formats.base import Batch
from crosswalk.formats.detect import Opened
from crosswalk.formats.members import sources
from crosswalk.formats.registry import split
from crosswalk.formats.source import Input, Source
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import Severity
from crosswalk.model.summary import Summary
from crosswalk.operations.accepted import conclude_review
from crosswalk.operations.base import Operation
from crosswalk.operations.job import Job
from crosswalk.operations.on_map import OnMap, conclude_matches
from crosswalk.operations.once import Causes
from crosswalk.operations.outlines import outlines
from crosswalk.operations.settings import PathLike, Settings
from crosswalk.output.base import Output
from crosswalk.output.rejects import Rejects
from crosswalk.output.staging import Stage, writing
from crosswalk.report import REPORTS
from crosswalk.report.base import Report, Run
from crosswalk.run.pipeline import File, Pipeline, Progress
from crosswalk.run.workers import Workers

Inputs: TypeAlias = Input | Iterable[Input]
Paths: TypeAlias = PathLike | Iterable[PathLike]


class Opening(NamedTuple):
    source: Source
    settings: Settings
    operation: Operation | None = None  # if it is not the run's own. Such a file is read to compare others with

    def batches(self, carried: tuple[str, ...] = ()) -> Iterator[Batch]:
        return split(Opened(self.source, evolve(self.settings.reading, carried=carried)), self.settings.tables)


def listed(given: Any) -> list[Any]:
    """One path or stream, or several."""
    if given is None:
        return []
    return [given] if isinstance(given, str | bytes | os.PathLike) or hasattr(given, "read") else list(given)


class Session:
    def __init__(self, settings: Settings, inputs: Inputs | None, manifest: PathLike | None = None) -> None:
        self.settings = settings
        self._given = [(it, settings) for it in listed(inputs)] + (settings.manifest(manifest) if manifest else [])
        if not self._given:
            raise UsageError("there is no input")
        self.stack = ExitStack()
        self.inputs: list[Opening] = []
        self.outputs: list[Output] = []
        self.merged = True  # the inputs share one output
        self.carried: tuple[str, ...] = ()  # a table's other fields that the output has room for
        self._stage: Stage | None = None

    def __enter__(self) -> Self:
        with ExitStack() as failing:
            failing.push(self)
            for given, settings in self._given:
                self.add(given, settings)
            failing.pop_all()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.stack.close()

    def add(self, given: Input, settings: Settings, operation: Operation | None = None) -> None:
        found = sources(given, self.stack, settings.reading, settings.tables)
        self.inputs += [Opening(source, settings, operation) for source in found]

    def use(self, given: list[tuple[Input, Settings]]) -> Self:
        """These, each with its own settings, in place of the inputs."""
        self._given = given
        return self

    @property
    def stage(self) -> Stage:
        """Ask for it once all the inputs are known, so that none of them can be overwritten."""
        if self._stage is None:
            paths = [it.source.path or it.source.container for it in self.inputs]
            paths += {path for it in self.inputs for path in it.settings.files}
            self._stage = Stage(path for path in paths if path)
            self.stack.callback(self._stage.clean_up)
        return self._stage

    def run(
        self,
        operation: Operation,
        workers: Workers,
        report_paths: Paths,
        progress: Progress | None,
        *,
        ignore: frozenset[str] = frozenset(),
        fail_on: Severity = "error",
        rejects: PathLike | None = None,
    ) -> Summary:
        tables = self.settings.tables
        if rejects is not None:
            self.outputs.append(Rejects(Path(rejects), self.stage))
        lines = partial(outlines, [layer for it in self.inputs for layer in it.settings.layers])
        reports = self._open_reports(report_paths, Run(tables.catalogue.explain, fail_on, operation.failing, lines))
        wants = {"rejects": rejects is not None, "points": any(report.maps for report in reports.values())}
        wanted = [report.examples for report in reports.values()]
        examples = None if None in wanted else max(filter(None, wanted), default=0)
        comparing = any(it.operation for it in self.inputs)
        empty = operation.empty_file if len(self.inputs) > 1 and not comparing else None
        files = []
        for at, it in enumerate(self.inputs, 1):
            own = it.operation or operation
            job = Job(own, it.settings.setup(own.validating), ignore, bool(reports), examples, **wants)
            batches = partial(it.batches, self.carried)
            scope = at if self.merged else 1
            files.append(File(it.source, batches, job, scope, it.operation is None, comparing, empty))
        on_map = OnMap([it.settings.layer_notes for it in self.inputs])
        gatherers = [self.stack.enter_context(closing(it)) for it in (Causes(), on_map, *operation.gatherers(tables))]
        summary = Pipeline(files, self.outputs, reports, gatherers, progress).run(workers)
        for part in (*summary.files, summary):
            operation.conclude(part, fail_on)
        conclude_matches(summary)
        conclude_review(summary, {it.settings.setup().accepted for it in self.inputs}, ignore)
        for path, report in reports.items():
            with writing(path):
                report.finish(summary)
        summary.outputs = self.stage.commit()
        summary.remarks += self.stage.remarks
        return summary

    def _open_reports(self, paths: Paths, run: Run) -> dict[Path, Report]:
        reports = {}
        for path in map(Path, listed(paths)):
            if (kind := REPORTS.get(path.suffix.lower())) is None:
                raise UsageError(
                    f"{path}: the extension chooses the kind of report. {suggestion(path.suffix, REPORTS)}"
                )
            kind.check(path)
            with writing(path):
                reports[path] = self.stack.enter_context(closing(kind(self.stage.open(path), run)))
        return reports
