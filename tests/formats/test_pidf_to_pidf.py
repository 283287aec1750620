"""From PIDF-LO to PIDF-LO, all that surrounds the address stays."""

import pytest
from support import civic, codes, convert, convert_all, presence, read, run, written, xml

import crosswalk

NAMESPACES = (
    'xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"'
    ' xmlns:gbp="urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy" xmlns:dm="urn:ietf:params:xml:ns:pidf:data-model"'
)
POINT = '<Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326"><pos>42.03 -93.61</pos></Point>'
CIRCLE = (
    '<gs:Circle xmlns:gs="http://www.opengis.net/pidflo/1.0" srsName="urn:ogc:def:crs:EPSG::4326">'
    '<pos xmlns="http://www.opengis.net/gml">42.03 -93.61</pos>'
    '<gs:radius uom="urn:ogc:def:uom:EPSG::9001">25</gs:radius></gs:Circle>'
)
RULES = "<gp:usage-rules><gbp:retransmission-allowed>true</gbp:retransmission-allowed></gp:usage-rules>"
PROVIDER = '<gp:provided-by><o:org xmlns:o="urn:example:org">Story 911</o:org></gp:provided-by>'
OLD = civic(STS="St", UNIT="Apt 2")


def geopriv(location, after=f"{RULES}<gp:method>Manual</gp:method>{PROVIDER}"):
    return f"<gp:geopriv><gp:location-info>{location}</gp:location-info>{after}</gp:geopriv>"


def holder(kind, location, name="a"):
    if kind == "tuple":
        time = "<timestamp>2025-12-31T10:00:00Z</timestamp>"
        return f'<tuple id="{name}"><status>{geopriv(location)}</status>{time}</tuple>'
    device = f"<dm:deviceID>mac:{name[0]}</dm:deviceID>" if kind == "device" else ""
    return f'<dm:{kind} id="{name}">{geopriv(location)}{device}</dm:{kind}>'


def document(*holders):
    return f'<presence {NAMESPACES} entity="pres:caller@example.com">{"".join(holders)}</presence>'


def around(element):
    """All but the address."""
    elements = [it for it in element.iter("*") if not it.xpath("ancestor-or-self::*[local-name()='civicAddress']")]
    return [(it.tag, (it.text or "").strip(), dict(it.attrib)) for it in elements]


@pytest.mark.parametrize("to", ["cldxf", "cldxf-2014", "cldxf-2010"])
@pytest.mark.parametrize("kind", ["tuple", "device", "person"])
def test_all_around_the_address_survives(kind, to):
    source = document(holder(kind, OLD + POINT), holder(kind, CIRCLE, "b"))
    result = convert(source, to)
    assert around(xml(result.output)) == around(xml(source)) and codes(result) == set()
    assert written(result.output)[0]["STS"] == "Street"


def test_a_collection_keeps_each_presence_but_for_an_id_that_it_already_has():
    source = document(holder("tuple", OLD))
    summary, output = convert_all(f"<all>{source}{source.replace('>12<', '>14<')}</all>")
    assert summary.ok and [around(it) for it in xml(output)] == [
        around(xml(it)) for it in (source, source.replace('id="a"', 'id="a-2"'))
    ]
    assert crosswalk.Converter().validate(output).counts["schema-violation"] == 0


@pytest.mark.parametrize(("to", "layout"), [("fgdc", None), ("neris", None), ("cldxf", "civic")])
def test_a_target_with_no_room_reports_each_value(to, layout):
    source = document(holder("tuple", OLD), holder("tuple", CIRCLE, "b"))
    lost = {it.value for it in crosswalk.Converter().convert_record(source, to=to, layout=layout).findings}
    assert lost == {"pres:caller@example.com", "true", "Manual", "Story 911", "2025-12-31T10:00:00Z", "42.03 -93.61 25"}


