"""The shape of each table, and the loading of the defaults with local files over them."""

import re
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from crosswalk.mapping.shape import FLAG, TEXT, Anything, Checked, Fields, ListOf, MapOf, OneOf, Place, Text
from crosswalk.mapping.yaml_file import read_yaml
from crosswalk.model.errors import UsageError
from crosswalk.model.finding import SEVERITIES

Overlay: TypeAlias = list[tuple[str, Any]]  # file names and contents

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds mappings/ and xsd/ inside the package; a checkout holds them beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

VALUE_TESTS = (
    "country domestic state county postal_community postal_community_spelled zip_code modifier spelled_out directional "
    "street_type separator travel_direction integer no_leading_zero unpunctuated glyph complete_number standard_form "
    "place_type municipality"
)
NAMED_TARGETS = ("SITE", "SUBSITE", "BLD", "WING", "FLR", "UNIT", "ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC")
PARSING_LISTS = (
    "thoroughfare_types common_types compound_types route_types pre_types leading_types pre_modifiers post_modifiers "
    "number_labels directionals post_directionals bound_names loosely_bound_names particles hyphen_states hyphen_zips "
    "postal_boxes postal_routes general_delivery care_of community_words"
)

ELEMENT = OneOf(tables=("elements",))
ROLE = OneOf(tables=("elements", "column_roles"))
FORMAT_VERSION = OneOf(("1",))
_LIST = ListOf()
_WORDS = MapOf(_LIST)
_ELEMENTS = ListOf(ELEMENT, extends=False)
_NUMBER = Checked(str.isdecimal, "a whole number")
_TARGET = OneOf(NAMED_TARGETS)
_LANDMARKS = MapOf(_LIST, OneOf(("BLD", "SITE", "PN")))
_STREET = Fields(dict.fromkeys(("PRM", "PRD", "STP", "STPS", "RD", "STS", "POD", "POM"), TEXT), ("RD",))
_MESSAGE = Checked(
    lambda text: text.format(value="v", element="e", name="n", detail="d"),
    "a message with only {value}, {element}, {name} and {detail} in braces",
)
_FINDING: dict[str, Text] = {
    "severity": OneOf(SEVERITIES),
    "validating": OneOf(SEVERITIES),
    "message": _MESSAGE,
    **dict.fromkeys(("title", "remedy", "clause"), TEXT),
}
_FINDING_NEEDS = ("severity", "title", "message", "remedy")

