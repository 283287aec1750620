# Type words of subaddresses, and the element that each goes to. UNIT stands for UNIT_PRETYPE and UNIT_VALUE.
#   short    abbreviations (Publication 28, appendices C2 and I), which are spelled out
#   drop     the word is the element's own, which CLDXF-US leaves out (sections 3.4.6 to 3.4.13)
#   alone    the element, if the word can stand with no identifier
#   beside   the element of the lone word when the record also has a unit or a room
subaddress_types:
  Lot: {element: SUBSITE}
  Slip: {element: SUBSITE}
  Dock: {element: SUBSITE}
  Pier: {element: SUBSITE}
  Berth: {element: SUBSITE}
  Campsite: {element: SUBSITE}
  Parking Lot: {element: SUBSITE, alone: SUBSITE}
  Lote: {element: SUBSITE}
  Solar: {element: SUBSITE}
  Muelle: {element: SUBSITE}

  Building: {element: BLD, short: [Bldg, Bld, Blg]}
  Tower: {element: BLD, short: [Twr]}
  Terminal: {element: BLD}
  Hangar: {element: BLD, short: [Hngr, Hanger]}
  Warehouse: {element: BLD}
  Barn: {element: BLD}
  Cabin: {element: BLD}
  Tank: {element: BLD}
  Edificio: {element: BLD, short: [Edif]}
  Torre: {element: BLD}

  Wing: {element: WING}
  Concourse: {element: WING}
  Quadrant: {element: WING}
  Zone: {element: WING}
  Ala: {element: WING}

  Floor: {element: FLR, short: [Fl, Flr], drop: "yes"}
  Piso: {element: FLR, drop: "yes"}
  Level: {element: FLR, short: [Lvl]}
  Nivel: {element: FLR}
  Deck: {element: FLR}
  Mezzanine: {element: FLR, short: [Mezz], alone: FLR}
  Balcony: {element: FLR, alone: FLR}
  Sub-basement: {element: FLR, alone: FLR}
  Basement: {element: FLR, short: [Bsmt], alone: UNIT, beside: FLR}
  Sótano: {element: FLR, alone: UNIT, beside: FLR}

  Apartment: {element: UNIT, short: [Apt]}
  Suite: {element: UNIT, short: [Ste]}
  Unit: {element: UNIT}
  Condominium: {element: UNIT, short: [Condo]}
  Department: {element: UNIT, short: [Dept]}
  Office: {element: UNIT, short: [Ofc], alone: UNIT}
  Space: {element: UNIT, short: [Spc, Sp]}
  Trailer: {element: UNIT, short: [Trlr]}
  Studio: {element: UNIT}
  Loft: {element: UNIT}
  Store: {element: UNIT}
  Gate: {element: UNIT}
  Theater: {element: UNIT}
  Penthouse: {element: UNIT, short: [Ph], alone: UNIT, beside: FLR}
  Front: {element: UNIT, short: [Frnt], alone: UNIT}
  Rear: {element: UNIT, alone: UNIT}
  Side: {element: UNIT, alone: UNIT}
  Upper: {element: UNIT, short: [Uppr], alone: UNIT}
  Lower: {element: UNIT, short: [Lowr], alone: UNIT}
  Upstairs: {element: UNIT, alone: UNIT}
  Downstairs: {element: UNIT, alone: UNIT}
  Left: {element: UNIT, alone: UNIT}
  Right: {element: UNIT, alone: UNIT}
  Apartamento: {element: UNIT, short: [Apto]}
  Departamento: {element: UNIT, short: [Depto]}
  Oficina: {element: UNIT}
  Local: {element: UNIT}
  Unidad: {element: UNIT}

  Room: {element: ROOM, short: [Rm], drop: "yes"}
  Lobby: {element: ROOM, short: [Lbby], alone: ROOM}
  Ballroom: {element: ROOM}
  Classroom: {element: ROOM}
  Habitación: {element: ROOM, drop: "yes"}
  Cuarto: {element: ROOM, drop: "yes"}
  Salón: {element: ROOM}
  Sala: {element: ROOM}

  Section: {element: SECTION, short: [Sec, Sect], drop: "yes"}
  Sección: {element: SECTION, short: [Secc], drop: "yes"}

  Row: {element: ROW, drop: "yes"}
  Aisle: {element: ROW}
  Fila: {element: ROW, drop: "yes"}

  Seat: {element: SEAT, drop: "yes"}
  Cubicle: {element: SEAT}
  Desk: {element: SEAT}
  Workstation: {element: SEAT}
  Booth: {element: SEAT}
  Asiento: {element: SEAT, drop: "yes"}
  Cubículo: {element: SEAT}

  Call Box: {element: PN, short: [Callbox]}
  Alarm Box: {element: PN}
  Pole: {element: PN}
  Utility Pole: {element: PN}
  Light Pole: {element: PN}
  Standpipe: {element: PN}
  Hydrant: {element: PN}
  Buoy: {element: PN}
  Marker: {element: PN}
  Channel Marker: {element: PN}
  Trail Marker: {element: PN}
  Trail Intersection: {element: PN}
  Low Water Crossing: {element: PN}
  Poste: {element: PN}

  Stairwell: {element: LOC}
  Corridor: {element: LOC}
  Elevator: {element: LOC}
  Elevator Bank: {element: LOC}
  Escalator: {element: LOC}
  Entrance: {element: LOC}
  Door: {element: LOC}
  Loading Dock: {element: LOC}
  Stop: {element: LOC}
  PMB: {element: LOC}

