"""An archive is read as its folder is."""

import gzip
import os

import pytest
import shapely
from made_files import csv_text, findings, layer, results, row, values, zipped
from support import convert_all, save

import crosswalk

pytestmark = pytest.mark.usefixtures("folder")


@pytest.fixture(params=["folder", "zip", "zip in a zip", "gzipped zip"])
def packed(request):
    return {
        "folder": lambda: "all",
        "zip": lambda: save("all.zip", zipped("all")),
        "zip in a zip": lambda: zipped({"inner/all.zip": zipped("all")}),
        "gzipped zip": lambda: save("all.zip.gz", gzip.compress(zipped("all"))),
    }[request.param]


def test_every_table_is_read_in_one_order(packed):
    for number, name in enumerate(["z.gdb", "boone/addresses.shp", "story/addresses.shp", "story/b.gpkg"], 2):
        layer(f"all/{name}", row(Add_Number=str(number)))
    save("all/more.csv", csv_text(row(Add_Number="1")))
    layer("lone.shp", row(Add_Number="6"))
    os.rename("lone.dbf", "all/story/lone.dbf")
    save("all/__MACOSX/boone/._addresses.shp", "x")
    assert (values(packed(), "HNO"), findings(packed())) == (list("123456"), {})


def test_notes_and_metadata_are_skipped_with_a_finding(packed):
    layer("all/points.shp", row())
    notes = {
        "readme.txt": "Exported on Monday, by hand.\nCall us, at 900 6th St, with questions.\n",
        "about.txt": "Exported on Monday.\n",
        "points.shp.xml": "<?xml version='1.0'?>\n<!-- Esri --><metadata><address>900 6th St</address></metadata>",
        "iso.xml": "<gmd:MD_Metadata xmlns:gmd='x'/>".encode("utf-16"),
        "metadata.json": '{"title": "Address points"}',
        "item.json": '{"name": "Address points", "tags": ["roads"]}',
        "map.pdf": "%PDF",
    }
    save("all/Thumbs.db", "x")
    for name, text in notes.items():
        save(f"all/{name}", text)
    summary, _ = convert_all([packed()])
    assert (summary.written, summary.exit_status, summary.counts) == (1, 0, {"file-skipped": len(notes)})
    assert crosswalk.Converter().inspect(packed()).format == "ESRI Shapefile"


def test_a_table_that_is_not_read_is_never_only_info(packed):
    layer("all/points.shp", row())
    layer("all/hydrants.shp", {"FLOW": 1})
    layer("all/roads.shp", row(), kind="LineString", shape=shapely.LineString([(0, 0), (1, 1)]).wkb)
    save("all/county.mdb", "x")
    save("all/data_dictionary.csv", "Field,Meaning\nSt_Name,The street\n")
    (result,) = results(packed())
    assert [(it.code, it.severity) for it in result.findings] == [("table-skipped", "warning")] * 4


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "12 Elm St\n14 Elm St\n"),
        ("a.txt", "A|B\n1|2\n"),
        ("a.xml", "<points/>"),
        ("a.csv", "A,B\n1,2\n"),
        ("a.json", '{"rows": [{"A": 1}]}'),
        ("a.json", '{"error": {"code": 400}}'),
        ("a.json", '{"ST_NAME": "Elm"}'),
    ],
)
def test_what_may_be_addresses_is_not_taken_for_notes(name, text):
    summary, _ = convert_all(zipped({"points.csv": csv_text(row()), name: text}))
    assert (summary.exit_status > 0, "file-skipped" in summary.counts) == (True, False)


def test_a_table_named_like_notes_is_read():
    assert values(zipped(dict.fromkeys(("notes.txt", "notes.csv"), csv_text(row()))), "HNO") == ["12"] * 2


def test_a_layer_names_a_shapefile(packed):
    layer("all/a.shp", row())
    layer("all/b.shp", row(Add_Number="7"))
    assert values(packed(), "HNO", layer="B") == ["7"]
    with pytest.raises(crosswalk.InputError, match='no layer "c"'):
        results(packed(), layer="c")


def test_a_zipped_shapefile_goes_by_the_archives_name():
    layer("all/export.shp", row())
    assert crosswalk.Converter().inspect(save("story.zip", zipped("all"))).source == "story.zip"


def test_a_geodatabase_zipped_from_inside():
    assert values(zipped(layer("in.gdb", row())), "HNO") == ["12"]
