# The address point fields of NENA's GIS data model 3 (NENA-STA-006.3), in order, which `--to ng911` writes.
# Fields with no role are carried from a table that has them to this format, and to no other.
ng911_fields:
  DiscrpAgID: {role: authority, width: "100", required: "yes"}
  DateUpdate: {required: "yes"}
  Effective: {}
  Expire: {}
  NGUID: {role: id, width: "254", required: "yes"}
  Country: {role: country, width: "2"}
  A1: {role: A1, width: "2"}
  A2: {role: A2, width: "254"}
  AddCode: {width: "6"}
  A3: {role: A3, width: "254"}
  A4: {role: A4, width: "254"}
  A5: {role: A5, width: "254"}
  AddNum_Pre: {role: HNP, width: "15"}
  Add_Number: {role: HNO, type: integer}
  AddNum_Suf: {role: HNS, width: "15"}
  AddNum_Cmp: {role: HNC, width: "42"}
  DistMarker: {role: MP, width: "150"}
  St_PreMod: {role: PRM, width: "25"}
  St_PreDir: {role: PRD, width: "10"}
  St_PreTyp: {role: STP, width: "50"}
  St_PreSep: {role: STPS, width: "20"}
  St_Name: {role: RD, width: "254"}
  St_PosTyp: {role: STS, width: "50"}
  St_PosDir: {role: POD, width: "10"}
  St_PosMod: {role: POM, width: "25"}
  Dir_Travel: {role: DT, width: "10"}
  LSt_PreDir: {width: "2"}
  LSt_Name: {width: "75"}
  LSt_Typ: {width: "4"}
  LSt_PosDir: {width: "2"}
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
  Place_Type: {role: PLC, width: "50"}
  Placement: {width: "25"}
  Longitude: {role: longitude, type: real}
  Latitude: {role: latitude, type: real}
  Elevation: {type: real}
  Altitude: {type: real}
  Height: {type: real}
