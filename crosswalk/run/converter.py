"""The library's one entry point."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import Executor
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from attrs import evolve

from crosswalk.check.xsd import Schemas
from crosswalk.formats.detect import Opened
from crosswalk.formats.registry import WRITERS, split
from crosswalk.formats.source import Input, sources
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import Explanation, Note, ParsedAddress, Result, Summary
from crosswalk.model.record import Record
from crosswalk.run import workers
from crosswalk.run.engine import Engine, engine_for
from crosswalk.run.inspection import Inspection, inspect
from crosswalk.run.job import Job, Task
from crosswalk.run.pipeline import Progress
from crosswalk.run.records import record_of
from crosswalk.run.rejects import Rejects
from crosswalk.run.session import Destination, Inputs, Session, listed, target_for
from crosswalk.run.settings import PathLike, Settings, one_of
from crosswalk.run.staging import Stage
from crosswalk.run.suite import export_suite
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.parse import parse_line

Paths = PathLike | Iterable[PathLike]


class Converter:
    """Converts, validates and parses addresses. It prints nothing, and may be shared between threads.

    The arguments are the command's flags; docs/library.md lists them.
    """

    def __init__(
        self,
        *,
        county: str | None = None,
        state: str | None = None,
        infer_county: bool = False,
        untyped_place: str | None = None,
        authority: str | None = None,
        reparse: bool = False,
        parse_general: bool = False,
        strict: bool = False,
        mappings: PathLike | None = None,
        schemas: Paths = (),
        columns: Mapping[str, str] | None = None,
        column_file: PathLike | None = None,
        layer: str | None = None,
        crs: str | None = None,
        encoding: str | None = None,
        jobs: int | None = 1,
        executor: Executor | None = None,
        scheduler: str | None = None,
    ) -> None:
        settings = Settings().with_mappings(mappings).with_schemas(listed(schemas))
        settings = settings.assuming(county=county, state=state, untyped_place=untyped_place, authority=authority)
        settings = settings.assuming(infer_county=infer_county, reparse=reparse, parse_general=parse_general)
        settings = settings.with_column_file(column_file).with_columns(columns)
        self._settings = settings.reading_with(layer=layer, crs=crs, encoding=encoding)
        Schemas(settings.tables, settings.schemas)
        self._plain = Job("convert", settings.overlay, settings.schemas, settings.assume, strict=strict)
        self._workers = _workers(jobs, executor, scheduler)

    def convert(
        self,
        inputs: Inputs | None = None,
        output: Destination | None = None,
        *,
        to: str = "cldxf",
        input_format: str | None = None,
        layout: str | None = None,
        output_dir: PathLike | None = None,
        manifest: PathLike | None = None,
        reports: Paths = (),
        rejects: PathLike | None = None,
        progress: Progress | None = None,
    ) -> Summary:
        """Convert paths, streams or bytes to one `output`, or each to a file in `output_dir`."""
        if (output is None) == (output_dir is None):
            raise UsageError("give either an output or an output folder")
        target = target_for(to, layout, output)
        unique_ids = WRITERS[target.format].needs_unique_ids and output_dir is None
        job = evolve(self._plain, target=target, rejects=rejects is not None, keys=unique_ids)
        with Session(self._settings.reading_with(input_format), inputs, manifest) as session:
            stage = session.staged()
            job = session.write_to(job, output, output_dir)
            if rejects is not None:
                session.outputs.append(Rejects(Path(rejects), stage))
            return session.run(job, self._workers, reports, progress)

    def validate(
        self,
        inputs: Inputs | None = None,
        *,
        edition: str | int = "2024",
        input_format: str | None = None,
        manifest: PathLike | None = None,
        ignore: str | Iterable[str] = (),
        fail_on: str = "error",
        reports: Paths = (),
        progress: Progress | None = None,
    ) -> Summary:
        """Judge the inputs as they stand. Nothing is filled in or standardized."""
        job = evolve(self._judging(edition), ignore=self._codes(ignore), keys=True)
        with Session(self._settings.reading_with(input_format), inputs, manifest) as session:
            session.staged()
            return session.run(job, self._workers, reports, progress, _threshold(fail_on))

    def conform(
        self,
        inputs: Inputs,
        *,
        against: Inputs | None = None,
        input_format: str | None = None,
        ignore: str | Iterable[str] = (),
        fail_on: str = "error",
        reports: Paths = (),
        progress: Progress | None = None,
    ) -> Summary:
        """Run the profile's two tests, and compare another product's conversion of the inputs with ours."""
        job = evolve(
            self._plain, mode="conform", strict=False, ignore=self._codes(ignore), addresses=against is not None
        )
        with Session(self._settings.reading_with(input_format), inputs) as session:
            session.theirs = [source for given in listed(against) for source in sources(given, session.stack)]
            session.staged()
            return session.run(job, self._workers, reports, progress, _threshold(fail_on))

    def read(self, inputs: Inputs, *, input_format: str | None = None) -> Iterator[Result]:
        """Each record, lazily, in standard form. Findings about a whole file come with the next record."""
        with Session(self._settings.reading_with(input_format), inputs) as session:
            for source, settings in session.inputs:
                for batch in split(Opened(source, settings.reading), settings.tables):
                    engine = engine_for(self._plain)  # each time, as another thread may take the next step
                    for record in engine.read(batch, source.notes):
                        general, source.notes[:] = engine.file_findings(source.name, source.notes), []
                        result = _result(engine, source.name, record)
                        yield evolve(result, findings=(*general, *result.findings)) if general else result

    def convert_record(
        self, record: CivicAddress | str | bytes, *, to: str = "cldxf", layout: str | None = None
    ) -> Result:
        """Convert an address, or a document that holds one. The result's `output` is a whole document."""
        engine = engine_for(evolve(self._plain, target=target_for(to, layout)))
        found = self._one(engine, record)
        written = engine.write([found], 1)
        assert engine.writer is not None
        finish = engine.writer.document if layout else engine.writer.alone
        output = finish(written[0][1].decode()) if written else None
        return evolve(_result(engine, None, found), output=output)

    def validate_record(self, record: CivicAddress | str | bytes, *, edition: str | int = "2024") -> Result:
        """Judge an address, or a document that holds one, as it stands."""
        engine = engine_for(self._judging(edition))
        return _result(engine, None, self._one(engine, record))

    def parse(self, text: str) -> ParsedAddress:
        """Split a street name or a whole address into CLDXF-US elements."""
        engine = engine_for(self._plain)
        readings, notes = parse_line(engine.kit.standardizer, text)
        findings = tuple([engine.catalogue.finding(note, None, None, None) for note in notes])
        return ParsedAddress(text, readings[0] if readings else {}, tuple(readings[1:]), findings)

    def inspect(self, source: Input) -> Inspection:
        """Tell a file's format, and propose an element for each column of a table."""
        with ExitStack() as stack:
            found = sources(source, stack)
            if len(found) > 1:
                raise UsageError(f"inspect takes one file, and this holds {len(found)}, such as {found[0].name}")
            return inspect(found[0], self._settings.reading, self._settings.tables)

    def explain(self, code: str) -> Explanation:
        return self._settings.tables.catalogue.explain(code)

    def export_suite(self, folder: PathLike) -> None:
        """Write conformance tests for other products to run."""
        stage = Stage(())
        try:
            export_suite(Path(folder), engine_for(Job("convert", "[]", (), Assumptions())).kit, stage)
            stage.commit()
        finally:
            stage.clean_up()

    def _judging(self, year: str | int) -> Job:
        editions = {edition.year: name for name, edition in self._settings.tables.editions.items()}
        edition = editions[one_of("an edition", str(year), editions)]
        return evolve(self._plain, mode="validate", assume=Assumptions(), strict=False, edition=edition)

    def _codes(self, codes: str | Iterable[str]) -> frozenset[str]:
        return frozenset(self.explain(code).code for code in listed(codes))

    def _one(self, engine: Engine, given: CivicAddress | str | bytes) -> Record:
        if isinstance(given, CivicAddress):
            record = record_of(given, engine.tables)
            engine.process([record], "pidf")
            return record
        notes: list[Note] = []
        with ExitStack() as stack:
            data = given if isinstance(given, bytes) else given.removeprefix("\ufeff").encode("utf-8-sig", "replace")
            source = sources(data, stack)[0]
            batches = split(Opened(source, self._settings.reading), engine.tables)
            records = [record for batch in batches for record in engine.read(batch, notes)]
        if len(records) != 1:
            raise UsageError(f"the document holds {len(records)} records, not one")
        records[0].notes[:0] = [*source.notes, *notes]
        return records[0]


def _result(engine: Engine, source: str | None, record: Record) -> Result:
    return Result(
        record.status, record.address if record.status == "accepted" else None, engine.findings(source, record)
    )


def _threshold(severity: str) -> str:
    return one_of("a severity to fail on", severity, ("error", "warning"))


def _workers(
    jobs: int | None, executor: Executor | None, scheduler: str | None
) -> Callable[[Iterator[Task]], workers.Outcomes]:
    if jobs is not None and jobs < 1:
        raise UsageError("the number of jobs must be 1 or more")
    if executor is not None and scheduler is not None:
        raise UsageError("give either an executor or a scheduler")
    if scheduler is not None:
        return partial(workers.on_cluster, address=scheduler)
    if executor is not None:
        return partial(workers.on_executor, executor=executor, count=max(jobs or 1, workers.available_cores()))
    count = jobs or workers.available_cores()
    return workers.here if count == 1 else partial(workers.in_processes, count=count)
