"""NERIS civic locations, with the names of its data dictionary or of its API."""
