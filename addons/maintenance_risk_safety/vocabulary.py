"""Choices and phrases that the safety models share."""

from decimal import Decimal

from odoo import api, models

HARMFUL = ("mishap", "accident")
VERDICTS = [
    ("effective", "Effective"),
    ("recurred", "It happened again"),
    ("not_lower", "Ratings are no lower"),
    ("too_early", "Too early to tell"),
    ("no_comparison", "Nothing to compare with"),
]


def figure(value: float | None, digits: int = 4) -> str:
    """A number with no exponent, which few readers are used to, unless it is tiny or huge."""
    if value is None:
        return "–"
    text = f"{value:.{digits}g}"
    return format(Decimal(text), ",f") if 1e-9 <= abs(value) < 1e12 else text


def chance_words(env: api.Environment, probability: float) -> str:
    if not 1e-9 <= probability <= 0.5:
        return figure(probability)
    odds = figure(1 / probability, 3)
    return str(env._("%(number)s (1 in %(odds)s)", number=figure(probability), odds=odds))


def as_system(record: models.Model, machine: models.Model) -> models.Model:
    # Superuser with a clean context: what an incident sets off must not carry the name of whoever
    # caused it, nor depend on their rights.
    return record.with_env(machine._risk_as_system().env)
