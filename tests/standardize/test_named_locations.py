import pytest
from support import NO_STREET, changed, civic, codes, convert, fgdc, xml

LANDMARK = {"kind": "LandmarkAddress", "number": None, "street": None}


@pytest.mark.parametrize(
    ("sub", "expected"),
    [
        (
            [("Bldg", "4"), ("Wing", "East", "2"), ("Fl", "Twenty-First", "2")],
            {"BLD": "Building 4", "WING": "East Wing", "FLR": "21"},
        ),
        ([("Section", "Two"), ("Row", "3rd", "2"), ("Seat", "5")], {"SECTION": "2", "ROW": "3", "SEAT": "5"}),
        ([("Floor", "Ground", "2"), ("Room", "Dining", "2")], {"FLR": "Ground Floor", "ROOM": "Dining Room"}),
        ([("Level", "2"), ("Aisle", "4"), ("Desk", "9")], {"FLR": "Level 2", "ROW": "Aisle 4", "SEAT": "Desk 9"}),
        (
            [("Edif", "3"), ("Piso", "Segundo", "2"), ("Apto", "5")],
            {"BLD": "Edificio 3", "FLR": "2", "UNIT_PRETYPE": "Apartamento", "UNIT_VALUE": "5"},
        ),
        ([("Suite", "Lilac", "2")], {"UNIT_VALUE": "Lilac Suite"}),
        ([("#", "3")], {"UNIT_VALUE": "3"}),
        ([("Apt", "Apt #3")], {"UNIT_PRETYPE": "Apartment", "UNIT_VALUE": "3"}),
        ([("Apartment", "")], {"UNIT_VALUE": "Apartment"}),
        ([("", "Bldg 2 Ste 3")], {"BLD": "Building 2", "UNIT_PRETYPE": "Suite", "UNIT_VALUE": "3"}),
        ([("", "BSMT")], {"UNIT_VALUE": "Basement"}),
        ([("", "Basement Rear")], {"UNIT_VALUE": "Basement Rear"}),
        ([("", "Basement Apartment")], {"UNIT_VALUE": "Basement Apartment"}),
        ([("", "Basement"), ("", "B")], {"FLR": "Basement", "UNIT_VALUE": "B"}),
        ([("", "Mezzanine"), ("", "Lobby")], {"FLR": "Mezzanine", "ROOM": "Lobby"}),
        ([("Pier", "C"), ("Slip", "4")], {"SUBSITE": "Pier C Slip 4"}),
        ([("", "#2 FL"), ("Row", "A", "2")], {"FLR": "2", "ROW": "A"}),
        ([("Pole", "12")], {"PN": "Pole 12"}),
        ([("Pod", "C"), ("Kiosk", "2")], {"LOC": "Pod C; Kiosk 2"}),
        ([("Room", "2"), ("Room", "2A")], {"UNIT_PRETYPE": "Room", "UNIT_VALUE": "2", "ROOM": "2A"}),
    ],
)
def test_subaddresses(sub, expected):
    result = convert(fgdc(sub=sub))
    assert result.address.elements == changed(**expected)
    assert not result.findings


