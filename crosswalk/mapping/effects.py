"""Refuse a local key of the right shape that no conversion would obey. One that repeats a default may stay."""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

from crosswalk.mapping import fgdc, receivers
from crosswalk.mapping.load import Overlay
from crosswalk.mapping.shape import Data, Place
from crosswalk.model.errors import suggestion

# Given the tables, a local entry's key and the names of its changed fields: a field at fault, or "", and why.
_Problems: TypeAlias = Iterator[tuple[str, str]]
_Check: TypeAlias = Callable[[Data, Data, str, set[str]], _Problems]

_NOT_EXTENSIONS = ("pidf", "gp", "ca", "cl", "gml", "cw")
_OTHER_FORMATS = ("neris", "neris-api", "table", "csv", "text")
_REQUIRED_BY_FGDC = ("A1", "RD", "HNP", "HNO", "HNS", "UNIT_PRETYPE", "UNIT_VALUE")
_PLACE_NAMES = ("A2", "A3", "A4", "A5", "PCN")


def refuse_idle_keys(data: Data, defaults: Data, overlay: Overlay) -> None:
    for table, check in _CHECKS.items():
        for key, entry in data[table].items():
            default = defaults[table].get(key)
            if entry == default:
                continue
            changed = {it for it in entry if entry[it] != (default or {}).get(it)} if isinstance(entry, dict) else set()
            for field, problem in check(data, defaults, key, changed):
                files = [file for file, content in overlay if content and key in (content.get(table) or ())]
                raise Place(files[-1], data, tuple(filter(None, (table, key, field)))).error(problem)


def _element(data: Data, defaults: Data, name: str, changed: set[str]) -> _Problems:
    entry, default = data["elements"][name], defaults["elements"].get(name, {})
    is_local = default.get("group", "unused") == "unused"
    if "group" in changed and not is_local:
        yield "group", f"{name} is an element of CLDXF-US, and keeps its group"
    if "ns" in changed and (entry["ns"] in _NOT_EXTENSIONS or default.get("ns") == "ca"):
        yield (
            "ns",
            "RFC 5139's elements stay in its namespace, and an extension needs another. Add one under `namespaces`",
        )
    for field in sorted(changed & {"fgdc", "words", "type_word"}) if entry["group"] == "unused" else ():
        yield field, f'{name} is not converted. To use it, also give it "group: descriptor"'
    if "words" in changed and not is_local and name not in data["street_order"]:
        yield "words", "only a street's elements and local ones are spelled out by a word table"
    if "fgdc" in changed:
        yield from _counterpart(data, name, default.get("fgdc"), is_local)
    in_loc = any(name in edition.get("to_loc", ()) for edition in data["editions"].values())
    typed = entry.get("fgdc") in (fgdc.SUBADDRESS, fgdc.UNIT_PARTS[1], *([fgdc.LANDMARK] if name != "SITE" else []))
    if "type_word" in changed and not (is_local or in_loc or (typed and name != "LOC")):
        yield "type_word", f"{name} is not written as a subaddress with a type"


def _counterpart(data: Data, name: str, default: str | None, is_local: bool) -> _Problems:
    entry = data["elements"][name]
    theirs, groups = entry["fgdc"], data["fgdc_groups"]
    if name in _REQUIRED_BY_FGDC:
        yield "fgdc", f"{name} stays in {default}, which FGDC cannot do without"
    free = (None, "status", "county_code")
    single = [it for it, about in data["fgdc_attributes"].items() if about.get("role") in free and it not in groups]
    single += groups[fgdc.STREET_GROUP]["parts"] if name in data["street_order"] else ()
    lists = [fgdc.PLACE_NAME] if is_local else []
    lists += [fgdc.LANDMARK, fgdc.SUBADDRESS] if is_local or entry["group"] == "named" else []
    if theirs not in (*single, *lists):
        yield "fgdc", f'{name} cannot go to "{theirs}". {suggestion(theirs, [*lists, *single])}'
    for other, it in data["elements"].items() if theirs in single else ():
        if other != name and it.get("fgdc") == theirs:
            yield "fgdc", f"{theirs} is the counterpart of {other} too, so the way back could not tell them apart"


