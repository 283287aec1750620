import json

import pytest
from support import changed, codes, convert, fgdc, read, run, save

import crosswalk


def elements(short):
    return dict(pair.split("=") for pair in short.split("|"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("North Main Street", "PRD=North|RD=Main|STS=Street"),
        ("Church St", "RD=Church|STS=Street"),
        ("Broadway", "RD=Broadway"),
        ("Old North First Street", "PRM=Old|PRD=North|RD=First|STS=Street"),
        ("Old China Spring Road", "RD=Old China Spring|STS=Road"),
        ("The Oaks Drive", "RD=The Oaks|STS=Drive"),
        ("Southwest North Street", "PRD=Southwest|RD=North|STS=Street"),
        ("East 400 South", "PRD=East|RD=400|POD=South"),
        ("Avenue C Loop", "STP=Avenue|RD=C|STS=Loop"),
        ("Alameda de las Pulgas", "STP=Alameda|STPS=de las|RD=Pulgas"),
        ("Rue d'Armour", "STP=Rue|STPS=d'|RD=Armour"),
        ("Loop at the Park", "STP=Loop|STPS=at the|RD=Park"),
        ("Lake of the Woods Rd", "RD=Lake of the Woods|STS=Road"),
        ("New York Route 43", "STP=New York Route|RD=43"),
        ("St. Louis County Road 4", "STP=St. Louis County Road|RD=4"),
        ("Bypass North Highway 22", "PRM=Bypass|PRD=North|STP=Highway|RD=22"),
        ("I-80 W eastbound", "STP=Interstate|RD=80|POD=West|DT=eastbound"),
        ("12 U S Hwy 30", "HNO=12|STP=United States Highway|RD=30"),
        ("12 County Road 12345", "HNO=12|STP=County Road|RD=12345"),
        ("12 Park Avenue S", "HNO=12|RD=Park|STS=Avenue|POD=South"),
        ("Banner Fork Road Number 1", "RD=Banner Fork|STS=Road|POM=Number 1"),
        ("Horizon Lane West Southeast", "RD=Horizon|STS=Lane|POD=West|POM=Southeast"),
        ("12 Dr Martin Luther King Dr", "HNO=12|RD=Dr Martin Luther King|STS=Drive"),
        ("12 W Front St", "HNO=12|PRD=West|RD=Front|STS=Street"),
        ("12 8 Mile Rd", "HNO=12|RD=8 Mile|STS=Road"),
        ("12 Box Elder Rd", "HNO=12|RD=Box Elder|STS=Road"),
        ("61-07 1/2 50th Ave", "HNP=61|HNO=7|HNS=½|HNC=61-07 ½|RD=50th|STS=Avenue"),
        ("5-5415 Kuhio Hwy", "HNP=5|HNO=5415|HNC=5-5415|RD=Kuhio|STS=Highway"),
        ("N72 W13412 Elm St", "HNP=N72W|HNO=13412|HNC=N72 W13412|RD=Elm|STS=Street"),
        ("30W221 Elm St", "HNP=30W|HNO=221|RD=Elm|STS=Street"),
        ("B 7 Calle 11", "HNP=B|HNO=7|HNC=B 7|STP=Calle|RD=11"),
        ("½ Fifth Avenue", "HNO=0|HNS=½|HNC=½|RD=Fifth|STS=Avenue"),
        ("Carr 175 Km 2.7", "MP=Km 2.7|STP=Carretera|RD=175"),
        ("12 Elm St Bldg A 3rd Fl #2", "HNO=12|RD=Elm|STS=Street|BLD=Building A|FLR=3|UNIT_VALUE=2"),
        ("Ste 200 12 Elm St", "HNO=12|RD=Elm|STS=Street|UNIT_PRETYPE=Suite|UNIT_VALUE=200"),
        ("12 Elm St Suite Lilac", "HNO=12|RD=Elm|STS=Street|UNIT_PRETYPE=Suite|UNIT_VALUE=Lilac"),
        ("12 Elm St Rear", "HNO=12|RD=Elm|STS=Street|UNIT_VALUE=Rear"),
        ("12 Oak CT", "HNO=12|RD=Oak|STS=Court"),
        ("12 Oak Ct Hartford CT 06103", "HNO=12|RD=Oak|STS=Court|PCN=Hartford|A1=CT|PC=06103"),
        ("12 Elm St North Canton OH 44720", "HNO=12|RD=Elm|STS=Street|PCN=North Canton|A1=OH|PC=44720"),
        ("12 Elm St NE Washington DC 20002", "HNO=12|RD=Elm|STS=Street|POD=Northeast|PCN=Washington|A1=DC|PC=20002"),
        (
            "12 Elm St Front Royal Virginia 22630 USA",
            "HNO=12|RD=Elm|STS=Street|PCN=Front Royal|A1=VA|PC=22630|country=US",
        ),
        ("Prairie College, Elm Hall, Ames, IA 50010", "SITE=Prairie College|BLD=Elm Hall|PCN=Ames|A1=IA|PC=50010"),
        ("12 Elm St - Apt 4", "HNO=12|RD=Elm|STS=Street|UNIT_PRETYPE=Apartment|UNIT_VALUE=4"),
        ("12 Elm St, No. 4", "HNO=12|RD=Elm|STS=Street|UNIT_VALUE=4"),
        ("12 Elm St PMB 4", "HNO=12|RD=Elm|STS=Street|LOC=PMB 4"),
        ("Mercy Hospital 12 Elm St", "SITE=Mercy Hospital|HNO=12|RD=Elm|STS=Street"),
        ("12 Elm St, Fresno, Calif. 93721", "HNO=12|RD=Elm|STS=Street|PCN=Fresno|A1=CA|PC=93721"),
        ("12 Pine Valley NE", "HNO=12|RD=Pine|STS=Valley|POD=Northeast"),
        ("Ames, IA 50010", "PCN=Ames|A1=IA|PC=50010"),
    ],
)
def test_a_clear_line_has_one_reading_and_no_warning(converter, text, expected):
    parsed = converter.parse(text)
    assert (parsed.elements, parsed.alternatives, parsed.findings) == (elements(expected), (), ())


