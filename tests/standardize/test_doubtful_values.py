"""One value has one reading and one finding, whatever holds it."""

import csv
import io
import json
from unicodedata import normalize

import pytest
from support import changed, civic, codes, convert, fgdc, read, save, xml

import crosswalk

QUEENS = {"A1": "NY", "A2": "Queens County", "A3": "New York", "PC": "11365"}
COLUMNS = {"HNO": "Add_Number", "HNS": "AddNum_Suf", "RD": "St_Name", "STS": "St_PosTyp", "STP": "St_PreTyp"}
COLUMNS |= {"A1": "State", "A2": "County", "A3": "Inc_Muni", "PC": "Post_Code", "country": "Country"}
COLUMNS |= {"UNIT_VALUE": "Unit", "POD": "St_PosDir", "PRD": "St_PreDir", "PCN": "Post_Comm"}


def in_each(**changes):
    """The elements and the warnings, which must be the same from XML and from a table."""
    text = io.StringIO()
    csv.writer(text).writerows(zip(*((COLUMNS[name], it) for name, it in changed(**changes).items()), strict=True))
    first, second = convert(civic(**changes)), read(text.getvalue())[0]
    assert first.address.elements == second.address.elements
    assert codes(first, "warning") == codes(second, "warning")
    return first.address.elements, codes(first, "warning")


@pytest.mark.parametrize("text", ["916-918", "916-18", "916, 918", "916 & 918", "916-227", "916/918"])
def test_a_second_number_never_becomes_the_number(text):
    suffix = text[4:].lstrip("& ")
    assert in_each(HNO=text) == (changed(HNO="916", HNS=suffix, HNC=text), {"number-doubtful"})
    restated = convert(fgdc(number=text), to="fgdc-2.0")
    assert xml(restated.output).findtext(".//AddressNumber") == "916"
    assert "number-doubtful" in codes(restated)
    assert convert(restated.output).address.elements["HNC"] == text


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"HNS": "14"}, "number-doubtful"),
        ({"HNS": "-14"}, "number-doubtful"),
        ({"HNS": "0.5"}, "number-doubtful"),
        ({"HNO": "1O1"}, "number-doubtful"),
        ({"HNO": "12TH"}, "number-doubtful"),
        ({"HNO": "1\u00a0200"}, "number-doubtful"),
        ({"HNO": "0"}, "number-suspect"),
        ({"HNO": "000"}, "number-suspect"),
        ({"RD": "UNKNOWN"}, "street-name-suspect"),
        ({"RD": "PO BOX 4"}, "street-name-holds-more"),
        ({"RD": "Oak Way", "STS": "Way"}, "left-whole"),
        ({"RD": "PeÃ±a"}, "value-damaged"),
        ({"RD": "Pe\ufffda"}, "value-damaged"),
    ],
)
def test_a_value_that_is_likely_no_real_one_warns(changes, code):
    assert code in in_each(**changes)[1]


@pytest.mark.parametrize(
    "changes", [{"HNO": "1/2"}, {"HNS": "A"}, {"HNS": "1"}, {"HNO": "12.5"}, {"RD": "JOSÉ’S"}, {"RD": "No Name"}]
)
def test_a_rare_but_real_value_does_not_warn(changes):
    assert in_each(**changes)[1] == set()


def test_digits_of_another_script_are_an_error():
    assert "number-not-integer" in codes(convert(civic(HNO="\uff11\uff12")), "error")


def test_a_combining_accent_makes_no_other_address(converter):
    both = f"<list>{civic(RD='Peña')}{civic(RD=normalize('NFD', 'Peña'))}</list>"
    assert converter.validate(both.encode()).counts["address-duplicate"] == 1


def test_three_numbers_stay_as_they_are():
    assert in_each(HNO="2,4,6") == (changed(HNO="2,4,6"), {"number-doubtful", "number-not-integer"})


