"""Excel's .xlsx and .xlsm (ECMA-376, part 1, clause 18), a row at a time. No formula or macro is run."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, lru_cache, partial

from lxml import etree

from crosswalk.formats.table.office import Cells, Worksheets, elements, serial_text, shown_as

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_DIGITS = "0123456789"


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()[:4])))


def _string(item: etree._Element) -> str:
    """Of plain or rich text, without its phonetic guide."""
    text = ""
    for part in item[:]:  # a slice is much cheaper than lxml's iterators
        if (tag := str(part.tag).rpartition("}")[2]) == "t":
            text += part.text or ""
        elif tag == "r":
            text += part.findtext("{*}t", "")
    return _ESCAPE.sub(lambda it: chr(int(it[1], 16)), text) if "_x" in text else text


class Xlsx:
    def __init__(self, source: str, archive: zipfile.ZipFile) -> None:
        self._source, self._archive = source, archive
        self._members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self._from_1904 = False
        self._by_kind = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
        targets = {}
        for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship"):
            target = posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            targets[link.get("Id")] = self._by_kind[link.get("Type", "").rpartition("/")[2]] = target
        self.sheets: Worksheets = {}
        for item in self._elements("xl/workbook.xml", "workbookPr", "sheet"):
            self._from_1904 |= item.get("date1904") in ("1", "true")
            if link_id := next((value for name, value in item.items() if name.endswith("}id")), None):
                self.sheets[item.get("name", "")] = partial(self._rows, targets[link_id])

    def _elements(self, member: str, *names: str) -> Iterator[etree._Element]:
        return elements(self._source, self._archive, self._members[member.lower()], *names)

    def _optional(self, kind: str, *names: str) -> Iterator[etree._Element]:
        return self._elements(self._by_kind[kind], *names) if self._by_kind[kind].lower() in self._members else iter(())

    @cached_property
    def _strings(self) -> list[str]:
        return list(map(_string, self._optional("sharedStrings", "si")))

    @cached_property
    def _shown(self) -> dict[str | None, str | None]:
        """By the number of a cell's style."""
        codes, styles = {}, []
        for item in self._optional("styles", "numFmt", "xf"):
            parent, number = item.getparent(), int(item.get("numFmtId", "0"))
            place = "" if parent is None else etree.QName(parent).localname
            if place == "numFmts":
                codes[number] = item.get("formatCode")
            elif place == "cellXfs":
                styles.append(number)
        return {str(at): shown_as(number, codes.get(number)) for at, number in enumerate(styles)}

    def _rows(self, member: str) -> Iterator[Cells]:
        number, strings, shown = 0, self._strings, self._shown
        for row in self._elements(member, "row"):
            number, column, cells = int(row.get("r") or number + 1), 0, {}
            for cell in row[:]:
                place, kind = cell.get("r"), cell.get("t")
                column = _column(place.rstrip(_DIGITS)) if place else column + 1
                text = ""
                for part in cell[:]:
                    if (tag := str(part.tag)).endswith("v"):
                        text = part.text or text
                    elif tag.endswith("is"):
                        text = _string(part)
                    elif tag.endswith("f") and kind != "str":
                        text = "#NOT_CALCULATED!"  # unless its result follows
                if not text or text[0] == "#":
                    pass
                elif kind == "s":
                    text = strings[int(text)]
                elif kind in (None, "n"):
                    if (style := shown.get(cell.get("s"))) or not text.isdigit():
                        text = serial_text(float(text), style, self._from_1904)
                elif kind == "b":
                    text = str(text in ("1", "true"))
                elif kind == "d":
                    text = text.replace("T", " ").removesuffix("Z").strip().removesuffix(" 00:00:00")
                if text.strip():
                    cells[column] = text
            if cells:
                yield number, cells
