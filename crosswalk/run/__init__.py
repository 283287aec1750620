"""Batches and workers. It knows no format and no operation."""
