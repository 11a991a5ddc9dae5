from collections import defaultdict
from functools import partial
from itertools import chain
from typing import Any

from odoo import api, fields, models
from odoo.tools import format_amount, formatLang

from risk_management import planning

from ...vocabulary import UNITS, Values, interval_words, to_interval
from .maintenance_risk_task import read_ageing

MACHINES_SHOWN = 50


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    flat_count = fields.Integer(
        "Flat Interval", default=3, help="What the risk plan is compared with. It plans nothing."
    )
    flat_unit = fields.Selection(UNITS, required=True, default="month")
    hourly_cost = fields.Float("Cost of an Inspection Hour", help="In the company's currency.")

    _cost_not_negative = models.Constraint("check(hourly_cost >= 0)", "A cost cannot be negative.")

    @api.constrains("flat_count", "flat_unit")
    def _check_flat(self) -> None:
        for policy in self:
            to_interval(self.env, policy.flat_count, policy.flat_unit)


def _from_policy(name: str) -> Any:
    return lambda self: self.env.company._risk_policy()[name]


class MaintenanceRiskEffort(models.TransientModel):
    """The risk plan's inspection hours against one flat interval, to try figures on."""

    _name = "maintenance.risk.effort"
    _description = "What the Risk Plan Buys"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine")
    flat_count = fields.Integer("Flat Interval", default=_from_policy("flat_count"))
    flat_unit = fields.Selection(UNITS, required=True, default=_from_policy("flat_unit"))
    hourly_cost = fields.Float("Cost of an Inspection Hour", default=_from_policy("hourly_cost"))
    result_html = fields.Html("Result", compute="_compute_result_html", sanitize=False)

    def _compute_display_name(self) -> None:
        self.display_name = self.env._("What the Risk Plan Buys")

    @api.depends("equipment_id", "flat_count", "flat_unit", "hourly_cost")
    @api.depends_context("lang")
    def _compute_result_html(self) -> None:
        for record in self:
            record.result_html = self.env["ir.qweb"]._render(
                "maintenance_risk.effort_result", record._prepare_result()
            )

    def _tasks_by(self, by: str) -> dict[Any, list[tuple[float, planning.Interval]]]:
        """The hours and intervals of the recurring inspections, grouped by a field."""
        domain = [
            ("every_count", ">", 0),
            ("kind", "not in", ("replacement", "service")),
            ("equipment_id", "=?", self.equipment_id._origin.id),
            ("company_id", "in", [(self.equipment_id.company_id or self.company_id).id, False]),
        ]
        today = (self.equipment_id.company_id or self.company_id)._risk_policy()._today()
        tasks: dict[Any, list[tuple[float, planning.Interval]]] = defaultdict(list)
        for key, count, unit, ageing, hours in self.env["maintenance.risk.task"]._read_group(
            domain, [by, "every_count", "every_unit", "ageing"], ["hours:sum"]
        ):
            every = planning.Interval(count, unit)
            tasks[key] += planning.parts_of_year(hours, every, read_ageing(ageing), today)
        return tasks

    def _prepare_result(self) -> Values:
        flat = to_interval(self.env, self.flat_count, self.flat_unit)
        by_zone = self._tasks_by("zone")
        by_part = self._tasks_by("weak_point_id" if self.equipment_id else "equipment_id")
        parts = [(part, planning.effort(tasks, flat)) for part, tasks in by_part.items()]
        ranked = sorted(parts, key=lambda part: -abs(part[1].moved))
        labels = dict(
            self.env["maintenance.risk.task"]._fields["zone"]._description_selection(self.env)
        )
        currency = (self.equipment_id.company_id or self.company_id).currency_id
        return {
            "total": planning.effort(chain(*by_zone.values()), flat),
            "flat": interval_words(self.env, flat.count, flat.unit),
            "hourly_cost": max(self.hourly_cost, 0),
            "zones": [
                (labels.get(zone, self.env._("No zone")), planning.effort(by_zone[zone], flat))
                for zone in sorted(by_zone, key=lambda zone: zone or "", reverse=True)
            ],
            "one_machine": bool(self.equipment_id),
            "parts": [(part.display_name, effort) for part, effort in ranked[:MACHINES_SHOWN]],
            "more": max(0, len(ranked) - MACHINES_SHOWN),
            "hours": partial(formatLang, self.env, digits=1),
            "money": partial(format_amount, self.env, currency=currency),
        }
