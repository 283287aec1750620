"""Read rows, and mend what tables do to data."""

import re
from functools import lru_cache

from crosswalk.formats.base import Batch, Frame, Reader, Toolkit, too_long
from crosswalk.formats.spreadsheet_text import BOM, csv_line, guarded, unguarded
from crosswalk.formats.table.crs import to_degrees
from crosswalk.formats.table.fits import decimal
from crosswalk.formats.table.jury import Jury
from crosswalk.formats.table.remainder import GisFields
from crosswalk.formats.table.sheet import GEOMETRY, MALFORMED
from crosswalk.formats.table.split import Plan
from crosswalk.formats.table.wording import wording_of
from crosswalk.mapping.words import fold
from crosswalk.model import limits
from crosswalk.model.address import Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.model.record import Record
from crosswalk.model.statement import Position, Statement
from crosswalk.standardize.position import is_no_position
from crosswalk.text.clean import cleaned, printable, token
from crosswalk.text.number import ungrouped
from crosswalk.text.subaddress import is_unit

_NUMBER = re.compile(r"([0-9]{1,3}(?:,[0-9]{3})+|-?[0-9]+)(?:\.0+|,0{1,2})?")
_GROUPED_BY_POINTS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_AS_TEXT = re.compile(r"""="(.*)"|'([0-9]+)""")  # how spreadsheets are told that digits are text
_NUMERIC = {"HNO", "HNC", "PC", "PCE", "county_code", "A2", "id", "UNIT", "UNIT_VALUE", "FLR", "ROOM", "RD"}
_STREETS = ("RD", "street")
_POSITION = ("longitude", "latitude", "x", "y")
_UNIQUE = frozenset((*_POSITION, "id"))  # their values would only crowd the cache of cells
_is_plain = re.compile(r"[0-9]+|-?[0-9]+\.[0-9]*[1-9][0-9]*").fullmatch  # a number with nothing to mend


