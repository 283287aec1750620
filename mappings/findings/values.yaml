# Values that are not carried.
findings:
  not-carried:
    severity: info
    clause: profile 8.3
    title: A value has no place in the output
    message: "{element} {value} is not carried{detail}."
    remedy: Nothing, unless the receiver needs it; then send it separately.
  address-part-dropped:
    severity: warning
    title: A part of the address has no place in the output
    message: "{name} {value} is left out{detail}."
    remedy: Check that the address is still clear without it.
  element-unused:
    severity: warning
    validating: error
    clause: "3.6"
    title: CLDXF-US does not use this element
    message: "{name} {value} is not an element of this edition of CLDXF-US{detail}."
    remedy: Move the value to an element that is used. `crosswalk convert` upgrades LMK, LMKP, UNIT and INT.
  extension-unknown:
    severity: warning
    clause: RFC 6848
    title: An extension is not part of CLDXF-US
    message: "{element} {value} is an unknown extension, and is not carried."
    remedy: If responders need the value, move it to a CLDXF-US element.
  namespace-wrong:
    severity: warning
    validating: error
    clause: "3"
    title: An element is in the wrong XML namespace
    message: "{element} {value} belongs in the namespace {detail}."
    remedy: Correct the namespace. `crosswalk convert` does it for you.
  element-repeated:
    severity: warning
    validating: error
    clause: "3"
    title: An element is repeated
    message: "{name} occurs again, as {value}. No element may repeat."
    remedy: Keep one value, or make a record for each.
  element-empty:
    severity: info
    validating: warning
    title: An element is empty
    message: "{name} is empty, and counts as absent."
    remedy: Leave out elements that have no value.
  text-not-printable:
    severity: warning
    validating: error
    clause: "3"
    title: A value holds a character that does not print
    message: "{name} {value} holds {detail}. Only printable characters and single plain spaces are allowed."
    remedy: Retype the value. `crosswalk convert` turns odd spaces into plain ones and removes the rest.
  translation-dropped:
    severity: info
    clause: RFC 5139 3.5
    title: A translation of the address was left out
    message: The address is also given in another language, as {value}. One record holds one language.
    remedy: Nothing, unless the receiver needs that language.
  several-addresses:
    severity: warning
    validating: error
    clause: RFC 5491 3
    title: One presence holds different addresses
    message: This presence holds more than one address. Each is taken as a record of its own.
    remedy: Write one presence for each place. `crosswalk convert` does it for you.
  older-street-element:
    severity: warning
    clause: RFC 4119
    title: The street was in A6
    message: A6 {value} was taken as the street name, as in RFC 4119.
    remedy: Check that it is a street. Its producer should use RD.
  value-not-valid:
    severity: warning
    clause: XSD
    title: A value breaks the schema of the output, and is left out
    message: "{element} {value} is left out, and the rest of the record is written. {detail}"
    remedy: Correct the value in the source.
