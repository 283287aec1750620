# What a receiver's table or API cannot take.
findings:
  field-overflow:
    severity: warning
    clause: NENA-STA-006.3
    title: A value is too long for its GIS field
    message: "{element} {value} is longer than the field's {detail} characters. It is written in full."
    remedy: Shorten it, or have the receiver widen the field, before the table is loaded.
  fields-required:
    severity: info
    clause: NENA-STA-006.3
    title: Fields that the GIS data model requires are empty
    message: The source has no value for {detail}.
    remedy: Fill them in before you submit the table. --authority sets DiscrpAgID.
  neris-value-outside-set:
    severity: info
    clause: NERIS
    title: NERIS has no code for a value
    message: NERIS does not accept {name} {value}. It is kept in additional_attributes{detail}.
    remedy: Nothing. crosswalk restores it on reading.