@pytest.mark.parametrize("place", [QUEENS, QUEENS | {"PC": None}, {"A1": "HI", "A2": "Maui County", "PC": None}])
def test_a_hyphen_makes_a_prefix_where_that_is_the_custom(place):
    assert in_each(HNO="37-42", **place) == (changed(HNP="37", HNO="42", HNC="37-42", **place), set())


def test_the_custom_does_not_cover_a_whole_state():
    elements, found = in_each(HNO="37-42", A1="NY", A2="Erie County", PC="14202")
    assert (elements["HNO"], found) == ("37", {"number-doubtful"})


def test_the_custom_holds_from_fgdc_to_fgdc():
    result = convert(
        fgdc(number="37-42", state="NY", zip="11365", places=(("Queens County", "County"),)), to="fgdc-2.0"
    )
    assert (xml(result.output).findtext(".//AddressNumber"), codes(result, "warning")) == ("42", set())


def test_a_whole_number_in_neris_is_read_alike():
    address = {"complete_number": "916-918", "street": "Elm", "state": "IA", "county": "Story", "country": "US"}
    (result,) = read(json.dumps(address))
    assert (result.address["HNO"], codes(result, "warning")) == ("916", {"number-doubtful"})


@pytest.mark.parametrize(
    ("changes", "expected", "findings"),
    [
        ({"STS": "LA"}, {"STS": "Lane"}, set()),
        ({"STS": "Bv Ext"}, {"STS": "Boulevard Extension"}, set()),
        ({"STS": "CR"}, {"STS": "CR"}, {"type-code-ambiguous"}),
        ({"STS": "TR"}, {"STS": "TR"}, {"type-code-ambiguous"}),
        ({"STS": "FM"}, {"STS": "FM"}, {"street-type-unregistered"}),
        ({"STP": "CR", "RD": "12"}, {"STP": "County Road", "RD": "12"}, set()),
        ({"STP": "CR", "RD": "JJ"}, {"STP": "County Road", "RD": "JJ"}, set()),
        ({"STP": "CR", "RD": "Smith"}, {"STP": "CR", "RD": "Smith"}, {"type-code-ambiguous"}),
    ],
)
def test_type_codes_and_route_forms(changes, expected, findings):
    assert in_each(**changes) == (changed(**expected), findings)


def test_a_local_spelling_settles_a_post_type_and_leaves_the_route(folder):
    converter = crosswalk.Converter(mappings=save("local.yaml", "version: 1\nstreet_types: {Circle: [CR]}"))
    result = converter.convert_record(civic(STP="CR", RD="12", STS="CR"), to="cldxf")
    assert (result.address.elements, result.findings) == (changed(STP="County Road", RD="12", STS="Circle"), ())


@pytest.mark.parametrize(
    ("element", "value", "was"),
    [
        ("HNO", "12-Oct", '"10-12"'),
        ("HNS", "2-Jan", '"1/2"'),
        ("HNS", "2024-03-04", '"3/4"'),
        ("UNIT_VALUE", "2.00E+03", '"2E3"'),
        ("UNIT_VALUE", "1.20E+04", '"12E3"'),
        ("UNIT_VALUE", "3:00 AM", '"3A"'),
        ("UNIT_VALUE", "16:00:00", '"4P"'),
        ("UNIT_VALUE", "Feb-45", '"2-45"'),
        ("UNIT_VALUE", "#REF!", "lost"),
        ("RD", "#VALUE!", "lost"),
    ],
)
def test_what_a_spreadsheet_changed_stays_and_warns(element, value, was):
    elements, found = in_each(**{element: value})
    assert (elements, found - {"number-not-integer"}) == (changed(**{element: value}), {"value-damaged"})
    assert any(was in finding.message for finding in convert(civic(**{element: value})).findings)


@pytest.mark.parametrize("value", ["2E3", "1-2", "12-B", "10-101", "MAY"])
def test_a_label_is_not_taken_for_damage(value):
    assert in_each(UNIT_VALUE=value) == (changed(UNIT_VALUE=value), set())


