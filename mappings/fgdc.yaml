# FGDC's XML, which both directions follow. Each element's counterpart is in elements.yaml. Names are those of 2.0.

# The three schemas in use.
#   inner     the namespace of the inner elements; 2.0 leaves its elements unqualified
#   related   its name for RelatedAddressID, and `relation` for AddressRelationType
#   spells    its other differences of spelling
#   lacks     the elements and XML attributes that it has no room for
#   needs     the optional parts of a class that it demands; they are written empty
#   points    `bare` if a point of a reference system is itself the GML point, `wrapped` if it holds one
#   dates     `dashed` (1892-12-14) or `compact` (18921214)
#   gml       the namespace of its geometry
fgdc_versions:
  fgdc:
    version: "0.4"
    namespace: http://www.fgdc.gov/schemas/address/addr
    inner: http://www.fgdc.gov/schemas/address/addr_type
    related: RelatedAddressId
    spells: &older-spellings
      AddressReferenceSystemStreetTypeDirectionalAndModifierRules: AddressReferenceSystemStreetTypeDirectionalAndModfierRules
      AddressReferenceSystemPlaceNameStateCountryAndZipCodeRules: AddressReferenceSystemPlaceNameStateCountyAndZipCodeRules
    # The published schemas give an extent, an axis and the lines a type with no content, and a
    # GeneralAddress no attributes.
    lacks: &newer-parts
      [MapPosition, AddressID, AddressDirectSource, ANSIStateCountyCode, AddressRangeSide, AddressFeatureType/@codeList,
       AddressReferenceSystemExtent, AddressReferenceSystemAxis, AddressReferenceSystemGridAngle,
       AddressReferenceSystemReferencePolyline, AddressReferenceSystemRangeBreakline, AddressReferenceSystemRangePolygon,
       GeneralAddress/attributes]
    points: bare
    dates: dashed
    gml: http://www.opengis.net/gml
  fgdc-0.4.3:
    version: 0.4.3
    namespace: http://www.fgdc.gov/schema/address/addr
    inner: http://www.fgdc.gov/schema/address/addr_type
    related: RelatedAddressId
    spells: *older-spellings
    lacks: *newer-parts
    points: bare
    dates: dashed
    gml: http://www.opengis.net/gml/3.2
  fgdc-2.0:
    version: "2.0"
    namespace: addr
    related: RelatedAddressID
    relation: AddressRelationType
    lacks: [SubaddressElement/@GNISFeatureID]
    needs: [CornerOf]
    points: wrapped
    dates: compact
    gml: http://www.opengis.net/gml/3.2

# The address classes. A record from another format takes the first that has room for its number and its street.
#   parts      what comes before the place, in order. "?" marks an optional part, and "|" a choice
#   again      so many of the last parts may be repeated
#   places     "yes": the place may be repeated
#   excluded   why CLDXF-US cannot hold it (profile 8.2)
fgdc_classes:
  NumberedThoroughfareAddress:
    parts: ["CompleteLandmarkName|CompletePlaceName?", CompleteAddressNumber, CompleteStreetName, "CompleteSubaddress?"]
    places: "yes"
  UnnumberedThoroughfareAddress:
    parts: ["CompleteLandmarkName|CompletePlaceName?", CompleteStreetName, "CompleteSubaddress?"]
  LandmarkAddress:
    parts: [CompleteLandmarkName, "CompleteSubaddress?"]
  CommunityAddress:
    parts: [CompleteAddressNumber, CompleteLandmarkName|CompletePlaceName, "CompleteSubaddress?"]
  IntersectionAddress:
    parts: ["CompleteLandmarkName|CompletePlaceName?", "CornerOf?", CompleteStreetName, SeparatorElement, CompleteStreetName]
    again: "2"
    excluded: it names two streets
  TwoNumberAddressRange:
    parts: ["CompleteLandmarkName|CompletePlaceName?", CompleteAddressNumber, SeparatorElement, CompleteAddressNumber,
            CompleteStreetName]
    places: "yes"
    excluded: it has two address numbers
  FourNumberAddressRange:
    parts: ["CompleteLandmarkName|CompletePlaceName?", CompleteAddressNumber, SeparatorElement, CompleteAddressNumber,
            CompleteAddressNumber, SeparatorElement, CompleteAddressNumber, CompleteStreetName]
    excluded: it has four address numbers
  USPSPostalDeliveryBox:
    parts: [USPSBox, "CompleteSubaddress?"]
    excluded: a post office box is not a place to respond to
  USPSPostalDeliveryRoute:
    parts: [USPSAddress]
    excluded: a postal route is not a place to respond to
  USPSGeneralDeliveryOffice:
    parts: [USPSGeneralDeliveryPoint]
    excluded: general delivery is not a place to respond to
  GeneralAddressClass:
    parts: [GeneralAddress|USPSGeneralDeliveryPoint]
    excluded: its text is not split into elements

