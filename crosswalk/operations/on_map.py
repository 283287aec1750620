"""A test against the map that fails wholesale is one finding about the layer, not one for each record.

A batch cannot tell whether the rest of its file fails too, so it hands such findings to the end of the run.
"""

import pickle
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from crosswalk.check.map.layers import Trial
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.summary import Summary, counted
from crosswalk.output.moves import writing
from crosswalk.run.task import Gatherer, Late, Subject

_IN_MEMORY = 2**20


class Wholesale(NamedTuple):
    share: float  # of the records that were tried
    fewest: int  # records
    note: Note


_WHOLESALE = {
    "position": Wholesale(1, 1, Note("boundary-unchecked", detail="No record has a position", severity="warning")),
    "boundary": Wholesale(1, 1, Note("boundary-unused", detail="{source} holds none of the file's {points}")),
    "area": Wholesale(1, 2, Note("outside-boundary", detail="All of the file's {points} are outside {source}")),
    "street": Wholesale(
        0.9,
        50,
        Note(
            "road-missing",
            detail="{source} lacks the streets of {failed} of {tried} addresses. It may be the layer of another "
            "place, or `crosswalk inspect` may show that it is misread",
        ),
    ),
    "side": Wholesale(
        1 / 3,
        100,
        Note(
            "road-side",
            detail="{failed} of {points} lie on the wrong side of {source}. Its left and right may be swapped, or "
            "its lines may not run from their FROM ends",
        ),
    ),
}


def is_wholesale(kind: str, tried: int, failed: int) -> bool:
    return kind in _WHOLESALE and failed > 0 and failed >= _WHOLESALE[kind].share * tried


class Share(NamedTuple):
    """A trial, without its records."""

    kind: str
    source: str
    tried: int
    failed: int
    held: list[tuple[str, Note, Subject]]


def share_of(trials: Sequence[Trial], subject: Callable[[Record], Subject]) -> list[Share]:
    return [
        Share(*trial[:4], [(it.label, note._replace(line=it.line), subject(it)) for it, note in trial.notes])
        for trial in trials
    ]


def hand_out(trials: Sequence[Trial], may_hold: Callable[[Note], bool]) -> None:
    """Give the records their notes. Those that the end of the run must decide on stay in their trial."""
    for trial in trials:
        if not (trial.notes and is_wholesale(trial.kind, trial.tried, trial.failed) and may_hold(trial.notes[0][1])):
            for record, note in trial.notes:
                record.notes.append(note)
            trial.notes.clear()


class OnMap(Gatherer):
    def __init__(self, layer_notes: Sequence[Sequence[Note]]) -> None:
        """For each file, what reading its layers has found."""
        self._layer_notes = layer_notes
        self._tried: Counter[tuple[int, str, str]] = Counter()
        self._failed: Counter[tuple[int, str, str]] = Counter()
        self._lost: set[int] = set()
        self._held = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._blocks = 0

    def add(self, file: int, share: list[Share]) -> None:
        for kind, source, tried, failed, held in share:
            self._tried[key := (file, kind, source)] += tried
            self._failed[key] += failed
            if held:
                with writing(tempfile.gettempdir()):
                    pickle.dump((key, held), self._held)
                    self._held.flush()  # so that a forked worker inherits nothing to write
                self._blocks += 1

    def forget(self, file: int) -> None:
        self._lost.add(file)

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        told: set[Note] = set()
        for file, notes in enumerate(self._layer_notes):
            yield from (Late(file, None, note) for note in notes if note not in told)
            told.update(notes)
        summed = set()
        for key, tried in self._tried.items():
            (file, kind, source), failed = key, self._failed[key]
            if file not in self._lost and is_wholesale(kind, tried, failed) and tried >= _WHOLESALE[kind].fewest:
                note, points = _WHOLESALE[kind].note, counted(tried, "point")
                detail = note.detail.format(source=source, tried=f"{tried:,}", failed=f"{failed:,}", points=points)
                yield Late(file, None, note._replace(value=source or None, detail=detail))
                summed.add(key if tried > 1 or kind == "position" else None)
        self._held.seek(0)
        for _ in range(self._blocks):
            key, held = pickle.load(self._held)
            if key not in summed and key[0] not in self._lost:
                yield from (Late(key[0], record, note, False, subject) for record, note, subject in held)

    def close(self) -> None:
        self._held.close()


def count_matches(summary: Summary, trials: Sequence[Trial]) -> None:
    for trial in trials:
        if trial.kind == "match":
            summary.roads_checked += trial.tried
            summary.roads_matched += trial.tried - trial.failed


def conclude_matches(summary: Summary) -> None:
    """The share is rounded down, so that it never seems to reach a threshold that it misses."""
    for part in (*summary.files, summary):
        if part.roads_checked:
            share = 1000 * part.roads_matched // part.roads_checked / 10
            counts = f"{part.roads_matched:,} of {part.roads_checked:,}"
            part.remarks.append(f"{share:g}% of the addresses match the roads ({counts})")
    if len(summary.files) > 1:
        summary.remarks += [f"{it.source}: {it.remarks[-1]}" for it in summary.files if it.roads_checked]
