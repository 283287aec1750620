"""FGDC's versions, classes and attributes, and each element's counterpart there."""

from collections.abc import Mapping
from typing import NamedTuple

from attrs import frozen

from crosswalk.mapping.elements import ELEMENT
from crosswalk.mapping.shape import FLAG, NUMBER, TEXT, Data, Fields, ListOf, MapOf, OneOf, Shapes, is_set
from crosswalk.mapping.words import fold

NUMBER_GROUP, STREET_GROUP = "CompleteAddressNumber", "CompleteStreetName"
PLACE_GROUP, LANDMARK_GROUP, SUBADDRESS_GROUP = "CompletePlaceName", "CompleteLandmarkName", "CompleteSubaddress"
PLACE_VALUES = ("StateName", "ZipCode", "ZipPlus4", "CountryName")
LAST_LINE = "PlaceStateZip"
GENERAL, REFERENCE_SYSTEM = "GeneralAddressClass", "AddressReferenceSystem"
# The counterparts that name a transform. Each of the first three is a list that several elements share.
PLACE_NAME, LANDMARK, SUBADDRESS = "PlaceName", "LandmarkName", "SubaddressElement"
UNIT_PARTS = ("SubaddressType", "SubaddressIdentifier")
SEPARATOR = "SeparatorElement"

_ROLES = ("id", "authority", "related", "longitude", "latitude", "point", "datum", "county_code", "status")
_PARTS = ListOf(extends=False)

SHAPES: Shapes = {
    "fgdc_versions": MapOf(
        Fields(
            {
                **dict.fromkeys(("version", "namespace", "inner", "related", "relation", "gml"), TEXT),
                "spells": MapOf(TEXT),
                "lacks": _PARTS,
                "needs": _PARTS,
                "points": OneOf(("bare", "wrapped")),
                "dates": OneOf(("dashed", "compact")),
            }
        ),
        ordered=True,
    ),
    "fgdc_classes": MapOf(Fields({"parts": _PARTS, "again": NUMBER, "places": FLAG, "excluded": TEXT}), ordered=True),
    "fgdc_groups": MapOf(Fields({"parts": _PARTS, "main": TEXT}), ordered=True),
    "fgdc_attributes": MapOf(Fields({"role": OneOf(_ROLES), "repeats": FLAG, "date": FLAG}), ordered=True),
    "cldxf_demands": ListOf(OneOf(tables=("findings", "rules"))),
    "place_name_types": MapOf(Fields({"element": ELEMENT, "written": FLAG}, ("element",))),
}


@frozen(eq=False)
class Version:
    """fgdc.yaml explains the fields of these classes."""

    version: str
    namespace: str
    inner: str | None
    gml: str
    spells: Mapping[str, str]
    lacks: frozenset[str]
    needs: frozenset[str]
    bare_points: bool
    dashed_dates: bool


class Slot(NamedTuple):
    names: tuple[str, ...]
    optional: bool


@frozen
class AddressClass:
    slots: tuple[Slot, ...]
    again: int
    repeats_place: bool
    excluded: str | None

    def has(self, part: str) -> bool:
        return any(part in slot.names for slot in self.slots)


@frozen
class Group:
    parts: tuple[str, ...]
    main: str | None


@frozen
class Attribute:
    role: str | None
    repeats: bool
    is_date: bool


def _version(entry: Data) -> Version:
    relation = entry.get("relation")
    spells = {"RelatedAddressID": entry["related"], "AddressRelationType": relation or "", **entry.get("spells", {})}
    lacks = frozenset([*entry["lacks"], *([] if relation else ["RelatedAddressID/@AddressRelationType"])])
    forms = frozenset(entry.get("needs", ())), entry["points"] == "bare", entry["dates"] == "dashed"
    return Version(entry["version"], entry["namespace"], entry.get("inner"), entry["gml"], spells, lacks, *forms)


def _address_class(entry: Data) -> AddressClass:
    slots = tuple(Slot(tuple(part.removesuffix("?").split("|")), part.endswith("?")) for part in entry["parts"])
    return AddressClass(slots, int(entry.get("again", 0)), is_set(entry.get("places")), entry.get("excluded"))


class FgdcTables:
    def __init__(self, data: Data) -> None:
        self.versions = {name: _version(it) for name, it in data["fgdc_versions"].items()}
        self.classes = {name: _address_class(it) for name, it in data["fgdc_classes"].items()}
        self.groups = {name: Group(tuple(it["parts"]), it.get("main")) for name, it in data["fgdc_groups"].items()}
        self.attributes = {
            name: Attribute(it.get("role"), is_set(it.get("repeats")), is_set(it.get("date")))
            for name, it in data["fgdc_attributes"].items()
        }
        self.with_role = {it.role: name for name, it in reversed(self.attributes.items()) if it.role}
        self.statuses = frozenset(name for name, it in self.attributes.items() if it.role == "status")
        self.coordinates = self.with_role["longitude"], self.with_role["latitude"]
        self.cldxf_demands = frozenset[str](data["cldxf_demands"])
        # From each version's spelling to that of the tables.
        self.respelled = {theirs: name for it in self.versions.values() for name, theirs in it.spells.items() if theirs}

        self.counterparts: Mapping[str, str] = {
            name: it["fgdc"] for name, it in data["elements"].items() if "fgdc" in it
        }
        lists = (PLACE_NAME, LANDMARK, SUBADDRESS)
        self.element_of = {theirs: name for name, theirs in self.counterparts.items() if theirs not in lists}
        types = data["place_name_types"]
        self._place_elements: Mapping[str, str] = {_type_key(kind): it["element"] for kind, it in types.items()}
        self.place_types: Mapping[str, str] = {
            it["element"]: kind for kind, it in types.items() if is_set(it.get("written"))
        }

    def sharing(self, *counterparts: str) -> tuple[str, ...]:
        """The elements that have one of these counterparts."""
        return tuple(name for name, theirs in self.counterparts.items() if theirs in counterparts)

    def place_element(self, place_name_type: str) -> str | None:
        return self._place_elements.get(_type_key(place_name_type))


def _type_key(place_name_type: str) -> str:
    return fold(place_name_type).replace(" ", "")
