# A made-up state layout, for `--mappings state-layout.yaml --to iowa`.
table_layouts:
  iowa:
    layer: AddressPoints
    fields:
      POINT_KEY: {role: id, required: yes}
      HOUSE: {role: HNC, derive: whole_number, width: 20}
      ROAD: {role: street, width: 100}
      APT: {role: UNIT}
      TOWN: {role: A3}
      CO_FIPS: {role: county_code, required: yes}
      ST: {role: A1}
      ZIP: {role: PC}
      METHOD: {from: [Placement], domain: placement, default: Unknown}
      EDITED: {type: date, from: [DateUpdate], fill: updated}
