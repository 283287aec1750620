# Boundaries and road centerlines: how their layers are read, and how far a point may be off.

map_distances:  # in metres
  boundary: 5  # a point this near a boundary may belong to either side
  centerline: 3  # a point this near a centerline is on neither side
  block: 150  # a point may be this much nearer to another part of its street than to its own segment
  driveway: 1600  # a point may be this far from its street even though other roads are much nearer
  farthest: 10000  # and this far if they are not
  median: 80  # the widest gap between the two halves of a divided road

# The layer that is read from a file of several, if none is named. The first of each is NENA's, in models 2 and 3.
reference_layers:
  roads: [RoadCenterLine, RoadCenterlines]
  area: [ProvisioningPolygon, ProvisioningBoundary]
  A1: [A1Polygon]
  A2: [A2Polygon]
  A3: [A3Polygon]
  A4: [A4Polygon]
  A5: [A5Polygon]

# The column that names a polygon: the first of `names` that the layer has, else one that contains a word of `words`,
# else one of `boundary_name_columns`. Case, punctuation and a Census year ("NAME20") are ignored.
boundary_columns:
  A1: {names: [A1, STUSPS, State], words: [state]}
  A2: {names: [A2, County, NAMELSADCO, NAMELSAD], words: [county, cnty, parish, coname]}
  A3: {names: [A3, Inc_Muni], words: [muni, city, town, village, borough, juris, corp, place, twp]}
  A4: {names: [A4, Uninc_Comm], words: [uninc, communit, hamlet, village, place]}
  A5: {names: [A5, Nbrhd_Comm], words: [neighbo, nbrhd, nbhd, nhood, subdiv]}
  PCN: {names: [PCN, Post_Comm, PO_NAME], words: [postal, post, usps, city]}
  PC: {names: [PC, Post_Code, ZCTA5CE], words: [zip, zcta, post, geoid]}
boundary_name_columns: [Name, BaseName, Label, NAMELSAD]

# Legal types that are the same when a record's place is held against a polygon's or a road's.
legal_type_spellings:
  Township: [Twp, Charter Township]
  Borough: [Boro]
  County: [Co, Cnty]

# How the Census Bureau's files mark an area that is no municipality (TIGER/Line's LSAD, CLASSFP,
# FUNCSTAT and MTFCC codes). Each is a regular expression for the whole value.
unincorporated_marks:
  LSAD: "06|22|46|55|57|62"
  CLASSFP: "[HUMZ][0-9]"
  FUNCSTAT: S
  MTFCC: G4210
  NAMELSAD: ".* (CDP|CCD|UT|comunidad|zona urbana)"

# The words of a road layer's columns that have a side or an end: L_F_ADD, FromAddr_L, LFROMHN, ZIP_Right.
road_column_words:
  left: [l, left, lf, lt, lft, le]
  right: [r, right, rt, rgt, rht, ri, rg]
  from: [f, fr, frm, from, fro, low, lo, min, begin, beg, start, first, ladd, add1]
  to: [t, to, high, hi, max, end, last, hadd, add2]
  plain: [a, ad, add, adr, addr, adrs, addre, addres, address, hn, hno, house, hse, num, no, nbr, number, range, rng,
    side, name, code, block, blk]
  parity: [parity, par, oe, eo, oddeven]
  prefix: [adnumpre, addnumpre, numpre, numprefix]
  A2: [a2, county, cnty]
  A3: [a3, incmuni, muni, municipality, municipal, mun]
  A4: [a4, uninccom, uninccomm]
  PCN: [postcomm, postalcommunity, postalcity, postcity, zipcity]
  PC: [zip, zip5, zipcode, postcode, postalcode, postal]
  place: [city, town, community, comm, place, msagcomm, msag]

# Names that only a road layer gives to these columns. Those of address tables serve too.
road_columns:
  street: [FullName, Full_Name, FullStName, St_FullName, Full_Street, RoadName, Road_Name, RdName, PrimaryName, Label, Name, Road]
  RD: [St_Name, FENAME, BaseName, Name]
  PRM: [St_PreMod, PREQUALABR]
  PRD: [St_PreDir, FEDIRP, PREDIRABRV]
  STP: [St_PreTyp, PRETYPABRV]
  STPS: [St_PreSep]
  STS: [St_PosTyp, FETYPE, SUFTYPABRV, RoadType, RdType, Type]
  POD: [St_PosDir, FEDIRS, SUFDIRABRV]
  POM: [St_PosMod, SUFQUALABR]
  one_way: [OneWay, One_Way, Dir_Travel]
  is_road: [ROADFLG]  # TIGER's edges hold streams and railways too
  id: [NGUID, RCL_NGUID, TLID, SegID, Segment_ID, Seg_ID, ID, OBJECTID]
not_a_road_marks: ["N", "No"]
two_way_marks: [B, Both, "N", "No", "0", "2", Two Way, "False"]
parity_marks:
  even: [E, Even]
  odd: [O, Odd]
  both: [B, Both, M, Mixed]
