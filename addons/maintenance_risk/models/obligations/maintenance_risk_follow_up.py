from odoo import fields, models


class MaintenanceRiskFollowUp(models.Model):
    """A finding's call for a test. It stands until that test is done."""

    _name = "maintenance.risk.follow.up"
    _description = "Follow-up of a Finding"
    _rec_name = "task_id"

    task_id = fields.Many2one(
        "maintenance.risk.task", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="task_id.company_id", store=True)
    due_on = fields.Date(required=True)
    finding_id = fields.Many2one("maintenance.risk.finding", "Called For By", index=True)
    finding_line_id = fields.Many2one("maintenance.risk.line", "Finding", index=True)
    done_line_id = fields.Many2one("maintenance.risk.line", "Done With", index=True)
