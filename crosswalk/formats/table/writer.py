"""Write a receiver's table, as a layout of the mappings describes it."""

import csv
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from attrs import evolve

from crosswalk.formats.base import Frame, Target, Toolkit, Writer, language_losses
from crosswalk.formats.spreadsheet_text import BOM, csv_line, guarded, unguarded
from crosswalk.formats.table import layer_writer
from crosswalk.formats.table.derived import OF_ROLE, TRANSFORMS, Row, make_room
from crosswalk.formats.table.field_values import Held, hold
from crosswalk.formats.table.fitting import fitted
from crosswalk.formats.table.identifiers import content_id
from crosswalk.formats.table.remainder import GisFields
from crosswalk.formats.table.sheet import ELEVATION
from crosswalk.mapping.receivers import GisField
from crosswalk.mapping.tables import Tables
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import UsageError, missing_extra
from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder
from crosswalk.text.clean import printable

_Z = GisField("Z", sources=("Altitude", "altitude", ELEVATION), type="real")
_FLAGS = {
    **dict.fromkeys(("nguid", "agency", "source"), "--agency DOMAIN"),
    "updated": "--updated DATE",
    "A1": "--state",
    "A2": "--county",
    "authority": "--authority",
    "A3": "--column A3=NAME or --untyped-place municipality",
}
_POSITION = ("longitude", "latitude")
_CACHED = 16_384  # values of one field: the days of forty years


class Package(NamedTuple):
    """The GeoPackage that is named as the output, and the address layer that it has already."""

    path: Path
    layer: layer_writer.Layer | None


