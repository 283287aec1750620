"""Every row of a GIS file is read once, and as it is."""

import gzip
import json
import os
import re
import shutil
import sqlite3
import struct
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path

import numpy
import pytest
import shapely
from made_files import AMES, cells, feature, features, findings, layer, replace_in, results, row, values
from support import BASE, ROOT, save

import crosswalk
from crosswalk.formats.detect import Opened
from crosswalk.formats.members import sources
from crosswalk.formats.source import ReadOptions
from crosswalk.formats.table.opening import open_sheet
from crosswalk.formats.table.sheet import Sheet
from crosswalk.mapping.tables import compile_tables

pytestmark = pytest.mark.usefixtures("folder")
FORMATS = ["in.shp", "in.gpkg", "in.gdb", "in.geojson"]
PEÑA = feature(St_Name="Peña’s")
ARCGIS = {"attributes": PEÑA["properties"], "geometry": {"x": -10420617.533, "y": 5165474.358}}


def dumps(value, **options):
    return json.dumps(value, ensure_ascii=False, **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        features(PEÑA, PEÑA),
        dumps(json.loads(features(PEÑA, PEÑA)), sort_keys=True, indent=2),
        dumps([PEÑA, PEÑA]),
        f"{dumps(PEÑA)}\r\n\r\n{dumps(PEÑA, sort_keys=True)}",
        f"\x1e{dumps(PEÑA)}\n" * 2,
        f"{features(PEÑA)}\n" * 2,
        dumps({"features": [ARCGIS] * 2, "spatialReference": {"wkid": 102100, "latestWkid": 3857}}),
        dumps({"geometryType": "esriGeometryPoint", "spatialReference": {"wkid": 102100}, "features": [ARCGIS] * 2}),
    ],
    ids=range(8),
)
def test_each_spelling_of_features_in_json(text, encoding):
    addresses = [it.address for it in results(text.encode(encoding))]
    assert [it.elements for it in addresses] == [BASE | {"RD": "Peña’s"}] * 2
    assert (addresses[1].longitude, addresses[1].latitude) == pytest.approx(AMES, abs=1e-6)


def test_a_field_may_first_appear_in_the_last_feature():
    last = feature(Floor=3)
    last["properties"] = dict(reversed(last["properties"].items()))
    found = results(gzip.compress(features(*[feature()] * 6000, last).encode()))
    assert (len(found), found[0].address.elements, found[-1].address.elements) == (6001, BASE, BASE | {"FLR": "3"})


@pytest.mark.parametrize("cut", [2, 3, 30, 200])
def test_cut_features_are_refused(cut):
    with pytest.raises(crosswalk.InputError, match="truncated"):
        results(features(feature(), feature()).encode()[:-cut])


@pytest.mark.parametrize("bad", [dumps(PEÑA)[:50], dumps(PEÑA)[:-1], "{}", "{Done}"], ids=range(4))
@pytest.mark.parametrize(("name", "at"), [("in.geojsonl", 0), ("in.jsonl", 2), ("in.geojson", 1)])
def test_a_bad_line_of_features_is_one_record(name, at, bad):
    lines = [dumps(feature(Floor=None, Add_Number=it)) for it in ("12", "14")]
    lines.insert(at, bad)
    found = results(save(name, "".join(f"{it}\n" for it in lines)))
    rejected = found.pop(at)
    assert [(it.address["HNO"], it.address.latitude) for it in found] == [("12", AMES[1]), ("14", AMES[1])]
    (error,) = [it for result in (rejected, *found) for it in result.findings if it.severity != "info"]
    assert (rejected.status, error.value, f"Line {at + 1} " in error.message) == ("rejected", bad.strip(), True)


def test_lines_of_features_may_end_in_commas():
    assert values(f"{dumps(feature())},\n".encode() * 2, "HNO") == ["12"] * 2


