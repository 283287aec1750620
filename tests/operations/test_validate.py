import pytest
import yaml
from support import NO_STREET, ROOT, civic, codes, collection, fgdc, presence, record, report, run, save

SITE = NO_STREET | {"SITE": "Prairie College"}
# For each rule: a record that breaks it, a near one that does not, and the clause that is cited.
RULES = {
    "country-missing": ({"country": None}, {}, "3.1.2.7"),
    "country-invalid": ({"country": "XX"}, {"country": "CA"}, "3.1.2.6"),
    "country-foreign": ({"country": "CA", "A1": "ON"}, {}, "3.1.2.8"),
    "state-missing": ({"A1": None}, {}, "3.1.3.7"),
    "state-invalid": ({"A1": "ia"}, {"A1": "PW"}, "3.1.3.6"),
    "county-missing": ({"A2": None}, {}, "3.1.4.7"),
    "county-unknown": ({"A2": "Orleans Parish"}, {"A2": "STORY COUNTY"}, "3.1.4.6"),
    "municipality-not-a-name": ({"A3": "UNINCORPORATED"}, {"A3": "Union"}, "3.1.5.8"),
    "postal-community-unknown": ({"PCN": "Boone"}, {"PCN": "AMES"}, "3.1.8.6"),
    "postal-community-abbreviated": ({"PCN": "Ft Dodge"}, {"PCN": "Fort Dodge"}, "3.1.8.7"),
    "postal-code-missing": ({"PC": None}, {}, "3.1.9.7"),
    "postal-code-invalid": ({"PC": "50010-0042"}, {"PC": "01002"}, "3.1.9.6"),
    "postal-code-invalid-in-edition": ({"PC": "50010-42"}, {"PC": "50010-0042"}, "3.1.9.6"),
    "postal-extension-invalid": ({"PCE": "42"}, {"PCE": "0042"}, "3.1.10.6"),
    "postal-extension-needs-code": ({"PC": None, "PCE": "0042"}, {"PCE": "0042"}, "3.1.10.7"),
    "location-missing": (NO_STREET, NO_STREET | {"PN": "Pole 4"}, "3.2.6.7"),
    "street-name-missing": (SITE | {"MP": "Km 2"}, {"MP": "Km 2"}, "3.3.6.7"),
    "separator-needs-pre-type": ({"STPS": "of"}, {"STPS": "of", "STP": "Avenue"}, "3.2.5.7"),
    "modifier-not-separated": ({"PRM": "Old"}, {"PRM": "Old", "PRD": "North"}, "3.2.2.2"),
    "street-without-number": ({"HNO": None}, {"HNO": None, "MP": "Km 2"}, "3.2.6.8"),
    "word-abbreviated": ({"STP": "Story County Rd"}, {"STP": "St. Louis County Road", "RD": "N"}, "3.2.4.6"),
    "directional-invalid": ({"POD": "Up"}, {"POD": "norte"}, "3.2.8.6"),
    "street-type-unregistered": ({"STS": "Glimmer Road"}, {"STS": "Street Bypass", "STP": "Glimmer Road"}, "3.2.7.6"),
    "separator-unregistered": ({"STP": "Rue", "STPS": "d'"}, {"STP": "Rue", "STPS": "DES"}, "3.2.5.6"),
    "travel-direction-invalid": ({"DT": "NB"}, {"DT": "Northbound"}, "3.2.10.6"),
    "number-missing": ({"HNO": None, "HNS": "½"}, {"HNO": "0", "HNS": "½"}, "3.3.4.7"),
    "number-not-integer": ({"HNO": "-9"}, {"HNO": "0"}, "3.3.3.5"),
    "number-leading-zero": ({"HNO": "012"}, {"HNO": "0"}, "3.3.3.8"),
    "number-punctuated": ({"HNP": "61-"}, {"HNP": "61", "HNS": ".5"}, "3.3.2.8"),
    "grid-prefix-too-long": ({"HNP": "N89W167"}, {"HNP": "N89W"}, "3.3.2.8"),
    "fraction-not-glyph": ({"HNS": "1/2"}, {"HNS": "5/16"}, "3.3.4.8"),
    "complete-number-disagrees": ({"HNC": "1-2"}, {"HNP": "61", "HNS": "½", "HNC": "61-012 1/2"}, "3.3.5.2"),
    "subsite-needs-site": (NO_STREET | {"BLD": "Hall", "SUBSITE": "Lawn"}, SITE | {"SUBSITE": "Lawn"}, "3.4.3.7"),
    "structure-missing": (SITE | {"SEAT": "4"}, SITE | {"SEAT": "4", "BLD": "Hall"}, "3.4.13.7"),
    "unit-value-missing": ({"UNIT_PRETYPE": "Suite"}, {"UNIT_VALUE": "Suite"}, "3.4.8.7"),
    "unit-type-is-sign": ({"UNIT_PRETYPE": "#"}, {"UNIT_PRETYPE": "Suite", "UNIT_VALUE": "2"}, "3.4.8.8"),
    "additional-information-alone": (NO_STREET | {"PN": "Pole 4", "LOC": "Top"}, SITE | {"LOC": "Top"}, "3.4.14.7"),
    "named-location-form": ({"FLR": "2nd Floor"}, {"FLR": "Level 2"}, "3.4.6.8"),
    "place-type-invalid": ({"PLC": "bus station"}, {"PLC": "Bus-Station"}, "3.5.2.6"),
    "county-far-from-zip": ({"A2": "Lee County"}, {"A2": "Boone County"}, "3.1.4.6"),
    "modifier-abbreviated": ({"POM": "Extd"}, {"POM": "No 2"}, "3.2.9.8"),
    "travel-direction-in-modifier": ({"POM": "Ramp NB"}, {"POM": "North"}, "3.2.10.2"),
    "street-name-holds-more": ({"RD": "Elm Ste B"}, {"RD": "Elm Gate"}, "3.2.6.2"),
    "street-name-suspect": ({"RD": "TBD"}, {"RD": "No Name"}, "3.2.6.2"),
    "number-suspect": ({"HNO": "0"}, {"HNO": "0", "HNS": "½"}, "3.3.3.8"),
    "type-code-ambiguous": ({"STS": "PK"}, {"STS": "Park"}, "3.2.7.6"),
    "unit-type-misplaced": ({"UNIT_PRETYPE": "Slip"}, {"UNIT_PRETYPE": "Room", "UNIT_VALUE": "2"}, "3.4.8.2"),
    "value-damaged": ({"ROOM": "1/2/2024"}, {"ROOM": "1-2"}, "3.4.10"),
    "element-unused": ({"UNIT": "Suite 3"}, {"UNIT_VALUE": "3"}, "3.6"),
    "element-repeated": ({"WING": ["A", "B"]}, {"WING": "A"}, "3"),
    "text-not-printable": ({"A3": "Story\u00a0City"}, {"A3": " Story \n Città "}, "3"),
}


