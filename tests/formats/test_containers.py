"""Addresses are read inside what carries them, and findings point to the outer file."""

import base64
import gzip
import json
import quopri
from xml.sax.saxutils import escape

import pytest
from support import changed, civic, codes, convert_all, fgdc, presence, read, save

import crosswalk

PIDF = f'<?xml version="1.0" encoding="UTF-8"?>\n{presence(civic(RD="Peña"))}'
INVITE = "INVITE urn:service:sos SIP/2.0\nTo: <urn:service:sos>\n"
OK = "HTTP/1.1 200 OK\n"
TYPE = "Content-Type: application/pidf+xml\n"
SDP = "Content-Type: application/sdp\n\nv=0"


def multipart(boundary, *parts, header="Content-Type:"):
    body = "".join(f"--{boundary}\n{part}\n" for part in parts)
    return f'{header} multipart/mixed;\n boundary="{boundary}"\n\n{body}--{boundary}--\n'


def invite(document=PIDF, headers=""):
    return INVITE + multipart("a", SDP, f"{TYPE}{headers}\n{document}")


def scenario(document=PIDF, doctype='<!DOCTYPE scenario SYSTEM "sipp.dtd">'):
    message = invite(document).replace("To:", "[last_Via:]\nTo:").replace("\n", "\n      ")
    return f'<?xml version="1.0"?>\n{doctype}\n<scenario>\n<send><![CDATA[\n\n  {message}]]></send></scenario>'


def eido(*documents):
    return json.dumps({"locationComponent": [{"locationByValue": it} for it in documents or [PIDF]]}, indent=1)


def chunked(data):
    pieces = [data[at : at + 50] for at in range(0, len(data), 50)]
    return b"".join(b"%x\r\n%b\r\n" % (len(it), it) for it in pieces) + b"0\r\n\r\n"


CHUNKED = f"{OK}Transfer-Encoding: chunked\n\n".encode()
ZIPPED = f"{OK}Content-Encoding: gzip\n\n".encode()
BASE64 = f"Content-Transfer-Encoding: base64\n\n{base64.encodebytes(PIDF.encode()).decode()}"
QUOTED = quopri.encodestring(PIDF.encode()).decode()
CARRIERS = {
    "lf": invite(),
    "crlf": invite().replace("\n", "\r\n"),
    "utf-16": invite().encode("utf-16"),
    "nested": INVITE + multipart("a", SDP, multipart("b", SDP, f"{TYPE}\n{PIDF}")),
    "compact": INVITE + multipart("a", BASE64, header="c :"),
    "quoted-printable": invite(QUOTED, "Content-Transfer-Encoding: quoted-printable\n"),
    "charset": f"{OK}Content-Type: text/xml; charset=iso-8859-1\n\n{PIDF}".encode("latin-1"),
    "binary part": (INVITE + multipart("a", "\nISUP", f"\n{PIDF}")).encode().replace(b"ISUP", b"\0\x81\xff"),
    "sipfrag": INVITE + multipart("a", "Content-Type: message/sipfrag\n\nSIP/2.0 200 OK", f"\n{PIDF}"),
    "wrong boundary": invite().replace('"a"', '"z"'),
    "chunked": CHUNKED + chunked(PIDF.encode()),
    "chunked, saved with lf": CHUNKED + chunked(PIDF.replace("\n", "\r\n").encode()).replace(b"\r\n", b"\n"),
    "unchunked by a tool": CHUNKED + PIDF.encode(),
    "gzip": ZIPPED + gzip.compress(PIDF.encode()),
    "trace": f"<--- SIP read from UDP --->\n{INVITE}{TYPE}\n{PIDF}\n<------------->\nSIP/2.0 100 Trying\nl: 0\n\n",
    "eido in http": f"POST /eido HTTP/1.1\nHost: example.org\n\n{eido()}",
    "sipp": scenario(),
    "escaped": f"<event><body>{escape(PIDF)}</body></event>",
    "eido": eido(),
    "eido by go": eido().replace("<", "\\u003c").replace(">", "\\u003e"),
    "message in json": json.dumps([{"text": invite()}]),
}  # fmt: skip


@pytest.mark.parametrize("name", CARRIERS)
def test_pidf_lo_is_read_inside(name):
    (result,) = read(CARRIERS[name])
    assert result.address.elements == changed(RD="Peña") and codes(result, "warning") == set()


@pytest.mark.parametrize("carry", [invite, scenario, eido, lambda it: invite(it).replace("\n", "\r\n")])
def test_a_finding_has_the_line_of_the_outer_file(carry):
    text = carry(PIDF.replace("<HNO ", "<WRONG/><HNO "))
    line = crosswalk.Converter().validate(text.encode()).examples["schema-violation"].line
    assert "WRONG" in text.split("\n")[line - 1]


