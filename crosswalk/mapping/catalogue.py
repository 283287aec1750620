"""The catalogue of finding codes: it words each finding, explains its code, and holds the business rules."""

import re
from collections.abc import Mapping

from attrs import field, frozen

from crosswalk.mapping.elements import ELEMENT, ELEMENTS
from crosswalk.mapping.shape import FLAG, LIST, TEXT, Checked, Data, Fields, ListOf, MapOf, OneOf, Shapes, is_set
from crosswalk.model.errors import UsageError, suggestion
from crosswalk.model.finding import ONCE, SEVERITIES, Explanation, Finding, Note, Severity

# The keys of check/values.py's TESTS.
VALUE_TESTS = (
    "country domestic state county postal_community postal_community_spelled zip_code modifier spelled_out directional "
    "street_type separator travel_direction integer no_leading_zero unpunctuated glyph complete_number standard_form "
    "place_type municipality type_code undamaged county_near_zip name_alone real_name real_number "
    "modifier_spelled no_travel_direction unit_type"
)
_SHOWN = 200  # characters of a value in a message; the finding's `value` has all of it
_MESSAGE = Checked(
    lambda text: text.format(value="v", element="e", name="n", detail="d"),
    "a message with only {value}, {element}, {name} and {detail} in braces",
)
_ENTRY: Shapes = {
    "severity": OneOf(SEVERITIES),
    "validating": OneOf(SEVERITIES),
    "message": _MESSAGE,
    **dict.fromkeys(("title", "remedy", "clause"), TEXT),
    "once": FLAG,
    "once_without": ELEMENT,
    "effects": LIST,
}
_NEEDED = ("severity", "title", "message", "remedy")

SHAPES: Shapes = {
    "findings": MapOf(Fields(_ENTRY, _NEEDED), ordered=True),
    "rules": MapOf(
        Fields(
            {
                **_ENTRY,
                "if": MapOf(TEXT, ELEMENT),
                "needs": ListOf(ELEMENTS, extends=False),
                "pattern": Checked(re.compile, "a regular expression"),
                "test": OneOf(tuple(VALUE_TESTS.split())),
                "only": ListOf(extends=False),
            },
            _NEEDED,
        )
    ),
}


@frozen
class Entry:
    """What is said of one code. rules.yaml explains the fields."""

    severity: Severity
    title: str
    message: str
    remedy: str
    clause: str | None = None
    validating: Severity | None = None
    once: bool = field(default=None, converter=is_set)
    once_without: str | None = None
    effects: tuple[str, ...] = field(default=(), converter=tuple)


@frozen
class Rule:
    about: Mapping[str, str]  # each element that it is about, with its clause
    needs: tuple[tuple[str, ...], ...]
    pattern: str | None
    test: str | None
    only_domestic: bool
    only_validating: bool
    only_editions: frozenset[str]


def _rule(entry: Data) -> Rule:
    only = frozenset(entry.get("only", ()))
    needs = tuple(map(tuple, entry.get("needs", ())))
    limits = ("us" in only, "validate" in only, only - {"us", "validate"})
    return Rule(entry.get("if", {}), needs, entry.get("pattern"), entry.get("test"), *limits)


class Catalogue:
    def __init__(self, data: Data) -> None:
        self.entries = {
            code: Entry(**{key: value for key, value in entry.items() if key in _ENTRY})
            for code, entry in (data["findings"] | data["rules"]).items()
        }
        self.once = frozenset(code for code, it in self.entries.items() if it.once or it.once_without)
        self.rules = {code: _rule(entry) for code, entry in data["rules"].items()}
        self._names = {name: element["name"] for name, element in data["elements"].items()}

    def severity(self, note: Note, validating: bool = False) -> Severity:
        entry = self.entries[note.code]
        return note.severity or (entry.validating if validating else None) or entry.severity

    def finding(
        self,
        note: Note,
        source: str | None,
        line: int | None,
        record: str | None,
        validating: bool = False,
        address: str | None = None,
    ) -> Finding:
        entry = self.entries[note.code]
        element = note.element or ""
        name = f"{self._names[element]} ({element})" if element in self._names else element
        message = entry.message.format(value=quoted(note.value), element=element, name=name, detail=note.detail)
        return Finding(
            note.code,
            self.severity(note, validating),
            source,
            note.line or line,
            record,
            note.element,
            note.value,
            f"{message} {ONCE}" if note.once else message,
            note.clause or entry.clause,
            address,
        )

    def explain(self, code: str) -> Explanation:
        if code not in self.entries:
            raise UsageError(f'"{code}" is not a finding code. {suggestion(code, self.entries)}')
        entry = self.entries[code]
        clauses = self.rules[code].about.values() if code in self.rules else ()
        clause = entry.clause or ", ".join(dict.fromkeys(clauses)) or None
        return Explanation(code, entry.severity, entry.title, clause, entry.remedy, entry.effects)


def quoted(value: str | None) -> str:
    if value is None:
        return "absent"
    return f'"{value}"' if len(value) <= _SHOWN else f'"{value[:_SHOWN]}..."'
