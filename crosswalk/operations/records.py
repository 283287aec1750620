"""Run an operation in the caller's own thread, for a caller that wants each record's result."""

from collections.abc import Hashable, Iterator
from contextlib import ExitStack

from attrs import evolve

from crosswalk.formats.base import too_long
from crosswalk.formats.members import sources
from crosswalk.formats.pidf.reader import PidfReader
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import Note, Result
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.model.summary import Summary
from crosswalk.operations.base import Work
from crosswalk.operations.duplicates import Earlier
from crosswalk.operations.engine import engine_for
from crosswalk.operations.job import Job
from crosswalk.operations.once import is_new, take_causes
from crosswalk.operations.session import Opening
from crosswalk.operations.settings import Settings
from crosswalk.text.clean import cleaned, token


def results(job: Job, opening: Opening, earlier: Earlier) -> Iterator[Result]:
    source, causes = opening.source, set[Hashable]()
    earlier.begin_file(source.name)
    source.notes += opening.settings.layer_notes
    for batch in opening.batches():
        work = job.process(batch)
        for cause, (note, record) in take_causes(work, job.setup.validating).items():
            record.notes += [note] if is_new(cause, causes) else []
        earlier.note_repeats(work)
        work.review(work)
        source.notes += work.notes
        for record in work.records:
            general, source.notes[:] = job.findings(source.notes, source.name), []
            result = job.result(work, record, source.name)
            yield evolve(result, findings=(*general, *result.findings)) if general else result


def one(
    job: Job, given: CivicAddress | str | bytes, settings: Settings, carried: tuple[str, ...] = ()
) -> tuple[Result, str]:
    """The result of an address, or of a document that holds one, and what was rendered of it."""
    if isinstance(given, CivicAddress):
        engine = engine_for(job.setup)
        works = [Work(engine, engine.tool(PidfReader), [_record_of(given, engine.tables)], [])]
        job.carry_out(works[0], Summary())
    else:
        with ExitStack() as stack:
            data = given if isinstance(given, bytes) else given.removeprefix("\ufeff").encode("utf-8-sig", "replace")
            opening = Opening(sources(data, stack, settings.reading, settings.tables)[0], settings)
            works = [job.process(batch) for batch in opening.batches(carried)]
        for work in works[:1]:
            work.notes[:0] = opening.source.notes
    found = [record for work in works for record in work.records if record.is_address]
    if len(found) != 1:
        raise UsageError(f"the document holds {len(found)} records, not one")
    found[0].notes[:0] = [note for work in works for note in work.notes]
    return job.result(works[0], found[0], None), "".join(work.rendered.data.decode() for work in works)


def _record_of(given: CivicAddress, tables: Tables) -> Record:
    """It works on a copy, and holds it to what a reader would have made sure of."""
    for name, value in given.elements.items():
        if name not in tables.elements:
            raise UsageError(f'"{name}" is not a PIDF-LO element. {suggestion(str(name), tables.elements)}')
        if not isinstance(value, str):
            raise UsageError(f"the value of {name} must be a string, not {value!r}")
    notes: list[Note] = []
    stated = Statement({name: text for name, value in given.elements.items() if (text := token(value))})
    stated.id, stated.authority, stated.language = (
        cleaned(name, str(getattr(given, name) or ""), notes) or None for name in ("id", "authority", "language")
    )
    stated.position, stated.languages, stated.remainder = (
        (given.longitude, given.latitude),
        given._languages,
        given._remainder,
    )
    record = Record(1, None, notes, given, stated)
    too_long(record, stated.elements.items())
    return record
