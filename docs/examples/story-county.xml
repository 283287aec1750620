<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up addresses, in the Census Bureau's FGDC 2.0 schema. -->
<addr:AddressCollection xmlns:addr="addr" version="2.0">
  <NumberedThoroughfareAddress>
    <CompleteAddressNumber><AddressNumber>412</AddressNumber></CompleteAddressNumber>
    <CompleteStreetName>
      <StreetNamePreDirectional>N</StreetNamePreDirectional>
      <StreetName>Larkspur</StreetName>
      <StreetNamePostType>Ln</StreetNamePostType>
    </CompleteStreetName>
    <CompleteSubaddress>
      <SubaddressElement><SubaddressType>Apt</SubaddressType><SubaddressIdentifier>2B</SubaddressIdentifier></SubaddressElement>
    </CompleteSubaddress>
    <CompletePlaceName>
      <PlaceName PlaceNameType="MunicipalJurisdiction">Ames</PlaceName>
      <PlaceName PlaceNameType="County">Story</PlaceName>
    </CompletePlaceName>
    <StateName>Iowa</StateName>
    <ZipCode>50010</ZipCode>
    <AddressId>S-1001</AddressId>
    <AddressLongitude>-93.6102</AddressLongitude>
    <AddressLatitude>42.0311</AddressLatitude>
  </NumberedThoroughfareAddress>
  <NumberedThoroughfareAddress>
    <CompleteAddressNumber>
      <AddressNumberPrefix>Milepost</AddressNumberPrefix>
      <AddressNumber>148</AddressNumber>
      <AddressNumberSuffix>.5</AddressNumberSuffix>
    </CompleteAddressNumber>
    <CompleteStreetName>
      <StreetNamePreType>US Hwy</StreetNamePreType>
      <StreetName>30</StreetName>
      <StreetNamePostModifier>eastbound</StreetNamePostModifier>
    </CompleteStreetName>
    <CompletePlaceName><PlaceName>Ames</PlaceName><PlaceName>Story County</PlaceName></CompletePlaceName>
    <StateName>IA</StateName>
    <ZipCode>50010</ZipCode>
    <AddressId>S-1002</AddressId>
  </NumberedThoroughfareAddress>
  <LandmarkAddress>
    <CompleteLandmarkName>
      <LandmarkName>Bluestem Hall</LandmarkName>
      <LandmarkName>Prairie College</LandmarkName>
    </CompleteLandmarkName>
    <CompleteSubaddress>
      <SubaddressElement><SubaddressType>Room</SubaddressType><SubaddressIdentifier>210</SubaddressIdentifier></SubaddressElement>
    </CompleteSubaddress>
    <CompletePlaceName>
      <PlaceName PlaceNameType="MunicipalJurisdiction">Nevada</PlaceName>
      <PlaceName PlaceNameType="County">Story County</PlaceName>
    </CompletePlaceName>
    <StateName>IA</StateName>
    <ZipCode>50201</ZipCode>
    <AddressId>S-1003</AddressId>
  </LandmarkAddress>
  <USPSPostalDeliveryBox>
    <USPSBox><USPSBoxType>PO Box</USPSBoxType><USPSBoxId>77</USPSBoxId></USPSBox>
    <CompletePlaceName><PlaceName>Nevada</PlaceName></CompletePlaceName>
    <StateName>IA</StateName>
    <ZipCode>50201</ZipCode>
    <AddressId>S-1004</AddressId>
  </USPSPostalDeliveryBox>
</addr:AddressCollection>
