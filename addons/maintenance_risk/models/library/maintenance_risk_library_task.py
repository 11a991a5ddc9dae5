from collections.abc import Callable
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from ...vocabulary import READING_CHECKS, UNITS, ZONES, Values
from .merge import TASK_GROUPS

TASK = "maintenance.risk.task"


def _choices(name: str) -> Callable[[models.Model], Any]:
    return lambda self: self.env[TASK]._fields[name]._description_selection(self.env)


class MaintenanceRiskLibraryTask(models.Model):
    _name = "maintenance.risk.library.task"
    _inherit = ["maintenance.risk.library.item"]
    _description = "Library Task"
    _order = "sequence, id"
    _check_company_auto = True
    _groups = TASK_GROUPS

    weak_point_id = fields.Many2one(
        "maintenance.risk.library.point", index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(
        "res.company", compute="_compute_company_id", store=True, recursive=True
    )
    sequence = fields.Integer(default=10)
    name = fields.Char(
        "Task", translate=True, help="If empty, it is named after its kind or method."
    )
    kind = fields.Selection(_choices("kind"), required=True, default="visual")
    method = fields.Char(translate=True)
    instructions = fields.Text(translate=True)
    hours = fields.Float("Duration", default=0.5, help="In hours.")
    team_id = fields.Many2one(
        "maintenance.team", check_company=True, help="If empty, the machine's team."
    )
    timing = fields.Selection(_choices("timing"), "When", required=True, default="interval")
    also_at_stop = fields.Boolean("Also at Major Stops")
    only_old = fields.Boolean("Only Old Machines")
    min_zone = fields.Selection(ZONES, "Only From Zone")
    follow_up_days = fields.Integer("Days After the Finding")
    ceiling_count = fields.Integer("At Least Every", help="If empty, the zone sets the interval.")
    ceiling_unit = fields.Selection(UNITS, required=True, default="month")
    reading_check = fields.Selection(READING_CHECKS, "Reading")
    reading_unit = fields.Char("Unit")
    reading_min = fields.Float("Lower Limit")
    reading_max = fields.Float("Upper Limit")

    _sensible_times = models.Constraint(
        "check(hours BETWEEN 0 AND 10000 AND follow_up_days BETWEEN 0 AND 3650)",
        "A duration must be 0 to 10,000 hours, and a follow-up 0 to 3,650 days after the finding.",
    )

    @api.depends("name", "kind", "method")
    @api.depends_context("lang")
    def _compute_display_name(self) -> None:
        for task in self:
            draft = self.env[TASK].new({"kind": task.kind or "visual", "method": task.method})
            task.display_name = task.name or draft._default_name()

    @api.constrains(*(name for group in TASK_GROUPS for name in group))
    def _check_as_a_task(self) -> None:
        for task in self:
            try:
                task._check_draft(self.env[TASK].new(task._values()))
            except ValidationError as error:
                place = (task.weak_point_id or task).display_name
                raise ValidationError(f"{place}: {error}") from error

    def _check_draft(self, draft: models.Model) -> None:
        draft._check_plannable()
        draft._check_limits()

    def _values(self) -> Values:
        return {**super()._values(), "name": self.display_name}
