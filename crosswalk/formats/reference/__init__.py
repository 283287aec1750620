"""Boundary and road layers, read as other tables are, into plain data that any worker can take."""
