"""Polygons fill and check the places of the points that they hold."""

from concurrent.futures import Executor, Future
from pathlib import Path
from threading import Thread

import numpy
import pyogrio.raw
import pyproj
import pytest
import shapely
from maps import Checked, degrees, door, layer, ring, road, square
from support import codes, convert_all, fgdc, run, save, written, xml

import crosswalk
from crosswalk import CivicAddress, Converter

pytestmark = pytest.mark.usefixtures("folder")


def towns(*features, element="A3"):
    return {element: layer("towns.geojson", *(features or (square("Ames"), square("Nevada", 500))))}


def bare(*position):
    return door(*position, Inc_Muni="")


def test_a_missing_place_is_filled_and_another_is_kept():
    done = Checked(bare(), bare(900), door(900), door(Inc_Muni="CITY OF AMES"), bare(0, 900), boundaries=towns())
    assert [it.get("A3") for it in done.addresses] == ["Ames", "Nevada", "Ames", "CITY OF AMES", None]
    assert done.by_record == {3: "boundary-disagrees"}
    assert "lies in Nevada" in done.text


@pytest.mark.parametrize(
    ("own", "polygon", "agrees"),
    [
        ("Saint Marys", "ST. MARY'S", True),
        ("Toby Twp", "Toby township", True),
        ("City of Barre", "BARRE CITY", True),
        ("Ames", "Ames city", True),
        ("Town of Essex", "Village of Essex", False),
        ("Story", "Story City", False),
        ("Unincorporated", "Ames", False),
    ],
)
def test_names_are_compared_by_their_words_and_legal_types(own, polygon, agrees):
    assert Checked(door(Inc_Muni=own), boundaries=towns(square(polygon))).codes == ["boundary-disagrees"] * (not agrees)


def test_a_county_may_have_a_type_word_in_its_name():
    assert Checked(door(County="Rock Island County"), boundaries=towns(square("ROCK ISLAND"), element="A2")).codes == []


def test_a_point_near_a_line_is_not_blamed_nor_filled_in_silence():
    done = Checked(door(503), door(507), bare(497), bare(-503), bare(493), door(0, 503), boundaries=towns())
    assert done.by_record == {2: "boundary-disagrees", 3: "boundary-near", 4: "boundary-near"}
    assert [it.get("A3") for it in done.addresses[2:5]] == ["Ames", None, "Ames"]


def test_a_line_between_polygons_of_one_name_is_no_boundary():
    counties = towns(square("Boone"), square("Boone", 500), element="A2")
    done = Checked(door(499), boundaries=counties)
    assert (done.addresses[0]["A2"], done.codes) == ("Boone County", [])  # and it goes before --county


def test_holes_and_overlaps():
    holed = {"NAME": "Ames"}, "Polygon", [ring(-500, -500, 1000), ring(-100, -100, 200)]
    done = Checked(bare(), door(), bare(400), door(400), boundaries=towns(holed, square("Nevada", 300)))
    assert done.by_record == {2: "boundary-disagrees", 3: "boundary-overlap"}
    assert [it.get("A3") for it in done.addresses] == [None, "Ames", None, "Ames"]


def test_an_invalid_polygon_is_repaired_and_a_nameless_one_reported():
    bow_tie = {"NAME": "Ames"}, "Polygon", [[(-500, -500), (500, 500), (500, -500), (-500, 500), (-500, -500)]]
    done = Checked(bare(-400), bare(400), bare(0, 400), boundaries=towns(bow_tie, square("", 2000)))
    assert [it.get("A3") for it in done.addresses] == ["Ames", "Ames", None]
    assert done.codes == ["boundary-repaired", "reference-incomplete"]


def test_the_area():
    area = towns(square("West"), square("East", 500), element="area")
    done = Checked(door(500), door(0, 503), door(0, 600), door(None), boundaries=area)
    assert done.by_record == {3: "outside-boundary"}
    assert "100 m outside" in done.text
    assert [(it["code"], it["record"]) for it in done.findings if it["severity"] == "info"] == [
        ("boundary-unchecked", "#4")
    ]


@pytest.mark.parametrize(
    ("element", "east", "code"),
    [("area", 9000, "outside-boundary"), ("A3", 9000, "boundary-unused"), ("A3", None, "boundary-unchecked")],
)
def test_a_layer_that_holds_no_point_is_one_finding(element, east, code):
    done = Checked(*[door(east)] * 600, boundaries=towns(element=element))
    assert [(it["code"], it["record"]) for it in done.warnings] == [(code, None)]


def test_each_point_is_reported_if_a_later_batch_has_one_inside():
    done = Checked(*[door(9000)] * 600, door(), boundaries=towns(element="area"))
    assert sorted(done.by_record) == list(range(1, 601))
    assert all(it["line"] and it["address"] for it in done.warnings)


