"""A record is read alike whether its shape is new or known, and a hint is announced."""

import pytest
from support import civic, collection, convert, convert_all, record, tags, wrapped

DATUM = wrapped("AddressCoordinateReferenceSystem", tags("AddressCoordinateReferenceSystem", Authority="EPSG", ID="%s"))
POSITION = tags(AddressLongitude="-93.61", AddressLatitude="42.03")
RECORDS = {
    "plain": lambda n: record(number=str(n + 1), id=f"A-{n}"),
    "odd text": lambda n: record(street={"": ["Elm", "A & B", "Elm ", "Old  Mill", "Old\u00a0Mill", " Elm"][n]}),
    "subaddresses": lambda n: record(
        sub=[(["Apt", "Floor", "Lot"][n % 3], str(n)), (None, "Rear")], landmarks=["Park"]
    ),
    "status": lambda n: record(attributes=tags(AddressLifecycleStatus=["Active", "Retired"][n % 2])),
    "datum": lambda n: record(attributes=POSITION + DATUM % ["4326", "26975"][n % 2]),
    "second ID": lambda n: record(attributes=tags(AddressID=f"A-{n % 2}")),
    "two counties": lambda n: record(places=[("Story County", "County"), (["Story County", "Polk"][n % 2], "County")]),
    "community": lambda n: record(kind="CommunityAddress", street=None, community=["Olmos", ["Olmos", "Sur"][n % 2]]),
    "deletion": lambda n: record(number=str(n + 1), action="DELETE"),
    "hint": lambda n: record(places=[["Old Town", "Far End"][n % 2]]).replace("\n", '<?crosswalk A5="Old Town"?>', 1),
}


@pytest.mark.parametrize("to", ["cldxf", "fgdc"])
@pytest.mark.parametrize("kind", RECORDS)
def test_a_comment_in_a_file_changes_nothing(folder, kind, to):
    """With a comment in it, each record of a batch is read by itself."""
    source = collection(*(RECORDS[kind](n) for n in range(6)))
    outputs = [
        convert_all(text, to, reports=f"{name}.jsonl")[1]
        for name, text in (("known", source), ("new", source.replace("\n", "<!-- -->\n", 1)))
    ]
    assert outputs[0] == outputs[1]
    assert (folder / "known.jsonl").read_text("utf-8") == (folder / "new.jsonl").read_text("utf-8")
    assert outputs[0] or kind == "deletion"


def test_a_hint_is_announced():
    result = convert(civic(BLD="North Station"), "fgdc")
    assert [(it.code, it.severity, it.value) for it in result.findings] == [("hint-written", "info", "North Station")]
