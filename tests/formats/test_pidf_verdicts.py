"""`validate` refuses the PIDF-LO that a receiver would, and `convert` mends it."""

import re

import pytest
from shapes import SHAPES
from support import CIVIC, changed, civic, codes, convert, convert_all, fgdc, presence, read, written, xml

import crosswalk

GEOPRIV = "urn:ietf:params:xml:ns:pidf:geopriv10"
PART = '<LMKP xmlns="urn:nena:xml:ns:pidf:nenaCivicAddr"'
WHOLE = presence(civic()).replace("<gp:usage-rules/>", "<gp:usage-rules/><gp:method>GPS</gp:method>")
EMPTY = WHOLE.replace(civic(), "")


def validate(document, **options):
    return crosswalk.Converter().validate_record(document, **options)


def extended(text):
    return civic().replace("</civicAddress>", f"{text}</civicAddress>")


def test_landmark_parts_are_written_as_attributes():
    output = convert(civic(SITE='A & "B" College', SUBSITE="North Quad"), "cldxf-2014").output
    parts = [(it.text, it.get("order"), it.get("name")) for it in xml(output).iter("{*}LMKP")]
    assert parts == [(None, "1", "North Quad"), (None, "2", 'A & "B" College')]
    assert not validate(output, edition=2014).findings


def test_landmark_parts_are_read_in_their_order():
    result = convert(extended(f'{PART} name="Prairie College" order="10"/>{PART} name="North Quad" order="9"/>'))
    assert result.address.elements == changed(SITE="Prairie College", SUBSITE="North Quad") and not result.findings


def test_a_landmark_part_as_text_is_read_with_one_warning():
    source = extended(f"{PART}>Prairie College</LMKP>")
    result = convert(source)
    assert result.address.elements == changed(SITE="Prairie College")
    assert [(it.severity, it.value) for it in result.findings] == [("warning", "Prairie College")]
    assert codes(validate(source, edition=2014), "error") == {"schema-violation"}


@pytest.mark.parametrize("name", SHAPES)
def test_each_shape_is_validated_and_goes_whole_or_not_at_all(name):
    good, bad = (presence(civic(), SHAPES[name].replace("42.03", it, 1)) for it in ("42.03", "north"))
    assert codes(validate(good), "warning") == set() and f":{name} " in convert(good).output
    assert codes(validate(bad), "error") == {"schema-violation"}
    result = convert(bad)
    assert "93.6" not in result.output and codes(validate(result.output), "warning") == set()
    assert any("north" in (it.value or "") for it in result.findings)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("Circle", ">25<", ">-25<", "no length"),
        ("Circle", "9001", "9002", "uom"),
        ("Circle", "42.03 -93.61", "-93.61 42.03", "latitude"),
        ("Sphere", "4979", "4326", "2 numbers"),
        ("Ellipse", "4326", "3857", "srsName"),
        ("Polygon", "42.03 -93.61", "42.02 -93.61", "ends where it starts"),
    ],
)
def test_a_shape_that_marks_no_area_is_a_warning(name, old, new, words):
    findings = validate(presence(civic(), SHAPES[name].replace(old, new, 1))).findings
    assert [words in it.message for it in findings if it.code == "shape-not-sound"] == [True]


def test_the_older_civic_form_is_validated():
    older = civic(RD=None, A6="Elm").replace(CIVIC, f"{GEOPRIV}:civicLoc")
    assert "schema-violation" not in codes(validate(older))
    assert "schema-violation" in codes(validate(older.replace("A6", "RD")))


@pytest.mark.parametrize(
    ("source", "code"),
    [
        (WHOLE.replace(f'{GEOPRIV}"', 'urn:ietf:params:xml:ns:pidf:geopriv"'), "namespace-wrong"),
        (WHOLE.replace("</gp:loc", SHAPES["Circle"].replace("pidflo/1.0", "pidflo") + "</gp:loc"), "namespace-wrong"),
        (EMPTY.replace("</status>", f"{civic()}</status>"), "address-outside-geopriv"),
        (EMPTY.replace("</tuple>", f"{civic()}</tuple>"), "address-outside-geopriv"),
        (EMPTY.replace("</presence>", f"{civic()}</presence>"), "address-outside-geopriv"),
        (EMPTY.replace("</gp:geopriv>", f"{civic()}</gp:geopriv>"), "address-outside-geopriv"),
        (
            EMPTY.replace("</status>", f"<gp:location-info>{civic()}</gp:location-info></status>"),
            "address-outside-geopriv",
        ),
        (re.sub("</?(tuple|status)[^>]*>", "", WHOLE), "address-outside-geopriv"),
        (WHOLE.replace("</gp:loc", civic(HNO="14") + "</gp:loc"), "several-addresses"),
    ],
    ids=lambda it: it if len(it) < 30 else "",
)
def test_what_a_receiver_would_miss_fails_and_is_mended(source, code):
    judged = crosswalk.Converter().validate(source.encode())
    assert judged.exit_status == 1 and judged.examples[code].severity == "error"
    summary, output = convert_all(source)
    assert summary.ok and summary.examples[code].severity == "warning" and written(output)[0] == changed()
    assert xml(output).findtext(f".//{{{GEOPRIV}}}method") == "GPS" and b"pres:caller@" in output
    assert crosswalk.Converter().validate(output).ok


