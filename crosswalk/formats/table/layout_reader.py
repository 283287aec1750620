"""Read a table that has a receiver's layout: undo what its writer had to do, and hold it to its fields' demands."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from crosswalk.formats.base import Batch, Toolkit
from crosswalk.formats.spreadsheet_text import unguarded
from crosswalk.formats.table import identifiers
from crosswalk.formats.table.derived import INSIDE, LABEL, LABELLED, NEIGHBORHOOD
from crosswalk.formats.table.field_values import hold, invalid
from crosswalk.formats.table.fitting import fitted
from crosswalk.formats.table.names import key
from crosswalk.formats.table.reader import TableReader
from crosswalk.mapping.receivers import GisField
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.model.record import Record
from crosswalk.model.statement import Statement
from crosswalk.text.dates import is_iso
from crosswalk.text.number import is_distance

_FEWEST = 4  # of a layout's field names, for a table to be of that layout


class Match(NamedTuple):
    fields: list[tuple[int, GisField]]
    at: dict[str, int]  # columns by their transform, or else by their role
    absent: list[str]  # required fields that have no column
    is_sure: bool  # it has more than one of the layout's marks
    is_whole: bool  # it has every field of the layout
    has_own_types: bool  # its place types are not IANA's


def match(tables: Tables, header: Sequence[str]) -> Match | None:
    keys = set(map(key, header))
    scored = []
    for layout in tables.table_layouts.values():
        named = sum(key(it.name) in keys for it in layout.fields)
        marked = sum(key(it) in keys for it in layout.marks)
        if named == len(layout.fields) or (marked and named >= _FEWEST):
            sure = named == len(layout.fields) or marked >= min(2, len(layout.marks))
            scored.append(((named, named - len(layout.fields)), layout, sure))
    if not scored:
        return None
    _, layout, is_sure = max(scored, key=lambda it: it[0])
    fields = [(at, it) for at, it in enumerate(fitted(tables, layout, header)) if it]
    columns = {it.derive or it.role or "": at for at, it in fields}
    present = {(it.role, it.derive, it.sources) for _, it in fields}
    absent = [it.name for it in layout.fields if it.required and (it.role, it.derive, it.sources) not in present]
    own_types = any(it.role == "PLC" and it.sources and not it.domain for _, it in fields)
    return Match(fields, columns, absent, is_sure, len(fields) >= len(layout.fields), own_types)


class LayoutReader(TableReader):
    def __init__(self, kit: Toolkit) -> None:
        super().__init__(kit)
        self._match = lru_cache(maxsize=8)(partial(match, kit.tables))
        self._judges = lru_cache(maxsize=256)(lambda field: lru_cache(1024)(partial(_faults, kit.tables, field)))
        self._labels = {kit.tables.elements[name].name: name for name in LABELLED}

    def read(self, batch: Batch, notes: list[Note]) -> list[Record]:
        records, header = super().read(batch, notes), batch.context.header
        found = self._match(header)
        rows = [it for it in records if it.status == "accepted" and len(it.origin) >= len(header)]
        for record in rows:
            if LABEL in record.statement.elements.get("LOC", ""):
                self._unlabel(record.statement)
            if found:
                self._restore(record, found)
        if found and self.kit.validating:
            self._check(rows, found)
            if found.absent and batch.first == 1:
                detail = f"{', '.join(found.absent)}, which the table lacks"
                notes.append(Note("fields-required", detail=detail, severity=None if found.is_sure else "warning"))
        return records

    def _unlabel(self, stated: Statement) -> None:
        elements, rest = stated.elements, []
        for piece in elements.pop("LOC").split("; "):
            label, _, value = piece.partition(LABEL)
            if not (value and label in self._labels and elements.setdefault(self._labels[label], value) == value):
                rest.append(piece)
        if rest:
            elements["LOC"] = "; ".join(rest)
        # A label settles a unit only while it still says what the unit's field does.
        unit = " ".join(filter(None, map(elements.get, ("UNIT_PRETYPE", "UNIT_VALUE"))))
        stated.units = tuple(it for it in stated.units if it.text != unit)

    def _restore(self, record: Record, found: Match) -> None:
        stated, elements, at = record.statement, record.statement.elements, found.at

        def cell(name: str) -> str:
            return self._mend(name, record.origin[at[name]])[0] if name in at and record.origin[at[name]] else ""

        if "short_county" in at and "A2" in elements:  # "Baltimore" is the county, as a city would say so
            county = self.kit.tables.gazetteer.county(elements.get("A1", ""), f"{elements['A2']} County")
            elements["A2"] = county or elements["A2"]
        if "whole_number" in at and "HNO" in elements and (whole := elements.get("HNC")):
            parts = "".join([elements.get(it, "") for it in ("HNP", "HNO", "HNS")])
            if "MP" not in elements and is_distance(whole, self.kit.tables.distance_words):
                if whole.replace(" ", "") == parts.replace(" ", ""):
                    stated.elements = elements = {k: v for k, v in elements.items() if k[:2] != "HN"} | {"MP": whole}
            elif whole == parts:
                del elements["HNC"]
        if cell("other_place_type") == NEIGHBORHOOD and cell("other_place") and "A5" not in elements:
            elements["A5"] = cell("other_place")
        if cell("whole_subaddress") and not stated.units and elements.keys().isdisjoint(INSIDE):
            stated.units = (Subaddress("", cell("whole_subaddress")),)
        if "DT" not in at and "POM" in elements and found.is_whole:
            rest, _, last = elements["POM"].rpartition(" ")
            if last in self.kit.tables.travel_directions.spellings:
                del elements["POM"]
                elements |= {"DT": last, "POM": rest} if rest else {"DT": last}
        if "short_county" in at and elements.get("PCN") == "None":  # the USPS serves no such place
            record.notes.append(Note("cell-null", "PCN", elements.pop("PCN")))
        if self.kit.validating:
            if found.has_own_types:
                elements.pop("PLC", None)
        elif "guid" in at and (own := cell("id")) and stated.id in (own, cell("guid")):
            made = identifiers.guid(own, cell("authority"), cell("A1"), cell("short_county") or cell("A2"))
            stated.id = own if made == cell("guid") else cell("guid") or own

    def _check(self, records: list[Record], found: Match) -> None:
        judges: list[tuple[int, bool, Callable[[str, str], Notes]]]
        judges = [(at, field.required, self._judges(field)) for at, field in found.fields]
        for record in records:
            cells, state = record.origin, record.statement.elements.get("A1", "")
            faults = [it for at, needed, judge in judges if needed or cells[at] for it in judge(cells[at], state)]
            record.notes += faults if found.is_sure else [it._replace(severity="warning") for it in faults]


def _faults(tables: Tables, field: GisField, cell: str, state: str) -> Notes:
    value = unguarded(cell.strip())
    if not value or value.casefold() in tables.columns.null_marks:
        return (Note("fields-required", field.name, detail=field.name),) if field.required else ()
    text, notes = hold(tables, field, value, state)
    faults = [it._replace(code="field-invalid") if it.code == "field-left-out" else it for it in notes]
    faults = [it for it in faults if it.code != "field-respelled"]
    if text and text != value:
        if field.type == "text" or (field.type == "integer" and notes and notes[0].code == "field-respelled"):
            faults.append(invalid(field, value, f'is not as the field takes it, "{text}"'))
        elif field.type in ("date", "datetime") and not is_iso(value):
            faults.append(
                invalid(field, value, f'is not in the form of ISO 8601, "{text}"')._replace(severity="warning")
            )
    return tuple(faults)