@pytest.mark.parametrize(
    ("text", "likeliest", "other"),
    [
        ("West Virginia Avenue", "RD=West Virginia|STS=Avenue", "PRD=West|RD=Virginia|STS=Avenue"),
        ("Charles Lane Drive", "RD=Charles|STS=Lane Drive", "RD=Charles Lane|STS=Drive"),
        ("Clarence D Lane Road", "RD=Clarence D Lane|STS=Road", "RD=Clarence D|STS=Lane Road"),
        ("Tooley Road Extension", "RD=Tooley|STS=Road Extension", "RD=Tooley|STS=Road|POM=Extension"),
        ("North Avenue Southwest", "RD=North|STS=Avenue|POD=Southwest", "PRD=North|STP=Avenue|RD=Southwest"),
        ("East End Avenue Extended", "RD=East End|STS=Avenue|POM=Extended", "PRD=East|RD=End|STS=Avenue|POM=Extended"),
        (
            "Province Road Fire Road 12",
            "RD=Province|STS=Road|POM=Fire Road 12",
            "PRM=Province Road|STP=Fire Road|RD=12",
        ),
        ("East North Broadway", "PRM=East|PRD=North|RD=Broadway", "PRD=East|RD=North Broadway"),
        ("W South Temple", "PRD=West|RD=South Temple", "PRM=W|PRD=South|RD=Temple"),
        ("12 A Elm St", "HNO=12|HNS=A|HNC=12 A|RD=Elm|STS=Street", "HNO=12|RD=A Elm|STS=Street"),
    ],
)
def test_a_name_that_needs_local_knowledge_warns_and_lists_the_others(converter, text, likeliest, other):
    parsed = converter.parse(text)
    assert parsed.elements == elements(likeliest)
    assert elements(other) in parsed.alternatives
    assert codes(parsed, "warning") == {"reading-ambiguous"}


@pytest.mark.parametrize(
    "text",
    [
        "12 Elm St 4B",
        "12 Elm St NE 68102",
        "12 Elm St Smallville KS",
        "12 Elm St No. 4",
        "Calle Luna 150, San Juan, PR 00901",
    ],
)
def test_a_guess_warns(converter, text):
    assert "reading-ambiguous" in codes(converter.parse(text), "warning")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("P.O. Box 12, Ames, IA 50010", "post office box"),
        ("RR 2 Box 18", "postal route"),
        ("General Delivery", "general delivery"),
        ("Elm St & 5th Ave", "intersection"),
        ("Elm St/Oak St, Ames, IA", "intersection"),
        ("Elm and Oak Streets", "intersection"),
        ("400 Block of Elm St", "range"),
    ],
)
def test_what_is_no_civic_address_is_named(converter, text, kind):
    parsed = converter.parse(text)
    assert (parsed.elements, [kind in finding.message for finding in parsed.findings]) == ({}, [True])


def test_a_line_over_the_limit_is_refused(converter):
    parsed = converter.parse("12 " + "Elm " * 300 + "St")
    assert (parsed.elements, codes(parsed)) == ({}, {"text-too-long"})


