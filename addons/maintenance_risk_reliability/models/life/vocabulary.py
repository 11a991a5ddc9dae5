"""Choices and phrases that life studies and their tasks share."""

from odoo import api

from risk_management.reliability.life_figures import rounded

LIFE_UNITS = [("h", "Operating hours"), ("km", "Kilometres"), ("day", "Calendar days")]
DISTRIBUTIONS = [
    ("weibull", "Weibull"),
    ("rayleigh", "Rayleigh"),
    ("exponential", "Exponential"),
    ("normal", "Normal"),
    ("lognormal", "Lognormal"),
]
CRITERIA = [("cost", "Cost"), ("availability", "Availability"), ("compromise", "A compromise")]
# Enough to show what a person entered just as it was entered.
TYPED_DIGITS = 9


def amount_words(env: api.Environment, value: float, unit: str, digits: int = 3) -> str:
    number = rounded(value, digits)
    is_one = number == "1"
    words = {
        "h": env._("1 operating hour") if is_one else env._("%s operating hours", number),
        "km": env._("%s km", number),
        "day": env._("1 day") if is_one else env._("%s days", number),
    }
    return str(words[unit])


def per_unit_words(env: api.Environment, unit: str) -> str:
    words = {"h": env._("per operating hour"), "km": env._("per km"), "day": env._("per day")}
    return str(words[unit])


def aim_words(env: api.Environment, criterion: str) -> str:
    words = {
        "cost": env._("the lowest cost"),
        "availability": env._("the highest availability"),
        "compromise": env._("the best compromise between cost and availability"),
    }
    return str(words[criterion])
