"""One address a line."""

from collections.abc import Iterator

from crosswalk.formats.base import Batch, Frame, Reader, batched, too_long
from crosswalk.formats.detect import Opened
from crosswalk.formats.format import Format
from crosswalk.mapping.tables import Tables
from crosswalk.model.finding import Note
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement


def split(opened: Opened, _: Tables) -> Iterator[Batch]:
    lines = ((len(line), (number, line.strip())) for number, line in enumerate(opened.lines(), 1) if line.strip())
    for first, group in batched(lines):
        yield Batch("text", opened.name, group, first)


def _unquoted(text: str) -> str:
    """A spreadsheet saves a column of addresses with quotation marks around those that have commas."""
    return text[1:-1] if text.count('"') == 2 and text[0] == text[-1] == '"' else text


class TextReader(Reader):
    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        records = [
            Record(number, line, [], text, Statement({}, line=_unquoted(text)))
            for number, (line, text) in enumerate(batch.data, batch.first)
        ]
        for record in records:
            too_long(record, [("The line", record.origin)])
        return records

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        return Frame(".txt"), f"{record.origin}\n"


FORMAT = Format("text", "text", TextReader, ("text",), split)