def test_the_authoritys_list_wins(folder):
    save(
        "local.yaml",
        "streets:\n- {PRD: West, RD: Virginia, STS: Avenue}\n- {RD: B Anaya, STS: Road}\n- {RD: Old Fort Road}\n",
    )
    converter = crosswalk.Converter(mappings="local.yaml")
    for text, expected in [
        ("12 WEST VIRGINIA AVE #3", "HNO=12|PRD=West|RD=Virginia|STS=Avenue|UNIT_VALUE=3"),
        ("12 B Anaya Rd", "HNO=12|RD=B Anaya|STS=Road"),
    ]:
        parsed = converter.parse(text)
        assert (parsed.elements, parsed.findings) == (elements(expected), ())
    assert not converter.convert_record(fgdc(street={"": "Old Fort Road"})).findings


def test_the_command_prints_a_table_or_json_and_reads_standard_input():
    assert "RD   Street Name            Elm" in run("parse", "12 Elm St").stdout
    done = run("parse", "--json", stdin="12 Peña St\r\n\r\nPO Box 1\r\n".encode("utf-16"))
    first, second = map(json.loads, done.stdout.splitlines())
    assert first == {
        "text": "12 Peña St",
        "elements": elements("HNO=12|RD=Peña|STS=Street"),
        "alternatives": [],
        "findings": [],
    }
    assert (second["findings"][0]["code"], done.returncode) == ("not-civic", 1)


def test_lines_of_text_convert(converter):
    results = list(converter.read(b'"12 Elm St, Ames, Story County, IA 50010"\nPO Box 1\n', input_format="text"))
    assert results[0].address.elements == changed(A3=None, PCN="Ames")
    assert (results[1].status, results[1].findings[0].line) == ("excluded", 2)


def test_general_addresses_are_recovered_on_request():
    general = {"kind": "GeneralAddressClass", "number": None, "street": None}
    assert convert(fgdc(**general, line="12 Elm St #3"), parse_general=True).address.elements == changed(UNIT_VALUE="3")
    whole = fgdc(
        **general, places=[], state="", zip="", after="<GeneralAddress>12 Elm St Ames IA 50010</GeneralAddress>"
    )
    assert convert(whole, parse_general=True, state="OH").address.elements == changed(A2=None, A3=None, PCN="Ames")
    assert read(fgdc(**general, line="PO Box 3"), parse_general=True)[0].status == "excluded"


@pytest.mark.parametrize(
    ("text", "expected", "code"),
    [
        ("4 W Broadway Louisville KY", "HNO=4|PRD=West|RD=Broadway|A3=Louisville|A1=KY", "place-guessed"),
        ("4 Elm St, Boston, MA 2129", "HNO=4|RD=Elm|STS=Street|PCN=Boston|A1=MA|PC=02129", "cell-mended"),
    ],
)
def test_a_last_line_is_found_with_no_whole_zip_code(converter, text, expected, code):
    parsed = converter.parse(text)
    assert parsed.elements == elements(expected)
    assert code in codes(parsed)


@pytest.mark.parametrize(
    ("text", "expected", "found"),
    [
        ("4 Elm St (Apt 2)", "UNIT_PRETYPE=Apartment|UNIT_VALUE=2", set()),
        ("4 Elm St (Empire Room)", "ROOM=Empire Room", set()),
        ("4 Elm St B", "UNIT_VALUE=B", {"reading-ambiguous"}),
        ("4 (rear) Elm St", "UNIT_VALUE=rear", set()),
        ("4 Elm St Bungalow 2", "LOC=Bungalow 2", {"text-unplaced"}),
        ("4 Elm St (Old Pier Road)", "LOC=(Old Pier Road)", {"text-unplaced"}),
        ("4 Elm St Suites 100-110", "LOC=Suites 100-110", {"text-unplaced"}),
        ("4 Elm St, Apts 1 & 2", "LOC=Apts 1 & 2", {"text-unplaced"}),
        ("c/o Ann Lee, 4 Elm St", "LOC=c/o Ann Lee", {"text-unplaced"}),
        ("4 Elm St, Attn: Billing", "LOC=Attn: Billing", {"text-unplaced"}),
    ],
)
def test_text_beside_the_street_stays_out_of_its_name(converter, text, expected, found):
    parsed = converter.parse(text)
    assert (parsed.elements, codes(parsed)) == (elements(f"HNO=4|RD=Elm|STS=Street|{expected}"), found)


@pytest.mark.parametrize(
    "text", ["4 Elm (Old Pier) Rd", "4 Elm St Oak Ave", "4 Elm Street 9 Oak Avenue", "4 Calle Luna 12", "4 OAK ZG"]
)
def test_a_name_that_may_hold_more_than_the_street_warns(converter, text):
    assert codes(converter.parse(text), "warning") == {"reading-ambiguous"}


def test_a_letter_after_road_is_a_county_roads_letter_not_a_unit(converter):
    assert converter.parse("4 Curry Road D").elements == elements("HNO=4|RD=Curry Road D")
