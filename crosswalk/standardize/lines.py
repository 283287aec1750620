"""Parse a whole address, and add its parts to what a source states beside it."""

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model import limits
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize.options import Assumptions
from crosswalk.standardize.street import Streets, ambiguity
from crosswalk.text.line import Line, LineParser


class Lines:
    def __init__(self, tables: Tables, assume: Assumptions, parser: LineParser, streets: Streets) -> None:
        self.tables = tables
        self.assume = assume
        self.parser = parser
        self.streets = streets

    def parse(self, text: str, state: str | None = None, has_places: bool = True) -> Line:
        if len(text) > limits.LINE_LENGTH:
            return Line(notes=[Note("text-too-long", None, text[:100], f"{limits.LINE_LENGTH:,}")], civic=False)
        line = self.parser.parse(text, state, has_places)
        line.notes += ambiguity(text, line.readings)
        if line.readings and "STP" in line.readings[0]:
            line.notes += self.streets.unsure_in(text, line.readings[0])
        return line

    def unfold(self, record: Record, stated: Statement) -> bool:
        """Move the parts of the statement's line into it. True if that gave it its whole street."""
        given, text = stated.elements, stated.line or ""
        state = self.tables.gazetteer.state(given.get("A1", "")) or self.assume.state
        if "HNO" in given and not text.startswith(given["HNO"]) and not text[:1].isdigit():
            stated.street = stated.street or text
            return False
        line = self.parse(text, state, stated.line_has_places)
        record.notes += line.notes
        if not line.civic:
            record.status = "excluded" if line.notes[0].code == "not-civic" else "rejected"
        for name, value in (line.elements | next(iter(line.readings), {})).items():
            if fold(given.setdefault(name, value)) != fold(value) and (name, value) != ("A1", state):
                record.notes.append(Note("address-part-dropped", name, value, f', as the record has "{given[name]}"'))
        add_unsorted(stated, line)
        return bool(line.readings) and all(name in line.readings[0] for name in self.streets.names if name in given)


def add_unsorted(stated: Statement, line: Line) -> None:
    stated.landmarks += tuple(line.unsorted.landmarks)
    stated.subaddresses += tuple(line.unsorted.subaddresses)
    stated.places = (*line.unsorted.places, *stated.places)
    stated.communities += tuple(line.unsorted.communities)