# In this order, since a table may refer to those before it.
_TABLES: dict[str, Text] = {
    "version": FORMAT_VERSION,
    "namespaces": MapOf(TEXT, ordered=True),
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
        ordered=True,
    ),
    "street_order": _ELEMENTS,
    "fgdc_versions": MapOf(
        Fields(dict.fromkeys(("version", "namespace", "inner", "related", "relation"), TEXT)), ordered=True
    ),
    "fgdc_classes": MapOf(Fields({"excluded": TEXT}), ordered=True),
    "place_name_types": MapOf(
        Fields({"element": OneOf(("A2", "A3", "A4", "A5", "PCN")), "written": FLAG}, ("element",))
    ),
    "states": MapOf(TEXT, Checked(re.compile("[A-Z]{2}").fullmatch, "a state code")),
    "counties": MapOf(MapOf(TEXT, Checked(re.compile("[0-9]{5}").fullmatch, "a five-digit FIPS code"))),
    "unsure_abbreviations": MapOf(TEXT),
    "streets": ListOf(_STREET),
    "parsing": Fields(dict.fromkeys(PARSING_LISTS.split(), _LIST)),
    "subaddress_types": MapOf(
        Fields({"element": _TARGET, "short": _LIST, "drop": FLAG, "alone": _TARGET, "beside": _TARGET}, ("element",))
    ),
    "landmark_words": _LANDMARKS,
    "landmark_first_words": _LANDMARKS,
    "number_words": MapOf(_LIST, _NUMBER),
    **dict.fromkeys(("street_types", "unregistered_street_types", "directionals", "travel_directions"), _WORDS),
    **dict.fromkeys(("jurisdiction_words", "place_words", "country_names", "place_types"), _WORDS),
    **dict.fromkeys(("separators", "unregistered_separators", "distance_words", "no_municipality"), _LIST),
    **dict.fromkeys(("county_words", "inactive_statuses", "null_marks", "null_words", "suspect_numbers"), _LIST),
    "findings": MapOf(Fields(_FINDING, _FINDING_NEEDS), ordered=True),
    "rules": MapOf(
        Fields(
            {
                **_FINDING,
                "if": MapOf(TEXT, ELEMENT),
                "needs": ListOf(_ELEMENTS, extends=False),
                "pattern": Checked(re.compile, "a regular expression"),
                "test": OneOf(tuple(VALUE_TESTS.split())),
                "only": ListOf(OneOf(("us", "validate", "cldxf", "cldxf-2014", "cldxf-2010")), extends=False),
            },
            _FINDING_NEEDS,
        )
    ),
    "editions": MapOf(
        Fields(
            {
                **dict.fromkeys(("adds", "repeats", "to_loc", "abbreviate"), _ELEMENTS),
                "year": TEXT,
                "parts": MapOf(_ELEMENTS, ELEMENT),
                "join": MapOf(Fields({"of": _ELEMENTS, "with": TEXT}, ("of", "with")), ELEMENT),
                "punctuate": FLAG,
                "skip": ListOf(OneOf(tables=("rules",))),
            },
            ("year",),
        ),
        ordered=True,
    ),
    "column_roles": MapOf(TEXT, ordered=True),
    "ng911_fields": MapOf(
        Fields({"role": ROLE, "width": _NUMBER, "required": FLAG, "type": OneOf(("integer", "real"))}), ordered=True
    ),
    "layouts": MapOf(
        Fields(
            {"like": OneOf(("ng911", "fgdc", "cldxf")), "marks": _LIST, "needs": _LIST, "columns": MapOf(ROLE)},
            ("marks",),
        )
    ),
    **dict.fromkeys(("site_prefixes", "mailing_prefixes"), _LIST),
    "column_names": MapOf(_LIST, ROLE),
    "unsure_column_names": MapOf(_LIST, ROLE),
    "neris_fields": MapOf(
        Fields({"neris": TEXT, "neris-api": TEXT, "also": _LIST, "set": TEXT}, ("neris", "neris-api")),
        ELEMENT,
        ordered=True,
    ),
    "neris_lacks_place_types": ListOf(extends=False),
    "neris_cross_street_modifiers": _LIST,
    "neris_limits": MapOf(_NUMBER, ordered=True),
}


def read_overlay(path: Path) -> Overlay:
    """The YAML files of a folder, in order of name, or one file."""
    files = sorted(file for file in path.iterdir() if file.suffix in (".yaml", ".yml")) if path.is_dir() else [path]
    if not files:
        raise UsageError(f"{path}: the mappings folder holds no .yaml file")
    return [(str(file), read_yaml(file)) for file in files]


@cache
def default_tables() -> dict[str, Any]:
    return _lay({}, read_overlay(DATA / "mappings") + read_overlay(DATA / "mappings" / "findings"))


def load_tables(overlay: Overlay) -> dict[str, Any]:
    return _lay(default_tables(), overlay)


def _lay(base: dict[str, Any], overlay: Overlay) -> dict[str, Any]:
    tables = dict(base)
    names = Fields(dict.fromkeys(_TABLES, Anything()))
    files = [(file, names.merge(None, content, Place(file, tables))) for file, content in overlay]
    for name, shape in _TABLES.items():
        for file, content in files:
            if name in content:
                tables[name] = shape.merge(tables.get(name), content[name], Place(file, tables, (name,)))
    return tables
