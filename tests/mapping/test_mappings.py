import pytest
from support import EXAMPLES, civic, codes, convert, fgdc, save

import crosswalk


def local(text):
    save("local/ours.yaml", text)
    return {"mappings": "local"}


@pytest.mark.parametrize(
    ("text", "document", "element", "before", "after"),
    [
        ("subaddress_types: {Pod: {element: UNIT}}", fgdc(sub=[("Pod", "3")]), "UNIT_VALUE", None, "3"),
        ("subaddress_types: {Lot: {element: UNIT}}", fgdc(sub=[("Lot", "3")]), "SUBSITE", "Lot 3", None),
        ("street_types: {Oakway: [on, NO, 007]}", civic(STS="007"), "STS", "007", "Oakway"),
        ("street_types: {Street: remove}", civic(STS="St"), "STS", "Street", "St"),
        ("place_name_types: {Ward: {element: A5}}", fgdc(places=[("7th", "Ward")]), "A5", None, "7th"),
        ("place_types: {water: [Culvert]}", civic(PLC="Culvert"), "PLC", None, "water"),
        ("distance_words: [Post]", fgdc(number={"Prefix": "Post", "": "3"}), "MP", None, "Post 3"),
        ("counties: {IA: {19999: New County}}", civic(A2="new"), "A2", "new", "New County"),
        ("elements: {STS: {words: directionals}}", civic(STS="N"), "STS", "N", "North"),
        ("column_names: {A5: [ward]}", "ST_NAME,WARD\nElm,Seventh\n", "A5", None, "Seventh"),
    ],
)
def test_a_table_changes_the_result(folder, text, document, element, before, after):
    assert convert(document).address.get(element) == before
    assert convert(document, **local(text)).address.get(element) == after


def test_a_local_rule_runs(folder):
    rule = "rules: {town-missing: {needs: [[A3]], severity: error, title: No town, message: No town., remedy: Add it.}}"
    assert codes(convert(civic(A3=None), **local(rule))) == {"town-missing"}


def test_the_example_mappings_settle_what_they_list():
    document = civic(STP="SR", RD="4", STS="Glmr")
    assert codes(convert(document)) == {"abbreviation-unsure", "street-type-unregistered"}
    result = convert(document, mappings=EXAMPLES / "mappings")
    assert (result.address["STP"], result.address["STS"], result.findings) == ("State Road", "Glimmer", ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_is_read_however_it_was_saved(folder, encoding):
    assert (
        convert(civic(STS="Cda"), **local("street_types:\r\n  Cañada: Cda\r\n".encode(encoding))).address["STS"]
        == "Cañada"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("stret_types: {A: [B]}", r'"stret_types" is not valid here. Did you mean "street_types"'),
        ("subaddress_types: {Pod: {element: UNITT}}", r'subaddress_types > Pod > element: "UNITT" .* "UNIT"'),
        ("subaddress_types: {Pod: {short: [P]}}", r'Pod: "element" is missing'),
        ("streets: [{RD: Elm, TYPE: Street}]", r'streets: "TYPE" is not valid'),
        ("street_types: {A: [B], A: [C]}", r'line 1: the key "A" occurs twice'),
        ("street_types:\n\tA: B", r"line 2: not valid YAML.*not tabs"),
        ("rules: {county-missing: {message: '{value.real}'}}", r"message: .* is not a message"),
        ("version: 2", r'"2" is not valid'),
        ("[" * 500, "nested more than"),
        (
            "a: &a [x, x]\n"
            + "".join(
                f"{b}: &{b} [*{a}, *{a}, *{a}, *{a}, *{a}]\n" for a, b in zip("abcdefghijk", "bcdefghijkl", strict=True)
            ),
            "values",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_names_the_file_the_key_and_the_nearest_word(folder, text, message):
    with pytest.raises(crosswalk.UsageError, match=rf"ours\.yaml.*{message}"):
        crosswalk.Converter(**local(text))
