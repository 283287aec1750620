"""The catalogue of finding codes: it words each finding, and explains its code."""

from collections.abc import Mapping
from typing import Any

from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import Explanation, Finding, Note, Severity

_SHOWN = 200  # characters of a value in a message; the finding's `value` has all of it


class Catalogue:
    def __init__(self, tables: Mapping[str, Any]) -> None:
        self.entries: dict[str, dict[str, Any]] = tables["findings"] | tables["rules"]
        self._names = {name: element["name"] for name, element in tables["elements"].items()}

    def severity(self, code: str, validating: bool = False) -> Severity:
        entry = self.entries[code]
        severity: Severity = (validating and entry.get("validating")) or entry["severity"]
        return severity

    def finding(
        self, note: Note, source: str | None, line: int | None, record: str | None, validating: bool = False
    ) -> Finding:
        entry = self.entries[note.code]
        element = note.element or ""
        name = f"{self._names[element]} ({element})" if element in self._names else element
        message = entry["message"].format(value=quoted(note.value), element=element, name=name, detail=note.detail)
        return Finding(
            note.code,
            self.severity(note.code, validating),
            source,
            note.line or line,
            record,
            note.element,
            note.value,
            message,
            note.clause or entry.get("clause"),
        )

    def explain(self, code: str) -> Explanation:
        if code not in self.entries:
            raise UsageError(f'"{code}" is not a finding code. {suggestion(code, self.entries)}')
        entry = self.entries[code]
        clause = entry.get("clause") or ", ".join(dict.fromkeys(entry.get("if", {}).values())) or None
        return Explanation(code, entry["severity"], entry["title"], clause, entry["remedy"])


def quoted(value: str | None) -> str:
    if value is None:
        return "absent"
    return f'"{value}"' if len(value) <= _SHOWN else f'"{value[:_SHOWN]}..."'
