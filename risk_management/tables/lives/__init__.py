"""The lives of a part."""
