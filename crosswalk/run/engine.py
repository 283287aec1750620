"""Take one batch from its bytes to its findings and its output. This is all that a worker runs."""

import gc
import json
import threading
from collections import Counter

from crosswalk.check.as_given import Judge
from crosswalk.check.compare import address_fingerprint
from crosswalk.check.explain import Explainer
from crosswalk.check.rules import Rules
from crosswalk.check.xsd import Schemas
from crosswalk.formats.base import Batch, Reader, Toolkit
from crosswalk.formats.registry import READERS, WRITERS
from crosswalk.mapping.tables import compile_tables
from crosswalk.model.errors import InputError
from crosswalk.model.finding import Finding, Note
from crosswalk.model.record import Record
from crosswalk.report.base import EXAMPLES, Example
from crosswalk.run.job import Converted, Job, Keys, Outcome, Task
from crosswalk.run.round_trip import RoundTrip
from crosswalk.standardize.identity import generated_id
from crosswalk.standardize.standardizer import Standardizer

# What is wrong with another product's file even where its addresses equal ours.
_THEIR_FAULTS = {"schema-violation", "namespace-wrong", "element-repeated", "values-conflict", "record-unreadable"}
_ENGINES = 32
_LIGHT_USE = 5000  # records read from files
_local = threading.local()


