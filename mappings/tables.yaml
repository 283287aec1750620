# Address point tables. A column's role is a CLDXF-US element, or one of `column_roles`.
column_roles:
  address: a whole address, or its first line, to be parsed
  street: a whole street name, to be parsed
  place: a place name of unknown kind, such as a city
  UNIT: a unit, with or without its type
  unit_type: the type word of the UNIT column
  LMK: a landmark name
  LMKP: one part of a landmark name
  county_code: the county's FIPS code
  id: the record's ID
  authority: the address authority
  status: the lifecycle status
  longitude: longitude in degrees
  latitude: latitude in degrees
  x: easting in the system that --crs names
  y: northing in the system that --crs names

# Layouts that are recognized by their headers, in any case, and cut to ten characters. A header fits the layout
# that knows most of its columns, if it has one of that layout's `marks`. `like: ng911` adds the fields of ng911.yaml,
# and `like: fgdc` or `like: cldxf` the names of elements.yaml.
layouts:
  NENA GIS data model 3:
    like: ng911
    marks: [Add_Number, St_PosTyp, AddNum_Cmp, DistMarker, NGUID]
    columns: {Row: ROW}
  NENA GIS data model 1 or 2:
    like: ng911
    marks: [Add_Number, St_PosTyp, Inc_Muni, LandmkName]
    columns:
      {State: A1, County: A2, Inc_Muni: A3, Uninc_Comm: A4, Nbrhd_Comm: A5, Building: BLD, LandmkName: LMK, Milepost: MP,
       Mile_Post: MP, Post_Code4: PCE, Long: longitude, Lat: latitude, Site_NGUID: id}
  National Address Database:
    like: ng911
    marks: [AddNo_Full, StNam_Full, Post_City, Zip_Code]
    needs: [Add_Number]
    columns:
      {State: A1, County: A2, Inc_Muni: A3, Uninc_Comm: A4, Nbrhd_Comm: A5, Urbnztn_PR: A4, Post_City: PCN, Zip_Code: PC,
       Plus_4: PCE, AddNo_Full: HNC, Building: BLD, LandmkName: LMK, UUID: id, AddAuth: authority, Lifecycle: status,
       Addr_Type: PLC}
  National Address Database, older layout:
    like: ng911
    marks: [StN_PosTyp, StN_PreDir]
    columns:
      {State: A1, County: A2, Inc_Muni: A3, Uninc_Comm: A4, Nbrhd_Comm: A5, Zip_Code: PC, Plus_4: PCE, StN_PreMod: PRM,
       StN_PreDir: PRD, StN_PreTyp: STP, StN_PreSep: STPS, StreetName: RD, StN_PosTyp: STS, StN_PosDir: POD,
       StN_PosMod: POM, LandmkPart: LMKP, LandmkName: LMK, Building: BLD, Milepost: MP, GUID: id, AddAuth: authority,
       Addr_Type: PLC}
  CLDXF-US element names:
    like: cldxf
    marks: [HNO]
    needs: [RD]
  FGDC element names:
    like: fgdc
    marks: [StreetNamePostType, StreetNamePreType, StreetNamePreDirectional, CompleteStreetName, AddressNumber, LandmarkName]
    columns:
      {CompleteAddressNumber: HNC, CompleteStreetName: street, PlaceName: place, CompletePlaceName: place,
       CountyName: A2, LandmarkName: LMK, CompleteLandmarkName: LMK, SubaddressType: unit_type, SubaddressIdentifier: UNIT,
       SubaddressElement: UNIT, CompleteSubaddress: UNIT, AddressId: id, AddressAuthority: authority,
       AddressLongitude: longitude, AddressLatitude: latitude, AddressXCoordinate: x, AddressYCoordinate: y,
       ANSIStateCountyCode: county_code, AddressLifecycleStatus: status}

