"""Say what one FGDC record states: its children as they stand, and then what its hints, datum and class mean."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from crosswalk.formats.fgdc import numbers, places
from crosswalk.formats.fgdc.hints import ignored
from crosswalk.formats.fgdc.named import NamedTransform
from crosswalk.formats.fgdc.position import settle_position
from crosswalk.formats.fgdc.remainder import FgdcRemainder
from crosswalk.formats.fgdc.walk import Walker
from crosswalk.formats.markups import Deferred, Markups, ValueMatters, Values, builder, has_placeholder
from crosswalk.formats.nodes import node_of
from crosswalk.formats.xml import Element, all_text
from crosswalk.mapping.fgdc import GENERAL
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import printable


class _Form(NamedTuple):
    """How to read the records of one markup."""

    statement: Callable[[Values], Statement]
    is_settled: bool  # nothing in it needs `_settle`


class Statements:
    def __init__(self, standardizer: Standardizer) -> None:
        self.tables = standardizer.tables
        self.fgdc = standardizer.tables.fgdc
        self.parse_general = standardizer.assume.parse_general
        self.numbers = numbers.NumberTransform(standardizer)
        self.places = places.PlaceTransform(standardizer)
        self.named = NamedTransform(standardizer)
        self.walker = Walker(self.places)
        self.markups = Markups(self._learn)
        self._other_ids = [name for name, it in self.fgdc.attributes.items() if it.role == "id"][1:]

    def read(self, element: Element, number: int, line: int, notes: list[Note], text: str | None = None) -> Record:
        """`text` is the record's source, if it is at hand."""
        form, values = self.markups.find(text, element) if text else (None, [])
        stated = form.statement(values) if form else self._walk(element, partial(node_of, self.tables, element), notes)
        record = Record(number, line, notes, [element], stated)
        if form is None or not form.is_settled:
            assert isinstance(stated.remainder, FgdcRemainder)
            self._settle(record, stated.remainder, element)
        return record

    def _walk(self, element: Element, source: Any, notes: list[Note]) -> Statement:
        stated, rest = self.walker.walk(element, notes)
        stated.remainder = FgdcRemainder(self.tables, source, self.walker.name_of(element), *rest)
        return stated

    def _learn(self, element: Element) -> _Form:
        notes: list[Note] = []
        stated = self._walk(element, Deferred(node_of(self.tables, element)), notes)
        rest = stated.remainder
        assert isinstance(rest, FgdcRemainder)
        if notes or has_placeholder(rest.part_losses):
            raise ValueMatters
        excluded = self.fgdc.classes[rest.address_class].excluded or element.get("action", "ADD") != "ADD"
        unusual = (rest.structured, rest.hints, self.named.local_types, rest.simple.keys() & self._other_ids, excluded)
        return _Form(builder(stated), not any(unusual))

    def _settle(self, record: Record, remainder: FgdcRemainder, element: Element) -> None:
        """All that depends on the values."""
        stated, notes = record.statement, record.notes
        for name in self._other_ids:
            if name in remainder.simple and remainder.simple[name] == stated.id:
                del remainder.simple[name]
        if remainder.structured:
            settle_position(stated, remainder)
        if remainder.hints or self.named.local_types:
            self._read_hints(stated, remainder, notes)
        if any(note.code == "values-conflict" for note in notes):
            record.status = "rejected"
        self._settle_class(record, remainder, element)

    def _read_hints(self, stated: Statement, remainder: FgdcRemainder, notes: list[Note]) -> None:
        groups = (self.places.names, numbers.HINTED, self.named.names)
        notes += [ignored(hint) for hint in remainder.hints if not any(hint.element in group for group in groups)]
        place, number, named = (tuple(hint for hint in remainder.hints if hint.element in it) for it in groups)
        stated.places = places.read_hints(stated.elements, stated.places, place, notes)
        self.numbers.read_hints(stated, number, notes)
        self.named.read(stated, named, notes)

    def _settle_class(self, record: Record, remainder: FgdcRemainder, element: Element) -> None:
        """Say why other formats cannot hold the record, if they cannot."""
        kind, stated = remainder.address_class, record.statement
        action = (element.get("action") or "ADD").strip().upper()
        if action not in ("ADD", "DELETE"):
            detail = f"The action {action} is neither ADD nor DELETE."
            record.refuse("rejected", Note("record-unreadable", "action", action, detail))
        if kind == GENERAL and self.parse_general:
            names = [name for name in self.fgdc.classes[GENERAL].slots[0].names if name in remainder.simple]
            stated.line = remainder.simple.pop(names[0]) if names else None
            stated.line_has_places = "A1" not in stated.elements and not stated.last_line
        elif reason := self.fgdc.classes[kind].excluded:
            code = "general-address-excluded" if kind == GENERAL else "class-excluded"
            remainder.excluded = Note(code, kind, printable(all_text(element)), reason)
        if action == "DELETE":
            remainder.excluded = Note("deletion-excluded", "action", f"DELETE {printable(all_text(element))}")
