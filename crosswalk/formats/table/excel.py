"""A workbook's sheet of addresses."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain, islice

from lxml import etree

from crosswalk.formats.base import batched
from crosswalk.formats.detect import Opened
from crosswalk.formats.source import checked_zip, faults
from crosswalk.formats.table import ods, xls
from crosswalk.formats.table.office import Cells, Worksheets
from crosswalk.formats.table.sheet import Candidate, Locates, Row, Sheet, choose_layer, find_header
from crosswalk.formats.table.spool import Spool
from crosswalk.formats.table.xlsx import Xlsx
from crosswalk.model.errors import InputError

_TOP_ROWS = 21


def open_workbook(opened: Opened, stack: ExitStack, is_known: Callable[[str], bool], locates: Locates) -> Sheet:
    with _faults(opened.name):
        title, sheets = _worksheets(opened, stack)
        candidates = []
        for name, rows in sheets.items():
            top = [list(cells.values()) for _, cells in islice(rows(), _TOP_ROWS)] if len(sheets) > 1 else []
            header = max(top, key=lambda cells: sum(map(is_known, set(cells))), default=[])
            candidates.append(Candidate(name, None, len(top) > 1, locates(header)))
        layer = choose_layer(opened, candidates, "sheet")
        body = _squared(sheets[layer]())
    header, body, notes = find_header(opened.name, body, is_known)
    return Sheet(title, header, body, None, list(sheets), layer, notes=notes)


def _worksheets(opened: Opened, stack: ExitStack) -> tuple[str, Worksheets]:
    path = stack.enter_context(opened.local())
    if opened.kind == "xls":
        return "Excel workbook", xls.worksheets(opened.name, path, opened.options.encoding)
    archive = stack.enter_context(checked_zip(opened.name, path))
    names = {name.replace("\\", "/") for name in archive.namelist()}
    if "xl/workbook.xml" in names:
        return "Excel workbook", Xlsx(opened.name, archive).sheets
    if "content.xml" in names:
        return "OpenDocument spreadsheet", ods.worksheets(opened.name, archive)
    if "xl/workbook.bin" in names:
        raise InputError(opened.name, "an .xlsb workbook cannot be read. Save it as .xlsx")
    raise InputError(opened.name, "the archive is no workbook. Name it .zip, or unpack it")


@contextmanager
def _faults(source: str) -> Iterator[None]:
    try:
        with faults(source):
            yield
    except (etree.XMLSyntaxError, LookupError, ValueError, OverflowError) as error:
        raise InputError(source, f"the workbook is damaged, or needs a password: {str(error)[:100]}") from None


def _squared(rows: Iterator[Cells]) -> Iterator[Row]:
    """Only the columns that hold something, so that a stray cell far out costs nothing."""
    spool = Spool(block for _, block in batched((sum(map(len, row[1].values())), row) for row in rows))
    used: set[int] = set()
    for _, cells in chain.from_iterable(spool.read()):
        used.update(cells)
    columns = sorted(used)
    return ((at, [cells.get(it, "") for it in columns]) for at, cells in chain.from_iterable(spool.read(last=True)))
