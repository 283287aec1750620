# The elements of a civicAddress, in the order in which they are written: RFC 5139's sequence, then the extensions.
#   name, clause   the element's name and section in CLDXF-US (NENA-STA-004.2-2024)
#   ns             its prefix in `namespaces`
#   group          the conversion step that handles it; CLDXF-US does not use the `unused` ones (section 3.6)
#   fgdc           its counterpart in FGDC XML, in both directions. Most are one value, which is copied. These name a
#                  transform in crosswalk/formats/fgdc/: PlaceName (by type), LandmarkName and SubaddressElement (by
#                  type word), CompleteAddressNumber (a milepost), and SeparatorElement (an attribute of the pre type)
#   words          the word table that spells it out
#   type_word      the type word that FGDC needs and CLDXF-US drops
elements:
  country: {name: Country, clause: 3.1.2, ns: ca, group: place, fgdc: CountryName}
  A1: {name: State, clause: 3.1.3, ns: ca, group: place, fgdc: StateName}
  A2: {name: County, clause: 3.1.4, ns: ca, group: place, fgdc: PlaceName}
  A3: {name: Incorporated Municipality, clause: 3.1.5, ns: ca, group: place, fgdc: PlaceName}
  A4: {name: Unincorporated Community, clause: 3.1.6, ns: ca, group: place, fgdc: PlaceName}
  A5: {name: Neighborhood Community, clause: 3.1.7, ns: ca, group: place, fgdc: PlaceName}
  A6: {name: Older Street Name, clause: "3.6", ns: ca, group: unused}
  PRM: {name: Street Name Pre Modifier, clause: 3.2.2, ns: ca, group: street, fgdc: StreetNamePreModifier}
  PRD: {name: Street Name Pre Directional, clause: 3.2.3, ns: ca, group: street, fgdc: StreetNamePreDirectional, words: directionals}
  RD: {name: Street Name, clause: 3.2.6, ns: ca, group: street, fgdc: StreetName}
  STS: {name: Street Name Post Type, clause: 3.2.7, ns: ca, group: street, fgdc: StreetNamePostType, words: street_types}
  POD: {name: Street Name Post Directional, clause: 3.2.8, ns: ca, group: street, fgdc: StreetNamePostDirectional, words: directionals}
  POM: {name: Street Name Post Modifier, clause: 3.2.9, ns: ca, group: street, fgdc: StreetNamePostModifier}
  RDSEC: {name: Road Section, clause: "3.6", ns: ca, group: unused}
  RDBR: {name: Road Branch, clause: "3.6", ns: ca, group: unused}
  RDSUBBR: {name: Road Sub-branch, clause: "3.6", ns: ca, group: unused}
  HNO: {name: Address Number, clause: 3.3.3, ns: ca, group: number, fgdc: AddressNumber}
  HNS: {name: Address Number Suffix, clause: 3.3.4, ns: ca, group: number, fgdc: AddressNumberSuffix}
  LMK: {name: Complete Landmark Name, clause: "3.6", ns: ca, group: unused}
  LOC: {name: Additional Location Information, clause: 3.4.14, ns: ca, group: named, fgdc: SubaddressElement}
  FLR: {name: Floor, clause: 3.4.6, ns: ca, group: named, fgdc: SubaddressElement, type_word: Floor}
  NAM: {name: Occupant Name, clause: "3.6", ns: ca, group: unused}
  PC: {name: Postal Code, clause: 3.1.9, ns: ca, group: place, fgdc: ZipCode}
  BLD: {name: Structure, clause: 3.4.4, ns: ca, group: named, fgdc: LandmarkName}
  UNIT: {name: Unit, clause: "3.6", ns: ca, group: unused}
  ROOM: {name: Room, clause: 3.4.10, ns: ca, group: named, fgdc: SubaddressElement, type_word: Room}
  SEAT: {name: Seat, clause: 3.4.13, ns: ca, group: named, fgdc: SubaddressElement, type_word: Seat}
  PLC: {name: Place Type, clause: 3.5.2, ns: ca, group: descriptor, fgdc: AddressFeatureType}
  PCN: {name: Postal Community Name, clause: 3.1.8, ns: ca, group: place, fgdc: PlaceName}
  POBOX: {name: Post Office Box, clause: "3.6", ns: ca, group: unused}
  ADDCODE: {name: Additional Code, clause: "3.6", ns: ca, group: unused}
  STP: {name: Street Name Pre Type, clause: 3.2.4, ns: cae, group: street, fgdc: StreetNamePreType, words: pre_types}
  HNP: {name: Address Number Prefix, clause: 3.3.2, ns: cae, group: number, fgdc: AddressNumberPrefix}
  MP: {name: Distance Marker, clause: 3.3.6, ns: cae, group: number, fgdc: CompleteAddressNumber}
  PN: {name: Location Marker, clause: 3.4.15, ns: cae, group: named, fgdc: LandmarkName}
  STPS: {name: Street Name Pre Type Separator, clause: 3.2.5, ns: cdx1, group: street, fgdc: SeparatorElement}
  LMKP: {name: Landmark Name Part, clause: "3.6", ns: cdx1, group: unused}
  SITE: {name: Site, clause: 3.4.2, ns: cdx2, group: named, fgdc: LandmarkName}
  SUBSITE: {name: SubSite, clause: 3.4.3, ns: cdx2, group: named, fgdc: LandmarkName}
  WING: {name: Wing, clause: 3.4.5, ns: cdx2, group: named, fgdc: SubaddressElement}
  UNIT_PRETYPE: {name: Unit Pre Type, clause: 3.4.8, ns: cdx2, group: named, fgdc: SubaddressType}
  UNIT_VALUE: {name: Unit Value, clause: 3.4.9, ns: cdx2, group: named, fgdc: SubaddressIdentifier}
  SECTION: {name: Section, clause: 3.4.11, ns: cdx2, group: named, fgdc: SubaddressElement, type_word: Section}
  ROW: {name: Row, clause: 3.4.12, ns: cdx2, group: named, fgdc: SubaddressElement, type_word: Row}
  PCE: {name: Postal Code Extension, clause: 3.1.10, ns: cdx2, group: place, fgdc: ZipPlus4}
  DT: {name: Direction of Travel, clause: 3.2.10, ns: cdx2, group: street, words: travel_directions}
  HNC: {name: Address Number Complete, clause: 3.3.5, ns: cdx2, group: number}

# The street elements as they are read aloud (section 3.2.1).
street_order: [PRM, PRD, STP, STPS, RD, STS, POD, POM, DT]

namespaces:
  pidf: urn:ietf:params:xml:ns:pidf
  gp: urn:ietf:params:xml:ns:pidf:geopriv10
  ca: urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr
  cl: urn:ietf:params:xml:ns:pidf:geopriv10:civicLoc
  cae: urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr:ext
  cdx1: urn:nena:xml:ns:pidf:nenaCivicAddr
  cdx2: urn:nena:xml:ns:pidf:nenaCivicAddr2
  dm: urn:ietf:params:xml:ns:pidf:data-model
  gml: http://www.opengis.net/gml
  gs: http://www.opengis.net/pidflo/1.0
  cw: urn:x-fgdc-cldxf-crosswalk:1
