"""CLDXF-US as PIDF-LO, in its three editions."""