# Words that end a landmark's name (or, in `landmark_first_words`, begin it), and what they show it to be.
# The PN words above count too. SITE words keep a name from being taken for a structure, or in text for a street.
landmark_words:
  BLD:
    [Arch, Arena, Auditorium, Barn, Bridge, Building, Cafeteria, Cathedral, Chapel, Church, Clubhouse, Coliseum,
     Community Center, Courthouse, Dome, Dormitory, Fire Station, Garage, Gymnasium, Hall, Hangar, Hotel, House, Library,
     Lighthouse, Mosque, Motel, Museum, Pavilion, Shed, Stadium, Supermarket, Synagogue, Tank, Temple, Terminal, Theater,
     Theatre, Tower, Visitor Center, Warehouse, Welcome Center]
  SITE:
    [Academy, Airport, Apartments, Campground, Campus, Cemetery, College, Golf Club, Golf Course, Hospital, Institute, Mall,
     Marina, Medical Center, Mobile Home Park, Monument, National Park, Outlets, Plant, Resort, School, Shopping Center,
     State Park, University, Zoo]
landmark_first_words:
  BLD: [Biblioteca, Building, Capilla, Catedral, Church of, Coliseo, Edificio, Estadio, Iglesia, Museo, Puente, Teatro, Torre]
  SITE: [Aeropuerto, Condominio, Escuela, Parque, Universidad, University of]

# Floors, sections and rows that are given in words become integers (section 3.4.6.8). Tens and ones add up.
number_words:
  "1": [one, first, uno, primer, primero, primera]
  "2": [two, second, dos, segundo, segunda]
  "3": [three, third, tres, tercer, tercero, tercera]
  "4": [four, fourth, cuatro, cuarto, cuarta]
  "5": [five, fifth, cinco, quinto, quinta]
  "6": [six, sixth, seis, sexto, sexta]
  "7": [seven, seventh, siete, séptimo, séptima]
  "8": [eight, eighth, ocho, octavo, octava]
  "9": [nine, ninth, nueve, noveno, novena]
  "10": [ten, tenth, diez, décimo, décima]
  "11": [eleven, eleventh]
  "12": [twelve, twelfth]
  "13": [thirteen, thirteenth]
  "14": [fourteen, fourteenth]
  "15": [fifteen, fifteenth]
  "16": [sixteen, sixteenth]
  "17": [seventeen, seventeenth]
  "18": [eighteen, eighteenth]
  "19": [nineteen, nineteenth]
  "20": [twenty, twentieth]
  "30": [thirty, thirtieth]
  "40": [forty, fortieth]
  "50": [fifty, fiftieth]
  "60": [sixty, sixtieth]
  "70": [seventy, seventieth]
  "80": [eighty, eightieth]
  "90": [ninety, ninetieth]