@pytest.mark.parametrize(
    ("first", "second", "name", "belongs"),
    [
        ("tuple", "tuple", "b", True),
        ("device", "device", "a2", True),
        ("device", "device", "b", False),
        ("device", "person", "b", False),
        ("tuple", "device", "b", False),
    ],
)
def test_a_point_belongs_to_an_address_only_if_both_describe_one_thing(first, second, name, belongs):
    source = document(holder(first, civic()), holder(second, POINT, name))
    result = convert(source, "fgdc")
    assert (result.address.latitude == 42.03) == belongs == ("coordinates-dropped" not in codes(result))
    assert around(xml(convert(source).output)) == around(xml(source))


def test_several_addresses_each_get_their_own_surroundings():
    source = document(
        holder("tuple", civic() + POINT), holder("tuple", civic(HNO="14"), "b"), holder("tuple", CIRCLE, "c")
    )
    summary, output = convert_all(source)
    assert [[it.get("id") for it in found] for found in xml(output)] == [["a"], ["b"]]
    assert [it.address.latitude for it in read(output)] == [42.03, None]
    assert summary.counts["not-carried"] and b"radius" not in output


def test_faults_around_the_address_are_mended_or_reported():
    rules = RULES.replace("true", "no").replace(
        "</gp:usage", "<gbp:retention-expiry>soon</gbp:retention-expiry></gp:usage"
    )
    inside = geopriv(civic(), "<gp:method>GPS</gp:method>" + rules)
    source = f'<presence {NAMESPACES}><tuple id="1"><status>{inside}</status></tuple></presence>'
    result = convert(source)
    assert [xml(result.output).findtext(f".//{{*}}{it}") for it in ("retransmission-allowed", "method")] == [
        "false",
        "GPS",
    ]
    assert [it.value for it in result.findings if it.code == "value-not-valid"] == ["soon"]
    assert codes(crosswalk.Converter().validate_record(result.output), "error") == set()


@pytest.mark.parametrize(
    ("old", "new", "reported"),
    [
        ("pres:caller@example.com", "%% [", ["%% ["]),
        ('id="a"', 'id="²a"', []),
        ("<gp:location-info>", "<gp:location-info>upstairs", ["upstairs"]),
        (CIRCLE, f"{CIRCLE}</gp:location-info><gp:location-info>", []),
    ],
    ids=["entity", "id", "text", "two location-infos"],
)
def test_one_fault_does_not_cost_the_rest(old, new, reported):
    result = convert(document(holder("tuple", CIRCLE + civic())).replace(old, new))
    assert [xml(result.output).findtext(f".//{{*}}{it}") for it in ("method", "radius")] == ["Manual", "25"]
    assert [it.value for it in result.findings if it.code != "schema-violation"] == reported


def test_two_geoprivs_of_one_tuple_part_cleanly():
    summary, output = convert_all(
        document(f'<tuple id="a"><status>{geopriv(civic())}{geopriv(civic(HNO="14"))}</status></tuple>')
    )
    assert list(summary.counts) == ["several-addresses"] and output.count(b">Manual<") == 2


def test_a_geopriv_with_no_presence_keeps_its_rules():
    result = convert(geopriv(civic() + CIRCLE).replace("<gp:geopriv", f"<gp:geopriv {NAMESPACES}", 1))
    assert [xml(result.output).findtext(f".//{{*}}{it}") for it in ("retransmission-allowed", "radius")] == [
        "true",
        "25",
    ]


def test_entity_domain_names_new_documents_only():
    options = {"entity_domain": "story.ia.example"}
    new = convert(civic(), **options).output
    assert xml(new).get("entity").endswith("@story.ia.example") and codes(convert(new, "fgdc")) == set()
    assert xml(convert(presence(civic()), **options).output).get("entity") == "pres:caller@example.org"
    done = run("convert", "-", "--to", "cldxf", "--entity-domain", 'a"b', stdin=civic().encode())
    assert done.returncode == 2 and "takes a domain name" in done.stderr
