"""Address point tables: delimited text, spreadsheets and GIS layers."""
