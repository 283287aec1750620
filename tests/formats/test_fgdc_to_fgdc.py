"""From FGDC to FGDC, only the target's schema decides what is lost."""

import pytest
from support import FGDC_FORMATS, codes, collection, convert, convert_all, fgdc, read, record, tags, wrapped, xml

import crosswalk

GML = 'xmlns:gml="http://www.opengis.net/gml/3.2"'
PLACE = "<CompletePlaceName><PlaceName>Ames</PlaceName></CompletePlaceName><StateName>Iowa</StateName>"
BOX = wrapped("USPSBox", tags(USPSBoxType="PO Box", USPSBoxId="7"))
DASH = tags(SeparatorElement="-")


def number(text):
    return wrapped("CompleteAddressNumber", tags(AddressNumber=text))


def street(name, kind="St"):
    return wrapped("CompleteStreetName", tags(StreetName=name, StreetNamePostType=kind))


def of_class(kind, parts, place=PLACE, attributes="<AddressId>A-1</AddressId>"):
    return f"<{kind}>{parts}{place}{attributes}</{kind}>"


CLASSES = {
    "NumberedThoroughfareAddress": number("12") + street("Elm"),
    "UnnumberedThoroughfareAddress": street("Elm"),
    "LandmarkAddress": wrapped("CompleteLandmarkName", tags(LandmarkName="Reiman Gardens")),
    "CommunityAddress": number("12") + wrapped("CompletePlaceName", tags(PlaceName="Los Olmos")),
    "IntersectionAddress": tags(CornerOf="North")
    + tags(SeparatorElement="and").join(map(street, ("Elm", "Oak", "Ash"))),
    "TwoNumberAddressRange": number("1") + DASH + number("9") + street("Elm"),
    "FourNumberAddressRange": number("1") + DASH + number("9") + number("2") + DASH + number("8") + street("Elm"),
    "USPSPostalDeliveryBox": BOX,
    "USPSPostalDeliveryRoute": wrapped(
        "USPSAddress", wrapped("USPSRoute", tags(USPSBoxGroupType="RR", USPSBoxGroupId="2")) + BOX
    ),
    "USPSGeneralDeliveryOffice": tags(USPSGeneralDeliveryPoint="General Delivery"),
    "GeneralAddressClass": tags(USPSGeneralDeliveryPoint="12 Elm St"),
}
ATTRIBUTES = (
    tags(AddressAuthority="Story", RelatedAddressID="A-2", AddressXCoordinate="1.5", AddressYCoordinate="2.5")
    + tags(AddressLongitude="-93.610000", AddressLatitude="42.030000", AddressElevation="280")
    + wrapped(
        "AddressCoordinateReferenceSystem", tags("AddressCoordinateReferenceSystem", Authority="EPSG", ID="26975")
    )
    + tags(AddressParcelIdentifier="A215")
    + tags(AddressParcelIdentifier="A216", AddressFeatureType="House")
    + tags(AddressFeatureType="Shed", AddressLifecycleStatus="Retired", LocationDescription="Red & white")
    + tags(AddressStartDate="20010203")
)
MARKED = (
    fgdc(attributes=ATTRIBUTES, landmarks=["Prairie College"], sub=[("Apartment", "2")], action="ADD")
    .replace("<CompleteAddressNumber>", '<CompleteAddressNumber AddressNumberParity="Even">')
    .replace("<LandmarkName>", '<LandmarkName GNISFeatureID="7" ElementSequenceNumber="1">')
    .replace('PlaceNameType="County"', 'PlaceNameType="County" GNISFeatureID="8"')
    .replace("<SubaddressElement>", '<SubaddressElement SubaddressComponentOrder="1">')
)


def facts(document):
    """Each value of each record, in order, but for the country, which conversion adds."""
    elements = [it for it in xml(document).iterdescendants("*") if not it.tag.endswith("CountryName")]
    return [(it.tag.rpartition("}")[2], (it.text or "").strip(), dict(it.attrib)) for it in elements]


def texts(output, name):
    return [it.text for it in xml(output).iter(f"{{*}}{name}")]


@pytest.mark.parametrize("to", FGDC_FORMATS)
@pytest.mark.parametrize("kind", CLASSES)
def test_each_class_survives_with_its_words_spelled_out(kind, to):
    source = collection(of_class(kind, CLASSES[kind]))
    result = convert(source, to)
    assert codes(result) == set()
    expected = source.replace(">St<", ">Street<").replace("Iowa", "IA")
    assert facts(result.output) == facts(expected) == facts(convert(result.output, "fgdc-2.0").output)


@pytest.mark.parametrize("to", FGDC_FORMATS)
def test_each_attribute_and_a_deletion_survive_a_trip_through_any_version(to):
    source = MARKED.replace('"ADD"', '"DELETE"')
    there = convert(source, to)
    assert codes(there) == set()
    assert texts(there.output, "AddressStartDate") == ["20010203" if to == "fgdc-2.0" else "2001-02-03"]
    assert facts(convert(there.output, "fgdc-2.0").output) == facts(source)


@pytest.mark.parametrize("layout", [None, "civic"])
@pytest.mark.parametrize("edition", ["cldxf", "cldxf-2014"])
def test_keep_attributes_makes_the_trip_through_pidf_lo_exact(layout, edition):
    there = crosswalk.Converter(keep_attributes=True).convert_record(MARKED, to=edition, layout=layout)
    assert "not-active" in codes(there) and not [it for it in there.findings if it.value in ("A215", "Even")]
    again = convert(there.output).output
    back = convert(again, "fgdc-2.0")
    assert facts(back.output) == facts(MARKED) and "not-active" not in codes(back)
    assert {"A215", "Even"} <= {it.value for it in convert(again, "neris").findings}


