"""What must hold for every record."""

import contextlib
import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from neris_api_client.models import LocationPayload
from strategies import DIRECTIONS, addresses, labels, one
from support import EXAMPLES, FGDC_FORMATS, ROOT, civic, codes, convert_all, fgdc, presence, xml

import crosswalk
from crosswalk import CivicAddress

CONVERTER = crosswalk.Converter()


@pytest.fixture(scope="module")
def second_validator():
    import xmlschema

    files = {"fgdc": "fgdc/0.4/addr.xsd", "fgdc-0.4.3": "fgdc/0.4.3/addr.xsd", "fgdc-2.0": "fgdc/2.0/addr.xsd"}
    return {
        name: xmlschema.XMLSchema(ROOT / "xsd" / path)
        for name, path in (files | {"cldxf": "pidf-lo/collection.xsd"}).items()
    }


@pytest.mark.parametrize("to", [*FGDC_FORMATS, "cldxf", "ng911", "neris", "neris-api"])
@given(elements=addresses(), identifier=one(["A-1", 'a b/<ç>&"', "{7}"]))
def test_a_standard_record_survives_each_format_and_is_valid_there(to, elements, identifier, second_validator):
    address = CivicAddress(elements, identifier, "Story & Co", -93.61, 42.03)
    there = CONVERTER.convert_record(address, to=to)
    assert not codes(there, "error")
    if to in second_validator:
        second_validator[to].validate(there.output)
    if to == "neris-api":
        LocationPayload.model_validate_json(there.output)
    back = CONVERTER.convert_record(there.output)
    assert back.address == address
    assert "hint-ignored" not in codes(back)


@pytest.mark.parametrize("to", ["cldxf-2014", "cldxf-2010"])
@given(elements=addresses())
def test_an_older_edition_is_valid_and_keeps_every_word(to, elements, second_validator):
    result = CONVERTER.convert_record(CivicAddress(elements), to=to)
    second_validator["cldxf"].validate(result.output)
    assert codes(CONVERTER.validate_record(result.output, edition=to[-4:]), "error") <= {"postal-community-abbreviated"}
    kept = " ".join([*xml(result.output).itertext(), *(finding.value or "" for finding in result.findings)])
    assert all(value in kept for name, value in elements.items() if name not in ("PRD", "POD", "HNC"))


@given(data=st.data())
def test_each_value_of_an_fgdc_record_reaches_the_output_or_a_finding(data):
    used = []

    def word():
        used.append(f"Qz{len(used)}w")
        return used[-1]

    def several(make, most=3):
        return [make() for _ in range(data.draw(st.integers(0, most)))]

    kinds = [None, "County", "MunicipalJurisdiction", "USPS", "Community", "Region"]
    types = ["", "Apt", "Room", "Floor", "Lot", "Building", "Pole", "Pod", "Seat"]
    parts = data.draw(st.sets(one(["PreModifier", "PreDirectional", "PreType", "", "PostType", "PostModifier"])))
    extras = data.draw(
        st.lists(one(["AddressFeatureType", "LocationDescription", "DataSetID", "Odd", "StateName"]), max_size=3)
    )
    document = fgdc(
        kind=data.draw(
            one(["NumberedThoroughfareAddress", "LandmarkAddress", "CommunityAddress", "USPSPostalDeliveryBox"])
        ),
        number=data.draw(one([None, "12"])) and {"Prefix": word(), "": "12", "Suffix": word()},
        street={part: word() for part in sorted(parts)},
        places=several(lambda: (word(), data.draw(one(kinds))), 5),
        sub=several(lambda: (data.draw(one(types)), word(), *data.draw(one([(), ("2",)]))), 5),
        landmarks=several(lambda: word() + data.draw(one(["", " Hall", " Park"]))),
        community=several(word, 2),
        attributes="".join(f"<{name}>{word()}</{name}>" for name in extras),
    )
    result = CONVERTER.convert_record(document, to=data.draw(one(["cldxf", "fgdc", "ng911", "neris", "cldxf-2014"])))
    if result.status != "rejected":  # a rejected record is kept whole by --rejects
        kept = f"{result.output} {[(finding.value, finding.message) for finding in result.findings]}"
        assert [value for value in used if value not in kept] == []
    else:
        assert codes(result, "error")


