"""The tables of NENA's GIS data model and the National Address Database, and `validate` on them."""

import csv
import io
import re
from datetime import date

import hypothesis
import pytest
from strategies import addresses
from support import BASE, NO_STREET, REFERENCE, changed, civic, codes, convert_all, fgdc, presence, read, save

import crosswalk
from crosswalk import CivicAddress

AGENCY = {"agency": "story.ia.example", "updated": "2026-01-05"}
CONVERTER = crosswalk.Converter(**AGENCY)
ROW = {"A1": "IA", "A2": "Story County", "A3": "Ames", "Add_Number": "12", "St_Name": "Elm", "St_PosTyp": "Street"}
ROW |= {"Post_Code": "50010", "Longitude": "-93.61", "Latitude": "42.03"}
OTHERS = "urn:emergency:uid:gis:SSAP:9:x.example"
NGUID = "urn:emergency:uid:gis:SSAP:{}:story.ia.example".format


def text_of(*rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list({name: 0 for row in rows for name in row}))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def table(*changes):
    return text_of(*(ROW | it for it in changes or [{}]))


def rows_of(output):
    return list(csv.DictReader(io.StringIO(output.decode("utf-8-sig"))))


def written(document, to="ng911", converter=CONVERTER):
    summary, output = convert_all(document, to, converter)
    return summary, rows_of(output)


def warnings(summary):
    return {it.example.code for it in summary.groups() if it.example.severity != "info"}


@pytest.mark.parametrize(
    ("given", "nguid", "agency"),
    [
        ({"NGUID": "17"}, NGUID(17), "story.ia.example"),
        ({"NGUID": "a:b c"}, NGUID("a%3Ab%20c"), "story.ia.example"),
        ({"NGUID": "17", "DiscrpAgID": "Story County GIS"}, NGUID(17), "story.ia.example"),
        ({"NGUID": "17", "DiscrpAgID": "b.example"}, "urn:emergency:uid:gis:SSAP:17:b.example", "b.example"),
        ({"NGUID": OTHERS}, OTHERS, "story.ia.example"),
        ({"NGUID": "SSAP9@x.example"}, "urn:emergency:uid:gis:SSAP:SSAP9:x.example", "story.ia.example"),
    ],
)  # fmt: skip
def test_the_nguid_and_the_agency(given, nguid, agency):
    summary, (row,) = written(table(given))
    assert (row["NGUID"], row["DiscrpAgID"], summary.verdict) == (nguid, agency, "All written records conform")


@pytest.mark.parametrize(("to", "field"), [("ng911", "NGUID"), ("nad", "UUID")])
def test_a_made_id_outlasts_new_rows_and_a_new_order(to, field):
    rows = [{"Add_Number": "1"}, {"Add_Number": "2"}, {"Add_Number": "2", "Latitude": "42.031"}]
    before = [it[field] for it in written(table(*rows), to)[1]]
    after = [it[field] for it in written(table({"Add_Number": "9"}, *reversed(rows)), to)[1]]
    assert after[:0:-1] == before and len(set(after)) == 4


def test_ids_are_unique_across_batches_and_a_given_one_that_repeats_is_reported():
    summary, rows = written(table(*[{}] * 600, {"NGUID": "7"}, {"NGUID": "7", "Add_Number": "14"}))
    assert len({it["NGUID"] for it in rows}) == 602 and rows[600]["NGUID"] == NGUID(7)
    assert all(re.fullmatch(NGUID("[^:]+"), it["NGUID"]) for it in rows)
    assert summary.counts["id-duplicate"] == 1 and rows[601]["NGUID"] in summary.examples["id-duplicate"].message


def test_each_file_of_an_output_folder_answers_for_its_own_ids(folder):
    CONVERTER.convert([save(it, table({"NGUID": "7"})) for it in ("a.csv", "b.csv")], output_dir="out", to="ng911")
    assert [rows_of((folder / "out" / it).read_bytes())[0]["NGUID"] for it in ("a.csv", "b.csv")] == [NGUID(7)] * 2