def _namespace(data: Data, defaults: Data, prefix: str, _: set[str]) -> _Problems:
    if prefix not in defaults["namespaces"] and all(it["ns"] != prefix for it in data["elements"].values()):
        yield "", f'no element has "ns: {prefix}"'


def _edition(data: Data, _: Data, name: str, changed: set[str]) -> _Problems:
    entry, elements = data["editions"][name], data["elements"]
    if name.casefold() in (*data["fgdc_versions"], *data["table_layouts"], *_OTHER_FORMATS):
        yield "", "that is the name of another format"
    unused = {it for it, element in elements.items() if element["group"] == "unused"}
    wrong = {
        "abbreviate": ({it for it, element in elements.items() if "words" not in element}, "has no word table"),
        "adds": (elements.keys() - unused, "is an element of every edition"),
        "to_loc": (unused | {"LOC"}, "cannot move to LOC"),
    }
    for field in sorted(changed & wrong.keys()):
        for element in (it for it in entry[field] if it in wrong[field][0]):
            yield field, f"{element} {wrong[field][1]}"


def _rule(data: Data, _: Data, code: str, __: set[str]) -> _Problems:
    rule, limits = data["rules"][code], ("us", "validate", *data["editions"])
    if len(rule.keys() & {"needs", "pattern", "test"}) != 1 or not (rule.get("needs") or rule.get("if")):
        yield "", 'give "needs", or "if" with one of "pattern" and "test"'
    for word in (it for it in rule.get("only", ()) if it not in limits):
        yield "only", f'"{word}" is not valid here. {suggestion(word, limits)}'


def _finding(_: Data, defaults: Data, code: str, __: set[str]) -> _Problems:
    if code not in defaults["findings"]:
        near = suggestion(code, defaults["findings"])
        yield "", f"nothing reports this code. A check of your own goes under `rules`. {near}"


def _place_name_type(data: Data, _: Data, kind: str, __: set[str]) -> _Problems:
    element = data["place_name_types"][kind]["element"]
    names = [*_PLACE_NAMES, *(name for name, it in data["elements"].items() if it.get("fgdc") == fgdc.PLACE_NAME)]
    if element not in names:
        yield "element", f'"{element}" is no place name. {suggestion(element, names)}'


def _subaddress_type(data: Data, _: Data, word: str, changed: set[str]) -> _Problems:
    if "drop" in changed and data["subaddress_types"][word]["element"] == "UNIT":
        yield "drop", "a unit keeps its type, in UNIT_PRETYPE"


def _fixed(table: str, *free: str) -> _Check:
    """For a table that describes what crosswalk's code or FGDC's schemas are. Only its `free` fields may change."""

    def check(_: Data, defaults: Data, key: str, changed: set[str]) -> _Problems:
        known: dict[str, Any] = defaults[table]
        if key not in known:
            yield "", f"nothing can be added to {table}. {suggestion(key, known)}"
        for field in sorted(changed.difference(free)) if isinstance(known[key], dict) else [""]:
            yield field, "this is fixed, and a local value would change nothing"

    return check


_CHECKS: dict[str, _Check] = {
    "namespaces": _namespace,
    "elements": _element,
    "editions": _edition,
    "rules": _rule,
    "findings": _finding,
    "place_name_types": _place_name_type,
    "subaddress_types": _subaddress_type,
    "table_layouts": lambda data, _, name, __: receivers.layout_problems(data, name, _OTHER_FORMATS),
    "ng911_fields": lambda data, _, name, __: receivers.field_problems(data, data["ng911_fields"][name]),
    "field_domains": lambda data, _, name, __: receivers.domain_problems(data, name),
    "column_roles": _fixed("column_roles"),
    "fgdc_versions": _fixed("fgdc_versions", "namespace", "inner", "related", "relation", "gml", "spells", "lacks"),
    "fgdc_classes": _fixed("fgdc_classes", "excluded"),
    "fgdc_groups": _fixed("fgdc_groups"),
    "fgdc_attributes": _fixed("fgdc_attributes"),
}
