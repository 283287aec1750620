# How a column's name that tables.yaml does not list is read. It is cut into these words, at underscores, at capitals
# and inside runs of letters: ADDR_N_SFX is address, number, after. A shapefile may have cut the last word short.
column_words:
  address: [address, addres, addr, adrs, adr, add, adds, addrs, ad, addrss]
  house: [house, hse, hous, hs, h, hn, hno, hnum, home, civic, door, struct, structure]
  street: [street, streets, stre, strt, str, st, stn, road, rd, fea, feat, feature, thoroughfare]
  number: [number, numbr, numb, num, nmbr, nmb, nbr, "no", nr, nu, "n"]
  name: [name, nam, nme, nm]
  base: [base, basic, root, body]
  type: [type, typ, tp, ty, mode, desig, designator, designation]
  direction: [direction, directional, direct, dir, drct, dirn]
  before: [pre, prefix, pref, pfx, prfx, prefx]
  after: [post, pos, pst, suffix, suff, suf, sfx, sufx, sufix, sffx]
  modifier: [modifier, mod, qualifier, qual]
  separator: [separator, sep]
  fraction: [fraction, fractional, frac, fract, fra, half, alpha, letter, ltr, char, character]
  extension: [extension, ext]
  whole: [full, ful, whole, complete, comp, cmp, cplt, compl, concat, combined, entire, label, lbl, line, all]
  unit: [unit, unt, apartment, apart, apt, suite, ste]
  lot: [lot, space, spc, trailer, trlr, condo]
  sub: [sub, subb, secondary, sec]
  building: [building, bldg, bld, bldng]
  floor: [floor, flr]
  room: [room, rm]
  city: [city, cty, town, community, comm, village]
  municipality: [municipality, municipal, muni]
  postal: [postal, pstl, usps, po]
  zip: [zip, zipcode, postcode]
  plus: [plus, four, "4"]
  state: [state]
  county: [county, cnty, parish]
  code: [code, cd, cde, abbr, abbrev, abbreviation]
  id: [id, identifier, uid, guid, uuid]
  second: ["2"]
  x: [x]
  y: ["y"]
  longitude: [longitude, long, lon, lng]
  latitude: [latitude, lat]
  # These add nothing to a name's meaning. `site` puts it before a plain name.
  site: [situs, site, sit, property, prop, physical, phys, phy, location, loc, premise, premises, prem, prems]
  plain: [parsed, primary, prim, official, current, main, std, gis, gps, point, pt, coord, coordinate, cord, dd, wgs, "84", "911",
          e911, text, txt, value, val, "1", "5", new]
  # A column with one of these words is about something other than the site's address.
  mailing: [mail, mailing, ml, own, owner, ownr, taxpayer, billing, bill, contact, agent, grantee, grantor, buyer, seller]
  former: [old, prev, previous, prior, former, orig, original, historic, hist, alias, alt, alternate, aka, cross, xst,
           intersecting, nearest, near, parent]
  legacy: [lst, legacy, lgcy, leg]
  range: [from, to, low, lo, high, hi, min, max, begin, beg, start, end, left, right, range, rng, thru]
  other: [count, cnt, total, tot, units, floors, rooms, stories, sqft, area, acres, year, yr, date, source, src, flag, flg, side,
          facing, parity, odd, even, zone, zoning, district, dist, ward, precinct, grid, use, class, status, phone,
          fire, police, school, tax, parcel, permit, method, user, editor, initials, grade, beds, bedrooms, baths, bathrooms,
          twp, township]
  # So is a column of a legal description. A UNIT, LOT or QUAD among those may be the plat's.
  plat: [legal, map, subdivision, subdiv, plat, block, blk, phase, tract, section, sect, quarter, qtr]

# A first letter that stands for a word before known ones: SCITY, M_ZIP.
column_initials: {site: [s, p], mailing: [m, o]}

# The words that make a name sure of a role, in any order. The values must fit too, and choose among the roles.
column_phrases:
  HNO: [address number, house number, street number, street address number, house address number, house, house address,
        whole address number, whole house number, whole number, whole street number, address number base]
  HNP: [address number before, house number before, street number before, number before, house before]
  HNS: [address number after, house number after, street number after, number after, house after, fraction,
        address fraction, house fraction, street fraction, number fraction, address number fraction,
        house number fraction, street number fraction, address number extension, house number extension,
        street number extension, number extension, house extension, street address number after]
  PRM: [before modifier, street before modifier, street name before modifier]
  PRD: [before direction, street before direction, street name before direction, address before direction,
        street before, street name before]
  STP: [before type, street before type, street name before type, address before type]
  STPS: [before separator, street before separator, street before type separator, street name before type separator]
  RD: [street name, street, address street, address street name, base name, street base name, street base]
  STS: [street type, after type, street after type, street name after type, street name type, address street type,
        street type code, address after type]
  POD: [after direction, street after direction, street name after direction, address after direction]
  POM: [after modifier, street after modifier, street name after modifier]
  street: [whole street, whole street name, whole name, street name, street, address street, address street name]
  address: [address, whole address, street address, whole street address]
  UNIT: [unit, unit number, unit id, unit name, address unit, address unit number, street unit, sub address,
         sub address id, sub address number, sub unit, sub unit number, whole unit, whole sub address, house unit, unit second,
         sub unit id, unit lot, unit lot number, sub id second, unit id second]
  unit_type: [unit type, address unit type, sub address type, sub unit type, unit before]
  BLD: [building, building name, address building]
  FLR: [floor, floor number, address floor]
  ROOM: [room, room number]
  A3: [municipality, municipality name]
  PCN: [postal city, postal city name, postal name, zip city, zip name, after city]
  place: [city, city name, address city]
  A2: [county, county name]
  A1: [state, state code, state name, address state, postal state]
  PC: [zip, zip code, postal code, postal zip, address zip, address zip code]
  PCE: [zip plus, plus, zip extension, zip code plus, zip code extension, address zip plus]
  id: [address id]
  longitude: [longitude]
  latitude: [latitude]
  x: [x, address x]
  y: ["y", address y]

# Those that mean different things in different files. The values or the order must settle them.
unsure_column_phrases:
  HNO: [number, address, street address, building number, address id, house id]
  HNP: [address before, before]
  HNS: [after, address after, street after, extension, address extension, sub number, sub, before modifier, modifier,
        address modifier]
  PRD: [direction, street direction, address direction, street name direction, before, address before]
  STP: [before, street before, street name before]
  RD: [name, address name, whole name, whole street name]
  STS: [type, type code, after, street after, street name after, address after, address type, street extension]
  POD: [direction, street direction, address direction, street name direction, after, street after, street name after,
        address after, after second, address after second, street after second]
  PRM: [modifier, street modifier]
  POM: [street extension, street modifier, extension, modifier]
  street: [name, whole, address name, address]
  address: [whole, street, whole name, whole street, address second]
  UNIT: [lot, lot number, sub, sub number, sub id, after, address after, extension, address extension, unit code, address second,
         whole address second, street second]
  unit_type: [sub type, unit name]
  BLD: [building number, building unit]
  place: [city code]

# The label of a last row that only counts or adds up the others.
total_words: [total, totals, grand total, subtotal, sum, count, record count, row count, records, rows, total records,
              total rows, total addresses, addresses, number of records]

# What stands for no value where it fills a tenth of a column of units, suffixes, types or directionals.
placeholder_words: [none, na, n.a., nan, blank, unknown, unk, "-", "--", ".", "*", "?", "-1", "-9999"]
