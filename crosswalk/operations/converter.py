"""The library's one entry point."""

import os
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from contextlib import ExitStack, closing
from datetime import date
from pathlib import Path

from attrs import evolve

from crosswalk.check.xsd import Schemas
from crosswalk.formats.base import Target
from crosswalk.formats.members import sources
from crosswalk.formats.registry import writers
from crosswalk.formats.source import Input
from crosswalk.mapping.reference import BOUNDED, ROADS
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import Explanation, ParsedAddress, Result, Severity
from crosswalk.model.summary import Summary
from crosswalk.operations import records
from crosswalk.operations.changes import OLD
from crosswalk.operations.choices import choices
from crosswalk.operations.convert import Convert
from crosswalk.operations.diff import MOVED, Diff, distance, sides, unshown
from crosswalk.operations.duplicates import Earlier
from crosswalk.operations.engine import Setup, engine_for
from crosswalk.operations.inspect import Inspection, inspect
from crosswalk.operations.job import Job
from crosswalk.operations.map_settings import BoundaryPaths
from crosswalk.operations.session import Inputs, Paths, Session, listed
from crosswalk.operations.settings import PathLike, Settings, domain_name, one_of
from crosswalk.operations.submission import agency_name, update_date
from crosswalk.operations.validate import Validate
from crosswalk.output.destination import Destination, one_output, output_for_each
from crosswalk.output.documents import DocumentsOutput
from crosswalk.output.staging import Stage
from crosswalk.run import workers
from crosswalk.run.pipeline import Progress
from crosswalk.standardize.parse import parse_line

