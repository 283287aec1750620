"""Tables and GIS files, made by other libraries than those that read them."""

import io
import json
import struct
import zipfile
from pathlib import Path

import numpy
import openpyxl
import pyogrio.raw

import crosswalk

ROW = {
    "State": "IA",
    "County": "Story County",
    "Inc_Muni": "Ames",
    "Add_Number": "12",
    "St_Name": "Elm",
    "St_PosTyp": "Street",
    "Post_Code": "50010",
}
AMES = (-93.61, 42.03)


def row(**changes):
    return ROW | changes


def csv_text(*rows):
    return "".join(",".join(cells) + "\n" for cells in (rows[0], *(it.values() for it in rows)))


def feature(geometry=AMES, **changes):
    geometry = {"type": "Point", "coordinates": geometry} if isinstance(geometry, tuple) else geometry
    return {"type": "Feature", "properties": row(**changes), "geometry": geometry}


def features(*items, **members):
    return json.dumps({"type": "FeatureCollection", "features": items, **members}, ensure_ascii=False)


def layer(path, *rows, shape=None, kind="Point", crs="EPSG:4326", **options):
    """A value of None is null. A column has the NumPy type of its first value."""
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    shapes = numpy.array([shape or struct.pack("<BIdd", 1, 1, *AMES)] * len(rows), dtype=object)
    columns, masks = [], []
    for name, first in rows[0].items():
        values = [first if it[name] is None else it[name] for it in rows]
        columns.append(numpy.array(values, dtype=object if isinstance(first, str) else None))
        masks.append(numpy.array([it[name] is None for it in rows]))
    driver = "OpenFileGDB" if str(path).endswith(".gdb") else None
    options.setdefault("layer", "points" if driver else None)  # IN is a reserved word there
    pyogrio.raw.write(
        str(path), shapes, columns, list(rows[0]), masks, geometry_type=kind, crs=crs, driver=driver, **options
    )
    return Path(path)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for cells in (rows[0], *(it.values() for it in rows)):
            sheet.append(list(cells))
    return book


def zipped(members):
    """Of a folder, or of names and contents."""
    if not isinstance(members, dict):
        files = (it for it in Path(members).rglob("*") if it.is_file())
        members = {it.relative_to(members).as_posix(): it.read_bytes() for it in files}
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def replace_in(path, old, new):
    data = Path(path).read_bytes()
    assert old in data
    Path(path).write_bytes(data.replace(old, new))


def results(source, **options):
    return list(crosswalk.Converter(**options).read(source))


def values(source, element, **options):
    return [it.address and it.address.elements.get(element) for it in results(source, **options)]


def findings(source, **options):
    return {it.code: it for result in results(source, **options) for it in result.findings}


def cells(source, **options):
    """The first values of each column, as text."""
    return {it.name: list(it.samples) for it in crosswalk.Converter(**options).inspect(source).columns}
