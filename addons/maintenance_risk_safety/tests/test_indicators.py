from .common import SafetyCase


class TestIndicators(SafetyCase):
    def indicators(self, **values):
        return self.planning["maintenance.risk.safety.indicators"].create(
            {"first_day": "2030-12-01", "last_day": "2031-12-31", "split": "1", **values}
        )

    def test_figures_per_month(self):
        self.incident(0.001, 20, consequence=2_000_000)
        self.incident(0.01, 30, consequence=500_000, damage=300)
        self.incident(0.5, 40)
        self.incident(kind="mishap", damage=40_000)
        self.incident(0.9, 60, consequence=1)
        self.incident(0.9, consequence=1, active=False)
        wizard = self.indicators()
        december, january = (row[-1] for row in wizard._rows())
        self.assertEqual((december.risk, december.left_out_of_risk), (7000, 1))
        self.assertEqual((december.hours, january.hours), (31 * 24, 15 * 24))
        self.assertEqual((january.mishaps, january.events, january.damage), (1, 1, 40_000))
        self.assertRegex(wizard.table, r"(?s)744.*4\.03.*7,000\.00.*1 not counted")

    def test_a_chosen_machine_with_no_incidents_has_a_row(self):
        self.assertIn("No incidents", self.indicators().table)
        (row,) = self.indicators(equipment_ids=self.machine.ids, split="none")._rows()
        self.assertEqual(row[-1].events_per_1000_hours, 0)

    def test_bad_choices_are_explained(self):
        self.incident(0.1)
        self.assertIn("ends before it begins", self.indicators(last_day="2030-01-01").table)
        self.assertIn("more than 500 rows", self.indicators(first_day="1900-01-01").table)
        self.assertIn("0 hours or more", self.indicators(mission_hours=-1).table)
