"""Every row of a GIS file is read once, and as it is."""

import json
from itertools import islice

from support import BASE, read

from crosswalk.formats.table.sheet import Sheet

ROW = {
    "State": "IA",
    "County": "Story County",
    "Inc_Muni": "Ames",
    "Add_Number": "12",
    "St_Name": "Elm",
    "St_PosTyp": "Street",
    "Post_Code": "50010",
}


def feature(geometry=(-93.61, 42.03), **changes):
    geometry = {"type": "Point", "coordinates": geometry} if isinstance(geometry, tuple) else geometry
    return {"type": "Feature", "properties": ROW | changes, "geometry": geometry}


def test_geojson_with_one_feature_a_line():
    results = read("\n".join(json.dumps(feature()) for _ in range(3)))
    assert [(it.address.elements, it.address.latitude) for it in results] == [(BASE, 42.03)] * 3


def test_rows_can_be_scanned_before_they_are_read():
    rows = [(n, [str(n) * 500]) for n in range(4000)]
    sheet = Sheet("test", ["A"], iter(rows))
    assert list(islice(sheet.scan(), 700)) == rows[:700]
    assert list(islice(sheet.scan(), 3000)) == rows[:3000]
    assert list(sheet.rows) == rows
