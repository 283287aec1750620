INVITE urn:service:sos SIP/2.0
To: <urn:service:sos>
Content-Type: multipart/mixed;
 boundary="a"

--a
Content-Type: application/sdp

v=0
--a
Content-Type: application/pidf+xml

<?xml version="1.0" encoding="UTF-8"?>
<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" entity="pres:caller@example.org">
<tuple id="t0"><status><gp:geopriv><gp:location-info><civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">
<country xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">US</country>
<A1 xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">IA</A1>
<A2 xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">Story County</A2>
<A3 xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">Ames</A3>
<RD xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">Peña</RD>
<STS xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">Street</STS>
<HNO xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">12</HNO>
<PC xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">50010</PC>
</civicAddress></gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>
</presence>
--a--
