"""The baseline: check the input's XSD, copy fields and the point with XSLT, and check each result's XSD. No rules.

Usage: python tests/benchmarks/field_copy.py IN.xml OUT.xml
"""

import sys
from pathlib import Path

from lxml import etree

XSD = Path(__file__).resolve().parents[2] / "xsd"
PLACE = "t:CompletePlaceName/t:PlaceName[@PlaceNameType='{}']".format
INSIDE = "a:CompleteSubaddress/t:SubaddressElement[contains('{}', t:SubaddressType)]/t:Subaddress{}".format
FIELDS = {
    "ca:A1": "t:StateName",
    "ca:A2": PLACE("County"),
    "ca:A3": PLACE("MunicipalJurisdiction"),
    "ca:PRD": "a:CompleteStreetName/t:StreetNamePreDirectional",
    "ca:RD": "a:CompleteStreetName/t:StreetName",
    "ca:STS": "a:CompleteStreetName/t:StreetNamePostType",
    "ca:HNO": "a:CompleteAddressNumber/t:AddressNumber",
    "ca:HNS": "a:CompleteAddressNumber/t:AddressNumberSuffix",
    "ca:FLR": INSIDE("Floor", "Identifier"),
    "ca:PC": "t:ZipCode",
    "ca:BLD": INSIDE("Bldg", "Identifier"),
    "ca:ROOM": INSIDE("Room", "Identifier"),
    "ca:PLC": "t:AddressFeatureType",
    "ca:PCN": PLACE("USPSCommunity"),
    "nena:UNIT_PRETYPE": INSIDE("Apt Suite Unit", "Type"),
    "nena:UNIT_VALUE": INSIDE("Apt Suite Unit", "Identifier"),
    "nena:PCE": "t:ZipPlus4",
}
COPIES = "".join(
    f'<x:for-each select="{path}"><{tag}><x:value-of select="."/></{tag}></x:for-each>' for tag, path in FIELDS.items()
)
STYLESHEET = f"""
<all x:version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform" xmlns:gml="http://www.opengis.net/gml"
    xmlns:a="http://www.fgdc.gov/schemas/address/addr" xmlns:t="http://www.fgdc.gov/schemas/address/addr_type"
    xmlns:pidf="urn:ietf:params:xml:ns:pidf" xmlns:geo="urn:ietf:params:xml:ns:pidf:geopriv10"
    xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" xmlns:nena="urn:nena:xml:ns:pidf:nenaCivicAddr2">
  <x:for-each select="/*/*">
    <pidf:presence entity="pres:{{t:AddressId}}@address.invalid">
      <pidf:tuple id="n{{position()}}"><pidf:status><geo:geopriv>
        <geo:location-info><ca:civicAddress><ca:country>US</ca:country>{COPIES}</ca:civicAddress></geo:location-info>
        <geo:usage-rules/>
      </geo:geopriv></pidf:status></pidf:tuple>
      <x:for-each select="t:AddressLatitude">
        <pidf:tuple id="{{generate-id()}}"><pidf:status><geo:geopriv>
          <geo:location-info><gml:Point srsName="urn:ogc:def:crs:EPSG::4326">
            <gml:pos><x:value-of select="concat(., ' ', ../t:AddressLongitude)"/></gml:pos>
          </gml:Point></geo:location-info>
          <geo:usage-rules/>
        </geo:geopriv></pidf:status></pidf:tuple>
      </x:for-each>
    </pidf:presence>
  </x:for-each>
</all>"""

if __name__ == "__main__":
    source = etree.parse(sys.argv[1])
    etree.XMLSchema(file=XSD / "fgdc" / "0.4" / "addr.xsd").assertValid(source)
    copied = etree.XSLT(etree.XML(STYLESHEET))(source)
    schema = etree.XMLSchema(file=XSD / "pidf-lo" / "collection.xsd")
    for presence in copied.getroot():
        schema.assertValid(presence)
    copied.write(sys.argv[2], encoding="UTF-8")