# Other column names, compared without case or punctuation; many are the commonest in 1,914 OpenAddresses layers.
# A match is sure if the column's values fit the role. Where a name has several roles, the values choose.
column_names:
  HNO:
    [add_number, addrnum, number, address, housenum, addnum, house_no, stnum, street_num, anumber, num, address_number,
     st_number, house_number, house, str_num, san, address_nu, housenumbe, addr_hn, addressnum, house_numb, street_number,
     street_no, hno, hnum, situsaddnumber, hseno, structno, addr, addr_number, adr_num, hsenumber, numb, sitenum,
     situs_num, stno, streetnumb, structure_num]
  HNP: [addnum_pre, preaddrnum, anumberpre, preeaddrnum, hnp, number_prefix]
  HNS:
    [addnum_suf, addrnumsuf, anumbersuf, fraction, stnumsuf, address_number_suffix, hns, st_numsuff, st_numsuffix,
     addnumsuffix, half, numsuf, add_suffix, number_suffix]
  PRM: [st_premod, premod, stn_premod, street_premod, prm]
  PRD:
    [predir, st_predir, prefixdir, prd, roadpredir, lst_predir, stn_predir, predirectional, predirecti, prefix_directional,
     st_prefixd, st_prefixdir, pre_direct, predirection, prefix, st_prefix, street_prefix, street_pre, road_pre]
  STP: [st_pretyp, pretype, prefixtype, st_pretype, stn_pretyp, str_pretyp, street_pre_type, st_prefixt]
  STPS: [st_presep, stps]
  RD:
    [st_name, streetname, street, street_nam, str_name, roadname, road, rd, lst_name, str_nam, basename, situs_street]
  STS:
    [st_postyp, streettype, st_type, street_typ, str_type, roadtype, posttype, rd_type, lst_type, st_postype, stn_postyp,
     suffixtype, suftype]
  POD:
    [st_posdir, postdir, sufdir, pod, suffix_dir, postdirect, post_directional, roadpostdir, st_postdir, stn_posdir,
     st_suffixd, dirsuf, st_suffixdir, lst_posdir, suffix_direction]
  POM: [st_posmod, postmod, stn_posmod, st_postmod, pom]
  street:
    [fullname, street, streetname, roadname, street_nam, fullstnm, fullstreet, fullstreetname, situsaddname, st_name, road,
     namecplt, full_stree, fullstname, road_label, stnam_full, str_name, address]
  address:
    [address, propaddress, siteadd, fulladdr, site_address, situs, property_address, st_address, full_address, situsaddr,
     addrlabel, parcel_address, parcel_address1, addr, address1, street_address, full_addre]
  UNIT:
    [unit, unitid, unitnum, apt, apartment, suite, unitnumber, unit_no, subaddress, sub_unit, addr_unit, apt_unit, secunit,
     unit_numbe, sub_id1, apt_suite, apt_no, apt_num, suite_no]
  unit_type: [unittype, unit_desig, sub_type1, sub_address_type]
  BLD: [building, bldg]
  FLR: [floor, flr]
  ROOM: [room]
  MP: [milepost, mile_marker]
  LMK: [landmark, landmkname, landmark_name]
  A3: [municipality, muni, inc_muni, municipali, muni_name, a3]
  A4: [uninc_comm, a4]
  A5: [nbrhd_comm, neighborhood, a5]
  PCN:
    [post_comm, postal_com, postal_community, postalcity, postoffice, pstlcity, usps_city, pcn, postal_town, po_name,
     city_posta, post_city, zip_city, zipname]
  place: [city, community, town, situs_city, propcity, cityname, comm, site_city, addrcity, adr_city, comname]
  A2: [county, co_name, county_name, cnty_name, parish, a2]
  county_code: [fips, county_fips, cnty_fips, stcofips]
  A1: [state, state_code, stateabbreviation, propstate, adr_state, situs_state, state_abbr, statename, a1]
  PC:
    [zip, zipcode, post_code, zip5, propzip, situs_zip, addrzip, property_zip, site_zip, pstlzip5, adr_zip5, postal,
     postal_code, pc]
  PCE: [zip4, plus4, zipplus4, zip_ext, pce]
  country: [country]
  id: [address_id, addr_id, siteaddid, nguid, uuid, guid, id]
  status: [status, lifecycle]
  longitude: [longitude, long, lon, lng]
  latitude: [latitude, lat]
  x: [x, point_x, x_coord, easting]
  y: [y, point_y, y_coord, northing]

# Names that mean different things in different files. `inspect` proposes the role that the values fit; `convert`
# leaves the column until it is mapped.
unsure_column_names:
  HNO: [label, hn, fire_num, fire_number, fire_no, prim_range]
  HNS: [extension, sub_num, suffix, addsuf]
  PRD: [dir, direction, st_dir, street_dir, str_dir, stdirect, street_direction, pd, addr_pd, n_s, compass]
  STP: [addr_pt, pt, stp]
  UNIT: [un, sec_range, address2, addr2, address_line_2]
  STS: [suffix, st_suffix, street_suffix, str_suffix, street_suf, road_suf, st_sfx, type, st, sts, stp, addr_st]
  POD: [suffix, st_suffix, street_suffix, str_suffix, street_suf, road_suf, st_sfx, sts, sd, addr_sd, street_pos, quad,
        quadrant]
  RD: [name, sn, stn, str, addr_sn]
  street: [name, label, str]
  address: [label, location, str]
  A1: [st, region]
  A2: [municipality, muni]
  place: [msag, msagcomm, msag_com, msag_community, mcn, mailcity]
  LMK: [placename]

# Beginnings of column names that tell the site's address from the owner's.
site_prefixes: [situs, site, prop, property, phys, physical]
mailing_prefixes: [mail, own, taxpayer]

# What tables hold in place of no value. `null_words` may be a street's real name, and stay there.
null_marks: ["<Null>", "#N/A", "\\N"]
null_words: ["NULL", N/A, Not stated, NaN]

# Address numbers and street names that often mean "none".
suspect_numbers: ["0", "-9", "99999", "999999"]
suspect_names: [unknown, unk, unassigned, unnamed, none, "n/a", tbd, no address, no situs, no street, not assigned,
                not stated, address unknown, "0"]
