from odoo import api, fields, models
from odoo.addons.maintenance_risk.dates import entry_times
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values
from odoo.exceptions import AccessError, UserError


class MaintenanceRequest(models.Model):
    """Signing an order closes it, once as many people have signed as the policy asks."""

    _inherit = "maintenance.request"

    risk_signature_ids = fields.One2many(
        "maintenance.risk.signature", "request_id", "Signatures", readonly=True, groups=TECHNICIAN
    )
    # sudo: an assignee with no role signs too, and sees who has.
    risk_signed = fields.Text("Signed", compute="_compute_risk_signed", compute_sudo=True)
    risk_signatures_missing = fields.Integer(
        "Signatures Missing", compute="_compute_risk_signed", compute_sudo=True
    )

    @api.depends("risk_signature_ids", "risk_line_ids.entry_ids")
    @api.depends_context("lang")
    def _compute_risk_signed(self) -> None:
        for request in self:
            order = request._origin
            request.risk_signed = (
                "\n".join(s._in_words() for s in order.risk_signature_ids) or False
            )
            signers = order._risk_standing_signatures().author_id
            request.risk_signatures_missing = max(order._risk_signatures_needed() - len(signers), 0)

    def _risk_signatures_needed(self) -> int:
        # sudo: an assignee with no role cannot read weak points.
        points = self.sudo().risk_line_ids.weak_point_id.filtered("unreviewed")
        zones = [*self.risk_line_ids.mapped("zone"), *points.mapped("raised_zone")]
        zones = list(filter(None, zones))
        from_zone = zones and self.company_id._risk_policy().second_signature_zone
        return 2 if from_zone and max(zones) >= from_zone else 0

    def _risk_last_entry_id(self) -> int | bool:
        return max(self.risk_line_ids.entry_ids.ids, default=False)

    def _risk_standing_signatures(self) -> models.Model:
        """Runs as the superuser."""
        signed = self.risk_signature_ids
        last = signed and self._risk_last_entry_id()
        return signed.filtered(lambda signature: signature.last_entry_id.id == last)

    def _risk_move(self, vals: Values) -> None:
        before = self.risk_state
        super()._risk_move(vals)
        if before != "done" == self.risk_state and self.risk_signatures_missing:
            raise UserError(self.env._("Two people must sign “%s” before it is closed.", self.name))

    def action_risk_open_signing(self) -> Values:
        self.ensure_one()
        self._risk_check_answered()
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Sign"),
            "res_model": "maintenance.risk.signing",
            "views": [(False, "form")],
            "target": "new",
            "context": {"default_request_id": self.id, "dialog_size": "medium"},
        }

    def action_risk_sign(self, drawing: str | bytes | bool = False) -> bool:
        """Sign in the user's own name. `drawing` is a picture of the signature, in base64."""
        self.ensure_one()
        self._risk_check_may_sign()
        own = self._risk_as_system()
        vals = {
            "entered_at": entry_times()["entered_at"],
            "equipment_id": self.equipment_id.id,
            "request_id": self.id,
            "order_number": self.risk_number,
            "last_entry_id": own._risk_last_entry_id(),
            "drawing": drawing,
        }
        signature = own.risk_signature_ids._record(self.env.user, [vals])
        own._message_log(body=signature._in_words(), author_id=self.env.user.partner_id.id)
        if self.risk_state == "open" and not self.risk_signatures_missing:
            self.action_risk_close()
        return True

    def _risk_check_may_sign(self) -> None:
        _, user = self.env._, self.env.user
        self.check_access("write")
        self._risk_check_worker()
        if not (user.has_group(TECHNICIAN) or user == self.risk_assignee_id):
            raise AccessError(_("Only a technician or the order's assignee can sign it."))
        if self.risk_origin != "inspection" or self.risk_state == "cancelled":
            raise UserError(_("Only a checklist that is not cancelled can be signed."))
        self._risk_check_answered()
        if user in self._risk_as_system()._risk_standing_signatures().author_id:
            raise UserError(_("You have signed this order already."))
