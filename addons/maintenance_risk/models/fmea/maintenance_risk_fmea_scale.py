from dataclasses import asdict
from typing import Any

from odoo import Command, api, fields, models

from risk_management import fmea

from ...vocabulary import Values, refusing


class MaintenanceRiskFmeaScale(models.Model):
    _name = "maintenance.risk.fmea.scale"
    _description = "FMEA Rating Scale"

    name = fields.Char(required=True, translate=True)
    active = fields.Boolean(default=True)
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company, copy=False)
    step_ids = fields.One2many("maintenance.risk.fmea.step", "scale_id", "Ratings", copy=True)

    @api.model
    def _prepare_shipped_steps(self, top: int) -> list[Any]:
        scale = {5: fmea.SCALE_5, 10: fmea.SCALE_10}[top]
        return [
            Command.create(
                {**asdict(step), "rating": rating, "severity_class": str(step.severity_class)}
            )
            for rating, step in enumerate(scale.steps, 1)
        ]

    def _name_shipped_steps(self) -> None:
        """Odoo translates only records that have an external id."""
        self.env["ir.model.data"]._update_xmlids(
            [
                {"xml_id": f"{name}_step_{step.rating}", "record": step, "noupdate": True}
                for scale_id, name in self.get_external_id().items()
                for step in self.browse(scale_id).step_ids
            ]
        )

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        whole = self.with_context(risk_whole_table=True)
        scales = super(MaintenanceRiskFmeaScale, whole).create(vals_list).with_env(self.env)
        scales._check_and_refresh()
        return scales

    def write(self, vals: Values) -> Any:
        whole = self.with_context(risk_whole_table=True)
        result = super(MaintenanceRiskFmeaScale, whole).write(vals)
        if "step_ids" in vals:
            self._check_and_refresh()
        return result

    def copy_data(self, default: Values | None = None) -> list[Values]:
        return [
            {**vals, "name": self.env._("%s (copy)", scale.name), **(default or {})}
            for scale, vals in zip(self, super().copy_data(default), strict=True)
        ]

    def _check_and_refresh(self) -> None:
        for scale in self:
            scale.step_ids._check_numbering()
            scale._engine_scale()
        # sudo: a shared scale is used by every company's drafts.
        drafts = self.env["maintenance.risk.fmea"].sudo().search([("scale_id", "in", self.ids)])
        drafts._refresh_drafts()

    def _engine_scale(self) -> fmea.Scale:
        with refusing(self.env):
            return fmea.Scale(tuple(step._engine_step() for step in self.step_ids.sorted()))
