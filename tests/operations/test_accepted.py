"""A reviewer's accepted findings become info, and no others do."""

import csv
import io
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import civic, collection, fgdc, record, report, run, save

import crosswalk

CODE = "postal-code-invalid"


def table(*rows):
    """Each row is an ID, a number and a ZIP Code."""
    lines = [f"{id},{number},Peña,Street,Ames,Story County,IA,{zip}" for id, number, zip in rows]
    return "\n".join(["NGUID,Add_Number,St_Name,St_PosTyp,Inc_Muni,County,State,Post_Code", *lines]).encode()


def first_rows(*rows):
    crosswalk.Converter().validate(table(*rows), reports="all.csv")
    with open("all.csv", encoding="utf-8-sig", newline="") as file:
        return [row for row in csv.DictReader(file) if row["code"] == CODE]


def saved(rows, encoding="utf-8", delimiter=","):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), delimiter=delimiter)
    writer.writeheader()
    writer.writerows(rows)
    return save("accepted.csv", text.getvalue().encode(encoding))


def still_faulty(accept, *rows, **options):
    summary = crosswalk.Converter(accept=accept, **options).validate(table(*rows), reports="later.jsonl")
    found = [it for it in report("later.jsonl") if it["code"] == CODE and it["severity"] != "info"]
    return summary, [it["address"].split()[0] for it in found]


@pytest.mark.parametrize("kind", ["csv", "jsonl"])
@pytest.mark.parametrize("command", ["convert", "validate", "conform"])
def test_a_whole_report_makes_the_run_pass(folder, command, kind):
    def go(converter, **more):
        source = collection(record(places=["Ames"], zip="50010"), record(id="B", number="14", places=["Ames"])).encode()
        more |= {"output": "out.xml"} if command == "convert" else {"fail_on": "warning"}
        return getattr(converter, command)(source, **more)

    before = go(crosswalk.Converter(), reports=f"r.{kind}")
    after = go(crosswalk.Converter(accept=f"r.{kind}"))
    assert (before.exit_status, after.exit_status, after.with_errors, after.counts) == (1, 0, 0, before.counts)
    assert (after.accepted, after.lapsed) == (before.count("error") + before.count("warning"), 0)


def test_only_the_same_code_record_and_value_are_accepted(folder):
    accept = saved(first_rows(("A", 1, "5"), ("B", 2, "5"), ("C", 3, "5")))
    with ThreadPoolExecutor(2) as pool:
        rows = ("D", 4, "5"), ("C", 3, "50010"), ("B", 2, "6"), ("A", 1, "5")
        summary, left = still_faulty(accept, *rows, executor=pool)
    assert (left, summary.accepted, summary.lapsed) == (["4", "2"], 1, 2)
    assert summary.remarks == ["Accepted 1 finding; 2 no longer occur"]


def test_a_record_with_no_id_is_known_by_its_address_when_rows_move(folder):
    accept = saved(first_rows(("", 1, "5"), ("", 2, "5"))[:1])
    assert still_faulty(accept, ("", 2, "5"), ("", 9, "5"), ("", 1, "5"))[1] == ["2", "9"]


def test_a_list_with_only_the_three_columns(folder):
    accept = save("accepted.csv", f"Code,Record,Value\n{CODE},7,5\n{CODE},#2,5\n")
    assert still_faulty(accept, ("7", 1, "5"), ("", 2, "5"), ("", 3, "5"))[1] == ["3"]


@pytest.mark.parametrize(("encoding", "delimiter"), [("cp1252", ";"), ("utf-16", "\t"), ("utf-8-sig", ",")])
@pytest.mark.parametrize(
    ("id", "saved_id", "other_id", "value", "saved_value"),
    [
        ("007", "7", "07", "000123456", "123456"),
        ("20230101000000123", "2.02301E+16", "20230101000000124", "1/2", "2-Jan"),
        ("20230101000000123", "20230101000000100", "20230101000000100x", "3-4", "04.03.2026"),
        ("12-14", "14-Dec", "12/14", "=5", "=5"),
        ("-1", "'-1", "1", "1.50", "1.5"),
    ],
)
def test_what_excel_rewrites_still_matches(folder, encoding, delimiter, id, saved_id, other_id, value, saved_value):
    (row,) = first_rows((id, 1, value))
    accept = saved([row | {"record": saved_id, "value": saved_value}], encoding, delimiter)
    assert still_faulty(accept, (other_id, 2, value), (id, 1, value))[1] == ["2"]


def test_a_duplicate_is_accepted_though_it_is_found_at_the_end(folder):
    rows = ("A", 1, "50010"), ("B", 1, "50010")
    crosswalk.Converter().validate(table(*rows), reports="r.csv")
    crosswalk.Converter(accept="r.csv").validate(table(("C", 2, "50010"), *rows, ("D", 1, "50010")), reports="r.jsonl")
    found = {it["record"]: it["severity"] for it in report("r.jsonl") if it["code"] == "address-duplicate"}
    assert found == {"B": "info", "D": "warning"}


def test_a_finding_about_the_whole_file_is_accepted_whichever_record_comes_first(folder):
    rows = ("A", 1, ""), ("B", 2, "")
    assert not crosswalk.Converter().validate(table(*rows), reports="r.csv", fail_on="warning").ok
    summary = crosswalk.Converter(accept="r.csv").validate(table(*reversed(rows)), fail_on="warning")
    assert (summary.ok, summary.counts["postal-code-missing"], summary.lapsed) == (True, 1, 0)


def test_strict_does_not_hold_back_what_is_accepted(folder):
    source = fgdc(places=["Ames"]).encode()
    crosswalk.Converter().convert(source, "out.xml", reports="r.jsonl")
    converter = crosswalk.Converter(accept="r.jsonl", strict=True)
    assert (converter.convert(source, "out.xml").written, converter.convert_record(source).status) == (1, "accepted")


def test_an_xsd_failure_cannot_be_accepted(folder):
    save("in.xml", civic(country="usa"))
    crosswalk.Converter().validate("in.xml", reports="r.csv")
    done = run("validate", "in.xml", "--accept", "r.csv")
    assert (done.returncode, "cannot be accepted: schema-violation" in done.stderr) == (1, True)


def test_a_manifest_gives_a_file_its_own_list(folder):
    saved(first_rows(("A", 1, "5")))
    for name in "ab":
        save(f"{name}.csv", table(("A", 1, "5")))
    manifest = save("all.yaml", "files: [{path: a.csv, accept: accepted.csv}, {path: b.csv}]")
    assert [it.ok for it in crosswalk.Converter().validate(manifest=manifest).files] == [True, False]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("a,b\n1,2", 'no column "code"'),
        ('{"code": 1}', "line 1"),
        (b"PK\x03\x04", "Save this one as CSV"),
        (None, "cannot be read"),
    ],
)
def test_a_file_that_is_no_report_is_refused(folder, content, words):
    with pytest.raises(crosswalk.UsageError, match=words):
        crosswalk.Converter(accept=save("r.csv", content) if content else "none.csv")


def test_the_list_is_not_overwritten(folder):
    with pytest.raises(crosswalk.UsageError, match="is an input"):
        crosswalk.Converter(accept=save("r.csv", "")).validate(fgdc().encode(), reports="r.csv")


def test_several_lists_count_as_one(folder):
    rows = [("A", "12", "5x"), ("B", "14", "6x"), ("C", "16", "7x")]
    first, second, _ = first_rows(*rows)
    lists = [saved([first]).rename("first.csv"), saved([second])]
    assert still_faulty(lists, *rows)[1] == ["16"]
