"""Where each ZIP Code may lie, its USPS names, and how the USPS abbreviates them.

Every record asks this, and loading the `zipcodes` package would nearly double the start-up time and the memory of each
process. So tests/zip_index.py derives a small index from it, in which a look-up reads one line.
"""

import gzip
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

PATH = Path(__file__).with_name("zip_index.tsv.gz")


class Box(NamedTuple):
    """In degrees. Longitudes are negative, and run on westward past -180."""

    west: float
    south: float
    east: float
    north: float

    def holds(self, longitude: float, latitude: float) -> bool:
        x = longitude - 360 if longitude > 0 else longitude
        return self.west <= x <= self.east and self.south <= latitude <= self.north

    def meets(self, other: "Box") -> bool:
        across = self.west <= other.east and other.west <= self.east
        return across and self.south <= other.north and other.south <= self.north


class ZipEntry(NamedTuple):
    state: str
    county: str  # the main one
    box: Box | None
    names: tuple[str, ...]  # those that the USPS accepts, the main one first
    abbreviations: dict[str, str]  # each with the name that it stands for


def around(boxes: Iterable[Box]) -> Box | None:
    sides = list(zip(*boxes, strict=True))
    return Box(min(sides[0]), min(sides[1]), max(sides[2]), max(sides[3])) if sides else None


@lru_cache(maxsize=8192)
def zip_entry(code: str | None) -> ZipEntry | None:
    if not (code and len(code) == 5 and code.isdigit()):
        return None
    text = _text()
    if (start := text.find(f"\n{code}\t")) < 0:
        return None
    _, state, county, sides, names, short = text[start + 1 : text.index("\n", start + 1)].split("\t")
    full = dict(it.partition("=")[::2] for it in short.split(",") if it)
    return ZipEntry(state, county, _box(sides) if sides else None, tuple(names.split("|")), full)


@lru_cache(maxsize=64)
def boxes_by_county(state: str) -> dict[str, list[Box]]:
    """The boxes of the ZIP Codes that lie mainly in each county."""
    boxes: dict[str, list[Box]] = {}
    for county, sides in re.findall(rf"\n[0-9]{{5}}\t{re.escape(state)}\t([^\t\n]*)\t([^\t\n]+)\t", _text()):
        boxes.setdefault(county, []).append(_box(sides))
    return boxes


def towns(state: str) -> set[str]:
    """The main USPS name of each of its ZIP Codes."""
    return set(re.findall(rf"\n[0-9]{{5}}\t{re.escape(state)}\t[^\t\n]*\t[^\t\n]*\t([^|\t\n]+)", _text()))


def _box(sides: str) -> Box:
    return Box(*map(float, sides.split()))


@cache
def _text() -> str:
    return gzip.decompress(PATH.read_bytes()).decode()
