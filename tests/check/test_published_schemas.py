"""Our schemas against the published ones, which are not in the project. docs/architecture.md says where they go."""

import copy
import random

import pytest
from lxml import etree
from shapes import SHAPES
from support import EXAMPLES, FGDC_FORMATS, REFERENCE, ROOT, civic, convert, presence, xml

pytestmark = pytest.mark.skipif(not (REFERENCE / "schemas").is_dir(), reason="the published schemas are not at hand")

SCHEMAS = {
    "fgdc": ("fgdc/0.4/addr.xsd", "fgdc-0.4/addr.xsd"),
    "fgdc-0.4.3": ("fgdc/0.4.3/addr.xsd", "fgdc-0.4.3/addr.xsd"),
    "fgdc-2.0": ("fgdc/2.0/addr.xsd", "fgdc-2.0/addr.xsd"),
    "cldxf": ("pidf-lo/collection.xsd", "pidf-lo/all.xsd"),
}
EXTENSIONS = "STP HNP MP PN STPS LMKP SITE SUBSITE WING UNIT_PRETYPE UNIT_VALUE SECTION ROW PCE DT HNC".split()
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
        extended = [xml(presence(civic(**dict.fromkeys(EXTENSIONS, "1"))))] * 3
        shapes = [xml(presence(it)) for it in SHAPES.values()]
        return [own, located, *extended, *shapes, *map(copy.deepcopy, found)]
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
        names += ["name", "order", "uom", "srsDimension", "count", "{http://www.w3.org/XML/1998/namespace}lang"]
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
    pool = [element for document in sound for element in document.iterdescendants("*")]
    valid = [document for document in sound if published.validate(copy.deepcopy(document))]
    whole = samples("fgdc-census", "fgdc-nist", "pidf-lo")
    verdicts = []
    for document in [*whole, *sound, *(damaged(chance.choice(valid), pool, chance) for _ in range(4000))]:
        text = etree.tostring(document)
        verdicts.append(published.validate(xml(text)))
        assert ours.validate(xml(text)) == verdicts[-1], (text, ours.error_log, published.error_log)
    assert min(verdicts.count(True), verdicts.count(False)) > 200


def test_every_extension_element_has_the_published_form():
    folder = REFERENCE / "schemas/pidf-lo"
    files = [etree.parse(folder / f"{it}.xsd") for it in ("ext", "nenaCivicAddr", "nenaCivicAddr2")]
    assert {it.get("name") for file in files for it in file.iterfind("{*}element")} == set(EXTENSIONS)
    ours, published = (etree.XMLSchema(file=it) for it in (ROOT / "xsd" / SCHEMAS["cldxf"][0], folder / "all.xsd"))
    forms = ["/>", ">x</{}>", ' xml:lang="es">x</{}>', ' name="x"/>', ' name="x" order="2"/>', ' name="x" order="b"/>']
    for name in EXTENSIONS:
        start = f'<{name} xmlns="{etree.QName(xml(civic(**{name: "1"}))[-1]).namespace}"'
        documents = [xml(civic().replace("</civicA", f"{start}{it.format(name)}</civicA")) for it in forms]
        assert list(map(ours.validate, documents)) == list(map(published.validate, documents)), name


@pytest.mark.parametrize("to", ["cldxf", "cldxf-2014", "cldxf-2010"])
def test_each_edition_is_written_as_the_published_schemas_want(to):
    source = civic(STP="Rue", STPS="de", HNP="A", MP="Km 2", PN="Pole 4", SITE="Park", SUBSITE="Lawn", WING="East Wing")
    etree.XMLSchema(file=REFERENCE / "schemas/pidf-lo/all.xsd").assertValid(xml(convert(source, to).output))
