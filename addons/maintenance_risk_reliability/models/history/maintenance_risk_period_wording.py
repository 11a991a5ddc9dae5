from collections.abc import Sequence
from datetime import timedelta
from functools import partial
from itertools import pairwise

from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.tools import format_amount

from risk_management.reliability.availability import History, Period, failure_rate
from risk_management.reliability.exponential import check_exponential

from . import wording


class MaintenanceRiskPeriod(models.Model):
    """Each figure with where it came from, and the charts."""

    _inherit = "maintenance.risk.period"

    figures_html = fields.Html("Figures", compute="_compute_wording", sanitize=False)
    curve_chart = fields.Json(compute="_compute_wording")
    uptime_chart = fields.Json(compute="_compute_wording")
    downtime_chart = fields.Json(compute="_compute_wording")

    @api.depends("counted_until", "failure_count", "downtime_hours", "downtime_cost")
    @api.depends_context("lang")
    def _compute_wording(self) -> None:
        self.figures_html = self.curve_chart = self.uptime_chart = self.downtime_chart = False
        for period in self.filtered("counted_until"):
            saved = period._origin
            history = saved.equipment_id._risk_history()
            figures = saved._figures(history)
            period.figures_html = self.env["ir.qweb"]._render(
                "maintenance_risk_reliability.period_figures",
                saved._prepare_wording(history, figures),
            )
            if figures.downtimes:
                period.uptime_chart = self._histogram(self.env._("Uptimes"), figures.uptimes)
                period.downtime_chart = self._histogram(self.env._("Downtimes"), figures.downtimes)
            if rates := figures.rates:
                period.curve_chart = {
                    "title": self.env._("A(t): if it runs now, the chance that it runs later"),
                    "curve": [(time / 60, share) for time, share in rates.curve()],
                    "observed": figures.observed_availability,
                    "note": self.env._(
                        "By the study's rates it settles at %s.",
                        wording.percent(self.env, rates.availability),
                    ),
                }

    def _prepare_print(self) -> list[Values]:
        """For the periods of one machine."""
        history, printed = self.equipment_id._risk_history(), []
        local = self.equipment_id._risk_policy()._local_date
        for period in self.sorted("start_at"):
            values = period._prepare_wording(history, period._figures(history))
            html = self.env["ir.qweb"]._render(
                "maintenance_risk_reliability.period_figures", {**values, "printing": True}
            )
            # A period that ends at midnight does not reach into the next day.
            end = max(period.start_at, period._counted_until() - timedelta(seconds=1))
            days = " – ".join(date_words(self.env, local(at)) for at in (period.start_at, end))
            printed.append({**values, "name": period.name, "days": days, "html": html})
        return printed

    def _prepare_wording(self, history: History, figures: Period) -> Values:
        machine = self.equipment_id
        hours = given(self.operating_hours)
        rate = failure_rate(figures.failures, hours or 0)
        money = partial(format_amount, self.env, currency=self.currency_id)
        per_day = machine.risk_hours_per_day or 24
        usage = machine._risk_usage("h")
        return {
            "figures": figures,
            "operating_hours": hours,
            "by_meter": usage and usage.basis == "meter",
            "hours_per_failure": rate and 1 / rate,
            "hours_per_day": f"{per_day:g}",
            "lost_hours": history.lost_hours(self.start_at, self.counted_until, per_day),
            "hourly_rate": machine.risk_hourly_rate and money(machine.risk_hourly_rate),
            "cost": money(self.downtime_cost),
            "number": partial(wording.number, self.env),
            "percent": partial(wording.percent, self.env),
            "duration": partial(wording.duration, self.env),
        }

    def _histogram(self, title: str, times: Sequence[float]) -> Values:
        check = check_exponential(times)
        chart: Values = {"title": title, "note": wording.check_words(self.env, check)}
        if check:
            digits = 0 if check.edges[1] - check.edges[0] >= 180 else 1
            edges = [wording.number(self.env, edge / 60, digits) for edge in check.edges]
            chart["labels"] = [f"{low}–{high}" for low, high in pairwise(edges)]
            chart.update(counts=check.counts, expected=check.expected)
        return chart
