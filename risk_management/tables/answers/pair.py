"""A pair of files, comparisons and ratings, read as one set of answers."""

from dataclasses import dataclass

from ...synthesis import Answers
from ..files.reader import Content, Source
from .comparison_matrix import read_comparisons
from .rating_table import read_ratings


@dataclass(frozen=True)
class NamedAnswers:
    """Answers, the names that their indexes stand for, and notes on how the files were read."""

    indicators: tuple[str, ...]
    answers: Answers
    notes: tuple[str, ...]


def read_answers(matrix: Source | Content, ratings: Source | Content) -> NamedAnswers:
    """Read a comparison matrix and its ratings, each a path, bytes or a `Source`."""
    indicators, comparisons, matrix_notes = read_comparisons(matrix)
    shares, rating_notes = read_ratings(ratings, indicators)
    return NamedAnswers(
        tuple(indicators), Answers(shares, comparisons), (*matrix_notes, *rating_notes)
    )
