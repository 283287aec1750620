# The round trip, and another product's conversion.
findings:
  validators-used:
    severity: info
    clause: profile 10
    title: Two XSD validators checked our output
    message: libxml2 checked every record, and xmlschema {detail}.
    remedy: Nothing. With --every-record, xmlschema checks them all, which takes far longer.
  validators-disagree:
    severity: error
    clause: profile 10
    title: The second XSD validator refuses our output
    message: xmlschema refuses what libxml2 accepted. {detail}
    remedy: Report it as a fault of crosswalk, with the record.
  round-trip-changed:
    severity: error
    clause: profile 10
    title: A value did not survive the round trip
    message: "{name} was {value}, and came back as {detail}."
    remedy: Mend the record's other findings first. If it has none, report it as a fault of crosswalk.
  round-trip-standardized:
    severity: info
    clause: profile 10
    title: A value came back in standard form
    message: "{name} was {value}, and came back as {detail}."
    remedy: Nothing.
  record-missing:
    severity: error
    clause: profile 10
    title: Their conversion lacks a record
    message: Their file has no record for {value}.
    remedy: Find out why the other product dropped it.
  record-extra:
    severity: error
    clause: profile 10
    title: Their conversion has a record that ours lacks
    message: Their record {value} matches none of ours.
    remedy: Find out where it came from. It may be a deletion or an excluded class.
  element-differs:
    severity: error
    clause: profile 10
    title: Their conversion differs from ours
    message: "{name} is {value} in theirs, and {detail} in ours."
    remedy: Compare both with the source. docs/rulings.md gives our reasons.
