from datetime import timedelta

from odoo import Command, fields
from odoo.addons.maintenance_risk.tests.common import RiskCase

# Mean 0.003, sample variance 2.5e-6; the published factor for five ratings is 3.1454.
BASELINE = [0.001, 0.002, 0.003, 0.004, 0.005]
LIMIT = 0.003 + 3.1454 * 2.5e-6**0.5


class SafetyCase(RiskCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.employee = cls.user(None, "employee")
        cls.incidents = cls.planning["maintenance.risk.incident"]

    def barrier(self, name, probability=0.1, **values):
        return self.planning["maintenance.risk.barrier"].create(
            {"name": name, "probability": probability, "equipment_id": self.machine.id, **values}
        )

    def tree(self, *steps, **values):
        """A step is a barrier, or a barrier with the step's further values."""
        pairs = [step if isinstance(step, tuple) else (step, {}) for step in steps]
        return self.planning["maintenance.risk.event.tree"].create(
            {
                "name": "Stall",
                "equipment_id": self.machine.id,
                "step_ids": [Command.create({"barrier_id": b.id, **more}) for b, more in pairs],
                **values,
            }
        )

    def three_barriers(self):
        return self.barrier("Switch", 0.1), self.barrier("Clutch", 0.05), self.barrier("Stop", 0.2)

    def incident(self, rating=False, days_ago=0, **values):
        return self.incidents.create(
            {
                "name": "Jam",
                "equipment_id": self.machine.id,
                "occurred_at": fields.Datetime.now() - timedelta(days=days_ago),
                "kind": "disturbance",
                "rating": rating,
                **values,
            }
        )

    def chart(self, ratings=BASELINE, **values):
        """The machine's chart, with a baseline of a rating a day from 100 days ago."""
        baseline = [self.incident(rating, 100 - day).id for day, rating in enumerate(ratings)]
        chart = self.machine._risk_control_chart(create=True)
        chart.write({"baseline_ids": baseline, **values})
        return chart

    def report(self, user=None, **values):
        wizard = self.env(user=user or self.employee)["maintenance.risk.incident.report"].create(
            {"machine_id": self.machine.id, "description": "The wheel jammed", **values}
        )
        wizard.action_send()
        return self.incidents.search([], order="id desc", limit=1)

    def entries(self):
        domain = [("equipment_id", "=", self.machine.id)]
        return self.planning["maintenance.risk.precursor"].search(domain, order="id")

    def safety_alerts(self, record, name):
        return record.sudo().activity_search([f"maintenance_risk_safety.activity_{name}"])

    def bring_to_check(self, entry):
        entry.write({"root_cause": "Wet relay", "corrective_action": "Seal the box"})
        entry.action_cause_found()
        entry.request_id.with_user(self.technician).stage_id = self.done_stage
        entry.action_done()
