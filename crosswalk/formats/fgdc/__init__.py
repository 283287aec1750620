"""FGDC address XML, in its three schemas."""