def test_a_census_place_that_is_not_incorporated_is_never_a_municipality():
    places = square("Ames", LSAD="25", NAMELSAD="Ames city"), square("Iowa Center", 500, LSAD="57", NAMELSAD="")
    done = Checked(bare(), bare(900), boundaries=towns(*places) | towns(*places, element="A4"))
    assert [(it.get("A3"), it.get("A4")) for it in done.addresses] == [("Ames", None), (None, "Iowa Center")]


def test_a_census_county_is_no_municipality():
    done = Checked(bare(), boundaries=towns(square("Story", CLASSFP="H1")))
    assert (done.addresses[0].get("A3"), done.codes) == (None, ["boundary-unused"])


def test_columns_are_worked_out_or_named():
    cells = {"NAME": None, "FID": 1, "TOWN_CODE": "AM", "TOWNNAME": "Ames", "County": "Story", "ZCTA5CE20": "50014"}
    path = layer("a#b.geojson", square(None, **cells, Post="Ames Station"))
    done = Checked(
        door(Inc_Muni="", Post_Code=""),
        county=None,
        boundaries={"A2": path, "A3": path, "PC": path, "A5": f"{path}#post"},
    )
    assert [done.addresses[0][it] for it in ("A2", "A3", "PC", "A5")] == [
        "Story County",
        "Ames",
        "50014",
        "Ames Station",
    ]
    roles = {it.name: it.role for it in Converter().inspect(path).columns}
    assert (roles["TOWNNAME"], roles["County"], roles["TOWN_CODE"]) == ("A3", "A2", None)


@pytest.mark.parametrize(
    ("boundaries", "words"),
    [
        ({"A9": "towns.geojson"}, "not an element"),
        ({"A3": "towns.geojson#NAMES"}, 'no column "NAMES"'),
        ({"PC": "towns.geojson"}, "name the column"),
        ({"PC": "towns.geojson#NAME"}, "does not hold values of PC"),
        ({"area": "roads.geojson"}, "no polygons"),
        ({"A3": "absent.shp#NAME"}, "absent.shp"),
    ],
)
def test_a_layer_that_cannot_serve_is_refused(boundaries, words):
    towns(), layer("roads.geojson", road())
    with pytest.raises(crosswalk.CrosswalkError, match=words):
        Converter(boundaries=boundaries)


def test_layers_of_a_geopackage_in_feet():
    to_feet = pyproj.Transformer.from_crs(4326, 3417, always_xy=True).transform
    for name, town in (("A3Polygon", "Ames"), ("old", "Nevada")):
        shape = shapely.Polygon([to_feet(*degrees(*it)) for it in ring(-500, -500, 1000)])
        cells = [numpy.array([town], object)]
        shapes = numpy.array([shape.wkb], object)
        pyogrio.raw.write("c.gpkg", shapes, cells, ["A3"], layer=name, geometry_type="Polygon", crs="EPSG:3417")
    done = Checked(bare(493), bare(497), boundaries={"A3": "c.gpkg"})
    assert ([it["A3"] for it in done.addresses], done.by_record) == (["Ames", "Ames"], {2: "boundary-near"})
    assert Checked(bare(), boundaries={"A3": "c.gpkg:old#A3"}).addresses[0]["A3"] == "Nevada"
    with pytest.raises(crosswalk.InputError, match="FILE:LAYER"):
        Converter(boundaries={"area": "c.gpkg"})
    pyogrio.raw.write("c.gpkg", shapes[:0], [], [], layer="A4Polygon", geometry_type="Polygon", crs="EPSG:3417")
    with pytest.raises(crosswalk.InputError, match="A4Polygon: the layer is empty"):
        Converter(boundaries={"A4": "c.gpkg"})


def placed(*names):
    longitude, latitude = degrees(0, 0)
    position = f"<AddressLongitude>{longitude}</AddressLongitude><AddressLatitude>{latitude}</AddressLatitude>"
    return fgdc(places=[(name, None) for name in names], attributes=position)


def test_an_untyped_name_takes_the_element_of_its_polygon():
    converter = Converter(boundaries=towns(), county="Story")
    assert converter.convert_record(placed("Ames")).address.get("PCN") is None
    assert converter.convert_record(placed("AMES")).address["A3"] == "AMES"
    other = converter.convert_record(placed("Ontario"))
    assert (other.address["A3"], other.address["A4"], codes(other, "warning")) == ("Ames", "Ontario", {"place-guessed"})


def test_validate_does_not_blame_an_untyped_name_that_is_another_polygons():
    converter = Converter(boundaries=towns(square("Ontario")) | {"A4": layer("hamlets.geojson", square("Somerset"))})
    assert "boundary-disagrees" not in codes(converter.validate_record(placed("Ontario")))
    assert "boundary-disagrees" in codes(converter.validate_record(placed("Zenith")))


