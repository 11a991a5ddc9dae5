from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.optional_float import OptionalFloat
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRiskMeasure(models.Model):
    """What a task measures. It sets the shape of the trend, and offers limits."""

    _name = "maintenance.risk.measure"
    _description = "What Is Measured"
    _order = "sequence, id"

    name = fields.Char(required=True, translate=True)
    active = fields.Boolean(default=True)
    sequence = fields.Integer(default=10)
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
    shape = fields.Selection(
        [("steady", "At a steady pace"), ("exponential", "Ever faster"), ("crack", "Like a crack")],
        "Damage Grows",
        required=True,
        default="steady",
    )
    reading_check = fields.Selection(
        [("max", "Rises"), ("min", "Falls")], "The Reading", required=True, default="max"
    )
    unit = fields.Char()
    precision = fields.Float(help="A change of no more than this counts as none.")
    warning_level = OptionalFloat()
    limit = OptionalFloat()
    note = fields.Char("Source", translate=True)

    _precision_not_negative = models.Constraint(
        'check("precision" >= 0)', "A precision cannot be negative."
    )

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        # Odoo checks the company only before a write.
        self.check_access("write")
        if vals.keys() & {"shape", "precision"}:
            # sudo: a shared one is used by other companies too.
            tasks = (
                self.env["maintenance.risk.task"].sudo().search([("measure_id", "in", self.ids)])
            )
            tasks._judge_afresh()
        return result
