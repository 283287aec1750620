"""Each row's parts are held against the table's own whole address."""

import pytest
from support import codes, read

HEADER = "HOUSE_NO,NUM_SUF,PREDIR,ST_NAME,ST_TYPE,UNIT,ZIP,FULLADDR,FULLNAME\n"
SOUND = "".join(f"{n},,N,Oak,St,,50010,{n} N Oak St,N Oak St\n" for n in range(2, 40, 2))
DIFFERS = {"whole-address-differs", "address-part-dropped"}


def last(parts, whole, street=""):
    return read(f'{HEADER}{SOUND}{parts},50010,"{whole}",{street}\n', state="IA", county="Story")[-1]


@pytest.mark.parametrize(
    ("parts", "whole"),
    [
        ("12,,N,Elm,St,", "12  north elm street"),
        ("0012,,,06TH,Ave,", "12 Sixth Av."),
        ("12,1/2,,Elm,St,", "12½ Elm St"),
        ("12,B,,Elm,St,", "12-B Elm St"),
        ("12,B,,Elm,St,", "12 Elm St B"),
        ("12,,,MC DONALD,LA,", "12 McDonald Ln"),
        ("12,,,ST JAMES,Pl,", "12 Saint James Place"),
        ("12,,,O'Brien,St,", "12 OBRIEN ST"),
        ("12,,,CR 5,,", "12 County Road 5"),
        ("12,,,Elm,St,4", "12 Elm St Apt 4"),
        ("12,,,Elm,St,4", "12 #4 Elm St"),
        ("12,,,Elm,St,4", "12 Elm St"),
        ("12,,,Elm,St,", "12 Elm St West Des Moines IA 50010"),
        ("12,,,Broadway,,", "12 Broadway Ames"),
        ("12,,,Elm,St,", "12 Elm St, St Paul, IA 50010-1234"),
    ],
)
def test_another_spelling_is_no_difference(parts, whole):
    assert not codes(last(parts, whole)) & DIFFERS


@pytest.mark.parametrize(
    ("parts", "whole"),
    [
        ("12,,N,Elm,St,", "12 S Elm St"),
        ("12,,N,Elm,St,", "12 Elm St"),
        ("12,,,Elm,St,", "12 Elm St NE"),
        ("12,,,Elm,St,", "12 Elm St NE, Ames, IA"),
        ("12,,,Elm,St,", "21 Elm St"),
        ("12,,,Elm,St,", "12A Elm St"),
        ("12,,,Elm,St,", "12 Elmer St"),
        ("12,,,Elm,St,", "12 Elm Ct"),
        ("12,,,Elm,Pl,", "12 Elm Plaza"),
        ("12,,,Park,St,", "12 Parker St"),
        ("12,,,Elm,,", "12 Elm Knollwood Ct"),
        ("12,,,Martin Luther,,", "12 Martin Luther King"),
        ("12,,,Elm,St,4", "12 Elm St Apt 5"),
        ("12,,,5th,St,", "12 15th St"),
    ],
)
def test_a_real_difference_warns_and_the_parts_stand(parts, whole):
    result = last(parts, whole)
    assert [it.value for it in result.findings if it.code in DIFFERS] == [whole]
    assert result.address["HNO"] == "12"


@pytest.mark.parametrize(("street", "name"), [("Ash St", "Ash"), ("Elm St", "Elm"), ("Fir St", "Elm"), ("", "Elm")])
def test_two_columns_win_against_a_third(street, name):
    result = last("12,,,Elm,St,", "12 Ash St", street)
    assert (result.address["RD"], "whole-address-differs" in codes(result)) == (name, True)


def test_a_row_with_no_parts_is_read_from_its_whole_address():
    assert last(",,,,,", "12 Ash St").address["RD"] == "Ash"


def test_a_unit_and_a_town_that_only_the_whole_address_has_are_kept():
    elements = last("12,,,Elm,St,", "12 Elm St Apt 4B, Ames, IA 50010").address.elements
    assert (elements["UNIT_VALUE"], elements["PCN"]) == ("4B", "Ames")


def test_another_zip_code_warns():
    assert "zip-differs-from-whole" in codes(last("12,,,Elm,St,", "12 Elm St, Nevada, IA 50201"))


def test_a_whole_address_that_is_another_in_most_rows_is_one_finding():
    text = HEADER + "".join(f"{n},,N,Oak,St,,50010,{n + 1} Pecan Dr,\n" for n in range(2, 40, 2))
    found = [it.code for result in read(text, state="IA") for it in result.findings]
    assert (found.count("columns-unsure"), DIFFERS & set(found)) == (1, set())


def test_a_numeric_suffix_is_shown_as_the_whole_address_shows_it():
    text = "HOUSE_NO,NUM_SUF,ST_NAME,ST_TYPE,FULL_ADDRESS\n12,1,Oak,St,12-1 Oak St\n14,,Oak,St,14 Oak St\n"
    first = read(text, state="IA", county="Story")[0]
    assert (first.address["HNC"], codes(first, "warning")) == ("12-1", set())
