# Values that the rest of their record speaks against.
findings:
  null-mark:
    severity: info
    title: A mark for "no value" was taken out of a value
    message: "{name} {value} holds a mark for no value, which is left out with its type word."
    remedy: If a unit or the like is missing, add it to the source.
  travel-direction-moved:
    severity: info
    clause: 3.2.10.2
    title: A direction of travel was filed as a directional
    message: "{name} {value} is a direction of travel, and goes to DT."
    remedy: Nothing.
  postal-community-spelled:
    severity: info
    clause: 3.1.8.7
    title: An abbreviated postal community was spelled out
    message: "{value} was spelled out as {detail}."
    remedy: Nothing.
  postal-community-guessed:
    severity: warning
    clause: 3.1.8.7
    title: A postal community was spelled out, and its ZIP Code does not confirm it
    message: "{value} was spelled out as {detail}, which is not known as a USPS name of the record's ZIP Code."
    remedy: Check the name and the ZIP Code with the USPS.
  county-replaced:
    once: "yes"
    severity: warning
    clause: 3.1.4.6
    title: A value that names no county gave way to --county
    message: "{value} is no county of this state, so the county is {detail}."
    remedy: Check what the source means by it. Add a new county under `counties` in local mappings.
  position-far:
    severity: warning
    title: The position is far from the address
    message: The position {value} is too far from {detail}.
    remedy: Check the point and the address. If all points are off, check the coordinate system (--crs) and the order of the axes.
