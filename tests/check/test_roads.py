"""Addresses against the names, ranges and sides of centerlines."""

import pytest
from maps import Checked, door, layer, road
from support import codes

from crosswalk import Converter

pytestmark = pytest.mark.usefixtures("folder")


def check(doors, *roads):
    return Checked(*doors, roads=layer("roads.geojson", *(roads or [road()])))


def numbered(number, *position, **changes):
    return door(*position, Add_Number=str(number), **changes)


def test_name_range_and_side():
    doors = [
        door(),
        numbered(413, 0, -20),
        numbered(612),
        numbered(413),
        door(St_Name="Larkspurr"),
        numbered(413, 0, 2),
    ]
    done = check(doors)
    assert done.by_record == {3: "road-range", 4: "road-side", 5: "road-missing"}
    assert 'The nearest spelling is "Larkspur Lane". The nearest road is "Larkspur Lane", 20 m away' in done.text
    assert (done.summary.roads_matched, done.summary.road_share) == (3, 0.5)
    assert done.summary.remarks == ["50% of the addresses match the roads (3 of 6)"]


def test_with_no_position_the_name_and_the_range_are_checked():
    doors = [
        numbered(413, None),
        numbered(501, None),
        numbered(414, None),
        door(None, St_Name="Elm"),
        numbered("", None),
    ]
    done = check(doors, road(left=(0, 0)))
    assert done.by_record == {2: "road-range", 3: "road-side", 4: "road-missing"}
    assert "spelling" not in done.text


@pytest.mark.parametrize(
    ("theirs", "ours", "same"),
    [
        ("06TH ST", "6th Street", True),
        ("SIXTH AV", "6 Avenue", True),
        ("ST ANNS CT", "Saint Ann's Court", True),
        ("MC ALLISTER ST", "McAllister Street", True),
        ("Co Rd 12", "CR 12", True),
        ("US Hwy 30", "United States Highway 30", True),
        ("OAK CR", "Oak Circle", True),
        ("N MT VERNON RD", "North Mount Vernon Road", True),
        ("Main St", "Main Street northbound", True),
        ("N Main St", "Main Street", False),
        ("Main St", "Main Avenue", False),
        ("N Wood St", "Northwood Street", False),
        ("16TH ST", "6th Street", False),
    ],
)
def test_standard_forms_are_compared(theirs, ours, same):
    converter = Converter(roads=layer("roads.geojson", road(St_Name=theirs, St_PosTyp="")))
    (result,) = converter.read(f"412 {ours}, Ames, IA 50010".encode(), input_format="text")
    assert ("road-missing" not in codes(result)) == same


@pytest.mark.parametrize(
    "segment",
    [
        road(((100, 0), (-100, 0)), left=(499, 401), right=(498, 400)),
        road(left=("498", "400.0"), right=("", "")),
        road(left=(400, 499), right=(400, 499)),
        road(left=(401, 499), Parity_L="B", Parity_R="O"),
        road((((0, 0), (100, 0)), ((-100, 0), (0, 0)))),
        road((((100, 0), (10, 0)), ((-100, 0), (10, 0)))),  # its parts run against each other
        road(((-100, 0), (100, 0), (100, -50), (-100, -50))),
        road(((-100, 0), (0, 10), (-100, -10)), left=(400, 498)),  # the point is off the tip of a bend
        road(((-100, 50), (-100, -10), (60, -10), (60, 200), (15, 200), (15, 0), (14, 0), (14, 300))),
    ],
)
def test_a_right_address_draws_no_alarm(segment):
    assert check([door()], segment).codes == []


def test_the_side_follows_the_line_as_it_was_drawn():
    bend = road(((-100, 0), (100, 0), (100, -200)))
    doors = [door(120, -100), door(80, -100), door(120, 20), door(-150, -10)]
    assert check(doors, bend).by_record == {2: "road-side"}
    assert check([door()], road(((100, 0), (-100, 0)))).codes == ["road-side"]


def test_corner_lots_and_long_driveways_pass_but_another_block_does_not():
    cross = road(((110, -900), (110, 900)), St_Name="Elm")
    next_block, far_block = (
        road(((100, 0), (300, 0)), (500, 598), (501, 599)),
        road(((300, 0), (900, 0)), (0, 0), (0, 0)),
    )
    done = check(
        [door(100, 40), door(0, 800), door(130), door(700), door(110, 2500)], road(), cross, next_block, far_block
    )
    assert done.by_record == {4: "road-range"}
    assert check([door(0, 5000)], road(), road(((-9, 4990), (9, 4990)), St_Name="Elm")).codes == ["road-missing"]


def test_divided_roads():
    north, south = ((100, 10), (-100, 10)), ((-100, -10), (100, -10))
    doors = [door(0, 30), numbered(413, 0, -30), door(None), door(0, -30)]
    halves = road(north, (0, 0), (400, 498)), road(south, (0, 0), (401, 499))
    whole_ranges = road(north, (401, 499), (400, 498)), road(south)
    assert check(doors, *halves).by_record == check(doors, *whole_ranges).by_record == {4: "road-side"}


