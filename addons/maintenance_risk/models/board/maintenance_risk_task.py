from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import UNITS, Values


class MaintenanceRiskTask(models.Model):
    """How often a task comes round, stored so that a whole fleet adds up in one query."""

    _inherit = "maintenance.risk.task"

    every_count = fields.Integer(compute="_compute_every", store=True, aggregator=None)
    every_unit = fields.Selection(UNITS, compute="_compute_every", store=True)
    yearly_hours = fields.Float(
        "Hours a Year",
        compute="_compute_every",
        store=True,
        help="Its duration times how often its interval fits into a year.",
    )

    def _prepare_grounds(self, due: planning.Due, old_from_years: int) -> Values:
        every = planning.recurrence(due)
        grounds = super()._prepare_grounds(due, old_from_years)
        return {**grounds, "every": every and [every.count, every.unit]}

    @api.depends("grounds", "hours")
    def _compute_every(self) -> None:
        for task in self:
            every = (task.grounds or {}).get("every")
            task.every_count, task.every_unit = every or (0, False)
            task.yearly_hours = planning.yearly_hours(
                task.hours, every and planning.Interval(*every)
            )
