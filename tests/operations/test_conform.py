import json
import re

import pytest
from lxml import etree
from support import civic, collection, convert_all, fgdc, many, record, run, save, xml

import crosswalk

PLACES = [("Ames", "USPSCommunity"), ("Kelley", "MunicipalJurisdiction"), ("Story County", "County")]
SOURCE = collection(
    record(id="A-1", places=PLACES),
    record(id="A-2", number="014", street={"": "Oak", "PostType": "Lane"}),
    record(id="A-3", number={"": "16", "Suffix": "1/2"}, sub=[("Apt", "2")]),
).encode()
OURS = convert_all(SOURCE)[1].decode()
ANONYMOUS = re.sub(r' cw:id="[^"]*"', "", re.sub(r"pres:[^@]*", "pres:someone", OURS))


def faults(converter, theirs):
    summary = converter.conform(SOURCE, against=theirs.encode())
    errors = {code: count for code, count in summary.counts.items() if summary.examples[code].severity == "error"}
    assert summary.ok == (not errors)
    return errors


def swap(text, a, b):
    return text.replace(a, "\0").replace(b, a).replace("\0", b)


@pytest.mark.parametrize("ours", [OURS, ANONYMOUS], ids=["by ID", "by content"])
@pytest.mark.parametrize(
    ("plant", "expected"),
    [
        (lambda it: re.sub(r"<presence .*?</presence>", "", it, count=1, flags=re.DOTALL), {"record-missing": 1}),
        (lambda it: it.replace(">Kelley<", ">Ames<", 1).replace("PCN>Ames", "PCN>Kelley"), {"element-differs": 2}),
        (lambda it: it.replace("<cdx2:HNC>014</cdx2:HNC>", ""), {"element-differs": 1}),
        (lambda it: swap(it, "<ca:RD>Oak</ca:RD>", "<ca:STS>Lane</ca:STS>"), {"schema-violation": 1}),
        (lambda it: it.replace("<ca:country>US</ca:country>", "", 1), {"element-differs": 1}),
        (lambda it: it.replace("</cw:addresses>", f"{civic(RD='Ash', HNO='9')}</cw:addresses>"), {"record-extra": 1}),
    ],
    ids=["dropped", "swapped", "zero", "order", "country", "extra"],
)
def test_a_planted_fault_is_found(converter, ours, plant, expected):
    assert faults(converter, plant(ours)) == expected


@pytest.mark.parametrize("ours", [OURS, ANONYMOUS], ids=["by ID", "by content"])
def test_an_equivalent_file_has_no_fault(converter, ours):
    root = xml(
        ours.replace("ca:", "civ:")
        .replace("xmlns:ca=", "xmlns:civ=")
        .replace("Story County", "Story")
        .replace("½", "1/2")
    )
    root[:] = root[::-1]
    root.tag = "vendor"
    for element in root.iterfind(".//{*}civicAddress/*"):
        element.text = element.text.upper()
    assert faults(converter, etree.tostring(root, encoding="unicode")) == {}


def test_contents_that_changed_ids_are_found(converter):
    assert "element-differs" in faults(converter, swap(OURS, "A-1", "A-2"))


def test_the_round_trip_lists_what_changed_but_not_what_the_profile_drops(converter):
    document = fgdc(street={"": "Elm", "PostType": "St"}, attributes="<DataSetID>7</DataSetID>")
    summary = converter.conform(document.encode())
    assert (summary.ok, summary.counts) == (
        True,
        {"round-trip-standardized": 1, "not-carried": 1, "validators-used": 1},
    )
    assert (
        summary.examples["round-trip-standardized"].message == 'StreetNamePostType was "St", and came back as "Street".'
    )


def test_a_value_that_does_not_survive_fails_the_test(converter):
    summary = converter.conform(civic(MP="at the top").encode())
    assert (summary.ok, summary.examples["round-trip-changed"].element) == (False, "MP")


@pytest.mark.parametrize(("every_record", "said", "checks"), [(False, "each distinct", 2), (True, "every record", 6)])
def test_the_second_validator_checks_each_structure_or_each_record(monkeypatch, every_record, said, checks):
    import xmlschema

    checked = []
    monkeypatch.setattr(xmlschema.XMLSchema, "iter_errors", lambda _, root, **__: checked.append(root) or ())
    summary = crosswalk.Converter(county=f"Only for {said}").conform(many(3).encode(), every_record=every_record)
    assert len(checked) == checks and f"xmlschema {said}" in summary.examples["validators-used"].message


def test_a_fault_that_only_the_second_validator_sees_is_reported_for_each_record(monkeypatch):
    import xmlschema

    def refuse(schema, root, **_):
        yield xmlschema.XMLSchemaValidationError(schema, root, "refused")

    monkeypatch.setattr(xmlschema.XMLSchema, "iter_errors", refuse)
    assert crosswalk.Converter(county="Only for a fault").conform(many(3).encode()).counts["validators-disagree"] == 6


def test_the_exported_suite_agrees_with_the_converter(folder):
    assert run("conform", "--export-suite", "suite").returncode == 0
    cases = json.loads((folder / "suite" / "manifest.json").read_text("utf-8"))["cases"]
    assert {case["direction"] for case in cases} == {"fgdc-to-cldxf", "cldxf-to-fgdc"}
    converter = crosswalk.Converter()
    for case in cases:
        given = folder / "suite" / case["input"]
        summary, output = convert_all(given, case["direction"].rpartition("-")[2], converter)
        assert "schema-violation" not in summary.counts, case["name"]
        assert case["clause"]
        if case["expected"] is None:
            assert output == b""
        else:
            assert converter.conform(given, against=folder / "suite" / case["expected"]).ok, case["name"]


def test_the_command_fails_on_a_difference(folder):
    save("in.xml", SOURCE)
    done = run("conform", "in.xml", "--against", save("theirs.xml", OURS.replace(">Oak<", ">Ash<")))
    assert done.returncode == 1
    assert 'is "Ash" in theirs, and "Oak" in ours' in done.stderr


OUR_ID = 'xmlns:cw="urn:x-fgdc-cldxf-crosswalk:1" cw:id="A-1"'
HINTED = [{"BLD": "North Station"}, {"A3": None, "A5": "Old Town", "PCN": "Ames"}, {"WING": "Maternity"}]


@pytest.mark.parametrize("with_ids", [True, False])
@pytest.mark.parametrize("changes", HINTED)
def test_a_vendors_fgdc_needs_no_hints_but_must_hold_the_values(converter, changes, with_ids):
    source = civic(**changes).replace("<civicAddress", f"<civicAddress {OUR_ID}" if with_ids else "<civicAddress", 1)
    ours = convert_all(source, "fgdc")[1].decode()
    theirs, value = re.sub(r"<\?crosswalk.*?\?>", "", ours), next(filter(None, changes.values()))
    assert theirs != ours
    without = re.sub(rf"<(\w+:(LandmarkName|PlaceName))>{value}</\1>", "", theirs)
    results = [
        converter.conform(source.encode(), against=it.encode())
        for it in (ours, theirs, theirs.replace(value, "Other"), without.replace(value, ""))
    ]
    assert [it.ok for it in results] == [True, True, False, False]


def test_cldxf_is_held_to_the_element_that_the_hint_names(converter):
    summary = converter.conform(civic(BLD="North Station").encode(), against=civic(SITE="North Station").encode())
    assert summary.counts["element-differs"] == 2
