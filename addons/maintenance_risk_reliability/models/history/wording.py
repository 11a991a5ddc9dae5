"""Figures of the failure history, as a planner would say them."""

from odoo import api
from odoo.tools import formatLang, get_lang

from risk_management import percentages
from risk_management.reliability.exponential import MIN_TIMES, ExponentialCheck


def number(env: api.Environment, value: float, digits: int = 0) -> str:
    return str(formatLang(env, value, digits=digits))


def percent(env: api.Environment, share: float) -> str:
    return percentages.percent(share, point=get_lang(env).decimal_point)


def duration(env: api.Environment, minutes: float) -> str:
    if minutes < 60:
        return str(env._("%s min", number(env, minutes)))
    return str(env._("%s h", number(env, minutes / 60, 1 if minutes < 60_000 else 0)))


def check_words(env: api.Environment, check: ExponentialCheck | None) -> str:
    """Whether the times fit the exponential law."""
    if not check:
        return str(env._("A test needs at least %s times that are not all equal.", MIN_TIMES))
    tests = check.chi_squared, check.kolmogorov_smirnov
    verdict = (
        env._("They do not fit the exponential law, so trust the observed availability."),
        env._("The tests disagree on whether they fit the exponential law."),
        env._("Neither test speaks against the exponential law."),
    )[sum(test.fits for test in tests)]
    chi, ks = (env._("within") if test.fits else env._("over") for test in tests)
    details = env._(
        "Chi-squared is %(chi)s, %(chi_side)s its limit of %(chi_limit)s. Kolmogorov-Smirnov is "
        "%(ks)s, %(ks_side)s its limit of %(ks_limit)s. Both limits are at 1%%.",
        chi=number(env, tests[0].statistic, 1),
        chi_side=chi,
        chi_limit=number(env, tests[0].limit, 1),
        ks=number(env, tests[1].statistic, 3),
        ks_side=ks,
        ks_limit=number(env, tests[1].limit, 3),
    )
    return f"{verdict} {details}"
