"""What changed between two submissions."""

import io
import json
import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import EXAMPLES, collection, convert_all, record, report, run, save, xml

import crosswalk

METER = 1 / 111_195  # of latitude
BASE = {"St_Name": "Elm", "St_PosTyp": "Street", "Inc_Muni": "Ames", "County": "Story County", "State": "IA"}


def row(id, number, north=None, **changes):
    point = {"Longitude": "", "Latitude": ""}
    point |= {} if north is None else {"Longitude": -93.61, "Latitude": 42.03 + north * METER}
    return {"NGUID": id, "Add_Number": number, **BASE, "Post_Code": "50010", **point} | changes


def table(rows):
    return "\n".join([",".join(row("", 1)), *(",".join(map(str, it.values())) for it in rows)]).encode()


@pytest.fixture
def diff(folder, converter):
    def compare(old, new, *output, **options):
        old, new = (table(it) if isinstance(it, list) else it for it in (old, new))
        summary = converter.diff(old, new, *output, reports="r.jsonl", **options)
        return summary.exit_status, [(it["code"].removeprefix("address-"), it["record"]) for it in report("r.jsonl")]

    return compare


def actions(path="update.xml"):
    root = xml(Path(path).read_bytes())
    return [(it.get("action"), it.findtext(".//{*}AddressId"), it.findtext(".//{*}AddressNumber")) for it in root]


def test_each_kind_of_change(diff):
    old = [row("A", 1, 0), row("B", 2, 100), row("C", 3, 200), row("D", 4, 300), row("E", 5, 400)]
    new = [row("E", 5, 404.9), row("F", 6, 500), row("D", 4, 305.1), row("C", 33, 220, St_Name="Oak"), row("A", 1, 0)]
    found = [("removed", "B"), ("added", "F"), ("moved", "D"), ("changed", "C"), ("moved", "C")]
    assert diff(old, new, "update.xml") == (1, found)
    changed, moved = report("r.jsonl")[-2:]
    assert (changed["element"], changed["value"], changed["line"]) == ("HNO, RD", "33; Oak", 5)
    assert 'was "3", and is "33". Street Name (RD) was "Elm", and is "Oak".' in changed["message"]
    assert "moved 20.0 m" in moved["message"]
    deleted, added = [("B", "2"), ("C", "3"), ("D", "4")], [("F", "6"), ("D", "4"), ("C", "33")]
    assert actions() == [*(("DELETE", *it) for it in deleted), *(("ADD", *it) for it in added)]
    assert diff(old, new, moved=25)[1] == [("removed", "B"), ("added", "F"), ("changed", "C")]


@pytest.mark.parametrize("to", ["fgdc", "fgdc-0.4.3", "fgdc-2.0"])
def test_an_update_is_conformant_though_it_repeats_an_id(diff, converter, to):
    diff([row("A", 1)], [row("A", 2)], "update.xml", to=to)
    assert converter.validate("update.xml").ok


def test_no_change_leaves_an_empty_update(diff):
    save("update.xml", "last month's")
    assert (diff([row("A", 1, Post_Code=5)], [row("A", 1, Post_Code=5)], "update.xml"), actions()) == ((0, []), [])


@pytest.mark.parametrize("to", ["cldxf", "cldxf-2014", "fgdc", "fgdc-2.0", "ng911", "neris"])
@pytest.mark.parametrize("ids", ["ABC", ["", "", ""]], ids=["IDs", "no IDs"])
def test_format_case_abbreviation_and_order_are_no_change(diff, to, ids):
    old = [row(id, 10 + at, 50 * at) for at, id in enumerate(ids)]
    new = [it | {"St_Name": "ELM", "St_PosTyp": "ST", "County": "story"} for it in reversed(old)]
    converter = crosswalk.Converter(agency="story.example")
    assert diff(old, convert_all(table(new), to, converter)[1]) == (0, [])


