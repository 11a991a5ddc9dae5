from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import synthesis
from risk_management.errors import InputError

SHARES = ("share_a", "share_b", "share_c", "share_d", "share_e")


class MaintenanceRiskAgreedRating(models.Model):
    _name = "maintenance.risk.agreed.rating"
    _inherit = ["maintenance.risk.agreed.row"]
    _description = "Agreed Rating"
    _rec_name = "indicator_id"

    indicator_id = fields.Many2one(
        "maintenance.risk.indicator", required=True, readonly=True, ondelete="restrict"
    )
    share_a = fields.Float("A %", help="The highest risk.")
    share_b = fields.Float("B %")
    share_c = fields.Float("C %")
    share_d = fields.Float("D %")
    share_e = fields.Float("E %", help="The lowest risk.")
    total = fields.Float("Total %", compute="_compute_total")
    legend = fields.Char("Grades", compute="_compute_legend")

    @api.depends(*SHARES)
    def _compute_total(self) -> None:
        for rating in self:
            rating.total = sum(rating[name] for name in SHARES)

    @api.depends("indicator_id")
    @api.depends_context("lang")
    def _compute_legend(self) -> None:
        for rating in self:
            grades = zip(synthesis.GRADES, rating.indicator_id._grades(), strict=True)
            rating.legend = " · ".join(
                f"{grade}:\N{NO-BREAK SPACE}{words}" for grade, words in grades
            )

    @api.constrains(*SHARES)
    def _check_shares(self) -> None:
        for rating in self.filtered(lambda rating: any(rating._shares())):
            try:
                synthesis.normalise_rating(rating._shares())
            except InputError as error:
                raise ValidationError(
                    self.env._(
                        "The shares of %(indicator)s must not be negative, and must add up to "
                        "between 97%% and 103%%. They add up to %(total)s%%.",
                        indicator=rating.indicator_id.name,
                        total=f"{rating.total:g}",
                    )
                ) from error

    def _shares(self) -> list[float]:
        return [self[name] for name in SHARES]
