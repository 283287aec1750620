"""One value has one reading and one finding, whatever holds it."""

import csv
import io
import json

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
