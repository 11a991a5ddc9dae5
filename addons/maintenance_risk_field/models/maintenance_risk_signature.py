from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import ZONES


class MaintenanceRiskSignature(models.Model):
    """Someone has signed for an order's answers as they stood. The login says who."""

    _name = "maintenance.risk.signature"
    _inherit = ["maintenance.risk.fact"]
    _description = "Signature"
    _rec_name = "author_name"

    request_id = fields.Many2one("maintenance.request", "Order", readonly=True, index=True)
    order_number = fields.Char("Number", readonly=True)
    last_entry_id = fields.Many2one("maintenance.risk.entry", "Last Entry Signed", readonly=True)
    drawing = fields.Image(readonly=True, max_width=600, max_height=300)

    def _in_words(self) -> str:
        words = {
            "name": self.author_name,
            "moment": self.equipment_id._risk_policy()._moment_words(self.entered_at),
        }
        if self in self.request_id._risk_standing_signatures():
            return str(self.env._("Signed by %(name)s, %(moment)s.", **words))
        return str(self.env._("Signed by %(name)s, %(moment)s, before a later change.", **words))


class MaintenanceRiskSigning(models.TransientModel):
    _name = "maintenance.risk.signing"
    _description = "Signing of an Order"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    request_id = fields.Many2one("maintenance.request", "Order", required=True, ondelete="cascade")
    signer = fields.Char(default=lambda self: self.env.user.name)
    drawing = fields.Binary("Signature", attachment=False)

    def action_sign(self) -> bool:
        return bool(self.request_id.action_risk_sign(self.with_context(bin_size=False).drawing))


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    second_signature_zone = fields.Selection(
        ZONES,
        "Two Signatures From",
        help="An order with a check in this zone or a higher one closes only when two people have "
        "signed it.",
    )
