# Addresses against boundaries and road centerlines.
findings:
  boundary-disagrees:
    severity: warning
    title: A place differs from the boundary that holds the point
    message: "{name} is {value}, but {detail}."
    remedy: Correct the value, the point or the boundary. The value was kept.
  outside-boundary:
    severity: warning
    title: A point is outside the provisioning boundary
    message: "{detail}."
    remedy: Move the point, or leave the address to the authority whose area it is in.
  boundary-near:
    severity: warning
    title: A point is too near a boundary to be sure of its side
    message: "{name} {detail}."
    remedy: Give the record the value, or move the point onto its building.
  boundary-overlap:
    severity: warning
    title: Polygons of different names hold a point
    message: "{name} is not taken from the boundaries: the point lies in {detail}."
    remedy: Remove the overlap, or give the record the value.
  boundary-would-fill:
    severity: info
    title: A record lacks a place that its boundary names
    message: "{name} is absent, and the point lies in {value}."
    remedy: Convert the file with the same --boundary to fill it in.
  boundary-unchecked:
    severity: info
    title: Boundaries cannot be used without a position
    message: "{detail}, so nothing was checked against the boundaries or taken from them."
    remedy: Give each record its point. For x and y columns, give --crs.
  boundary-unused:
    severity: warning
    title: A boundary layer holds none of the points
    message: "{detail}."
    remedy: Check that it is the right layer, and that it and the addresses state the right coordinate systems.
  boundary-repaired:
    severity: warning
    title: A boundary layer has invalid polygons
    message: "{value}: {detail}. Each was repaired, and all the ground that its outer rings enclose, less its holes, counts."
    remedy: Repair them in a GIS, and see that they cover what they should.
  reference-columns:
    severity: info
    title: How a boundary or road layer was read
    message: "{value}: {detail}."
    remedy: If that is wrong, name the column after a "#", or a column file that `crosswalk inspect` has written.
  reference-incomplete:
    severity: warning
    title: Part of a boundary or road layer cannot be used
    message: "{value}: {detail}."
    remedy: Mend the layer. `crosswalk inspect` shows how it is read.
  road-missing:
    severity: warning
    title: The roads have no such street in that place
    message: "{detail}."
    remedy: Correct the street or the place, or add the road to the centerlines.
  road-range:
    severity: warning
    title: A number is outside the range of its road
    message: "{value} {detail}."
    remedy: Correct the number or the point, or extend the segment's range.
  road-side:
    severity: warning
    title: A number is on the wrong side of its road
    message: "{detail}."
    remedy: Correct the number or the point, or the segment's parity or direction.
  road-ambiguous:
    severity: warning
    title: A number fits several segments
    message: "{value} fits {detail}."
    remedy: Remove the overlap between their ranges, or give the address and the roads the places that tell them apart.
  road-postal:
    severity: info
    title: A segment fits an address, but has another ZIP Code or community
    message: "{value} lies by its segment, which is in {detail}."
    remedy: Correct the address or the segment.
