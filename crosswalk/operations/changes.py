"""Pair the records of two submissions, and say what was added, removed, changed and moved."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from crosswalk.check.compare import differences
from crosswalk.mapping.catalogue import quoted
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.summary import counted
from crosswalk.operations.base import spoken
from crosswalk.operations.duplicates import on_disk
from crosswalk.operations.matching import (
    ALIAS,
    SIDES,
    Cost,
    Entry,
    Keys,
    Matching,
    Pair,
    Row,
    content_of,
    meters_between,
)
from crosswalk.operations.update import Update
from crosswalk.output.base import Rendered
from crosswalk.run.task import Gatherer, Late, Subject

OLD, NEW = SIDES
CHANGES = ("address-added", "address-removed", "address-changed", "address-moved")
TEXT = "text"  # the one element of a record that has no standard form

# Pairs of one address, where one's ID is that of another record on the other side.
_REUSED = """other_id AND (
    (SELECT id FROM unpaired0 WHERE n = first) IN (SELECT id FROM unpaired1)
    OR (SELECT id FROM unpaired1 WHERE n = second) IN (SELECT id FROM unpaired0))"""
_GONE_SHARE, _GONE_LEAST = 0.1, 3
_LOCALITIES = ("A3", "A4", "PCN", "PC")
# A position that only one record of its side has.
_LONE_SPOT = """(CASE WHEN spot IN (SELECT spot FROM entries{0}
    WHERE spot IN (SELECT spot FROM unpaired{0} CROSS JOIN entries{0} USING (n)) GROUP BY spot HAVING COUNT(*) = 1)
    THEN spot END)"""
_NGUID = re.compile(r"urn:emergency:uid:gis:\w+:(.+):[^:]+")


class Share(NamedTuple):
    side: int
    format: str
    rows: list[Row]
    texts: tuple[bytes, list[int]] | None  # for the update


def id_key(identifier: str | None) -> str | None:
    """The same in a GUID's two spellings, and inside an NGUID (NENA-STA-006.3, 3.6)."""
    if not identifier:
        return None
    key = identifier.casefold()
    return (inner[1] if (inner := _NGUID.fullmatch(key)) else key).strip("{}") or key


