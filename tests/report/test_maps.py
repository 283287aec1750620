"""The HTML report's map, and the report that can be queried."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from lxml import html
from maps import degrees, door, layer, road, square
from support import fgdc, report, save

import crosswalk


def converted(*doors, more=(), **options):
    converter = crosswalk.Converter(state="IA", county="Story", **options)
    converter.convert([layer("doors.geojson", *doors), *more], "out.xml", reports=["r.html", "r.sqlite", "r.jsonl"])
    return html.fromstring(Path("r.html").read_bytes())


def query(statement):
    with closing(sqlite3.connect("r.sqlite")) as database:
        return database.execute(statement).fetchall()


def dots(page, severity):
    paths = page.xpath(f"//svg[contains(@class, 'map')]/path[@class='{severity}']/@d")
    return [tuple(map(int, it)) for it in re.findall(r"M(-?\d+),(-?\d+)", "".join(paths))]


@pytest.fixture
def street(folder):
    doors = door(-50), door(0, Add_Number="413"), door(50, 60, Add_Number="414", Post_Code="5x")
    layers = {
        "roads": layer("roads.geojson", road()),
        "boundaries": {"A3": layer("t.geojson", square("Ames", -99, -40, 198))},
    }
    return converted(*doors, **layers)


def test_the_map_has_each_point_in_its_place_and_color(street):
    (sound,), (warned,), (wrong,) = (dots(street, it) for it in ("pass", "warning", "error"))
    assert sound[0] < warned[0] < wrong[0]
    assert sound[1] == warned[1] > wrong[1]
    assert dots(street, "roads")[0][1] > sound[1]
    assert dots(street, "boundary")


def test_a_ring_leads_to_its_record(street):
    rings = {it.findtext(".//title")[:3]: it.get("href")[1:] for it in street.xpath("//svg/a")}
    assert rings.keys() == {"413", "414"}
    assert '"5x"' in street.get_element_by_id(rings["414"]).text_content()


def test_the_database_has_every_finding_point_and_line(street):
    lines = report("r.jsonl")
    assert query(f"SELECT {', '.join(lines[0])} FROM findings") == [tuple(it.values()) for it in lines]
    assert query("SELECT record, substr(address, 1, 3) FROM points") == [("#1", "412"), ("#2", "413"), ("#3", "414")]
    joined = "SELECT longitude, given, result FROM findings JOIN records ON records.id = record_id"
    ((longitude, given, result),) = query(f"{joined} WHERE code = 'road-side'")
    assert (longitude, "413" in given, json.loads(result)["HNO"]) == (pytest.approx(degrees(0, 0)[0]), True, "413")
    ((line,),) = [json.loads(it) for (it,) in query("SELECT lines FROM outlines WHERE kind = 'roads'")]
    assert line == [pytest.approx(degrees(east, 0), abs=1e-6) for east in (-100, 100)]


def test_a_stray_point_does_not_shrink_the_rest(folder):
    page = converted(*(door(10 * n, Add_Number=str(n)) for n in range(1, 150)), door(30_000))
    assert len(dots(page, "pass")) > 100
    assert "150 points, of which 1 far off" in page.find_class("legend")[0].text_content()


def test_a_finding_from_the_end_of_the_run_colors_its_point(folder):
    assert len(dots(converted(door(0), door(50)), "warning")) == 1


def test_a_file_that_proves_unreadable_leaves_no_point(folder):
    text = Path(layer("cut.geojson", *(door(n, Add_Number=str(n)) for n in range(1, 9)))).read_text("utf-8")
    page = converted(door(), more=[save("cut.geojson", text[:-300])])
    assert (len(dots(page, "pass")), query("SELECT count(*) FROM points")) == (1, [(1,)])


def test_there_is_no_map_of_addresses_without_positions(folder, converter):
    converter.validate(fgdc().encode(), reports=["r.html", "r.sqlite"])
    assert (html.fromstring(Path("r.html").read_bytes()).find_class("map"), query("SELECT * FROM bounds")) == ([], [])
