version: 1
street_types: {Trace Way: [Trwy]}
subaddress_types: {Stall: {element: UNIT}}
place_name_types: {Borough: {element: A3}}
elements: {ROOM: {type_word: Chamber}}
rules:
  county-unknown: {severity: error}