def test_a_providers_address_is_not_the_location():
    source = WHOLE.replace("</gp:geopriv>", f"<gp:provided-by>{civic(HNO='900')}</gp:provided-by></gp:geopriv>")
    result = convert(source)
    assert result.address.elements == changed() and not result.findings and ">900<" in result.output


def test_a_file_with_no_address_checked_is_not_conformant():
    summary = crosswalk.Converter().validate(presence(SHAPES["Circle"]).encode())
    assert (summary.exit_status, summary.verdict) == (1, "There is no address to check")


def test_a_service_boundary_is_no_address():
    boundary = f'<serviceBoundary profile="civic">{civic(RD=None, STS=None, HNO=None)}</serviceBoundary>'
    summary, _ = convert_all(f"<findServiceResponse><mapping>{boundary}</mapping></findServiceResponse>")
    assert (summary.read, summary.exit_status, list(summary.counts)) == (0, 1, ["service-boundary-skipped"])


@pytest.mark.parametrize(("other", "value", "count"), [(SHAPES["Point"], "42.03", 1), (civic(HNO="14"), "14", 2)])
def test_a_second_location_of_a_request_is_reported(other, value, count):
    results = read(f"<findService><location>{civic()}</location><location>{other}</location></findService>")
    assert len(results) == count
    assert [(it.code, value in it.value) for it in results[0].findings] == [("several-locations", True)]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (WHOLE.replace(' entity="pres:caller@example.org"', ""), "presence lacks the attribute entity"),
        (WHOLE.replace('id="t0"', 'id="1"'), 'attribute id of tuple is "1", but must be a name'),
        (WHOLE.replace("<status>", '<status kind="x">'), "status cannot have the attribute kind"),
        (WHOLE.replace("<status>", "<status>open"), 'cannot have text of its own, but has "open"'),
        (WHOLE.replace("</status>", "</status><timestamp>noon</timestamp>"), '"noon", but must be a date and a time'),
        (
            civic().replace("<RD ", '<RD xml:lang="en US" '),
            'attribute xml:lang of RD is "en US", but must be a language',
        ),
        (
            extended(f'{PART} name="A" order="first"/>'),
            'attribute order of LMKP is "first", but must be a whole number',
        ),
        (presence(civic(), SHAPES["Circle"].replace(">25<", ">far<")), 'radius is "far", but must be a number'),
        (presence(civic(), civic()).replace('"t1"', '"t0"'), 'the value "t0" a second time'),
        (fgdc(action="KEEP"), 'attribute action of NumberedThoroughfareAddress is "KEEP", but must be one of'),
        (fgdc(attributes="<AddressLatitude>north</AddressLatitude>"), '"north", but must be a number'),
        (fgdc(attributes="<AddressStartDate>2020-13-01</AddressStartDate>"), "but must be a date"),
    ],
    ids=lambda it: it if len(it) < 90 else "",
)
def test_a_schema_message_names_what_is_at_fault(source, words):
    messages = [it.message for it in validate(source).findings if it.code == "schema-violation"]
    assert len(messages) == 1 and words in messages[0], messages


@pytest.mark.parametrize("empty", [presence(SHAPES["Circle"]), "Add_Number,St_Name\n"], ids=["excluded", "no rows"])
def test_such_a_file_does_not_pass_on_the_strength_of_others(converter, empty):
    inputs = [civic().encode(), empty.encode()]
    for summary in (converter.validate(inputs), converter.conform(inputs)):
        assert (summary.exit_status, summary.files[0].exit_status, summary.counts["file-empty"]) == (1, 0, 1)
        assert "Conformant" not in summary.verdict
    summary, _ = convert_all(inputs)
    assert (summary.exit_status, summary.examples["file-empty"].severity) == (0, "warning")


def test_a_presence_of_another_namespace_is_named_as_such(converter):
    summary = converter.validate(presence(civic()).replace('ns:pidf"', 'ns:cpim-pidf"').encode())
    assert "no presence in the namespace" in summary.examples["schema-violation"].message
