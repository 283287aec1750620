"""The records and findings that every other package passes around. No I/O."""
