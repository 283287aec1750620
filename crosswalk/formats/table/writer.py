"""Write the address point fields of NENA's GIS data model 3."""

import csv
import math
import struct
import warnings
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any

from crosswalk.formats.base import Frame, Target, Toolkit, Writer, language_losses
from crosswalk.formats.spreadsheet_text import BOM, csv_line, guarded, unguarded
from crosswalk.formats.table.fits import decimal
from crosswalk.formats.table.remainder import GisFields
from crosswalk.model.address import CivicAddress
from crosswalk.model.errors import OutputError, UsageError, missing_extra
from crosswalk.model.finding import Note
from crosswalk.model.statement import Remainder
from crosswalk.text.clean import printable

LAYER = "SiteStructureAddressPoint"
_LARGEST = 2**31 - 1  # of an integer field
_FEATURES = 20_000  # written at a time


class Ng911Writer(Writer):
    suffixes = (".csv", ".gpkg")
    remainder = GisFields

    def __init__(self, kit: Toolkit, target: Target) -> None:
        super().__init__(kit, target)
        self.fields = kit.tables.receivers.ng911_fields
        self.carried = tuple(name for name, field in self.fields.items() if not field.role)
        self.packs = target.suffix == ".gpkg"
        self.frame = Frame(".csv", BOM + csv_line(self.fields))
        self._at = {field.role or name: at for at, (name, field) in enumerate(self.fields.items())}
        self._specs = [(name, it.width, it.type) for name, it in self.fields.items()]
        self._required = [(at, name) for at, (name, it) in enumerate(self.fields.items()) if it.required]
        if self.packs:
            try:
                import pyogrio  # noqa: F401
            except ImportError:
                raise UsageError(missing_extra("gis", "Writing a GeoPackage")) from None

    def render(self, address: CivicAddress, remainder: Remainder | None, key: str, notes: list[Note]) -> str | None:
        values = {**address.elements, "id": address.id, "authority": address.authority}
        if address.longitude is not None:
            values |= {"longitude": repr(address.longitude), "latitude": repr(address.latitude)}
        carried = remainder.values if isinstance(remainder, GisFields) else {}
        notes += language_losses(address)
        cells = [""] * len(self._specs)
        for role, value in (values | {name: printable(it) for name, it in carried.items()}).items():
            if not value:
                continue
            if role not in self._at:
                notes.append(Note("address-part-dropped", role, value, ", as the GIS data model has no field for it"))
                continue
            name, width, kind = self._specs[self._at[role]]
            if kind and not _is_number(value, kind):
                if role == "HNO":
                    notes.append(Note("record-unwritable", role, value, f"{name} takes only an integer, not {value}"))
                    return None
                notes.append(Note("not-carried", name, value, ": the field takes only a number"))
                continue
            if 0 < width < len(value):
                notes.append(Note("field-overflow", name, value, str(width)))
            cells[self._at[role]] = value if kind else guarded(value)
        if missing := [name for at, name in self._required if not cells[at]]:
            notes.append(Note("fields-required", detail=" or ".join(missing)))
        return csv_line(cells)

    def pack(self, lines: Iterable[str], path: Path) -> None:
        """Make a layer of points from what `render` wrote."""
        import pyogrio.errors
        import pyogrio.raw

        rows = islice(csv.reader(lines), 1, None)
        append = False
        while group := list(islice(rows, _FEATURES)):
            columns = [
                _column(cells, spec[2]) for cells, spec in zip(zip(*group, strict=True), self._specs, strict=True)
            ]
            positions = ((row[self._at["longitude"]], row[self._at["latitude"]]) for row in group)
            points = [struct.pack("<BIdd", 1, 1, float(x), float(y)) if x else None for x, y in positions]
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    pyogrio.raw.write(
                        str(path),
                        _array(points, "object"),
                        [values for values, _ in columns],
                        list(self.fields),
                        field_mask=[mask for _, mask in columns],
                        layer=LAYER,
                        driver="GPKG",
                        geometry_type="Point",
                        crs="EPSG:4326",
                        append=append,
                    )
            except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
                raise OutputError(f"the GeoPackage could not be written: {error}") from None
            append = True


def _is_number(text: str, kind: str) -> bool:
    if kind == "integer":
        digits = text.removeprefix("-")
        return digits.isascii() and digits.isdigit() and len(digits) < 11 and int(digits) <= _LARGEST
    return "," not in text and (number := decimal(text)) is not None and math.isfinite(number)


def _array(values: list[Any], kind: str) -> Any:
    import numpy

    return numpy.array(values, dtype=kind)


def _column(cells: tuple[str, ...], kind: str | None) -> tuple[Any, Any]:
    """A field's values, and which of them are null."""
    if kind is None:
        return _array([unguarded(cell) or None for cell in cells], "object"), None
    numbers = _array([float(cell or 0) for cell in cells], "int32" if kind == "integer" else "float64")
    return numbers, _array([not cell for cell in cells], "bool")
