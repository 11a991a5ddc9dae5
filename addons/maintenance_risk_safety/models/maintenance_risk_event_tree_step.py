from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values

TARGETS = [
    ("safe", "Ends safely"),
    ("next", "Next step"),
    ("step", "Go to step…"),
    ("mishap", "Mishap"),
    ("accident", "Accident"),
]
NEXT = (
    "After the last step, “Next step” ends safely if the barrier holds and in an accident if not."
)


class MaintenanceRiskEventTreeStep(models.Model):
    _name = "maintenance.risk.event.tree.step"
    _inherit = ["maintenance.risk.guard"]
    _description = "Step of an Event Tree"
    _order = "tree_id, number, id"
    _rec_name = "barrier_id"

    tree_id = fields.Many2one(
        "maintenance.risk.event.tree", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="tree_id.company_id", store=True, index=True)
    number = fields.Integer("Step", aggregator=None, help="If 0, the next free number.")
    barrier_id = fields.Many2one(
        "maintenance.risk.barrier", required=True, ondelete="restrict", index=True
    )
    probability = fields.Float(related="barrier_id.probability")
    if_holds = fields.Selection(TARGETS, "If It Holds", required=True, default="safe", help=NEXT)
    holds_step = fields.Integer("Step If It Holds", aggregator=None)
    if_fails = fields.Selection(TARGETS, "If It Fails", required=True, default="next", help=NEXT)
    fails_step = fields.Integer("Step If It Fails", aggregator=None)

    @api.onchange("tree_id")
    def _number(self) -> None:
        for step in self.filtered(lambda step: not step.number):
            step.number = max(step.tree_id.step_ids.mapped("number"), default=0) + 1

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        steps = super().create(vals_list)
        steps.with_context(risk_whole_tree=True)._number()
        steps.tree_id._check_unless_in_progress()
        return steps

    def write(self, vals: Values) -> Any:
        trees = self.tree_id
        result = super().write(vals)
        if "tree_id" in vals:
            self.tree_id.check_access("write")
        (trees | self.tree_id)._check_unless_in_progress()
        return result

    def unlink(self) -> Any:
        trees = self.tree_id
        result = super().unlink()
        trees._check_unless_in_progress()
        return result

    def _as_record(self) -> Values:
        return {
            "number": self.number,
            "barrier": self.barrier_id._origin.id,
            "if_holds": self.holds_step if self.if_holds == "step" else self.if_holds,
            "if_fails": self.fails_step if self.if_fails == "step" else self.if_fails,
        }
