# NERIS civic locations: each element's key in the data dictionary (`neris`) and in the API (`neris-api`).
#   also   other keys that are read
#   set    the closed set of values; what is outside it goes to additional_attributes
neris_fields:
  country: {neris: csop_country, neris-api: country, set: countries}
  A1: {neris: csop_state, neris-api: state, set: states}
  A2: {neris: csop_county, neris-api: county}
  A3: {neris: csop_incorporated_muni, neris-api: incorporated_municipality}
  A4: {neris: csop_unincorporated_comm, neris-api: unincorporated_community}
  A5: {neris: csop_neighborhood_comm, neris-api: neighborhood_community}
  PCN: {neris: csop_postal_comm, neris-api: postal_community}
  PC: {neris: csop_postal_code, neris-api: postal_code}
  PCE: {neris: csop_postal_code_ext, neris-api: postal_code_extension}
  HNP: {neris: an_prefix, neris-api: number_prefix}
  HNO: {neris: an_number, neris-api: number, set: numbers}
  HNS: {neris: an_suffix, neris-api: number_suffix}
  HNC: {neris: an_complete, neris-api: complete_number}
  MP: {neris: an_distance_marker, neris-api: distance_marker}
  PRM: {neris: sn_pre_modifier, neris-api: street_prefix_modifier}
  PRD: {neris: sn_pre_dir, neris-api: street_prefix_direction, also: [sn_pre_directional]}
  STP: {neris: sn_pre_type, neris-api: street_prefix, set: street_types}
  STPS: {neris: sn_pre_type_separator, neris-api: street_preposition_type_separator, set: separators}
  RD: {neris: sn_street_name, neris-api: street}
  STS: {neris: sn_post_type, neris-api: street_postfix, set: street_types}
  POD: {neris: sn_post_directional, neris-api: street_postfix_direction}
  POM: {neris: sn_post_modifier, neris-api: street_postfix_modifier}
  DT: {neris: sn_dir_of_travel, neris-api: direction_of_travel, set: travel_directions}
  SITE: {neris: nl_site, neris-api: site}
  SUBSITE: {neris: nl_subsite, neris-api: subsite}
  BLD: {neris: nl_structure, neris-api: structure}
  WING: {neris: nl_wing, neris-api: wing}
  FLR: {neris: nl_floor, neris-api: floor}
  UNIT_PRETYPE: {neris: nl_unit_pre_type, neris-api: unit_prefix}
  UNIT_VALUE: {neris: nl_unit_value, neris-api: unit_value}
  ROOM: {neris: nl_room, neris-api: room}
  SECTION: {neris: nl_section, neris-api: section}
  ROW: {neris: nl_row, neris-api: row}
  SEAT: {neris: nl_seat, neris-api: seat}
  LOC: {neris: nl_additional_info, neris-api: additional_info}
  PN: {neris: nl_marker, neris-api: marker}
  PLC: {neris: place, neris-api: place_type, set: place_types}

# The API's sets, as of neris-api-client 1.5.6. Its street types, separators and directions of travel are NENA's,
# without local additions. Its place types are IANA's without these:
neris_lacks_place_types:
  [campground, care-facility, detached-unit, fire-station, landmark-address, municipal-garage, phone-box, post-office,
   toll-booth, town-hall, utilitybox, waste-transfer-facility, water-facility, youth-camp]

neris_limits: {number: "1000000", length: "255"}

neris_cross_street_modifiers: [CLOSEST, SECOND_CLOSEST, INCIDENT_IN_INTERSECTION]