@given(
    st.dictionaries(
        one(
            "A2 A3 A6 PRM RD STS HNO HNS HNP HNC MP DT STPS LMK LMKP UNIT NAM PC PCE PLC FLR SITE UNIT_PRETYPE".split()
        ),
        st.none(),
    )
)
def test_each_value_of_a_pidf_record_reaches_the_output_or_a_finding(chosen):
    values = {name: f"Qz{name.replace('_', '')}x" for name in chosen}
    for to in ("cldxf", "fgdc-2.0", "neris-api"):
        result = CONVERTER.convert_record(civic(**values), to=to)
        kept = f"{result.output} {[finding.value for finding in result.findings]}"
        assert [value for value in values.values() if value not in kept] == []


@st.composite
def lines(draw):
    name = draw(st.from_regex(r"[B-DF-HJ-MP-TV-Z]q[a-z]{3,5}( [A-Z]q[a-z]{3})?|[1-9]1st", fullmatch=True))
    street = draw(
        one(
            [
                {"RD": name, "STS": "Street"},
                {"RD": name, "STS": "Road Way"},
                {"STP": "County Road", "RD": "14A"},
                {"STP": "Avenue", "STPS": "of the", "RD": name},
                {"STP": "Calle", "RD": name},
            ]
        )
    )
    before = draw(one([{}, {"PRD": draw(one(DIRECTIONS))}, {"PRM": "Old", "PRD": "North"}]))
    after = draw(one([{}, {"POD": draw(one(DIRECTIONS))}, {"POD": "West", "POM": "Extended"}, {"DT": "northbound"}]))
    shown, number = draw(
        one(
            [
                ("12", {}),
                ("12B", {"HNS": "B"}),
                ("N8W12", {"HNP": "N8W"}),
                ("012", {"HNC": "012"}),
                ("12 ½", {"HNS": "½", "HNC": "12 ½"}),
            ]
        )
    )
    label = draw(labels)
    unit, inside = draw(
        one(
            [
                ("", {}),
                (f"Apt {label}", {"UNIT_PRETYPE": "Apartment", "UNIT_VALUE": label}),
                (f"#{label}", {"UNIT_VALUE": label}),
                (f"Bldg 2 Rm {label}", {"BLD": "Building 2", "ROOM": label}),
            ]
        )
    )
    last, place = draw(
        one(
            [
                ("", {}),
                ("Story City, IA 50248", {"PCN": "Story City", "A1": "IA", "PC": "50248"}),
                ("Hartford, CT 06103-0001", {"PCN": "Hartford", "A1": "CT", "PC": "06103", "PCE": "0001"}),
            ]
        )
    )
    text = ", ".join(filter(None, [" ".join([shown, *(before | street | after).values()]), unit, last]))
    return text.replace(",", "") if draw(st.booleans()) else text, {
        "HNO": "12"
    } | number | before | street | after | inside | place


@given(lines())
def test_a_composed_line_is_among_its_readings(line):
    text, elements = line
    parsed = CONVERTER.parse(text)
    assert elements in (parsed.elements, *parsed.alternatives)


WORDS = (
    "12 0 1/2 5-12 N North NE Old St Street Rd Loop Park CT Ct County Highway of the de Calle d'Or & and "
    "# Apt Floor 3rd Rear Lot Box PO Km 2.7 Ames IA 50010 Virginia West Elm Oak Hall , ; . US northbound"
)


@given(st.one_of(st.text(max_size=60), st.lists(one(WORDS.split()), max_size=12).map(" ".join)))
def test_any_text_gives_elements_or_a_finding(text):
    parsed = CONVERTER.parse(text)
    assert parsed.elements or parsed.findings