def test_attributes_are_not_kept_unless_asked():
    result = convert(MARKED)
    assert "A215" not in result.output and {"A215", "A216", "Even"} <= {it.value for it in result.findings}


def test_an_edit_in_pidf_lo_wins_over_a_kept_attribute():
    there = convert(MARKED, keep_attributes=True).output.replace("HNO>12<", "HNO>13<").replace(">42.03 ", ">42.04 ")
    back = convert(there, "fgdc-2.0")
    assert texts(back.output, "AddressLatitude") == ["42.04"] and "Parity" not in back.output
    assert [it.value for it in back.findings if it.code == "not-carried"] == ["Even"]


def test_a_reference_system_survives_and_is_not_counted():
    point = f'<gml:Point {GML} gml:id="p1"><gml:pos>42 -93</gml:pos></gml:Point>'
    rules = wrapped(
        "AddressReferenceSystemRules", tags(AddressReferenceSystemStreetTypeDirectionalAndModifierRules="Few")
    )
    inside = (
        tags("AddressReferenceSystem", Id="1", Name="Ames")
        + rules
        + wrapped("AddressReferenceSystemAxisPointOfBeginning", point)
    )
    source = collection(record(), wrapped("AddressReferenceSystem", inside))
    summary, output = convert_all(source, "fgdc")
    assert (summary.read, summary.counts) == (1, {})
    assert facts(convert_all(output, "fgdc-2.0")[1]) == facts(source)
    assert convert_all(source)[0].counts == {"not-carried": 1}


def test_what_the_version_lacks_is_a_finding():
    point = f'<gml:Point {GML} srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>42.03 -93.61</gml:pos></gml:Point>'
    more = '<RelatedAddressID AddressRelationType="Alias">A-2</RelatedAddressID>' + tags(AddressDirectSource="Water")
    source = fgdc(after=wrapped("MapPosition", tags(AddressPosition="Door") + point), attributes=more)
    result = convert(source, "fgdc")
    assert {it.value for it in result.findings} == {"Door 42.03 -93.61", "Alias", "Water"}
    assert texts(result.output, "RelatedAddressId") + texts(result.output, "AddressLatitude") == ["A-2", "42.03"]
    assert codes(convert(source, "fgdc-2.0")) == set()


@pytest.mark.parametrize(
    ("name", "given", "written"),
    [
        ("AddressLifecycleStatus", "RETIRED", ["Retired"]),
        ("AddressStartDate", "2001/02/03", ["2001-02-03"]),
        ("AddressStartDate", "2001", []),
        ("AddressElevation", "high", []),
        ("MailableAddress", "maybe", []),
    ],
)
def test_a_value_that_breaks_the_schema_is_mended_or_reported(name, given, written):
    result = convert(fgdc(attributes=tags(**{name: given, "DataSetID": "7"})), "fgdc")
    assert texts(result.output, name) == written and texts(result.output, "DataSetID") == ["7"]
    assert [it.value for it in result.findings if it.code == "value-not-valid"] == ([] if written else [given])


def test_a_record_that_cannot_keep_its_class_stays_as_text():
    source = fgdc(number="Twelve", attributes=tags(DataSetID="7"))
    assert texts(convert(source, "fgdc-2.0").output, "AddressNumber") == ["Twelve"]
    result = convert(source, "fgdc")
    assert "class-changed" in codes(result, "warning")
    assert [texts(result.output, it) for it in ("USPSGeneralDeliveryPoint", "DataSetID")] == [
        ["Twelve Elm Street"],
        ["7"],
    ]


def test_cldxf_us_makes_no_demands_and_flags_still_fill_gaps():
    source = fgdc(
        places=["Ontario", "Old Town", "Far End", "Elsewhere"], zip="", id="", sub=[("Apt", "1"), (None, "Ste 2")]
    )
    result = convert(source, "fgdc")
    assert codes(result) == {"schema-violation"}  # 2.0 needs an ID
    assert codes(crosswalk.Converter().validate_record(result.output), "error") == set()
    assert texts(result.output, "SubaddressType") == ["Apartment", "Suite"] and "PlaceNameType" not in result.output
    filled = convert(source, "fgdc", county="Story", authority="Story 911").output
    assert texts(filled, "PlaceName") == ["Ontario", "Old Town", "Far End", "Elsewhere", "Story County"]
    assert texts(filled, "AddressAuthority") == ["Story 911"] and texts(filled, "AddressId")[0]


def test_a_second_place_and_a_milepost_pair_stay_as_they_are():
    second = PLACE.replace("Ames", "Gilbert") + tags(ZipCode="50105")
    assert texts(convert(fgdc(after=second), "fgdc").output, "ZipCode") == ["50010", "50105"]
    pair = collection(
        record(attributes=tags(RelatedAddressID="M-1")),
        record(number={"Prefix": "Milepost", "": "3"}, id="M-1", attributes=tags(RelatedAddressID="A-1")),
    )
    assert facts(convert_all(pair, "fgdc-2.0")[1]) == facts(pair) and len(read(pair)) == 1


@pytest.mark.parametrize("to", FGDC_FORMATS)
def test_a_general_address_stays_text_unless_it_is_parsed(to):
    whole = collection(of_class("GeneralAddressClass", tags(GeneralAddress="12 Elm St, Ames, IA 50010"), "", ""))
    result = convert(whole, to, state="IA")
    assert (
        texts(result.output, "GeneralAddress") == ["12 Elm St, Ames, IA 50010"] and codes(convert(whole, to)) == set()
    )
    assert texts(convert(whole, to, parse_general=True).output, "StreetName") == ["Elm"]
    box = convert(whole.replace("12 Elm St", "PO Box 7"), to, parse_general=True)
    assert texts(box.output, "GeneralAddress") == ["PO Box 7, Ames, IA 50010"]