@pytest.mark.parametrize("to", ["ng911", "nad"])
def test_empty_required_fields_are_one_warning_that_names_the_flags(to):
    summary, _ = written(table({}, {"Add_Number": "14"}), to, crosswalk.Converter())
    finding = summary.examples["fields-required"]
    assert (summary.counts["fields-required"], finding.severity, summary.exit_status) == (1, "warning", 0)
    assert all(it in finding.message for it in ("--agency", "--updated", "2 records"))
    assert "conform" not in summary.verdict.lower()


@pytest.mark.parametrize("options", [{"agency": "Story County"}, {"agency": "story"}, {"updated": "2026-13-01"}])
def test_a_wrong_flag_is_refused(options):
    with pytest.raises(crosswalk.UsageError, match=f"--{next(iter(options))} takes"):
        crosswalk.Converter(**options)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        *((it, "2024-03-09T00:00:00Z") for it in ("3/9/2024", "03-09-24", "2024/03/09", "20240309", "9-MAR-24")),
        *((it, "2024-03-09T00:00:00Z") for it in ("Mar 9th, 2024", "3/9/2024 12:00:00 AM", "1709942400000", "45360")),
        ("3/9/2024 2:05 PM", "2024-03-09T14:05:00Z"),
        ("2024-03-09T14:05:06.250-06:00", "2024-03-09T14:05:06.250-06:00"),
        *((it, "") for it in ("13/9/2024", "2/30/2024", "soon", "2024", "3/9/2024 25:00")),
    ],
)  # fmt: skip
def test_dates(given, expected):
    summary, (row,) = written(table({"Effective": given}))
    assert (row["Effective"], warnings(summary)) == (expected, set() if expected else {"field-left-out"})


def test_updated_fills_only_a_missing_date():
    converter = crosswalk.Converter(updated=date(2026, 1, 5))
    rows = written(table({"LASTUPDATE": "3/9/2024"}, {"Add_Number": "14"}), converter=converter)[1]
    assert [it["DateUpdate"] for it in rows] == ["2024-03-09T00:00:00Z", "2026-01-05T00:00:00Z"]


def test_a_domain_gives_its_case_and_a_name_keeps_its_own():
    given = {"A2": "STORY COUNTY", "St_PreDir": "NORTH", "St_Name": "ELM", "St_PosTyp": "STREET"}
    _, (row,) = written(table(given | {"Placement": "PROPERTY ACCESS", "LSt_PreDir": "n"}))
    expected = ["Story County", "North", "ELM", "Street", "PropertyAccess", "N"]
    assert [row[it] for it in (*given, "Placement", "LSt_PreDir")] == expected


@pytest.mark.parametrize("given", [{"Add_Number": "1000000"}, {"Placement": "Rooftop?"}, {"ESN": "123456"}])
def test_what_a_field_forbids_is_written_but_not_called_conformant(given):
    summary, output = convert_all(table(given), "ng911", CONVERTER)
    assert given.items() <= rows_of(output)[0].items() and "conform" not in summary.verdict
    assert CONVERTER.validate(output).exit_status == 1


def test_elevation_and_altitude_keep_apart():
    point = '<Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4979"><pos>42.03 -93.61 291.5</pos></Point>'  # noqa: E501
    summary, (row,) = written(presence(civic(), point))
    assert (row["Altitude"], row["Elevation"]) == ("291.5", "")
    lost, (row,) = written(presence(civic(), point), "nad")
    assert (row["Elevation"], lost.counts["not-carried"]) == ("", summary.counts["not-carried"] + 1)
    ground = fgdc(attributes="<AddressElevation>280.7</AddressElevation>")
    assert [written(ground, to)[1][0]["Elevation"] for to in ("ng911", "nad")] == ["280.7", "281"]


