"""What a file's other rows settle, which one line alone leaves in doubt."""

from itertools import product

import pytest
from support import codes, run, save

import crosswalk

pytestmark = pytest.mark.usefixtures("folder")

NAMES = ["".join(parts) for parts in product(["Al", "Bel", "Cor", "Dan"], ["ford", "wick", "mont"])]


def converter(**options):
    return crosswalk.Converter(state="IA", county="Story", **options)


def as_text(lines):
    return converter().read(save("in.txt", "\n".join(f"12 {line}" for line in lines)), input_format="text")


def as_addresses(lines):
    return converter().read(save("in.csv", "FULL_ADDRESS,ZIP\n" + "".join(f"12 {it},50010\n" for it in lines)))


def as_streets(lines):
    rows = "".join(f"12,{line}\n" for line in lines)
    return converter(columns={"street": "FULL_STREET"}).read(save("in.csv", f"NUMBER,FULL_STREET\n{rows}"))


def first(form, *lines):
    return next(iter(form(lines)))


@pytest.mark.parametrize("form", [as_text, as_addresses, as_streets])
def test_a_last_word_that_ends_many_streets_is_a_type(form):
    assert first(form, *(f"{name} Gasse" for name in NAMES)).address["STS"] == "Gasse"
    assert first(form, "Alford Gasse", *(f"{name} St" for name in NAMES)).address["RD"] == "Alford Gasse"


def test_many_doors_of_one_street_make_no_type():
    save("in.txt", "\n".join(f"{number} Alford Gasse Apt {number}" for number in range(1, 80)))
    assert "STS" not in next(iter(crosswalk.Converter().read("in.txt", input_format="text"))).address


def test_a_word_that_follows_many_types_is_the_town():
    address = first(as_text, "Broadway Gasse", *(f"{name} St Gasse" for name in NAMES)).address
    assert (address["RD"], address["A3"]) == ("Broadway", "Gasse")


@pytest.mark.parametrize("form", [as_text, as_streets])
@pytest.mark.parametrize(("others", "name"), [("N", "South Van Ness"), ("North", "Van Ness")])
def test_the_files_way_with_directionals_settles_a_spelled_one(form, others, name):
    result = first(form, "South Van Ness Ave", *(f"{others} {it} St" for it in NAMES))
    assert result.address["RD"] == name
    assert "reading-ambiguous" not in codes(result)


def test_a_letter_is_a_suffix_where_the_file_has_the_street_without_it():
    others = [f"{name} St" for name in NAMES]
    assert codes(first(as_text, "B Anaya Rd", *others)) - codes(first(as_text, "B Alford St", *others)) == {
        "reading-ambiguous"
    }


def test_a_remark_after_a_few_streets_is_no_town():
    lines = [f"{name} {kind}" for name in NAMES for kind in ("St COM", "Rd", "Ave")]
    assert first(as_text, *lines).address["LOC"] == "COM"


def test_units_with_no_type_word_warn_only_where_they_are_rare():
    usual = first(as_text, *(f"{name} St 4B" for name in NAMES))
    rare = first(as_text, "Alford St 4B", *(f"{name} St" for name in NAMES))
    assert usual.address == rare.address
    assert codes(rare) - codes(usual) == {"reading-ambiguous"}


def test_every_batch_has_the_habits_of_the_whole_file():
    """The streets that teach the type come only after the first batch."""
    lines = ["1 Elm Gasse", *(f"{it} Elm St" for it in range(1, 600)), *(f"2 {name} Gasse" for name in NAMES)]
    save("in.txt", "\n".join(lines))
    results = list(crosswalk.Converter().read("in.txt", input_format="text"))
    assert {results[0].address["STS"], results[-1].address["STS"]} == {"Gasse"}


def test_an_address_without_quotation_marks_gets_a_hint():
    assert '"412 N Larkspur Ln"' in run("parse", "412", "N", "Larkspur", "Ln").stderr
    assert not run("parse", "412 N Larkspur Ln", "Broadway").stderr
