"""The elements of a civicAddress, and the editions that differ in them."""

import re
from collections.abc import Mapping

from attrs import frozen

from crosswalk.mapping.shape import FLAG, TEXT, Checked, Data, Fields, ListOf, MapOf, OneOf, Shapes, is_set

ELEMENT = OneOf(tables=("elements",))
ELEMENTS = ListOf(ELEMENT, extends=False)
_XML_NAME = Checked(re.compile(r"(?!(?i:xml))[A-Za-z_][A-Za-z0-9_.-]*").fullmatch, "a name that XML allows")
_URI = Checked(re.compile(r"[A-Za-z0-9:/?#@!$'()*+,;=._~%-]+").fullmatch, "a namespace URI")

SHAPES: Shapes = {
    "namespaces": MapOf(_URI, _XML_NAME, ordered=True),
    "elements": MapOf(
        Fields(
            {
                **dict.fromkeys(("name", "clause", "fgdc", "type_word"), TEXT),
                "ns": OneOf(tables=("namespaces",)),
                "group": OneOf(("place", "street", "number", "named", "descriptor", "unused")),
                "words": OneOf(("directionals", "street_types", "pre_types", "travel_directions")),
            },
            ("name", "clause", "ns", "group"),
        ),
        _XML_NAME,
        ordered=True,
    ),
    "street_order": ELEMENTS,
}
EDITION_SHAPES: Shapes = {
    "editions": MapOf(
        Fields(
            {
                **dict.fromkeys(("adds", "repeats", "to_loc", "abbreviate"), ELEMENTS),
                "year": TEXT,
                "parts": MapOf(ELEMENTS, ELEMENT),
                "join": MapOf(Fields({"of": ELEMENTS, "with": TEXT}, ("of", "with")), ELEMENT),
                "punctuate": FLAG,
                "skip": ListOf(OneOf(tables=("rules",))),
            },
            ("year",),
        ),
        ordered=True,
    ),
}


@frozen
class Element:
    """A line of elements.yaml, which explains the fields."""

    name: str
    clause: str
    ns: str
    group: str
    fgdc: str | None = None
    words: str | None = None
    type_word: str = ""


@frozen
class Join:
    of: tuple[str, ...]
    between: str


@frozen(eq=False)
class Edition:
    """An entry of editions.yaml, which explains the fields. `elements` are all that the edition has."""

    name: str
    year: str
    elements: frozenset[str]
    repeats: tuple[str, ...]
    to_loc: tuple[str, ...]
    abbreviate: tuple[str, ...]
    parts: Mapping[str, tuple[str, ...]]
    join: Mapping[str, Join]
    punctuate: bool
    skip: frozenset[str]

    @property
    def rewrites(self) -> bool:
        """Whether a record of 2024 has to change to fit it."""
        return bool(self.to_loc or self.abbreviate or self.parts or self.join or self.punctuate)


def compile_elements(data: Data) -> dict[str, Element]:
    return {name: Element(**fields) for name, fields in data["elements"].items()}


def compile_editions(data: Data) -> dict[str, Edition]:
    used = {name for name, element in data["elements"].items() if element["group"] != "unused"}
    editions = {}
    for name, entry in data["editions"].items():
        join = {whole: Join(tuple(it["of"]), it["with"]) for whole, it in entry.get("join", {}).items()}
        parts = {part: tuple(of) for part, of in entry.get("parts", {}).items()}
        repeats, to_loc, abbreviate = (tuple(entry.get(key, ())) for key in ("repeats", "to_loc", "abbreviate"))
        punctuate = is_set(entry.get("punctuate"))
        lacking = {*(part for it in join.values() for part in it.of), *to_loc, *(["HNC"] if punctuate else [])}
        elements = frozenset({*(used - lacking), *join, *parts, *entry.get("adds", ())})
        skip = frozenset(entry.get("skip", ()))
        editions[name] = Edition(
            name, entry["year"], elements, repeats, to_loc, abbreviate, parts, join, punctuate, skip
        )
    return editions