def test_ids_that_are_dealt_again_are_not_believed(diff):
    old = [row(n, n, 50 * n) for n in range(1, 21)]
    new = [it | {"NGUID": at} for at, it in enumerate(old[1:], 1)]
    new[3] |= {"St_Name": "Oak"}
    assert diff(old, new, "update.xml") == (1, [("ids-unstable", None), ("removed", "1"), ("changed", "4")])
    assert len(actions()) == 3
    assert diff(old, [it | {"NGUID": f"x{it['NGUID']}"} for it in old]) == (0, [("ids-unstable", None)])


def test_ids_that_shift_after_a_deleted_row_are_not_believed(diff):
    old = [row(n, n) for n in range(1, 21)]
    new = old[:16] + [row(n - 1, n) for n in (18, 19, 20)]
    assert diff(old, new) == (1, [("ids-unstable", None), ("removed", "17")])


def test_among_stable_ids_a_new_id_is_a_new_record_and_two_may_trade_numbers(diff):
    old = [row(n, n) for n in range(1, 21)]
    new = [row("X", 1), row(2, 3), row(3, 2), *old[3:]]
    assert diff(old, new) == (1, [("removed", "1"), ("added", "X"), ("changed", "2"), ("changed", "3")])


def test_a_renumbered_street_keeps_its_ids(diff):
    old, new = ([row(n, 2 * n + shift, 30 * n) for n in range(1, 13)] for shift in (0, 2))
    assert diff(old, new) == (1, [("changed", str(n)) for n in range(1, 13)])


def test_without_ids_a_record_is_followed_by_its_door_or_its_spot(diff):
    old = [row("", 1), row("", 2), row("", 3, 0), row("", 4, 100), row("", 5), row("", 5)]
    other_town = row("", 2, Inc_Muni="Nevada", Post_Code=50201)
    new = [row("", 1, Post_Code=50014), other_town, row("", 33, 0), row("", 4, 200), row("", 5)]
    found = [("removed", "#2"), ("removed", "#6"), ("added", "#2"), ("changed", "#1"), ("changed", "#3")]
    assert diff(old, new) == (1, [*found, ("moved", "#4")])


def test_many_points_of_one_address_pair_with_their_nearest(diff):
    old = [row("", 1, 20 * n) for n in range(300)]
    new = [row("", 1, 20 * n + 1) for n in range(300) if n != 7]
    random.Random(1).shuffle(new)
    assert diff(old, new) == (1, [("removed", "#8")])


def test_a_position_that_appears_is_a_change_only_if_both_files_have_positions(diff):
    assert diff([row("A", 1)], [row("A", 1, 0)]) == (0, [])
    assert diff([row("A", 1), row("B", 2, 9)], [row("A", 1, 0), row("B", 2, 9)]) == (1, [("changed", "A")])


def test_a_broken_export_is_warned_of(diff):
    old = [row(n, n) for n in range(1, 41)]
    assert [("many-removed", None) in diff(old, old[:size])[1] for size in (37, 36, 1)] == [False, True, True]


def box(id, number):
    text = record(kind="USPSPostalDeliveryBox", number=None, street=None, id=id)
    return text.replace(
        "\n", f"\n<USPSBox><USPSBoxType>PO Box</USPSBoxType><USPSBoxId>{number}</USPSBoxId></USPSBox>", 1
    )


def test_from_fgdc_the_update_has_every_class_and_attribute(diff):
    parcel = "<AddressParcelIdentifier>77</AddressParcelIdentifier>"
    old = collection(record(attributes=parcel), box("B", 1), box("C", 2)).encode()
    new = collection(record(number="14", attributes=parcel, action="ADD"), box("B", 9), box("C", 2)).encode()
    assert diff(old, new, "update.xml") == (1, [("changed", "A-1"), ("changed", "B")])
    assert [it[:2] for it in actions()] == [(action, id) for action in ("DELETE", "ADD") for id in ("A-1", "B")]
    assert Path("update.xml").read_text().count(">77<") == 2
    assert diff(old, convert_all(old, "fgdc")[1]) == (0, [])
    assert diff(old, convert_all(old)[1]) == (0, [("not-compared", "B"), ("not-compared", "C")])