class TableWriter(Writer):
    suffixes = (".csv", ".gpkg")
    remainder = GisFields
    needs_id = False  # it makes its own
    is_table = True

    @classmethod
    def aimed(cls, tables: Tables, target: Target, path: Path) -> Target:
        if target.suffix != ".gpkg":
            return target
        try:
            import pyogrio  # noqa: F401
        except ImportError:
            raise UsageError(missing_extra("gis", "Writing a GeoPackage")) from None
        layer = layer_writer.find_layer(path, tables.table_layouts[target.format].layer)
        return evolve(target, existing=Package(path, layer))

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.layout = kit.tables.table_layouts[target.format]
        self._package = target.existing if isinstance(target.existing, Package) else None
        self._layer = self._package and self._package.layer
        self.packs = self._package is not None
        self.fills_template = self._layer is not None and self._layer.is_empty
        self.fields = fields = self._fields_of(self._layer) if self._layer else self.layout.fields
        self.frame = Frame(".csv", BOM + csv_line(guarded(it.name) for it in fields))
        self._keeps_z = self.packs and (self._layer is None or self._layer.z > 0)
        sourced = (*fields, _Z) if self._keeps_z else fields
        self.carried = tuple(dict.fromkeys(name for it in sourced for name in it.sources))
        self._sources = frozenset(self.carried)

        derives = [it.derive or OF_ROLE.get(it.role or "") for it in fields]
        self._derived = [(at, TRANSFORMS[name].make, fields[at]) for at, name in enumerate(derives) if name]
        self._by_role: dict[str, list[int]] = {}
        for at, field in enumerate(fields):
            if field.role and not derives[at]:
                self._by_role.setdefault(field.role, []).append(at)
        self._carrying = [(at, it) for at, it in enumerate(fields) if it.sources and not derives[at]]
        self._fills = [
            (at, text) for at, it in enumerate(fields) if (text := (it.fill and target.updated) or it.default)
        ]
        self._held = {role for name in derives if name for role in TRANSFORMS[name].holds}
        if "RD" in self._by_role:  # the parts are what a reader goes by
            self._held -= {*TRANSFORMS["whole_address"].holds} - {*TRANSFORMS["whole_number"].holds}
        self._held |= self._by_role.keys()
        self._held |= {*_POSITION} if self.packs or "point" in derives else set()
        self._lists_subaddress = "whole_subaddress" in derives
        self._holders = [self._holder(field, name) for field, name in zip(fields, derives, strict=True)]
        self._required = [(at, it) for at, it in enumerate(fields) if it.required]
        self._names_municipality = any(it.role == "A3" and it.required for it in fields)
        ids = [at for at, name in enumerate(derives) if name in ("nguid", "guid")] + self._by_role.get("id", [])
        self.id_column = ids[0] if ids else None

    def _fields_of(self, layer: layer_writer.Layer) -> tuple[GisField, ...]:
        """The layer's own, with its types and widths. One that the layout lacks takes the source's column."""
        found = fitted(self.kit.tables, self.layout, [it.name for it in layer.columns])
        fields = []
        for field, column in zip(found, layer.columns, strict=True):
            field = field or GisField(column.name, sources=(column.name,))
            required = field.required or (column.not_null and not column.has_default)
            kind = field.type if column.type == "text" and field.type in ("date", "datetime") else column.type
            fields.append(evolve(field, type=kind, width=column.width or field.width, required=required))
        return tuple(fields)

    def _holder(self, field: GisField, derive: str | None) -> Callable[[str, str], Held]:
        holder = partial(_cell, self.kit.tables, field)
        repeats = TRANSFORMS[derive].repeats if derive else field.role not in ("id", *_POSITION)
        return lru_cache(_CACHED)(holder) if repeats else holder

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str | None:
        given = self._given(remainder, notes)
        row = self._row(address, notes)
        texts = {at: make(row, _first(field, given)) for at, make, field in self._derived}
        for role, value in row.values.items():
            for at in self._by_role.get(role, ()):
                texts[at] = value
            if value and role not in self._held and role != "id" and (role, value) != ("country", "US"):
                code = "address-part-dropped" if role in self.kit.tables.elements else "not-carried"
                notes.append(Note(code, role, value, f", as {self.layout.name} has no field for it"))
        for at, field in self._carrying if given else ():
            if text := _first(field, given):
                texts[at] = text
                if field.role == "PLC":
                    notes[:] = [it for it in notes if (it.code, it.value) != ("place-type-dropped", text)]

        cells, state, faults = [""] * len(self.fields), row.elements.get("A1", ""), []
        for at, text in texts.items():
            if text:
                cells[at], found = self._holders[at](text, state)
                if found:
                    faults.append((at, found))
        for at, text in self._fills:
            cells[at] = cells[at] or self._holders[at](text, state).text
        for at, found in faults:
            if not self._settle(at, found, cells, notes):
                return None
        if not self._has_required(cells, notes):
            return None
        if self.packs:
            z = _first(_Z, given) if self._keeps_z else ""
            cells += [*(row.values.get(it, "") for it in _POSITION), z and hold(self.kit.tables, _Z, z).text]
        return csv_line(cells)

    def _given(self, remainder: Remainder | None, notes: list[Note]) -> dict[str, str]:
        """A table's other columns, and those values that another format has given up for lost."""
        given = {}
        if isinstance(remainder, GisFields):
            given = {name: printable(it) for name, it in remainder.values.items()}
        for note in [it for it in notes if it.element in self._sources and it.code in ("not-carried", "not-active")]:
            if note.element and note.value and note.element not in given:
                given[note.element] = printable(note.value)
                if note.code == "not-carried":
                    notes.remove(note)
        if not given.get(ELEVATION, "1").strip("-0."):  # a 3D layer has 0 where it knows none
            del given[ELEVATION]
        return given

    def _row(self, address: CivicAddress, notes: list[Note]) -> Row:
        address.id = address.id or content_id(address)
        elements = address.elements
        values = {**elements, "id": address.id}
        if address.authority:
            values["authority"] = address.authority
        if address.longitude is not None:
            values["longitude"], values["latitude"] = repr(address.longitude), repr(address.latitude)
        if self._names_municipality and "A3" not in values and any(it.code == "no-municipality" for it in notes):
            values["A3"] = "Unincorporated"
        if "county_code" in self._held:
            gazetteer, state = self.kit.tables.gazetteer, elements.get("A1", "")
            values["county_code"] = _county_codes(self.kit.tables, state).get(gazetteer.key(elements.get("A2", "")), "")
            if values["county_code"] and "A2" not in self._held:
                del values["A2"]
        notes += language_losses(address)
        row = Row(self.kit.tables, elements, values, self.target.agency or "", notes)
        make_room(row, self._held, self._lists_subaddress, self.kit.standardizer.named)
        return row

    def _settle(self, at: int, found: Iterable[Note], cells: list[str], notes: list[Note]) -> bool:
        """Report what a field holds against its value. False if the record cannot do without the value."""
        field = self.fields[at]
        enforced = self._layer is not None and self._layer.columns[at].enforces_width
        for note in found:
            if note.code == "field-invalid" and field.derive in ("nguid", "agency") and cells[at][:4].lower() != "urn:":
                notes.append(_lacking(field))
            elif note.code == "field-left-out" or (note.code == "field-overflow" and enforced):
                why = f"is longer than the layer's {field.width} characters" if field.type == "text" else note.detail
                if field.role in self.kit.tables.elements or field.role in ("id", "UNIT", "LMK"):
                    notes.append(
                        Note("record-unwritable", field.role, note.value, f'{field.name} "{note.value}" {why}')
                    )
                    return False
                cells[at] = "" if field.type == "text" else cells[at]
                notes.append(Note("field-left-out", field.name, note.value, why))
            else:
                notes.append(note)
        return True

    def _has_required(self, cells: list[str], notes: list[Note]) -> bool:
        """False if the layer itself refuses the record."""
        empty = [(at, field) for at, field in self._required if not cells[at]]
        columns = self._layer.columns if self._layer else ()
        if refused := [_lacking(it).detail for at, it in empty if columns and columns[at].not_null]:
            notes.append(Note("record-unwritable", detail=f"the layer demands a value for {', '.join(refused)}"))
            return False
        notes += [_lacking(field) for _, field in empty]
        return True

    def pack(self, lines: Iterable[str], path: Path) -> None:
        rows = ([unguarded(it) if it[:1] == "'" else it for it in row] for row in islice(csv.reader(lines), 1, None))
        layer_writer.write_layer(self._package and self._package.path, path, self.layout.layer, self.fields, rows)


def _cell(tables: Tables, field: GisField, value: str, state: str) -> Held:
    held = hold(tables, field, value, state)
    return Held(guarded(held.text), held.notes) if field.type == "text" and field.derive != "point" else held


def _first(field: GisField, given: dict[str, str]) -> str:
    for name in field.sources if given else ():
        if name in given:
            return given[name]
    return ""


@lru_cache(maxsize=64)
def _county_codes(tables: Tables, state: str) -> dict[str, str]:
    return {tables.gazetteer.key(name): code for code, name in tables.gazetteer.counties(state).items()}


def _lacking(field: GisField) -> Note:
    flag = next((_FLAGS[it] for it in (field.derive, field.fill, field.role) if it in _FLAGS), None)
    return Note("fields-required", field.name, detail=f"{field.name} (give {flag})" if flag else field.name)
