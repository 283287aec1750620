"""Excel workbooks, with the `excel` extra."""

from collections.abc import Callable
from pathlib import Path

from crosswalk.formats.detect import Opened
from crosswalk.formats.source import checked_zip
from crosswalk.formats.table.sheet import Sheet, cell_text, choose_layer, find_header
from crosswalk.model.errors import InputError, missing_extra


def open_workbook(opened: Opened, path: Path, is_known: Callable[[str], bool]) -> Sheet:
    try:
        from python_calamine import CalamineError, CalamineWorkbook
    except ImportError:
        raise InputError(opened.name, missing_extra("excel", "Reading a workbook")) from None
    with checked_zip(opened.name, path):
        pass
    try:
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        names, asked = list(book.sheet_names), opened.options.layer
        tops = {} if asked or len(names) == 1 else {it: book.get_sheet_by_name(it).to_python(nrows=20) for it in names}
        filled = [name for name, rows in tops.items() if rows]
        likely = [name for name in filled if any(sum(is_known(str(cell)) for cell in row) > 1 for row in tops[name])]
        layer = choose_layer(opened.name, names, likely or filled, asked)
        sheet = book.get_sheet_by_name(layer)
    except (CalamineError, OSError) as error:
        raise InputError(opened.name, f"the workbook is damaged: {error}") from None
    cells = sheet.iter_rows() if sheet.height else iter(())
    rows = ((number, list(map(cell_text, row))) for number, row in enumerate(cells, 1))
    header, body, notes = find_header(opened.name, rows, is_known)
    return Sheet("Excel workbook", header, body, None, names, layer, notes=notes)
