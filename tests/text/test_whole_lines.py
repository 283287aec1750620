"""Whole readings of a line, weighed against each other and against the state and the ZIP Code."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import codes, run, save

import crosswalk

ELM = "HNO=12|RD=Elm|STS=Street"


def elements(short):
    return dict(pair.split("=") for pair in short.split("|"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12 Apt 2 Elm St", f"{ELM}|UNIT_PRETYPE=Apartment|UNIT_VALUE=2"),
        ("12 #2 N Elm St", f"{ELM}|PRD=North|UNIT_VALUE=2"),
        ("12 Bldg 3 2nd Floor Elm St", f"{ELM}|BLD=Building 3|FLR=2"),
        ("12 Rear Elm St", f"{ELM}|UNIT_VALUE=Rear"),
        ("12, Ste 2, Elm St, Ames, IA 50010", f"{ELM}|UNIT_PRETYPE=Suite|UNIT_VALUE=2|PCN=Ames|A1=IA|PC=50010"),
        ("Apt 4 - 12 Elm St", f"{ELM}|UNIT_PRETYPE=Apartment|UNIT_VALUE=4"),
        ("12 Elm St #Apt 4", f"{ELM}|UNIT_PRETYPE=Apartment|UNIT_VALUE=4"),
        ("12 Elm St, Apt 4 Ames, IA 50010", f"{ELM}|UNIT_PRETYPE=Apartment|UNIT_VALUE=4|PCN=Ames|A1=IA|PC=50010"),
        ("12 Elm St 2ND FL", f"{ELM}|FLR=2"),
        ("12 Elm St, 2 FL", f"{ELM}|FLR=2"),
        ("12 Elm St Unit 4 NE", f"{ELM}|UNIT_PRETYPE=Unit|UNIT_VALUE=4 NE"),
        ("12 Elm St 5th Floor Board Room", f"{ELM}|FLR=5|ROOM=Board Room"),
        ("12 Elm St, North Loading Dock, Ames, IA 50010", f"{ELM}|LOC=North Loading Dock|PCN=Ames|A1=IA|PC=50010"),
        ("12 Elm St, NW, Washington, DC 20001", f"{ELM}|POD=Northwest|PCN=Washington|A1=DC|PC=20001"),
        ("12 Elm St CT 06103", f"{ELM}|A1=CT|PC=06103"),
        ("12 Elm St, New York 10001", f"{ELM}|PCN=New York|PC=10001"),
        ("12 Elm St Upper Darby PA 19082", f"{ELM}|PCN=Upper Darby|A1=PA|PC=19082"),
        ("12 - A Elm St", f"{ELM}|HNS=A|HNC=12-A"),
        ("12 St Annes Ct", "HNO=12|RD=St Annes|STS=Court"),
        ("12 MOUNT VERNON CT", "HNO=12|RD=MOUNT VERNON|STS=Court"),
        ("12 Mt St Helens Ave", "HNO=12|RD=Mt St Helens|STS=Avenue"),
        ("12 Cash Box Ln", "HNO=12|RD=Cash Box|STS=Lane"),
        ("12 Upper Mountain Ave", "HNO=12|RD=Upper Mountain|STS=Avenue"),
        ("12 RED BARN LA", "HNO=12|RD=RED BARN|STS=Lane"),
        ("12 LAKE BV", "HNO=12|RD=LAKE|STS=Boulevard"),
        ("12 OAK LA AMES IA 50010", "HNO=12|RD=OAK|STS=Lane|PCN=AMES|A1=IA|PC=50010"),
        ("12 COUNTY RD AL", "HNO=12|STP=COUNTY Road|RD=AL"),
        ("12 Fire Lane 14", "HNO=12|STP=Fire Lane|RD=14"),
        ("12 Highway No. 130 N", "HNO=12|STP=Highway|RD=No. 130|POD=North"),
        ("12 Via La Paz", "HNO=12|STP=Via|RD=La Paz"),
        ("12 VIA VERDE DR", "HNO=12|RD=VIA VERDE|STS=Drive"),
        ("12 S N ST", "HNO=12|PRD=South|RD=N|STS=Street"),
        ("12 W WASHINGTON", "HNO=12|PRD=West|RD=WASHINGTON"),
        ("12 North Main St", "HNO=12|PRD=North|RD=Main|STS=Street"),
        ("12 NW 42ND AVE RD", "HNO=12|PRD=Northwest|RD=42ND|STS=Avenue Road"),
        ("12 CEDAR ACRES", "HNO=12|RD=CEDAR ACRES"),
        ("12 Luther King, Jr. Blvd", "HNO=12|RD=Luther King Jr.|STS=Boulevard"),
        ("I-80 EB to N Oak Ave NB", "RD=I-80 EB to N Oak Ave NB"),
        ("Grand Forks ND 58201", "PCN=Grand Forks|A1=ND|PC=58201"),
    ],
)
def test_a_line_with_one_likely_reading_does_not_warn(converter, text, expected):
    parsed = converter.parse(text)
    assert (parsed.elements, codes(parsed, "warning")) == (elements(expected), set())


@pytest.mark.parametrize(
    ("text", "likeliest", "other"),
    [
        ("12 BROADWAY NORWICH CT", "HNO=12|RD=BROADWAY|A3=NORWICH|A1=CT", "HNO=12|RD=BROADWAY NORWICH|STS=Court"),
        ("12 Oak CT 06103", "HNO=12|RD=Oak|STS=Court|PC=06103", "HNO=12|RD=Oak|A1=CT|PC=06103"),
        ("12 Lot 4 Elm St", f"{ELM}|SUBSITE=Lot 4", "HNO=12|RD=Lot 4 Elm|STS=Street"),
        ("12 West Bellevue Ave", "HNO=12|PRD=West|RD=Bellevue|STS=Avenue", "HNO=12|RD=West Bellevue|STS=Avenue"),
        ("12 WEST PORTAL AVE", "HNO=12|RD=WEST PORTAL|STS=Avenue", "HNO=12|PRD=WEST|RD=PORTAL|STS=Avenue"),
        ("12 Elm Street Pl", "HNO=12|RD=Elm Street|STS=Place", "HNO=12|RD=Elm|STS=Street Place"),
        ("12 Elm St W Des Moines IA", f"{ELM}|A3=W Des Moines|A1=IA", f"{ELM}|POD=West|A3=Des Moines|A1=IA"),
    ],
)
def test_close_readings_of_a_whole_line_warn_and_are_listed(converter, text, likeliest, other):
    parsed = converter.parse(text)
    assert parsed.elements == elements(likeliest)
    assert elements(other) in parsed.alternatives
    assert "reading-ambiguous" in codes(parsed, "warning")


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("12 Elm St Zebra", "Zebra"),
        ("12 Elm St, Back Porch, Ames, IA 50010", "Back Porch"),
        ("12 Elm St, Shady Nook, Ames, IA 50010", "Shady Nook"),
        ("12 Elm St, 40 Oak Ave, Ames, IA 50010", "40 Oak Ave"),
        ("12 Leokane Smallville HI 96797", "Smallville"),
        ("Prairie Mall, Food Court, Ames, IA 50010", "Food Court"),
        ("12 2B Elm St", "2B"),
        ("12MAIN ST", "12MAIN"),
        ("12 OAK PSG", "PSG"),
    ],
)
def test_a_word_that_nothing_accounts_for_warns(converter, text, word):
    assert any(it.severity == "warning" and word in it.message for it in converter.parse(text).findings)


@pytest.mark.parametrize("text", ["12 ELM ST OH", "12 ELM ST APT 1ST FL", "12 ELM ST 4 NE", "12 ST JOHNS CT"])
def test_the_state_flag_outranks_a_word_that_may_be_a_state(text):
    (result,) = crosswalk.Converter(state="IA", county="Story").read(text.encode(), input_format="text")
    assert result.address["A1"] == "IA"


def test_the_state_flag_tells_a_town_from_a_stray_word():
    assert crosswalk.Converter(state="IA").parse("12 Elm St Ames").elements["A3"] == "Ames"
    assert crosswalk.Converter(state="VT").parse("12 Elm St Ames").elements["LOC"] == "Ames"


@pytest.mark.parametrize("number", ["916-918", "916 - 18", "916,918", "916 & 918", "10 to 20", "194-03", "0123"])
@pytest.mark.parametrize("kind", ["CR", "LA"])
def test_a_value_means_the_same_in_a_line_as_in_a_column(folder, number, kind):
    converter = crosswalk.Converter(state="IA", county="Story")
    save("in.csv", f'Add_Number,St_Name,St_PosTyp\n"{number}",Oak,{kind}\n')
    (in_columns,) = converter.read("in.csv")
    (in_line,) = converter.read(f"{number} Oak {kind}".encode(), input_format="text")
    assert in_line.address.elements == in_columns.address.elements
    assert codes(in_line, "warning") == codes(in_columns, "warning")
    assert codes(converter.parse(f"{number} Oak {kind}"), "warning") == codes(in_line, "warning") & {
        "number-doubtful",
        "type-code-ambiguous",
    }


def test_the_authoritys_list_settles_a_code_and_an_unusual_end(folder):
    save("local.yaml", "streets:\n- {RD: Oak, STS: Circle}\n- {RD: Elm St Oak, STS: Avenue}\n- {RD: Sunny Hill}\n")
    converter = crosswalk.Converter(mappings="local.yaml")
    for text, expected in [
        ("12 OAK CR", "HNO=12|RD=Oak|STS=Circle"),
        ("12 Elm St Oak Ave", "HNO=12|RD=Elm St Oak|STS=Avenue"),
        ("12 Sunny Hill Rear", "HNO=12|RD=Sunny Hill|UNIT_VALUE=Rear"),
        ("12 Oak Cir NW", "HNO=12|RD=Oak|STS=Circle|POD=Northwest"),
    ]:
        parsed = converter.parse(text)
        assert (parsed.elements, parsed.findings) == (elements(expected), ())


def test_a_local_weight_changes_the_reading_and_a_wrong_one_is_refused(folder):
    save("local.yaml", "parsing:\n  weights: {everyday_type: 2}\n")
    assert crosswalk.Converter(mappings="local.yaml").parse("Hidden Valley").elements == {"RD": "Hidden Valley"}
    save("wrong.yaml", "parsing:\n  weights: {everyday_type: much}\n")
    with pytest.raises(crosswalk.UsageError, match="everyday_type"):
        crosswalk.Converter(mappings="wrong.yaml")


def test_an_element_of_local_mappings_is_parsed_and_shown(folder):
    element = "PAD: {name: Home Pad, clause: local, ns: ia, group: named, fgdc: SubaddressElement, type_word: Pad}"
    save("local.yaml", f"namespaces: {{ia: 'urn:example:iowa'}}\nelements:\n  {element}\n")
    rows = [row.split() for row in run("parse", "12 Elm St Pad 7", "--mappings", "local.yaml").stdout.splitlines()]
    assert ["PAD", "Home", "Pad", "7"] in rows


WORDS = "N W Old St Ct CT NE FL LA Apt # #2 4 4B 1/2 - , ( ) Box PO Rear Floor Hwy Calle de to IA 50010 Ames MP 00 Blk"


@given(st.integers(1, 99999), st.lists(st.sampled_from(WORDS.split()), max_size=6), st.integers(0, 6))
def test_no_word_vanishes_and_the_number_is_the_lines_own(converter, number, words, at):
    parsed = converter.parse(" ".join([str(number), *words[:at], "Quince", *words[at:]]))
    said = " ".join([*parsed.elements.values(), *(it.message for it in parsed.findings)])
    assert "Quince" in said
    assert str(number) in said


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12 1/2 Avenue B", "HNO=12|HNS=½|HNC=12 ½|STP=Avenue|RD=B"),
        ("12 ½ Avenue of the Allies", "HNO=12|HNS=½|HNC=12 ½|STP=Avenue|STPS=of the|RD=Allies"),
        ("12 1/2 St NW", "HNO=12|RD=1/2|STS=Street|POD=Northwest"),
    ],
)
def test_a_fraction_before_a_pre_type_belongs_to_the_number(converter, text, expected):
    assert converter.parse(text).elements == elements(expected)


@pytest.mark.parametrize(
    "text", ["12 -14 Elm St", "12- 14 Elm St", "12 SO MAIN ST", "12 ELM ST S E", "400 BLOCK ELM ST"]
)
def test_a_word_that_may_be_no_part_of_the_name_warns(converter, text):
    parsed = converter.parse(text)
    assert (parsed.elements["HNO"], bool(codes(parsed, "warning"))) == (text.split()[0].strip("-"), True)
