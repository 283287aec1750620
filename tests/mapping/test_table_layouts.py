"""A state's own table layout, and local changes to NENA's."""

import csv
import io

import pytest
from support import EXAMPLES, changed, codes, save

import crosswalk
from crosswalk import CivicAddress
from crosswalk.formats.table.derived import TRANSFORMS
from crosswalk.mapping import receivers

ELEMENTS = changed(PRD="North", UNIT_PRETYPE="Suite", UNIT_VALUE="3")


def local(text):
    return crosswalk.Converter(mappings=save("local.yaml", text), agency="story.ia.example", updated="2026-01-05")


def row_of(result):
    (row,) = csv.DictReader(io.StringIO(result.output.removeprefix("\ufeff")))
    return row


def test_the_tables_name_every_transform():
    assert set(receivers.TRANSFORMS.split()) == TRANSFORMS.keys()


def test_a_states_layout_is_written_read_and_validated():
    converter = crosswalk.Converter(mappings=EXAMPLES / "state-layout.yaml", updated="2026-01-05")
    result = converter.convert_record(CivicAddress(ELEMENTS, "7"), to="iowa")
    assert list(row_of(result).values()) == [
        *("7", "12", "North Elm Street", "Suite 3", "Ames", "19169", "IA", "50010", "Unknown", "2026-01-05")
    ]
    assert converter.convert_record(result.output).address == CivicAddress(ELEMENTS, "7")
    assert "field-invalid" in codes(converter.validate_record(result.output.replace("Unknown", "Roof")), "error")


def test_a_layout_may_start_from_another(folder):
    converter = local(
        "table_layouts: {ours: {like: ng911, without: [Unit], fields: {Zone: {default: B}, St_Name: {width: 2}}}}"
    )
    result = converter.convert_record(CivicAddress(ELEMENTS), to="ours")
    row = row_of(result)
    assert (row["St_Name"], row["Zone"], "Unit" in row, codes(result, "warning")) == (
        "Elm",
        "B",
        False,
        {"field-overflow"},
    )


def test_an_element_with_no_field_is_reported(folder):
    result = local("table_layouts: {ours: {fields: {Line: {role: address}}}}").convert_record(
        CivicAddress(ELEMENTS), to="ours"
    )
    assert row_of(result) == {"Line": "12 North Elm Street, Suite 3"}
    assert {it.element for it in result.findings if it.code == "address-part-dropped"} == {"A1", "A2", "A3", "PC"}


def test_ng911_fields_may_be_changed_and_added(folder):
    converter = local("ng911_fields: {Zone: {required: yes}, Add_Number: {max: 10}}")
    result = converter.convert_record(CivicAddress(ELEMENTS), to="ng911")
    assert list(row_of(result))[-1] == "Zone" and codes(result, "warning") == {"fields-required", "field-invalid"}


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        ("x: {fields: {A: {derive: whole_stret}}}", "fields > A > derive.*whole_street"),
        ("x: {fields: {A: {rol: RD}}}", "fields > A.*role"),
        ("x: {fields: {A: {domain: placment}}}", "domain.*placement"),
        ("x: {fields: {A: {max: 5}}}", "fields > A > max"),
        ("x: {fields: {A: {role: x}}}", "only read"),
        ("x: {fields: {A: {}, a: {}}}", "only in case"),
        ("x: {like: ng91}", "like.*ng911"),
        ("x: {like: x}", "like"),
        ("x: {like: nad, without: [Natgrid]}", "without.*NatGrid"),
        ("x: {layer: Points}", "fields"),
        ("neris: {like: nad}", "another format"),
    ],
)
def test_a_mistake_names_the_file_the_key_and_the_nearest_word(folder, layout, words):
    with pytest.raises(crosswalk.UsageError, match=f"local.yaml: table_layouts.*{words}"):
        local(f"table_layouts: {{{layout}}}")
