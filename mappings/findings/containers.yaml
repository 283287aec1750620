# What carries an address: a message, a scenario, an incident.
findings:
  content-not-read:
    severity: warning
    title: What should be a location holds no address XML
    message: "The {element} that starts {value} is not PIDF-LO or an FGDC address, and was not read."
    remedy: If it is a location, have its producer send it as PIDF-LO.
  incident-not-carried:
    severity: info
    clause: NERIS
    title: A location was taken out of its incident
    message: "This is {element}{detail}. The output has neither the incident nor that role."
    remedy: Nothing, unless you must match the addresses to their incidents; then use this finding in --report.
