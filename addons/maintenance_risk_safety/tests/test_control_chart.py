import re

from odoo.tests import Form

from .common import BASELINE, LIMIT, SafetyCase


class TestControlChart(SafetyCase):
    def test_the_limit_and_its_working(self):
        chart = self.chart()
        self.assertAlmostEqual(chart.control_limit, LIMIT, 6)
        self.assertIn("0.003 + 3.1454 × 0.001581", chart.summary)
        self.assertEqual(chart.answer, "No disturbance has been rated since the baseline.")
        chart.factor = "exact"
        self.assertAlmostEqual(chart.control_limit, 0.003 + 4.2027 * 2.5e-6**0.5, 6)
        with self.refused("above 50%"):
            chart.coverage = 95

    def test_only_later_ratings_above_the_limit_are_precursors(self):
        chart = self.chart()
        early, below, above = self.incident(0.5, 200), self.incident(0.0079), self.incident(0.008)
        self.assertEqual(self.entries().incident_id, above)
        self.assertIn("before the baseline's end", early.standing)
        self.assertIn("within the machine's limit of 0.007973", below.standing)
        self.assertAlmostEqual(chart.control_limit, LIMIT, 6)
        limit_y = float(re.search(r'stroke="#c62828"[^>]*"M90 ([\d.]+)H', chart.drawing)[1])
        circles = [float(y) for y in re.findall(r'cy="([\d.]+)"', chart.drawing)]
        self.assertEqual([y < limit_y for y in circles], [True] + [False] * 6)

    def test_a_short_baseline_says_what_it_lacks(self):
        chart = self.chart(BASELINE[:3])
        incident = self.incident(0.9)
        for words in (chart.caution, incident.standing):
            self.assertIn("needs 2 more ratings", words)
        self.assertIs(chart.control_limit, False)
        self.assertFalse(self.entries())

    def test_a_baseline_picked_later_finds_earlier_precursors_once_saved(self):
        baseline = [self.incident(rating, 50) for rating in BASELINE]
        high = self.incident(0.1, 5)
        with Form(self.machine._risk_control_chart()) as form:
            for incident in baseline:
                form.baseline_ids.add(incident)
            self.assertIn("when you save, each with a request: 1", form.caution)
            self.assertFalse(self.entries())
        self.assertEqual(self.entries().incident_id, high)
        form.record.action_use_all()
        self.assertNotIn(high, form.record.baseline_ids)
        form.record.baseline_ids += high
        self.assertIn("push the limit up", form.record.caution)
        self.assertIn("more than doubles", form.record.caution)

    def test_a_baseline_of_zeros(self):
        chart = self.chart([0] * 5, log_ratings=True)
        self.assertRegex(chart.caution, "(?s)all the same.*plain ratings are used")
        self.assertIn("Limit 0<", chart.drawing)
        self.incident(0)
        above = self.incident(1e-6)
        self.assertEqual(self.entries().incident_id, above)

    def test_log_ratings_leave_zeros_out(self):
        # The logarithms have the mean -6 and the sample variance 0.5.
        chart = self.chart([1e-7, 1e-6, 0, 1e-6, 1e-6, 1e-5], log_ratings=True)
        self.assertAlmostEqual(chart.control_limit, 10 ** (-6 + 3.1454 * 0.5**0.5), 7)
        self.assertIn("0 has no logarithm: 1", chart.caution)
        self.assertIn("log scale", chart.drawing)

    def test_a_limit_that_nothing_can_exceed_is_said_to_be(self):
        self.assertIn("No rating can exceed", self.chart([0.1, 0.9, 0.1, 0.9, 0.5]).caution)

    def test_the_baseline_holds_this_machines_rated_disturbances(self):
        chart = self.chart()
        elsewhere = self.incident(0.1, equipment_id=self.add_machine(name="Other").id)
        for unfit in (elsewhere, self.incident(), self.incident(0.1, kind="mishap")):
            with self.refused("not a rated disturbance of this machine"):
                chart.baseline_ids += unfit
        chart.baseline_ids[0].active = False
        self.assertIs(chart.control_limit, False)
        self.assertIn("needs 1 more rating.", chart.caution)
