"""Choices that the FMEA models share, and the way the engine's refusals reach a user."""

from collections.abc import Iterator
from contextlib import contextmanager

from odoo import api
from odoo.exceptions import ValidationError

from risk_management.errors import InputError

from ...vocabulary import engine_words

RISK_CLASSES = [
    ("acceptable", "Acceptable"),
    ("acceptable_with_review", "Acceptable with review"),
    ("undesirable", "Undesirable"),
    ("unacceptable", "Unacceptable"),
]
PRIORITIES = [("low", "Low"), ("medium", "Medium"), ("high", "High")]
SEVERITY_CLASSES = [
    ("1", "Catastrophic"),
    ("2", "Critical"),
    ("3", "Moderate"),
    ("4", "Negligible"),
]
LIKELIHOODS = [
    ("A", "Frequent"),
    ("B", "Probable"),
    ("C", "Occasional"),
    ("D", "Rare"),
    ("E", "Improbable"),
]
RATINGS = ("severity", "occurrence", "detection")


@contextmanager
def refusing(env: api.Environment) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise ValidationError(engine_words(env, error)) from error
