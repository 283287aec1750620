# The National Address Database, which `--to nad` writes: the fields and domains of USDOT's schema and template of 2023.
# A field that is "always" used is required, but for those that a landmark or an unnumbered address lacks.
# layouts.yaml explains the keys.
table_layouts:
  nad:
    layer: NAD
    marks: [NAD_Source, DataSet_ID, NatGrid]
    fields:
      AddNum_Pre: {width: "15", role: HNP}
      Add_Number: {type: integer, role: HNO, min: "0", max: "999999"}
      AddNum_Suf: {width: "15", role: HNS}
      AddNo_Full: {width: "100", role: HNC, derive: whole_number}
      St_PreMod: {width: "15", role: PRM}
      St_PreDir: {width: "10", role: PRD, domain: directionals}
      St_PreTyp: {width: "50", role: STP, domain: nad_street_types}
      St_PreSep: {width: "20", role: STPS, domain: separators}
      St_Name: {width: "254", role: RD}
      St_PosTyp: {width: "50", role: STS, domain: nad_street_types}
      St_PosDir: {width: "10", role: POD, domain: directionals}
      St_PosMod: {width: "25", role: POM}
      StNam_Full: {width: "255", derive: whole_street}
      Building: {width: "75", role: BLD}
      Floor: {width: "75", role: FLR}
      Unit: {width: "75", role: UNIT}
      Room: {width: "75", role: ROOM}
      Seat: {width: "75", role: SEAT}
      Addtl_Loc: {width: "225", role: LOC}
      SubAddress: {width: "255", derive: whole_subaddress}
      LandmkName: {width: "150", role: LMK}
      County: {width: "100", required: "yes", role: A2, derive: short_county}
      Inc_Muni: {width: "100", required: "yes", role: A3}
      Post_City: {width: "40", role: PCN, default: Not stated}
      Census_Plc: {width: "100"}
      Uninc_Comm: {width: "100", role: A4}
      Nbrhd_Comm: {width: "100", role: A5}
      NatAmArea: {width: "100"}
      NatAmSub: {width: "100"}
      Urbnztn_PR: {width: "100", role: A4, derive: urbanization}
      PlaceOther: {width: "100", derive: other_place}
      PlaceNmTyp: {width: "50", derive: other_place_type}
      State: {width: "2", required: "yes", role: A1, domain: nad_states}
      Zip_Code: {width: "7", role: PC}
      Plus_4: {width: "4", role: PCE}
      UUID: {width: "38", required: "yes", role: id, derive: guid}
      AddAuth: {width: "100", role: authority}
      AddrRefSys: {width: "75", from: [AddressReferenceSystemId]}
      Longitude: {type: real, required: "yes", role: longitude, min: "-180", max: "180"}
      Latitude: {type: real, required: "yes", role: latitude, min: "-90", max: "90"}
      NatGrid: {width: "50", required: "yes", derive: national_grid, from: [NatGrid_Coord, USNationalGridCoordinate]}
      Elevation: {type: integer, min: "0", max: "9999", from: [Elev, AddressElevation]}
      Placement: {width: "25", domain: nad_placement}
      AddrPoint: {width: "50", required: "yes", derive: point}
      Related_ID: {width: "50"}
      RelateType: {width: "50"}
      ParcelSrc: {width: "50", from: [AddressParcelIdentifierSource]}
      Parcel_ID: {width: "50", from: [AddressParcelIdentifier]}
      AddrClass: {width: "50", derive: address_class, domain: nad_classes}
      Lifecycle: {width: "50", role: status, domain: nad_lifecycle, from: [Status, AddressLifecycleStatus]}
      Effective: {type: datetime, from: [AddressStartDate]}
      Expire: {type: datetime, from: [Expired, AddressEndDate]}
      DateUpdate: {type: datetime, required: "yes", fill: updated,
                   from: [LastUpdate, Last_Updated, DateUpdated, Last_Edited_Date, Last_Edite, EditDate]}
      AnomStatus: {width: "50", from: [AddressAnomalyStatus]}
      LocatnDesc: {width: "75", from: [LocationDescription]}
      Addr_Type: {width: "50", role: PLC, from: [Addr_Type]}
      DeliverTyp: {width: "50", domain: nad_delivery}
      NAD_Source: {width: "75", required: "yes", derive: source}
      DataSet_ID: {width: "254", required: "yes", role: id, from: [DataSet_ID]}

field_domains:
  nad_states: {table: states, without: [AA, AE, AP, UM]}
  nad_classes:
    values:
      [Numbered Thoroughfare Address, Intersection Address, Two Number Address Range, Unnumbered Thoroughfare Address,
       Landmark Address, Community Address]
  nad_delivery: {values: [Subaddress Included, Subaddress Excluded, Unstated]}
  nad_lifecycle: {values: {Potential: [], Proposed: [], Active: [Current], Retired: [], Not stated: []}}
  nad_placement:
    values:
      Structure - Rooftop: []
      Structure - Entrance: [ExteriorAccess]
      Structure - Interior: [InteriorAccess, InteriorCentroid]
      Parcel - Centroid: []
      Parcel - Other: [Parcel]
      Linear Geocode: [Geocoding]
      Property Access: [PropertyAccess]
      Site: []
      Other: [Structure]  # NENA's word does not say where on the structure
      Unknown: []
  nad_street_types:
    table: street_types
    without:
      [Callejon, Centre, Concession Road, Crossover, Custer County Road, Dawson County Road, Dugway, Frontage Road,
       Hideaway, Lugar, Montana Highway, North Carolina Highway, Oaks, Ovi, Public Access, Sideroad, Town Road,
       Townline, Uunye, Vog]
    values:
      [Arroyo, Avenue Drive, Avenue Footway, Avenue Lane, Avenue Terrace, Bahia, Bureau of Indian Affairs Highway,
       Byway, Caminito, Cerrada, Circle Drive, Circuit, Circulo, Corta, Court Circle, Court Place, Court Street,
       Court Terrace, Court Way, Cutoff Road, Drive Circle, Drive Lane, Drive Road, Entrada, Fairway, Fire Road,
       Fordway, Furlong, Hayway, Highlands, Hillway, Knob, Lane Avenue, Lane Drive, Lane Way, Park Drive, Passway,
       Peninsula, Ranch Road, Ranch to Market, Road Avenue, Road Branch, Road Bypass, Road Circle, Road Court,
       Road Cutoff, Road Drive, Road Estates, Road Landing, Road Lane, Road Place, Road Terrace, Road Way, Roadway,
       Rural Route, Street Annex, Street Avenue, Street Bypass, Street Crossing, Street Drive, Street Lane,
       Street Park, Street Parkway, Street Passway, Street Road, Street Terrace, United States Route, Vereda,
       Way Loop, Way Terrace, Wharf]
