"""The page of `crosswalk serve`. It converts only through the public API."""