def test_from_fgdc_to_fgdc():
    boundaries = towns() | {
        it: layer(f"{it}.geojson", square(name)) for it, name in (("A2", "Story"), ("A5", "Somerset"))
    }
    output = Converter(boundaries=boundaries).convert_record(placed("Ames"), to="fgdc").output
    names = {it.text: it.get("PlaceNameType") for it in xml(output).iter("{*}PlaceName")}
    assert names == {"Ames": "MunicipalJurisdiction", "Story County": "County", "Somerset": None}
    assert Converter().convert_record(output).address["A5"] == "Somerset"


def test_validate_and_read_and_one_record():
    converter = Converter(boundaries=towns())
    path = layer("in.geojson", bare(), door(900))
    assert converter.validate(path).counts.keys() >= {"boundary-would-fill", "boundary-disagrees"}
    first, second = converter.read(path)
    assert first.address["A3"] == "Ames"
    assert "boundary-disagrees" in codes(second) & codes(converter.validate_record(second.address))
    longitude, latitude = degrees(900, 0)
    address = CivicAddress({"A1": "IA", "RD": "Elm", "HNO": "1"}, longitude=longitude, latitude=latitude)
    assert converter.convert_record(address).address["A3"] == "Nevada"


def test_a_manifest_gives_each_file_its_layers_and_they_are_not_overwritten():
    Path("in").mkdir()
    layer("in/a.geojson", bare()), layer("in/ames.geojson", square("Ames")), layer("in/n.geojson", square("Nevada"))
    layer("in/b.geojson", bare(0, -20)), layer("in/roads.geojson", road())
    entries = "- path: a.geojson\n- {path: b.geojson, boundaries: {A3: n.geojson#NAME}}\n"
    save(
        "in/m.yaml",
        f"defaults: {{state: IA, roads: roads.geojson, boundaries: {{A3: ames.geojson}}}}\nfiles:\n{entries}",
    )
    summary = Converter().convert(output="out.xml", manifest="in/m.yaml")
    assert [it["A3"] for it in written(Path("out.xml").read_bytes())] == ["Ames", "Nevada"]
    assert [it.road_share for it in (*summary.files, summary)] == [1, 0, 0.5]
    with pytest.raises(crosswalk.CrosswalkError, match=r"ames\.geojson"):
        Converter().convert(output="out.xml", manifest="in/m.yaml", reports="in/ames.geojson")


class Forgetful(Executor):
    """Each task meets a worker that has never had the layers."""

    def __init__(self):
        self.sizes = []

    def submit(self, function, task):
        self.sizes.append(sum(len(it.data or b"") for it in task.job.setup.layers))
        future = Future()
        thread = Thread(target=lambda: future.set_result(function(task)))
        thread.start()
        thread.join()
        return future


def test_any_workers_give_the_same_result(monkeypatch):
    monkeypatch.setattr("crosswalk.formats.base.BATCH_ROWS", 2)
    monkeypatch.setattr("crosswalk.run.workers._SMALL_BYTES", 0)
    monkeypatch.setattr("crosswalk.run.workers.available_cores", lambda: 1)
    source = Path(layer("in.geojson", *(door(40 * n, Add_Number=str(400 + 7 * n)) for n in range(20))))
    layers, executor = {"boundaries": towns(), "roads": layer("roads.geojson", road())}, Forgetful()
    results = set()
    for options in ({}, {"jobs": 2}, {"executor": executor}):
        summary, output = convert_all(source, converter=Converter(**layers, **options), reports="r.jsonl")
        results.add((summary.road_share, output, Path("r.jsonl").read_text("utf-8")))
    assert len(results) == 1
    assert "boundary-disagrees" in summary.counts
    assert 0 in executor.sizes[:10]


def test_a_dask_cluster_checks_the_map_as_one_process_does(monkeypatch, folder):
    from distributed import LocalCluster

    monkeypatch.setattr("crosswalk.formats.base.BATCH_ROWS", 4)
    source = Path(layer("in.geojson", *(door(40 * n, Add_Number=str(400 + 7 * n)) for n in range(20))))
    layers = {"boundaries": towns(), "roads": layer("roads.geojson", road())}
    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50, "local_directory": str(folder)}
    results = []
    with LocalCluster(n_workers=1, threads_per_worker=2, **options) as cluster:
        for workers in ({}, {"scheduler": cluster.scheduler_address}):
            summary, output = convert_all(source, converter=Converter(**layers, **workers), reports="r.jsonl")
            results.append((summary.road_share, output, Path("r.jsonl").read_text("utf-8")))
    assert results[0] == results[1]
    assert {"boundary-disagrees", "road-range"} <= summary.counts.keys()


def test_the_flags():
    source = layer("in.geojson", door(900))
    done = run("validate", source, "--boundary", f"A3={towns()['A3']}", "--roads", layer("roads.geojson", road()))
    assert "boundary-disagrees" in done.stdout + done.stderr
    assert "100% of the addresses match the roads (1 of 1)" in done.stdout + done.stderr