def test_overlapping_ranges_are_ambiguous():
    done = check(
        [door(), numbered(470), numbered(470, None)], road(), road(((100, 0), (300, 0)), (450, 598), (451, 599))
    )
    assert done.by_record == {2: "road-ambiguous", 3: "road-ambiguous"}


@pytest.mark.parametrize(
    ("columns", "here", "there"),
    [(("A3_L", "A3_R"), "AMES", "NEVADA"), (("LCITY", "RCITY"), "Ames", "Nevada"), (("ZIPL", "ZIPR"), 50010, 50201)],
)
def test_one_name_in_two_towns(columns, here, there):
    roads = (
        road(**dict.fromkeys(columns, here)),
        road(((9000, 0), (9200, 0)), (400, 698), **dict.fromkeys(columns, there)),
    )
    elsewhere = door(None, Inc_Muni="Huxley", Post_Code="50124")
    done = check(
        [door(), door(None), numbered(612, None), elsewhere, door(9100, Inc_Muni="Nevada", Post_Code="50201")], *roads
    )
    assert done.by_record == {3: "road-range", 4: "road-missing"}


def test_a_postal_name_picks_a_town_but_a_dispatch_name_rules_out_no_road():
    postal = door(None, Inc_Muni="", Post_Comm="Ames")
    assert check([postal], road(A3_L="Ames", A3_R="Ames"), road(A3_L="Nevada", A3_R="Nevada")).codes == []
    rural = road(MSAGComm_L="RURAL STORY", MSAGComm_R="RURAL STORY", ZIP_L="50010", ZIP_R="50010")
    assert check([postal], rural, road(St_Name="Elm", MSAGComm_L="AMES", MSAGComm_R="AMES")).codes == []


def test_a_number_past_the_end_of_its_own_side_is_out_of_range():
    doors = [numbered(475, 0, -20), numbered(475, None), numbered(475)]
    assert check(doors, road(right=(401, 451))).by_record == {1: "road-range", 2: "road-range", 3: "road-side"}


def test_a_stream_among_the_edges_is_no_road():
    stream = road(((-9, 19), (9, 19)), St_Name="Skunk River", St_PosTyp="", ROADFLG="N")
    assert 'nearest road is "Larkspur Lane"' in check([door(St_Name="Elm")], road(ROADFLG="Y"), stream).text


@pytest.mark.parametrize(
    ("name", "split"),
    [("Hidden Valley", {}), ("Main Street", {"STS": "Street"}), ("County Road 12", {"STP": "County Road"})],
)
def test_a_name_that_the_roads_left_whole_is_not_their_split(name, split):
    parsed = Converter(roads=layer("roads.geojson", road(St_Name=name, St_PosTyp=""))).parse(f"12 {name}")
    assert {it: parsed.elements[it] for it in parsed.elements.keys() - {"HNO", "RD"}} == split


def test_with_no_places_the_position_tells_two_towns_apart():
    assert check([door(), door(None)], road(), road(((9000, 0), (9200, 0)))).by_record == {2: "road-ambiguous"}


def test_a_code_for_a_town_or_another_zip_code_beside_the_point_is_no_alarm():
    assert check([door(None)], road(MUNI_L="AM", MUNI_R="AM")).codes == []
    done = check([door()], road(ZIP_L="50014", ZIP_R="50014"))
    assert (done.codes, done.summary.road_share, done.summary.counts["road-postal"]) == ([], 1, 1)


def test_a_prefix_is_part_of_a_range():
    doors = [door(AddNum_Pre="N"), door(AddNum_Pre="W")]
    assert check(doors, road(left=("N400", "N498"), right=("N401", "N499"))).by_record == {2: "road-range"}


def test_a_fault_of_the_whole_layer_is_one_finding():
    for doors, code in (([door(St_Name="Elm")] * 60, "road-missing"), ([door(0, -20)] * 110, "road-side")):
        done = check(doors)
        assert (done.codes, done.by_record, done.summary.road_share) == ([code], {}, 0)


def test_a_layer_with_no_ranges_checks_names_and_says_so():
    done = check([door(), door(St_Name="Elm")], ({"FULLNAME": "Larkspur Ln"}, *road()[1:]))
    assert sorted(done.codes) == ["reference-incomplete", "road-missing"]


def test_the_roads_split_settles_a_doubt_and_the_text_keeps_its_case():
    roads = [
        road(St_Name=name, St_PosTyp=kind) for name, kind in (("EAST RIDGE", "RD"), ("OAK", "CIR"), ("N MAIN", "ST"))
    ]
    converter = Converter(roads=layer("roads.geojson", *roads))
    assert Converter().parse("12 E Ridge Rd").elements["RD"] == "Ridge"
    parsed = converter.parse("12 East Ridge Rd")
    assert (parsed.elements, parsed.findings) == ({"HNO": "12", "RD": "East Ridge", "STS": "Road"}, ())
    assert converter.parse("12 Oak CR").elements["STS"].casefold() == "circle"
    assert converter.parse("12 N Main St").elements["PRD"] == "North"