def test_many_messages_keep_their_order_and_their_lines():
    messages = [f"{INVITE}{TYPE}\n{presence(civic(HNO=str(n), STS='Zq'))}" for n in range(1, 400)]
    text = "".join([*messages, INVITE + multipart("a", *[f"\n\n{civic(HNO='400', STS='Zq')}"] * 2)])
    results = read(text)
    assert [int(it.address.elements["HNO"]) for it in results] == [*range(1, 401), 400]
    lines = [n for n, line in enumerate(text.split("\n"), 1) if "<civicAddress" in line]
    assert [it.findings[0].line for it in results] == lines


def test_what_surrounds_the_address_survives_and_a_folder_reads_messages(converter, folder):
    save("calls/one.sip", invite())
    assert converter.convert("calls", "out.xml", to="cldxf").ok
    assert converter.validate("out.xml").ok and b"pres:caller@example.org" in convert_all(eido())[1]
    assert [it.address.elements for it in read(f"{OK}\n{fgdc()}")] == [changed()]


@pytest.mark.parametrize("carry", [invite, scenario, eido])
@pytest.mark.parametrize(
    ("document", "words"),
    [
        (PIDF.replace("\n", '\n<!DOCTYPE presence [<!ENTITY a "b">]>\n', 1), "DOCTYPE"),
        ("<a>" * 150 + civic() + "</a>" * 150, "nested"),
        (PIDF[:-40], "truncated"),
        (PIDF.replace("Peña", "x" * 5 * 2**20), "limit"),
        ("<other/>", "holds no"),
    ],
    ids=lambda it: it if len(it) < 12 else "",
)
def test_the_refusals_of_xml_hold_inside(carry, document, words):
    with pytest.raises(crosswalk.InputError, match=words):
        read(carry(document))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (scenario(doctype='<!DOCTYPE scenario [<!ENTITY a "b">]>'), "DOCTYPE"),
        (ZIPPED + gzip.compress(b" " * 5 * 2**20), "limit"),
        (ZIPPED + gzip.compress(PIDF.encode())[:-20], "truncated"),
        (CHUNKED + chunked(PIDF.encode())[:-30], "truncated"),
        (INVITE + "".join(f"Content-Type: multipart/mixed; boundary=b{n}x\n\n--b{n}x\n" for n in range(120)), "nested"),
        (eido()[:-3], "truncated"),
        (json.dumps({"@type": "addr.LandmarkAddress_type", "StateName": "I\x00A"}), "control character"),
    ],
    ids=lambda it: it if len(it) < 12 else "",
)
def test_a_broken_container_is_refused(content, words):
    with pytest.raises(crosswalk.InputError, match=words):
        read(content)


def test_a_location_that_is_no_xml_is_reported():
    for text in (eido(PIDF, {"latitude": 42}), eido(PIDF, "12 Elm St"), invite() + invite("12 Elm St")):
        summary, _ = convert_all(text)
        assert (summary.written, summary.counts["content-not-read"]) == (1, 1)


def nist(**changes):
    places = [
        {"Value": "Ames", "PlaceNameType": "MunicipalJurisdiction"},
        {"PlaceNameType": "County", "Value": "Story"},
    ]
    return {
        "ZipCode": "50010",
        "AddressLatitude": 42.03,
        "AddressLongitude": -93.61,
        "AddressId": "A<1>",
        "StateName": "IA",
        "CompletePlaceName1": {"@type": "addr_type.CompletePlaceName_type", "PlaceName": places},
        "CompleteStreetName": {"StreetNamePostType": {"Value": "Street"}, "StreetName": "Elm"},
        "CompleteAddressNumber": {"AddressNumber": "12"},
        "@type": "addr.NumberedThoroughfareAddress_type",
    } | changes


def test_nists_json_is_read_in_any_order():
    unit = {"SubaddressElement": [{"SubaddressIdentifier": "3", "SubaddressType": "Suite"}]}
    more = nist(CompleteSubaddress=unit, ZipPlus4="0042", CompletePlaceName2={"PlaceName": [{"Value": "Ontario"}]})
    text = json.dumps(
        {"Subject": {"ResidenceAddress": nist(), "Mailing": more, "Old": nist(Action="DELETE")}}, indent=1
    )
    first, second, third = read(text)
    assert (first.address.elements, first.address.id, first.address.latitude) == (changed(), "A<1>", 42.03)
    assert second.address.elements == changed(UNIT_PRETYPE="Suite", UNIT_VALUE="3", PCE="0042", A4="Ontario")
    assert "schema-violation" not in codes(first) | codes(second) and third.status == "excluded"
    assert '"Old"' in text.split("\n")[third.findings[0].line - 1]


def test_a_key_that_nists_json_lacks_is_reported():
    (result,) = read(json.dumps(nist(Gate="North")))
    assert "schema-violation" in codes(result) and "North" in [it.value for it in result.findings]


def test_inspect_names_what_a_message_holds(converter):
    assert converter.inspect(invite().encode()).format == "PIDF-LO"


@pytest.mark.parametrize("skipped", [1, 2, 5])
def test_a_body_that_was_saved_without_its_start_line(skipped):
    (result,) = read(invite().split("\n", skipped)[-1])
    assert result.address.elements == changed(RD="Peña")
