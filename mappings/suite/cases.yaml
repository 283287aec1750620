# The cases of `crosswalk conform --export-suite`. The addresses are made up.
#   fgdc    the record's elements before its place, without namespaces; `place`, `attributes`, `class` and `action` vary the rest
#   cldxf   the expected elements, over those of the top-level `cldxf`; "" removes one. Without it, no record is expected
note: >-
  The expected CLDXF-US is model-labelled from the clauses cited, and the expected FGDC is crosswalk's own output.
  Judge a product's output with `crosswalk conform INPUT --against OUTPUT`, which allows for equivalent forms.
  Where "expected" is null, the product must write no address.
place: >-
  <CompletePlaceName><PlaceName PlaceNameType="MunicipalJurisdiction">Ames</PlaceName>
  <PlaceName PlaceNameType="County">Story County</PlaceName></CompletePlaceName>
  <StateName>IA</StateName><ZipCode>50010</ZipCode>
cldxf: {country: US, A1: IA, A2: Story County, A3: Ames, PC: "50010", HNO: "412", RD: Larkspur, STS: Lane}

cases:
  plain:
    clause: profile 9.1
    about: A number, a street and typed place names.
    fgdc: &plain >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
    cldxf: {}
  state-and-country:
    clause: 3.1.2.6, 3.1.3.6
    about: Names of the state and the country become their codes.
    fgdc: *plain
    place: >-
      <CompletePlaceName><PlaceName PlaceNameType="MunicipalJurisdiction">Ames</PlaceName>
      <PlaceName PlaceNameType="County">Story County</PlaceName></CompletePlaceName>
      <StateName>Iowa</StateName><ZipCode>50010</ZipCode><CountryName>United States</CountryName>
    cldxf: {}
  county-name:
    clause: 3.1.4.8
    about: The county takes its Census name.
    fgdc: *plain
    place: >-
      <CompletePlaceName><PlaceName PlaceNameType="USPSCommunity">Houma</PlaceName>
      <PlaceName PlaceNameType="County">Terrebonne</PlaceName></CompletePlaceName>
      <StateName>LA</StateName><ZipCode>70360</ZipCode>
    cldxf: {A1: LA, A2: Terrebonne Parish, A3: "", PCN: Houma, PC: "70360"}
  zip-plus-4:
    clause: 3.1.9.8
    about: The ZIP Code and its extension stay apart, and keep their leading zeros.
    fgdc: *plain
    place: >-
      <CompletePlaceName><PlaceName PlaceNameType="MunicipalJurisdiction">Amherst</PlaceName>
      <PlaceName PlaceNameType="County">Hampshire County</PlaceName></CompletePlaceName>
      <StateName>MA</StateName><ZipCode>01002</ZipCode><ZipPlus4>0042</ZipPlus4>
    cldxf: {A1: MA, A2: Hampshire County, A3: Amherst, PC: "01002", PCE: "0042"}
  municipality-and-postal-name:
    clause: 3.1.5.8
    about: The municipality and the postal community differ, and must not be swapped.
    fgdc: *plain
    place: >-
      <CompletePlaceName><PlaceName PlaceNameType="USPSCommunity">Pittsburgh</PlaceName>
      <PlaceName PlaceNameType="MunicipalJurisdiction">Dormont</PlaceName>
      <PlaceName PlaceNameType="County">Allegheny County</PlaceName></CompletePlaceName>
      <StateName>PA</StateName><ZipCode>15216</ZipCode>
    cldxf: {A1: PA, A2: Allegheny County, A3: Dormont, PCN: Pittsburgh, PC: "15216"}
  all-street-parts:
    clause: 3.2.1
    about: Each part of a street keeps its element and its case.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetNamePreModifier>Old</StreetNamePreModifier>
      <StreetNamePreDirectional>South</StreetNamePreDirectional><StreetName>McCallsburg</StreetName>
      <StreetNamePostType>Road</StreetNamePostType><StreetNamePostDirectional>West</StreetNamePostDirectional>
      <StreetNamePostModifier>Extended</StreetNamePostModifier></CompleteStreetName>
    cldxf: {PRM: Old, PRD: South, RD: McCallsburg, STS: Road, POD: West, POM: Extended}
  abbreviations:
    clause: 3.2.3.8, 3.2.7.8
    about: Directionals and types are spelled out, and the name is left alone.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetNamePreDirectional>NW</StreetNamePreDirectional><StreetName>St. Olaf</StreetName>
      <StreetNamePostType>Blvd</StreetNamePostType></CompleteStreetName>
    cldxf: {PRD: Northwest, RD: St. Olaf, STS: Boulevard}
  separator:
    clause: 3.2.5
    about: The pre type's separator is an element of its own.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetNamePreType Separator="de la">Camino</StreetNamePreType><StreetName>Peña</StreetName></CompleteStreetName>
    cldxf: {STP: Camino, STPS: de la, RD: Peña, STS: ""}
  milepost-and-direction:
    clause: profile 7.3.4, 3.2.10
    about: A milepost is a distance marker, and a final "eastbound" is the direction of travel.
    fgdc: >-
      <CompleteAddressNumber><AddressNumberPrefix>Milepost</AddressNumberPrefix><AddressNumber>148</AddressNumber>
      <AddressNumberSuffix>.5</AddressNumberSuffix></CompleteAddressNumber>
      <CompleteStreetName><StreetNamePreType>United States Highway</StreetNamePreType><StreetName>30</StreetName>
      <StreetNamePostModifier>eastbound</StreetNamePostModifier></CompleteStreetName>
    cldxf: {HNO: "", MP: Milepost 148.5, STP: United States Highway, RD: "30", STS: "", DT: eastbound}
  leading-zero:
    clause: 3.3.3.8
    about: The number is an integer, and the complete number keeps its zero.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>0412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
    cldxf: {HNC: "0412"}
  hyphenated-number:
    clause: 3.3.2.8, 3.3.4.8
    about: The prefix has no punctuation, and the fraction is one character.
    fgdc: >-
      <CompleteAddressNumber><AddressNumberPrefix>61-0</AddressNumberPrefix><AddressNumber>7</AddressNumber>
      <AddressNumberSuffix>1/2</AddressNumberSuffix></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
    cldxf: {HNP: "61", HNO: "7", HNS: ½, HNC: 61-07½}
  grid-number:
    clause: 3.3.2.8
    about: A grid prefix ends at its last letter.
    fgdc: >-
      <CompleteAddressNumber><AddressNumberPrefix>N72W134</AddressNumberPrefix><AddressNumber>12</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
    cldxf: {HNP: N72W, HNO: "13412"}
  building-floor-unit:
    clause: 3.4.4, 3.4.6.8, 3.4.8.8
    about: A building keeps its type word, a floor loses it, and a unit's has an element of its own.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
      <CompleteSubaddress>
      <SubaddressElement><SubaddressType>Building</SubaddressType><SubaddressIdentifier>B</SubaddressIdentifier></SubaddressElement>
      <SubaddressElement SubaddressComponentOrder="2"><SubaddressType>Floor</SubaddressType><SubaddressIdentifier>Second</SubaddressIdentifier></SubaddressElement>
      <SubaddressElement><SubaddressType>Apartment</SubaddressType><SubaddressIdentifier>204</SubaddressIdentifier></SubaddressElement>
      </CompleteSubaddress>
    cldxf: {BLD: Building B, FLR: "2", UNIT_PRETYPE: Apartment, UNIT_VALUE: "204"}
  lot:
    clause: 3.4.7
    about: A lot is a subsite, not a unit.
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompleteStreetName><StreetName>Larkspur</StreetName><StreetNamePostType>Lane</StreetNamePostType></CompleteStreetName>
      <CompleteSubaddress><SubaddressElement><SubaddressType>Lot</SubaddressType><SubaddressIdentifier>9</SubaddressIdentifier></SubaddressElement></CompleteSubaddress>
    cldxf: {SUBSITE: Lot 9}
  landmarks:
    clause: 3.4.2, 3.4.4
    about: Of two landmark names, the hall is the structure and the college the site.
    class: LandmarkAddress
    fgdc: <CompleteLandmarkName><LandmarkName>Bluestem Hall</LandmarkName><LandmarkName>Prairie College</LandmarkName></CompleteLandmarkName>
    cldxf: {HNO: "", RD: "", STS: "", BLD: Bluestem Hall, SITE: Prairie College}
  community:
    clause: 3.3.3.7
    about: A Community Address's name serves as its street name.
    class: CommunityAddress
    fgdc: >-
      <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
      <CompletePlaceName><PlaceName>Larkspur Estates</PlaceName></CompletePlaceName>
    cldxf: {RD: Larkspur Estates, STS: "", A4: Larkspur Estates}
  place-type:
    clause: 3.5.2.6
    about: The feature type becomes a term of IANA's registry.
    fgdc: *plain
    attributes: <AddressFeatureType>Bus Station</AddressFeatureType>
    cldxf: {PLC: bus-station}
  post-office-box:
    clause: profile 8.2
    about: A post office box is excluded.
    class: USPSPostalDeliveryBox
    fgdc: <USPSBox><USPSBoxType>PO Box</USPSBoxType><USPSBoxId>412</USPSBoxId></USPSBox>
  deletion:
    clause: profile 8.3
    about: A deletion must not become a live address.
    action: DELETE
    fgdc: *plain
