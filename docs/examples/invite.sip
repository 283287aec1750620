INVITE urn:service:sos SIP/2.0
From: <sip:caller@example.org>;tag=1
To: <urn:service:sos>
Geolocation: <cid:location@example.org>
Content-Type: multipart/mixed; boundary=part

--part
Content-Type: application/sdp

v=0
--part
Content-Type: application/pidf+xml
Content-ID: <location@example.org>

<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
    entity="pres:caller@example.org">
  <tuple id="home"><status><gp:geopriv>
    <gp:location-info>
      <civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
        <country>US</country><A1>IA</A1><A2>Story County</A2><A3>Ames</A3>
        <PRD>North</PRD><RD>Larkspur</RD><STS>Lane</STS><HNO>412</HNO><PC>50010</PC>
      </civicAddress>
    </gp:location-info>
    <gp:usage-rules/>
  </gp:geopriv></status></tuple>
</presence>
--part--
