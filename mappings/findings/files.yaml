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
    message: "{value} was not read: its extension is not that of an address file."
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
