"""From what a source states to a CivicAddress in standard form. It knows no format."""
