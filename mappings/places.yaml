# FGDC's PlaceNameType. The first spelling of each element is the one written, if the XSD allows it.
place_name_types:
  County: {element: A2, written: "yes"}
  MunicipalJurisdiction: {element: A3, written: "yes"}
  Municipality: {element: A3}
  Municipal: {element: A3}
  USPSCommunity: {element: PCN, written: "yes"}
  USPS: {element: PCN}
  Community: {element: A4}

# Values of A3 that mean "no municipality" (section 3.1.5.8).
no_municipality: [Unincorporated, Unincorporated Area, Unincorporated County, Uninc]

# Legal types of municipality, which mark an untyped name as one: "City of Ames", "Toby Twp".
municipal_types:
  before: [City of, Town of, Village of, Borough of, Boro of, Township of, Charter Township of, Municipality of, Twp of]
  after: [Township, Twp, Borough, Boro]

# Where address numbers have a hyphen, for a record whose ZIP Code does not tell (see `hyphen_zips` in parsing.yaml).
hyphen_places: [Hawaii, Queens, Queens County, Fair Lawn]

# Spellings that are equal when place names are compared.
place_words:
  Saint: [St]
  Sainte: [Ste]
  Fort: [Ft]
  Mount: [Mt]
  Heights: [Hts]
  County: [Co, Cnty]
  North: ["N"]
  South: [S]
  East: [E]
  West: [W]

# The words that end a Census county name, longest first.
county_words:
  [City and Borough, Planning Region, Census Area, Municipality, Municipio, District, Borough, County, Parish, Island, city]

# Names that ISO 3166-1, as the pycountry package has it, does not list.
country_names:
  US: [USA, U S A, U S, America, Estados Unidos]
  GB: [UK, Great Britain, England, Scotland, Wales]

# States that the `us` package lacks: Publication 28, appendix B, and ISO 3166-2 (section 3.1.3.8).
states:
  FM: Federated States of Micronesia
  MH: Marshall Islands
  PW: Palau
  UM: United States Minor Outlying Islands
  VI: Virgin Islands
  AA: Armed Forces Americas
  AE: Armed Forces Europe
  AP: Armed Forces Pacific

# Counties that the `us` package lacks or miscapitalizes, by FIPS code, from the Census Bureau's county list.
counties:
  CT:
    "09110": Capitol Planning Region
    "09120": Greater Bridgeport Planning Region
    "09130": Lower Connecticut River Valley Planning Region
    "09140": Naugatuck Valley Planning Region
    "09150": Northeastern Connecticut Planning Region
    "09160": Northwest Hills Planning Region
    "09170": South Central Connecticut Planning Region
    "09180": Southeastern Connecticut Planning Region
    "09190": Western Connecticut Planning Region
  UM:
    "74300": Midway Islands
  VA:
    "51036": Charles City County
    "51095": James City County