class TableReader(Reader):
    remainder = GisFields

    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        columns = kit.tables.columns
        self._null_marks, self._null_words = columns.null_marks, columns.null_words
        totals = "|".join(map(re.escape, columns.words.totals))
        # Also a group's, as "Ames Total" or "Subtotal for Ames", and the last line of a query tool.
        self._is_total = re.compile(
            rf"(?i:\(?[0-9,]* ?(?:{totals})(?: affected)?\)?[ :=0-9,.]*|.* total:?|(?:sub)?totals? (?:for|of) .*)"
        ).fullmatch
        self._jury = Jury(kit.tables)
        self._more = lru_cache(maxsize=16384)(self._holds_more)
        self._cell = lru_cache(maxsize=65536)(self._mend)

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        plan: Plan = batch.context
        records = []
        read = [*(at for at, _ in (*plan.roles, *plan.fields)), *(it.at for it in plan.witnesses)]
        for number, (line, cells) in enumerate(batch.data, batch.first):
            record = Record(number, line, [], cells, Statement({}, habits=plan.line_habits))
            records.append(record)
            if len(cells) != len(plan.header) or cells[0] == plan.header[0] or cells[0] == MALFORMED:
                cells = self._squared(record, cells, plan.header)
            if len("".join([cells[at] for at in read])) > limits.VALUE_LENGTH:
                too_long(record, ((plan.header[at], cells[at]) for at in read))
            if record.status == "accepted":
                self._read(record, cells, plan)
        return records

    @staticmethod
    def _squared(record: Record, cells: list[str], header: tuple[str, ...]) -> list[str]:
        text = ", ".join(cells)
        if cells[0] == MALFORMED:
            record.refuse("rejected", Note("record-unreadable", None, cells[1], cells[2]))
        elif any(map(str.strip, cells[len(header) :])):
            detail = f"The row has {len(cells)} cells, and the header {len(header)}, so its values may have shifted."
            record.refuse("rejected", Note("record-unreadable", None, text, detail))
        elif tuple(map(str.strip, cells)) == header:
            record.refuse("excluded", Note("no-civic-address", None, text, ": it repeats the header"))
        elif len(cells) < len(header):
            record.notes.append(Note("row-short", None, text, f"{len(cells)} cells, and the header {len(header)}"))
        return cells + [""] * (len(header) - len(cells))

    def _read(self, record: Record, cells: list[str], plan: Plan) -> None:
        stated = record.statement
        values = stated.elements
        repeats = []
        notes = record.notes
        for at, role in plan.roles:
            if text := cells[at]:
                if role not in _UNIQUE:
                    text, found = self._cell(role, text)
                    notes += found
                elif not _is_plain(text):
                    text, found = self._mend(role, text)
                    notes += found
                if text and values.setdefault(role, text) != text and role not in _POSITION:
                    repeats.append((role, text))
        for role, placeholders in plan.placeholders:
            if values.get(role) in placeholders:
                del values[role]
        if "HNS" in values or "HNP" in values:
            _drop_repeated_affixes(values)
        name = values.get("RD") or values.get("street") or values.get("address")
        if (not name or name.isdigit() or self._is_total(name)) and self._is_totals_row(cells):
            record.refuse("excluded", Note("no-civic-address", None, ", ".join(cells)[:200], ": it is a row of totals"))
            return
        if plan.witnesses:
            wholes = [(it, text) for it in plan.witnesses if (text := self._whole(cells[it.at]))]
            self._jury.judge(stated, wholes, notes)
        if plan.habits is not None and " " in values.get("RD", "") and not (plan.has_directionals and "STS" in values):
            if note := self._more(tuple(map(values.get, self.kit.tables.street_order)), plan.habits):
                values["street"] = values.pop("RD")
                notes.append(note)
        if "id" in values:
            stated.id = cleaned("id", values.pop("id"), notes) or None
        if "authority" in values:
            stated.authority = cleaned("authority", values.pop("authority"), notes) or None
        if (status := values.pop("status", None)) and fold(status) in self.kit.tables.inactive_statuses:
            notes.append(Note("not-active", "The status", status))
        if not values.keys().isdisjoint(_POSITION):
            stated.position = self._position(
                {role: values.pop(role) for role in _POSITION if role in values}, plan, notes
            )
        if "HNC" in values and values["HNC"] == values.get("HNO") and not plan.keeps_complete_number:
            del values["HNC"]
        if repeats or "HNS" in values or not values.keys() <= self.kit.tables.elements.keys() or "UNIT" in values:
            self._unsorted(stated, repeats, notes)
        if plan.fields:
            stated.remainder = GisFields(
                {name: text for at, name in plan.fields if (text := self._mend(name, cells[at])[0])}
            )

    def _is_totals_row(self, cells: list[str]) -> bool:
        """Its label, and nothing else but numbers."""
        words = [text for cell in cells if (text := cell.strip()) and any(map(str.isalpha, text))]
        return bool(words) and all(map(self._is_total, words))

    def _whole(self, cell: str) -> str:
        """Whole addresses hardly repeat, and would crowd the cache of cells."""
        text = token(unguarded(cell))
        return "" if text.casefold() in self._null_marks or text.casefold() in self._null_words else text

    def _holds_more(self, parts: tuple[str | None, ...], habits: frozenset[str]) -> Note | None:
        """A county's own table has no column for some parts, so its name column holds them: "County Road 12".

        An abbreviation that is no type or directional is spelled out only if it is a habit of the table.
        """
        streets, spaced = self.kit.standardizer.streets, wording_of(self.kit.tables).spaced
        given = dict(zip(streets.names, parts, strict=True))
        for note in streets.standardize(parts, None)[1]:
            if note.code == "left-whole" and note.element == "RD" and (name := given.pop("RD")):
                split = streets.standardize(tuple(map(given.get, streets.names)), name)[0]
                is_kept = set(spaced(name).split()) <= set(spaced(" ".join(split.values())).split())
                return note._replace(code="reparsed") if is_kept or name.split()[0] in habits else None
        return None

    def _mend(self, role: str, cell: str) -> tuple[str, Notes]:
        given = text = token(unguarded(cell))
        plain = (text if text.isprintable() else printable(text)).casefold()
        if plain in self._null_marks or (plain in self._null_words and role not in _STREETS):
            return "", (Note("cell-null", role, printable(text)),)
        if text.startswith(("=", "'")) and (match := _AS_TEXT.fullmatch(text)):
            text = match[1] or match[2] or ""
        if role in _NUMERIC and not text.isdigit() and (match := _NUMBER.fullmatch(text)):
            text = ungrouped(match[1]) if role in ("HNO", "HNC") else match[1].replace(",", "")
        if role in ("PC", "PCE") and text.isdigit():
            if not text.strip("0"):
                return "", (Note("cell-null", role, given),)
            # Only ZIP Codes that begin with one or two zeros exist.
            text = text.zfill(4 if role == "PCE" else {3: 5, 4: 5, 7: 9, 8: 9}.get(len(text), 0))
        elif role == "PC" and text.endswith("-0000"):
            text = text.removesuffix("-0000")
        notes: Notes = (Note("cell-mended", role, given, f'"{text}"'),) if text != given else ()
        if role == "HNO" and _GROUPED_BY_POINTS.fullmatch(given):
            detail = f"{text}, but its point may group thousands: {given.replace('.', '')}"
            notes += (Note("reading-ambiguous", role, given, detail),)
        return text, notes

    @staticmethod
    def _position(given: dict[str, str], plan: Plan, notes: list[Note]) -> Position | None:
        numbers = {role: text if (number := decimal(text)) is None else number for role, text in given.items()}
        x, y = numbers.get("x"), numbers.get("y")
        if "longitude" in given or "latitude" in given:
            return numbers.get("longitude"), numbers.get("latitude")
        if plan.crs and isinstance(x, float) and isinstance(y, float) and not is_no_position(x, y):
            longitude, latitude = to_degrees(plan.crs).transform(x, y)
            return round(longitude, 9), round(latitude, 9)
        notes.append(Note("coordinates-dropped", "x, y", f"{given.get('x')}, {given.get('y')}", "it is no position"))
        return None

    def _unsorted(self, stated: Statement, repeats: list[tuple[str, str]], notes: list[Note]) -> None:
        """Move what is no element out of the elements."""
        values = stated.elements
        stated.street, stated.line = values.pop("street", None), values.pop("address", None)
        stated.county_code = values.pop("county_code", None)
        if is_unit(self.kit.tables, suffix := values.get("HNS", "")):
            stated.units += (Subaddress("", values.pop("HNS")),)
            notes.append(Note("cell-mended", "HNS", suffix, "a subaddress"))
            if suffix in values.get("HNC", ""):
                del values["HNC"]
        if "UNIT" in values or "unit_type" in values:
            kind = values.pop("unit_type", "") or ("" if "UNIT_VALUE" in values else values.pop("UNIT_PRETYPE", ""))
            unit = values.pop("UNIT", "") or values.pop("UNIT_VALUE", "")
            is_repeated = kind and unit.casefold().startswith(f"{kind.casefold()} ")
            stated.units += (Subaddress("" if is_repeated else kind, unit),)
        if "place" in values:
            stated.places += (values.pop("place"),)
        for role, text in repeats:
            if role == "UNIT":
                stated.units += (Subaddress("", text),)
            elif role == "place":
                stated.places += (text,)
            elif role in ("A4", "A5"):
                stated.communities += (text,)
            elif role in self.kit.tables.elements:
                stated.repeats += ((role, text),)
            else:
                notes.append(Note("address-part-dropped", role, text, ", as another column gives it"))

    def original(self, batch: Batch, record: Record) -> tuple[Frame, str]:
        header = [{GEOMETRY[0]: "Longitude", GEOMETRY[1]: "Latitude"}.get(name, name) for name in batch.context.header]
        cells = record.origin
        text = f"{cells[1]}\r\n" if cells[0] == MALFORMED else csv_line(map(_guarded_text, cells))
        return Frame(".csv", BOM + csv_line(map(guarded, header))), text

    def shown(self, batch: Batch, record: Record) -> str:
        if record.origin[0] == MALFORMED:
            return str(record.origin[1])
        cells = zip(batch.context.header, record.origin, strict=False)
        return "\n".join(f"{name}: {cell}" for name, cell in cells if cell)


def _drop_repeated_affixes(values: dict[str, str]) -> None:
    """The number 12A, with A in the suffix's column too."""
    number = values.get("HNO", "").casefold()
    if not number.isdigit():
        for role, has in (("HNS", number.endswith), ("HNP", number.startswith)):
            if role in values and not values[role].isdigit() and has(values[role].casefold()):
                del values[role]


def _guarded_text(cell: str) -> str:
    return cell if re.fullmatch(r"-?[0-9.]+", cell) else guarded(unguarded(cell))
