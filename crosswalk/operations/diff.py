"""Tell what changed between two submissions. The workers bring both into standard form, and `Changes` compares."""

import math
import os
import re
from pathlib import Path
from typing import Any, ClassVar

from attrs import frozen

from crosswalk.formats.base import Target
from crosswalk.formats.source import Input
from crosswalk.mapping.tables import Tables
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import Note, Severity
from crosswalk.model.record import Record
from crosswalk.model.summary import Summary, Wording, counted
from crosswalk.operations import update
from crosswalk.operations.base import Operation, Work, position_of
from crosswalk.operations.changes import CHANGES, NEW, TEXT, Changes, Share, id_key
from crosswalk.operations.matching import Entry, row_of
from crosswalk.operations.settings import PathLike, Settings
from crosswalk.run.task import Gatherer

MOVED = 5.0  # meters
_VALUES = re.compile(r'(?:: "?|>|=")([^<>"\n]{1,200})(?=["<,\n]|$)').findall  # of XML, JSON or "column: cell"


@frozen
class Diff(Operation):
    wording: ClassVar[Wording] = Wording("diff", "compared", "No change", "Neither side holds a record", "Now")
    lists_words: ClassVar[bool] = False
    failing: ClassVar[frozenset[str]] = frozenset(CHANGES)

    moved: float = MOVED
    target: Target | None = None  # of the update
    side: int = NEW
    earlier_files: int = 0  # of the other side

    def process(self, work: Work) -> None:
        """A record's other findings are for `validate` to give."""
        work.standardize()
        work.trials = []
        work.notes[:] = [note for note in work.notes if note.code != "schema-violation"]
        records = [record for record in work.records if not _is_deletion(record)]
        texts = update.rendered(work, records, self.target, work.scope - self.earlier_files)
        rows = []
        for record, text in zip(records, texts, strict=True):
            stated, more = record.statement, {}
            if record.status == "accepted" and record.address:
                elements = record.address.elements
            else:
                elements = {TEXT: update.address_text(work, text) if text else _refused_text(record)}
                if not stated.id and work.batch:  # it may have one that was not read, and must not pass for removed
                    more["names"] = [id_key(it) for it in _VALUES(work.reader.shown(work.batch, record))[:200]]
            entry = Entry(record.label, record.line, stated.id, elements, position_of(record), more)
            rows.append(row_of(entry, id_key(stated.id)))
        for record in work.records:
            deletion = _is_deletion(record)
            record.notes[:] = (
                [Note("not-compared", None, _refused_text(record), "it is a deletion")] if deletion else []
            )
        packed = update.packed(texts) if self.target else None
        work.prepared = Share(self.side, type(work.reader).__name__, rows, packed)

    def shares(self, work: Work) -> list[Any]:
        return [work.prepared]

    def gatherers(self, tables: Tables) -> list[Gatherer]:
        return [Changes(tables, self.moved, self.target is not None)]

    def conclude(self, summary: Summary, fail_on: Severity) -> None:
        """As with diff(1): 0 for no change, 1 for changes, 2 for trouble. An accepted change does not count."""
        super().conclude(summary, fail_on)
        counts = {it.example.code: it.count for it in summary.groups() if it.example.severity != "info"}
        changes = [f"{counts[code]:,} {code.removeprefix('address-')}" for code in CHANGES if code in counts]
        if summary.files and not any(file.read for file in summary.files):
            summary.exit_status = 2
        elif changes:
            summary.exit_status, summary.verdict = 1, f"Changes: {', '.join(changes)}"
        else:
            summary.exit_status = 0
            summary.verdict = "No change" + " but those accepted" * any(code in summary.counts for code in CHANGES)
            summary.verdict += f", with {counted(sum(counts.values()), 'warning')}" if counts else ""


def distance(meters: float) -> float:
    if not isinstance(meters, int | float) or not 0 <= meters < math.inf:
        raise UsageError(f"--moved takes a distance in meters, of 0 or more, not {meters!r}")
    return float(meters)


def unshown(tables: Tables) -> frozenset[str]:
    """Of what is said of a whole file, only a warning may bear on the comparison."""
    return frozenset(code for code, entry in tables.catalogue.entries.items() if entry.severity == "info")


def sides(settings: Settings, manifest: PathLike | None, *inputs: list[Input]) -> list[list[tuple[Input, Settings]]]:
    """A manifest's files that are an input, or lie in one, stand for it with their own settings."""
    if not all(inputs):
        raise UsageError("diff needs an old input and a new one")
    entries = settings.manifest(manifest) if manifest else []
    unused = {path for path, _ in entries}

    def listed(given: Input) -> list[tuple[Input, Settings]]:
        root = Path(given).resolve() if isinstance(given, str | os.PathLike) else None
        own = [(path, it) for path, it in entries if root and path.resolve().is_relative_to(root)]
        unused.difference_update(path for path, _ in own)
        return [*own] or [(given, settings)]

    found = [[it for given in side for it in listed(given)] for side in inputs]
    if unused:
        raise UsageError(f"{manifest}: {min(unused)} is in neither the old input nor the new")
    return found


def _is_deletion(record: Record) -> bool:
    return record.status == "excluded" and record.notes[-1].code == "deletion-excluded"


def _refused_text(record: Record) -> str:
    """What there is to compare of a record that has no standard form."""
    stated = record.statement
    parts = [stated.line, stated.street, *stated.elements.values(), *stated.places]
    values = [note.value for note in record.notes[-1:]]
    return " ".join(dict.fromkeys(filter(None, [*values, *parts])))