_ONLY_READ = {".xlsx", ".xlsm", ".xls", ".ods", ".shp", ".dbf", ".gdb", ".geojson"}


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
        leave: str | Iterable[str] = (),
        layer: str | None = None,
        crs: str | None = None,
        encoding: str | None = None,
        jobs: int | None = 1,
        executor: Executor | None = None,
        scheduler: str | None = None,
        keep_attributes: bool = False,
        entity_domain: str | None = None,
        agency: str | None = None,
        updated: str | date | None = None,
        accept: Paths | None = None,
        boundaries: BoundaryPaths | None = None,
        roads: PathLike | None = None,
    ) -> None:
        settings = Settings().with_mappings(mappings).with_schemas(listed(schemas)).accepting(listed(accept))
        settings = settings.assuming(county=county, state=state, untyped_place=untyped_place, authority=authority)
        settings = settings.assuming(infer_county=infer_county, reparse=reparse, parse_general=parse_general)
        settings = settings.with_column_file(column_file).leaving(listed(leave)).with_columns(columns)
        settings = settings.with_map(boundaries, roads)
        self._settings = settings.reading_with(layer=layer, crs=crs, encoding=encoding)
        Schemas(settings.tables, settings.schemas)
        self._strict = strict
        self._writing = Target(
            "",
            keep_attributes=keep_attributes,
            entity_domain=domain_name("--entity-domain", entity_domain),
            agency=agency_name(agency),
            updated=update_date(updated),
        )
        self._workers = workers.choose(jobs, executor, scheduler)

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
        target = self._target(to, layout, output)
        writer = engine_for(self._settings.setup()).writer(target)
        with Session(self._settings.reading_with(input_format), inputs, manifest) as session:
            if output is not None:
                into = one_output(output, writer, session.stage, session.stack, len(session.inputs) > 1)
            else:
                names = [it.source.name for it in session.inputs]
                into = output_for_each(Path(output_dir or ""), names, writer, session.stage)
            session.outputs.append(into)
            session.merged, session.carried = output is not None, writer.carried
            operation = Convert(
                target, self._strict, isinstance(into, DocumentsOutput), writer.is_table, session.merged
            )
            return session.run(operation, self._workers, reports, progress, rejects=rejects)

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
        operation, codes, least = self._validate(edition), self._codes(ignore), _threshold(fail_on)
        with Session(self._settings.reading_with(input_format), inputs, manifest) as session:
            return session.run(operation, self._workers, reports, progress, ignore=codes, fail_on=least)

    def conform(
        self,
        inputs: Inputs | None = None,
        *,
        against: Inputs | None = None,
        every_record: bool = False,
        input_format: str | None = None,
        manifest: PathLike | None = None,
        ignore: str | Iterable[str] = (),
        fail_on: str = "error",
        reports: Paths = (),
        progress: Progress | None = None,
    ) -> Summary:
        """Run the profile's two tests, and compare another product's conversion of the inputs with ours."""
        from crosswalk.operations.conform import Conform, ReadTheirs

        operation, codes, least = Conform(against is not None, every_record), self._codes(ignore), _threshold(fail_on)
        with Session(self._settings.reading_with(input_format), inputs, manifest) as session:
            for theirs in listed(against):
                session.add(theirs, evolve(self._settings, reading=Settings().reading), ReadTheirs())
            return session.run(operation, self._workers, reports, progress, ignore=codes, fail_on=least)

    def diff(
        self,
        old: Inputs,
        new: Inputs,
        output: Destination | None = None,
        *,
        to: str = "fgdc",
        moved: float = MOVED,
        input_format: str | None = None,
        manifest: PathLike | None = None,
        ignore: str | Iterable[str] = (),
        reports: Paths = (),
        progress: Progress | None = None,
    ) -> Summary:
        """Tell what was added, removed, changed or moved. `output` gets the changes as an FGDC update."""
        settings = self._settings.reading_with(input_format)
        to = one_of("a format that has updates", to, settings.tables.fgdc.versions)
        operation = Diff(distance(moved), None if output is None else self._target(to, None, output))
        codes = self._codes(ignore) | unshown(settings.tables)
        olds, news = sides(settings, manifest, listed(old), listed(new))
        with Session(settings, [given for given, _ in news]).use(news) as session:
            earlier = evolve(operation, side=OLD, earlier_files=len(session.inputs))
            for given, own in olds:
                session.add(given, own, earlier)
            if output is not None and operation.target:
                writer = engine_for(settings.setup()).writer(operation.target)
                session.outputs.append(one_output(output, writer, session.stage, session.stack, False))
                if isinstance(session.outputs[0], DocumentsOutput):
                    raise UsageError(f"{output}: an update is one file, and no folder or archive")
            return session.run(operation, self._workers, reports, progress, ignore=codes, fail_on="warning")

    def read(self, inputs: Inputs, *, input_format: str | None = None) -> Iterator[Result]:
        """Each record, lazily, in standard form. Findings about a whole file come with the next record."""
        with Session(self._settings.reading_with(input_format), inputs) as session:
            earlier = session.stack.enter_context(closing(Earlier()))
            for opening in session.inputs:
                yield from records.results(
                    Job(Convert(strict=self._strict), opening.settings.setup()), opening, earlier
                )

    def convert_record(
        self, record: CivicAddress | str | bytes, *, to: str = "cldxf", layout: str | None = None
    ) -> Result:
        """Convert an address, or a document that holds one. The result's `output` is a whole document."""
        target = self._target(to, layout)
        job = Job(Convert(target, self._strict), self._settings.setup())
        writer = engine_for(job.setup).writer(target)
        result, text = records.one(job, record, self._settings, writer.carried)
        return evolve(result, output=(writer.document if layout else writer.alone)(text) if text else None)

    def validate_record(self, record: CivicAddress | str | bytes, *, edition: str | int = "2024") -> Result:
        """Judge an address, or a document that holds one, as it stands."""
        return records.one(Job(self._validate(edition), self._settings.setup(True)), record, self._settings)[0]

    def parse(self, text: str) -> ParsedAddress:
        """Split a street name or a whole address into CLDXF-US elements."""
        engine = engine_for(self._settings.setup())
        readings, notes = parse_line(engine.standardizer, text)
        notes += engine.rules.doubts(readings[0]) if readings else ()
        findings = tuple([engine.tables.catalogue.finding(note, None, None, None) for note in notes])
        return ParsedAddress(text, readings[0] if readings else {}, tuple(readings[1:]), findings)

    def inspect(self, source: Input, *, reference: str | None = None) -> Inspection:
        """Tell a file's format, and propose an element for each column of a table.

        `reference` is "roads" or a boundary's element. Lines, and polygons with no addresses, are read so anyway.
        """
        from crosswalk.operations.inspect_layer import inspect_layer

        reading, tables = self._settings.reading, self._settings.tables
        path = source if isinstance(source, str | os.PathLike) else None
        if reference is not None:
            if path is None:
                raise UsageError("a boundary or road layer must be a file")
            return inspect_layer(one_of("a kind of layer", reference, [ROADS, *BOUNDED]), path, reading, tables)
        with ExitStack() as stack:
            found = sources(source, stack, reading, tables)
            if len(found) > 1:
                raise UsageError(f"inspect takes one file, and this holds {len(found)}, such as {found[0].name}")
            seen = inspect(found[0], reading, tables)
        if seen.reference and path is not None:
            return inspect_layer(seen.reference, path, reading, tables)
        return evolve(seen, reference=None)

    def explain(self, code: str) -> Explanation:
        return self._settings.tables.catalogue.explain(code)

    def choices(self, kind: str, of: str | None = None) -> dict[str, str]:
        """Each valid "state", "county" (of a state), "column", "to" or "suffix" (of a format), with words for it."""
        return choices(self._settings.tables, kind, of)

    def export_suite(self, folder: PathLike) -> None:
        """Write conformance tests for other products to run."""
        from crosswalk.operations.suite import export_suite

        stage = Stage(())
        try:
            export_suite(Path(folder), engine_for(Setup()).kit, stage)
            stage.commit()
        finally:
            stage.clean_up()

    def _target(self, to: str, layout: str | None, output: object = None) -> Target:
        known = writers(self._settings.tables)
        writer = known[to := one_of("an output format", to, known)]
        if layout is not None and not writer.layouts:
            raise UsageError(f"--layout is for CLDXF, not for {to}")
        name = os.fspath(output).lower() if isinstance(output, str | os.PathLike) else ""
        suffix = Path(name.removesuffix(".gz")).suffix
        others = {suffix for it in known.values() for suffix in it.suffixes} | _ONLY_READ
        if suffix in others - set(writer.suffixes) or name.endswith(".gpkg.gz"):
            raise UsageError(f"{output}: {to} is written as {' or '.join(writer.suffixes)}")
        layout = layout and one_of("a layout", layout, writer.layouts)
        target = evolve(self._writing, format=to, layout=layout, suffix=suffix)
        return (
            writer.aimed(self._settings.tables, target, Path(output))
            if isinstance(output, str | os.PathLike)
            else target
        )

    def _validate(self, edition: str | int) -> Validate:
        known = self._settings.tables.editions
        names = {it.year: name for name, it in reversed(known.items())} | {name: name for name in known}
        return Validate(names[one_of("an edition", str(edition), names)])

    def _codes(self, codes: str | Iterable[str]) -> frozenset[str]:
        return frozenset(self.explain(code).code for code in listed(codes))


def _threshold(severity: str) -> Severity:
    return "error" if one_of("a severity to fail on", severity, ("error", "warning")) == "error" else "warning"
