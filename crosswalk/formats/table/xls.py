"""Excel's older .xls, with the `excel` extra."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from crosswalk.formats.table.office import Cells, Worksheets, serial_text, shown_as
from crosswalk.model.errors import InputError, missing_extra


def worksheets(source: str, path: Path, encoding: str | None) -> Worksheets:
    try:
        import xlrd
    except ImportError:
        raise InputError(source, missing_extra("excel", "Reading an .xls workbook")) from None
    data = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError(source, "the workbook needs a password. Save it without one")
    with _faults(source):
        book = xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),  # or else it prints to standard output
            encoding_override=encoding,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    return {name: partial(_rows, source, book, name) for name in book.sheet_names()}


@contextmanager
def _faults(source: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # xlrd raises whatever a damaged record leads to
        reason = " ".join(str(error).split())[:100] or type(error).__name__
        raise InputError(source, f"the file is no Excel workbook, or is truncated or damaged: {reason}") from None


def _rows(source: str, book: Any, name: str) -> Iterator[Cells]:
    import xlrd

    with _faults(source):
        sheet = book.sheet_by_name(name)
        formats = (book.format_map[style.format_key] for style in book.xf_list)
        shown = [shown_as(it.format_key, it.format_str or None) for it in formats]
    for number in range(sheet.nrows):
        cells = {}
        for column, (kind, value) in enumerate(zip(sheet.row_types(number), sheet.row_values(number), strict=True)):
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                with _faults(source):
                    value = serial_text(float(value), shown[sheet.cell_xf_index(number, column)], bool(book.datemode))
            elif kind == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code.get(value, "#VALUE!")
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = str(bool(value))
            if value.strip():
                cells[column] = value
        if cells:
            yield number + 1, cells