def test_a_second_value_goes_to_loc_with_a_warning():
    for document in (fgdc(sub=[("Floor", "2"), ("Fl", "3")]), civic(FLR=["2", "3"])):
        result = convert(document)
        assert result.address.elements == changed(FLR="2", LOC="Floor 3")
        assert "second-value" in codes(result, "warning")


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        ({"landmarks": ["Prairie College"]}, {"SITE": "Prairie College"}),
        (
            {"landmarks": ["Court 2", "North Lawn", "Prairie College"]},
            {"SITE": "Prairie College", "SUBSITE": "North Lawn Court 2"},
        ),
        ({"landmarks": ["Call Box 7", "Edificio Sol"]}, {"PN": "Call Box 7", "BLD": "Edificio Sol"}),
        ({"landmarks": ["Grand Hotel"], "sub": [("Tower", "2")]}, {"SITE": "Grand Hotel", "BLD": "Tower 2"}),
        ({"landmarks": ["The Alder"], "sub": [("", "7")]}, {"SITE": "The Alder", "UNIT_VALUE": "7"}),
        (
            LANDMARK | {"landmarks": ["The Alder"], "sub": [("", "7")]},
            NO_STREET | {"BLD": "The Alder", "UNIT_VALUE": "7"},
        ),
        (
            {"kind": "CommunityAddress", "street": None, "community": ["Los Robles"]},
            {"RD": "Los Robles", "STS": None, "A4": "Los Robles"},
        ),
        (
            {"kind": "CommunityAddress", "street": None, "landmarks": ["Oak Court"]},
            {"RD": "Oak Court", "STS": None, "SITE": "Oak Court"},
        ),
    ],
)
def test_landmarks_convert_and_go_back_to_their_class(record, expected):
    result = convert(fgdc(**record))
    assert result.address.elements == changed(**expected)
    assert not result.findings
    back = convert(result.output, to="fgdc-2.0")
    assert xml(back.output)[0].tag == record.get("kind", "NumberedThoroughfareAddress")
    assert not back.findings


def test_cldxf_input_is_standardized_too():
    given = civic(BLD="Bldg 4", FLR="2nd Floor", UNIT_PRETYPE="Ste", UNIT_VALUE="#3", ROOM="Room 9", PLC="Church")
    expected = changed(
        BLD="Building 4", FLR="2", UNIT_PRETYPE="Suite", UNIT_VALUE="3", ROOM="9", PLC="place-of-worship"
    )
    assert convert(given).address.elements == expected


def test_a_hint_is_written_only_where_the_plain_reading_would_be_wrong():
    plain = civic(
        A4="Old Town", A5="Oak", SITE="Prairie College", BLD="Elm Hall", FLR="2", UNIT_PRETYPE="Suite", UNIT_VALUE="3"
    )
    assert "<?crosswalk" not in convert(plain, to="fgdc").output
    hinted = convert(civic(A5="Oak", BLD="The Alder"), to="fgdc").output
    assert hinted.count("<?crosswalk") == 2


def test_hints_tell_two_equal_values_apart():
    given = civic(PN="N", BLD="N")
    assert convert(convert(given, to="fgdc").output).address.elements == changed(PN="N", BLD="N")


def test_a_hint_is_ignored_once_its_value_has_been_edited():
    written = convert(civic(A5="Oak", BLD="The Alder"), to="fgdc").output
    result = convert(written.replace(">Oak<", ">Ash<"))
    assert result.address.elements == changed(A4="Ash", BLD="The Alder")
    assert codes(result) == {"hint-ignored"}


@pytest.mark.parametrize("edition", ["cldxf-2014", "cldxf-2010"])
@pytest.mark.parametrize("unit", [{"UNIT_PRETYPE": "Room", "UNIT_VALUE": "219"}, {"UNIT_VALUE": "Basement"}])
def test_the_unit_of_an_older_edition_stays_the_unit_beside_a_room(edition, unit):
    older = convert(civic(ROOM="Map Room", **unit), to=edition).output
    assert convert(older).address.elements == changed(ROOM="Map Room", **unit)


def test_a_second_room_does_not_displace_a_real_unit():
    result = convert(fgdc(sub=[("Room", "1"), ("Room", "2"), ("Apt", "3")]))
    assert result.address.elements == changed(UNIT_PRETYPE="Apartment", UNIT_VALUE="3", ROOM="1", LOC="Room 2")


def test_a_section_does_not_make_a_cemetery_a_building():
    result = convert(fgdc(**LANDMARK, landmarks=["Evergreen Cemetery"], sub=[("Section", "B")]))
    assert result.address.elements == changed(**NO_STREET, SITE="Evergreen Cemetery", SECTION="B")
