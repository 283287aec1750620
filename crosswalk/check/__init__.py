"""XSD validation, business rules and the comparison of records."""
