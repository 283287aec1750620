"""A CivicAddress: what the standardizer makes of any source, and what every writer starts from."""

from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from attrs import Factory, define, field

if TYPE_CHECKING:
    from crosswalk.model.statement import Remainder

Elements: TypeAlias = dict[str, str]


@define
class CivicAddress:
    """One CLDXF-US record. `elements` is keyed by PIDF-LO names: {"HNO": "100", "RD": "Main"}."""

    elements: Elements = Factory(dict)
    id: str | None = None
    authority: str | None = None
    longitude: float | None = None
    latitude: float | None = None
    language: str | None = None
    # Private: xml:lang of single elements, and the remainder that `Converter.read` hands on to `convert_record`.
    _languages: dict[str, str] | None = field(default=None, init=False, repr=False)
    _remainder: "Remainder | None" = field(default=None, init=False, repr=False)

    def __getitem__(self, name: str) -> str:
        return self.elements[name]

    def __contains__(self, name: str) -> bool:
        return name in self.elements

    def get(self, name: str) -> str | None:
        return self.elements.get(name)


class Subaddress(NamedTuple):
    """A type word and an identifier, either of which may be empty: FGDC's SubaddressElement."""

    type: str
    identifier: str
    identifier_first: bool = False

    @property
    def text(self) -> str:
        words = (self.identifier, self.type) if self.identifier_first else (self.type, self.identifier)
        return " ".join(filter(None, words))


@define
class Unsorted:
    """The parts of a line of text whose CLDXF-US element the parser leaves open."""

    landmarks: list[str] = Factory(list)  # small to large
    subaddresses: list[Subaddress] = Factory(list)
    places: list[str] = Factory(list)  # small to large
    communities: list[str] = Factory(list)  # names that stand before the number
