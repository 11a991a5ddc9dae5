from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import date_words
from odoo.exceptions import ValidationError


class MaintenanceRiskAbsence(models.Model):
    """Whole days off, for plants without Odoo's Time Off app, whose leaves count as well."""

    _name = "maintenance.risk.absence"
    _inherit = ["maintenance.risk.crew.change"]
    _description = "Absence"
    _order = "starts_on desc, id desc"

    user_id = fields.Many2one(
        "res.users",
        "Person",
        ondelete="cascade",
        domain=[("share", "=", False)],
        help="If empty, it is a holiday for everyone in the company.",
    )
    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    starts_on = fields.Date("First Day", required=True)
    ends_on = fields.Date(
        "Last Day",
        required=True,
        compute="_compute_ends_on",
        precompute=True,
        store=True,
        readonly=False,
    )
    note = fields.Char()

    _in_order = models.Constraint(
        "check(ends_on >= starts_on)", "The last day cannot be before the first."
    )

    @api.constrains("user_id", "company_id")
    def _check_person(self) -> None:
        # sudo: only to name the fault, should it be someone whom this user cannot see.
        if any(a.user_id and a.company_id not in a.user_id.company_ids for a in self.sudo()):
            raise ValidationError(self.env._("This person works for another company."))

    @api.depends("starts_on")
    def _compute_ends_on(self) -> None:
        for absence in self:
            days = filter(None, [absence.starts_on, absence.ends_on])
            absence.ends_on = max(days, default=False)

    @api.depends("user_id", "starts_on")
    def _compute_display_name(self) -> None:
        for absence in self:
            who = absence.user_id.name or self.env._("Everyone")
            absence.display_name = f"{who}, {date_words(self.env, absence.starts_on)}"
