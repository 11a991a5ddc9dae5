"""The one reader and writer of users' CSV and Excel files. Only the names here are public."""

from .answers import NamedAnswers, read_answers
from .cycles import Cycles, read_cycles
from .history import Entry, HistoryFile, covered_periods, means_failure, read_history
from .history_columns import HISTORY_FIELDS, HistoryColumns
from .life_file import LifeFile, read_lives
from .listing import Line, Lines
from .opinions import NamedOpinions, read_opinions
from .problems import Problem
from .rating_series import RatingSeries, read_rating_series
from .reader import Source, read_table
from .survey_list import COMPARISON_WORDS, blank_surveys, read_surveys
from .table import Cell, Row, Table
from .text import name_key
from .weak_point_list import blank_weak_points, read_weak_points
from .workbook_writer import write_workbook
from .worksheet import Worksheet, read_worksheet
from .worksheet_cells import joined_path, split_path
from .worksheet_headings import WORKSHEET_FIELDS
from .worksheet_layout import Preview, preview_worksheet
from .worksheet_writer import write_worksheet

__all__ = [
    "COMPARISON_WORDS",
    "HISTORY_FIELDS",
    "WORKSHEET_FIELDS",
    "Cell",
    "Cycles",
    "Entry",
    "HistoryColumns",
    "HistoryFile",
    "LifeFile",
    "Line",
    "Lines",
    "NamedAnswers",
    "NamedOpinions",
    "Preview",
    "Problem",
    "RatingSeries",
    "Row",
    "Source",
    "Table",
    "Worksheet",
    "blank_surveys",
    "blank_weak_points",
    "covered_periods",
    "joined_path",
    "means_failure",
    "name_key",
    "preview_worksheet",
    "read_answers",
    "read_cycles",
    "read_history",
    "read_lives",
    "read_opinions",
    "read_rating_series",
    "read_surveys",
    "read_table",
    "read_weak_points",
    "read_worksheet",
    "split_path",
    "write_workbook",
    "write_worksheet",
]
