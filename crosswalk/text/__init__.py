"""Pure functions from a string to its parts."""
