# The business rules, data types and domains of CLDXF-US, section 3. They run on every converted record, and on
# the input of `validate`. Each key is a stable finding code. The other findings, in findings/, have the fields down to `effects`.
#   severity     info, warning or error; `validating` is the severity under `validate`, where it differs
#   title        what the code means
#   message      one finding's text, with {value} (quoted), {element}, {name} (the element's long name) and {detail}
#   remedy       what to do about it
#   clause       a section of CLDXF-US, or of the standard named
#   once         "yes": a file gets one finding for each distinct value, unless it is an error
#   once_without an element: where no record has it, a file gets one finding in all
#   effects      codes that this one tends to cause. The summary puts them under it
#   if        the elements that the rule is about, each with its clause; without it, the rule is about every record
#   needs     a list of alternatives, of which one must be present in full
#   pattern   a regular expression that the value must match
#   test      a named test of the value (crosswalk/check/values.py)
#   only      `us`: not for foreign addresses; `validate`: not run by convert; or an edition
rules:
  country-missing:
    needs: [[country]]
    clause: 3.1.2.7
    severity: error
    title: The country is missing
    message: The record has no country.
    remedy: Add the country element, with US for an address in the United States.
  country-invalid:
    if: {country: 3.1.2.6}
    test: country
    severity: error
    title: The country is not an ISO code
    message: "{value} is not a two-letter, upper-case ISO 3166-1 country code.{detail}"
    remedy: Use the country's code, such as US.
  country-foreign:
    if: {country: 3.1.2.8}
    test: domestic
    severity: warning
    title: The address is outside the United States
    message: The country is {value}, so its state, county and postal code are not checked.
    remedy: Check the country. CLDXF-US is meant for US addresses.
  state-missing:
    needs: [[A1]]
    clause: 3.1.3.7
    effects: [county-missing, county-code-unused, fgdc-place-missing]
    severity: error
    title: The state is missing
    message: The record has no state. When converting, --state fills it in.
    remedy: Add the state to the source, or convert with --state.
  state-invalid:
    if: {A1: 3.1.3.6}
    test: state
    only: [us]
    severity: error
    title: The state is not a USPS code
    message: "{value} is not a two-letter, upper-case state code.{detail}"
    remedy: Use the abbreviation of USPS Publication 28, appendix B.
  county-missing:
    needs: [[A2]]
    clause: 3.1.4.7
    severity: error
    title: The county is missing
    message: The record has no county. When converting, --county or --infer-county fills it in.
    remedy: If the file covers one county, convert with --county NAME. Otherwise add the county to each record, or take it from the ZIP Code with --infer-county.
  county-unknown:
    if: {A2: 3.1.4.6}
    test: county
    only: [us]
    severity: warning
    title: The county is not the Census name of one in this state
    message: "{value} is not in the Census Bureau's list for this state.{detail}"
    remedy: Check the county and the state. Add a new county under `counties` in local mappings.
  county-far-from-zip:
    if: {A2: 3.1.4.6}
    test: county_near_zip
    only: [us]
    severity: warning
    title: The county and the ZIP Code are far apart
    message: "{value} is far from ZIP Code {detail}."
    remedy: Check the county, the state and the ZIP Code. The ZIP Code may be an owner's mailing address.
  municipality-not-a-name:
    if: {A3: 3.1.5.8}
    test: municipality
    severity: warning
    title: A word for "none" stands as the municipality
    message: "{value} is not the name of a municipality."
    remedy: Leave A3 out for an unincorporated address. `crosswalk convert` does it for you.
  postal-community-unknown:
    if: {PCN: 3.1.8.6}
    test: postal_community
    only: [us, validate]
    severity: warning
    title: The postal community is not a USPS name of the ZIP Code
    message: "{value} is not listed for this ZIP Code.{detail}"
    remedy: Check the name and the ZIP Code with the USPS. The bundled list may be out of date.
  postal-community-abbreviated:
    if: {PCN: 3.1.8.7}
    test: postal_community_spelled
    only: [us]
    severity: warning
    validating: error
    title: The postal community is abbreviated
    message: "{value} must be spelled out.{detail}"
    remedy: Spell the name out. `crosswalk convert` does it for you.
  postal-code-missing:
    needs: [[PC]]
    clause: 3.1.9.7
    once_without: PC
    only: [us, validate]
    severity: warning
    title: The ZIP Code is missing
    message: The record has no ZIP Code.
    remedy: Add it, if the USPS serves the address.
  postal-code-invalid:
    if: {PC: 3.1.9.6}
    test: zip_code
    only: [us]
    severity: error
    title: The ZIP Code is not five digits
    message: "{value} is not a five-digit ZIP Code.{detail}"
    remedy: Put five digits in PC, and the four of a ZIP+4 in PCE.
  postal-code-invalid-in-edition:
    if: {PC: 3.1.9.6}
    pattern: "[0-9]{5}(-?[0-9]{4})?"
    only: [us, cldxf-2014, cldxf-2010]
    severity: error
    title: The postal code of an older edition is neither a ZIP Code nor a ZIP+4
    message: "{value} is neither five nor nine digits."
    remedy: Correct the code.
  postal-extension-invalid:
    if: {PCE: 3.1.10.6}
    pattern: "[0-9]{4}"
    severity: error
    title: The ZIP+4 extension is not four digits
    message: "{value} is not four digits."
    remedy: Correct the extension, and keep its leading zeros.
  postal-extension-needs-code:
    if: {PCE: 3.1.10.7}
    needs: [[PC]]
    severity: error
    title: A ZIP+4 extension has no ZIP Code
    message: The extension {value} has no ZIP Code before it.
    remedy: Add the ZIP Code, or remove the extension.

  location-missing:
    needs: [[RD], [SITE], [BLD], [PN], [LMK], [LMKP]]
    clause: 3.2.6.7, 3.4.2.7, 3.4.4.8
    severity: error
    title: Nothing locates the record
    message: The record has no street, site, structure or location marker.
    remedy: Add a street with a number, or the name of the site or structure.
  street-name-missing:
    if: {PRM: 3.2.2.7, PRD: 3.2.3.7, STP: 3.2.4.7, STS: 3.2.7.7, POD: 3.2.8.7, POM: 3.2.9.7, DT: 3.2.10.7, HNO: 3.3.3.7, HNC: 3.3.5.7, MP: 3.3.6.7}
    needs: [[RD]]
    severity: error
    title: A number or a part of a street has no street name
    message: "{name} {value} needs a Street Name."
    remedy: Add the street name.
  separator-needs-pre-type:
    if: {STPS: 3.2.5.7}
    needs: [[RD, STP]]
    severity: error
    title: A separator has no pre type or no street name
    message: The separator {value} needs a pre type before it and a street name after it.
    remedy: Add the pre type, or move the words into the street name.
  modifier-not-separated:
    if: {PRM: 3.2.2.2, POM: 3.2.9.2}
    test: modifier
    severity: warning
    title: A modifier touches the street name
    message: "{value} is the {name}, but no type or directional stands between it and the name."
    remedy: Move the word into the street name, or into the type if it is one.
  modifier-abbreviated:
    if: {PRM: 3.2.2.8, POM: 3.2.9.8}
    test: modifier_spelled
    severity: warning
    title: A modifier seems to be abbreviated
    message: "In the {name} {value}, {detail}."
    remedy: Spell the word out in the source. A modifier has no registry, so conversion leaves it.
  travel-direction-in-modifier:
    if: {PRM: 3.2.10.2, POM: 3.2.10.2}
    test: no_travel_direction
    only: [cldxf]
    severity: warning
    title: A direction of travel stands in a modifier
    message: "{name} {value} holds a direction of travel, which belongs in DT."
    remedy: Move it to DT. `crosswalk convert` does it for you, where it ends the post modifier.
  street-name-holds-more:
    if: {RD: 3.2.6.2}
    test: name_alone
    effects: [street-without-number, address-duplicate]
    severity: warning
    title: A street name seems to hold a number or a unit
    message: The street name {value} seems to hold {detail}.
    remedy: Move it to its own field. If the name is right, list the street under `streets` in local mappings.
  street-name-suspect:
    if: {RD: 3.2.6.2}
    test: real_name
    effects: [address-duplicate]
    severity: warning
    title: A street name looks like a placeholder
    message: The street name {value} often means "no name". It stays as it is.
    remedy: Give the street its name in the source. If this is the name, list it under `streets` in local mappings.
  street-without-number:
    if: {RD: 3.2.6.8}
    needs: [[HNO], [MP]]
    severity: warning
    title: A street has no number
    message: The street {value} has no address number and no distance marker.
    remedy: Add one, unless none has been assigned along this street.
  word-abbreviated:
    if: {PRD: 3.2.3.6, STP: 3.2.4.6, STS: 3.2.7.6, POD: 3.2.8.6, UNIT_PRETYPE: 3.4.8.8}
    test: spelled_out
    severity: error
    title: A directional or a type is abbreviated
    message: "{name} {value} must be spelled out.{detail}"
    remedy: Spell the word out. `crosswalk convert` does it for you.
  directional-invalid:
    if: {PRD: 3.2.3.6, POD: 3.2.8.6}
    test: directional
    severity: error
    title: A directional is not a compass direction
    message: "{name} {value} is not one of the eight directions."
    remedy: Correct it. Add a word of another language under `directionals` in local mappings.
  type-code-ambiguous:
    if: {STP: 3.2.4.6, STS: 3.2.7.6}
    test: type_code
    severity: warning
    title: A local type code is in doubt
    message: "{name} {value} may mean {detail}, and stays as it is."
    remedy: Give the code its one meaning in local mappings. The summary has the lines to paste.
  street-type-unregistered:
    if: {STP: 3.2.4.6, STS: 3.2.7.6}
    test: street_type
    severity: warning
    title: A street type is not in NENA's registry
    message: "{name} {value} is not in the registry, and stays as it is."
    remedy: Check the spelling. If it is right, add it under `street_types` in local mappings, and propose it to NENA.
  separator-unregistered:
    if: {STPS: 3.2.5.6}
    test: separator
    severity: warning
    title: A separator is not in NENA's registry
    message: The separator {value} is not in the registry, and stays as it is.
    remedy: Check the spelling. If it is right, add it under `separators` in local mappings.
  travel-direction-invalid:
    if: {DT: 3.2.10.6}
    test: travel_direction
    severity: error
    title: The direction of travel is not one of the four
    message: "{value} is not northbound, southbound, eastbound or westbound.{detail}"
    remedy: Use one of the four words.

  number-missing:
    if: {HNP: 3.3.2.7, HNS: 3.3.4.7}
    needs: [[HNO]]
    severity: error
    title: A prefix or suffix has no address number
    message: "{name} {value} needs an Address Number."
    remedy: Add the number. It is 0 where the address is only a fraction.
  number-not-integer:
    if: {HNO: 3.3.3.5}
    test: integer
    severity: error
    title: The address number is not a whole number
    message: "{value} is not a non-negative integer.{detail}"
    remedy: Keep only digits in HNO. Letters and fractions go to HNP or HNS.
  number-suspect:
    if: {HNO: 3.3.3.8}
    test: real_number
    severity: warning
    title: An address number looks like a placeholder
    message: The number {value} often means "no number". It stays as it is.
    remedy: Remove it from the source unless it is the real number.
  number-leading-zero:
    if: {HNO: 3.3.3.8}
    test: no_leading_zero
    severity: warning
    title: The address number has a leading zero
    message: "{value} is stored as an integer, which loses its zero.{detail}"
    remedy: Put the integer in HNO, and the number as it is posted in HNC.
  number-punctuated:
    if: {HNP: 3.3.2.8, HNS: 3.3.4.8}
    test: unpunctuated
    severity: warning
    title: A number prefix or suffix holds punctuation
    message: "{name} {value} should have no spaces, hyphens or other separators."
    remedy: Move the punctuation to HNC. `crosswalk convert` does it for you.
  grid-prefix-too-long:
    if: {HNP: 3.3.2.8}
    pattern: "(?i)(?![NSEW][0-9]+[NSEW][0-9]+$).*"
    severity: warning
    title: A grid prefix holds digits of the number
    message: The prefix {value} should end at its last letter.
    remedy: Move the digits after that letter to HNO. `crosswalk convert` does it for you.
  fraction-not-glyph:
    if: {HNS: 3.3.4.8}
    test: glyph
    severity: warning
    title: A fraction is not a single character
    message: "{value} should be one character.{detail}"
    remedy: Use the glyph. `crosswalk convert` does it for you.
  complete-number-disagrees:
    if: {HNC: 3.3.5.2}
    test: complete_number
    severity: error
    title: The complete number disagrees with its parts
    message: The complete number {value} is not its prefix, number and suffix.{detail}
    remedy: Find out which is posted at the address, and correct the other.

  subsite-needs-site:
    if: {SUBSITE: 3.4.3.7}
    needs: [[SITE], [RD, HNO], [RD, MP]]
    severity: error
    title: A subsite has no site
    message: The subsite {value} needs a site, or a street with a number or distance marker.
    remedy: Add the site's name or its street address.
  structure-missing:
    if: {WING: 3.4.5.7, FLR: 3.4.6.7, UNIT_VALUE: 3.4.9.7, ROOM: 3.4.10.7, SECTION: 3.4.11.7, ROW: 3.4.12.7, SEAT: 3.4.13.7}
    needs: [[BLD], [RD, HNO], [RD, MP]]
    severity: error
    title: A part of a building has no building
    message: "{name} {value} needs a structure, or a street with a number or distance marker."
    remedy: Add the building's name or its street address.
  unit-value-missing:
    if: {UNIT_PRETYPE: 3.4.8.7}
    needs: [[UNIT_VALUE]]
    severity: error
    title: A unit type has no value
    message: The unit type {value} has no unit value.
    remedy: Add the unit's identifier. A unit known only by its type has that word as its value.
  unit-type-is-sign:
    if: {UNIT_PRETYPE: 3.4.8.8}
    pattern: ".*[^# ].*"
    severity: warning
    title: A number sign stands as the unit type
    message: "{value} is not a type of unit."
    remedy: Leave UNIT_PRETYPE out. `crosswalk convert` does it for you.
  unit-type-misplaced:
    if: {UNIT_PRETYPE: 3.4.8.2}
    test: unit_type
    severity: warning
    title: A lot, a building or a floor stands as a unit
    message: "{value} is no type of unit, and belongs in {detail}."
    remedy: Move it there, with its value. `crosswalk convert` does it for you.
  additional-information-alone:
    if: {LOC: 3.4.14.7}
    needs: [[SITE], [BLD], [RD, HNO], [RD, MP], [LMK], [LMKP]]
    severity: error
    title: Additional location information has nothing to add to
    message: "{value} needs a site, a structure, or a street with a number or distance marker."
    remedy: Add the name or the street address of the place that it is in.
  named-location-form:
    if: {BLD: 3.4.4.9, FLR: 3.4.6.8, UNIT_VALUE: 3.4.9.8, ROOM: 3.4.10.8, SECTION: 3.4.11.8, ROW: 3.4.12.8, SEAT: 3.4.13.8}
    test: standard_form
    only: [validate]
    severity: warning
    title: A floor, room or the like is not in standard form
    message: "{name} {value} is not in standard form.{detail}"
    remedy: Use the standard form. `crosswalk convert` does it for you.
  place-type-invalid:
    if: {PLC: 3.5.2.6}
    test: place_type
    severity: error
    title: The place type is not in IANA's registry
    message: "{value} is not a registered location type.{detail}"
    remedy: Use a term of the IANA Location Types Registry, or remove the element.

  value-damaged:
    if: {HNP: 3.3.2, HNO: 3.3.3, HNS: 3.3.4, HNC: 3.3.5, RD: 3.2.6, SUBSITE: 3.4.3, BLD: 3.4.4, WING: 3.4.5, FLR: 3.4.6,
         UNIT_VALUE: 3.4.9, ROOM: 3.4.10, SECTION: 3.4.11, ROW: 3.4.12, SEAT: 3.4.13, LOC: 3.4.14, SITE: 3.4.2,
         A3: 3.1.5, A4: 3.1.6, PCN: 3.1.8, PC: 3.1.9}
    test: undamaged
    effects: [number-not-integer, postal-code-invalid, output-invalid]
    severity: warning
    title: A spreadsheet seems to have changed a value
    message: "{name} {value} looks as if a spreadsheet made it {detail}."
    remedy: Export the column again from its source, and open it in a spreadsheet only as text.
