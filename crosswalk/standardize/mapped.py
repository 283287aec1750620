"""What the boundaries say of a record's position, as the standardizer takes it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from crosswalk.model.address import Elements
from crosswalk.model.finding import Note


class Mapped(NamedTuple):
    element: str
    value: str | None  # for a record that lacks the element
    is_named: Callable[[str], bool]  # whether a name is that of a polygon at the point
    doubt: Note | None  # for a record that lacks the element


class Spot:
    """Points with the same polygons share one, so caches may tell spots apart by identity."""

    def __init__(self, places: Sequence[Mapped] = ()) -> None:
        self.places = {it.element: it for it in places}

    def type_names(self, elements: Elements, *lists: list[str]) -> None:
        """Give its element to each untyped name that is a polygon's. A town may have its county's name."""
        for element in ("A3", "PCN", "A4", "A5", "A2"):
            for names in lists if element in self.places else ():
                if element not in elements and (name := next(filter(self.places[element].is_named, names), None)):
                    elements[element] = name
                    names.remove(name)

    def value(self, element: str) -> str | None:
        return self.places[element].value if element in self.places else None

    def take(self, element: str, notes: list[Note]) -> str | None:
        """The value for a record that has none."""
        if element in self.places and (doubt := self.places[element].doubt):
            notes.append(doubt)
        return self.value(element)

    def fill(self, elements: Elements, wanted: Sequence[str], notes: list[Note]) -> None:
        for element in wanted if self.places else ():
            if element not in elements and (value := self.take(element, notes)):
                elements[element] = value


NOWHERE = Spot()
