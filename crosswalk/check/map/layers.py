"""Reference layers as plain data, and what checking a batch against them yields. Shapes are WKB on the `plane`."""

from typing import NamedTuple, TypeAlias

from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.model.record import Record

RoadPlace: TypeAlias = tuple[tuple[str, str], ...]  # roles of ROAD_PLACES, with their values
Failures: TypeAlias = list[tuple[Record, Note]]
BOTH = 2  # a parity, after even and odd


class BoundaryLayer(NamedTuple):
    source: str
    element: str  # or "area"
    names: list[str]  # all different
    shapes: list[bytes]


class Side(NamedTuple):
    segment: int
    hand: int  # 1 for left, -1 for right, and 0 if the layer does not tell
    low: int
    high: int  # below `low` if the side has no numbers
    parity: int
    prefix: str
    place: RoadPlace


class RoadLayer(NamedTuple):
    source: str
    has_ranges: bool
    splits: list[Elements]  # the streets that it gives in parts
    # For each segment:
    names: list[tuple[str, ...]]
    labels: list[str]
    one_way: list[bool]
    shapes: list[bytes | None]
    sides: list[tuple[Side, ...]]


class Trial(NamedTuple):
    """One test on the records of a batch. If it fails wholesale, the fault is the layer's and not theirs."""

    kind: str  # position, area, boundary, match, street or side
    source: str
    tried: int
    failed: int
    notes: Failures
