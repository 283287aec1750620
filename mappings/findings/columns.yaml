# The columns and cells of a table.
findings:
  columns-left:
    severity: info
    title: Some columns are not converted
    message: "These columns are not converted: {detail}."
    remedy: If one is part of the address, map it with --column, or see `crosswalk inspect`.
  columns-inferred:
    severity: info
    title: Some columns were recognized by their values
    message: "These columns are read by their values, since their names do not settle them: {detail}."
    remedy: Nothing, if that is right. Otherwise map them with --column, or give --leave.
  column-left-out:
    effects:
      [location-missing, street-name-missing, street-without-number, number-missing, structure-missing, subsite-needs-site,
       additional-information-alone, unit-value-missing, whole-address-differs, address-part-dropped, address-duplicate]
    severity: error
    title: A column that looks like part of the address is left out
    message: "The column {value} is not read, and {detail}."
    remedy: Map it with --column, or give --leave if it is no part of the address. `crosswalk inspect` shows all the columns.
  columns-same-name:
    severity: warning
    title: Two columns have one name
    message: "{value} names the columns {detail}."
    remedy: Rename one, or choose by its place, as in --column "RD=column 3".
  whole-address-differs:
    severity: warning
    title: A row's whole address differs from its parts
    message: "{value} stands in {detail}."
    remedy: Correct the column that is wrong. If the whole address is not kept up, give --leave for it.
  zip-differs-from-whole:
    severity: warning
    title: A row's whole address has another ZIP Code
    message: "The ZIP Code is {value}, but {detail}."
    remedy: Correct the column that is wrong.
  unit-from-whole:
    severity: info
    title: A unit was taken from the whole address
    message: The unit {value} stands only in {detail}, and was taken from there.
    remedy: Nothing.
  columns-unsure:
    severity: warning
    title: Columns that may be part of the address were left
    message: "These columns were left, because their meaning is not sure: {detail}."
    remedy: Map each with --column, or give --leave. `crosswalk inspect FILE -o columns.yaml` drafts a file for --columns.
  rows-skipped:
    severity: info
    title: Text above the header was passed over
    message: "{value} stands above the header, and is not read."
    remedy: Nothing, if it is a title.
  row-short:
    severity: warning
    title: A row has fewer cells than the header
    message: The row has {detail}. The last cells were taken as empty.
    remedy: Check that its values are in the right columns.
  cell-mended:
    severity: info
    title: A value that a spreadsheet had damaged was mended
    message: "{name} {value} was read as {detail}."
    remedy: Nothing. Storing the column as text prevents it.
  cell-null:
    severity: info
    title: A placeholder was read as no value
    message: "{name} {value} was read as no value."
    remedy: Nothing.
