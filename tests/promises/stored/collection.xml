<?xml version="1.0" encoding="UTF-8"?>
<cw:addresses xmlns:cw="urn:x-fgdc-cldxf-crosswalk:1" xmlns="urn:ietf:params:xml:ns:pidf"
    xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
    xmlns:cae="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr:ext"
    xmlns:cdx1="urn:nena:xml:ns:pidf:nenaCivicAddr"
    xmlns:cdx2="urn:nena:xml:ns:pidf:nenaCivicAddr2">
<presence entity="pres:S-1@address.invalid">
<tuple id="civic-1-1"><status><gp:geopriv><gp:location-info>
<ca:civicAddress cw:id="S-1" cw:authority="Story 911">
  <ca:country>US</ca:country>
  <ca:A1>IA</ca:A1>
  <ca:A2>Story County</ca:A2>
  <ca:A3>Ames</ca:A3>
  <ca:A5>Old Town</ca:A5>
  <ca:PRD>North</ca:PRD>
  <ca:RD>Sedge</ca:RD>
  <ca:STS>Lane</ca:STS>
  <ca:HNO>18</ca:HNO>
  <ca:HNS>A</ca:HNS>
  <ca:FLR>2</ca:FLR>
  <ca:PC>50010</ca:PC>
  <ca:BLD>North Station</ca:BLD>
  <cdx2:UNIT_PRETYPE>Suite</cdx2:UNIT_PRETYPE>
  <cdx2:UNIT_VALUE>4</cdx2:UNIT_VALUE>
  <cdx2:PCE>0001</cdx2:PCE>
  <cdx2:HNC>18-A</cdx2:HNC>
</ca:civicAddress>
</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>
<tuple id="point-1-1"><status><gp:geopriv><gp:location-info>
<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>42.03 -93.61</gml:pos></gml:Point>
</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>
</presence>
<presence entity="pres:S-2@address.invalid">
<tuple id="civic-2-1"><status><gp:geopriv><gp:location-info>
<ca:civicAddress cw:id="S-2" cw:authority="Story 911">
  <ca:country>US</ca:country>
  <ca:A1>IA</ca:A1>
  <ca:A2>Story County</ca:A2>
  <ca:A3>Ames</ca:A3>
  <ca:RD>9</ca:RD>
  <ca:HNO>700</ca:HNO>
  <ca:PC>50010</ca:PC>
  <cae:STP>Story County Road</cae:STP>
  <cae:MP>Milepost 3.5</cae:MP>
  <cdx2:SITE>Prairie College</cdx2:SITE>
  <cdx2:SUBSITE>Heron Point</cdx2:SUBSITE>
</ca:civicAddress>
</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>
<tuple id="point-2-1"><status><gp:geopriv><gp:location-info>
<gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>42.03 -93.61</gml:pos></gml:Point>
</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>
</presence>
</cw:addresses>
