"""What the user has chosen on the page, and the files that keep it for next month."""

import json
import re
from collections.abc import Iterable
from typing import Any

import yaml
from attrs import Factory, define

from crosswalk import UsageError

OPERATIONS = ("convert", "validate", "diff")
READING = ("layer", "crs", "encoding")  # they go into the column file
FILLING = ("state", "county", "infer_county", "untyped_place", "authority", "reparse", "parse_general")
WRITING = ("agency", "updated", "entity_domain", "keep_attributes", "strict")
SWITCHES = ("infer_county", "reparse", "parse_general", "keep_attributes", "strict")
LAYERS = ("roads", "A1", "A2", "A3", "A4", "A5", "PCN", "PC", "area")
USES = ("addresses", "previous", "map")
FINDING_KEYS = ("code", "record", "element", "value", "address")  # what tells one accepted finding from another
LEAVE = "-"
_NAMES = ("operation", "target", "input_format", *READING, *FILLING, *WRITING, *LAYERS)
# PROJ reads the files that a longer definition names.
_FORMS = {"crs": r"[A-Za-z]+:\d+", "operation": "|".join(OPERATIONS), "target": r"\w[\w.-]*\.\w+"}


@define
class Choices:
    values: dict[str, str] = Factory(lambda: {"operation": "convert", "target": "cldxf.xml"})
    uses: dict[str, str] = Factory(dict)  # by item, where the user has overruled what it seems to be
    columns: dict[str, str] = Factory(dict)  # a role or LEAVE, by column
    infer_rest: bool = True
    words: dict[tuple[str, str], tuple[str, dict[str, Any]]] = Factory(dict)  # a meaning, and its local mapping
    accepted: dict[tuple[Any, ...], dict[str, Any]] = Factory(dict)

    def set(self, name: str, value: object) -> None:
        if name not in _NAMES or not isinstance(value, str):
            raise UsageError(f'the page has no choice "{name}" that takes {value!r}')
        value = value.strip()
        value = f"EPSG:{value}" if name == "crs" and value.isdigit() else value
        if name in _FORMS and (value or name != "crs") and not re.fullmatch(_FORMS[name], value):
            example = ", such as EPSG:26915" if name == "crs" else ""
            raise UsageError(f'"{value}" is no {"coordinate system" if example else name}{example}')
        if name == "state" and value != self.values.get(name):
            self.values.pop("county", None)
        self.values[name] = value
        if not value:
            del self.values[name]

    def set_column(self, column: str, role: str) -> None:
        """A role moves from the column that had it. Only a unit may stand in several."""
        if role not in (LEAVE, "UNIT", "LMKP"):
            self.columns = {name: it for name, it in self.columns.items() if it != role}
        self.columns[column] = role

    def accept(self, findings: Iterable[dict[str, Any]], accepted: bool = True) -> None:
        for finding in findings:
            if accepted:
                self.accepted[key_of(finding)] = finding
            else:
                self.accepted.pop(key_of(finding), None)

    def column_file(self) -> str:
        roles: dict[str, list[str]] = {}
        for column, role in self.columns.items():
            roles.setdefault(role, []).append(column)
        leave = roles.pop(LEAVE, [])
        content = {"infer_rest": self.infer_rest or not roles, "columns": roles, "leave": leave}
        return dumped(content | {name: self.values.get(name) for name in READING})

    def open_column_file(self, content: dict[str, Any]) -> None:
        roles = content.get("columns") or {}
        if not isinstance(roles, dict):
            raise UsageError('"columns" must give a column for each element')
        pairs = [(role, names) for role, names in (*roles.items(), (LEAVE, content.get("leave") or []))]
        self.columns = {str(it): role for role, names in pairs for it in (names if type(names) is list else [names])}
        self.infer_rest = not roles or content.get("infer_rest") in ("true", "yes")
        for name in READING:
            self.set(name, content.get(name, ""))

    def choices_file(self) -> str:
        return dumped({"page": {name: self.values[name] for name in _NAMES if name in self.values.keys() - READING}})

    def open_choices_file(self, content: dict[str, Any]) -> None:
        if content.get("version") != "1" or not isinstance(content["page"], dict):
            raise UsageError("these choices are not of version 1, which this release reads")
        fresh = Choices()
        for name, value in sorted(content["page"].items(), key=lambda it: it[0] != "state"):
            fresh.set(name, value)
        fresh.values.pop("updated", None)  # last month's date would pass unnoticed
        self.values = {name: self.values[name] for name in READING if name in self.values} | fresh.values

    def words_file(self) -> str:
        tables: dict[str, dict[str, list[str]]] = {}
        for _, mapping in self.words.values():
            for table, entries in mapping.items():
                for word, listed in entries.items():
                    own = tables.setdefault(table, {}).setdefault(word, [])
                    own += [it for it in listed if it not in own]
        return dumped(tables)

    def accepted_file(self) -> str:
        return "".join(f"{json.dumps(finding)}\n" for finding in self.accepted.values())


def key_of(finding: dict[str, Any]) -> tuple[Any, ...]:
    return tuple(str(finding.get(name)) for name in FINDING_KEYS)


def dumped(content: dict[str, Any]) -> str:
    content = {"version": 1} | {name: value for name, value in content.items() if value}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
