"""Reading and writing the two XML formats."""

import re
import subprocess
import sys

import pytest
from lxml import etree
from support import (
    BASE,
    CIVIC,
    FGDC_FORMATS,
    changed,
    civic,
    codes,
    collection,
    convert,
    convert_all,
    fgdc,
    presence,
    read,
    record,
    written,
    xml,
)

import crosswalk

POINT = '<Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326"><pos>42.03 -93.61</pos></Point>'


@pytest.mark.parametrize("to", FGDC_FORMATS)
def test_fgdc_is_read_inside_a_host_document_with_the_type_suffix(to):
    output = convert(civic(), to=to).output
    declarations = " ".join(re.findall(r'xmlns:\w+="[^"]*"', output))
    body = re.search(r"<(addr:)?Numbered.*Address>", output, re.DOTALL)[0]
    body = re.sub(r"(addr:)?NumberedThoroughfareAddress", "h:NumberedThoroughfareAddress_type", body)
    (result,) = read(
        f'<h:Voters xmlns:h="urn:host" {declarations}><h:Voter>A<h:Home>{body}</h:Home></h:Voter></h:Voters>'
    )
    assert result.address.elements == BASE
    assert not result.findings


@pytest.mark.parametrize(
    ("changes", "status", "code", "words"),
    [
        ({"kind": "IntersectionAddress"}, "excluded", "class-excluded", "two streets"),
        (
            {"kind": "GeneralAddressClass", "number": None, "street": None, "line": "12 Elm St"},
            "excluded",
            "general-address-excluded",
            "--parse-general",
        ),
        ({"action": "DELETE"}, "excluded", "deletion-excluded", "DELETE"),
        ({"action": "UPDATE"}, "rejected", "record-unreadable", "UPDATE"),
        ({"kind": "NumberedThorofareAddress"}, "rejected", "record-unreadable", "not a class"),
        (
            {"after": "<CompleteStreetName><StreetName>Oak</StreetName></CompleteStreetName>"},
            "rejected",
            "values-conflict",
            "Oak",
        ),
        ({"state": "I<b>A</b>"}, "rejected", "record-unreadable", "StateName"),
        ({"state": "I" * 3000}, "rejected", "value-too-long", "2,000"),
        (
            {"attributes": "<AddressLifecycleStatus>Retired</AddressLifecycleStatus>"},
            "accepted",
            "not-active",
            "Retired",
        ),
        ({"attributes": "<DataSetID>7</DataSetID>"}, "accepted", "not-carried", "DataSetID"),
        (
            {"attributes": "<AddressFeatureType>Culvert</AddressFeatureType>"},
            "accepted",
            "place-type-dropped",
            "Culvert",
        ),
        (
            {"attributes": "<AddressLongitude>42</AddressLongitude><AddressLatitude>-93</AddressLatitude>"},
            "accepted",
            "coordinates-dropped",
            "-93",
        ),
    ],
)
def test_what_is_not_converted_is_said_and_the_next_record_goes_on(changes, status, code, words):
    first, second = read(collection(record(**changes), record(id="A-2")))
    assert first.status == status
    assert any(finding.code == code and words in finding.message for finding in first.findings)
    assert (second.address.elements, codes(second) - {"address-duplicate"}) == (BASE, set())


def test_a_reference_system_is_not_counted():
    system = (
        "<AddressReferenceSystem><AddressReferenceSystemId>1</AddressReferenceSystemId>"
        "<AddressReferenceSystemName>Grid</AddressReferenceSystemName></AddressReferenceSystem>"
    )
    summary, _ = convert_all(collection(record(), system))
    assert (summary.read, summary.counts) == (1, {"not-carried": 1})


def test_a_record_that_breaks_its_schema_but_has_one_meaning_converts():
    body = (
        "<StateName>IA</StateName><ZIPCode>50010</ZIPCode><CompleteStreetName>Elm</CompleteStreetName>"
        "<AddressNumber>12</AddressNumber>"
    )
    document = collection(
        f"<NumberedThoroughfareAddress>{body}<PlaceName>Ames</PlaceName></NumberedThoroughfareAddress>"
    )
    result = convert(document, county="Story")
    assert result.address.elements == changed(A3=None, PCN="Ames", STS=None)
    assert codes(result) == {"schema-violation"}
    assert convert(document, county="Story", strict=True).status == "rejected"


