<?xml version="1.0" encoding="UTF-8"?>
<addr:AddressCollection xmlns:addr="http://www.fgdc.gov/schemas/address/addr" xmlns:addr_type="http://www.fgdc.gov/schemas/address/addr_type" version="0.4">
<addr:NumberedThoroughfareAddress>
  <?crosswalk A5="Old Town"?>
  <?crosswalk BLD="North Station"?>
  <addr:CompleteLandmarkName>
    <addr_type:LandmarkName>North Station</addr_type:LandmarkName>
  </addr:CompleteLandmarkName>
  <addr:CompleteAddressNumber>
    <addr_type:AddressNumber>18</addr_type:AddressNumber>
    <addr_type:AddressNumberSuffix Separator="-">A</addr_type:AddressNumberSuffix>
  </addr:CompleteAddressNumber>
  <addr:CompleteStreetName>
    <addr_type:StreetNamePreDirectional>North</addr_type:StreetNamePreDirectional>
    <addr_type:StreetName>Sedge</addr_type:StreetName>
    <addr_type:StreetNamePostType>Lane</addr_type:StreetNamePostType>
  </addr:CompleteStreetName>
  <addr:CompleteSubaddress>
    <addr_type:SubaddressElement>
      <addr_type:SubaddressType>Floor</addr_type:SubaddressType>
      <addr_type:SubaddressIdentifier>2</addr_type:SubaddressIdentifier>
    </addr_type:SubaddressElement>
    <addr_type:SubaddressElement>
      <addr_type:SubaddressType>Suite</addr_type:SubaddressType>
      <addr_type:SubaddressIdentifier>4</addr_type:SubaddressIdentifier>
    </addr_type:SubaddressElement>
  </addr:CompleteSubaddress>
  <addr_type:CompletePlaceName>
    <addr_type:PlaceName>Old Town</addr_type:PlaceName>
    <addr_type:PlaceName PlaceNameType="MunicipalJurisdiction">Ames</addr_type:PlaceName>
    <addr_type:PlaceName PlaceNameType="County">Story County</addr_type:PlaceName>
  </addr_type:CompletePlaceName>
  <addr_type:StateName>IA</addr_type:StateName>
  <addr_type:ZipCode>50010</addr_type:ZipCode>
  <addr_type:ZipPlus4>0001</addr_type:ZipPlus4>
  <addr_type:CountryName>United States</addr_type:CountryName>
  <addr_type:AddressId>S-1</addr_type:AddressId>
  <addr_type:AddressAuthority>Story 911</addr_type:AddressAuthority>
  <addr_type:AddressLongitude>-93.61</addr_type:AddressLongitude>
  <addr_type:AddressLatitude>42.03</addr_type:AddressLatitude>
</addr:NumberedThoroughfareAddress>
<addr:NumberedThoroughfareAddress>
  <addr:CompleteLandmarkName>
    <addr_type:LandmarkName>Heron Point</addr_type:LandmarkName>
    <addr_type:LandmarkName>Prairie College</addr_type:LandmarkName>
  </addr:CompleteLandmarkName>
  <addr:CompleteAddressNumber>
    <addr_type:AddressNumber>700</addr_type:AddressNumber>
  </addr:CompleteAddressNumber>
  <addr:CompleteStreetName>
    <addr_type:StreetNamePreType>Story County Road</addr_type:StreetNamePreType>
    <addr_type:StreetName>9</addr_type:StreetName>
  </addr:CompleteStreetName>
  <addr_type:CompletePlaceName>
    <addr_type:PlaceName PlaceNameType="MunicipalJurisdiction">Ames</addr_type:PlaceName>
    <addr_type:PlaceName PlaceNameType="County">Story County</addr_type:PlaceName>
  </addr_type:CompletePlaceName>
  <addr_type:StateName>IA</addr_type:StateName>
  <addr_type:ZipCode>50010</addr_type:ZipCode>
  <addr_type:CountryName>United States</addr_type:CountryName>
  <addr_type:AddressId>S-2</addr_type:AddressId>
  <addr_type:AddressAuthority>Story 911</addr_type:AddressAuthority>
  <addr_type:RelatedAddressId>e6cd48b7-e3cd-5188-bc9b-32f94263e3d1</addr_type:RelatedAddressId>
  <addr_type:AddressLongitude>-93.61</addr_type:AddressLongitude>
  <addr_type:AddressLatitude>42.03</addr_type:AddressLatitude>
</addr:NumberedThoroughfareAddress>
<addr:NumberedThoroughfareAddress>
  <addr:CompleteLandmarkName>
    <addr_type:LandmarkName>Heron Point</addr_type:LandmarkName>
    <addr_type:LandmarkName>Prairie College</addr_type:LandmarkName>
  </addr:CompleteLandmarkName>
  <addr:CompleteAddressNumber>
    <addr_type:AddressNumberPrefix>Milepost</addr_type:AddressNumberPrefix>
    <addr_type:AddressNumber>3</addr_type:AddressNumber>
    <addr_type:AddressNumberSuffix>.5</addr_type:AddressNumberSuffix>
  </addr:CompleteAddressNumber>
  <addr:CompleteStreetName>
    <addr_type:StreetNamePreType>Story County Road</addr_type:StreetNamePreType>
    <addr_type:StreetName>9</addr_type:StreetName>
  </addr:CompleteStreetName>
  <addr_type:CompletePlaceName>
    <addr_type:PlaceName PlaceNameType="MunicipalJurisdiction">Ames</addr_type:PlaceName>
    <addr_type:PlaceName PlaceNameType="County">Story County</addr_type:PlaceName>
  </addr_type:CompletePlaceName>
  <addr_type:StateName>IA</addr_type:StateName>
  <addr_type:ZipCode>50010</addr_type:ZipCode>
  <addr_type:CountryName>United States</addr_type:CountryName>
  <addr_type:AddressId>e6cd48b7-e3cd-5188-bc9b-32f94263e3d1</addr_type:AddressId>
  <addr_type:AddressAuthority>Story 911</addr_type:AddressAuthority>
  <addr_type:RelatedAddressId>S-2</addr_type:RelatedAddressId>
  <addr_type:AddressLongitude>-93.61</addr_type:AddressLongitude>
  <addr_type:AddressLatitude>42.03</addr_type:AddressLatitude>
</addr:NumberedThoroughfareAddress>
</addr:AddressCollection>
