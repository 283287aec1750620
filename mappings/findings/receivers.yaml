# What a receiver's table or API cannot take.
findings:
  field-overflow:
    severity: warning
    validating: error
    clause: NENA-STA-006.3
    title: A value is too long for its GIS field
    message: "{element} {value} is longer than the field's {detail} characters."
    remedy: Shorten it, or have the receiver widen the field, before the table is loaded.
  fields-required:
    severity: warning
    validating: error
    clause: NENA-STA-006.3
    title: Fields that the receiver requires are not filled
    message: There is no valid value for {detail}.
    remedy: Fill them before you submit the table. --agency gives DiscrpAgID, NGUID and NAD_Source, and --updated DateUpdate.
  field-invalid:
    severity: warning
    validating: error
    clause: NENA-STA-006.3
    title: A value is not one that its GIS field allows
    message: "{element} {value} {detail}."
    remedy: Correct it in the source. `crosswalk convert` mends case and spelling, and writes any other value as it is.
  field-left-out:
    severity: warning
    title: A GIS field cannot hold a value
    message: "{element} {value} {detail}, and is left out."
    remedy: Correct it in the source.
  field-respelled:
    severity: info
    title: A value takes its GIS field's own spelling
    message: '{element} {value} is written as "{detail}".'
    remedy: Nothing.
  moved-for-layout:
    severity: info
    title: The table has no field for an element
    message: "{name} {value} is written, with its name, as additional location information."
    remedy: Nothing. crosswalk restores it on reading.
  neris-value-outside-set:
    severity: info
    clause: NERIS
    title: NERIS has no code for a value
    message: NERIS does not accept {name} {value}. It is kept in additional_attributes{detail}.
    remedy: Nothing. crosswalk restores it on reading.
