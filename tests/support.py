"""Documents to feed the product, and plain readers of what it writes."""

import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pytest
from lxml import etree

import crosswalk

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "docs" / "examples"
REFERENCE = Path(os.environ.get("CROSSWALK_REFERENCE", ROOT.parent / "shared"))  # published schemas and examples
COMMAND = [sys.executable, "-m", "crosswalk"]
FGDC_FORMATS = ("fgdc", "fgdc-0.4.3", "fgdc-2.0")
CIVIC = "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
BASE = {
    "country": "US",
    "A1": "IA",
    "A2": "Story County",
    "A3": "Ames",
    "RD": "Elm",
    "STS": "Street",
    "HNO": "12",
    "PC": "50010",
}
NO_STREET = {"RD": None, "STS": None, "HNO": None}
_SEQUENCE = (
    "country A1 A2 A3 A4 A5 A6 PRM PRD RD STS POD POM RDSEC HNO HNS LMK LOC FLR NAM PC BLD UNIT ROOM SEAT PLC PCN POBOX"
)
_EXTENSIONS = {
    **dict.fromkeys(("STP", "HNP", "MP", "PN"), f"{CIVIC}:ext"),
    **dict.fromkeys(("STPS", "LMKP"), "urn:nena:xml:ns:pidf:nenaCivicAddr"),
}


def changed(**changes):
    return {name: value for name, value in (BASE | changes).items() if value is not None}


def civic(**changes):
    """A bare civicAddress. A list repeats an element."""
    elements, order = changed(**changes), _SEQUENCE.split()
    lines = []
    for name in sorted(elements, key=lambda name: order.index(name) if name in order else 99):
        namespace = CIVIC if name in order else _EXTENSIONS.get(name, "urn:nena:xml:ns:pidf:nenaCivicAddr2")
        values = elements[name] if isinstance(elements[name], list) else [elements[name]]
        if name == "LMKP":
            lines += [
                f'<LMKP xmlns="{namespace}" name={quoteattr(it)} order="{n}"/>\n' for n, it in enumerate(values, 1)
            ]
        else:
            lines += [f'<{name} xmlns="{namespace}">{escape(value)}</{name}>\n' for value in values]
    return f'<civicAddress xmlns="{CIVIC}">\n{"".join(lines)}</civicAddress>'


def presence(*contents, entity="pres:caller@example.org"):
    """A tuple for each content."""
    tuples = "".join(
        f'<tuple id="t{n}"><status><gp:geopriv><gp:location-info>{content}</gp:location-info>'
        "<gp:usage-rules/></gp:geopriv></status></tuple>\n"
        for n, content in enumerate(contents)
    )
    namespaces = 'xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"'
    return f'<presence {namespaces} entity="{entity}">\n{tuples}</presence>'


def tags(prefix="", attribute="Separator", **parts):
    """A value may be a pair of its text and its attribute."""
    text = ""
    for name, value in parts.items():
        value, extra = value if isinstance(value, tuple) else (value, None)
        extra = "" if extra is None else f" {attribute}={quoteattr(extra)}"
        text += f"<{prefix}{name}{extra}>{escape(value)}</{prefix}{name}>"
    return text


def wrapped(name, content):
    return f"<{name}>{content}</{name}>" if content else ""


def record(
    number="12",
    street=(("", "Elm"), ("PostType", "Street")),
    places=(("Ames", "MunicipalJurisdiction"), ("Story County", "County")),
    sub=(),
    landmarks=(),
    community=(),
    kind="NumberedThoroughfareAddress",
    state="IA",
    zip="50010",
    after="",
    id="A-1",
    attributes="",
    action=None,
    line=None,
):
    """An FGDC 2.0 record. A number is its digits, or a dictionary keyed by Prefix, "" and Suffix."""
    number = wrapped(
        "CompleteAddressNumber", tags("AddressNumber", **({"": number} if isinstance(number, str) else number or {}))
    )
    names = wrapped("CompleteLandmarkName", "".join(tags(LandmarkName=name) for name in landmarks))
    names += wrapped("CompletePlaceName", "".join(tags(PlaceName=name) for name in community))
    items = "".join(
        f"<SubaddressElement{' SubaddressComponentOrder=' + quoteattr(order[0]) if order else ''}>"
        f"{tags(SubaddressType=word) if word else ''}{tags(SubaddressIdentifier=identifier)}</SubaddressElement>"
        for word, identifier, *order in sub
    )
    body = [
        number + names if kind == "CommunityAddress" else names + number,
        wrapped("CompleteStreetName", tags("StreetName", **dict(street or ()))),
        tags(USPSGeneralDeliveryPoint=line) if line else "",
        wrapped("CompleteSubaddress", items),
        wrapped("CompletePlaceName", "".join(tags(attribute="PlaceNameType", PlaceName=name) for name in places)),
        wrapped("StateName", state) + wrapped("ZipCode", zip) + after,
        wrapped("AddressId", id and escape(id)) + attributes,
    ]
    return f"<{kind}{f' action={quoteattr(action)}' if action else ''}>\n{''.join(body)}\n</{kind}>\n"


def collection(*records):
    return f'<addr:AddressCollection xmlns:addr="addr" version="2.0">\n{"".join(records)}</addr:AddressCollection>\n'


def fgdc(**changes):
    return collection(record(**changes))


def many(count):
    return collection(*(record(number=str(n + 1), id=f"A-{n}") for n in range(count)))


def codes(result, least="info"):
    wanted = ("info", "warning", "error")[("info", "warning", "error").index(least) :]
    return {finding.code for finding in result.findings if finding.severity in wanted}


def convert(document, to="cldxf", **options):
    return crosswalk.Converter(**options).convert_record(document, to=to)


def convert_all(document, to="cldxf", converter=None, **arguments):
    """The summary and the output of a whole document."""
    output = io.BytesIO()
    document = document.encode() if isinstance(document, str) else document
    summary = (converter or crosswalk.Converter()).convert(document, output, to=to, **arguments)
    return summary, output.getvalue()


def read(document, **options):
    return list(crosswalk.Converter(**options).read(document.encode() if isinstance(document, str) else document))


def xml(text):
    return etree.fromstring(text.encode() if isinstance(text, str) else text)


def written(text):
    """The elements of each civicAddress in an output."""
    addresses = xml(text).iter("{*}civicAddress")
    return [{etree.QName(e).localname: e.get("name", e.text) for e in address} for address in addresses]


def run(*arguments, stdin=b"", **options):
    done = subprocess.run([*COMMAND, *map(str, arguments)], input=stdin, capture_output=True, timeout=120, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode(errors="replace")
    assert "Traceback" not in done.stderr, done.stderr
    return done


def chromium():
    found = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome", "chrome"])), None)
    if found is None:
        assert not os.environ.get("CI"), "CI must install Chromium"
        pytest.skip("Chromium is not on PATH")
    return found


def report(path):
    return [json.loads(line) for line in Path(path).read_text("utf-8").splitlines()]


def save(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text.encode() if isinstance(text, str) else text)
    return Path(name)
