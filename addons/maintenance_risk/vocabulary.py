"""Choices and phrases that several models share."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from typing import Any
from urllib.parse import urlencode

import babel.dates
import babel.lists
from odoo import api, fields, models
from odoo.exceptions import ValidationError
from odoo.tools import get_lang
from odoo.tools.misc import babel_locale_parse
from odoo.tools.translate import code_translations

from risk_management import messages, planning, synthesis
from risk_management.errors import InputError

Values = dict[str, Any]

PLANNER = "maintenance_risk.group_planner"
MANAGER = "maintenance_risk.group_manager"
TECHNICIAN = "maintenance_risk.group_technician"
# A phone's clock may be a little ahead of the server's.
CLOCK_SLACK = timedelta(minutes=10)

ZONES = [
    ("1", "Zone 1: very low"),
    ("2", "Zone 2: low"),
    ("3", "Zone 3: moderate"),
    ("4", "Zone 4: high"),
    ("5", "Zone 5: very high"),
]
ASPECTS = [
    ("structure", "Structure"),
    ("production", "Production"),
    ("workplace", "Workplace"),
    ("environment", "Environment"),
]
READING_CHECKS = [
    ("record", "Record it, with no limits"),
    ("max", "With an upper limit"),
    ("min", "With a lower limit"),
    ("range", "With both limits"),
]
AGE_EFFECTS = [("extra", "Extra check due to age"), ("shorter", "More often due to age")]
RESULTS = [("ok", "OK"), ("finding", "Finding"), ("skipped", "Skipped")]
SEVERITIES = [("watch", "Watch"), ("repair", "Repair"), ("stop", "Stop the machine")]
KINDS = [
    ("visual", "Visual check"),
    ("diagnostic", "Diagnostic test"),
    ("replacement", "Replacement"),
]
TASK_KINDS = [*KINDS, ("service", "Service")]
DONE_RESULTS = ("ok", "finding")
UNITS = [("day", "days"), ("week", "weeks"), ("month", "months"), ("year", "years")]


def engine_words(env: api.Environment, text: str | Exception) -> str:
    """A message or error of the engine, whose texts are in this add-on's catalogues."""
    catalogue = code_translations.get_python_translations("maintenance_risk", env.lang or "en_US")
    return messages.translated(text, lambda english: catalogue.get(english, english))


def label_of(record: models.Model, name: str) -> str:
    """The words for the record's value of a selection field."""
    return str(dict(record._fields[name]._description_selection(record.env)).get(record[name], ""))


def zone_number(zone: str | bool) -> int | None:
    return int(zone) if zone else None


@contextmanager
def refusing(env: api.Environment) -> Iterator[None]:
    """Show what the engine refuses as Odoo's own kind of error."""
    try:
        yield
    except InputError as error:
        raise ValidationError(engine_words(env, error)) from error


def to_interval(env: api.Environment, count: int, unit: planning.Unit) -> planning.Interval:
    with refusing(env):
        return planning.Interval(count, unit)


def download_action(record: models.Model, field: str, file_name: str) -> Values:
    query = urlencode({"download": "true", "filename": file_name})
    url = f"/web/content/{record._name}/{record.id}/{field}?{query}"
    return {"type": "ir.actions.act_url", "url": url, "target": "download"}


def interval_words(env: api.Environment, count: int, unit: str) -> str:
    one, several = {
        "day": (env._("1 day"), env._("%s days", count)),
        "week": (env._("1 week"), env._("%s weeks", count)),
        "month": (env._("1 month"), env._("%s months", count)),
        "year": (env._("1 year"), env._("%s years", count)),
    }[unit]
    return str(one if count == 1 else several)


def _locale(env: api.Environment) -> babel.Locale:
    # Babel ignores the "@latin" of Odoo's code, so Odoo's own formatters write Cyrillic.
    return babel_locale_parse(get_lang(env).code.replace("@latin", "_Latn"))


def list_words(env: api.Environment, names: list[str]) -> str:
    return str(babel.lists.format_list(names, locale=_locale(env)))


def month_words(env: api.Environment, month: date) -> str:
    return str(babel.dates.format_date(month, "MMM y", _locale(env)))


def date_words(env: api.Environment, day: Any) -> str:
    """A date with its month named, which no reader can take for another."""
    if not day:
        return ""
    if isinstance(day, str):
        day = datetime.fromisoformat(day) if " " in day else date.fromisoformat(day)
    if isinstance(day, datetime) and not day.tzinfo:
        day = fields.Datetime.context_timestamp(env["res.lang"], day)
    return str(babel.dates.format_date(day, "d MMM y", _locale(env)))


def comparison_words(env: api.Environment, left: str, right: str, ratio: float) -> str:
    more, less, times = (left, right, ratio) if ratio >= 1 else (right, left, 1 / ratio)
    if round(times, 1) == 1:
        return str(env._("%(left)s and %(right)s matter equally", left=left, right=right))
    return str(
        env._(
            "%(more)s matters %(times)s times as much as %(less)s",
            more=more,
            less=less,
            times=f"{round(times, 1):g}",
        )
    )


def conflict_words(env: api.Environment, names: list[str], weighting: Values) -> str:
    """Why a set of comparisons, given as the engine's `Weighting` in a dict, is inconsistent."""
    conflict = weighting["conflict"]
    pair = names[conflict["left"]], names[conflict["right"]]
    return str(
        env._(
            "The comparisons contradict each other: their consistency ratio is %(ratio)s, and "
            "approval needs less than %(limit)s. Look again at “%(given)s”; the other answers "
            "imply “%(implied)s”.",
            ratio=f"{weighting['consistency_ratio']:.3f}",
            limit=synthesis.CONSISTENCY_LIMIT,
            given=comparison_words(env, *pair, conflict["given"]),
            implied=comparison_words(env, *pair, conflict["suggested"]),
        )
    )
