"""A record is read alike whether its markup is new or known, and a hint is announced."""

import pytest
from support import civic, collection, convert, convert_all, presence, record, tags, wrapped

DATUM = wrapped("AddressCoordinateReferenceSystem", tags("AddressCoordinateReferenceSystem", Authority="EPSG", ID="%s"))
POINT_IN_AMES = (
    '<Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326"><pos>42.03 -93.61</pos></Point>'
)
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
    assert_alike(collection(*(RECORDS[kind](n) for n in range(6))), to, folder)


def assert_alike(source, to, folder):
    """With a comment in it, each record of a batch is read by itself."""
    outputs = [
        convert_all(text, to, reports=f"{name}.jsonl")[1]
        for name, text in (("known", source), ("new", source.replace("\n", "<!-- -->\n", 1)))
    ]
    assert outputs[0] == outputs[1]
    assert (folder / "known.jsonl").read_text("utf-8") == (folder / "new.jsonl").read_text("utf-8")
    assert outputs[0] or "DELETE" in source


PRESENCES = {
    "plain": lambda n: presence(civic(HNO=str(n + 1)), entity=f"pres:{n}@address.invalid"),
    "entity": lambda n: presence(civic(), entity=f"pres:{n}@{['address.invalid', 'example.org'][n % 2]}"),
    "odd text": lambda n: presence(
        civic(RD=["Elm", 'The "Y"', "A & B", "Elm ", "Old  Mill", "Oak"][n]), entity="pres:a@address.invalid"
    ),
    "point": lambda n: presence(
        civic(), POINT_IN_AMES.replace("-93.61", f"-93.6{n}" + " 280" * (n > 3)), entity="pres:a@address.invalid"
    ),
    "bare": lambda n: civic(HNO=str(n + 1)).replace(" ", f' cw:id="A-{n}" cw:authority="Story 911" ', 1),
}


@pytest.mark.parametrize("to", ["cldxf", "fgdc"])
@pytest.mark.parametrize("kind", PRESENCES)
def test_a_comment_in_a_collection_changes_nothing(folder, kind, to):
    records = "".join(PRESENCES[kind](n) for n in range(6))
    assert_alike(f'<cw:addresses xmlns:cw="urn:x-fgdc-cldxf-crosswalk:1">\n{records}</cw:addresses>', to, folder)


def test_a_hint_is_announced():
    result = convert(civic(BLD="North Station"), "fgdc")
    assert [(it.code, it.severity, it.value) for it in result.findings] == [("hint-written", "info", "North Station")]