def test_sequence_numbers_order_the_names():
    document = fgdc(landmarks=["Prairie College", "North Lawn"])
    document = document.replace("Name>Prairie", 'Name ElementSequenceNumber="2">Prairie').replace(
        "Name>North", 'Name ElementSequenceNumber="1">North'
    )
    assert convert(document).address.elements == changed(SITE="Prairie College", SUBSITE="North Lawn")


def test_a_map_position_in_degrees_is_the_point():
    point = POINT.replace('/gml"', '/gml/3.2"')
    address = convert(fgdc(after=f"<MapPosition><AddressPosition>Door</AddressPosition>{point}</MapPosition>")).address
    assert (address.longitude, address.latitude) == (-93.61, 42.03)


def test_generated_ids_are_stable_and_unique():
    document = f"<list>{civic() * 3}</list>"
    ids = [element.text for element in xml(convert_all(document, "fgdc")[1]).iter("{*}AddressId")]
    assert len(set(ids)) == 3
    assert convert_all(document, "fgdc")[1] == convert_all(document.replace("\n", " "), "fgdc")[1]


def test_repeated_ids_in_fgdc_output_are_reported():
    summary, _ = convert_all(collection(record(), record(number="14")), "fgdc")
    assert summary.counts == {"id-duplicate": 1}


def test_the_authority_flag_only_fills_a_gap():
    assert convert(fgdc(), authority="Story").address.authority == "Story"
    assert (
        convert(fgdc(attributes="<AddressAuthority>Ames</AddressAuthority>"), authority="Story").address.authority
        == "Ames"
    )


@pytest.mark.parametrize(
    ("count", "layout", "tags"),
    [
        (1, None, ["presence", "tuple"]),
        (2, None, ["addresses", "presence", "presence"]),
        (1, "collection", ["addresses", "presence"]),
        (2, "civic", ["addresses", "civicAddress", "civicAddress"]),
    ],
)
def test_layouts(count, layout, tags):
    root = xml(convert_all(collection(record() * count), layout=layout)[1])
    assert [element.tag.rpartition("}")[2] for element in (root, *root)] == tags


def test_one_presence_never_holds_two_addresses():
    with pytest.raises(crosswalk.UsageError, match="one address"):
        convert_all(collection(record() * 2), layout="document")


def test_the_point_is_a_second_tuple_with_latitude_first():
    document = fgdc(attributes="<AddressLongitude>-93.61</AddressLongitude><AddressLatitude>42.03</AddressLatitude>")
    assert xml(convert(document).output)[1].findtext(".//{*}pos") == "42.03 -93.61"


def test_elements_are_read_in_any_order_and_written_in_that_of_the_schema():
    root = xml(civic(SITE="Park", PCN="Ames"))
    root[:] = root[::-1]
    result = convert(etree.tostring(root))
    assert list(written(result.output)[0]) == ["country", "A1", "A2", "A3", "RD", "STS", "HNO", "PC", "PCN", "SITE"]
    assert codes(result) == {"schema-violation"}


def test_the_older_civic_form_has_its_street_in_a6():
    document = civic(RD=None, A6="Elm").replace(CIVIC, CIVIC.replace("civicAddr", "civicLoc"))
    result = convert(presence(document))
    assert result.address.elements == BASE
    assert {"older-street-element", "namespace-wrong"} <= codes(result, "warning")


def test_translations_are_one_record_and_english_wins():
    spanish, english = (
        civic(RD=name).replace("Address ", f'Address xml:lang="{tag}" ', 1)
        for name, tag in (("Olmo", "es"), ("Elm", "en-US"))
    )
    result = convert(presence(spanish + english))
    assert (result.address.elements, "translation-dropped" in codes(result)) == (BASE, True)
    assert 'xml:lang="en-US"' in result.output


def test_the_language_of_one_element_is_kept():
    assert '<ca:RD xml:lang="es">' in convert(civic().replace("<RD ", '<RD xml:lang="es" ')).output