@pytest.mark.parametrize("to", ["ng911", "nad"])
def test_validate_passes_what_convert_calls_conformant(to):
    summary, output = convert_all(table({"St_PosTyp": "ST", "Effective": "3/9/24"}, {"Add_Number": "4"}), to, CONVERTER)
    assert (summary.verdict, CONVERTER.validate(output).verdict) == ("All written records conform", "Conformant")


@pytest.mark.parametrize(
    ("change", "code"),
    [
        *(({name: ""}, "fields-required") for name in ("NGUID", "DiscrpAgID", "DateUpdate", "Country")),
        ({"NGUID": "17"}, "field-invalid"),
        ({"NGUID": "urn:emergency:uid:gis:RCL:1:story.ia.example"}, "field-invalid"),
        ({"DiscrpAgID": "Story County"}, "field-invalid"),
        ({"DateUpdate": "last week"}, "field-invalid"),
        ({"St_PosTyp": "STREET"}, "field-invalid"),
        ({"A2": "STORY COUNTY"}, "field-invalid"),
        ({"FloorIndex": "1.5"}, "field-invalid"),
        ({"MSAGComm": "A" * 31}, "field-overflow"),
    ],
)
def test_validate_holds_a_table_to_nenas_model(change, code):
    (row,) = written(table())[1]
    (finding,) = CONVERTER.validate_record(text_of(row | change)).findings[-1:]
    assert (finding.code, finding.severity, finding.element) == (code, "error", *change)


def test_a_table_that_only_borrows_nenas_names_is_not_held_to_the_model():
    assert CONVERTER.validate(table({"St_PosTyp": "STREET"}).encode()).verdict == "Conformant"


def test_the_national_address_database_has_its_derived_fields():
    given = {
        "St_PreDir": "N",
        "AddNum_Suf": "B",
        "Floor": "2",
        "Unit": "Apt 3",
        "NGUID": "P-1",
        "Placement": "Geocoding",
    }
    (row,) = written(table(given), "nad")[1]
    expected = {
        "AddNo_Full": "12B",
        "StNam_Full": "North Elm Street",
        "SubAddress": "Floor 2, Apartment 3",
        "Unit": "Apartment 3",
        "County": "Story",
        "Post_City": "Not stated",
        "AddrPoint": "-93.61 42.03",
        "AddrClass": "Numbered Thoroughfare Address",
        "DataSet_ID": "P-1",
        "Placement": "Linear Geocode",
    }
    assert {name: row[name] for name in expected} == expected
    assert re.fullmatch(r"\{[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}\}", row["UUID"])


def test_the_national_grid_coordinate_is_the_databases_own():
    """A point of Bourne, Massachusetts, as the National Address Database has it."""
    (row,) = written(table({"Longitude": "-70.64536041699995", "Latitude": "41.68531855700007"}), "nad")[1]
    assert row["NatGrid"] == "19TCG6306316146"


def test_the_databases_own_fields_outlast_a_second_conversion():
    given = {
        "Lifecycle": "Retired",
        "Addr_Type": "Commercial",
        "Parcel_ID": "05-1",
        "NAD_Source": "Iowa",
        "DataSet_ID": "7",
    }
    (row,) = written(table(), "nad")[1]
    summary, (again,) = written(text_of(row | given), "nad")
    assert again == row | given and "place-type-dropped" not in summary.counts
    assert not codes(CONVERTER.validate_record(text_of(again)), "error")


def test_a_subaddress_with_no_parts_is_read_and_none_is_no_postal_name():
    (row,) = written(table(), "nad")[1]
    (back,) = read(text_of(row | {"SubAddress": "Apt 3", "Post_City": "None"}))
    assert back.address.elements == changed(UNIT_PRETYPE="Apartment", UNIT_VALUE="3")


