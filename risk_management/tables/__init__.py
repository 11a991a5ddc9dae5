"""The one reader and writer of users' files. Only the names here are public."""

from .answers.pair import NamedAnswers, read_answers
from .files.reader import Source, read_table
from .files.workbook_writer import write_workbook
from .frames import to_frame
from .history.columns import HISTORY_FIELDS, HistoryColumns
from .history.cycles import Cycles, read_cycles
from .history.entries import covered_periods, read_history
from .history.entry import Entry, HistoryFile, Totals, totals_of
from .history.kinds import means_failure
from .lists.listing import Line, Lines
from .lists.readings import blank_readings, read_readings
from .lists.services import blank_services, read_services
from .lists.surveys import COMPARISON_WORDS, blank_surveys, read_surveys
from .lists.weak_points import blank_weak_points, read_weak_points
from .lives.reader import LifeFile, read_lives
from .opinions.reader import NamedOpinions, read_opinions
from .problems import Problem
from .questions import Interview, Question, Unanswered
from .rating_series.reader import RatingSeries, read_rating_series
from .table import Cell, Row, Table
from .values.text import name_key
from .worksheet.cells import joined_path, split_path
from .worksheet.headings import WORKSHEET_FIELDS
from .worksheet.layout import Preview, preview_worksheet
from .worksheet.pasting import has_headings, read_pasted
from .worksheet.reader import Worksheet, read_worksheet
from .worksheet.writer import write_worksheet

__all__ = [
    "COMPARISON_WORDS",
    "HISTORY_FIELDS",
    "WORKSHEET_FIELDS",
    "Cell",
    "Cycles",
    "Entry",
    "HistoryColumns",
    "HistoryFile",
    "Interview",
    "LifeFile",
    "Line",
    "Lines",
    "NamedAnswers",
    "NamedOpinions",
    "Preview",
    "Problem",
    "Question",
    "RatingSeries",
    "Row",
    "Source",
    "Table",
    "Totals",
    "Unanswered",
    "Worksheet",
    "blank_readings",
    "blank_services",
    "blank_surveys",
    "blank_weak_points",
    "covered_periods",
    "has_headings",
    "joined_path",
    "means_failure",
    "name_key",
    "preview_worksheet",
    "read_answers",
    "read_cycles",
    "read_history",
    "read_lives",
    "read_opinions",
    "read_pasted",
    "read_rating_series",
    "read_readings",
    "read_services",
    "read_surveys",
    "read_table",
    "read_weak_points",
    "read_worksheet",
    "split_path",
    "to_frame",
    "totals_of",
    "write_workbook",
    "write_worksheet",
]
