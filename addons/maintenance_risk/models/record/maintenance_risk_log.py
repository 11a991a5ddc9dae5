from odoo import fields, models

from ...vocabulary import ZONES


class MaintenanceRiskLog(models.Model):
    """A decision or change that an auditor would ask about, on one machine."""

    _name = "maintenance.risk.log"
    _inherit = ["maintenance.risk.fact"]
    _description = "Logged Decision"
    _order = "id desc"
    _rec_name = "kind"

    kind = fields.Selection(
        [
            ("postponed", "Work put off"),
            ("done_elsewhere", "Done outside the plan"),
            ("method", "Method changed"),
            ("lowered", "Zone lowered"),
            ("accepted", "Risk acceptance"),
            ("finding", "Finding changed"),
            ("corrected", "Record changed"),
            ("deleted", "Record deleted"),
            ("handed_over", "Work handed over"),
        ],
        "What",
        required=True,
        readonly=True,
    )
    text = fields.Text("Details", required=True, readonly=True)
    logged_on = fields.Date("Day", required=True, readonly=True)
    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", readonly=True, index="btree_not_null"
    )
    # Set where a due date has ended without an answer, as compliance must still count it.
    task_id = fields.Many2one("maintenance.risk.task", readonly=True, index="btree_not_null")
    task_name = fields.Char("Check", readonly=True)
    due_on = fields.Date("Was Due", readonly=True)
    on_time_until = fields.Date(readonly=True)
    done_on = fields.Date(readonly=True)
    zone = fields.Selection(ZONES, readonly=True)
    team_id = fields.Many2one("maintenance.team", readonly=True)
