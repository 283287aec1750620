<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" entity="pres:caller@example.org">
  <tuple id="t0">
    <status>
      <gp:geopriv>
        <gp:location-info>
          <ca:civicAddress xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" xmlns:cw="urn:x-fgdc-cldxf-crosswalk:1" cw:id="0b464f6f-c780-59d5-972c-b2b9c0f084b4">
            <ca:country>US</ca:country>
            <ca:A1>IA</ca:A1>
            <ca:A2>Story County</ca:A2>
            <ca:A3>Ames</ca:A3>
            <ca:RD>Peña</ca:RD>
            <ca:STS>Street</ca:STS>
            <ca:HNO>12</ca:HNO>
            <ca:PC>50010</ca:PC>
          </ca:civicAddress>
        </gp:location-info>
        <gp:usage-rules/>
      </gp:geopriv>
    </status>
  </tuple>
</presence>
