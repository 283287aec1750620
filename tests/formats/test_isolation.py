"""No input causes a connection, or the reading of another file. The server and the other files are the tests' own."""

import http.server
import os
import sqlite3
import threading
from contextlib import closing

import pyproj
import pytest
import shapely
from made_files import csv_text, feature, features, findings, layer, replace_in, results, row, values, zipped
from support import civic, run, save

import crosswalk

pytestmark = pytest.mark.usefixtures("folder")
UTM = "+proj=utm +zone=15 +datum=WGS84"
IN_UTM = {"crs": "EPSG:32615", "shape": shapely.Point(449490, 4653410).wkb}


@pytest.fixture(scope="module")
def server():
    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.server.requests.append(self.path)
            self.send_error(404)

        do_HEAD = do_GET

    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as running:
        threading.Thread(target=running.serve_forever, args=[0.05], daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture
def url(server):
    server.requests = []
    yield f"http://127.0.0.1:{server.server_port}/x"
    assert server.requests == []


def definitions(url):
    """Each would give a position, or a request, if it were followed."""
    other = save("other", f"<utm> {UTM} <>\n").resolve().as_posix()
    wkt = pyproj.CRS(UTM).to_wkt("WKT1_GDAL").rpartition(",AUTHORITY")[0]
    return [
        url,
        str(save("other.prj", pyproj.CRS(UTM).to_wkt())),
        f"+init={other}:utm",
        f"{UTM} +nadgrids={url}.tif",
        f'{wkt},EXTENSION["PROJ4","+init={other}:utm"]]',
        pyproj.CRS(f"+proj=utm +zone=15 +ellps=clrk66 +nadgrids={url}.tif").to_wkt(),
    ]


def test_a_coordinate_system_that_points_elsewhere_is_unknown(url):
    point = feature((449490, 4653410))
    sources = [features(point, crs={"type": "link", "properties": {"href": url, "type": "proj4"}}).encode()]
    for at, text in enumerate(definitions(url)):
        sources += [
            features(point, crs={"type": "name", "properties": {"name": text}}).encode(),
            features({"attributes": row(), "geometry": {"x": 1, "y": 1}}, spatialReference={"wkt": text}).encode(),
            layer(f"{at}.shp", row(), **IN_UTM),
            layer(f"{at}.gpkg", row(), **IN_UTM),
        ]
        save(f"{at}.prj", text)
        change(f"{at}.gpkg", "UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition = ?", text)
    for source in sources:
        assert (results(source)[0].address.latitude, list(findings(source))) == (None, ["coordinates-dropped"])


def test_a_geodatabase_whose_system_names_a_file_is_refused():
    old, new = 'PARAMETER["False_Easting",500000.0]', 'EXTENSION["PROJ4","+init=./other:u"]'
    table = layer("in.gdb", row(), **IN_UTM) / "a00000009.gdbtable"
    replace_in(table, old.encode("utf-16-le"), new[-len(old) :].encode("utf-16-le"))
    with pytest.raises(crosswalk.InputError, match="names another file"):
        results("in.gdb")


def test_no_grid_is_fetched_even_if_proj_is_told_to(url):
    layer("in.shp", row(), crs="EPSG:4267")  # NAD 27, whose best transformation needs a grid
    settings = {"PROJ_NETWORK": "ON", "PROJ_NETWORK_ENDPOINT": url, "PROJ_USER_WRITABLE_DIRECTORY": os.getcwd()}
    assert "42.0" in run("convert", "in.shp", "--to", "cldxf", env=os.environ | settings).stdout


@pytest.mark.parametrize(
    "name", ["in.shp", "in.dbf", "in.gpkg", "in.geojson", "in.gdb/a00000001.gdbtable", "in.gdb/a.vrt"]
)
def test_no_file_is_taken_for_one_of_gdals_that_points_to_others(url, name):
    for target in (f"/vsicurl/{url}.csv", save("other.csv", csv_text(row())).resolve()):
        inner = f'<OGRVRTLayer name="other"><SrcDataSource>{target}</SrcDataSource></OGRVRTLayer>'
        save(name, f"<OGRVRTDataSource>{inner}</OGRVRTDataSource>")
        with pytest.raises(crosswalk.InputError):
            results(name.partition("/")[0])


def test_a_name_is_never_a_url(url):
    for name in (f"{url}.geojson", f"/vsicurl/{url}.gpkg", f"/vsizip//vsicurl/{url}.zip/a.gdb", f"GeoJSON:{url}"):
        with pytest.raises(crosswalk.InputError, match="cannot be read"):
            results(name)


def change(path, *statement):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA writable_schema = ON")
        database.execute(statement[0], statement[1:])


def with_layer(kind, definition):
    layer("in.gpkg", row())
    sql = f"CREATE {kind} other {definition}"
    change("in.gpkg", "INSERT INTO sqlite_master VALUES (?, 'other', 'other', 0, ?)", kind.split()[-1].lower(), sql)
    change("in.gpkg", "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('other', 'attributes')")
    return "in.gpkg"


@pytest.mark.parametrize(
    ("kind", "definition"),
    [
        ("VIRTUAL TABLE", "USING VirtualOGR('/vsicurl/{url}.csv')"),
        ("VIRTUAL TABLE", "USING VirtualText('other.csv', 'UTF-8', 1)"),
        ("VIEW", "AS SELECT ogr_datasource_load_layers('{url}') AS St_Name"),
        ("VIEW", "AS SELECT readfile('other.csv') AS St_Name"),
        ("VIEW", "AS SELECT load_extension('./other') AS St_Name"),
        ("VIEW", "AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i AS St_Name FROM n"),
        ("VIEW", f"AS SELECT count(*) AS St_Name FROM {', '.join(['sqlite_master'] * 9)}"),
    ],
    ids=range(7),
)
def test_a_geopackages_sql_reaches_nothing_and_ends(url, kind, definition):
    save("other.csv", csv_text(row()))
    path = with_layer(kind, definition.format(url=url))
    with pytest.raises(crosswalk.InputError, match="GeoPackage cannot be read"):
        results(path, layer="other")


def test_a_plain_view_is_read():
    assert values(with_layer("VIEW", 'AS SELECT St_Name, 7 AS Add_Number FROM "in"'), "HNO", layer="other") == ["7"]


def test_xml_loads_no_schema_inclusion_or_entity(url):
    links = f'xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="a {url}"'
    inclusion = f'<include xmlns="http://www.w3.org/2001/XInclude" href="{url}"/>'
    assert values(f"<a {links}>{inclusion}{civic()}</a>".encode(), "HNO") == ["12"]
    with pytest.raises(crosswalk.InputError, match="DOCTYPE"):
        results(f'<!DOCTYPE a SYSTEM "{url}">{civic()}'.encode())


@pytest.mark.parametrize("name", ["../a.csv", "/a.csv", "C:/a.csv", "a\\..\\..\\a.csv"])
def test_a_member_that_climbs_out_is_refused(name):
    with pytest.raises(crosswalk.InputError, match="leads out"):
        results(zipped({name: csv_text(row())}))
