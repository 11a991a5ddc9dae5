"""A machine's incident ratings."""
