"""The time of an entry, and the refusal of dates on which nothing can have happened."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date, datetime

from odoo import fields, models
from odoo.exceptions import ValidationError

from risk_management import planning

from .vocabulary import date_words

_made_at: ContextVar[datetime | None] = ContextVar("risk_made_at", default=None)


@contextmanager
def made_earlier(moment: datetime) -> Iterator[None]:
    """For entries that have waited on a phone. Not in the context, which a caller could set."""
    token = _made_at.set(moment)
    try:
        yield
    finally:
        _made_at.reset(token)


def entry_times() -> dict[str, datetime | None]:
    now, earlier = fields.Datetime.now(), _made_at.get()
    return {"entered_at": earlier or now, "received_at": earlier and now}


def entry_day(machine: models.Model) -> date:
    day: date = machine._risk_policy()._local_date(entry_times()["entered_at"])
    return day


def check_recorded_day(record: models.Model, name: str, day: date, machine: models.Model) -> None:
    """`day` is the company's day for the record's field `name`, which is about `machine`."""
    _, env = record.env._, record.env
    # sudo: whoever may record something about a machine need not be able to open it.
    commissioned_on = machine.sudo().risk_commissioned_on or None
    fault = planning.recorded_day_fault(day, machine._risk_policy()._today(), commissioned_on)
    if not fault:
        return
    words = {
        "field": record._fields[name].get_description(env, ["string"])["string"],
        "day": date_words(env, day),
    }
    raise ValidationError(
        {
            "future": _("%(field)s: %(day)s is in the future.", **words),
            "too_old": _(
                "%(field)s: %(day)s is over %(years)s years ago. Check the year.",
                years=planning.OLDEST_RECORD_YEARS,
                **words,
            ),
            "before_machine": _(
                "%(field)s: %(day)s is long before the machine was commissioned, on %(start)s. "
                "Check both dates.",
                start=date_words(env, commissioned_on),
                **words,
            ),
        }[fault]
    )


def check_recorded_moment(record: models.Model, name: str, machine: models.Model) -> None:
    """For a time that is known not to be in the future, but for a phone's clock."""
    policy = machine._risk_policy()
    check_recorded_day(
        record, name, min(policy._local_date(record[name]), policy._today()), machine
    )
