"""What a source says of one address. Every reader makes a statement, and the standardizer decides what it means."""

from collections.abc import Iterable
from typing import ClassVar, NamedTuple, TypeAlias

from attrs import define

from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note

Gaps: TypeAlias = tuple[str | None, str | None]
Position: TypeAlias = tuple[str | float | None, str | float | None]  # longitude and latitude, not yet checked


class Node(NamedTuple):
    """An element of FGDC's XML, under the name that mappings/fgdc.yaml gives it in any version."""

    name: str
    text: str = ""
    attributes: tuple[tuple[str, str], ...] = ()
    children: tuple["Node", ...] = ()

    def get(self, attribute: str) -> str | None:
        return dict(self.attributes).get(attribute)

    def find(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def all_text(self) -> str:
        return " ".join(" ".join([self.text, *(child.all_text() for child in self.children)]).split())


class Habits(NamedTuple):
    """How a file writes its whole streets or addresses, as its other rows show. The words are folded."""

    types: frozenset[str] = frozenset()  # last words that serve as street types
    towns: frozenset[str] = frozenset()  # names that follow the street with no comma
    lettered: frozenset[str] = frozenset()  # first words of the streets on which a number has a letter: "12 A Elm St"
    names_directionals: bool | None = None  # a directional that is spelled out is part of the name
    bare_units: bool = False  # a unit follows the street with no type word


NO_HABITS = Habits()


class Remainder:
    """What only the source's own format can hold. A writer of that format puts it back, and any other reports it."""

    __slots__ = ()
    travels: ClassVar[bool] = False  # it is plain data, which stays with an address that a caller reads

    def exclusion(self) -> Note | None:
        """Why no other format can hold the record at all."""
        return None

    def losses(self, attributes_kept: bool) -> Iterable[Note]:
        """What another format loses. With `attributes_kept`, it has taken `fgdc_attributes`."""
        raise NotImplementedError

    def fgdc_attributes(self) -> Node | None:
        """FGDC's attributes, as the children of one node."""
        return None


@define
class Statement:
    # The elements that the source names.
    elements: Elements
    id: str | None = None
    authority: str | None = None
    position: Position | None = None
    language: str | None = None
    languages: dict[str, str] | None = None  # xml:lang of single elements
    repeats: tuple[tuple[str, str], ...] = ()  # later values of an element
    gaps: Gaps = (None, None)  # what stands before and after HNO, where the source says so
    # The parts whose element it does not name.
    landmarks: tuple[str, ...] = ()  # small to large
    subaddresses: tuple[Subaddress, ...] = ()
    units: tuple[Subaddress, ...] = ()  # subaddresses that the source calls a unit
    places: tuple[str, ...] = ()  # small to large
    communities: tuple[str, ...] = ()  # names that stand before the number
    county_code: str | None = None
    feature_types: tuple[str, ...] = ()  # any of which may give PLC
    street: str | None = None
    line: str | None = None  # a whole address
    line_has_places: bool = True  # else it is only the first line
    habits: Habits = NO_HABITS  # for `street` and `line`
    last_line: str | None = None  # place names, state and ZIP Code
    remainder: Remainder | None = None
