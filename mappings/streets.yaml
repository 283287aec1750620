# Section 3.2.3.6 allows "equivalent words in other languages". Spanish is from Publication 28, French from NENA's
# GIS data model 3.
directionals:
  North: ["N"]
  South: [S]
  East: [E]
  West: [W]
  Northeast: [NE, N E, North East]
  Northwest: [NW, N W, North West]
  Southeast: [SE, S E, South East]
  Southwest: [SW, S W, South West]
  Norte: []
  Sur: []
  Este: []
  Oeste: [O]
  Noreste: []
  Noroeste: ["NO"]
  Sureste: []
  Suroeste: [SO]
  Nord: []
  Sud: []
  Est: []
  Ouest: []
  Nord-Est: []
  Nord-Ouest: []
  Sud-Est: []
  Sud-Ouest: []

travel_directions:
  northbound: [NB, North Bound]
  southbound: [SB, South Bound]
  eastbound: [EB, East Bound]
  westbound: [WB, West Bound]

# Abbreviations that have a second meaning, given here. Expanding one gets a warning, unless local mappings list it
# under a street type or a directional.
unsure_abbreviations:
  SR: State Road
  Co Hwy: Colorado Highway
  "NO": North
  SO: South

# NENA's registry of pre type separators, as in the NG9-1-1 GIS data model 3.
separators: [at, de, de la, de las, del, des, in the, of, of the, on the, to, to the]

# Separators in use that the registry lacks. They are parsed like the others, and get a warning.
unregistered_separators: ["d'", "de l'", de los, du, at the, by the]

# Words of a jurisdiction in a pre type (section 3.2.4.8, note 6): "Summit County Road".
jurisdiction_words:
  County: [Co, Cnty, Cty]
  Parish: []
  State: []
  Town: []
  Township: [Twp]
  United States: [US, U S]

# Abbreviations in modifiers, beside those of street types.
modifier_words:
  Alternate: [Alt]
  Business: [Bus, Bsns]
  Extended: [Extd]
  Historic: [Hist]
  Private: [Pvt]
  Service: [Svc]

# After one of these, a number is part of the street's name: "7 Mile".
counted_words: [Mile, Miles, Acre, Acres, Foot, Wheel, Bar, Star, and, Half]

# A number prefix that is one of these makes the number a Distance Marker. The first is written for a bare distance.
distance_words:
  [Milepost, Mile Post, Mile Marker, Milemarker, Mile, MP, MM, Kilometer, Kilometre, Kilometro, Km, Kilometer Marker,
   Kilometer Post, River Mile, Reference Post, Milla, M P, M M, Mile Mkr]

# An address authority's own parsed street names, which always win over the parser. Local mappings fill this list:
#   - {RD: West Virginia, STS: Avenue}
streets: []
