"""Our schemas against the published ones, which are not in the project. docs/architecture.md says where they go."""

import copy
import os
import random
from pathlib import Path

import pytest
from lxml import etree
from support import EXAMPLES, FGDC_FORMATS, ROOT, civic, convert, presence, xml

REFERENCE = Path(os.environ.get("CROSSWALK_REFERENCE", ROOT.parent / "shared"))
pytestmark = pytest.mark.skipif(not (REFERENCE / "schemas").is_dir(), reason="the published schemas are not at hand")

SCHEMAS = {
    "fgdc": ("fgdc/0.4/addr.xsd", "fgdc-0.4/addr.xsd"),
    "fgdc-0.4.3": ("fgdc/0.4.3/addr.xsd", "fgdc-0.4.3/addr.xsd"),
    "fgdc-2.0": ("fgdc/2.0/addr.xsd", "fgdc-2.0/addr.xsd"),
    "cldxf": ("pidf-lo/collection.xsd", "pidf-lo/all.xsd"),
}
OUTER = (
    "CompleteLandmarkName CompleteAddressNumber CompleteStreetName CompleteSubaddress SeparatorElement "
    "CornerOf USPSBox USPSAddress USPSGeneralDeliveryPoint GeneralAddress"
).split()
VALUES = [
    "",
    "x",
    "7",
    "12345",
    "1.5",
    "a\nb",
    " 1234",
    "2020-01-31",
    "20200131",
    "US",
    "Active",
    "left",
    "Unknown",
    "odd",
]


def samples(*folders):
    paths = [path for folder in folders for path in sorted((REFERENCE / "samples" / folder).glob("*.xml"))]
    return [etree.parse(path, etree.XMLParser(remove_comments=True)).getroot() for path in paths]


def documents(name):
    """Each sample record as a document of this schema, and some of our own output."""
    own = xml(convert(civic(MP="Km 2", SITE="Park", ROOM="2", STP="Rue", STPS="de", PLC="bar"), to=name).output)
    if name == "cldxf":
        located = xml(convert(_first_example()).output)
        found = [it for root in samples("pidf-lo") for it in root.iter("{*}presence", "{*}civicAddress")]
        return [own, located, xml(presence(civic())), *map(copy.deepcopy, found)]
    found = [own]
    for root in samples("fgdc-census", "fgdc-nist"):
        for record in root.iterchildren("*"):
            shell = etree.Element(own.tag, dict(own.attrib))
            shell.append(copy.deepcopy(record))
            _requalify(shell[0], None if name == "fgdc-2.0" else etree.QName(own).namespace)
            found.append(shell)
    return found


def _first_example():
    root = etree.parse(EXAMPLES / "story-county.xml").getroot()
    del root[1:]
    return etree.tostring(root)


def _requalify(record, namespace):
    for element in list(record.iter("*")):
        name = etree.QName(element)
        if name.namespace == "gml":  # the Census sample's slip
            element.tag = etree.QName("http://www.opengis.net/gml/3.2", name.localname).text
            continue
        outer = element is record or (element.getparent() is record and name.localname in OUTER)
        element.tag = etree.QName(
            namespace and (namespace if outer else f"{namespace}_type"), name.localname.removesuffix("_type")
        ).text


def damaged(document, pool, chance):
    document = copy.deepcopy(document)
    element = chance.choice(list(document.iterdescendants("*")))
    harm = chance.choice(["drop", "double", "move", "text", "attribute", "insert", "insert", "insert"])
    if harm == "drop":
        element.getparent().remove(element)
    elif harm == "double":
        element.addnext(copy.deepcopy(element))
    elif harm == "move":
        element.getparent().append(element)
    elif harm == "text":
        element.text = chance.choice(VALUES)
    elif harm == "attribute":
        names = ["Separator", "GNISFeatureID", "ElementSequenceNumber", "PlaceNameType", "action", "codeList", "id"]
        element.set(chance.choice(names), chance.choice(VALUES))
    else:
        stranger = copy.deepcopy(chance.choice(pool))
        if not len(stranger) and chance.random() < 0.5:
            stranger.text = chance.choice(VALUES)
        element.addnext(stranger)
    return document


@pytest.mark.parametrize("name", [*FGDC_FORMATS, "cldxf"])
def test_both_give_the_same_verdict(name):
    ours, published = (
        etree.XMLSchema(file=ROOT / "xsd" / SCHEMAS[name][0]),
        etree.XMLSchema(file=REFERENCE / "schemas" / SCHEMAS[name][1]),
    )
    sound, chance = documents(name), random.Random(1)
    shapes = ("{http://www.opengis.net/pidflo/1.0}Circle", "{http://www.opengis.net/pidflo/1.0}radius")
    pool = [element for document in sound for element in document.iterdescendants("*") if element.tag not in shapes]
    valid = [document for document in sound if published.validate(copy.deepcopy(document))]
    whole = samples("fgdc-census", "fgdc-nist", "pidf-lo")
    verdicts = []
    for document in [*whole, *sound, *(damaged(chance.choice(valid), pool, chance) for _ in range(4000))]:
        text = etree.tostring(document)
        verdicts.append(published.validate(xml(text)))
        assert ours.validate(xml(text)) == verdicts[-1], (text, ours.error_log, published.error_log)
    assert min(verdicts.count(True), verdicts.count(False)) > 200
