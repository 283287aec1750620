"""The ZIP Code, the county, the state and the position speak for or against each other."""

import gzip
import json

import pytest
import zip_index
import zipcodes
from support import changed, civic, codes, convert, fgdc, read

from crosswalk import CivicAddress

AMES = (-93.61, 42.03)


def at(position, **changes):
    return CivicAddress(changed(**changes), longitude=position[0], latitude=position[1])


@pytest.mark.parametrize(
    ("place", "far"),
    [
        ({"A2": "Lee County"}, True),
        ({"PC": "15206"}, True),
        ({"A2": "Boone County"}, False),
        ({"A1": "NV", "A2": "Esmeralda County", "PC": "89049"}, False),
        ({"A1": "TN", "A2": "Montgomery County", "PC": "42223"}, False),  # Fort Campbell, of Kentucky
        ({"A1": "CT", "A2": "Capitol Planning Region", "PC": "06103"}, False),
        ({"PC": "50000"}, False),
    ],
)
def test_a_county_is_held_against_the_zip_code(converter, place, far):
    for result in (convert(civic(**place)), converter.validate_record(civic(**place))):
        assert ("county-far-from-zip" in codes(result)) == far


@pytest.mark.parametrize(
    ("address", "area"),
    [
        (at(AMES), None),
        (at((-157.8, 21.3)), "IA"),
        (at((-91.5, 41.6), PC=None), "Story County"),
        (at((-117.3, 34.1), A1="CA", A2="San Bernardino County", PC="92363"), "ZIP Code 92363"),
        (at((-115.5, 34.9), A1="CA", A2="San Bernardino County", PC="92363"), None),
        (at((-176.6, 51.9), A1="AK", A2="Aleutians West Census Area", PC="99546"), None),
        (at((144.75, 13.47), A1="GU", A2="Guam", PC="96910"), None),
    ],
)
def test_a_position_is_held_against_the_state_the_county_and_the_zip_code(converter, address, area):
    for result in (convert(address), converter.validate_record(address)):
        far = [it.message for it in result.findings if it.code == "position-far"]
        assert [message.endswith(f"from {area}.") for message in far] == [True] * bool(area)
        assert result.address.longitude == address.longitude


@pytest.mark.parametrize("position", [(0, 0), (-93.6, 0), (0, 42), (-1, -1), (-180, -90), (-9999, -9999)])
def test_a_filler_is_no_position(position):
    result = convert(at(position))
    assert (result.address.longitude, codes(result)) == (None, {"coordinates-dropped"})


@pytest.mark.parametrize(
    ("address", "options", "county"),
    [
        (civic(A2="85"), {}, None),
        (civic(A2="85"), {"county": "Story"}, "Story County"),
        (civic(A2="169"), {}, "Story County"),
        (civic(A2="169", PC=None), {}, None),
        (at(AMES, A2="169", PC=None), {}, "Story County"),
        (at(AMES, A2="85", PC=None), {}, None),
        (civic(A2="19169", PC=None), {}, "Story County"),
    ],
)
def test_a_short_county_code_needs_the_zip_code_or_the_position(address, options, county):
    assert convert(address, **options).address.get("A2") == county


def test_a_value_that_names_no_county_yields_to_the_flag():
    result = convert(civic(A2="Assessor"), county="Story")
    assert (result.address["A2"], codes(result)) == ("Story County", {"county-replaced"})
    assert convert(civic(A2="Boone"), county="Story").address["A2"] == "Boone County"


@pytest.mark.parametrize(
    ("given", "code", "spelled", "finding"),
    [
        ("Colorado Spgs", "80903", "Colorado Springs", "postal-community-spelled"),
        ("COLO SPGS", "80903", "Colorado Springs", "postal-community-spelled"),
        ("Port St. Lucie", "34952", "Port Saint Lucie", "postal-community-spelled"),
        ("Phila", "19103", "Philadelphia", "postal-community-spelled"),
        ("Wht Sulphur Spgs", "24986", "White Sulphur Springs", "postal-community-spelled"),
        ("Ft Worth", None, "Fort Worth", "postal-community-guessed"),
    ],
)
def test_an_abbreviated_postal_name_is_spelled_out(converter, given, code, spelled, finding):
    assert "postal-community-abbreviated" in codes(converter.validate_record(civic(PCN=given, PC=code)), "error")
    result = convert(civic(PCN=given, PC=code))
    assert result.address["PCN"] == spelled
    assert finding in codes(result)
    assert not codes(converter.validate_record(result.output), "error")


@pytest.mark.parametrize(
    ("name", "code", "element"),
    [
        ("City of Ames", "50010", "A3"),
        ("Toby Twp", "50010", "A3"),
        ("Ames city", "50010", "A3"),
        ("Iowa City", "52240", "PCN"),
        ("City of Industry", "91746", "PCN"),
    ],
)
def test_a_name_with_a_legal_type_is_a_municipality(name, code, element):
    result = convert(fgdc(places=(name, ("Story County", "County")), zip=code))
    assert (result.address[element], "place-guessed" in codes(result)) == (name, False)


def test_the_index_is_what_its_script_derives():
    header, *lines = gzip.decompress(zip_index.PATH.read_bytes()).decode().splitlines()
    if f" {zipcodes.__version__} " not in header:
        pytest.skip("the index is from another release of zipcodes")
    assert [line for line in lines if "\tDE\t" in line] == list(zip_index.lines("DE"))


@pytest.mark.parametrize("point", [(0, 0), (-9999, -9999), (0, 1057000), (-1.7976931348623157e308,) * 2])
def test_the_origin_or_a_filler_of_a_projection_is_no_position(point):
    def rows(x, y):
        properties = {"Add_Number": "12", "St_Name": "Elm", "State": "IA", "County": "Story"}
        feature = {"type": "Feature", "properties": properties, "geometry": {"type": "Point", "coordinates": [x, y]}}
        layer = json.dumps({"type": "FeatureCollection", "features": [feature]})
        table = f"{','.join(properties)},X,Y\n{','.join(properties.values())},{x},{y}\n"
        return [read(document, crs="EPSG:26975")[0] for document in (layer, table)]

    assert all(it.address.longitude is None and "coordinates-dropped" in codes(it) for it in rows(*point))
    assert all(it.address.longitude and not codes(it, "warning") for it in rows(1491000, 1059000))
