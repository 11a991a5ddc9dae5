from typing import Any

from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import UNITS, ZONES, Values, to_interval


class MaintenanceRiskInterval(models.Model):
    _name = "maintenance.risk.interval"
    _inherit = ["maintenance.risk.guard"]
    _description = "Inspection Interval of a Zone"
    _order = "kind desc, old, zone"

    policy_id = fields.Many2one(
        "maintenance.risk.policy", required=True, readonly=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="policy_id.company_id", store=True)
    kind = fields.Selection(
        [("visual", "Visual checks"), ("diagnostic", "Diagnostic tests")],
        required=True,
        readonly=True,
    )
    old = fields.Boolean("Old Machines", readonly=True)
    zone = fields.Selection(ZONES, required=True, readonly=True)
    count = fields.Integer("Every", required=True)
    unit = fields.Selection(UNITS, required=True)

    _one_per_cell = models.Constraint(
        "unique(policy_id, kind, old, zone)", "This zone has an interval already."
    )

    @api.depends("kind", "old", "zone")
    @api.depends_context("lang")
    def _compute_display_name(self) -> None:
        kinds = dict(self._fields["kind"]._description_selection(self.env))
        for row in self:
            words = {"kind": kinds.get(row.kind), "zone": row.zone}
            row.display_name = (
                self.env._("%(kind)s, zone %(zone)s, old machines", **words)
                if row.old
                else self.env._("%(kind)s, zone %(zone)s", **words)
            )

    @api.constrains("count", "unit")
    def _check_interval(self) -> None:
        for row in self:
            row._interval()

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if not self.env.context.get("risk_whole_table"):
            self.policy_id._check_and_replan()
        return result

    def _cell(self) -> planning.Cell:
        return planning.Cell(self.kind, self.old, int(self.zone))

    def _interval(self) -> planning.Interval:
        return to_interval(self.env, self.count, self.unit)
