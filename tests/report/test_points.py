"""Findings as points."""

import json
import sqlite3
import struct
from pathlib import Path

import pyogrio.raw
import pytest
from support import fgdc, many, report, save

import crosswalk

HEAD = "ADDRESS_ID,Add_Number,St_Name,St_PosTyp,Inc_Muni,County,State,Post_Code,Longitude,Latitude\n"
ROWS = ("A,1,Elm,St,Ames,Story County,IA,5,-93.61,42.03", "B,2,Elm,Street,Ames,Story County,IA,6,,")
TWINS = [f"{id},3,Elm,Street,Ames,Story County,IA,50010,-93.6{at},42.02" for at, id in enumerate("CD", 2)]


@pytest.fixture
def findings(folder, converter):
    save("in.csv", HEAD + "\n".join([*ROWS, *TWINS]))
    save("cut.xml", many(2000).replace("Story County", "Nowhere")[:-200])
    converter.validate(["cut.xml", "in.csv"], reports=["r.jsonl", "r.geojson", "r.gpkg"])
    return report("r.jsonl")


def test_geojson_has_each_finding_with_its_point_and_its_record(findings):
    features = json.loads(Path("r.geojson").read_bytes())["features"]
    assert [{key: it["properties"][key] for key in findings[0]} for it in features] == findings
    points = {it["properties"]["record"]: it["geometry"] and it["geometry"]["coordinates"] for it in features}
    assert points == {None: None, "A": [-93.61, 42.03], "B": None, "D": [-93.63, 42.02]}
    first, second = [it["properties"] for it in features if it["properties"]["record"] == "A"][:2]
    assert ("St_PosTyp: St" in first["given"], first["result"]["STS"], second["given"]) == (True, "Street", None)


@pytest.mark.parametrize("name", ["r.gpkg", "r.geojson"])
def test_a_gis_reads_the_points(findings, name):
    about, _, points, columns = pyogrio.raw.read(name)
    columns = dict(zip(about["fields"], columns, strict=True))
    assert (about["crs"], list(columns["code"])) == ("EPSG:4326", [it["code"] for it in findings])
    assert struct.unpack("<5xdd", points[list(columns["record"]).index("D")]) == (-93.63, 42.02)


def test_no_findings_make_an_empty_layer(findings, converter):
    converter.validate(fgdc().encode(), reports=["r.gpkg", "r.geojson"])
    assert (pyogrio.read_info("r.gpkg")["features"], json.loads(Path("r.geojson").read_bytes())["features"]) == (0, [])


def test_a_geopackage_with_other_layers_is_not_replaced(findings, converter):
    database = sqlite3.connect("r.gpkg", isolation_level=None)
    database.execute("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('PSAP', 'attributes')")
    database.close()
    with pytest.raises(crosswalk.UsageError, match='has the layer "PSAP"'):
        converter.validate("in.csv", reports="r.gpkg")
