# The address point fields of NENA's GIS data model 3 (NENA-STA-006.3), in order, which `--to ng911` writes.
# The names, types, widths and domains are those of NENA's template (NENA911/NG911GISDataModel).
# layouts.yaml explains the keys.
ng911_fields:
  DiscrpAgID: {role: authority, width: "100", required: "yes", derive: agency}
  DateUpdate: {required: "yes", type: datetime, fill: updated,
               from: [LastUpdate, Last_Updated, DateUpdated, Last_Edited_Date, Last_Edite, EditDate]}
  Effective: {type: datetime, from: [AddressStartDate]}
  Expire: {type: datetime, from: [Expired, AddressEndDate]}
  NGUID: {role: id, width: "254", required: "yes", derive: nguid}
  Country: {role: country, width: "2", required: "yes"}
  A1: {role: A1, width: "2", required: "yes"}
  A2: {role: A2, width: "254", domain: counties}
  AddCode: {width: "6"}
  A3: {role: A3, width: "254"}
  A4: {role: A4, width: "254"}
  A5: {role: A5, width: "254"}
  AddNum_Pre: {role: HNP, width: "15"}
  Add_Number: {role: HNO, type: integer, min: "0", max: "999999"}
  AddNum_Suf: {role: HNS, width: "15"}
  AddNum_Cmp: {role: HNC, width: "42"}
  DistMarker: {role: MP, width: "150"}
  St_PreMod: {role: PRM, width: "25"}
  St_PreDir: {role: PRD, width: "10", domain: directionals}
  St_PreTyp: {role: STP, width: "50", domain: street_types}
  St_PreSep: {role: STPS, width: "20", domain: separators}
  St_Name: {role: RD, width: "254"}
  St_PosTyp: {role: STS, width: "50", domain: street_types}
  St_PosDir: {role: POD, width: "10", domain: directionals}
  St_PosMod: {role: POM, width: "25"}
  Dir_Travel: {role: DT, width: "10"}
  LSt_PreDir: {width: "2", domain: legacy_directionals}
  LSt_Name: {width: "75"}
  LSt_Typ: {width: "4", from: [LSt_Type]}
  LSt_PosDir: {width: "2", domain: legacy_directionals}
  ESN: {width: "5"}
  MSAGComm: {width: "30"}
  LCountyID: {width: "5"}
  Post_Comm: {role: PCN, width: "40"}
  Post_Code: {role: PC, width: "7"}
  PostCodeEx: {role: PCE, width: "4"}
  Site: {role: SITE, width: "254"}
  SubSite: {role: SUBSITE, width: "254"}
  Structure: {role: BLD, width: "75"}
  Floor: {role: FLR, width: "75"}
  FloorIndex: {type: integer}
  Wing: {role: WING, width: "75"}
  Unit: {role: UNIT, width: "75"}
  UnitPreTyp: {role: UNIT_PRETYPE, width: "75"}
  UnitValue: {role: UNIT_VALUE, width: "75"}
  Section: {role: SECTION, width: "75"}
  Row_: {role: ROW, width: "75"}
  Room: {role: ROOM, width: "75"}
  Seat: {role: SEAT, width: "75"}
  LocMarker: {role: PN, width: "100"}
  Addtl_Loc: {role: LOC, width: "225"}
  AddDataURI: {width: "254"}
  Place_Type: {role: PLC, width: "50", domain: place_types}
  Placement: {width: "25", domain: placement}
  Longitude: {role: longitude, type: real, min: "-180", max: "180"}
  Latitude: {role: latitude, type: real, min: "-90", max: "90"}
  Elevation: {type: real, from: [Elev, AddressElevation]}
  Altitude: {type: real, from: [altitude, (point elevation)]}
  Height: {type: real}

# The values that a field may hold, in their case (NENA-STA-006.3, 3.5).
#   table     a word table of these mappings, or `states` or `counties`; `without` leaves some of its words out
#   values    more values, each with the spellings that become it
#   open      "yes": another value is left to the rules of rules.yaml
field_domains:
  counties: {table: counties, open: "yes"}
  directionals: {table: directionals, open: "yes"}
  street_types: {table: street_types, open: "yes"}
  separators: {table: separators, open: "yes"}
  place_types: {table: place_types, open: "yes"}
  legacy_directionals:
    values:
      {"N": [North], S: [South], E: [East], W: [West], NE: [Northeast], NW: [Northwest], SE: [Southeast], SW: [Southwest],
       O: [], "NO": [], SO: []}
  placement:
    values:
      ExteriorAccess: [Exterior Access, Structure - Entrance]
      Geocoding: [Linear Geocode]
      InteriorAccess: [Interior Access]
      InteriorCentroid: [Interior Centroid]
      Parcel: [Parcel - Centroid, Parcel - Other]
      PropertyAccess: [Property Access]
      Site: []
      Structure: [Structure - Rooftop, Structure - Interior]
      Unknown: []
