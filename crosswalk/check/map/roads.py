"""Hold each address against the name, the range and the side of its road."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from crosswalk.check.map import places
from crosswalk.check.map.layers import RoadLayer, Side, Trial
from crosswalk.check.map.lines import Lines
from crosswalk.check.map.names import PlaceNames, Spellings, StreetNames, most_alike
from crosswalk.check.map.places import Agreement, RoadPlaces, described
from crosswalk.check.map.plane import Points, length
from crosswalk.mapping.reference import STREET_PARTS
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.options import CACHE_SIZE

_ELEMENTS = (*STREET_PARTS, *places.ELEMENTS)
_HANDS = {1: "left", -1: "right"}
_MOST_BLOCKS = 500
_MUCH_NEARER = 4  # times


class Street(NamedTuple):
    """The roads of one name, as seen from one place."""

    name: str
    key: str
    place: str
    here: list[Side]
    elsewhere: list[Side]
    agreement: dict[Side, Agreement]
    blocks: dict[int, list[Side]]  # those of `here` that reach into each hundred, as far as it has been asked for

    def around(self, number: int) -> list[Side]:
        if (sides := self.blocks.get(block := number // 100)) is None:
            sides = [it for it in self.here if it.low // 100 <= block <= it.high // 100]
            if len(self.blocks) < _MOST_BLOCKS:
                self.blocks[block] = sides
        return sides


class Case(NamedTuple):
    """One record's address."""

    at: int
    elements: Elements
    street: Street
    number: int | None

    @property
    def text(self) -> str:
        get = self.elements.get
        return f"{get('HNC') or get('HNP', '') + get('HNO', '') + get('HNS', '')} {self.street.name}".strip()

    def fitting(self, sides: Sequence[Side], by_parity: bool = True) -> list[Side]:
        number, fits = self.number or 0, []
        wrong = 1 - number % 2 if by_parity else None
        for side in sides:
            if side.parity != wrong and side.low <= number <= side.high:
                if not side.prefix or side.prefix == fold(self.elements.get("HNP", "")):
                    fits.append(side)
        return fits


