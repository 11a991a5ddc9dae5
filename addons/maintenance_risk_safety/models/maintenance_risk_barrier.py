from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError

from ..vocabulary import as_system


class MaintenanceRiskBarrier(models.Model):
    _name = "maintenance.risk.barrier"
    _inherit = ["maintenance.risk.safety.scope"]
    _description = "Safety Barrier"
    _order = "name, id"

    probability = OptionalFloat(
        "Failure Probability",
        aggregator=None,
        help="How likely it is to fail when called on, from 0 to 1: 0.01 is once in 100 times.",
    )
    probability_source = fields.Char(
        "Source", help="Where the probability comes from: tests, the maker, an estimate."
    )
    description = fields.Text()
    task_ids = fields.Many2many(
        "maintenance.risk.task",
        "maintenance_risk_barrier_task_rel",
        string="Inspection Tasks",
        copy=False,
        help="A finding on one of these marks the barrier out of order on that task's machine.",
    )
    uninspected = fields.Char("Not Inspected On", compute="_compute_uninspected")
    outage_ids = fields.One2many("maintenance.risk.barrier.outage", "barrier_id", "Outages")
    out_of_order = fields.Boolean(compute="_compute_out_of_order", store=True)
    step_ids = fields.One2many("maintenance.risk.event.tree.step", "barrier_id", "Steps")

    @api.depends("task_ids", "equipment_id", "category_id")
    def _compute_uninspected(self) -> None:
        for barrier in self:
            lacking = barrier._machines() - barrier.task_ids.filtered("active").equipment_id
            barrier.uninspected = ", ".join(lacking.mapped("display_name"))

    @api.depends("outage_ids.restored_on")
    def _compute_out_of_order(self) -> None:
        for barrier in self:
            barrier.out_of_order = not all(barrier.outage_ids.mapped("restored_on"))

    @api.constrains("name", "probability")
    def _check_probability(self) -> None:
        for barrier in self:
            if given(barrier.probability) is None or not 0 <= barrier.probability <= 1:
                raise ValidationError(
                    self.env._(
                        "“%s” needs a failure probability from 0 to 1, such as 0.01 for once in "
                        "100 times.",
                        barrier.name,
                    )
                )

    @api.constrains("task_ids", "equipment_id", "category_id", "active")
    def _check_uses(self) -> None:
        for barrier in self:
            for task in barrier.task_ids:
                if not barrier._covers(task.equipment_id):
                    raise ValidationError(
                        self.env._("“%s” is a task of a machine without this barrier.", task.name)
                    )
        self.step_ids.tree_id._check_tree()

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        barriers = super().create(vals_list)
        barriers._take_up_open_findings()
        return barriers

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & {"task_ids", "active"}:
            self._take_up_open_findings()
        return result

    def _take_up_open_findings(self) -> None:
        """A fault that is not yet repaired counts, even if the task is linked only now."""
        findings = self.env["maintenance.risk.line"].search(
            [
                ("task_id", "in", self.task_ids.ids),
                ("result", "=", "finding"),
                (
                    "corrective_id",
                    "any",
                    self.env["maintenance.request"]._risk_open_domain("finding"),
                ),
            ]
        )
        for line in findings:
            as_system(line, line.equipment_id)._mark_barriers()
