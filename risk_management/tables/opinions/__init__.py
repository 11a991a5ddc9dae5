"""Experts' terms for a fuzzy ranking."""
