"""Addresses against boundaries and road centerlines. Only `layers` can be imported without Shapely."""
