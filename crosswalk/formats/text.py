"""One address a line."""

from collections.abc import Iterator
from itertools import chain, islice

from crosswalk.formats.base import BATCH_ROWS, Batch, Frame, Reader, batched, too_long
from crosswalk.formats.detect import Opened
from crosswalk.formats.format import Format
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.habits import learn_habits


def split(opened: Opened, tables: Tables) -> Iterator[Batch]:
    """The first lines are held back until they have shown the file's habits, since a stream is read only once."""
    lines = ((len(line), (number, line.strip())) for number, line in enumerate(opened.lines(), 1) if line.strip())
    groups = batched(lines)
    held = list(islice(groups, tables.parsing.learning.rows // BATCH_ROWS + 1))
    habits = learn_habits(tables, (_unquoted(text) for _, group in held for _, text in group))
    for first, group in chain(held, groups):
        yield Batch("text", opened.name, group, first, context=habits)


def _unquoted(text: str) -> str:
    """A spreadsheet saves a column of addresses with quotation marks around those that have commas."""
    return text[1:-1] if text.count('"') == 2 and text[0] == text[-1] == '"' else text


class TextReader(Reader):
    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        records = [
            Record(number, line, [], text, Statement({}, line=_unquoted(text), habits=batch.context))
            for number, (line, text) in enumerate(batch.data, batch.first)
        ]
        for record in records:
            too_long(record, [("The line", record.origin)])
        return records

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        return Frame(".txt"), f"{record.origin}\n"


FORMAT = Format("text", "text", TextReader, ("text",), split)