@given(st.lists(st.one_of(one(WORDS.split()), st.none()), max_size=10))
def test_each_word_of_a_line_ends_up_in_an_element_or_a_finding(words):
    words = [word or f"Qz{'abcdefghij'[at]}x" for at, word in enumerate(words)]
    parsed = CONVERTER.parse(" ".join(words))
    kept = f"{parsed.elements} {[finding.value for finding in parsed.findings]}"
    assert [word for word in words if word.startswith("Qz") and word not in kept] == []


@given(
    one(["", "12 "]),
    st.lists(
        one(
            [
                *WORDS.split(),
                "Lake",
                "Ridge",
                "Front",
                "End",
                "Dakota",
                "Hts",
                "Access",
                "State",
                "Forest",
                "Mile",
                "Texas",
            ]
        ),
        min_size=1,
        max_size=3,
    ),
    one(["St", "Road", "Ct", "Way", "Hwy", "Loop"]),
    one(["", " N", " NE", " South"]),
)
def test_the_short_way_for_plain_lines_changes_no_reading(number, name, kind, direction):
    text = f"{number}{' '.join(name)} {kind}{direction}"
    short, full = CONVERTER.parse(text), CONVERTER.parse(f"{text},")  # a final comma sends a line the long way
    assert (short.elements, short.alternatives) == (full.elements, full.alternatives)


SOUND = [
    (EXAMPLES / "story-county.xml").read_bytes(),
    (EXAMPLES / "address-points.csv").read_bytes(),
    presence(
        civic(UNIT="Apt 1", MP="Km 2"),
        '<Point xmlns="http://www.opengis.net/gml" srsName="EPSG:4326"><pos>42 -93</pos></Point>',
    ).encode(),
    CONVERTER.convert_record(civic(A5="Oak", MP="2", HNC="12", SITE="Hall"), to="fgdc").output.encode(),
    json.dumps(
        [
            {
                "base": {
                    "location": {
                        "street": "Elm",
                        "number": 12,
                        "cross_streets": [{"street": "Oak"}],
                        "additional_attributes": {"cldxf": {"id": "1", "longitude": 1, "latitude": 2}},
                    }
                }
            }
        ]
    ).encode(),
]
JUNK = [
    b"<",
    b">",
    b"</",
    b'"',
    b"&",
    b"<!--",
    b"<![CDATA[",
    b"<?",
    b"\0",
    b"\xff",
    b"\xc2\xa0",
    b",",
    b"\n",
    b"[",
    b"{}",
    b"null",
    b"-1e999",
    b"<x/>",
    b"<a:b/>",
    b"\\ud800",
]


@given(
    one(SOUND),
    st.lists(
        st.tuples(st.floats(0, 1), one(["cut", "drop", "double", "insert", "replace"]), one(JUNK)),
        min_size=1,
        max_size=3,
    ),
    one(["cldxf", "fgdc", "ng911", "nad", "neris-api"]),
)
def test_a_damaged_document_gives_findings_or_our_own_exception(document, damage, to):
    for share, harm, junk in damage:
        # Whole leaves and values as well as single tags, so that much of the damage leaves the syntax sound.
        pieces = re.split(rb'(<[\w:]+[^<>]*>[^<>]*</[\w:]+>|<[^<>]*>|"[^"]*"|,)', document)
        at = int(share * (len(pieces) - 1))
        inner = re.sub(rb"(?<=>)[^<>]+(?=<)|^[^<>]+$", lambda _: junk, pieces[at])  # noqa: B023
        middle = {"cut": [], "drop": [], "double": [pieces[at]] * 2, "insert": [junk, pieces[at]], "replace": [inner]}[
            harm
        ]
        document = b"".join([*pieces[:at], *middle, *(pieces[at + 1 :] if harm != "cut" else [])])
    for action in (lambda: convert_all(document, to, CONVERTER)[0], lambda: CONVERTER.validate(document)):
        with contextlib.suppress(crosswalk.CrosswalkError):
            summary = action()
            assert summary.counts or summary.written == summary.read
