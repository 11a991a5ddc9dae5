from odoo.addons.maintenance_risk.tests.common import picture
from odoo.exceptions import AccessError

from .common import FieldCase, Phone


class TestSignatures(FieldCase):
    def sign(self, user):
        self.order.with_user(user).action_risk_sign(picture("black"))

    def printed(self):
        reports = self.env["ir.actions.report"].with_user(self.technician)
        return reports._render_qweb_html("maintenance_risk.checklist_report", self.order.ids)[0]

    def test_signing_needs_every_answer_then_closes_and_prints(self):
        with self.refused("Answer every line"):
            self.sign(self.technician)
        self.line.with_user(self.technician).result = "ok"
        with self.assertRaises(AccessError):
            self.sign(self.expert)
        self.sign(self.technician)
        self.assertEqual(self.order.risk_state, "done")
        self.assertIn(
            f"Signed by {self.technician.name}, 15 Jan 2031 10:00.", self.printed().decode()
        )
        with self.refused("cannot be changed or deleted"):
            self.order.risk_signature_ids.sudo().unlink()

    def test_from_the_policys_zone_two_people_sign_the_same_answers(self):
        self.policy.second_signature_zone = "3"
        self.line.with_user(self.technician).result = "ok"
        self.sign(self.technician)
        with self.refused("signed this order already"):
            self.sign(self.technician)
        with self.refused("Two people must sign"):
            self.close(self.order)
        self.assertEqual(self.tiles()["unsigned"], 1)
        self.assertEqual(Phone(self, self.mate).work["orders"][0]["signers"], self.technician.ids)
        self.line.with_user(self.technician).note = "Forgot this"
        self.sign(self.mate)
        self.assertEqual(self.order.risk_state, "open")
        self.assertIn(b"before a later change", self.printed())
        self.sign(self.technician)
        self.assertEqual(self.order.risk_state, "done")

    def test_below_that_zone_an_order_closes_unsigned(self):
        self.policy.second_signature_zone = "4"
        self.close(self.order)
        self.assertEqual(self.order.risk_state, "done")
