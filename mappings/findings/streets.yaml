# Streets and numbers.
findings:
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
  number-doubtful:
    effects: [number-not-integer, output-invalid]
    severity: warning
    clause: 3.3.2.8
    title: An address number seems to hold more than one number
    message: "{value} was read as {detail}."
    remedy: Make a record for each address, or move the unit to its own field. Where the hyphen is part of the number, give its first part as the prefix.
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
