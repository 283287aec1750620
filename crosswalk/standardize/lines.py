"""Parse a whole address, and add its parts to what a source states beside it."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.mapping.words import fold
from crosswalk.model import limits
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note, Notes
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize import number
from crosswalk.standardize.options import CACHE_SIZE, Assumptions
from crosswalk.standardize.street import Streets, ambiguity
from crosswalk.text.line import Line, LineParser, refused

# A street's doors share one parse, in which one of these stands for the number. The parser tells only small from large.
_SMALL, _LARGE = "77", "777700"


class Parsed(NamedTuple):
    """It is shared, and must not be changed."""

    lines: list[Line]  # the likeliest first
    streets: list[Elements]  # theirs, in standard form
    notes: Notes
    number: str = ""  # if it is not that of the lines

    def number_of(self, line: Line) -> str:
        return self.number or line.number


class Lines:
    def __init__(self, assume: Assumptions, streets: Streets, numbers: number.Numbers) -> None:
        self.tables = streets.tables
        self.assume = assume
        self.parser = LineParser(streets.parser)
        self.streets = streets
        self.numbers = numbers
        self._remembered = lru_cache(CACHE_SIZE // 2)(self._parse)

    def parse(self, text: str, state: str | None = None, has_places: bool = True) -> Parsed:
        if len(text) > limits.LINE_LENGTH:
            note = Note("text-too-long", None, text[:100], f"{limits.LINE_LENGTH:,}")
            return Parsed([refused(note)], [{}], (note,))
        first, _, rest = text.partition(" ")
        if first.isdigit() and first.isascii() and rest and not rest.partition(" ")[0].isdigit():
            shared = self._remembered(f"{_SMALL if len(first) <= len(_SMALL) else _LARGE} {rest}", state, has_places)
            if shared.number:
                return Parsed(shared.lines, shared.streets, shared.notes, first)
        return self._remembered(text, state, has_places)

    def _parse(self, text: str, state: str | None, has_places: bool) -> Parsed:
        """The result has a `number` if the text begins with one that nothing else in it depends on."""
        lines = self.parser.parse(text, state, has_places)
        spelled = [self.streets.parsed(line.street) for line in lines]
        streets, notes = [street for street, _ in spelled], [*lines[0].notes, *spelled[0][1]]
        first, _, rest = text.partition(" ")
        apart = all(line.number == first for line in lines)
        if len(lines) > 1:
            notes += ambiguity(rest if apart else text, [_parts(*pair) for pair in zip(lines, streets, strict=True)])
        return Parsed(lines, streets, tuple(notes), first if apart else "")

    def numbered(self, text: str, place: Elements) -> tuple[Elements, Notes]:
        """The elements of a number, which is read as one in a field of its own is."""
        elements, notes, _ = self.numbers.standardize((None, text or None, None, None, None), (None, None), place)
        return elements, notes

    def unfold(self, record: Record, stated: Statement) -> bool:
        """Move the parts of the statement's line into it. True if that gave it its whole street."""
        given, text = stated.elements, stated.line or ""
        own_state = self.tables.gazetteer.state(given["A1"]) if "A1" in given else None
        if "HNO" in given and not text.startswith(given["HNO"]) and not text[:1].isdigit():
            stated.street = stated.street or text
            return False
        parsed = self.parse(text, own_state or self.assume.state, stated.line_has_places)
        line, street = parsed.lines[0], parsed.streets[0]
        record.notes += parsed.notes
        if not line.civic:
            record.status = "excluded" if line.notes[0].code == "not-civic" else "rejected"
        found = line.elements | street
        if written := parsed.number_of(line):
            if given.keys().isdisjoint(number.NAMES):
                found["HNO"] = written
            elif given.get("HNO") != written:
                elements, notes = self.numbered(written, line.elements | given)
                found |= elements
                record.notes += notes
        for name, value in found.items():
            held = given.setdefault(name, value)
            if held is not value and fold(held) != fold(value) and (name, value) != ("A1", own_state):
                record.notes.append(Note("address-part-dropped", name, value, f', as the record has "{held}"'))
        add_unsorted(stated, line)
        return bool(street) and all(name in street for name in self.streets.names if name in given)


def _parts(line: Line, street: Elements) -> Elements:
    """A reading in words, to tell it from the others."""
    unsorted = line.unsorted
    parts = {
        "number": line.number,
        **street,
        "subaddress": " ".join(it.text for it in unsorted.subaddresses),
        "landmark": ", ".join(unsorted.landmarks),
        "place": ", ".join(unsorted.places),
        **line.elements,
    }
    return {name: value for name, value in parts.items() if value}


def add_unsorted(stated: Statement, line: Line) -> None:
    stated.landmarks += tuple(line.unsorted.landmarks)
    stated.subaddresses += tuple(line.unsorted.subaddresses)
    stated.places = (*line.unsorted.places, *stated.places)
    stated.communities += tuple(line.unsorted.communities)
