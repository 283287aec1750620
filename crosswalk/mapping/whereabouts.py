"""Hold a ZIP Code, a county, a state and a position against each other, with margins that border addresses pass."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.mapping.zip_index import Box, around, boxes_by_county, zip_entry


class Extent(NamedTuple):
    name: str
    box: Box


class Whereabouts:
    """What the data do not know, such as a new ZIP Code or county, contradicts nothing."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._county_boxes = lru_cache(maxsize=1024)(self._find_county_boxes)
        self.extents = lru_cache(maxsize=8192)(self._extents)
        self.far_zip = lru_cache(maxsize=8192)(self._far_zip)

    def is_main_county(self, state: str, county: str, code: str) -> bool:
        entry, key = zip_entry(code), self._gazetteer.key
        return entry is not None and entry.state == state and key(entry.county) == key(county)

    def _far_zip(self, state: str, county: str, code: str) -> str | None:
        """Where a ZIP Code lies, if it cannot reach into the county."""
        entry = zip_entry(code[:5])
        if entry is None or entry.box is None or self.is_main_county(state, county, code[:5]):
            return None
        boxes = self._county_boxes(state, county) or _state_boxes(state)
        if not boxes or any(map(entry.box.meets, boxes)):
            return None
        return ", ".join(filter(None, (entry.county, entry.state)))

    def _extents(self, state: str | None, county: str | None, code: str | None) -> tuple[Extent, ...]:
        """The areas that should hold an address, from large to small."""
        state, entry = self._gazetteer.state(state or "") or "", zip_entry((code or "")[:5])
        areas = {
            state: around(_state_boxes(state)),
            county: around(self._county_boxes(state, county)) if county else None,
            f"ZIP Code {code}": entry.box if entry else None,
        }
        return tuple(Extent(name, box) for name, box in areas.items() if name and box)

    def _find_county_boxes(self, state: str, county: str) -> list[Box]:
        key = self._gazetteer.key
        names = set(map(key, self._gazetteer.county_candidates(state, county)))
        return [box for name, boxes in boxes_by_county(state).items() if key(name) in names for box in boxes]


def _state_boxes(state: str) -> list[Box]:
    return [box for boxes in boxes_by_county(state).values() for box in boxes]
