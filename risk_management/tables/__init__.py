"""The one reader of users' CSV and Excel files. Only the names exported here are public."""

from .answers import NamedAnswers, read_answers
from .reader import Source, read_table
from .table import Cell, Row, Table

__all__ = ["Cell", "NamedAnswers", "Row", "Source", "Table", "read_answers", "read_table"]
