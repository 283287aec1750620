"""Compare another product's conversion with ours, record by record and element by element."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from crosswalk.check.compare import comparable, differences
from crosswalk.mapping.catalogue import quoted
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.operations.base import Work
from crosswalk.run.task import Gatherer, Late

_CANDIDATES = 50
_DEGREES = 1e-5  # about a metre
# Two records are looked at as a possible pair if they agree on one of these.
_BLOCKS = (
    ("HNO", "RD", "UNIT_VALUE"),
    ("HNO", "RD"),
    ("SITE", "BLD", "PN", "MP"),
    ("HNO", "PC", "A3"),
    ("RD", "PC", "A3"),
)


class Converted(NamedTuple):
    """A record, for comparison with another product's."""

    label: str
    line: int | None
    id: str | None
    aliases: list[str]
    elements: Elements
    position: tuple[float, float] | None


def converted(work: Work) -> list[Converted]:
    found = []
    for record in work.accepted():
        address = record.address
        assert address is not None
        x, y = address.longitude, address.latitude
        position, aliases = None if x is None or y is None else (x, y), work.reader.aliases(record)
        found.append(Converted(record.label, record.line, address.id, aliases, address.elements, position))
    return found


class Side(NamedTuple):
    file: int
    record: Converted


class _Matching:
    def __init__(self, ours: list[Side], theirs: list[Side]) -> None:
        self.ours, self.theirs = dict(enumerate(ours)), dict(enumerate(theirs))
        self.pairs: list[tuple[Side, Side]] = []

    def by(
        self, our_key: Callable[[Converted], Hashable], their_keys: Callable[[Converted], Iterable[Hashable]]
    ) -> None:
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for at, side in self.ours.items():
            waiting[our_key(side.record)].append(at)
        for at, side in list(self.theirs.items()):
            if queue := next((waiting[key] for key in their_keys(side.record) if key and waiting.get(key)), None):
                self.pairs.append((self.ours.pop(queue.popleft()), self.theirs.pop(at)))

    def by_likeness(self, names: tuple[str, ...]) -> None:
        def key(record: Converted) -> tuple[str, ...]:
            return tuple(record.elements.get(name, "").casefold() for name in names)

        waiting: dict[tuple[str, ...], dict[int, Side]] = defaultdict(dict)
        for at, side in self.ours.items():
            waiting[key(side.record)][at] = side
        for at, side in list(self.theirs.items()):
            block, elements = waiting[key(side.record)] if any(key(side.record)) else {}, side.record.elements
            gaps = [
                (len(list(differences(it.record.elements, elements))), n)
                for n, it in islice(block.items(), _CANDIDATES)
            ]
            if gaps and min(gaps)[0] <= len(elements) // 2:
                del block[min(gaps)[1]]
                self.pairs.append((self.ours.pop(min(gaps)[1]), self.theirs.pop(at)))


def _content(record: Converted) -> Hashable:
    return frozenset(comparable(record.elements).items())


def _id(record: Converted) -> str | None:
    return record.id and record.id.casefold()


def _ids(record: Converted) -> list[str]:
    return [name.casefold() for name in filter(None, [record.id, *record.aliases])]


class Comparison(Gatherer):
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.ours: list[Side] = []
        self.theirs: list[Side] = []

    def add(self, file: int, share: tuple[bool, list[Converted]]) -> None:
        is_ours, records = share
        (self.ours if is_ours else self.theirs).extend(Side(file, record) for record in records)

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        for (file, record), note in _compare(self.tables, self.ours, self.theirs):
            yield Late(file, record.label, note._replace(line=record.line))


def _compare(tables: Tables, ours: list[Side], theirs: list[Side]) -> Iterator[tuple[Side, Note]]:
    """Each difference, with the record to report it at."""
    match = _Matching(ours, theirs)
    match.by(lambda it: (_id(it), _content(it)), lambda it: [(name, _content(it)) for name in _ids(it)])
    match.by(_id, lambda it: [_id(it)])
    # An entity or a tuple ID may be only a counter, so equal content counts for more.
    match.by(_content, lambda it: [_content(it)])
    match.by(_id, _ids)
    for names in _BLOCKS:
        match.by_likeness(names)
    for (_, a), side in sorted(match.pairs, key=lambda pair: (pair[1].file, pair[1].record.line or 0)):
        b = side.record
        side = Side(side.file, b._replace(label=a.id or b.label))
        for name, our_value, their_value in differences(a.elements, b.elements):
            yield side, Note("element-differs", name, their_value, quoted(our_value))
        if (
            a.position
            and b.position
            and any(abs(x - y) > _DEGREES for x, y in zip(a.position, b.position, strict=True))
        ):
            yield side, Note("element-differs", "The longitude and latitude", str(b.position), str(a.position))
    for code, left in (("record-missing", match.ours), ("record-extra", match.theirs)):
        for side in left.values():
            yield side, Note(code, None, " ".join(tables.in_order(side.record.elements).values()))
