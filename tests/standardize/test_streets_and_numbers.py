import pytest
from support import FGDC_FORMATS, changed, civic, codes, collection, convert, convert_all, fgdc, read, record, xml


@pytest.mark.parametrize(
    ("street", "expected", "findings"),
    [
        (
            {"PreDirectional": "n.", "": "St. Olaf", "PostType": "AVE", "PostDirectional": "N.W."},
            {"PRD": "North", "RD": "St. Olaf", "STS": "Avenue", "POD": "Northwest"},
            set(),
        ),
        ({"PreDirectional": "WEST", "": "S", "PostType": "street"}, {"PRD": "WEST", "RD": "S", "STS": "street"}, set()),
        ({"": "Elm", "PostType": "ANEX"}, {"STS": "Annex"}, set()),
        ({"": "Elm", "PostType": "St Byp"}, {"STS": "Street Bypass"}, set()),
        ({"PreType": "St. Louis Co Rd", "": "4"}, {"STP": "St. Louis County Road", "RD": "4", "STS": None}, set()),
        ({"PreType": "KY Hwy", "": "4"}, {"STP": "Kentucky Highway", "RD": "4", "STS": None}, set()),
        ({"PreType": "SR", "": "4"}, {"STP": "State Route", "RD": "4", "STS": None}, {"abbreviation-unsure"}),
        ({"PreType": ("Avenue", "of the"), "": "Elm"}, {"STP": "Avenue", "STPS": "of the", "STS": None}, set()),
        ({"PreType": "Ave | of the", "": "Elm"}, {"STP": "Avenue", "STPS": "of the", "STS": None}, set()),
        ({"PreType": ("Rue", "d'"), "": "Elm"}, {"STP": "Rue", "STPS": "d'", "STS": None}, {"separator-unregistered"}),
        (
            {"": "Elm", "PostType": "St", "PostModifier": "Extended Southbound"},
            {"POM": "Extended", "DT": "southbound"},
            set(),
        ),
        ({"": "Elm", "PostDirectional": "SW", "PostModifier": "St"}, {"POD": "Southwest"}, {"modifier-moved"}),
        (
            {"": "Elm", "PostDirectional": "West", "PostModifier": "Extension"},
            {"STS": None, "POD": "West", "POM": "Extension"},
            set(),
        ),
        ({"PreModifier": "N", "": "Elm", "PostType": "St"}, {"PRD": "North"}, {"modifier-moved"}),
        (
            {"PreModifier": "North", "PreType": "Route", "": "4"},
            {"PRM": "North", "STP": "Route", "RD": "4", "STS": None},
            set(),
        ),
        ({"": "Elm", "PostType": "Glimmer"}, {"STS": "Glimmer"}, {"street-type-unregistered"}),
        ({"": "N ELM ST"}, {"RD": "N ELM ST", "STS": None}, {"left-whole"}),
        ({"": "Hidden Valley"}, {"RD": "Hidden Valley", "STS": None}, set()),
        ({"": "West Virginia", "PostType": "Street"}, {"RD": "West Virginia"}, set()),
        ({"": " El\u00a0 Rio\u200b ", "PostType": "St"}, {"RD": "El Rio"}, {"text-not-printable"}),
    ],
)
def test_streets(street, expected, findings):
    result = convert(fgdc(street=street))
    assert result.address.elements == changed(**expected)
    assert codes(result) == findings


def test_a_separator_element_is_read():
    document = fgdc(street={"PreType": "Avenue", "": "Elm"}).replace(
        "<StreetName>", "<SeparatorElement>of the</SeparatorElement><StreetName>"
    )
    assert convert(document).address.elements == changed(STP="Avenue", STPS="of the", STS=None)


