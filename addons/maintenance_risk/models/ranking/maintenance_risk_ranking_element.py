from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from ...optional_float import OptionalFloat
from ...vocabulary import Values
from .vocabulary import MAX_ELEMENTS


def name_key(name: str) -> str:
    """Names that differ only in letter case or spacing are one name."""
    return " ".join(name.casefold().split())


class MaintenanceRiskRankingElement(models.Model):
    _name = "maintenance.risk.ranking.element"
    _inherit = ["maintenance.risk.guard"]
    _description = "Ranked Element"
    _order = "sequence, id"

    ranking_id = fields.Many2one(
        "maintenance.risk.ranking", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="ranking_id.company_id", store=True)
    sequence = fields.Integer(default=10)
    name = fields.Char("Element", required=True)
    description = fields.Char(help="The experts read this under the element's name.")
    included = fields.Boolean(
        default=True,
        help="Switch this off to leave the element out of the surveys and the result. Its "
        "ratings are kept, and count again when you switch it back on.",
    )
    rating_ids = fields.One2many("maintenance.risk.ranking.rating", "element_id", "Ratings")

    rank = fields.Integer(
        compute="_compute_results", store=True, aggregator=None, help="1 is the riskiest."
    )
    risk = OptionalFloat(
        compute="_compute_results",
        store=True,
        aggregator=None,
        help="From 0 to 1, relative to the other elements of this ranking.",
    )
    rpn_rank = fields.Integer(
        "RPN Rank",
        compute="_compute_results",
        store=True,
        aggregator=None,
        help="The rank by plain severity × occurrence × detection.",
    )

    @api.depends("ranking_id.snapshot")
    def _compute_results(self) -> None:
        for ranking, elements in self.grouped("ranking_id").items():
            results = {result["key"]: result for result in ranking._ranked()}
            for element in elements:
                for name in ("rank", "risk", "rpn_rank"):
                    element[name] = results.get(element._origin.id, {}).get(name)

    @api.constrains("name", "ranking_id")
    def _check_list(self) -> None:
        for ranking in self.ranking_id:
            if len(ranking.element_ids) > MAX_ELEMENTS:
                raise ValidationError(
                    self.env._(
                        "A ranking takes at most %(limit)s elements, as each expert rates every "
                        "one. This one would have %(count)s.",
                        limit=MAX_ELEMENTS,
                        count=len(ranking.element_ids),
                    )
                )
            for key, alike in ranking.element_ids.grouped(lambda e: name_key(e.name)).items():
                if not key:
                    raise ValidationError(self.env._("Give each element a name."))
                if len(alike) > 1:
                    raise ValidationError(self.env._("“%s” is in the list twice.", alike[0].name))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        elements = super().create(vals_list)
        for ranking, added in elements.filtered("included").grouped("ranking_id").items():
            if any(ranking.survey_ids.mapped("counted")):
                names = ", ".join(added.mapped("name"))
                ranking._log(self.env._("Added after answers came in: %s.", names))
        elements.ranking_id._update_surveys()
        return elements

    def write(self, vals: Values) -> Any:
        if "ranking_id" in vals and self.ranking_id.ids != [vals["ranking_id"]]:
            raise UserError(self.env._("An element cannot move to another ranking."))
        if not vals.keys() & {"name", "included"}:
            return super().write(vals)
        before = {element: (element.name, element.included) for element in self._answered()}
        result = super().write(vals)
        for element, (name, included) in before.items():
            element._log_change(name, included)
        if "included" in vals:
            self.ranking_id._update_surveys()
        return result

    def _log_change(self, old_name: str, was_included: bool) -> None:
        if self.name != old_name:
            self.ranking_id._log(
                self.env._(
                    "“%(old)s” is now called “%(new)s”, and keeps its ratings.",
                    old=old_name,
                    new=self.name,
                )
            )
        if self.included != was_included:
            self.ranking_id._log(
                self.env._("“%s” is included again, with its ratings.", self.name)
                if self.included
                else self.env._("“%s” is left out. Its ratings are kept.", self.name)
            )

    @api.ondelete(at_uninstall=False)
    def _unlink_except_answered(self) -> None:
        for element in self._answered():
            raise UserError(
                self.env._(
                    "“%s” has been rated, so it cannot be deleted. Discard this change and switch "
                    "off “Included” instead: that leaves it out and keeps the ratings.",
                    element.name,
                )
            )

    def unlink(self) -> Any:
        self.check_access("unlink")
        rankings = self.ranking_id
        result = super().unlink()
        rankings._update_surveys()
        return result

    def _answered(self) -> models.Model:
        """Those that an expert has begun to rate, even if nothing is submitted yet."""
        return self.rating_ids.filtered(lambda rating: any(rating._terms())).element_id
