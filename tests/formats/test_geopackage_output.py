"""A GeoPackage as the output: a new one, a template, and a user's own."""

import sqlite3
import struct
from contextlib import closing
from pathlib import Path

import numpy
import pyogrio
import pyogrio.raw
import pytest
from support import save

import crosswalk

LAYER = "SiteStructureAddressPoint"
CONVERTER = crosswalk.Converter(agency="story.ia.example", updated="2026-01-05")
HEADER = (
    "A1,A2,A3,Add_Number,St_Name,St_PosTyp,Post_Code,UnitPreTyp,UnitValue,Longitude,Latitude,Effective,Altitude,ESN"
)
ROW = "IA,Story County,Ames,12,Elm,Street,50010,Suite,3,-93.61,42.03,2024-03-09T18:00:00-06:00,,"


def table(*rows):
    return "\n".join([HEADER, *(rows or [ROW])]).encode()


def query(path, sql):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(sql).fetchall()


def package(layer, *columns, shape="Point", crs="EPSG:4326"):
    """An empty layer of county.gpkg, with columns as SQL declares them."""
    none = numpy.array([], dtype=object)
    pyogrio.raw.write("county.gpkg", none, [], [], layer=layer, geometry_type=shape, crs=crs)
    for column in columns:
        query("county.gpkg", f"ALTER TABLE {layer} ADD COLUMN {column}")


def points(path, layer=LAYER, **options):
    shapes = pyogrio.raw.read(path, layer=layer, **options)[2]
    return [struct.unpack(f"<{(len(it) - 5) // 8}d", it[5:]) for it in shapes]


def test_a_new_one_has_the_models_types_and_widths_and_a_spatial_index(folder):
    CONVERTER.convert(table(), "out.gpkg", to="ng911")
    types = {name: kind for _, name, kind, *_ in query("out.gpkg", f"PRAGMA table_info({LAYER})")}
    expected = {"DiscrpAgID": "TEXT(100)", "DateUpdate": "DATETIME", "Add_Number": "MEDIUMINT", "Latitude": "DOUBLE"}
    assert expected.items() <= types.items()
    assert query("out.gpkg", f"SELECT Add_Number, Effective, A4 FROM {LAYER}") == [
        (12, "2024-03-10T00:00:00.000Z", None)
    ]
    assert points("out.gpkg", bbox=(-94, 42, -93, 43)) == [(-93.61, 42.03)] and not points(
        "out.gpkg", bbox=(0, 0, 1, 1)
    )
    assert pyogrio.read_info("out.gpkg")["features"] == 1 and CONVERTER.validate("out.gpkg").verdict == "Conformant"


def test_an_altitude_is_the_points_z(folder):
    CONVERTER.convert(table(ROW.removesuffix(",") + "291.5,"), "out.gpkg", to="ng911")
    assert points("out.gpkg") == [(-93.61, 42.03, 291.5)]


@pytest.mark.parametrize(("z", "altitude"), [(291.5, 291.5), (0, None)])
def test_a_points_z_is_its_altitude_and_zero_is_none(folder, z, altitude):
    shapes = numpy.array([struct.pack("<BIddd", 1, 1001, -93.61, 42.03, z)], dtype=object)
    cells = [numpy.array([it], dtype=object) for it in ROW.split(",")[:7]]
    pyogrio.raw.write("in.gpkg", shapes, cells, HEADER.split(",")[:7], geometry_type="Point Z", crs="EPSG:4326")
    CONVERTER.convert("in.gpkg", "out.gpkg", to="ng911")
    assert query("out.gpkg", f"SELECT Altitude, Elevation FROM {LAYER}") == [(altitude, None)]


@pytest.mark.parametrize(("to", "layer"), [("ng911", LAYER), ("nad", "NAD")])
def test_only_the_address_layer_is_replaced(folder, to, layer):
    package("Psap", "Name TEXT", shape="Polygon")
    query("county.gpkg", "INSERT INTO gpkg_spatial_ref_sys VALUES ('Ours', 9001, 'NONE', 9001, 'x', NULL)")
    query("county.gpkg", "CREATE TABLE notes AS SELECT 'keep me' AS note")
    others = "SELECT sql FROM sqlite_master WHERE tbl_name LIKE '%Psap%' ORDER BY name"
    before = query("county.gpkg", others)
    for rows in ([ROW, ROW.replace("Elm", "Oak")], [ROW.replace("Elm", "Ash")]):
        CONVERTER.convert(table(*rows), "county.gpkg", to=to)
    assert query("county.gpkg", f"SELECT St_Name FROM {layer}") == [("Ash",)]
    assert len(points("county.gpkg", layer, bbox=(-94, 42, -93, 43))) == 1
    assert (query("county.gpkg", others), query("county.gpkg", "SELECT * FROM notes")) == (before, [("keep me",)])
    assert [it.name for it in folder.iterdir()] == ["county.gpkg"]


