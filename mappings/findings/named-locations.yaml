# Named locations.
findings:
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
