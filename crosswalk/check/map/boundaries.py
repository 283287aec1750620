"""Find the polygons at each point, and hold a record's places against them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy
import shapely

from crosswalk.check.map.layers import BoundaryLayer, Failures, Trial
from crosswalk.check.map.names import PlaceNames
from crosswalk.check.map.plane import Points, length
from crosswalk.mapping.reference import AREA
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.standardize.mapped import Mapped, Spot
from crosswalk.standardize.options import CACHE_SIZE

_UNCHECKED = Note("boundary-unchecked", detail="The record has no position")
_WIDEST_SCALE = 4  # units of the plane in a metre, north of Alaska


class Found(NamedTuple):
    """The polygons of one layer at one point."""

    holding: tuple[int, ...] = ()
    near: tuple[int, ...] = ()  # their line is within the tolerance


class Boundary:
    """All the polygons of one element."""

    def __init__(self, layer: BoundaryLayer, tables: Tables, places: PlaceNames) -> None:
        self.source, self.element, self.names = layer.source, layer.element, layer.names
        self.places = places
        self.tolerance = tables.reference.distances.boundary
        self.polygons = shapely.from_wkb(layer.shapes)
        self.lines = shapely.boundary(self.polygons)
        shapely.prepare([self.polygons, self.lines])
        reach = _WIDEST_SCALE * self.tolerance * numpy.array([-1, -1, 1, 1])
        self.tree = shapely.STRtree(shapely.box(*(shapely.bounds(self.polygons) + reach).T))
        self.found = [*(Found((at,)) for at in range(len(self.names))), Found()]  # by code. The others join later
        self._nothing = len(self.names)
        self._codes: dict[Found, int] = {}
        self.judge = lru_cache(CACHE_SIZE)(self._judge)
        self._has = lru_cache(CACHE_SIZE)(lambda name: self.is_among(name, range(len(self.names))))

    def locate(self, points: Points) -> list[int]:
        """Each point's place in `found`."""
        at, polygon = self.tree.query(points.shapes)
        holds = shapely.intersects_xy(self.polygons[polygon], points.x[at], points.y[at])
        near = shapely.dwithin(self.lines[polygon], points.shapes[at], self.tolerance / points.metres[at])
        codes = numpy.full(len(points.x), self._nothing)
        codes[at[holds]] = polygon[holds]
        for point in {*at[near].tolist(), *numpy.flatnonzero(numpy.bincount(at[holds]) > 1).tolist()}:
            own = at == point
            found = Found(*(tuple(sorted(polygon[own & kind].tolist())) for kind in (holds, near)))
            if found not in self._codes:
                self._codes[found] = len(self.found)
                self.found.append(found)
            codes[point] = self._codes[found]
        return list(codes.tolist())

    def is_among(self, name: str, polygons: Sequence[int]) -> bool:
        return any(self.places.same(self.element, name, self.names[at]) for at in polygons)

    def mapped(self, code: int) -> Mapped:
        holding, near = self.found[code]
        value = self.names[holding[0]] if len(holding) == 1 else None
        doubt = None
        if len(set(holding) - set(near)) > 1:
            doubt = Note("boundary-overlap", self.element, self._listed(holding), self._listed(holding))
        elif near:
            done = f'is taken to be "{value}"' if value else "is not taken from the boundaries"
            doubt = Note("boundary-near", self.element, value, f"{done}, as the point is {self._beside(near)}")
        return Mapped(self.element, value, lambda name: self.is_among(name, holding + near), doubt)

    def _judge(self, code: int, value: str) -> Note | None:
        holding, near = self.found[code]
        if self.is_among(value, holding + near):
            return None
        if near and not self._has(value) and set(holding) <= set(near):
            detail = f'"{value}" cannot be confirmed, as the point is {self._beside(near)}'
            return Note("boundary-near", self.element, value, detail, severity="info")
        if holding:
            return Note("boundary-disagrees", self.element, value, f"the point lies in {self._listed(holding)}")
        if self._has(value):  # else the layer may just not reach so far
            return Note(
                "boundary-disagrees", self.element, value, f"the point lies outside its polygon in {self.source}"
            )
        return None

    def _listed(self, polygons: Sequence[int]) -> str:
        return " and ".join(self.names[at] for at in polygons)

    def _beside(self, near: Sequence[int]) -> str:
        return f"within {self.tolerance} m of the line of {self._listed(near)}"


class Located(NamedTuple):
    points: Points
    codes: list[list[int]]  # for each layer, for each record
    spots: list[Spot]


class Boundaries:
    def __init__(self, layers: Sequence[BoundaryLayer], tables: Tables, places: PlaceNames) -> None:
        self.layers = [Boundary(it, tables, places) for it in layers]
        self._spot = lru_cache(CACHE_SIZE)(self._new_spot)

    def locate(self, points: Points) -> Located:
        codes = [layer.locate(points) for layer in self.layers]
        return Located(points, codes, list(map(self._spot, *codes)))

    def _new_spot(self, *codes: int) -> Spot:
        return Spot([it.mapped(code) for it, code in zip(self.layers, codes, strict=True) if it.element != AREA])

    def check(self, records: Sequence[Record], located: Located, validating: bool) -> list[Trial]:
        addressed = [(at, it.address) for at, it in enumerate(records) if it.address and it.status == "accepted"]
        placed = [(at, it.elements) for at, it in addressed if it.longitude is not None]
        unplaced = [(records[at], _UNCHECKED) for at, it in addressed if it.longitude is None]
        trials = [Trial("position", "", len(addressed), len(unplaced), unplaced)]
        for layer, codes in zip(self.layers, located.codes, strict=True):
            nothing = len(layer.names)
            outside = [at for at, _ in placed if codes[at] == nothing]
            if layer.element == AREA:
                notes = _outside(layer, records, outside, located.points)
                trials.append(Trial(AREA, layer.source, len(placed), len(outside), notes))
                continue
            notes, element, judge = [], layer.element, layer.judge
            for at, elements in placed:
                if value := elements.get(element):
                    note = judge(codes[at], value)
                    if note and validating and _is_only_untyped(records[at], element, value, located.spots[at]):
                        continue
                else:
                    note = _lacking(records[at], element, located.spots[at].value(element), validating)
                if note:
                    notes.append((records[at], note))
            trials.append(Trial("boundary", f"{layer.source} ({element})", len(placed), len(outside), notes))
        return trials


def _is_only_untyped(record: Record, element: str, value: str, spot: Spot) -> bool:
    """`validate` types no name by its polygon, so a true name may stand in another element."""
    return element not in record.statement.elements and any(it.is_named(value) for it in spot.places.values())


def _lacking(record: Record, element: str, name: str | None, validating: bool) -> Note | None:
    if name is None:
        return None
    for note in record.notes if element == "A3" else ():
        if note.code == "no-municipality":
            return Note("boundary-disagrees", element, note.value, f"the point lies in {name}")
    return Note("boundary-would-fill", element, name) if validating else None


def _outside(area: Boundary, records: Sequence[Record], outside: list[int], points: Points) -> Failures:
    gaps = shapely.length(shapely.shortest_line(area.lines[0], points.shapes[outside])) * points.metres[outside]
    notes = []
    for at, gap in zip(outside, gaps.tolist(), strict=True):
        address = records[at].address
        assert address is not None
        position = f"{address.longitude:.6f}, {address.latitude:.6f}"
        detail = f"The point {position} is {length(gap)} outside {area.source}"
        notes.append((records[at], Note("outside-boundary", "Longitude, Latitude", position, detail)))
    return notes