def test_what_an_arcgis_reply_says_of_its_fields_and_of_itself():
    fields = [
        {"name": "St_PosTyp", "domain": {"codedValues": [{"code": 1, "name": "Street"}]}},
        {"name": "Edited", "type": "esriFieldTypeDate"},
    ]
    items = [{"attributes": row(St_PosTyp=1, Edited=1704164645000)}]
    reply = dumps({"fields": fields, "features": items, "exceededTransferLimit": True}).encode()
    assert (values(reply, "STS"), cells(reply)["Edited"]) == (["Street"], ["2024-01-02T03:04:05Z"])
    assert findings(reply)["export-incomplete"].severity == "warning"


@pytest.mark.parametrize("name", FORMATS)
def test_values_keep_their_digits_and_text_stays_text(name):
    first = row(Long_ID=20230101000000123, Single=numpy.float32(12.3), Note="10:30", Whole=12.0)
    options = {"TARGET_ARCGIS_VERSION": "ARCGIS_PRO_3_2_OR_LATER"} if name == "in.gdb" else {}
    found = cells(layer(name, first, first | {"Long_ID": None, "Single": None}, **options))
    assert [found[it][0] for it in ("Long_ID", "Single", "Note", "Whole")] == [
        "20230101000000123",
        "12.3",
        "10:30",
        "12",
    ]


def test_deleted_rows_are_left_out_and_the_others_keep_their_points():
    layer("in.shp", *(row(Add_Number=str(n)) for n in range(1, 1101)))
    table, shapes = (bytearray(open(name, "rb").read()) for name in ("in.dbf", "in.shp"))  # noqa: SIM115
    start, size = struct.unpack_from("<8xHH", table)
    for at in range(1100):
        struct.pack_into("<d", shapes, 120 + 28 * at, 42 + (at + 1) / 1e5)
        table[start + at * size] = ord("*" if at in (0, 6) or 499 <= at < 1000 else " ")
    save("in.dbf", bytes(table)), save("in.shp", bytes(shapes))
    found = [(int(it.address["HNO"]), round((it.address.latitude - 42) * 1e5)) for it in results("in.shp")]
    assert found == [(n, n) for n in range(2, 1101) if n != 7 and not 500 <= n <= 1000]


@pytest.mark.parametrize("name", ["in.shp", "in.dbf"])
@pytest.mark.parametrize(
    ("encoding", "code_page", "warns"),
    [
        ("UTF-8", None, False),
        ("UTF-8", "65001\r\n", False),
        ("UTF-8", "ANSI 1252", True),
        ("cp1252", None, True),
        ("cp1252", "ISO-8859-1", False),
        ("cp1252", "88591", False),
        ("cp1252", "UTF-8", True),
    ],
)
def test_a_dbase_table_in_each_encoding(name, encoding, code_page, warns):
    names = ["Peña O’Brien", "José", "CAFÉ’S"]
    layer("in.shp", *(row(St_Name=it) for it in names), encoding=encoding)
    os.remove("in.cpg") if code_page is None else save("in.cpg", code_page)
    assert (values(name, "RD"), "encoding-assumed" in findings(name)) == (names, warns)


def test_another_code_page_is_stated_or_given():
    layer("in.shp", row(St_Name="Peña"), encoding="cp850")
    assert values("in.shp", "RD") == ["Peña"]
    os.remove("in.cpg")
    assert values("in.shp", "RD", encoding="cp850") == ["Peña"]


def test_a_cut_character_costs_only_itself():
    layer("in.shp", row(St_Name="Peña", Note="Café"), encoding="UTF-8")
    replace_in("in.dbf", "é".encode(), b"\xc3 ")
    assert (values("in.shp", "RD"), findings("in.shp")["value-cut"].value) == (["Peña"], "Caf")


@pytest.mark.parametrize("suffix", [".shx", ".dbf"])
def test_a_shapefile_that_lacks_a_part(suffix):
    layer("in.shp", row()).with_suffix(suffix).unlink()
    with pytest.raises(crosswalk.InputError, match=f"needs its {suffix} beside it"):
        results("in.shp")


