# What `diff` finds. Only the first four are changes, and set its exit status.
findings:
  address-added:
    severity: warning
    title: An address was added
    message: "{value} is new."
    remedy: Nothing.
  address-removed:
    severity: warning
    title: An address was removed
    message: "{value} is gone."
    remedy: Check that it was retired, and not lost in the export.
  address-changed:
    severity: warning
    title: An address was changed
    message: "{detail}"
    remedy: Nothing.
  address-moved:
    severity: warning
    title: An address was moved
    message: It moved {detail} to {value}.
    remedy: Check the long moves. If all have moved alike, one file has the wrong coordinate system.
  many-removed:
    severity: warning
    title: A large share of the addresses is gone
    message: "{detail} of the old records are gone: {value}. The export may be broken."
    remedy: Check the new export for a filter, a selection or a cut, before you send it or its update.
  ids-unstable:
    severity: warning
    title: The IDs are not stable
    message: "{detail} unchanged addresses have another ID, so records were matched by content."
    remedy: >-
      Name a stable column with --column id=NAME. If there is none, send the whole file, since an update will not fit
      the IDs that a receiver holds.
  not-compared:
    severity: warning
    title: A record was not compared
    message: "{value} was not compared: {detail}."
    remedy: Run validate on its file to see why. Two files of one format are compared whole.
  update-incomplete:
    severity: warning
    title: A change is not in the update
    message: "{value} has no form in FGDC, so the update neither adds it nor deletes its old record."
    remedy: Run convert --to fgdc on the new file to see why, and mend the record.
  update-without-ids:
    severity: warning
    title: The update deletes records that have no ID
    message: The old file gives no ID for {detail}, so each has the one that convert makes up for that file.
    remedy: Compare with the FGDC file that the receiver holds, or give the records IDs.
