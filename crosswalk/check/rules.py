"""Run the rules of mappings/rules.yaml.

Which rules apply, and whether a needed element is there, depends only on which elements a record has. That is worked
out once for each such shape. What is left is to test values, and a value that has passed is not tested again.
"""

import re
from collections.abc import Callable, Hashable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from crosswalk.check.values import TESTS, Test
from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.text.damage import damage

_MAY_BE_DAMAGED = ("HNO", "HNS", "UNIT_VALUE", "ROOM")
_REMEMBERED = 32768  # passed values for each element


class _ValueRule(NamedTuple):
    code: str
    clause: str
    test: Test


class _Check(NamedTuple):
    """All the tests of one element."""

    key: Callable[[Elements], Hashable]
    passed: set[Hashable]
    element: str
    rules: list[_ValueRule]


class Rules:
    def __init__(self, tables: Tables, edition: str = "cldxf", validating: bool = False) -> None:
        self.tables = tables
        self._rules = {
            code: rule
            for code, rule in tables.catalogue.rules.items()
            if code not in tables.editions[edition].skip
            and (validating or not rule.only_validating)
            and (edition in rule.only_editions or not rule.only_editions)
        }
        self._abbreviated = tables.editions[edition].abbreviate
        self._passed: dict[tuple[object, ...], set[Hashable]] = {}
        self._plan = lru_cache(maxsize=2048)(self._make_plan)

    def check(self, elements: Elements, notes: list[Note]) -> None:
        country = elements.get("country", "US")
        domestic = country == "US" or self.tables.gazetteer.country(country) in ("US", None)
        unmet, checks = self._plan(tuple(elements), domestic)
        for note in unmet:
            notes.append(note._replace(value=elements.get(note.element or "")))
        for key, passed, element, rules in checks:
            if (value := key(elements)) not in passed and self._passes(element, rules, elements, notes):
                if len(passed) > _REMEMBERED:
                    passed.clear()
                passed.add(value)

    def check_values(self, elements: Elements) -> list[Note]:
        """Only the tests of values, for a record that is not yet whole."""
        notes: list[Note] = []
        self.check(elements, notes)
        return [note for note in notes if not self._rules[note.code].needs]

    def doubts(self, elements: Elements) -> list[Note]:
        """Only the warnings about the words of a street and damaged values, for a line that is only parsed."""
        values = ((it, elements[it]) for it in _MAY_BE_DAMAGED if it in elements)
        damaged = [Note("value-damaged", it, value, was) for it, value in values if (was := damage(value))]
        kind, name = elements.get("STS", ""), elements.get("RD", "")
        if name.isalpha() and (not kind or fold(kind) in self.tables.registered_types):
            return damaged
        notes = self.check_values({it: elements[it] for it in ("STP", "RD", "STS") if it in elements})
        severity = self.tables.catalogue.severity
        return damaged + [it for it in notes if it.element != "STP" and severity(it, False) == "warning"]

    def _passes(self, element: str, rules: list[_ValueRule], elements: Elements, notes: list[Note]) -> bool:
        value, count = elements[element], len(notes)
        for code, clause, test in rules:
            if (detail := test.run(self.tables, element, value, elements)) is not None:
                notes.append(Note(code, element, value, detail, clause))
        return len(notes) == count

    def _make_plan(self, names: tuple[str, ...], domestic: bool) -> tuple[list[Note], list[_Check]]:
        unmet: list[Note] = []
        tests: dict[str, list[_ValueRule]] = {}
        for code, rule in self._rules.items():
            if not domestic and rule.only_domestic:
                continue
            about = [(name, clause) for name, clause in rule.about.items() if name in names]
            if rule.test == "spelled_out":
                about = [it for it in about if it[0] not in self._abbreviated]
            if needs := rule.needs:
                if not any(set(alternative) <= set(names) for alternative in needs):
                    whole = [(needs[0][0] if len(needs) == 1 else None, None)]
                    unmet += [Note(code, name, clause=clause) for name, clause in (about if rule.about else whole)]
            else:
                test = TESTS[rule.test] if rule.test else _matching(rule.pattern or "")
                for name, clause in about:
                    tests.setdefault(name, []).append(_ValueRule(code, clause, test))
        checks = []
        for name, rules in tests.items():
            others = {other for _, _, test in rules if test.reads_for in (None, name) for other in test.reads}
            reads = (name, *sorted(others.intersection(names)))
            checks.append(_Check(itemgetter(*reads), self._passed.setdefault((domestic, *reads), set()), name, rules))
        return unmet, checks


def eased_for_fgdc(tables: Tables, notes: list[Note]) -> list[Note]:
    """What only CLDXF-US demands is no error in FGDC."""
    if not notes:
        return notes
    demands, severity = tables.fgdc.cldxf_demands, tables.catalogue.severity
    return [
        it._replace(severity="warning") if it.code in demands and severity(it, True) == "error" else it for it in notes
    ]


def _matching(pattern: str) -> Test:
    matches = re.compile(pattern).fullmatch
    return Test(lambda _, __, value, ___: None if matches(value) else "")
