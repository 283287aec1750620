# Records that are not written.
findings:
  class-excluded:
    severity: info
    clause: profile 8.2
    title: CLDXF-US has no form for this class of address
    message: "{element} {value} is excluded, because {detail}."
    remedy: Nothing, unless the place also has a street address; then add that to the source.
  general-address-excluded:
    severity: warning
    clause: profile 8.2
    title: A General address is only text
    message: "{element} {value} is excluded, because {detail}. --parse-general recovers it."
    remedy: Convert with --parse-general, and check the result.
  not-civic:
    severity: warning
    clause: profile 8.2
    title: The text is not a civic address
    message: "{value} is {detail}, which CLDXF-US cannot hold."
    remedy: Give the street address of the place, with one number and one street.
  deletion-excluded:
    severity: warning
    title: A deletion was left out
    message: The record {value} is marked action="DELETE". CLDXF-US cannot say that, so it is excluded.
    remedy: Tell the receiver to remove the address. --rejects saves these records.
  no-civic-address:
    severity: warning
    title: A record holds no civic address
    message: The record has no civic address{detail}.
    remedy: Nothing, if it is only a position. Otherwise add the address.
  record-unreadable:
    severity: error
    title: A record could not be understood
    message: "{detail}"
    remedy: Correct the record. --rejects saves it for mending.
  record-unwritable:
    severity: error
    title: The output format has no form for a record
    message: The record was not written, because {detail}.
    remedy: Complete or correct the record. --rejects saves it for mending.
  record-held-back:
    severity: error
    title: A record was held back by --strict
    message: The record was not written, because it has an error or broke its schema.
    remedy: Mend what its other findings name. --rejects saves it for mending.
  value-too-long:
    severity: error
    title: A value is over the limit of length
    message: "{element} is longer than {detail} characters, so the record was not read."
    remedy: Look for a missing quotation mark or end tag.
  values-conflict:
    severity: error
    clause: "3"
    title: An element has two different values
    message: "{name} is both {detail} and {value}, so the record does not name one place."
    remedy: Keep the right one, or make two records.
  class-changed:
    severity: warning
    clause: XSD
    title: An FGDC record does not fit its class
    message: "{value} is not a valid {element} in this version of FGDC, so it is written as a {detail}."
    remedy: Look for a missing part, or for a number that is not digits.
