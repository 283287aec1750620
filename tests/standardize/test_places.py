import pytest
from support import changed, civic, codes, convert, fgdc

COUNTY = ("Story County", "County")
TOWN = ("Ames", "MunicipalJurisdiction")


@pytest.mark.parametrize(
    ("record", "options", "expected", "findings"),
    [
        ({}, {}, {}, set()),
        ({"state": "iowa", "after": "<CountryName>USA</CountryName>"}, {}, {}, set()),
        ({"state": ""}, {"state": "Iowa"}, {}, {"schema-violation"}),
        ({}, {"state": "PA", "county": "Erie"}, {}, set()),
        ({"after": "<ZipPlus4>0042</ZipPlus4>"}, {}, {"PCE": "0042"}, set()),
        ({"zip": "500100042"}, {}, {"PCE": "0042"}, {"schema-violation", "zip-split"}),
        (
            {"places": [("Ames", "Municipal"), ("Ames", "USPS"), ("STORY", "County")]},
            {},
            {"PCN": "Ames"},
            {"schema-violation"},
        ),
        (
            {"places": [("Oak", "Community"), ("Old Town", "Community"), TOWN, COUNTY]},
            {},
            {"A5": "Oak", "A4": "Old Town"},
            {"schema-violation"},
        ),
        ({"places": [TOWN, COUNTY, ("Midwest", "Region")]}, {}, {}, {"schema-violation", "place-type-unknown"}),
        ({"places": [TOWN, ("Nevada", "MunicipalJurisdiction"), COUNTY]}, {}, {}, {"address-part-dropped"}),
        ({"places": [("Unincorporated", "MunicipalJurisdiction"), COUNTY]}, {}, {"A3": None}, {"no-municipality"}),
        ({"places": ["Ames", "Story County"]}, {}, {"A3": None, "PCN": "Ames"}, set()),
        ({"places": ["Oak", "Old Town", TOWN, COUNTY]}, {}, {"A5": "Oak", "A4": "Old Town"}, set()),
        ({"places": ["Ames", COUNTY], "zip": ""}, {}, {"PC": None}, {"place-guessed"}),
        (
            {"places": ["Ames", COUNTY], "zip": "00001"},
            {},
            {"A3": None, "PCN": "Ames", "PC": "00001"},
            {"place-guessed"},
        ),
        ({"places": ["Ontario", COUNTY]}, {}, {"A3": None, "A4": "Ontario"}, {"place-guessed"}),
        ({"places": ["Ames", "Story County"]}, {"untyped_place": "municipality"}, {}, set()),
        ({"community": ["Oak Park"]}, {}, {"A4": "Oak Park"}, set()),
        ({"places": [TOWN]}, {}, {"A2": None}, {"county-missing"}),
        ({"places": [TOWN]}, {"county": "story"}, {}, set()),
        ({"places": [TOWN]}, {"county": "Erie", "state": "PA"}, {"A2": None}, {"county-missing"}),
        ({"places": [TOWN]}, {"infer_county": True}, {}, {"county-inferred"}),
        (
            {"places": [TOWN], "attributes": "<ANSIStateCountyCode>19169</ANSIStateCountyCode>"},
            {"county": "Polk"},
            {},
            {"county-from-code"},
        ),
        (
            {"places": [TOWN], "attributes": "<ANSIStateCountyCode>42003</ANSIStateCountyCode>"},
            {},
            {"A2": None},
            {"county-code-unused", "county-missing"},
        ),
        ({"attributes": "<ANSIStateCountyCode>19153</ANSIStateCountyCode>"}, {}, {}, {"county-code-unused"}),
        (
            {"places": [], "state": "", "zip": "", "after": "<PlaceStateZip>Ames, Iowa 50010-0042</PlaceStateZip>"},
            {"county": "Story"},
            {"A3": None, "PCN": "Ames", "PCE": "0042"},
            {"zip-split"},
        ),
    ],
)
def test_fgdc_places(record, options, expected, findings):
    result = convert(fgdc(**record), **options)
    assert result.address.elements == changed(**expected)
    assert codes(result) == findings


@pytest.mark.parametrize(
    ("state", "given", "census"),
    [
        ("LA", "ORLEANS", "Orleans Parish"),
        ("NM", "Dona Ana", "Doña Ana County"),
        ("MD", "Saint Marys", "St. Mary's County"),
        ("IL", "De Kalb Co.", "DeKalb County"),
        ("PA", "County of Erie", "Erie County"),
        ("VA", "City of Richmond", "Richmond city"),
        ("VA", "James City", "James City County"),
        ("AK", "Juneau", "Juneau City and Borough"),
        ("CT", "Capitol", "Capitol Planning Region"),
        ("DC", "district of columbia", "District of Columbia"),
    ],
)
def test_a_county_gets_its_census_name(state, given, census):
    assert convert(civic(A1=state, A2=given)).address["A2"] == census


@pytest.mark.parametrize(("state", "name"), [("MD", "Baltimore"), ("MO", "St. Louis"), ("VA", "Richmond")])
def test_a_name_that_fits_two_counties_is_kept(state, name):
    result = convert(civic(A1=state, A2=name))
    assert result.address["A2"] == name
    assert "county-ambiguous" in codes(result, "warning")


def test_the_zip_code_of_a_second_place_does_not_go_with_the_first():
    second = (
        "<CompletePlaceName><PlaceName>Boone</PlaceName></CompletePlaceName><StateName>IA</StateName>"
        "<ZipCode>50036</ZipCode>"
    )
    result = convert(fgdc(zip="", after=second))
    assert result.address.elements == changed(PC=None)
    assert {"Boone", "50036"} <= {finding.value for finding in result.findings}


def test_flags_do_not_make_a_foreign_address_an_american_one():
    document = fgdc(places=["London"], state="", zip="", after="<CountryName>UK</CountryName>")
    result = convert(document, state="OH", county="Summit")
    assert result.address.elements == changed(country="GB", A1=None, A2=None, A3="London", PC=None)
    assert "country-foreign" in codes(result)


@pytest.mark.parametrize(("state", "town"), [("Iowa", "Ames"), ("MN", None)])
def test_a_last_line_fills_in_what_a_state_beside_it_agrees_with(state, town):
    result = convert(fgdc(places=[], state=state, zip="", after="<PlaceStateZip>Ames, IA 50010</PlaceStateZip>"))
    assert result.address.get("PCN") == town
    assert ("address-part-dropped" in codes(result)) == (town is None)


def test_no_county_is_inferred_from_another_states_zip_code():
    result = convert(civic(A1="MN", A2=None), infer_county=True)
    assert codes(result) == {"zip-of-other-state", "county-missing"}
