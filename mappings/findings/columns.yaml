# The columns and cells of a table.
findings:
  columns-left:
    severity: info
    title: Some columns are not converted
    message: "These columns are not converted: {detail}."
    remedy: If one is part of the address, map it with --column, or see `crosswalk inspect`.
  columns-unsure:
    severity: warning
    title: Columns that may be part of the address were left
    message: "These columns were left, because their meaning is not sure: {detail}."
    remedy: Run `crosswalk inspect FILE -o columns.yaml`, check that file, and convert with --columns columns.yaml.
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
  number-suspect:
    severity: warning
    clause: 3.3.3.8
    title: An address number looks like a placeholder
    message: The number {value} often means "no number". It stays as it is.
    remedy: Remove it from the source unless it is the real number.
