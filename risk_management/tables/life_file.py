"""A released path. New code imports these names from `risk_management.tables`."""

from .lives.reader import LifeFile, read_lives

__all__ = ["LifeFile", "read_lives"]
