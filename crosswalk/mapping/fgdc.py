"""FGDC's versions, classes and attributes, and each element's counterpart there."""

from collections.abc import Mapping

from attrs import frozen

from crosswalk.mapping.elements import ELEMENT
from crosswalk.mapping.shape import FLAG, TEXT, Data, Fields, MapOf, Shapes, is_set
from crosswalk.mapping.words import fold

SHAPES: Shapes = {
    "fgdc_versions": MapOf(
        Fields(dict.fromkeys(("version", "namespace", "inner", "related", "relation"), TEXT)), ordered=True
    ),
    "fgdc_classes": MapOf(Fields({"excluded": TEXT}), ordered=True),
    "place_name_types": MapOf(Fields({"element": ELEMENT, "written": FLAG}, ("element",))),
}


@frozen
class Version:
    version: str
    namespace: str
    related: str
    inner: str | None = None
    relation: str | None = None


@frozen
class AddressClass:
    excluded: str | None = None


class FgdcTables:
    def __init__(self, data: Data) -> None:
        self.versions = {name: Version(**it) for name, it in data["fgdc_versions"].items()}
        self.classes = {name: AddressClass(**it) for name, it in data["fgdc_classes"].items()}
        types = data["place_name_types"]
        self.place_elements: Mapping[str, str] = {
            fold(kind).replace(" ", ""): it["element"] for kind, it in types.items()
        }
        self.place_types: Mapping[str, str] = {
            it["element"]: kind for kind, it in types.items() if is_set(it.get("written"))
        }