@pytest.mark.parametrize("code", RULES)
def test_each_rule(converter, code):
    broken, near, clause = RULES[code]
    edition = 2014 if code.endswith("edition") else 2024
    found = [it for it in converter.validate_record(civic(**broken), edition=edition).findings if it.code == code]
    assert len(found) == 1
    assert clause in found[0].clause.split(", ")
    passing = converter.validate_record(civic(**near), edition=edition)
    assert code not in codes(passing)
    assert not codes(passing, "error")


def test_every_rule_has_a_case():
    assert yaml.safe_load((ROOT / "mappings" / "rules.yaml").read_text("utf-8"))["rules"].keys() <= RULES.keys()


@pytest.mark.parametrize(
    ("changes", "right"),
    [
        ({"A1": "Iowa"}, '"IA"'),
        ({"STS": "St"}, '"Street"'),
        ({"A2": "Story"}, '"Story County"'),
        ({"HNO": "12B"}, 'HNS "B"'),
    ],
)
def test_a_finding_gives_the_right_value_and_changes_nothing(converter, changes, right):
    result = converter.validate_record(civic(**changes))
    assert [right in finding.message for finding in result.findings] == [True]
    assert changes.items() <= result.address.elements.items()


def test_the_edition_decides_which_elements_are_used(converter):
    older, newer = civic(UNIT="Apt 3", LMK="A B", LMKP=["A", "B"], PC="50010-0042"), civic(SITE="Park")
    assert not converter.validate_record(older, edition=2014).findings
    assert codes(converter.validate_record(older), "error") == {
        "element-unused",
        "element-repeated",
        "postal-code-invalid",
    }
    assert codes(converter.validate_record(newer, edition=2014), "error") == {"element-unused"}


