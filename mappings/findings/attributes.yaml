# Identity, status and position.
findings:
  id-missing:
    severity: warning
    clause: profile 8.5
    title: An FGDC record has no ID
    message: The record has no AddressId, which the FGDC standard requires.
    remedy: Give each record a lasting ID. `crosswalk convert` makes one up.
  id-duplicate:
    severity: error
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
