"""A line of text to its readings, with nothing filled in that the text does not say."""

from crosswalk.model import limits
from crosswalk.model.address import Elements, Unsorted
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.standardize.lines import add_unsorted
from crosswalk.standardize.standardizer import Standardizer
from crosswalk.text.clean import cleaned

_NOTHING = Unsorted()


def parse_line(standardizer: Standardizer, text: str) -> tuple[list[Elements], list[Note]]:
    notes: list[Note] = []
    line = standardizer.lines.parse(
        text if len(text) > limits.LINE_LENGTH else cleaned("text", text, notes), standardizer.assume.state
    )
    notes += line.notes
    if not line.civic:
        return [], notes
    common = line.elements
    readings = line.readings or [{}]
    if common or line.unsorted != _NOTHING:
        # The street and the number matter here only in that they identify the structure.
        stand_in = {name: "1" for name in ("RD", "HNO") if name in readings[0]}
        record = Record(1, None, notes, text, Statement(common | stand_in))
        add_unsorted(record.statement, line)
        standardizer.standardize(record)
        assert record.address is not None
        common = {name: it for name, it in record.address.elements.items() if name not in stand_in}
        if "country" not in line.elements:
            del common["country"]
    return [standardizer.tables.in_order(reading | common) if common else reading for reading in readings], notes