class Roads:
    def __init__(self, layer: RoadLayer, tables: Tables, names: PlaceNames) -> None:
        self.layer = layer
        self.distances = tables.reference.distances
        self.lines = Lines(layer.shapes)
        self.places = RoadPlaces((side.place for sides in layer.sides for side in sides), names)
        self._keys = lru_cache(CACHE_SIZE)(StreetNames(tables).keys)
        self._segments: dict[str, list[int]] = {}
        for segment, spellings in enumerate(layer.names):
            for key in dict.fromkeys(key for name in spellings for key in self._keys(name)):
                self._segments.setdefault(key, []).append(segment)
        self._street = lru_cache(CACHE_SIZE)(self._find_street)
        self._spelling = lru_cache(CACHE_SIZE)(lambda key: self._spellings.nearest(key))

    @cached_property
    def _spellings(self) -> Spellings:
        return Spellings(self._segments)

    def _find_street(self, *values: str | None) -> Street:
        name, where = " ".join(filter(None, values[: len(STREET_PARTS)])), values[len(STREET_PARTS) :]
        keys = self._keys(name)
        segments = dict.fromkeys(segment for key in keys for segment in self._segments.get(key, ()))
        agreement = {it: self.places.agreement(where, it.place) for at in segments for it in self.layer.sides[at]}
        here = [side for side, it in agreement.items() if it > Agreement.POSTAL]
        elsewhere = [side for side, it in agreement.items() if it <= Agreement.POSTAL]
        own = dict(zip(places.ELEMENTS, where, strict=True))
        place = " ".join(filter(None, (own["A3"] or own["PCN"] or own["A4"], own["PC"]))) or own["A2"] or ""
        return Street(name, keys[0], place, here, elsewhere, agreement, {})

    def check(self, records: Sequence[Record], points: Points) -> list[Trial]:
        """Most addresses fit one side, and are measured together. The rest are looked at one by one."""
        cases, single, notes = [], [], dict[int, Note | None]()
        placed, drawn = (points.x == points.x).tolist(), self.lines.drawn
        for at, record in enumerate(records):
            if not record.address or "RD" not in (elements := record.address.elements) or record.status != "accepted":
                continue
            digits = elements.get("HNO", "")
            number = int(digits) if digits.isdecimal() and len(digits) < 19 and self.layer.has_ranges else None
            cases.append(case := Case(at, elements, self._street(*map(elements.get, _ELEMENTS)), number))
            fits = case.fitting(case.street.around(number)) if number is not None else []
            if len(fits) != 1:
                notes[at], fits = self._choose(case, fits, points)
            if fits and placed[at] and drawn[fits[0].segment]:
                single.append((case, fits[0]))
        gaps, hands = self.lines.beside([it.segment for _, it in single], points, [it.at for it, _ in single])
        sided, wrong_side = 0, []
        for (case, side), gap, hand in zip(single, gaps, hands, strict=True):
            if gap > self.distances.block and (far := self._too_far(case, side, gap, points)):
                notes[case.at] = far
            elif hand and side.hand and gap > self.distances.centerline:
                sided += 1
                if hand != side.hand and not self.lines.may_front(side.segment, points, case.at, side.hand):
                    notes.pop(case.at, None)
                    wrong_side.append((records[case.at], self._wrong_side(case, side)))
        found = [(records[at], note) for at, note in notes.items() if note]
        missing = [it for it in found if it[1].code == "road-missing"]
        for record, note in found:
            record.notes += [note] * (note.code != "road-missing")
        failed = len(wrong_side) + sum(note.code != "road-postal" for _, note in found)
        return [
            Trial("match", self.layer.source, len(cases), failed, []),
            Trial("street", self.layer.source, len(cases), len(missing), missing),
            Trial("side", self.layer.source, sided, len(wrong_side), wrong_side),
        ]

    def _choose(self, case: Case, fits: list[Side], points: Points) -> tuple[Note | None, list[Side]]:
        """What is wrong with an address that fits no side or several, and the side that is left to measure."""
        street = case.street
        if fits:
            return self._one_of(case, fits, points)
        postal = [it for it in street.elsewhere if street.agreement[it] == Agreement.POSTAL]
        for side in postal if case.number is None else case.fitting(postal):
            found = self.lines.nearest_of([side.segment], points, case.at)
            if found and found[1] <= self.distances.block and (case.number is not None or not street.here):
                note = Note("road-postal", "PC", case.text, described([side.place]))
                return note, [] if case.number is None else [side]
        nearest = self.lines.nearest_of([it.segment for it in street.here], points, case.at)
        if not street.here or (nearest and self._is_remote(case, nearest[1], points)):
            return self._missing(case, points, nearest[1] if nearest else None), []
        return None if case.number is None else self._unfit(case, points, nearest[0] if nearest else None), []

    def _one_of(self, case: Case, fits: list[Side], points: Points) -> tuple[Note | None, list[Side]]:
        agreement = case.street.agreement
        fits = [it for it in fits if agreement[it] > Agreement.PARTLY] or fits
        gaps = {it: found[1] for it in fits if (found := self.lines.nearest_of([it.segment], points, case.at))}
        if len(gaps) == len(fits):
            best, *others = sorted(fits, key=gaps.__getitem__)
            # Where the layer names no places, only the distance tells one town's street from another's.
            reach = gaps[best] + self.distances.driveway
            others = [
                it
                for it in others
                if (agreement[it] == agreement[best] == Agreement.SAME or gaps[it] < reach)
                and not self._is_other_half(best, it, float(points.metres[case.at]))
            ]
            fits = [best, *others]
        else:
            likeliest = max(map(agreement.__getitem__, fits))
            fits = [it for it in fits if agreement[it] == likeliest]
            fits = [fits[0], *(it for it in fits[1:] if not self._is_other_half(fits[0], it, 1))]
        if len(segments := {it.segment: it for it in fits}) == 1:
            return None, [fits[0] if len(fits) == 1 else fits[0]._replace(hand=0)]
        listed = "; ".join(self._shown(it) for it in list(segments.values())[:4])
        return Note("road-ambiguous", "HNO", case.text, f"{len(segments)} segments: {listed}"), []

    def _is_other_half(self, one: Side, other: Side, metres: float) -> bool:
        """Some counties give both halves of a divided road the block's whole range."""
        first, second, one_way = one.segment, other.segment, self.layer.one_way
        return (
            first != second
            and (one.low, one.high) == (other.low, other.high)
            and self.lines.side_by_side(first, second, self.distances.median / metres)
            and (self.lines.opposed(first, second) or (one_way[first] and one_way[second]))
        )

    def _is_remote(self, case: Case, gap: float, points: Points) -> bool:
        """Farther from its street than a long driveway explains."""
        if gap <= self.distances.driveway:
            return False
        other = self.lines.nearest(points, case.at)
        return gap > self.distances.farthest or (other is not None and other[1] * _MUCH_NEARER < gap)

    def _too_far(self, case: Case, side: Side, gap: float, points: Points) -> Note | None:
        segments = [side.segment, *(it.segment for it in case.street.here)]
        segment, least = self.lines.nearest_of(segments, points, case.at) or (side.segment, gap)
        if self._is_remote(case, least, points):
            return self._missing(case, points, least)
        if gap <= least + max(least, self.distances.block):
            return None
        detail = f"fits {self._shown(side)}, {length(gap)} away, but the point lies by {self._ranges(segment)}"
        return Note("road-range", "HNO", case.text, detail)

    def _missing(self, case: Case, points: Points, gap: float | None) -> Note:
        street, nearest = case.street, self.lines.nearest(points, case.at)
        if gap is not None:
            sentences = [f'The nearest "{street.name}" of the roads is {length(gap)} from the point']
        elif street.elsewhere:
            others = described(it.place for it in street.elsewhere)
            sentences = [f'The roads have no "{street.name}" in {street.place}, only in {others}']
        else:
            sentences = [f'The roads have no "{street.name}"']
            beside = nearest and most_alike(street.key, self._keys(self.layer.names[nearest[0]][0]))
            if key := beside or self._spelling(street.key):
                sentences.append(f'The nearest spelling is "{self.layer.names[self._segments[key][0]][0]}"')
        if nearest:
            sentences.append(f'The nearest road is "{self.layer.names[nearest[0]][0]}", {length(nearest[1])} away')
        return Note("road-missing", "RD", street.name, ". ".join(sentences))

    def _unfit(self, case: Case, points: Points, nearest: int | None) -> Note:
        """The number fits no side. That is a matter of parity if the side that spans it is evidently its own."""
        number, street = case.number or 0, case.street
        kind = "odd" if number % 2 else "even"
        for side in case.fitting(street.here, by_parity=False):
            facing = [it for it in self.layer.sides[side.segment] if it.parity == number % 2 and it.low <= it.high]
            (hand,) = self.lines.beside([side.segment], points, [case.at])[1] if side.segment == nearest else [0]
            if hand == side.hand if hand and side.hand else not facing:
                detail = f'"{case.text}" is {kind}, but the numbers of {self._shown(side)} are not'
                return Note("road-side", "HNO", case.text, detail)
        ranged = [it for it in street.here if it.low <= it.high]
        if elsewhere := case.fitting(street.elsewhere):
            detail = f"fits no range in {street.place}, only one in {described(it.place for it in elsewhere)}"
        elif nearest is not None:
            detail = f"fits no range of its street. The point lies by {self._ranges(nearest)}"
        elif ranged:
            closest = min(ranged, key=lambda it: (it.parity == 1 - number % 2, max(it.low - number, number - it.high)))
            detail = f"fits no range of its street. The nearest is {self._shown(closest)}"
        else:
            detail = "is on a street whose segments have no ranges"
        return Note("road-range", "HNO", case.text, detail)

    def _wrong_side(self, case: Case, side: Side) -> Note:
        detail = f'"{case.text}" fits {self._shown(side)}, but the point lies on the {_HANDS[-side.hand]}'
        return Note("road-side", "HNO", case.text, detail)

    def _shown(self, side: Side) -> str:
        hand = f"on the {_HANDS[side.hand]} of" if side.hand else "on"
        return f"{_span(side)} {hand} {self.layer.labels[side.segment]}"

    def _ranges(self, segment: int) -> str:
        spans = [_span(it) for it in self.layer.sides[segment] if it.low <= it.high]
        return f"{self.layer.labels[segment]}, which has {' and '.join(spans) or 'no range'}"


def _span(side: Side) -> str:
    prefix = f"{side.prefix}-" if side.prefix.isdigit() else side.prefix.upper()
    return f"{prefix}{side.low} to {prefix}{side.high}"
