"""Compare another product's conversion with ours, record by record and element by element."""

from collections.abc import Iterator, Sequence
from functools import partial

from crosswalk.check.compare import differences
from crosswalk.formats.fgdc.reader import FgdcReader
from crosswalk.mapping.catalogue import quoted
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.operations.base import Work, position_of, spoken
from crosswalk.operations.duplicates import on_disk
from crosswalk.operations.matching import (
    ALIAS,
    FIRST,
    SECOND,
    Entry,
    Keys,
    Matching,
    Row,
    content_of,
    meters_between,
    row_of,
)
from crosswalk.operations.round_trip import RoundTrip
from crosswalk.run.task import Gatherer, Late, Subject

OURS, THEIRS = FIRST, SECOND
_DEGREES = 1e-5  # about a metre
# Two records are looked at as a possible pair if they agree on one of these.
_BLOCKS = (
    ("HNO", "RD", "UNIT_VALUE"),
    ("HNO", "RD"),
    ("SITE", "BLD", "PN", "MP"),
    ("HNO", "PC", "A3"),
    ("RD", "PC", "A3"),
)


def share_of(work: Work, trip: RoundTrip | None) -> tuple[int, list[Row]]:
    """Only our side has a `trip`."""
    rows = []
    for record in work.accepted():
        address = record.address
        assert address is not None
        key = address.id.casefold() if address.id else None
        more: dict[str, object]
        if trip:
            more = {"plain": trip.without_hints(address)}
        else:
            names = [name.casefold() for name in filter(None, [key, *work.reader.aliases(record)])]
            more = {"names": names, "fgdc": isinstance(work.reader, FgdcReader)}
        entry = Entry(record.label, record.line, address.id, address.elements, position_of(record), more)
        rows.append(row_of(entry, key))
    return OURS if trip else THEIRS, rows


def _block(names: tuple[str, ...], entry: Entry) -> str | None:
    values = [entry.elements.get(name, "").casefold() for name in names]
    return "\n".join(values) if any(values) else None


def _nearest(a: Keys, b: Keys) -> float:
    return meters_between(a, b) or 0


class Comparison(Gatherer):
    @on_disk()
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.matching = Matching()
        self._groups = {name: element.group for name, element in tables.elements.items()}

    @on_disk()
    def add(self, file: int, share: tuple[int, list[Row]]) -> None:
        self.matching.add(share[0], file, share[1])

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        with on_disk():
            self._match()
            for ours, theirs, *_ in self.matching.pairs("differs OR meters > 0"):
                subject = self._subject(theirs)
                for note in self._notes(ours, theirs):
                    yield Late(theirs.file, ours.id or theirs.label, note._replace(line=theirs.line), False, subject)
            for side, code in ((OURS, "record-missing"), (THEIRS, "record-extra")):
                for entry in self.matching.unpaired(side):
                    note = Note(code, None, " ".join(self.tables.in_order(entry.elements).values()), line=entry.line)
                    yield Late(entry.file, entry.label, note, False, self._subject(entry))

    def _match(self) -> None:
        pair, key = self.matching.pair, self.matching.key
        pair("id || content", _nearest, f"{ALIAS} || content")
        pair("id", self._gap)
        # An entity or a tuple ID may be only a counter, so equal content counts for more.
        pair("content", _nearest)
        pair(key(lambda it: it.more["plain"] and content_of(it.more["plain"])), _nearest, "content")
        pair("id", self._gap, ALIAS)
        for names in _BLOCKS:
            pair(key(partial(_block, names)), self._likeness)

    def _gap(self, a: Keys, b: Keys) -> int:
        return len(self._differences(self.matching.entry(OURS, a.n), self.matching.entry(THEIRS, b.n)))

    def _likeness(self, a: Keys, b: Keys) -> int | None:
        gap = self._gap(a, b)
        return gap if gap <= len(self.matching.entry(THEIRS, b.n).elements) // 2 else None

    def _differences(self, ours: Entry, theirs: Entry) -> list[tuple[str, str | None, str | None]]:
        """In FGDC, each group of elements may read as ours does with its hints, or without them."""
        found = list(differences(ours.elements, theirs.elements))
        if not (found and theirs.more["fgdc"] and ours.more["plain"]):
            return found
        plainly = list(differences(ours.more["plain"], theirs.elements))
        kept = []
        for group in dict.fromkeys(self._groups.get(name) for name, *_ in found):
            hinted, plain = ([it for it in way if self._groups.get(it[0]) == group] for way in (found, plainly))
            kept += plain if len(plain) < len(hinted) else hinted
        return kept

    def _notes(self, ours: Entry, theirs: Entry) -> Iterator[Note]:
        for name, our_value, their_value in self._differences(ours, theirs):
            yield Note("element-differs", name, their_value, quoted(our_value))
        a, b = ours.position, theirs.position
        if a and b and any(abs(x - y) > _DEGREES for x, y in zip(a, b, strict=True)):
            yield Note("element-differs", "The longitude and latitude", str(b), str(a))

    def _subject(self, entry: Entry) -> Subject:
        return Subject(spoken(self.tables, entry.elements), entry.position)

    def close(self) -> None:
        self.matching.close()
