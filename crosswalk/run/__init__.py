"""The pipeline: batches, workers and atomic output."""
