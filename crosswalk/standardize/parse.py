"""A line of text to its readings, with nothing filled in that the text does not say."""

from crosswalk.model import limits
from crosswalk.model.address import Elements, Unsorted
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize.lines import add_unsorted
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import cleaned
from crosswalk.text.line import Line

_NOTHING = Unsorted()


def parse_line(standardizer: Standardizer, text: str) -> tuple[list[Elements], list[Note]]:
    """The readings, likeliest first, and the notes of the first."""
    notes: list[Note] = []
    if len(text) <= limits.LINE_LENGTH:
        text = standardizer.nulls.without("address", cleaned("text", text, notes), notes)
    state = standardizer.assume.state
    parsed = standardizer.lines.parse(text, state)
    notes += parsed.notes
    if not parsed.lines[0].civic:
        return [], notes
    readings: list[Elements] = []
    for line, street in zip(parsed.lines, parsed.streets, strict=True):
        own_notes, written = [] if readings else notes, parsed.number_of(line)
        has_rest = line.elements or line.unsorted != _NOTHING
        rest = _rest(standardizer, line, bool(written), own_notes) if has_rest else {}
        numbered, found = standardizer.lines.numbered(written, rest or ({"A1": state} if state else {}))
        own_notes += found
        reading = standardizer.tables.in_order(numbered | street | rest) if rest else numbered | street
        if reading not in readings:
            readings.append(reading)
    return readings, notes


def _rest(standardizer: Standardizer, line: Line, numbered: bool, notes: list[Note]) -> Elements:
    """All but the street and the number, which matter here only in that they identify the structure."""
    stand_in = {name: "1" for name, given in (("RD", line.street), ("HNO", numbered)) if given}
    record = Record(1, None, notes, None, Statement(line.elements | stand_in))
    add_unsorted(record.statement, line)
    standardizer.standardize(record)
    assert record.address is not None
    left_out = {*stand_in, *({"country"} - line.elements.keys())}
    return {name: it for name, it in record.address.elements.items() if name not in left_out}
