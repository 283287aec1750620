# What surrounds an address in PIDF-LO and LoST.
findings:
  address-outside-geopriv:
    severity: warning
    validating: error
    clause: RFC 4119 2.2
    title: An address stands where a receiver does not look for one
    message: The civicAddress is in {element}. A receiver looks only in the geopriv/location-info of a tuple, device or person.
    remedy: Put it in geopriv/location-info. `crosswalk convert` does it for you.
  shape-not-sound:
    severity: warning
    clause: RFC 5491 5
    title: A shape passes its schema, but marks no area
    message: "{element} {value} {detail}."
    remedy: Correct the shape in the source. A receiver may route by it.
  several-locations:
    severity: warning
    clause: RFC 5222 12.1
    title: A LoST request holds more than one location
    message: "The request also has the location {value}, which {detail}. A server uses only one of them."
    remedy: Check that they are one place, and that the server's locationUsed names the one that you meant.
  service-boundary-skipped:
    severity: info
    clause: RFC 5222 5.5
    title: A LoST service boundary is no address
    message: The serviceBoundary {value} is the area that a service covers, so it is not read as an address.
    remedy: Nothing.