@pytest.mark.parametrize("name", ["ELM APT 4", "Elm #4", "ELM LOT12", "412 ELM", "Elm 2nd Floor", "ELM ST 4"])
def test_a_unit_or_a_number_in_a_street_name_warns(name):
    assert "street-name-holds-more" in in_each(RD=name)[1]


@pytest.mark.parametrize("name", ["7 Mile", "29 Palms", "300 South", "Pier 39", "101 Ranch", "9 1/2", "Old 66"])
def test_a_number_may_belong_to_a_name(name):
    assert "street-name-holds-more" not in in_each(RD=name)[1]


@pytest.mark.parametrize(
    ("changes", "expected", "findings"),
    [
        ({"UNIT_VALUE": "APT <Null>"}, {}, {"null-mark"}),
        ({"UNIT_VALUE": "Unit #NULL"}, {}, {"null-mark"}),
        ({"UNIT_VALUE": "<Null> 4"}, {"UNIT_VALUE": "4"}, set()),
        ({"RD": "<Null> Elm <Null>"}, {}, set()),
        ({"RD": "Null"}, {"RD": "Null"}, set()),
        ({"POD": "NB"}, {"DT": "northbound"}, set()),
        ({"PRD": "EB", "POD": "W"}, {"DT": "eastbound", "POD": "West"}, set()),
    ],
)
def test_null_marks_and_directions_of_travel(changes, expected, findings):
    assert in_each(**changes) == (changed(**expected), findings)


@pytest.mark.parametrize(
    ("text", "element"), [("Tennis Courts", "LOC"), ("Upper Left", "UNIT_VALUE"), ("2 North", "UNIT_VALUE")]
)
def test_a_phrase_with_no_type_is_no_unit(text, element):
    assert convert(fgdc(sub=[("", text)])).address.elements == changed(**{element: text})


@pytest.mark.parametrize(
    ("changes", "code", "mended"),
    [
        ({"UNIT_PRETYPE": "Lot", "UNIT_VALUE": "44"}, "unit-type-misplaced", {"SUBSITE": "Lot 44"}),
        ({"UNIT_PRETYPE": "Floor", "UNIT_VALUE": "2"}, "unit-type-misplaced", {"FLR": "2"}),
        ({"UNIT_PRETYPE": "Building", "UNIT_VALUE": "C"}, "unit-type-misplaced", {"BLD": "Building C"}),
        ({"POM": "northbound"}, "travel-direction-in-modifier", {"DT": "northbound"}),
        ({"POM": "Ext"}, "modifier-abbreviated", None),
        ({"PRM": "Alt", "PRD": "North"}, "modifier-abbreviated", None),
    ],
)
def test_validate_sees_what_convert_mends_or_reports(converter, changes, code, mended):
    assert codes(converter.validate_record(civic(**changes))) == {code}
    result = convert(civic(**changes))
    assert (result.address.elements, codes(result)) == (changed(**mended or changes), set() if mended else {code})


def test_a_whole_number_alone_has_no_parts_to_disagree_with(converter):
    address = {"complete_number": "12B", "street": "Elm", "state": "IA", "county": "Story County", "country": "US"}
    assert not codes(converter.validate_record(json.dumps(address)), "error")


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("800-227 Elm St", "number-doubtful"),
        ("12 Oak CR", "type-code-ambiguous"),
        ("12-Oct Elm St", "value-damaged"),
        ("12 2-Jan Elm St", "value-damaged"),
        ("12 Elm St Apt 2.00E+03", "value-damaged"),
        ("12 Elm St APT <Null>", "null-mark"),
    ],
)
def test_a_line_draws_the_finding_that_a_field_does(converter, line, code):
    line += ", Ames, IA 50010"
    assert code in codes(next(converter.read(line.encode(), input_format="text")), "warning")
    assert code in codes(converter.parse(line), "warning")