@pytest.mark.parametrize(
    ("name", "part"),
    [("in.shp", f"in.{it}") for it in ("shp", "shx", "dbf")]
    + [("in.gpkg",) * 2, ("in.gdb", "in.gdb/a00000009.gdbtable")],
)
def test_a_cut_file_is_refused(name, part):
    layer(name, *[row()] * 200)
    os.truncate(part, os.path.getsize(part) * 3 // 4)
    with pytest.raises(crosswalk.InputError):
        results(name)


def test_the_parts_of_a_shapefile_may_be_in_any_case():
    layer("in.shp", row())
    os.rename("in.dbf", "IN.DBF"), os.rename("in.prj", "in.PRJ")
    assert results("in.shp")[0].address.latitude == AMES[1]


@pytest.mark.parametrize("name", FORMATS)
def test_a_path_is_only_a_path(name):
    layer(f"Data/{name}", row(St_Name="New"))
    shutil.move("Data", "a;b #1 %41!Data")
    layer(f"Data/{name}", row(St_Name="Old"))
    assert values(f"a;b #1 %41!Data/{name}", "RD") == ["New"]


def test_coded_values_are_read_as_their_names_and_allowed_values_as_they_are():
    domains = {
        "St_Name": {"1042": "Larkspur"},
        "Inc_Muni": {"AM": "Ames"},
        "Post_Code": {"50010": "Ames"},
        "Zip4": {"1": "0042"},
        "St_PreDir": {"N": "North/Nord"},
    }
    layer("in.gpkg", *(row(St_Name=code, Inc_Muni="AM", St_PreDir="N", Zip4=1) for code in (1042, 7)))
    with closing(sqlite3.connect("in.gpkg")) as database, database:
        database.execute("CREATE TABLE gpkg_data_columns (table_name, column_name, constraint_name)")
        database.execute(
            "CREATE TABLE gpkg_data_column_constraints (constraint_name, constraint_type, value, description)"
        )
        for field, names in domains.items():
            database.execute("INSERT INTO gpkg_data_columns VALUES ('in', ?, ?)", [field, field])
            database.execute(
                "INSERT INTO gpkg_data_column_constraints VALUES (?, 'enum', ?, ?)", [field, *names.popitem()]
            )
    assert results("in.gpkg")[0].address.elements == BASE | {"RD": "Larkspur", "PRD": "North", "PCE": "0042"}
    assert findings("in.gpkg")["code-unknown"].value == "7"


def test_a_geodatabases_coded_values():
    path = ROOT / "tests/formats/coded.gdb.zip"
    assert values(path, "RD") == ["Larkspur", "7", None, "Bluestem"]
    assert (values(path, "A3")[0], findings(path)["code-unknown"].value) == ("Ames", "7")


def test_a_geodatabases_subtypes():
    """GDAL writes none, so they take the place of as many bytes of the table's description."""
    shutil.unpack_archive(ROOT / "tests/formats/coded.gdb.zip")
    items = Path("coded.gdb/a00000004.gdbtable")
    old = re.search(rb"<GPFieldInfoExs.*</GPFieldInfoExs>", items.read_bytes(), re.DOTALL)[0]
    number = values("coded.gdb", "HNO")[0]
    new = (
        f"<SubtypeFieldName>Add_Number</SubtypeFieldName><Subtypes><Subtype><SubtypeName>900</SubtypeName>"
        f"<SubtypeCode>{number}</SubtypeCode><FieldInfos><SubtypeFieldInfo><FieldName>St_Name</FieldName>"
        "<DomainName>names</DomainName></SubtypeFieldInfo></FieldInfos></Subtype></Subtypes>"
    )
    replace_in(items, old, new.encode().ljust(len(old)))
    assert (values("coded.gdb", "HNO")[0], values("coded.gdb", "RD")) == ("900", ["Larkspur", "7", None, "3"])


def test_a_geopackage_that_another_program_has_open():
    layer("in.gpkg", row(), SPATIAL_INDEX="NO")
    with closing(sqlite3.connect("in.gpkg", isolation_level=None)) as editor:
        editor.execute("PRAGMA journal_mode = WAL")
        editor.execute("""UPDATE "in" SET St_Name = 'Oak'""")
        assert values("in.gpkg", "RD") == ["Oak"]
    assert (values("in.gpkg", "RD"), os.listdir()) == (["Oak"], ["in.gpkg"])


@pytest.mark.parametrize("name", ["in.gpkg", "in.gdb"])
def test_other_layers_of_addresses_are_named(name):
    layer(name, row(), layer="Addresses")
    layer(name, row(Add_Number="7"), layer="Rural")
    layer(name, {"State": "IA", "County": "Story", "Flow": "1"}, layer="Hydrants")
    layer(name, row(), layer="Roads", kind="LineString", shape=shapely.LineString([(0, 0), (1, 1)]).wkb)
    left = [(it.value, it.severity) for it in results(name)[0].findings if it.code == "layer-left"]
    assert left == [("Rural", "warning")]
    assert (values(name, "HNO", layer="rural"), findings(name, layer="rural")["layer-left"].severity) == (["7"], "info")


AREA = shapely.MultiPolygon([shapely.box(0, 0, 4, 4) - shapely.box(1, 1, 2, 2), shapely.box(5, 5, 6, 6)])
LINE = shapely.LineString([(0, 0), (1, 1), (2, 0)])


@pytest.mark.parametrize("name", FORMATS)
def test_a_layer_of_areas_gets_one_note(name):
    found = results(layer(name, row(), row(Add_Number="7"), kind="MultiPolygon", shape=AREA.wkb))
    assert [(it.code, it.severity) for result in found for it in result.findings] == [("geometry-unused", "info")]


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize(("kind", "shape"), [("area", AREA), ("line", LINE), ("point", shapely.Point(1, 2))])
def test_each_rows_geometry(name, kind, shape):
    layer(name, {"NAME": "Ames"}, kind=shape.geom_type, shape=shape.wkb, crs="EPSG:26915")
    options, tables = ReadOptions(geometry=kind), compile_tables()
    with ExitStack() as stack:
        sheet = open_sheet(Opened(sources(name, stack, options, tables)[0], options), tables, stack)
        ((number, texts, found),) = sheet.features
    assert (sheet.crs, number, texts) == ("EPSG:26915", 1, ["Ames"])
    assert shapely.set_precision(found, 0.001).equals(shape)


@pytest.mark.parametrize("name", FORMATS)
def test_a_points_height_is_a_column(name):
    path = layer(name, row(), kind="Point Z", shape=shapely.Point(*AMES, 287.5).wkb)
    assert (cells(path)["(point elevation)"], results(path)[0].address.latitude) == (["287.5"], AMES[1])


def test_a_height_in_feet_or_in_an_unknown_unit():
    point = {"kind": "Point Z", "shape": shapely.Point(4_890_000, 3_470_000, 1000).wkb}
    assert cells(layer("a.shp", row(), crs="EPSG:3417+6360", **point))["(point elevation)"] == ["304.801"]
    assert "(point elevation)" not in cells(layer("b.shp", row(), crs="EPSG:3417", **point))


@pytest.mark.parametrize("name", FORMATS)
def test_a_multipoint_is_a_position_only_if_it_has_one_point(name):
    for points, latitude in (([AMES], AMES[1]), ([AMES, (0, 0)], None)):
        path = layer(f"{len(points)}/{name}", row(), kind="MultiPoint", shape=shapely.MultiPoint(points).wkb)
        assert (results(path)[0].address.latitude, "coordinates-dropped" in findings(path)) == (latitude, not latitude)


def test_rows_can_be_scanned_before_they_are_read():
    rows = [(n, [str(n) * 500]) for n in range(4000)]
    sheet = Sheet("test", ["A"], iter(rows))
    assert list(islice(sheet.scan(), 700)) == rows[:700]
    assert list(islice(sheet.scan(), 3000)) == rows[:3000]
    assert list(sheet.rows) == rows