def test_reparse_splits_what_was_left_whole():
    document = fgdc(street={"": "N ELM ST"}, number={"": "12", "Suffix": "UNIT#9"})
    kept = convert(document)
    assert kept.address["HNS"] == "UNIT#9"
    assert ["--reparse" in finding.message for finding in kept.findings if finding.code == "left-whole"] == [True, True]
    assert convert(document, reparse=True).address.elements == changed(
        PRD="North", RD="ELM", UNIT_PRETYPE="UNIT", UNIT_VALUE="9"
    )


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        ("0", {"HNO": "0"}),
        ("0012", {"HNC": "0012"}),
        ("12B", {"HNS": "B"}),
        ("12.5", {"HNS": ".5"}),
        ({"Prefix": "0", "": "12"}, {"HNC": "012"}),
        ({"": "12", "Suffix": "3/4"}, {"HNS": "¾"}),
        ({"": "12", "Suffix": ("1/2", " ")}, {"HNS": "½", "HNC": "12 ½"}),
        ({"": "12", "Suffix": "-A"}, {"HNS": "A", "HNC": "12-A"}),
        ({"Prefix": "A", "": "12", "Suffix": "B"}, {"HNP": "A", "HNS": "B"}),
        ({"Prefix": "61-0", "": "7"}, {"HNP": "61", "HNO": "7", "HNC": "61-07"}),
        ({"Prefix": ("61", "-"), "": "12"}, {"HNP": "61", "HNC": "61-12"}),
        ({"": "61-07", "Suffix": "1/2"}, {"HNP": "61", "HNO": "7", "HNS": "½", "HNC": "61-07½"}),
        ({"Prefix": "N6W2", "": "3001"}, {"HNP": "N6W", "HNO": "23001"}),
        ({"Prefix": "30W", "": "12"}, {"HNP": "30W"}),
        ({"Prefix": "Mile Marker", "": "12", "Suffix": ".5"}, {"HNO": None, "MP": "Mile Marker 12.5"}),
        ({"Prefix": "km.", "": "2", "Suffix": ("7", ".")}, {"HNO": None, "MP": "km. 2.7"}),
    ],
)
def test_numbers(number, expected):
    result = convert(fgdc(number=number))
    assert result.address.elements == changed(**expected)
    doubts = {"number-doubtful"} if "61-07" in str(number) else set()  # Iowa has no such custom
    assert codes(result) == ({"number-suspect"} if number == "0" else doubts)


def test_a_number_that_is_no_number_is_kept_as_an_error_or_rejected():
    assert codes(convert(civic(HNO="twelve")), "error") == {"number-not-integer"}
    refused = convert(civic(HNO="twelve"), to="fgdc")
    assert (refused.status, refused.output) == ("rejected", None)
    assert "output-invalid" in codes(refused)


@pytest.mark.parametrize("to", FGDC_FORMATS)
def test_a_number_with_a_milepost_is_two_records_that_name_each_other(to):
    first, second = xml(convert(civic(MP="Km 2.7"), to=to).output)
    ids = [record.findtext("{*}AddressId") for record in (first, second)]
    links = [next(record.iter("{*}RelatedAddressId", "{*}RelatedAddressID")).text for record in (first, second)]
    assert links == ids[::-1]
    assert ids[0] != ids[1]
    assert [part.text for part in second.find("{*}CompleteAddressNumber")] == ["Km", "2", ".7"]


def pair(**changes):
    marker = {"number": {"Prefix": "MP", "": "3"}, "id": "B", "attributes": "<RelatedAddressID>A</RelatedAddressID>"}
    return record(**marker | changes), record(id="A", attributes="<RelatedAddressID>B</RelatedAddressID>")


def test_a_linked_pair_is_one_record_in_either_order():
    for records in (pair(), pair()[::-1]):
        (result,) = read(collection(*records))
        assert (result.address.elements, result.address.id) == (changed(MP="MP 3"), "A")
        assert convert_all(collection(*records))[0].read == 1


@pytest.mark.parametrize("change", [{"street": {"": "Oak"}}, {"attributes": ""}, {"number": "3"}, {"action": "DELETE"}])
def test_records_that_are_not_a_pair_stay_apart(change):
    assert len(read(collection(*pair(**change)))) == 2


@pytest.mark.parametrize(("word", "suffix", "marker"), [("M.P.", ".5", "M.P. 12.5"), ("Km", "Hm 4", "Km 12 Hm 4")])
def test_other_forms_of_a_distance_marker(word, suffix, marker):
    elements = convert(fgdc(number={"Prefix": word, "": "12", "Suffix": suffix})).address.elements
    assert (elements["MP"], elements.get("HNO")) == (marker, None)


@pytest.mark.parametrize(("given", "spelled"), [("La Avenida", "La Avenida"), ("LA Hwy", "Louisiana Highway")])
def test_an_article_is_not_taken_for_a_state(given, spelled):
    assert convert(fgdc(street={"PreType": given, "": "1"})).address["STP"] == spelled
