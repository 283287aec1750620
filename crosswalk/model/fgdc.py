"""An FGDC address, whose structure differs from that of every other format."""

from typing import NamedTuple, TypeAlias

from attrs import Factory, define

from crosswalk.model.address import Subaddress

NUMBERED = "NumberedThoroughfareAddress"
UNNUMBERED = "UnnumberedThoroughfareAddress"
LANDMARK = "LandmarkAddress"
COMMUNITY = "CommunityAddress"
GENERAL = "GeneralAddressClass"


class Part(NamedTuple):
    """A child of a complete number, street name or place name, with its Separator or PlaceNameType."""

    name: str
    text: str
    qualifier: str | None = None


class Hint(NamedTuple):
    """Says which CLDXF-US element a value is, where FGDC cannot."""

    element: str
    value: str


Parts: TypeAlias = tuple[Part, ...]
Hints: TypeAlias = tuple[Hint, ...]


@define
class FgdcAddress:
    """The groups are tuples, so that their conversion can be cached: a county repeats its streets and places."""

    address_class: str
    values: dict[str, str] = Factory(dict)  # simple elements: StateName, ZipCode, AddressId, ...
    number: Parts = ()
    street: Parts = ()
    places: Parts = ()
    community: Parts = ()  # the place name before the number or street
    landmarks: tuple[str, ...] = ()
    subaddresses: tuple[Subaddress, ...] = ()
    feature_types: tuple[str, ...] = ()
    related: tuple[tuple[str, str | None], ...] = ()  # ID and relation type
    hints: Hints = ()
    milepost: Parts = ()  # the number of the linked record that was merged into this one
    deleted: bool = False
    text: str = ""  # all of a record that is not converted, for its finding
