from datetime import datetime
from functools import partial
from itertools import pairwise
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values, month_words

from risk_management import planning
from risk_management.reliability import spans
from risk_management.reliability.pareto import downtime_shares
from risk_management.reliability.stops import merge_stops

from . import wording

MONTHS = 12


def _minutes(failures: models.Model, now: datetime) -> list[float]:
    """A stop that two people reported counts once."""
    timed = failures.filtered("risk_stopped_at")
    stops = merge_stops(failure._risk_stop(now) for failure in timed)
    return [stop.minutes for stop in stops] + [0] * len(failures - timed)


class MaintenanceEquipment(models.Model):
    """The whole machine's production risk is rated as a weak point, and leads to its downtime."""

    _inherit = "maintenance.equipment"

    risk_downtime_html = fields.Html(
        "Where the Downtime Goes",
        compute="_compute_risk_downtime_html",
        sanitize=False,
        groups=TECHNICIAN,
        exportable=False,
    )

    @api.depends_context("lang", "uid")
    def _compute_risk_downtime_html(self) -> None:
        for machine in self:
            saved = machine._origin
            saved.check_access("read")
            machine.risk_downtime_html = bool(saved.risk_period_ids) and self.env[
                "ir.qweb"
            ]._render("maintenance_risk_reliability.downtime", saved._prepare_risk_downtime())

    def _prepare_risk_downtime(self) -> Values:
        now, history = fields.Datetime.now(), self._risk_history()
        months = planning.month_starts(self._risk_policy()._today(), range(1 - MONTHS, 1))
        bounds = [*(spans.midnight(month, self._risk_zone_info()) for month in months), now]
        failed = self._risk_history_requests(
            [("risk_is_failure", "=", True), ("risk_failed_at", ">=", bounds[0])]
        )
        known = (self._risk_known_parts(spans.Span(*month)) for month in pairwise(bounds))
        shares = [history.periods(parts).observed_availability for parts in known]
        return {
            "places": downtime_shares(
                (point, minutes)
                for point, own in failed.grouped("risk_weak_point_id").items()
                for minutes in _minutes(own, now)
            ),
            "months": list(zip(map(partial(month_words, self.env), months), shares, strict=True)),
            "percent": partial(wording.percent, self.env),
            "duration": partial(wording.duration, self.env),
        }

    def _risk_history_changed(self) -> None:
        super()._risk_history_changed()
        self._risk_regrade()

    def _risk_regrade(self) -> None:
        domain = [("equipment_id", "in", self.ids)]
        self.env["maintenance.risk.assessment"]._graded_from_history(domain)._follow_history()

    def _prepare_production_point(self) -> Values:
        return {
            "equipment_id": self.id,
            "code": self._risk_free_code("PR"),
            "name": self.env._("Production of the whole machine"),
            "aspect": "production",
            "template_id": self.env.ref("maintenance_risk_reliability.template_history").id,
        }

    def _risk_production_point(self) -> models.Model:
        self.ensure_one()
        points = self.risk_weak_point_ids
        measured = points.filtered("is_whole_machine")
        return measured[:1] or points.create(self._prepare_production_point())

    def action_risk_production(self) -> Any:
        point = self._risk_production_point()
        current = point.draft_assessment_id or point.approved_assessment_id or point._draft()
        return current.get_formview_action()