@pytest.mark.parametrize(
    ("document", "line", "words"),
    [
        (
            presence(civic().replace("<A1 ", "<PC>50010</PC><A1 ")),
            4,
            "A1 cannot come after PC in civicAddress. Expected there: BLD, UNIT",
        ),
        (fgdc(zip="5001"), 3, 'ZipCode is "5001", but must be five digits'),
        (fgdc(id=None), 2, "ends too early. Expected next:"),
        (fgdc(places=[("Ames", "Town"), "Story County"]), 3, '"Town", but must be one of: USPSCommunity'),
        (fgdc().replace('"2.0"', '"2"'), 1, "must be one of: 2.0"),
    ],
    ids=["order", "pattern", "missing", "choice", "version"],
)
def test_a_schema_failure_is_explained_in_plain_words(converter, document, line, words):
    (finding,) = (it for it in converter.validate_record(document).findings if it.code == "schema-violation")
    assert (finding.severity, finding.line) == ("error", line)
    assert words in finding.message


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"state": "Iowa"}, set()),
        ({"street": {"": "Elm", "PostType": "St"}}, {"word-abbreviated"}),
        ({"places": [], "state": "", "zip": ""}, {"fgdc-place-missing", "state-missing"}),
        ({"places": ["Ames"]}, set()),
    ],
)
def test_fgdc_content_rules(converter, changes, expected):
    assert codes(converter.validate_record(fgdc(**changes)), "error") == expected


def test_what_only_cldxf_us_demands_is_a_warning_in_fgdc(converter):
    assert "county-missing" in codes(converter.validate_record(fgdc(places=["Ames"])), "warning")


def test_duplicates_are_found_across_files_and_ids_within_one(folder):
    save("a.xml", collection(record(), record(number="14"), record(number="014", id="A-2")))
    save("b.xml", fgdc(street={"": "ELM", "PostType": "Street"}))
    assert run("validate", "a.xml", "b.xml", "--report", "r.jsonl").returncode == 1
    found = [(it["code"], it["severity"], it["source"], it["line"]) for it in report("r.jsonl")]
    assert found == [("id-duplicate", "error", "a.xml", 5), ("address-duplicate", "warning", "b.xml", 2)]


def test_ignore_and_fail_on_decide_the_status(converter):
    warned, broken = civic(HNO=None).encode(), civic(A2=None).encode()
    assert [converter.validate(warned, fail_on=severity).exit_status for severity in ("error", "warning")] == [0, 1]
    assert [converter.validate(broken, ignore=codes).exit_status for codes in ((), ["county-missing"])] == [1, 0]


def test_a_misspelled_code_is_refused(folder):
    done = run("validate", save("a.xml", civic()), "--ignore", "county-mising")
    assert (done.returncode, 'Did you mean "county-missing"' in done.stderr) == (2, True)


def test_tables_and_neris_are_judged_as_they_stand(converter):
    table = b"State,County,Add_Number,St_Name,St_PosTyp,Post_Code\nIA,Story County,12,Elm,St,50010\n"
    assert converter.validate(table).counts == {"word-abbreviated": 1}
    assert converter.validate(b'{"state": "IA", "street": "Elm", "number": 1, "postal_code": "50010"}').counts == {
        "county-missing": 1
    }


def test_explain_prints_meaning_clause_and_remedy():
    printed = run("explain", "county-missing").stdout
    assert all(words in printed for words in ("The county is missing", "3.1.4.7", "--county"))
