# Files.
findings:
  file-unreadable:
    severity: error
    title: A file could not be read
    message: "{detail}"
    remedy: Mend the file and run again. None of its records is in the output.
  file-skipped:
    severity: info
    title: A file of another kind was passed over
    message: "{value} was not read: {detail}."
    remedy: If it holds addresses, name it as an input of its own.
  encoding-assumed:
    severity: warning
    title: The file's encoding had to be inferred
    message: "{detail}"
    remedy: Check the accented letters in the output. Save the file as UTF-8, or give --encoding.
  schema-violation:
    severity: warning
    validating: error
    clause: XSD
    title: The input breaks its XML schema
    message: "{detail}"
    remedy: Have the file's producer correct it. `convert` reads what it can; --strict holds such records back.
  output-invalid:
    severity: error
    clause: XSD
    title: A record would break the schema of the output
    message: The record was not written. {detail}
    remedy: Correct the value in the source.
  table-skipped:
    severity: warning
    title: A file that may hold addresses was not read
    message: "{value} was not read: {detail}."
    remedy: If it holds addresses, name it as an input of its own, or export it as CSV or GeoPackage.
  layer-left:
    severity: warning
    title: Another layer or sheet holds addresses too
    message: "{detail}"
    remedy: Convert it with --layer. A manifest can list the file once for each.
  export-incomplete:
    severity: warning
    title: The file is one page of a longer reply
    message: The server stopped at its limit of records (exceededTransferLimit), so there are more than this file holds.
    remedy: Fetch the other pages too, or download the whole layer.
  quotes-stray:
    severity: warning
    title: Quotation marks enclose what look like rows
    message: "{detail}"
    remedy: Remove the stray quotation marks, or double them inside a quoted cell.
  value-cut:
    severity: warning
    title: A field's width has cut a character
    message: "{name} {value} ends in part of a character, which is left out. Other values of that field may too."
    remedy: Widen the field and export again, or export a GeoPackage.
  fields-unread:
    severity: warning
    title: Memo or binary fields were not read
    message: "These fields of the dBASE table are memos or binary, and were not read: {value}."
    remedy: If one is part of the address, export the table as CSV.
  values-decoded:
    severity: info
    title: Coded values were read as their names
    message: "These fields hold the codes of a domain, and were read as the names that it gives: {value}."
    remedy: Nothing.
  code-unknown:
    severity: warning
    title: A code is not in its field's domain
    message: "{name} {value} is not in the field's domain, and stays as it is. Later rows may hold more such codes."
    remedy: Correct the value, or add it to the domain.
  geometry-unused:
    severity: info
    title: Lines and areas give no position
    message: The layer holds {value}. Only a point is taken as an address's position.
    remedy: Nothing. For positions, export points, or add columns of longitude and latitude.
  header-missing:
    severity: warning
    title: The table has no header
    message: The first row, {value}, looks like a record, and was read as one. The columns have no names.
    remedy: Add a header, or name each column by its place, as in --column 'RD=column 2'. For one address a line, give --from text.
  file-empty:
    severity: error
    title: One of the files gives no address
    message: No record of this file was {detail}.
    remedy: Check its export. If it is meant to be so, leave the file out.
