# The processing instructions that say in FGDC XML which CLDXF-US element a value is.
findings:
  hint-written:
    severity: info
    clause: profile 9.2
    title: Another product will read a value as another element
    message: FGDC cannot show that {value} is the {name}. crosswalk notes it for itself; another product will read it otherwise.
    remedy: Nothing, unless the receiver converts the file to CLDXF-US; then send it CLDXF-US.
