from itertools import combinations

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import synthesis

from ...vocabulary import ASPECTS, Values


class MaintenanceRiskTemplate(models.Model):
    _name = "maintenance.risk.template"
    _description = "Survey Template"
    _order = "sequence, id"

    name = fields.Char(required=True, translate=True)
    sequence = fields.Integer(default=10)
    active = fields.Boolean(default=True)
    aspect = fields.Selection(ASPECTS, "Risk Aspect", required=True, default="structure")
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company, copy=False)
    description = fields.Text(translate=True)
    indicator_ids = fields.One2many(
        "maintenance.risk.indicator", "template_id", "Indicators", copy=True
    )
    in_use = fields.Boolean(compute="_compute_in_use")

    def _compute_in_use(self) -> None:
        # sudo: a shared template may be in use in a company that this user cannot see.
        assessments = self.env["maintenance.risk.assessment"].sudo()
        groups = assessments._read_group([("template_id", "in", self.ids)], ["template_id"])
        used_ids = {template.id for (template,) in groups}
        for template in self:
            template.in_use = template._origin.id in used_ids

    @api.constrains("indicator_ids")
    def _check_size(self) -> None:
        for template in self:
            count = len(template.indicator_ids)
            if not synthesis.MIN_INDICATORS <= count <= synthesis.MAX_INDICATORS:
                raise ValidationError(
                    self.env._(
                        "A template needs %(least)s to %(most)s indicators; “%(name)s” has "
                        "%(count)s.",
                        least=synthesis.MIN_INDICATORS,
                        most=synthesis.MAX_INDICATORS,
                        name=template.name,
                        count=count,
                    )
                )

    def copy_data(self, default: Values | None = None) -> list[Values]:
        return [
            {**vals, "name": self.env._("%s (copy)", template.name), **(default or {})}
            for template, vals in zip(self, super().copy_data(default), strict=True)
        ]

    def _check_unused(self) -> None:
        self.invalidate_recordset(["in_use"])
        for template in self.filtered("in_use"):
            raise UserError(
                self.env._(
                    "Assessments use “%s”, so its indicators cannot be added, removed or "
                    "reordered. Duplicate the template and change the copy.",
                    template.name,
                )
            )

    def _prepare_ratings(self) -> list[Values]:
        return [{"indicator_id": indicator.id} for indicator in self._rated_by_people()]

    def _rated_by_people(self) -> models.Model:
        """An add-on that leaves indicators out here supplies their `_measured_ratings`."""
        return self.indicator_ids.sorted()

    def _prepare_comparisons(self) -> list[Values]:
        return [
            {"left_id": left.id, "right_id": right.id}
            for left, right in combinations(self.indicator_ids.sorted(), 2)
        ]

    def _indicator_numbers(self) -> dict[int, int]:
        """Each indicator's place in the engine's rows and columns."""
        return {indicator.id: place for place, indicator in enumerate(self.indicator_ids.sorted())}
