"""One run over some inputs: open everything, drive the pipeline, and move the results into place."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from types import TracebackType
from typing import IO, Any, Self, TypeAlias

from attrs import evolve

from crosswalk.formats.base import Target
from crosswalk.formats.pidf.writer import LAYOUTS, PidfWriter
from crosswalk.formats.registry import WRITERS
from crosswalk.formats.source import Input, Source, sources
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import SEVERITIES, Summary
from crosswalk.report.base import Run
from crosswalk.run.engine import engine_for
from crosswalk.run.job import Job, Task
from crosswalk.run.outputs import DocumentsOutput, FileOutput, Output, OutputForEach, StreamOutput, names_for
from crosswalk.run.pipeline import File, Pipeline, Progress, open_reports
from crosswalk.run.settings import PathLike, Settings, one_of
from crosswalk.run.staging import Stage, is_special, writing
from crosswalk.run.workers import Outcomes
from crosswalk.standardize.options import Assumptions

Inputs: TypeAlias = Input | Iterable[Input]
Destination: TypeAlias = PathLike | IO[bytes] | IO[str]

_KNOWN_SUFFIXES = {suffix for writer in WRITERS.values() for suffix in writer.suffixes}


def listed(given: Any) -> list[Any]:
    """One path or stream, or several."""
    if given is None:
        return []
    return [given] if isinstance(given, str | bytes | os.PathLike) or hasattr(given, "read") else list(given)


def target_for(to: str, layout: str | None, output: object = None) -> Target:
    to = one_of("an output format", to, WRITERS)
    writer = WRITERS[to]
    if layout is not None and writer is not PidfWriter:
        raise UsageError(f"--layout is for CLDXF, not for {to}")
    name = os.fspath(output).lower() if isinstance(output, str | os.PathLike) else ""
    suffix = Path(name.removesuffix(".gz")).suffix
    if suffix in (_KNOWN_SUFFIXES | {".xlsx", ".shp", ".geojson"}) - set(writer.suffixes) or name.endswith(".gpkg.gz"):
        raise UsageError(f"{output}: {to} is written as {' or '.join(writer.suffixes)}")
    return Target(to, layout and one_of("a layout", layout, LAYOUTS), suffix)


class Session:
    def __init__(self, settings: Settings, inputs: Inputs | None, manifest: PathLike | None = None) -> None:
        self.settings = settings
        self._given = [(given, settings) for given in listed(inputs)] + (
            settings.manifest(manifest) if manifest else []
        )
        if not self._given:
            raise UsageError("there is no input")
        self.stack = ExitStack()
        self.inputs: list[tuple[Source, Settings]] = []
        self.theirs: list[Source] = []
        self.outputs: list[Output] = []
        self._merged = True

    def __enter__(self) -> Self:
        self.inputs = [(source, settings) for given, settings in self._given for source in sources(given, self.stack)]
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.stack.close()

    def staged(self) -> Stage:
        """Call it once all the inputs are known, so that none of them can be overwritten."""
        paths = [source.path or source.container for source in (*(source for source, _ in self.inputs), *self.theirs)]
        paths += {path for _, settings in self.inputs for path in settings.files}
        self.stage = Stage(path for path in paths if path)
        self.stack.callback(self.stage.clean_up)
        return self.stage

    def write_to(self, job: Job, output: Destination | None, folder: PathLike | None) -> Job:
        """Open the output, and return the job that feeds it."""
        writer, stage = engine_for(job).writer, self.stage
        assert writer is not None
        if folder is not None:
            with writing(folder):
                Path(folder).mkdir(parents=True, exist_ok=True)
            paths = names_for([source.name for source, _ in self.inputs], Path(folder), writer.frame.suffix)
            for path in paths:
                stage.claim(path)
            self.outputs.append(OutputForEach(paths, lambda path: FileOutput(path, writer, stage)))
            self._merged = False
            return job
        stream: Any = output
        if isinstance(output, str | os.PathLike):
            path = Path(output)
            if not is_special(path):
                stage.claim(path)
                unnamed = not path.suffix and not path.exists() and isinstance(writer, PidfWriter)
                documents = (
                    path.is_dir()
                    or os.fspath(output).endswith(("/", os.sep))
                    or unnamed
                    or path.suffix.lower() == ".zip"
                )
                if documents and writer.target.layout == "collection":
                    raise UsageError(
                        f"{path} would hold a document for each address; --layout collection needs an .xml file"
                    )
                self.outputs.append((DocumentsOutput if documents else FileOutput)(path, writer, stage))
                return evolve(job, documents=documents)
            with writing(path):
                stream = self.stack.enter_context(path.open("ab", buffering=0 if path.is_char_device() else -1))
        self.outputs.append(StreamOutput(stream, writer, stage.spool(None) if len(self.inputs) > 1 else None))
        return job

    def run(
        self,
        job: Job,
        workers: Callable[[Iterator[Task]], Outcomes],
        report_paths: Iterable[PathLike] | PathLike,
        progress: Progress | None,
        fail_on: str = "error",
    ) -> Summary:
        reports = open_reports(
            map(Path, listed(report_paths)), Run(job.mode, self.settings.tables.catalogue.explain, fail_on), self.stage
        )
        job = evolve(job, examples=any(report.wants_examples for report in reports.values()))
        target = job.target.format if job.target else None
        jobs = {it: evolve(job, overlay=it.overlay, assume=_assumed(job, it)) for it in {it for _, it in self.inputs}}
        files = [
            File(source, evolve(settings.reading, target=target), jobs[settings], at if self._merged else 1)
            for at, (source, settings) in enumerate(self.inputs, 1)
        ]
        their_job = evolve(job, mode="theirs", assume=Assumptions())
        files += [File(source, Settings().reading, their_job, 0) for source in self.theirs]
        summary = Pipeline(files, self.outputs, reports, progress).run(workers)
        for part in (*summary.files, summary):
            failed = any(part.count(severity) for severity in SEVERITIES[SEVERITIES.index(fail_on) :])
            empty = not (part.read if job.mode == "validate" else part.written)
            part.exit_status = 2 if any(it.failure for it in (part, *part.files)) else int(failed or empty)
        for path, report in reports.items():
            with writing(path):
                report.finish(summary)
        summary.outputs = self.stage.commit()
        return summary


def _assumed(job: Job, settings: Settings) -> Assumptions:
    """`validate` judges a file as it stands, so nothing is filled in."""
    return job.assume if job.mode == "validate" else settings.assume