def test_different_addresses_in_one_presence_are_records_and_share_no_point():
    results = read(presence(civic(), civic(HNO="14"), POINT))
    assert [(result.address["HNO"], result.address.latitude) for result in results] == [("12", None), ("14", None)]
    assert {"several-addresses", "coordinates-dropped"} <= codes(results[0])


def test_a_huge_presence_is_read_in_pieces():
    document = presence(*(civic(HNO=str(number)) for number in range(1, 1501)))
    summary, output = convert_all(document)
    assert [address["HNO"] for address in written(output)] == [str(number) for number in range(1, 1501)]
    assert summary.counts["several-addresses"] == 1500


def test_a_presence_with_only_a_point_is_excluded():
    assert convert(presence(POINT)).status == "excluded"


def test_unused_and_unknown_elements_are_reported_with_their_values():
    result = convert(
        civic(NAM="Corner Shop").replace("</civicAddress>", '<gate xmlns="urn:air">36B</gate></civicAddress>')
    )
    assert result.address.elements == BASE
    assert {(it.code, it.value) for it in result.findings} == {
        ("element-unused", "Corner Shop"),
        ("extension-unknown", "36B"),
    }


def test_an_extension_in_a_misspelled_namespace_is_read():
    result = convert(civic(SITE="Park").replace("nenaCivicAddr2", "nenacivicAddr2"))
    assert (result.address["SITE"], codes(result)) == ("Park", {"namespace-wrong"})


def test_two_house_numbers_are_no_address():
    assert convert(civic(HNO=["12", "14"])).status == "rejected"


MODERN = {
    "PRD": "North",
    "STP": "Avenue",
    "STPS": "of the",
    "STS": None,
    "POD": "West",
    "DT": "eastbound",
    "PCE": "0042",
    "HNP": "61",
    "HNO": "7",
    "HNC": "61-07",
    "SITE": "Prairie College",
    "SUBSITE": "North Lawn",
    "UNIT_PRETYPE": "Suite",
    "UNIT_VALUE": "3",
}
OLDER = {
    "STS": None,
    "POM": "eastbound",
    "PC": "50010-0042",
    "HNP": "61-0",
    "HNO": "7",
    "UNIT": "Suite 3",
    "LMK": "North Lawn, Prairie College",
}


def test_the_2014_edition_is_written_and_upgraded():
    output = convert(civic(**MODERN), to="cldxf-2014").output
    expected = OLDER | {"PRD": "North", "STP": "Avenue", "STPS": "of the", "POD": "West", "LMKP": "Prairie College"}
    assert written(output) == [changed(**expected)]
    assert convert(output).address.elements == changed(**MODERN)


def test_the_2010_draft_is_written_and_upgraded():
    output = convert(civic(**MODERN), to="cldxf-2010").output
    assert written(output) == [changed(**OLDER, PRD="N", STP="Avenue | of the", POD="W")]
    assert convert(output).address.elements == changed(**MODERN | {"SITE": OLDER["LMK"], "SUBSITE": None})


def test_what_an_older_edition_lacks_goes_to_loc():
    result = convert(civic(WING="East Wing", ROW="B"), to="cldxf-2014")
    assert written(result.output) == [changed(LOC="East Wing; Row B")]
    assert codes(result) == {"moved-for-edition"}


def test_the_proposed_interior_element_is_read():
    interior = (
        '<INT xmlns="urn:int" N="Suite" R="B">3</INT><INT xmlns="urn:int" N="Wing" R="A">East</INT></civicAddress>'
    )
    expected = changed(UNIT_PRETYPE="Suite", UNIT_VALUE="3", WING="East Wing")
    assert convert(civic().replace("</civicAddress>", interior)).address.elements == expected


def test_one_record_converts_where_no_temporary_file_can_be_written():
    program = (
        "import sys, tempfile, crosswalk; tempfile.tempdir = 'no-such-folder';"
        "print(crosswalk.Converter().convert_record(sys.stdin.read()).output)"
    )
    done = subprocess.run([sys.executable, "-c", program], input=fgdc(), capture_output=True, text=True, check=True)
    assert written(done.stdout)[0]["RD"] == "Elm"
