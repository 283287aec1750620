"""The tables drive the mapping to FGDC, in both directions."""

import pytest
from support import BASE, civic, codes, convert, fgdc, run, save, written, xml

import crosswalk
from crosswalk.mapping.tables import compile_tables

EVERY_ELEMENT = BASE | {
    "A4": "Ontario",
    "A5": "Old Town",
    "PCN": "Ames",
    "PCE": "0001",
    "PLC": "school",
    "PRM": "Old",
    "PRD": "North",
    "STP": "Avenue",
    "STPS": "of the",
    "POD": "West",
    "POM": "Extended",
    "HNP": "A",
    "HNS": "B",
    "MP": "Milepost 3",
    "SITE": "Prairie College",
    "SUBSITE": "North Quad",
    "BLD": "Beardshear Hall",
    "WING": "East Wing",
    "FLR": "2",
    "UNIT_PRETYPE": "Suite",
    "UNIT_VALUE": "20",
    "ROOM": "4",
    "SECTION": "5",
    "ROW": "6",
    "SEAT": "7",
    "LOC": "Side Gate",
    "PN": "Old Oak Tree",
}
WITH_COUNTERPART = [name for name, element in compile_tables().elements.items() if element.fgdc]


def local(text):
    save("local/ours.yaml", text)
    return {"mappings": "local"}


def texts(output, name):
    return [it.text for it in xml(output).iter(f"{{*}}{name}")]


def there_and_back(elements, to="fgdc", **options):
    converter = crosswalk.Converter(**options)
    there = converter.convert_record(crosswalk.CivicAddress(elements, "A-1"), to=to).output
    return there, converter.convert_record(there).address.elements


@pytest.mark.parametrize("counterpart", ["LocationDescription", "SubaddressElement", "LandmarkName", "PlaceName"])
@pytest.mark.parametrize("element", WITH_COUNTERPART)
def test_each_change_of_a_counterpart_shows_or_is_refused(folder, element, counterpart):
    if compile_tables().elements[element].fgdc == counterpart:
        counterpart = "DataSetID"
    try:
        options = local(f"elements: {{{element}: {{fgdc: {counterpart}}}}}")
        there, back = there_and_back(EVERY_ELEMENT, **options)
    except crosswalk.UsageError as error:
        assert f"ours.yaml: elements > {element} > fgdc: " in str(error)
        assert counterpart != "LocationDescription" or element.startswith(("A1", "RD", "HN", "UNIT_"))
        return
    assert there != there_and_back(EVERY_ELEMENT)[0]
    assert back[element] == EVERY_ELEMENT[element]
    if counterpart in ("LocationDescription", "DataSetID"):
        assert set(texts(there, counterpart)) == {EVERY_ELEMENT[element]}


def test_two_parts_of_a_street_can_change_places(folder):
    options = local("elements: {PRM: {fgdc: StreetNamePostModifier}, POM: {fgdc: StreetNamePreModifier}}")
    there, back = there_and_back(BASE | {"PRM": "Old", "PRD": "North"}, **options)
    assert (texts(there, "StreetNamePostModifier"), back["PRM"]) == (["Old"], "Old")


def test_a_part_that_has_lost_its_element_is_reported(folder):
    options = local("elements: {PRD: {fgdc: LocationDescription}}")
    result = convert(fgdc(street={"PreDirectional": "North", "": "Elm"}), **options)
    assert [(it.code, it.value) for it in result.findings] == [("address-part-dropped", "North")]


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ("fgdc: AddressParcelIdentifier", "AddressParcelIdentifier"),
        ("fgdc: PlaceName", "PlaceName"),
        ("fgdc: LandmarkName", "LandmarkName"),
        ("fgdc: SubaddressElement", "SubaddressIdentifier"),
        ("fgdc: SubaddressElement, type_word: Plot", "SubaddressIdentifier"),
    ],
)
@pytest.mark.parametrize("to", ["fgdc", "fgdc-2.0"])
def test_a_state_adds_an_element_in_its_own_namespace(folder, fields, name, to):
    element = f"{{name: Parcel, clause: local, ns: ia, group: descriptor, {fields}}}"
    options = local(f"namespaces: {{ia: 'urn:example:iowa'}}\nelements: {{PARCEL: {element}}}")
    there, back = there_and_back(BASE | {"PARCEL": "A215"}, to, **options)
    assert "A215" in texts(there, name) and back == BASE | {"PARCEL": "A215"}
    assert ("<?crosswalk" in there) == (name != "AddressParcelIdentifier" and "type_word" not in fields)
    document = convert(there, **options).output
    assert xml(document).findtext(".//{urn:example:iowa}PARCEL") == "A215"
    assert codes(crosswalk.Converter(**options).validate_record(document)) == set()


