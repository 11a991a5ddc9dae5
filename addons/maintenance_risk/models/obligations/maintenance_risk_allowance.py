from dataclasses import asdict
from typing import Any

from odoo import api, fields, models

from risk_management import planning

from ...leave import trusted
from ...vocabulary import ZONES, Values


class MaintenanceRiskAllowance(models.Model):
    _name = "maintenance.risk.allowance"
    _inherit = ["maintenance.risk.guard"]
    _description = "Days Allowed in a Zone"
    _order = "zone"
    _rec_name = "zone"

    policy_id = fields.Many2one(
        "maintenance.risk.policy", required=True, readonly=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="policy_id.company_id", store=True)
    zone = fields.Selection(ZONES, required=True, readonly=True)
    watch_days = fields.Integer("Days to Look Again", required=True)
    repair_days = fields.Integer("Days to Repair", required=True)
    deferral_days = fields.Integer("Longest Deferral (Days)", required=True)

    _one_per_zone = models.Constraint("unique(policy_id, zone)", "This zone has its days already.")
    _sensible_days = models.Constraint(
        "check(repair_days >= 0 AND watch_days BETWEEN repair_days AND 3650"
        " AND deferral_days BETWEEN 0 AND 3650)",
        "Allow 0 to 3,650 days, and no more for a repair than for a finding that is only watched.",
    )

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if not self.env.context.get("risk_whole_table"):
            self.policy_id._check_and_replan()
        return result


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    allowance_ids = fields.One2many("maintenance.risk.allowance", "policy_id", "Days Allowed")

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        policies = super().create(vals_list)
        policies._add_allowances()
        return policies

    def _add_allowances(self) -> None:
        trusted(self.allowance_ids).create(
            [
                {**asdict(allowance), "zone": str(zone), "policy_id": policy.id}
                for policy in self
                for zone, allowance in planning.DEFAULT_ALLOWANCES.items()
            ]
        )

    def _allowance(self, zone: str | bool) -> planning.Allowance:
        """The shortest of this zone's and the lower ones', so more risk never gets more time."""
        zone = zone or self.interim_zone or str(planning.INTERIM_ZONE)
        rows = self.allowance_ids.filtered(lambda row: row.zone <= zone)
        names = ("watch_days", "repair_days", "deferral_days")
        return planning.Allowance(*(min(rows.mapped(name)) for name in names))
