"""Load, check, overlay and compile the YAML tables."""