def test_a_value_that_its_counterpart_cannot_hold_costs_no_record(folder):
    result = convert(civic(LOC="Side Gate"), "fgdc", **local("elements: {LOC: {fgdc: AddressStartDate}}"))
    assert result.status == "accepted" and texts(result.output, "AddressStartDate") == []
    assert [(it.code, it.value) for it in result.findings] == [("value-not-valid", "Side Gate")]


def test_a_class_that_a_state_excludes_is_neither_read_nor_written(folder):
    options = local("fgdc_classes: {UnnumberedThoroughfareAddress: {excluded: each address has a number here}}")
    assert convert(fgdc(kind="UnnumberedThoroughfareAddress", number=None), **options).status == "excluded"
    assert "record-unwritable" in codes(convert(civic(HNO=None), "fgdc", **options))


@pytest.mark.parametrize("edition", ["2009", "cldxf-county"])
def test_a_state_adds_an_edition(folder, edition):
    local("editions: {cldxf-county: {year: '2009', abbreviate: [PRD, STS], to_loc: [FLR]}}")
    save("in.xml", civic(PRD="North", FLR="2"))
    assert run("convert", "in.xml", "--to", "cldxf-county", "-o", "out.xml", "--mappings", "local").returncode == 0
    elements = written((folder / "out.xml").read_bytes())[0]
    assert [elements[name] for name in ("PRD", "STS", "LOC")] == ["N", "St", "Floor 2"]
    assert run("validate", "out.xml", "--edition", edition, "--mappings", "local").returncode == 0
    assert run("validate", "in.xml", "--edition", edition, "--mappings", "local").returncode == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("elements: {LOC: {fgdc: LocationDescriptoin}}", r'LOC > fgdc: .*Did you mean "LocationDescription"'),
        ("elements: {LOC: {fgdc: AddressFeatureType}}", "counterpart of PLC too"),
        ("elements: {LOC: {fgdc: AddressId}}", "LOC cannot go to"),
        ("elements: {NAM: {fgdc: LocationDescription}}", "NAM is not converted"),
        ("elements: {RD: {group: named}}", "keeps its group"),
        ("elements: {A3: {words: directionals}}", "A3 > words"),
        ("elements: {A3: {type_word: Town}}", "A3 > type_word"),
        ("elements: {X: {name: X, clause: local, ns: ca, group: named}}", "X > ns"),
        ("elements: {2X: {name: X, clause: local, ns: cae, group: named}}", "not a name that XML allows"),
        ("namespaces: {ia: 'urn:example:iowa'}", "no element has"),
        ("editions: {old: {year: '2009', abbreviate: [A3]}}", "A3 has no word table"),
        ("editions: {old: {year: '2009', adds: [A3]}}", "every edition"),
        ("editions: {fgdc: {year: '2009'}}", "another format"),
        ("findings: {my-own: {severity: info, title: T, message: M, remedy: R}}", "goes under `rules`"),
        ("rules: {county-missing: {only: [cldxf-2015]}}", 'Did you mean "cldxf-201'),
        ("rules: {county-missing: {pattern: x}}", 'give "needs"'),
        ("place_name_types: {Ward: {element: RD}}", "no place name"),
        ("subaddress_types: {Suite: {drop: 'yes'}}", "keeps its type"),
        ("column_roles: {owner: who owns it}", "nothing can be added"),
        ("fgdc_classes: {RuralAddress: {}}", "nothing can be added"),
        ("fgdc_attributes: {DataSetID: {repeats: 'yes'}}", "is fixed"),
    ],
    ids=lambda value: value[:30],
)
def test_a_key_with_no_effect_is_refused(folder, text, message):
    with pytest.raises(crosswalk.UsageError, match=rf"ours\.yaml: .*{message}"):
        crosswalk.Converter(**local(text))
