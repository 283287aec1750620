# Places.
findings:
  fgdc-place-missing:
    severity: error
    clause: FGDC-STD-016-2011
    title: An FGDC record has no place name or no state
    message: The record has no {element}. An FGDC address needs a place name and a state.
    remedy: Add it to the record.
  place-guessed:
    once: "yes"
    once_without: PC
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
    once: "yes"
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
    once: "yes"
    effects: [county-missing]
    severity: warning
    clause: 3.1.4.6
    title: A county code does not fit the record
    message: The county code {value} is not used, because {detail}.
    remedy: Check the code, the county and the state. If the file covers one county, convert with --county NAME.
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