def test_a_milepost_pair_is_one_change_and_two_records(diff):
    link = "<RelatedAddressID>{}</RelatedAddressID>".format
    old, new = (
        collection(
            record(id="A", attributes=link("B")), record(number={"Prefix": "Km", "": km}, id="B", attributes=link("A"))
        )
        for km in "12"
    )
    assert diff(old.encode(), new.encode(), "update.xml") == (1, [("changed", "A")])
    assert actions() == [("DELETE", "A", "12"), ("DELETE", "B", "1"), ("ADD", "A", "12"), ("ADD", "B", "2")]


def test_a_record_that_became_unreadable_is_not_deleted(diff):
    new = [row("A", 1, St_Name="x" * 3000), row("B", 2)]
    assert diff([row("A", 1), row("B", 2)], new, "update.xml") == (1, [("changed", "A"), ("update-incomplete", "A")])
    assert actions() == []


def test_a_deletion_has_the_id_that_convert_made_up(diff):
    old = [row("", 1), row("", 2)]
    assert ("update-without-ids", None) in diff(old, old[:1], "update.xml")[1]
    assert actions() == [("DELETE", xml(convert_all(table(old), "fgdc")[1])[1].findtext(".//{*}AddressId"), "2")]


def test_any_workers_give_the_same_result(folder):
    old = [row(n, n, n) for n in range(1, 1300)]
    new = [it | {"St_Name": "Oak"} if at % 97 == 0 else it for at, it in enumerate(old[::-1])]
    results = []
    with ThreadPoolExecutor(3) as pool:
        for executor in (None, pool):
            output = io.BytesIO()
            crosswalk.Converter(executor=executor).diff(table(old), table(new), output, reports="r.geojson")
            results.append((output.getvalue(), Path("r.geojson").read_bytes()))
    assert results[0] == results[1]
    names = [(it.get("action"), it.findtext(".//{*}StreetName")) for it in xml(results[0][0])]
    assert names == [("DELETE", "Elm")] * 14 + [("ADD", "Oak")] * 14
    first = json.loads(results[0][1])["features"][0]
    assert ("RD: Elm" in first["properties"]["given"], first["geometry"]["coordinates"][0]) == (True, -93.61)


def test_an_accepted_change_fails_no_run_and_is_still_sent(diff):
    old, new = [row("A", 1), row("B", 2)], [row("A", 11), row("B", 2)]
    diff(old, new)
    summary = crosswalk.Converter(accept="r.jsonl").diff(table(old), table(new), "update.xml")
    assert (summary.exit_status, summary.verdict, len(actions())) == (0, "No change but those accepted", 2)


def test_a_manifest_gives_each_side_its_settings(diff):
    save("old.csv", "K,N,S,T\nA,1,Elm St,Ames\n")
    save("new.csv", table([row("A", 1, Post_Code="")]))
    entry = "{path: old.csv, state: IA, county: Story, columns: {id: K, HNO: N, street: S, A3: T}}"
    assert diff("old.csv", "new.csv", manifest=save("m.yaml", f"files: [{entry}]")) == (0, [])
    with pytest.raises(crosswalk.UsageError, match="is in neither"):
        diff("new.csv", "new.csv", manifest="m.yaml")


@pytest.mark.parametrize("options", [{"moved": -1}, {"moved": float("nan")}, {"to": "cldxf"}, {"output": "out/"}])
def test_a_wrong_argument_is_refused(folder, converter, options):
    with pytest.raises(crosswalk.UsageError):
        converter.diff(table([row("A", 1)]), table([row("A", 2)]), **options)


def test_the_command(folder):
    story = EXAMPLES / "story-county.xml"
    save("new.xml", story.read_bytes().replace(b">412<", b">414<"))
    done = run("diff", story, "new.xml", "--to", "fgdc", "--report", "r.html", "--report", "r.xml")
    assert (done.returncode, len(xml(done.stdout)), done.stderr.splitlines()[-1]) == (1, 2, "Changes: 1 changed.")
    assert xml(Path("r.xml").read_bytes()).get("failures") == "1"


def test_an_unreadable_side_leaves_no_update(folder, converter):
    with pytest.raises(crosswalk.InputError, match="truncated"):
        converter.diff(table([row("A", 1)]), collection(record()).encode()[:-50], "update.xml")
    assert not Path("update.xml").exists()
