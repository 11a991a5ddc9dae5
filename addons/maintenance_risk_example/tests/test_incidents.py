from odoo.addons.maintenance_risk_safety.tests.common import SafetyCase
from odoo.tests import TransactionCase


class TestIncidents(TransactionCase):
    def test_the_series_has_one_precursor(self):
        machine = self.env.ref("maintenance_risk_example.excavator_old")
        (entry,) = self.env["maintenance.risk.precursor"].search([])
        self.assertEqual((entry.equipment_id, entry.state), (machine, "root_cause"))
        self.assertEqual(entry.activity_ids.user_id.login, "planner")
        # The switch failed, which leaves the clutch and the operator.
        self.assertAlmostEqual(entry.rating, 0.05 * 0.2)
        # The baseline has the mean 0.001, and squared deviations that sum to 6.8e-7.
        self.assertAlmostEqual(entry.control_limit, 0.001 + 2.5723 * (6.8e-7 / 9) ** 0.5)

    def test_one_tree_is_flagged_and_its_barrier_is_inspected_on_both_excavators(self):
        (tree,) = self.env["maintenance.risk.event.tree"].search([("single_failure", "=", True)])
        brake = tree.step_ids[0].barrier_id
        self.assertEqual(tree.warning, "A single failure reaches an accident: Boom hoist brake.")
        self.assertEqual(len(brake.task_ids.equipment_id), 2)


class TestSafetyWithFailureHistory(SafetyCase):
    """Here, because only the example depends on both add-ons."""

    def test_indicators_use_operating_time(self):
        self.machine.write({"risk_recorded_from": "2031-01-01", "risk_hours_per_day": 10})
        self.planning["maintenance.request"].create(
            {
                "name": "Belt torn",
                "equipment_id": self.machine.id,
                "risk_stopped_at": "2031-01-03 08:00",
                "risk_restarted_at": "2031-01-04 08:00",
            }
        )
        self.incident(kind="mishap", days_ago=10)
        indicators = self.planning["maintenance.risk.safety.indicators"].create(
            {"first_day": "2031-01-01", "last_day": "2031-01-10", "mission_hours": 10}
        )
        # One day down in ten leaves 90 hours, with one event and one failure: 0.9 x exp(-10/90).
        self.assertRegex(indicators.table, r"(?s)>90<.*operating.*>11\.1<.*90\.0%.*80\.5%")
