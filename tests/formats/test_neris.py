import json

import pytest
import yaml
from neris_api_client import models
from support import BASE, ROOT, changed, civic, codes, convert, convert_all, read

import crosswalk

API = {
    "country": "US",
    "state": "IA",
    "county": "Story County",
    "incorporated_municipality": "Ames",
    "postal_code": "50010",
    "number": 12,
    "street": "Elm",
    "street_postfix": "STREET",
}
DICTIONARY = {
    "csop_country": "US",
    "csop_state": "IA",
    "csop_county": "Story County",
    "csop_incorporated_muni": "Ames",
    "csop_postal_code": "50010",
    "an_number": 12,
    "sn_street_name": "Elm",
    "sn_post_type": "STREET",
}


def location(document, to="neris-api"):
    return json.loads(convert(document if isinstance(document, str) else json.dumps(document), to=to).output)


def test_both_sets_of_names_are_written():
    assert (location(civic()), location(civic(), "neris")) == (API, DICTIONARY)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        (json.dumps(API, indent=2), 1),
        (json.dumps([API, DICTIONARY]), 2),
        (f"{json.dumps(API)}\r\n\r\n{json.dumps(DICTIONARY)}\r\n", 2),
        (json.dumps({"base": {"incident_number": "7", "location": API}, "dispatch": {"location": API}}), 1),
        (json.dumps({"incidents": [{"base": {"location": API}}]}), 1),
        (json.dumps({"cldxf_street_name": DICTIONARY}), 1),
    ],
)
def test_each_shape_of_file_is_read(text, count):
    assert [result.address.elements for result in read(text.encode("utf-16"))] == [BASE] * count


def test_an_incidents_point_and_the_other_spelling_of_the_directional():
    point = {"crs": 4326, "geometry": {"type": "Point", "coordinates": [-93.61, 42.03]}}
    address = read(json.dumps({"base": {"point": point, "location": DICTIONARY | {"sn_pre_directional": "N"}}}))[
        0
    ].address
    assert (address.elements, address.longitude) == (changed(PRD="North"), -93.61)


def test_an_incidents_id_and_each_role_reach_a_finding():
    exposures = [{"location": API | {"number": 14}}]
    first = {
        "base": {"incident_number": "25-7", "location": API},
        "dispatch": {"location": API},
        "exposures": exposures,
    }
    results = read(json.dumps({"incidents": [first, {"neris_id": "FD1|8", "base": {"location": API}}]}))
    assert [(it.element, it.value) for result in results for it in result.findings] == [
        ("incidents[0].base.location and incidents[0].dispatch.location", "25-7"),
        ("incidents[0].exposures[0].location", "25-7"),
        ("incidents[1].base.location", "FD1|8"),
        (None, None),  # the second incident has the address of the first
    ]


def test_the_extension_chooses_an_array_or_lines(folder, converter):
    for name in ("out.json", "out.jsonl"):
        converter.convert(json.dumps([API, API]).encode(), name, to="neris-api")
    assert json.loads((folder / "out.json").read_text()) == [API, API]
    assert list(map(json.loads, (folder / "out.jsonl").read_text().splitlines())) == [API, API]


@pytest.mark.parametrize(
    ("changes", "street"),
    [
        ({"STP": "Rhode Island Route", "RD": "4", "STS": None}, "Rhode Island Route 4"),
        ({"STP": "Alameda", "STPS": "de las", "STS": None}, "Alameda de las Elm"),
        ({"STP": "Rue", "STPS": "d'", "STS": None}, "d'Elm"),
        ({"STS": "Street Bypass"}, "Elm Street Bypass"),
        ({"PLC": "campground"}, "Elm"),
        ({"HNO": "1000001", "LOC": "x" * 300}, "Elm"),
    ],
)
def test_a_value_outside_the_closed_sets_is_accepted_reported_and_restored(changes, street):
    result = convert(civic(**changes), to="neris-api")
    assert models.LocationPayload.model_validate_json(result.output).street == street
    assert "neris-value-outside-set" in codes(result)
    assert convert(result.output).address.elements == changed(**changes)


def test_an_edited_street_wins_over_what_was_kept():
    result = convert(json.dumps(location(civic(STS="Street Bypass")) | {"street": "Oak"}))
    assert (result.address.elements, codes(result)) == (changed(RD="Oak", STS=None), {"hint-ignored"})


def test_every_registered_word_is_accepted_by_the_api():
    def words(file, table):
        return yaml.load((ROOT / "mappings" / file).read_text("utf-8"), yaml.BaseLoader)[table]

    cases = [{"STS": it} for it in words("street-types.yaml", "street_types")] + [
        {"PLC": it} for it in words("place-types.yaml", "place_types")
    ]
    cases += [{"STP": "Avenue", "STPS": it} for it in words("streets.yaml", "separators")] + [
        {"A1": it} for it in words("places.yaml", "states")
    ]
    payloads = [
        models.LocationPayload.model_validate(each)
        for each in json.loads(convert_all(f"<a>{''.join(civic(**it) for it in cases)}</a>", "neris-api")[1])
    ]
    assert {it.street_postfix for it in payloads} == set(models.TypeLocSnPrePostValue)
    assert {it.place_type for it in payloads} == {None, *models.TypeLocPlaceValue}


def test_cross_streets_and_attributes_survive_neris_and_are_reported_elsewhere():
    crossing = {"street": "Oak", "street_postfix": "LANE", "cross_street_modifier": "CLOSEST"}
    given = API | {"cross_streets": [crossing], "additional_attributes": {"gate": 7}, "location_aliases": [API]}
    assert location(given) == given
    other = location(given, "neris")
    assert (other["cross_street"], other["type_cross_street"]) == ([["Oak Lane", ""]], ["CLOSEST"])
    assert location(other) == given
    reported = " ".join(finding.value for finding in convert(json.dumps(given)).findings)
    assert all(word in reported for word in ("Oak", "gate"))


def test_the_dictionarys_cross_streets_are_accepted_by_the_api():
    given = DICTIONARY | {"cross_street": [["Oak Lane", "3"]], "type_cross_street": ["nearest"]}
    assert models.LocationPayload.model_validate(location(given)).cross_streets[0].street == "Oak Lane"
    assert location(location(given), "neris") == given


def test_a_bad_line_of_json_lines_is_one_bad_record(folder, converter):
    (folder / "in.jsonl").write_text(
        f'{json.dumps(API)}\n{{"street": \n{{"street": "A", "street": "B"}}\n7\n{json.dumps(API)}\n'
    )
    assert [result.status for result in converter.read("in.jsonl")] == [
        "accepted",
        "rejected",
        "rejected",
        "excluded",
        "accepted",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (json.dumps([API, API])[:-30], "truncated"),
        ('{"name": "x"}', "no features, NERIS location"),
        ("[" * 5000, "nested too deep"),
        ("[{'a': 1}]", "not valid JSON"),
    ],
    ids=["cut", "other", "deep", "quotes"],
)
def test_json_that_cannot_be_read_is_refused(text, cause):
    with pytest.raises(crosswalk.InputError, match=cause):
        read(text)


def test_a_type_code_with_underscores_is_read():
    result = convert('{"an_number": 1, "sn_pre_type": "FARM_TO_MARKET", "sn_street_name": "620"}')
    assert result.address["STP"] == "Farm to Market"