@pytest.mark.parametrize(
    "elements",
    [
        changed(HNS="B", UNIT_PRETYPE="Suite", UNIT_VALUE="3", PLC="residence", PCE="1234"),
        changed(HNP="194", HNO="3", HNC="194-03"),
        changed(HNO=None, MP="Milepost 12.5", DT="northbound"),
        changed(MP="Milepost 12"),
        changed(HNO=None, MP="MP12"),
        changed(UNIT_VALUE="Tower 2"),
        changed(UNIT_PRETYPE="Pod", UNIT_VALUE="Tower 2"),
        changed(HNO=None, MP="248"),
        changed(A4="Old Town", A5="Green Acres"),
        changed(A1="MD", A2="Baltimore County", A3=None, PC="21204", PCN="Towson"),
        changed(A1="MD", A2="Baltimore city", A3="Baltimore", PC="21201"),
        changed(A1="NM", A2="Doña Ana County", A3="Las Cruces", PC="88001"),
        changed(A1="PR", A2="Bayamón Municipio", A3=None, A4="Las Gladiolas", PC="00956", PCN="Bayamon"),
        changed(SITE="Prairie Library", SUBSITE="North Quad", WING="Food Court", ROW="B", LOC="By the stairs"),
        changed(**NO_STREET, BLD="Water Tower"),
    ],
)
def test_the_database_reads_back_with_no_loss_and_no_new_warning(elements):
    address = CivicAddress(elements, "P-1", "Story & Co")
    (back,) = read(CONVERTER.convert_record(address, to="nad").output)
    assert back.address == address
    assert codes(back, "warning") == codes(CONVERTER.convert_record(address), "warning")
    judged = CONVERTER.validate_record(CONVERTER.convert_record(address, to="nad").output)
    assert codes(judged, "warning") <= codes(back, "warning") | {"fields-required"}


def test_a_neighborhood_never_stands_beside_an_unincorporated_community():
    (row,) = rows_of(
        CONVERTER.convert_record(CivicAddress(BASE | {"A4": "Old Town", "A5": "Oaks"}), to="nad").output.encode()
    )
    assert [row[it] for it in ("Uninc_Comm", "Nbrhd_Comm", "PlaceOther", "PlaceNmTyp")] == [
        "Old Town",
        "",
        "Oaks",
        "Neighborhood",
    ]


def test_unincorporated_is_written_only_where_the_source_says_it():
    summary, rows = written(table({"A3": "Unincorporated"}, {"A3": ""}), "nad")
    assert [it["Inc_Muni"] for it in rows] == ["Unincorporated", ""]
    assert "Inc_Muni" in summary.examples["fields-required"].message


@hypothesis.settings(max_examples=max(25, hypothesis.settings().max_examples // 6))
@hypothesis.given(addresses())
def test_a_standard_record_survives_the_database(elements):
    """AddNo_Full is always filled, so it cannot say whether there was an HNC that only shows its parts."""
    (back,) = read(CONVERTER.convert_record(CivicAddress(elements), to="nad").output)
    parts = "".join(elements.get(it, "") for it in ("HNP", "HNO", "HNS"))
    plain = {"HNC": None} if elements.get("HNC", parts) == parts else {}
    assert back.address.elements | plain == elements | plain


@pytest.mark.skipif(not (REFERENCE / "cases").is_dir(), reason="Appendix A is not at hand")
@pytest.mark.parametrize("name", ["a1-places", "a2-streets", "a5-named-locations"])
@pytest.mark.parametrize("output", ["out.csv", "out.gpkg"])
@pytest.mark.parametrize("to", ["ng911", "nad"])
def test_each_example_of_appendix_a_survives_a_table(folder, name, output, to):
    path = REFERENCE / "cases" / f"appendix-{name}.tsv"
    rows = csv.DictReader(path.read_text("utf-8").splitlines(), delimiter="\t")
    examples = [changed(**{key: value or None for key, value in it.items() if key != "text"}) for it in rows]
    source = "".join(civic(**dict.fromkeys(BASE) | it) for it in examples)
    CONVERTER.convert(f"<all>{source}</all>".encode(), output, to=to)
    expected = [{key: it for key, it in example.items() if it != "Unincorporated"} for example in examples]
    assert [it.address.elements for it in CONVERTER.read(output)] == expected
