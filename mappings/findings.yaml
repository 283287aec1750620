# Every finding that is not a business rule (those are in rules.yaml). Each key is a stable code.
#   severity     info, warning or error; `validating` is the severity under `validate`, where it differs
#   title        what the code means
#   message      one finding's text, with {value} (quoted), {element}, {name} (the element's long name) and {detail}
#   remedy       what to do about it
#   clause       a section of CLDXF-US, or of the standard named
findings:
  # Files
  file-unreadable:
    severity: error
    title: A file could not be read
    message: "{detail}"
    remedy: Mend the file and run again. None of its records is in the output.
  file-skipped:
    severity: info
    title: A file of another kind was passed over
    message: "{value} was not read: its extension is not that of an address file."
    remedy: If it holds addresses, name it as an input of its own.
  encoding-assumed:
    severity: warning
    title: The file's encoding had to be inferred
    message: "{detail}"
    remedy: Check the accented letters in the output. Save the file as UTF-8, or give --encoding.
  schema-violation:
    severity: warning
    validating: error
    clause: XSD
    title: The input breaks its XML schema
    message: "{detail}"
    remedy: Have the file's producer correct it. `convert` reads what it can; --strict holds such records back.
  output-invalid:
    severity: error
    clause: XSD
    title: A record would break the schema of the output
    message: The record was not written. {detail}
    remedy: Correct the value in the source.

  # Records that are not written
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

  # Values that are not carried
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
    clause: RFC 5491 3
    title: One presence holds different addresses
    message: This presence holds more than one address. Each is taken as a record of its own.
    remedy: Write one presence for each place.
  older-street-element:
    severity: warning
    clause: RFC 4119
    title: The street was in A6
    message: A6 {value} was taken as the street name, as in RFC 4119.
    remedy: Check that it is a street. Its producer should use RD.

  # Identity, status and position
  id-missing:
    severity: warning
    clause: profile 8.5
    title: An FGDC record has no ID
    message: The record has no AddressId, which the FGDC standard requires.
    remedy: Give each record a lasting ID. `crosswalk convert` makes one up.
  id-duplicate:
    severity: warning
    validating: error
    clause: profile 9.2
    title: Two records have one ID
    message: The ID {value} is also that of {detail}.
    remedy: Give each record its own ID.
  address-duplicate:
    severity: warning
    title: An address occurs twice
    message: This is the same address as {detail}.
    remedy: Remove one, or add the unit or community that tells them apart.
  not-active:
    severity: warning
    title: An address is not a live one
    message: "{element} is {value}, which CLDXF-US cannot show. The record looks like any other."
    remedy: Remove it from the source if calls must not be routed to it.
  coordinates-dropped:
    severity: warning
    title: A position could not be used
    message: The position {value} is left out, because {detail}.
    remedy: Correct the coordinates. For a table, name their system with --crs.
  position-outside-us:
    severity: warning
    title: A position is far from the United States
    message: The longitude and latitude {value} are not in the United States. They stay as they are.
    remedy: Look for a lost minus sign, or for swapped columns.
  hint-ignored:
    severity: info
    title: A value was edited after crosswalk wrote it
    message: The record notes {value} as its {name}, but no longer has that value. The note is ignored.
    remedy: Check the element that the edited value went to.

  # Places
  fgdc-place-missing:
    severity: error
    clause: FGDC-STD-016-2011
    title: An FGDC record has no place name or no state
    message: The record has no {element}. An FGDC address needs a place name and a state.
    remedy: Add it to the record.
  place-guessed:
    severity: warning
    clause: profile 7.1
    title: The kind of a place name is a guess
    message: "{value} has no type, and was taken as the {name}, because {detail}."
    remedy: Give the name its type in the source, or convert with --untyped-place.
  place-type-unknown:
    severity: info
    clause: profile 8.4.1
    title: A kind of place name has no element
    message: The place name {value} is of the type {detail}, and is not carried.
    remedy: To keep it, add the type under `place_name_types` in local mappings.
  no-municipality:
    severity: info
    clause: 3.1.5.8
    title: An unincorporated address has no municipality
    message: "{value} is not the name of a municipality, so the element is left out."
    remedy: Nothing.
  county-ambiguous:
    severity: warning
    clause: 3.1.4.8
    title: A name fits two counties
    message: "{value} may be {detail}, so it stays as written."
    remedy: Give the full name in the source.
  county-inferred:
    severity: warning
    clause: 3.1.4.7
    title: The county was taken from the ZIP Code
    message: "{value} is the main county of ZIP Code {detail}. Many ZIP Codes cross a county line."
    remedy: Check the addresses that are near a county line.
  county-from-code:
    severity: info
    clause: 3.1.4.8
    title: The county was given as a code
    message: The code {value} is {detail}.
    remedy: Nothing.
  county-code-unused:
    severity: warning
    clause: 3.1.4.6
    title: A county code does not fit the record
    message: The county code {value} is not used, because {detail}.
    remedy: Check the code, the county and the state.
  zip-of-other-state:
    severity: warning
    clause: 3.1.9.6
    title: The ZIP Code is that of another state
    message: The ZIP Code {value} is in {detail}, so it gives no county.
    remedy: Check the ZIP Code and the state.
  zip-split:
    severity: info
    clause: 3.1.9.8
    title: A ZIP+4 was split
    message: "{value} was split into the ZIP Code and its extension."
    remedy: Nothing.

  # Streets and numbers
  modifier-moved:
    severity: warning
    clause: 3.2.1
    title: A street type or directional was filed as a modifier
    message: "{value} was given as a modifier. It belongs in the {name}, where conversion puts it."
    remedy: Check one or two of these streets, and have the file's producer use the right element.
  abbreviation-unsure:
    severity: warning
    clause: 3.2.4.8
    title: An abbreviation has two meanings
    message: "{name} {value} was spelled out as {detail}."
    remedy: List the abbreviation under the right word in local mappings.
  left-whole:
    severity: warning
    clause: 3.2.1
    title: An element seems to hold several parts
    message: "{name} {value} seems to hold {detail}. It stays as it is; --reparse splits it."
    remedy: Convert with --reparse. If a street is right as it is, list it under `streets` in local mappings.
  reparsed:
    severity: info
    clause: 3.2.1
    title: An element was split into its parts
    message: "{name} {value} was split into {detail}."
    remedy: Nothing.
  reading-ambiguous:
    severity: warning
    clause: 3.2.1
    title: Text can be read in more than one way
    message: "{value} was read as {detail}."
    remedy: Ask the address authority. List its answer for a street under `streets` in local mappings.
  text-unplaced:
    severity: warning
    title: Some words fit no element
    message: The words {value} fit no element{detail}.
    remedy: Check the text. Commas between its parts help.
  text-too-long:
    severity: error
    title: A line is too long to be an address
    message: The line is longer than {detail} characters, and was not parsed.
    remedy: Put one address on each line.
  milepost-split:
    severity: info
    clause: profile 7.3.4
    title: A number with a milepost became two FGDC records
    message: "{value} was written as a second record, linked to the numbered one."
    remedy: Nothing. Keep the two together, and they are read back as one.
  milepost-merged:
    severity: info
    clause: profile 7.3.4
    title: Two linked FGDC records were read as one
    message: The milepost record {value} was merged with its numbered record. They count as one.
    remedy: Nothing.

  # Named locations
  second-value:
    severity: warning
    clause: "3"
    title: A second unit, floor or the like went to LOC
    message: The record already has a {name}, so {value} went to Additional Location Information.
    remedy: Check the record. It may be two addresses.
  place-type-dropped:
    severity: info
    clause: profile 7.6.1
    title: A feature type is not an IANA location type
    message: "{value} is not in the IANA registry, and is not carried."
    remedy: To keep it, add it as a synonym under `place_types` in local mappings.
  moved-for-edition:
    severity: info
    clause: "2.4"
    title: An older edition lacks an element
    message: The edition has no {name}, so {value} went to Additional Location Information.
    remedy: Nothing.

  # Tables and NERIS
  columns-left:
    severity: info
    title: Some columns are not converted
    message: "These columns are not converted: {detail}."
    remedy: If one is part of the address, map it with --column, or see `crosswalk inspect`.
  columns-unsure:
    severity: warning
    title: Columns that may be part of the address were left
    message: "These columns were left, because their meaning is not sure: {detail}."
    remedy: Run `crosswalk inspect FILE -o columns.yaml`, check that file, and convert with --columns columns.yaml.
  rows-skipped:
    severity: info
    title: Text above the header was passed over
    message: "{value} stands above the header, and is not read."
    remedy: Nothing, if it is a title.
  row-short:
    severity: warning
    title: A row has fewer cells than the header
    message: The row has {detail}. The last cells were taken as empty.
    remedy: Check that its values are in the right columns.
  cell-mended:
    severity: info
    title: A value that a spreadsheet had damaged was mended
    message: "{name} {value} was read as {detail}."
    remedy: Nothing. Storing the column as text prevents it.
  cell-null:
    severity: info
    title: A placeholder was read as no value
    message: "{name} {value} was read as no value."
    remedy: Nothing.
  number-suspect:
    severity: warning
    clause: 3.3.3.8
    title: An address number looks like a placeholder
    message: The number {value} often means "no number". It stays as it is.
    remedy: Remove it from the source unless it is the real number.
  field-overflow:
    severity: warning
    clause: NENA-STA-006.3
    title: A value is too long for its GIS field
    message: "{element} {value} is longer than the field's {detail} characters. It is written in full."
    remedy: Shorten it, or have the receiver widen the field, before the table is loaded.
  fields-required:
    severity: info
    clause: NENA-STA-006.3
    title: Fields that the GIS data model requires are empty
    message: The source has no value for {detail}.
    remedy: Fill them in before you submit the table. --authority sets DiscrpAgID.
  neris-value-outside-set:
    severity: info
    clause: NERIS
    title: NERIS has no code for a value
    message: NERIS does not accept {name} {value}. It is kept in additional_attributes{detail}.
    remedy: Nothing. crosswalk restores it on reading.

  # conform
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