def test_a_layer_is_filled_by_its_own_names_in_its_own_coordinate_system(folder):
    columns = ("state TEXT(2)", "County TEXT(100)", "ADD_NUMBER INTEGER", "St_Name TEXT", "St_PosTyp TEXT", "Unit TEXT")
    package(LAYER, *columns, "Checked TEXT NOT NULL DEFAULT 'no'", shape="Point Z", crs="EPSG:26915")
    summary = CONVERTER.convert(table(), "county.gpkg", to="ng911")
    (row,) = query("county.gpkg", f"SELECT * FROM {LAYER}")
    assert row[2:] == ("IA", "Story County", 12, "Elm", "Street", "Suite 3", "no")
    assert points("county.gpkg") == [pytest.approx((449504, 4653287, 0), abs=3)]
    assert summary.counts["address-part-dropped"] == 2  # the municipality and the ZIP Code


def test_what_a_template_refuses_is_reported_for_its_record(folder):
    checked = "{0} TEXT(5) CHECK (NOT length([{0}]) > 5)".format
    package(LAYER, "Add_Number MEDIUMINT", checked("St_Name"), checked("ESN"))
    summary = CONVERTER.convert(table(ROW + "123456", ROW.replace("Elm", "Larkspur")), "county.gpkg", to="ng911")
    assert query("county.gpkg", f"SELECT St_Name, ESN FROM {LAYER}") == [("Elm", None)]
    assert (summary.rejected, summary.examples["field-left-out"].value) == (1, "123456")


def test_a_template_that_demands_the_agency_is_left_as_it_is_without_one(folder, converter):
    package(LAYER, "DiscrpAgID TEXT(100) NOT NULL", "St_Name TEXT")
    before = Path("county.gpkg").read_bytes()
    summary = converter.convert(table(), "county.gpkg", to="ng911")
    assert summary.exit_status == 1 and "--agency" in summary.examples["record-unwritable"].message
    assert Path("county.gpkg").read_bytes() == before


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: save("county.gpkg", "Our notes"), "GeoPackage"),
        (lambda: query("county.gpkg", "CREATE TABLE notes (note)"), "GeoPackage"),
        (lambda: package(LAYER, shape="Polygon"), "no layer of points"),
        (lambda: (package("Psap"), save("county.gpkg-wal", "changes")), "open in another program"),
        (lambda: package(LAYER, "St_Name TEXT CHECK (St_Name != 'Elm')"), "cannot be written"),
    ],
)
def test_a_file_that_cannot_take_the_layer_is_not_harmed(folder, make, words):
    make()
    before = {it.name: it.read_bytes() for it in folder.iterdir()}
    with pytest.raises(crosswalk.CrosswalkError, match=words):
        CONVERTER.convert(table(), "county.gpkg", to="ng911")
    assert {it.name: it.read_bytes() for it in folder.iterdir()} == before


def test_a_read_only_file_keeps_its_addresses(folder):
    CONVERTER.convert(table(), "county.gpkg", to="ng911")
    Path("county.gpkg").chmod(0o444)
    with pytest.raises(crosswalk.CrosswalkError, match="read-only"):
        CONVERTER.convert(table(ROW.replace("Elm", "Oak")), "county.gpkg", to="ng911")
    assert query("county.gpkg", f"SELECT St_Name FROM {LAYER}") == [("Elm",)]


def test_a_path_is_only_a_path(folder):
    Path("a!b;c#").mkdir()
    for _ in range(2):
        CONVERTER.convert(table(), "a!b;c#/out.gpkg", to="ng911")
    assert query("a!b;c#/out.gpkg", f"SELECT St_Name FROM {LAYER}") == [("Elm",)]
