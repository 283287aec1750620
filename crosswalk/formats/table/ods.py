"""OpenDocument spreadsheets (OASIS OpenDocument 1.3, part 3, clause 9), a row at a time."""

import re
import zipfile
from collections.abc import Iterator
from functools import partial

from lxml import etree

from crosswalk.formats.table.office import Cells, Worksheets, duration_text, elements
from crosswalk.formats.table.sheet import cell_text
from crosswalk.model import limits
from crosswalk.model.errors import InputError

_OFFICE, _TABLE, _TEXT = (f"{{urn:oasis:names:tc:opendocument:xmlns:{it}:1.0}}" for it in ("office", "table", "text"))
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def worksheets(source: str, archive: zipfile.ZipFile) -> Worksheets:
    found = elements(source, archive, "content.xml", "table", "table-row")
    names = [it.get(f"{_TABLE}name", "") for it in found if it.tag == f"{_TABLE}table"]
    return {name: partial(_rows, source, archive, at) for at, name in enumerate(names)}


def _rows(source: str, archive: zipfile.ZipFile, wanted: int) -> Iterator[Cells]:
    sheet, number, expanded = 0, 1, 0
    allowed = max(limits.ARCHIVE_GRACE_BYTES // 32, archive.getinfo("content.xml").file_size)
    for row in elements(source, archive, "content.xml", "table", "table-row"):
        sheet += row.tag == f"{_TABLE}table"
        if sheet > wanted:
            return
        if sheet < wanted or row.tag != f"{_TABLE}table-row":
            continue
        times = int(row.get(f"{_TABLE}number-rows-repeated", "1"))
        cells, column = {}, 1
        for cell in row:
            width = int(cell.get(f"{_TABLE}number-columns-repeated", "1"))
            if (text := _text(cell)).strip():
                if (expanded := expanded + abs(width * times)) > allowed:
                    raise InputError(source, "the workbook repeats its cells so often that it is over the limit")
                cells.update(dict.fromkeys(range(column, column + width), text))
            column += width
        if cells:
            yield from ((at, cells) for at in range(number, number + times))
        number += times


def _text(cell: etree._Element) -> str:
    kind = None if cell.get(_CALC_TYPE) == "error" else cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency") and (value := cell.get(f"{_OFFICE}value")):
        return value if value.isdigit() else cell_text(float(value))
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", "").replace("T", " ").removesuffix(" 00:00:00")
    if kind == "time" and (parts := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", ""))):
        days, hours, minutes, seconds = map(float, parts.groups("0"))
        return duration_text(round(((days * 24 + hours) * 60 + minutes) * 60 + seconds))
    if kind == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value") == "true")
    return "\n".join(map(_paragraph, cell.iterchildren(f"{_TEXT}p"))) or cell.get(f"{_OFFICE}string-value", "")


def _paragraph(node: etree._Element) -> str:
    inner = (_SPACES.get(str(it.tag)) or _paragraph(it) for it in node)
    return (node.text or "") + "".join(text + (it.tail or "") for text, it in zip(inner, node, strict=True))
