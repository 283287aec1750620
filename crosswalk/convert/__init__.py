"""Model to model, one module per group of elements."""
