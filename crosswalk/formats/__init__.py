"""A reader and a writer for each format, and the files that they come from."""
