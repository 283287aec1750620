"""The lists that a form offers are the values that the arguments take."""

import pytest
from support import ROOT, fgdc, save

import crosswalk


def test_states_and_their_counties(converter):
    assert converter.choices("state")["IA"] == "Iowa"
    counties = list(converter.choices("county", "Iowa"))
    assert (len(counties), counties[0]) == (99, "Adair County")


def test_each_target_is_written_with_each_of_its_suffixes(folder):
    converter = crosswalk.Converter(mappings=ROOT / "docs/examples/state-layout.yaml", county="Story")
    assert {"cldxf", "fgdc-2.0", "nad", "iowa"} <= converter.choices("to").keys()
    for to in converter.choices("to"):
        for suffix in converter.choices("suffix", to):
            assert converter.convert(fgdc().encode(), to + suffix, to=to).written == 1


def test_each_column_role_is_taken(converter):
    roles = converter.choices("column")
    assert roles["HNO"] == "Address Number"
    for role in roles:
        assert crosswalk.Converter(columns={role: "Q"}).inspect(b"Q,R\n1,2\n").columns[0].role == role


@pytest.mark.parametrize("asked", [("town",), ("county",), ("county", "Narnia"), ("suffix", "pdf")])
def test_an_unknown_list_is_refused(converter, asked):
    with pytest.raises(crosswalk.UsageError):
        converter.choices(*asked)


def test_a_column_file_may_lie_on_top_of_the_evidence(folder):
    save("columns.yaml", "version: 1\ninfer_rest: true\ncolumns: {A4: Q}")
    (result,) = crosswalk.Converter(column_file="columns.yaml", state="IA").read(b"HOUSE_NO,STREET,Q\n4,Elm St,Wren\n")
    assert [result.address.get(it) for it in ("HNO", "RD", "A4")] == ["4", "Elm", "Wren"]