class Engine:
    """It holds compiled schemas and caches, and serves one thread."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.tables = tables = compile_tables(job.overlay)
        self.catalogue = tables.catalogue
        self.validating = job.mode in ("validate", "theirs")
        standardizer, schemas = Standardizer(tables, job.assume), Schemas(tables, job.schemas)
        self.kit = Toolkit(tables, schemas, standardizer, Explainer(schemas), self.validating)
        self.rules = Rules(tables)
        self.judge = Judge(standardizer, job.edition)
        self.writer = WRITERS[job.target.format](self.kit, job.target) if job.target else None
        self.round_trip = RoundTrip(self.kit) if job.mode == "conform" else None
        self.records = 0
        self._readers: dict[str, Reader] = {}

    def reader(self, family: str) -> Reader:
        if family not in self._readers:
            self._readers[family] = READERS[family](self.kit)
        return self._readers[family]

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        """The batch's records, converted and checked."""
        records = self.reader(batch.family).read(batch, notes)
        if self.job.mode != "validate":
            records = self.reader(batch.family).joined(records)
        self.process(records, batch.family)
        return records

    def process(self, records: list[Record], family: str) -> None:
        reader, kept = self.reader(family), self.writer and self.writer.remainder
        for record in records:
            if record.status != "accepted":
                continue
            if (remainder := record.statement.remainder) and type(remainder) is not kept:
                if exclusion := remainder.exclusion():  # its one finding has all of the record's text
                    record.notes[:] = [note for note in record.notes if note.code == "schema-violation"]
                    record.refuse("excluded", exclusion)
                    continue
                record.notes += remainder.losses(False)
            if self.job.mode == "validate":
                reader.judge(self.judge, record)
                continue
            self.kit.standardizer.standardize(record)
            if record.address is None:
                continue
            self.rules.check(record.address.elements, record.notes)
            if self.round_trip:
                self.round_trip.test(record, reader)
            elif self.job.mode == "theirs" and reader.states_country and "country" not in record.statement.elements:
                del record.address.elements["country"]  # their omission is not ours to mend
            elif self.job.strict and any(map(self._holds_back, record.notes)):
                record.refuse("rejected", Note("record-held-back", None, self.one_line(record)))

    def _holds_back(self, note: Note) -> bool:
        return note.code == "schema-violation" or self.catalogue.severity(note) == "error"

    def one_line(self, record: Record) -> str:
        return " ".join(self.tables.in_order(record.address.elements).values()) if record.address else ""

    def write(self, records: list[Record], scope: int) -> list[tuple[Record, bytes]]:
        """Render the accepted records, and reject those that have no valid form."""
        writer = self.writer
        assert writer is not None
        written = []
        for record in records:
            if record.status == "accepted" and (address := record.address):
                key = f"{scope}-{record.number}"
                if not address.id and writer.needs_id:
                    address.id = generated_id(address.elements, key)
                if (text := writer.render(address, record.statement.remainder, key, record.notes)) is None:
                    record.status = "rejected"
                else:
                    written.append((record, text.encode()))
        faults = writer.invalid([text for _, text in written]) if written else {}
        for at, reason in faults.items():
            written[at][0].refuse("rejected", Note("output-invalid", None, self.one_line(written[at][0]), reason))
        return [item for at, item in enumerate(written) if at not in faults] if faults else written

    def findings(self, source: str | None, record: Record) -> tuple[Finding, ...]:
        notes = [note for note in dict.fromkeys(record.notes) if note.code not in self.job.ignore]
        if self.job.mode == "theirs":
            notes = [note for note in notes if note.code in _THEIR_FAULTS]
        return tuple([self.catalogue.finding(it, source, record.line, record.label, self.validating) for it in notes])

    def file_findings(self, source: str, notes: list[Note]) -> list[Finding]:
        notes = [note for note in notes if note.code not in self.job.ignore]
        return [self.catalogue.finding(note, source, None, None, self.validating) for note in notes]

    def run(self, batch: Batch, scope: int) -> Outcome:
        job, notes = self.job, list[Note]()
        records = self.read(batch, notes)
        self.records += len(records)
        outcome = Outcome(findings=self.file_findings(batch.source, notes))
        if self.writer:
            written = self.write(records, scope)
            if job.documents:
                outcome.documents = [
                    (record.statement.id or "", self.writer.alone(text.decode()).encode()) for record, text in written
                ]
            else:
                outcome.data = self.writer.frame.separator.encode().join([text for _, text in written])
        shown: Counter[str] = Counter()
        rejected: set[int] = set()
        faulty: set[int] = set()
        for record in records:
            if not (record.notes or job.addresses):
                outcome.written += 1
                continue
            findings = self.findings(batch.source, record) if record.notes else ()
            if record.status != "accepted" or any(finding.severity == "error" for finding in findings):
                faulty.add(id(record))
            outcome.findings += findings
            if record.status == "accepted":
                outcome.written += 1
                outcome.with_errors += id(record) in faulty
            else:
                outcome.excluded += record.status == "excluded"
                outcome.rejected += record.status == "rejected"
                if job.rejects and id(record.origin) not in rejected:
                    rejected.add(id(record.origin))
                    outcome.rejects.append(self.reader(batch.family).original(batch, record))
            if job.examples and any(shown[finding.code] < EXAMPLES for finding in findings):
                shown.update(finding.code for finding in findings)
                outcome.examples.append(self._example(batch, record, findings))
            if job.addresses and record.status == "accepted":
                outcome.addresses.append(_converted(record, self.reader(batch.family)))
        if notes:  # those of the file itself go where they stand in it
            outcome.findings.sort(key=lambda finding: finding.line or 0)
        outcome.keys = self._keys(records, scope, faulty) if job.keys else None
        return outcome

    def _example(self, batch: Batch, record: Record, findings: tuple[Finding, ...]) -> Example:
        result = (
            self.tables.in_order(record.address.elements) if record.address and record.status == "accepted" else None
        )
        return Example(findings, self.reader(batch.family).shown(batch, record), result)

    def _keys(self, records: list[Record], scope: int, faulty: set[int]) -> Keys:
        """A validated file answers for its own IDs; a converted one shares them with all of its output."""
        validating = self.job.mode == "validate"
        records = [it for it in records if validating or it.status == "accepted"]
        ids = [it.statement.id and f"{scope if validating else 0} {_authority(it)} {it.statement.id}" for it in records]
        judged = [it.address if it.status == "accepted" else None for it in records] if validating else []
        addresses = [address and address_fingerprint(address.elements) for address in judged]
        places = [(it.line, it.label, id(it) in faulty) for it in records]
        return Keys(*map(json.dumps, (ids, addresses, places)))


def _authority(record: Record) -> str | None:
    if record.address:
        return record.address.authority
    return record.statement.authority


def _converted(record: Record, reader: Reader) -> Converted:
    address = record.address
    assert address is not None
    aliases = reader.aliases(record)
    position = None if address.longitude is None or address.latitude is None else (address.longitude, address.latitude)
    return Converted(record.label, record.line, record.statement.id, aliases, address.elements, position)


def engine_for(job: Job) -> Engine:
    """Each thread keeps a few. One with full caches goes when another is needed, as a manifest has a job a file."""
    engines: dict[Job, Engine] = _local.__dict__.setdefault("engines", {})
    if (engine := engines.get(job)) is None:
        spent = [key for key, it in engines.items() if it.records > _LIGHT_USE] or list(engines)[:-_ENGINES]
        for key in spent:
            del engines[key]
        if spent:
            gc.collect()  # an engine's caches refer to it
        engine = engines[job] = Engine(job)
    return engine


def work(task: Task) -> Outcome:
    try:
        return engine_for(task.job).run(task.batch, task.scope) if task.batch else Outcome()
    except InputError as error:
        return Outcome(failure=error)
