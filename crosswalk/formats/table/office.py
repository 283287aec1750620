"""What the readers of workbooks share."""

import re
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from typing import TypeAlias

from lxml import etree

from crosswalk.formats.source import CHUNK
from crosswalk.formats.table.sheet import cell_text
from crosswalk.model import limits
from crosswalk.model.errors import InputError

Cells: TypeAlias = tuple[int, dict[int, str]]  # a row's number, and those of its cells that hold something, by column
Worksheets: TypeAlias = dict[str, Callable[[], Iterator[Cells]]]

_ROW_BYTES = 4 * limits.RECORD_BYTES  # markup is most of it
_DAY = 86_400
_LAST_DAY = 2_958_465  # 31 December 9999
# ECMA-376, 18.8.30: the number formats that a file need not define.
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)), "date"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 46, 47), "time"),
}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)


def shown_as(number: int, code: str | None) -> str | None:
    """Whether a number format shows a date or a time."""
    if code is None:
        return _BUILT_IN.get(number)
    letters = set(_LITERAL.sub("", code).lower())
    return "date" if letters & {"d", "y"} else "time" if letters & {"h", "s"} else "date" if "m" in letters else None


def serial_text(days: float, kind: str | None, from_1904: bool) -> str:
    """A number, or the date or time that a workbook counts by it."""
    if kind is None or not 0 <= days < _LAST_DAY - 1462:
        return cell_text(days)
    seconds = round(days * _DAY)
    if days < 1 or (kind == "time" and days < 1000):
        return duration_text(seconds)
    # Excel counts a 29 February 1900.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    return (start + timedelta(seconds=seconds)).isoformat(" ").removesuffix(" 00:00:00")


def duration_text(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def elements(source: str, archive: zipfile.ZipFile, member: str, *names: str) -> Iterator[etree._Element]:
    """Each element of these local names once it has ended. It is then thrown away."""
    tags = [f"{{*}}{name}" for name in names]
    parser = etree.XMLPullParser(
        tag=tags, resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True
    )
    checked, since = False, 0
    with archive.open(member) as file:
        while chunk := file.read(CHUNK // 4):
            parser.feed(chunk)
            since += len(chunk)
            for _, element in parser.read_events():
                assert isinstance(element, etree._Element)
                if not checked and element.getroottree().docinfo.doctype:
                    raise InputError(source, "the workbook has a DOCTYPE. DTDs and entities are refused")
                checked, since = True, 0
                yield element
                element.clear()
                while (parent := element.getparent()) is not None and element.getprevious() is not None:
                    del parent[0]
            if since > _ROW_BYTES:
                raise InputError(source, f"a row of the workbook is over the limit of {_ROW_BYTES >> 20} MiB")
    parser.close()
