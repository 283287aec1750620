"""The reports that have every finding, one a line, written as they come."""

import json
from abc import abstractmethod
from collections.abc import Sequence
from typing import IO

from crosswalk.formats.spreadsheet_text import BOM, csv_line, guarded
from crosswalk.model.finding import Finding
from crosswalk.report.base import KEYS, Example, Report, Run, values_of

_encode = json.JSONEncoder(ensure_ascii=False).encode
# Python's splitlines, among others, ends a line at these.
_LINE_BREAKS = (("\x85", "\\u0085"), ("\u2028", "\\u2028"), ("\u2029", "\\u2029"))


def json_line(value: object) -> str:
    text = _encode(value)
    for character, escaped in () if text.isascii() else _LINE_BREAKS:
        text = text.replace(character, escaped)
    return f"{text}\n"


class LineReport(Report):
    head = ""

    def __init__(self, file: IO[bytes], run: Run) -> None:
        super().__init__(file, run)
        self._kept = file.write(self.head.encode())

    @abstractmethod
    def lines(self, findings: Sequence[Finding], examples: Sequence[Example]) -> str: ...

    def add(self, findings: Sequence[Finding], examples: Sequence[Example] = ()) -> None:
        self.file.write(self.lines(findings, examples).encode(errors="replace"))

    def end_file(self, keep: bool) -> None:
        if keep:
            self._kept = self.file.tell()
        else:
            self.file.truncate(self.file.seek(self._kept))


class JsonLinesReport(LineReport):
    def lines(self, findings: Sequence[Finding], examples: Sequence[Example]) -> str:
        return "".join([json_line(dict(zip(KEYS, values_of(it), strict=True))) for it in findings])


class CsvReport(LineReport):
    head = BOM + csv_line(KEYS)

    def lines(self, findings: Sequence[Finding], examples: Sequence[Example]) -> str:
        rows = (("" if value is None else guarded(str(value)) for value in values_of(it)) for it in findings)
        return "".join(map(csv_line, rows))