# The elements that hold others, in order. `main` takes a text that stands in the group itself.
fgdc_groups:
  CompleteAddressNumber: {parts: [AddressNumberPrefix, AddressNumber, AddressNumberSuffix], main: AddressNumber}
  CompleteStreetName:
    parts: [StreetNamePreModifier, StreetNamePreDirectional, StreetNamePreType, StreetName, StreetNamePostType,
            StreetNamePostDirectional, StreetNamePostModifier]
    main: StreetName
  CompleteSubaddress: {parts: [SubaddressElement], main: SubaddressElement}
  SubaddressElement: {parts: [SubaddressType, SubaddressIdentifier], main: SubaddressIdentifier}
  CompleteLandmarkName: {parts: [LandmarkName], main: LandmarkName}
  CompletePlaceName: {parts: [PlaceName], main: PlaceName}
  USPSAddress: {parts: [USPSRoute, USPSBox]}
  USPSRoute: {parts: [USPSBoxGroupType, USPSBoxGroupId]}
  USPSBox: {parts: [USPSBoxType, USPSBoxId]}
  MapPosition: {parts: [AddressPosition, "gml:Point"]}
  AddressCoordinateReferenceSystem:
    parts: [AddressCoordinateReferenceSystemAuthority, AddressCoordinateReferenceSystemID]
  AddressReferenceSystem:
    parts: [AddressReferenceSystemId, AddressReferenceSystemName, AddressReferenceSystemAuthority,
            AddressReferenceSystemExtent, AddressReferenceSystemType, AddressReferenceSystemRules,
            AddressReferenceSystemAxis, AddressReferenceSystemAxisPointOfBeginning, AddressReferenceSystemGridAngle,
            AddressReferenceSystemReferencePolyline, AddressReferenceSystemRangeBreakpoint,
            AddressReferenceSystemRangeBreakline, AddressReferenceSystemRangePolygon,
            AddressReferenceSystemReferenceDocumentCitation]
  AddressReferenceSystemRules:
    parts: [AddressReferenceSystemBlockRules, AddressReferenceSystemNumberingRules,
            AddressReferenceSystemStreetNamingRules, AddressReferenceSystemStreetTypeDirectionalAndModifierRules,
            AddressReferenceSystemPlaceNameStateCountryAndZipCodeRules, AddressReferenceSystemSubaddressRules]

# The attributes, which follow the place, in order. One that is no element's counterpart and has no role is carried
# only to FGDC, and through PIDF-LO by --keep-attributes.
#   role      what conversion reads it as
#   repeats   "yes": it may occur more than once
#   date      "yes": it is written as the version writes dates
fgdc_attributes:
  MapPosition: {role: point, repeats: "yes"}
  AddressId: {role: id}
  AddressID: {role: id}
  AddressAuthority: {role: authority}
  RelatedAddressID: {role: related, repeats: "yes"}
  AddressDirectSource: {repeats: "yes"}
  AddressXCoordinate: {}
  AddressYCoordinate: {}
  AddressLongitude: {role: longitude}
  AddressLatitude: {role: latitude}
  ANSIStateCountyCode: {role: county_code, repeats: "yes"}
  USNationalGridCoordinate: {}
  AddressElevation: {}
  AddressCoordinateReferenceSystem: {role: datum}
  AddressParcelIdentifierSource: {repeats: "yes"}
  AddressParcelIdentifier: {repeats: "yes"}
  AddressTransportationSystemName: {}
  AddressTransportationSystemAuthority: {}
  AddressTransportationFeatureType: {}
  AddressTransportationFeatureID: {}
  RelatedTransportationFeatureID: {repeats: "yes"}
  AddressRangeType: {repeats: "yes"}
  AddressRangeParity: {repeats: "yes"}
  AddressRangeDirectionality: {repeats: "yes"}
  AddressRangeSpan: {repeats: "yes"}
  AddressClassification: {}
  AddressFeatureType: {repeats: "yes"}
  AddressLifecycleStatus: {role: status}
  OfficialStatus: {role: status}
  AddressAnomalyStatus: {}
  AddressSideOfStreet: {}
  AddressRangeSide: {repeats: "yes"}
  AddressZLevel: {}
  LocationDescription: {}
  MailableAddress: {}
  AddressStartDate: {date: "yes"}
  AddressEndDate: {date: "yes"}
  DataSetID: {}
  AddressReferenceSystemId: {}
  AddressReferenceSystemAuthority: {}

# Findings that come of CLDXF-US's own demands and limits. A record that stays FGDC gets none of them. Where FGDC is
# written from another format, or validated, none is more than a warning.
cldxf_demands:
  [county-missing, municipality-not-a-name, no-municipality, place-guessed, postal-community-abbreviated,
   location-missing, street-name-missing, separator-needs-pre-type, modifier-not-separated, street-without-number,
   number-missing, number-not-integer, number-punctuated, grid-prefix-too-long, subsite-needs-site, structure-missing,
   additional-information-alone, second-value, place-type-dropped, not-civic, not-carried, address-part-dropped,
   coordinates-dropped, unit-value-missing]

# Lifecycle and status values that mean "not a live address". Other formats get such a record with a warning.
inactive_statuses: [Retired, Proposed, Potential, Inactive, Verified Invalid, Deleted, Historic, Pending]
