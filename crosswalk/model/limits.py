"""Limits on input, each far above real use. docs/limits.md states them."""

RECORD_BYTES = 4 * 2**20  # also one tag, comment, text or line; a real record has 1 to 10 KiB
FEATURE_BYTES = 64 * 2**20  # of a GIS file; a county's outline has up to a few MiB
FIELDS = 2000  # SQLite, and so a GeoPackage, allows no more
VALUE_LENGTH = 2000  # the widest field of NENA's GIS data model has 254
LINE_LENGTH = 1000  # of an address to parse
NESTING = 100
ARCHIVE_RATIO = 400  # address XML deflates 20 to 50 times, and a bomb about 1,000 times
ARCHIVE_GRACE_BYTES = 32 * 2**20  # the ratio does not apply below this size
ARCHIVE_DEPTH = 3
YAML_BYTES = 32 * 2**20
YAML_VALUES = 2_000_000  # counted with aliases expanded
