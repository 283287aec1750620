# The three FGDC schemas in use. `inner` is the namespace of the inner elements; 2.0 leaves its elements unqualified.
fgdc_versions:
  fgdc:
    version: "0.4"
    namespace: http://www.fgdc.gov/schemas/address/addr
    inner: http://www.fgdc.gov/schemas/address/addr_type
    related: RelatedAddressId
  fgdc-0.4.3:
    version: 0.4.3
    namespace: http://www.fgdc.gov/schema/address/addr
    inner: http://www.fgdc.gov/schema/address/addr_type
    related: RelatedAddressId
  fgdc-2.0:
    version: "2.0"
    namespace: addr
    related: RelatedAddressID
    relation: AddressRelationType

# The address classes. CLDXF-US cannot hold those that have a reason here (profile 8.2).
fgdc_classes:
  NumberedThoroughfareAddress: {}
  UnnumberedThoroughfareAddress: {}
  LandmarkAddress: {}
  CommunityAddress: {}
  IntersectionAddress: {excluded: it names two streets}
  TwoNumberAddressRange: {excluded: it has two address numbers}
  FourNumberAddressRange: {excluded: it has four address numbers}
  USPSPostalDeliveryBox: {excluded: a post office box is not a place to respond to}
  USPSPostalDeliveryRoute: {excluded: a postal route is not a place to respond to}
  USPSGeneralDeliveryOffice: {excluded: general delivery is not a place to respond to}
  GeneralAddressClass: {excluded: its text is not split into elements}

# Lifecycle and status values that mean "not a live address". Such a record converts, with a warning.
inactive_statuses: [Retired, Proposed, Potential, Inactive, Verified Invalid, Deleted, Historic, Pending]
