"""Which parts of a presence go with each of its several addresses."""

from crosswalk.formats.pidf.contents import Contents
from crosswalk.formats.pidf.structure import holder_of
from crosswalk.formats.pidf.surroundings import Surroundings, describe_one_thing, loss
from crosswalk.formats.xml import Element, all_text
from crosswalk.model.finding import Note


class Sharing:
    def __init__(self, unit: Element, contents: Contents) -> None:
        self._unit = unit
        self._addresses: dict[Element, list[Element]] = {}  # by their tuple, device or person
        for address in contents.addresses:
            self._addresses.setdefault(holder_of(address, unit), []).append(address)
        loose = {holder_of(it, unit) for it in unit.iter("{*}location-info")} - self._addresses.keys()
        self._unsure = {it for it in loose if any(describe_one_thing(it, holder) for holder in self._addresses)}
        self._common = [it for it in unit if it not in self._addresses and it not in self._unsure]
        self._order = {child: at for at, child in enumerate(unit)}
        self._parts: dict[Element, list[Element]] = {}
        for element in (*contents.points, *contents.other):
            self._parts.setdefault(holder_of(element, unit), []).append(element)
        self._points = set(contents.points)

    def unsure(self) -> list[Note]:
        """For what goes with no one address for sure."""
        notes = []
        for element in (it for holder, parts in self._parts.items() if holder in self._unsure for it in parts):
            dropped = Note("coordinates-dropped", "Point", all_text(element), "its presence has several addresses")
            notes += [dropped] if element in self._points else loss(element)
        return notes

    def narrow(self, around: Surroundings) -> tuple[list[Element], list[Element]]:
        """Leave out what belongs to other addresses, and return the points and the other contents that stay."""
        own, ours = holder_of(around.address, self._unit), set(around.address.iterancestors())
        others = [it for it in self._addresses[own] if it is not around.address and it not in around.elsewhere]
        beside = (it for other in others for it in (other.getparent(), *other.iterancestors("{*}geopriv")))
        around.elsewhere += [*others, *(it for it in beside if it is not None and it not in ours)]
        if own is not self._unit:
            around.children = sorted([own, *self._common], key=self._order.__getitem__)
        gone = set(around.elsewhere)
        parts = [it for holder in around.children or [own] for it in self._parts.get(holder, ())]
        parts = [it for it in parts if gone.isdisjoint(it.iterancestors())]
        return [it for it in parts if it in self._points], [it for it in parts if it not in self._points]
