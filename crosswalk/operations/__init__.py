"""What is done to each record, and what at the end of a run. `Converter` is the front of them all."""
