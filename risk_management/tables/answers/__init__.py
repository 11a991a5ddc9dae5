"""A panel's agreed comparisons and ratings."""
