import json
from datetime import date

from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import UNITS, Values


def _plain(every: planning.Interval | None) -> list[int | str] | None:
    return [every.count, every.unit] if every else None


def read_ageing(stored: str | bool) -> planning.Ageing | None:
    if not isinstance(stored, str):
        return None
    on, young, old = json.loads(stored)
    return planning.Ageing(
        date.fromisoformat(on),
        planning.Interval(*young) if young else None,
        planning.Interval(*old) if old else None,
    )


class MaintenanceRiskTask(models.Model):
    """How often a task comes round, stored so that a whole fleet adds up in one query."""

    _inherit = "maintenance.risk.task"

    every_count = fields.Integer(compute="_compute_every", store=True, aggregator=None)
    every_unit = fields.Selection(UNITS, compute="_compute_every", store=True)
    ageing = fields.Char(
        compute="_compute_every",
        store=True,
        help="The day the machine turns old, with the intervals before and after, if that is near.",
    )
    yearly_hours = fields.Float(
        "Hours a Year",
        compute="_compute_every",
        store=True,
        help="Its duration times how often its interval fits into a year.",
    )

    def _prepare_grounds(self, due: planning.Due, old_from_years: int) -> Values:
        grounds = super()._prepare_grounds(due, old_from_years)
        if (ageing := due.ageing) and ageing.young != ageing.old:
            grounds["ageing"] = [str(ageing.on), _plain(ageing.young), _plain(ageing.old)]
        return {**grounds, "every": _plain(planning.recurrence(due))}

    @api.depends("grounds", "hours")
    def _compute_every(self) -> None:
        for task in self:
            every = (task.grounds or {}).get("every")
            ageing = (task.grounds or {}).get("ageing")
            task.ageing = ageing and json.dumps(ageing)
            task.every_count, task.every_unit = every or (0, False)
            task.yearly_hours = planning.yearly_hours(
                task.hours, every and planning.Interval(*every)
            )
