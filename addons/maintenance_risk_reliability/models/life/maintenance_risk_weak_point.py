from datetime import datetime

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import DONE_RESULTS, Values

from risk_management.reliability.life_history import Renewal


class MaintenanceRiskWeakPoint(models.Model):
    """A weak point as the place of one part after another."""

    _inherit = "maintenance.risk.weak.point"

    life_study_ids = fields.Many2many(
        "maintenance.risk.life.study",
        "maintenance_risk_life_study_point_rel",
        "weak_point_id",
        "study_id",
        "Life Studies",
        copy=False,
        readonly=True,
    )
    replacement_request_ids = fields.One2many(
        "maintenance.request",
        "risk_weak_point_id",
        "Replacements",
        domain=[("risk_replaced", "=", True), ("risk_state", "!=", "cancelled")],
        readonly=True,
    )

    @api.depends_context("risk_with_machine")
    def _compute_display_name(self) -> None:
        """In a pool of like machines, every weak point has the same name."""
        super()._compute_display_name()
        if self.env.context.get("risk_with_machine"):
            for point in self:
                point.display_name = f"{point.equipment_id.name}, {point.display_name}"

    def _replacement_tasks(self) -> models.Model:
        return self.task_ids.filtered(
            lambda task: task.active and task.kind == "replacement" and task.timing == "interval"
        )

    def _part_tasks(self) -> models.Model:
        """The tasks that replace the part itself: those from a study, or else the only one.

        Among several others any might replace something else, such as the oil, and must not be
        put off by a new part.
        """
        tasks = self._replacement_tasks()
        return tasks.filtered("life_study_id") or (tasks if len(tasks) == 1 else tasks.browse())

    def _replaced_at(self) -> datetime | None:
        """When the part was last replaced under a request, outside the plan."""
        # sudo: the plan counts every request, also those that the reader may not open.
        requests = self.sudo().replacement_request_ids
        finished = requests.filtered(lambda r: r.risk_restarted_at or r.risk_state == "done")
        renewals = filter(None, (request._risk_renewal() for request in finished))
        return max((renewal.over for renewal in renewals if renewal.over), default=None)

    def _planned_renewals(self) -> list[Renewal]:
        """The part's replacements on closed orders, also by tasks that are archived now."""
        policy = self.equipment_id._risk_policy()
        every_task = self.with_context(active_test=False).task_ids
        tasks = self._part_tasks() | every_task.filtered("life_study_id")
        # sudo: as above.
        lines = tasks.sudo().line_ids.filtered(
            lambda line: line.state == "done" and line.result in DONE_RESULTS
        )
        days = [(line.done_on, line.request_id.id) for line in lines]
        days += [(task.done_before_on, None) for task in tasks if task.done_before_on]
        return [
            Renewal(policy._start_of_work(day), policy._start_of_work(day), day, False, key=key)
            for day, key in days
        ]

    def _like_points(self) -> models.Model:
        """Weak points of this name on machines of this model or, if it has none, this category."""
        machine = self.equipment_id
        kind = "model" if machine.model else "category_id"
        if not machine[kind]:
            return self
        others = self.search([(f"equipment_id.{kind}", "=", machine.model or machine[kind].id)])
        return others.filtered(lambda point: point.name.casefold() == self.name.casefold())

    def action_life_studies(self) -> Values:
        self.ensure_one()
        action: Values = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk_reliability.life_study_action"
        )
        machine = self.equipment_id
        action["domain"] = [("weak_point_ids", "in", self.ids)]
        action["context"] = {
            "default_name": self.name,
            "default_source": "weak_points",
            "default_weak_point_ids": self.ids,
            "default_company_id": machine.company_id.id or self.env.company.id,
            "default_unit": next(filter(machine._risk_usage, ("h", "km")), "day"),
        }
        if len(self.life_study_ids) <= 1:
            action.update(views=[(False, "form")], res_id=self.life_study_ids.id)
        return action