class Changes(Gatherer):
    @on_disk()
    def __init__(self, tables: Tables, moved: float, updating: bool) -> None:
        self.tables, self.moved = tables, moved
        self.matching = Matching()
        self.update = Update(tables, self.matching.database) if updating else None
        self._place = {*tables.group("place"), *tables.group("descriptor")}
        self._formats: tuple[set[str], set[str]] = (set(), set())
        self._positioned = [False, False]
        self._trusts_ids = True
        self._made_up_ids = 0

    @on_disk()
    def add(self, file: int, share: Share) -> None:
        if not share.rows:
            return
        if self.update and share.texts:
            self.update.add(share.side, self.matching.sizes[share.side], *share.texts)
        self.matching.add(share.side, file, share.rows)
        self._formats[share.side].add(share.format)
        self._positioned[share.side] |= any(row[2] is not None for row in share.rows)

    def found(self, names: Sequence[str]) -> Iterator[Late]:
        """What concerns the whole comparison goes with the first file, which is a new one."""
        with on_disk():
            yield from (Late(0, None, note) for note in self._match())
            removed = 0
            for entry in self.matching.unpaired(OLD):
                removed += self._is_compared(entry)
                yield from self._alone(OLD, entry)
            for entry in self.matching.unpaired(NEW):
                yield from self._alone(NEW, entry)
            wanted = ["differs", f"meters > {self.moved!r}"]
            wanted += ["one_position"] * all(self._positioned)
            for pair in self.matching.pairs(" OR ".join(wanted)):
                yield from self._paired(pair)
        size = self.matching.sizes[OLD]
        if removed and (removed == size or removed >= max(_GONE_LEAST, _GONE_SHARE * size)):
            yield Late(0, None, Note("many-removed", None, f"{removed:,} of {size:,}", f"{removed / size:.0%}"))
        if self._made_up_ids:
            yield Late(0, None, Note("update-without-ids", detail=counted(self._made_up_ids, "deletion")))

    def _match(self) -> Iterator[Note]:
        matching = self.matching
        if with_ids := min(matching.count(f"unpaired{side}", "id NOT NULL") for side in SIDES):
            kept = matching.pair("id || content", self._nearest)
            matching.propose("content", self._in_place)
            other, reused = (matching.count("proposed", it) for it in ("other_id", _REUSED))
            # A county retires a few records and makes them anew, and two doors may trade numbers. More is an export
            # that deals its IDs again: all of them, or those after a row that was deleted.
            void = other > kept and (other >= 10 or 2 * other > with_ids)
            if void or other >= max(10, kept / 10) or reused >= min(25, max(3, kept / 100)):
                self._trusts_ids = False
                matching.settle()
                yield Note("ids-unstable", detail=f"{other:,} of {other + kept:,}")
            if not void:
                matching.pair("id", self._gap)
        for cost in (self._in_place, self._nearest):
            matching.pair("content", self._unless_ids_differ(cost))
        matching.pair("id", self._gap, ALIAS)
        matching.pair(matching.key(self._door), self._unless_ids_differ(self._same_locality))
        matching.pair(_LONE_SPOT.format(OLD), self._unless_ids_differ(self._gap), _LONE_SPOT.format(NEW))

    def _unless_ids_differ(self, cost: Cost) -> Cost:
        return lambda old, new: None if self._trusts_ids and old.id and new.id else cost(old, new)

    def _entries(self, old: Keys, new: Keys) -> tuple[Entry, Entry]:
        return self.matching.entry(OLD, old.n), self.matching.entry(NEW, new.n)

    def _nearest(self, old: Keys, new: Keys) -> float:
        meters = meters_between(old, new)
        return meters if meters is not None else self.moved * ((old.x is None) != (new.x is None))

    def _in_place(self, old: Keys, new: Keys) -> float | None:
        meters = self._nearest(old, new)
        return meters if meters <= self.moved else None

    def _gap(self, old: Keys, new: Keys) -> int:
        return len(list(differences(*(entry.elements for entry in self._entries(old, new)))))

    def _door(self, entry: Entry) -> str | None:
        """The address without its place names and codes."""
        door = {name: value for name, value in entry.elements.items() if name not in self._place}
        return content_of(door) if door else None

    def _same_locality(self, old: Keys, new: Keys) -> int | None:
        """Else they are two towns' "12 Main Street"."""
        if (meters := meters_between(old, new)) is not None and meters <= self.moved:
            return self._gap(old, new)
        a, b = (entry.elements for entry in self._entries(old, new))
        same = [a[name].casefold() == b[name].casefold() for name in _LOCALITIES if name in a and name in b]
        return self._gap(old, new) if any(same) or not same else None

    def _is_compared(self, entry: Entry) -> bool:
        """A record with no standard form can be sought only in a file of its own format."""
        return TEXT not in entry.elements or self._formats[OLD] == self._formats[NEW]

    def _alone(self, side: int, entry: Entry) -> Iterator[Late]:
        address = spoken(self.tables, entry.elements)
        subject = Subject(
            address, entry.position, *((self._listed(entry), None) if side == OLD else ("", entry.elements))
        )
        if self._is_compared(entry):
            notes = [Note("address-removed" if side == OLD else "address-added", None, address)]
            notes += self._send(*((entry, None) if side == OLD else (None, entry)))
        else:
            notes = [Note("not-compared", None, address, "it has no standard form, and the formats differ")]
        return (Late(entry.file, entry.label, note._replace(line=entry.line), False, subject) for note in notes)

    def _paired(self, pair: Pair) -> Iterator[Late]:
        old, new = pair.first, pair.second
        if not (self._is_compared(old) or self._is_compared(new)):
            yield from self._alone(NEW, new)
            return
        notes = [*self._changed(old, new)]
        if pair.meters is not None and pair.meters > self.moved:
            notes.append(Note("address-moved", None, _spot(new), f"{pair.meters:,.1f} m, from {quoted(_spot(old))}"))
        notes += self._send(old, new)
        result = self.tables.in_order(new.elements)
        subject = Subject(spoken(self.tables, result), new.position or old.position, self._listed(old), result)
        for note in notes:
            yield Late(new.file, new.id or old.id or new.label, note._replace(line=new.line), False, subject)

    def _changed(self, old: Entry, new: Entry) -> Iterator[Note]:
        """One finding for the record, with each value that changed."""
        found: list[tuple[str, str | None, str | None]]
        if (TEXT in old.elements) != (TEXT in new.elements):
            found = [(TEXT, spoken(self.tables, old.elements), spoken(self.tables, new.elements))]
        else:
            found = list(differences(self.tables.in_order(old.elements), new.elements))
        if (old.position is None) != (new.position is None) and all(self._positioned):
            found.append(("position", _spot(old), _spot(new)))
        if found:
            known = self.tables.elements
            names = [f"{known[name].name} ({name})" if name in known else f"The {name}" for name, *_ in found]
            sentences = (
                f"{name} was {quoted(a)}, and is {quoted(b)}." for name, (_, a, b) in zip(names, found, strict=True)
            )
            value = "; ".join(after or "" for *_, after in found)
            yield Note("address-changed", ", ".join(name for name, *_ in found), value or None, " ".join(sentences))

    def _send(self, old: Entry | None, new: Entry | None) -> Iterator[Note]:
        """The old record is not deleted unless the new one can take its place."""
        if self.update is None:
            return
        if new and not self.update.choose(NEW, new.n):
            yield Note("update-incomplete", None, spoken(self.tables, new.elements))
        elif old and self.update.choose(OLD, old.n):
            self._made_up_ids += not old.id

    def _listed(self, entry: Entry) -> str:
        return "\n".join(f"{name}: {value}" for name, value in self.tables.in_order(entry.elements).items())

    def written(self) -> Iterator[Rendered]:
        with on_disk():
            yield from self.update.written() if self.update else ()

    def close(self) -> None:
        self.matching.close()


def _spot(entry: Entry) -> str | None:
    return entry.position and "{:.6f}, {:.6f}".format(*entry.position)
