"""The layouts of the tables that are written. layouts.yaml explains the keys."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from attrs import evolve, frozen

from crosswalk.mapping.columns import ROLE, Layout
from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.mapping.shape import (
    FLAG,
    NUMBER,
    TEXT,
    WORDS,
    Checked,
    Data,
    Fields,
    ListOf,
    MapOf,
    OneOf,
    Shapes,
    is_set,
)
from crosswalk.mapping.words import Words
from crosswalk.model.errors import suggestion

# The keys of formats/table/derived.py's TRANSFORMS.
TRANSFORMS = (
    "nguid guid agency source whole_number whole_street whole_subaddress whole_address short_county urbanization "
    "other_place other_place_type national_grid point address_class"
)
_NUMBERS = ("integer", "real")
_DATES = ("date", "datetime")
_WRITTEN_ROLES = ("address", "street", "UNIT", "unit_type", "LMK", "county_code", "id", "authority", "status", "place")
_LISTS = ("street_types", "directionals", "travel_directions", "separators", "place_types")
_NAMES = ListOf(extends=False)
_BOUND = Checked(re.compile(r"-?[0-9]+(\.[0-9]+)?").fullmatch, "a number")
_FIELDS = MapOf(
    Fields(
        {
            "role": ROLE,
            "derive": OneOf(tuple(TRANSFORMS.split())),
            "from": _NAMES,
            "default": TEXT,
            "fill": OneOf(("updated",)),
            "type": OneOf(("text", *_NUMBERS, *_DATES)),
            "width": NUMBER,
            "required": FLAG,
            "domain": OneOf(tables=("field_domains",)),
            "min": _BOUND,
            "max": _BOUND,
        }
    ),
    ordered=True,
)

SHAPES: Shapes = {
    "field_domains": MapOf(
        Fields({"table": OneOf((*_LISTS, "states", "counties")), "values": WORDS, "without": _NAMES, "open": FLAG})
    ),
    "ng911_fields": _FIELDS,
    "table_layouts": MapOf(
        Fields({"like": TEXT, "layer": TEXT, "marks": _NAMES, "without": _NAMES, "fields": _FIELDS}),
        Checked(re.compile(r"[a-z0-9][a-z0-9._-]*").fullmatch, "a name for --to: small letters, digits and hyphens"),
        ordered=True,
    ),
}


class Domain:
    def __init__(self, entry: Data, data: Data, gazetteer: Gazetteer) -> None:
        self.is_open = is_set(entry.get("open"))
        self.is_counties = entry.get("table") == "counties"
        self._entry, self._data, self._gazetteer = entry, data, gazetteer

    @cached_property
    def words(self) -> Words:
        table = self._entry.get("table")
        base = self._gazetteer.state_names if table == "states" else self._data[table] if table in _LISTS else ()
        kept: Mapping[str, list[str]] = {word: [] for word in base if word not in self._entry.get("without", ())}
        return Words({**kept, **self._entry.get("values", {})})


@frozen
class GisField:
    name: str
    role: str | None = None
    derive: str | None = None
    sources: tuple[str, ...] = ()  # the names under which a source may have its value, the best first
    default: str = ""
    fill: str | None = None
    type: str = "text"
    width: int = 0
    required: bool = False
    domain: Domain | None = None
    min: float | None = None
    max: float | None = None


@frozen
class TableLayout:
    name: str
    layer: str
    marks: tuple[str, ...]
    fields: tuple[GisField, ...]


def compile_layouts(data: Data, gazetteer: Gazetteer) -> dict[str, TableLayout]:
    domains = {name: Domain(entry, data, gazetteer) for name, entry in data["field_domains"].items()}
    return {
        name: TableLayout(
            name,
            _layer(data, name),
            tuple(entry.get("marks", ())),
            tuple(_field(key, it, domains) for key, it in _fields(data, name).items()),
        )
        for name, entry in data["table_layouts"].items()
    }


def readable(read: Mapping[str, Layout], written: Iterable[TableLayout]) -> dict[str, Layout]:
    """The layouts that are read, so that they know each field that is written. A layout that none of them describes
    is recognized by its marks, or else by having every field that has a role."""
    layouts = dict(read)
    for layout in written:
        # A whole street is left to be compared with its parts.
        roles = {it.name: it.role for it in layout.fields if it.role or it.derive != "whole_street"}
        roles |= dict.fromkeys([name for name, role in roles.items() if role == "id"][1:])
        names = {it.name for it in layout.fields}
        same = [name for name, it in read.items() if names.issuperset(it.marks) and layout.name in ("ng911", "nad")]
        layouts |= {name: evolve(read[name], roles={**roles, **read[name].roles}) for name in same}
        if not same:
            with_role = [name for name, role in roles.items() if role]
            layouts[layout.name] = Layout(layout.marks or with_role, () if layout.marks else with_role, roles)
    return layouts


def _layer(data: Data, name: str) -> str:
    entry = data["table_layouts"][name]
    return str(entry.get("layer") or (_layer(data, entry["like"]) if "like" in entry else name))


def _inherited(data: Data, name: str) -> dict[str, Data]:
    like = data["table_layouts"][name].get("like")
    return dict(data["ng911_fields"]) if name == "ng911" else _fields(data, like) if like else {}


def _fields(data: Data, name: str) -> dict[str, Data]:
    entry, fields = data["table_layouts"][name], _inherited(data, name)
    fields |= {key: {**fields.get(key, {}), **it} for key, it in entry.get("fields", {}).items()}
    return {key: it for key, it in fields.items() if key not in entry.get("without", ())}


def _field(name: str, entry: Data, domains: Mapping[str, Domain]) -> GisField:
    role, others = entry.get("role"), entry.get("from", ())
    own = () if role and role != "status" and not others else (name,)
    return GisField(
        name,
        role,
        entry.get("derive"),
        tuple(dict.fromkeys((*own, *others))),
        entry.get("default", ""),
        entry.get("fill"),
        entry.get("type", "text"),
        int(entry.get("width", 0)),
        is_set(entry.get("required")),
        domains.get(entry.get("domain", "")),
        *(float(entry[bound]) if bound in entry else None for bound in ("min", "max")),
    )


def layout_problems(data: Data, name: str, other_formats: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    """The key at fault in a layout, or "", and why."""
    layouts = data["table_layouts"]
    entry, earlier = layouts[name], list(layouts)[: list(layouts).index(name)]
    if name in (*data["editions"], *data["fgdc_versions"], *other_formats):
        yield "", "that is the name of another format"
    if "like" in entry and entry["like"] not in earlier:
        yield (
            "like",
            f'"{entry["like"]}" is no layout that stands before this one. {suggestion(entry["like"], earlier)}',
        )
    inherited, fields = _inherited(data, name), _fields(data, name)
    if not fields:
        yield "", 'give "fields", or "like" with another layout'
    for key, known in (("without", inherited or entry.get("fields", {})), ("marks", fields)):
        for word in (it for it in entry.get(key, ()) if it not in known):
            yield key, f'"{word}" is no field of the layout. {suggestion(word, known)}'
    seen: dict[str, str] = {}
    for key, field in fields.items():
        if seen.setdefault(key.casefold(), key) != key:
            yield f"fields > {key}", f"it differs from {seen[key.casefold()]} only in case"
        if key in entry.get("fields", {}):
            yield from ((f"fields > {key} > {at}", problem) for at, problem in field_problems(data, field))


def field_problems(data: Data, field: Data) -> Iterator[tuple[str, str]]:
    kind, role = field.get("type", "text"), field.get("role")
    if role and role not in (*data["elements"], *_WRITTEN_ROLES, "longitude", "latitude") and "derive" not in field:
        yield "role", f"{role} is only read. {suggestion(role, _WRITTEN_ROLES)}"
    for bound in (it for it in ("min", "max") if it in field and kind not in _NUMBERS):
        yield bound, 'only a number has a range. Give "type: integer" or "type: real"'
    if float(field.get("min", "-inf")) > float(field.get("max", "inf")):
        yield "min", "it is above max"
    if "domain" in field and kind != "text":
        yield "domain", "only text has a domain"
    if "fill" in field and kind not in _DATES:
        yield "fill", '--updated is a date. Give "type: date" or "type: datetime"'


def domain_problems(data: Data, name: str) -> Iterator[tuple[str, str]]:
    entry = data["field_domains"][name]
    if not entry.keys() & {"table", "values"}:
        yield "", 'give "values" or "table"'
    if entry.get("table") != "states":
        known = data[entry["table"]] if entry.get("table") in _LISTS else ()
        for word in (it for it in entry.get("without", ()) if it not in known):
            yield "without", f'"{word}" is not in the table. {suggestion(word, known)}'
    tables = (data["ng911_fields"], *(it.get("fields", {}) for it in data["table_layouts"].values()))
    if all(field.get("domain") != name for fields in tables for field in fields.values()):
        yield "", f'no field has "domain: {name}"'
