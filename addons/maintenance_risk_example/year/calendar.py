"""Lets the example live through its past by the app's own rules."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date, time

from odoo import api, fields, models
from odoo.addons.maintenance_risk.dates import made_earlier

# Not the process's clock, which other requests share, nor the context, which a caller could set.
_day: ContextVar[date | None] = ContextVar("example_day", default=None)


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    def _today(self) -> date:
        today: date = _day.get() or super()._today()
        return today


@contextmanager
def living_on(env: api.Environment, day: date) -> Iterator[None]:
    token = _day.set(day)
    try:
        moment = env.company._risk_policy()._start_of_day(day, time(15))
        with made_earlier(min(moment, fields.Datetime.now())):
            yield
            env.flush_all()
    finally:
        _day.reset(token)
