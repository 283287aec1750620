# The editions of CLDXF, as differences from the 2024 one.
#   adds       elements that 2024 does not use and this edition does; `repeats` may occur more than once
#   join       an element made of others, with the text between them
#   parts      an element written once for each of others
#   to_loc     elements with no place in the edition, which go to LOC
#   abbreviate elements written as Publication 28 abbreviates them
#   punctuate  "yes": with no HNC, the number's punctuation stays in its prefix and suffix, as in Appendix A3
#   skip       rules that do not apply
editions:
  cldxf: {year: "2024"}

  # Derived from the change list of the 2024 edition (section 2.4).
  cldxf-2014:
    year: "2014"
    adds: [LMK, LMKP, UNIT]
    repeats: [LMKP]
    parts:
      LMKP: [SUBSITE, SITE]
    join:
      LMK: {of: [SUBSITE, SITE], with: ", "}
      UNIT: {of: [UNIT_PRETYPE, UNIT_VALUE], with: " "}
      PC: {of: [PC, PCE], with: "-"}
      POM: {of: [POM, DT], with: " "}
    to_loc: [WING, SECTION, ROW, PN]
    punctuate: "yes"
    skip:
      [postal-code-invalid, number-punctuated, grid-prefix-too-long, fraction-not-glyph, structure-missing, named-location-form,
       modifier-not-separated]

  # Section 9.1 of the FGDC/NENA profile of 2010.
  cldxf-2010:
    year: "2010"
    adds: [LMK, UNIT]
    join:
      LMK: {of: [SUBSITE, SITE], with: ", "}
      UNIT: {of: [UNIT_PRETYPE, UNIT_VALUE], with: " "}
      PC: {of: [PC, PCE], with: "-"}
      POM: {of: [POM, DT], with: " "}
      STP: {of: [STP, STPS], with: " | "}
    to_loc: [WING, SECTION, ROW, PN]
    abbreviate: [PRD, POD]
    punctuate: "yes"
    skip:
      [postal-code-invalid, number-punctuated, grid-prefix-too-long, fraction-not-glyph, structure-missing, named-location-form,
       modifier-not-separated, word-abbreviated]
