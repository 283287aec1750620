"""Whether a side of a road is in a record's place."""

from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache

from crosswalk.check.map.layers import RoadPlace
from crosswalk.check.map.names import PlaceNames
from crosswalk.mapping.words import fold
from crosswalk.standardize.options import CACHE_SIZE

ELEMENTS = ("A1", "A2", "A3", "A4", "A5", "PCN", "PC")
_TOWNS = ("A3", "A4", "A5", "PCN")
_CODE_LENGTH = 3  # a value this short may be the county's own code for a place


class Agreement(IntEnum):
    ELSEWHERE = 0  # another county or town
    POSTAL = 1  # another ZIP Code or community, and nothing else to go by
    PARTLY = 2
    UNKNOWN = 3
    LIKELY = 4  # the record names no municipality, and the road's is none or one of its other names
    SAME = 5


class RoadPlaces:
    def __init__(self, places: Iterable[RoadPlace], names: PlaceNames) -> None:
        self.names, self.gazetteer = names, names.gazetteer
        pairs = {pair for place in set(places) for pair in place}
        self._known = {(role, names.split(role, value)[0]) for role, value in pairs}
        self.agreement = lru_cache(CACHE_SIZE)(self._agreement)

    def _agreement(self, values: tuple[str | None, ...], place: RoadPlace) -> Agreement:
        """`values` are the record's, of ELEMENTS."""
        own = {name: it for name, it in zip(ELEMENTS, values, strict=True) if it}
        agrees = {role: self._agrees(own, role, value) for role, value in place}
        # A column such as CITY may hold postal or dispatch names, which say little of a record outside any town.
        town = agrees.get("place") if "A3" in own and not agrees.get("A3") and self._is_towns(own) else None
        if False in (agrees.pop("A2", None), agrees.get("A3"), town):
            return Agreement.ELSEWHERE
        if False in agrees.values():
            return Agreement.PARTLY if True in agrees.values() else Agreement.POSTAL
        if "A3" not in own and (theirs := dict(place).get("A3")):
            names = (own[it] for it in _TOWNS if it in own)
            is_likely = fold(theirs) in self.gazetteer.no_municipality or any(
                self.names.same("A3", it, theirs) for it in names
            )
            return Agreement.LIKELY if is_likely else Agreement.UNKNOWN
        return Agreement.SAME if True in agrees.values() else Agreement.UNKNOWN

    def _is_towns(self, own: dict[str, str]) -> bool:
        """Whether the roads' untyped places may be municipalities, as far as this record shows."""
        known = [it for it in _TOWNS if it in own and ("place", self.names.split("place", own[it])[0]) in self._known]
        return "A3" in known or not known

    def _agrees(self, own: dict[str, str], role: str, value: str) -> bool | None:
        """None if the two cannot be compared."""
        if role == "A3" and fold(value) in self.gazetteer.no_municipality:
            return fold(own["A3"]) in self.gazetteer.no_municipality if "A3" in own else None
        names = [own[it] for it in (_TOWNS if role == "place" else [role]) if it in own]
        if any(self.names.same(role, name, value) for name in names):
            return True
        if not names:
            return None
        if role == "place" and self.gazetteer.usps_name(own.get("PC"), value):
            return None  # the column may hold postal names
        if role == "PC" or any((role, self.names.split(role, name)[0]) in self._known for name in names):
            return False
        if role == "place":
            return False if self.gazetteer.is_town(own.get("A1", ""), value) else None
        return False if len(value) > _CODE_LENGTH and not value.isdigit() else None


def described(places: Iterable[RoadPlace]) -> str:
    texts = list(dict.fromkeys(" ".join(dict.fromkeys(value for _, value in place)) for place in places))
    return "; ".join(texts[:3]) + (" and other places" if len(texts) > 3 else "")
