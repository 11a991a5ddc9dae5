from .common import LIMIT, SafetyCase


class TestRegister(SafetyCase):
    def setUp(self):
        super().setUp()
        self.control = self.chart()

    def precursor(self, **values):
        return self.incident(0.021, 2, **values).precursor_ids

    def test_a_precursor_sets_off_everything_once(self):
        self.control.responsible_id = self.manager
        point = self.add_point(zone=2)
        entry = self.precursor(weak_point_id=point.id, name="<i>Jam</i>")
        entry.incident_id.rating = 0.03
        self.control.factor = "exact"
        self.assertEqual((self.entries(), entry.rating), (entry, 0.03))
        self.assertAlmostEqual(entry.control_limit, LIMIT, 6)
        self.assertEqual(self.safety_alerts(entry, "precursor").mapped("user_id"), self.manager)
        self.assertEqual(len(entry.activity_ids), 1)
        (request,) = self.requests("incident")
        self.assertEqual(
            (request.name, request.maintenance_type, request.user_id, request.company_id),
            ("Precursor: <i>Jam</i>", "corrective", self.technician, self.company),
        )
        self.assertIn("0.03 (1 in 33.3)", request.description)
        self.assertEqual(point.review_reason, "Precursor on 13 Jan 2031: <i>Jam</i>")
        self.approve(point, 3)
        entry.incident_id.name = "Jam"
        self.assertFalse(point.review_needed)
        with self.refused("not a planner"):
            entry.responsible_id = self.technician

    def test_the_review_follows_the_weak_point(self):
        first, second = self.add_point(zone=2), self.add_point(zone=2)
        incident = self.precursor().incident_id
        incident.weak_point_id = first
        self.assertTrue(first.review_needed)
        incident.weak_point_id = second
        self.assertEqual((first.review_needed, second.review_needed), (False, True))

    def test_mishaps_and_accidents_enter_with_no_limit_or_rating(self):
        self.control.baseline_ids = False
        mishap = self.incident(kind="mishap")
        self.incident(0, 300, kind="accident")
        self.assertEqual(self.entries().mapped("reason"), ["mishap", "accident"])
        mishap.kind = "accident"
        self.assertEqual(self.requests("incident").mapped("name"), ["Accident: Jam"] * 2)

    def test_no_step_can_be_skipped(self):
        entry = self.precursor()
        with self.refused("set by the system"):
            entry.state = "closed"
        with self.refused("at the step “Root Cause”"):
            entry.action_close()
        with self.refused("Write down the root cause"):
            entry.action_cause_found()
        entry.root_cause = "Wet relay"
        entry.action_cause_found()
        with self.refused("still open"):
            entry.action_done()
        entry.request_id.archive_equipment_request()
        with self.refused("Write down the corrective action"):
            entry.action_done()
        entry.corrective_action = "Train the crew"
        with self.refused("Enter when"):
            entry.action_done()
        for moment in ("2031-01-01", "2031-02-01"):
            with self.refused("after the incident, and by now"):
                entry.action_done_at = moment

    def test_an_action_that_worked(self):
        entry = self.precursor()
        self.bring_to_check(entry)
        self.assertIn("which is 3 more", entry.effect_html)
        self.assertEqual(str(entry.activity_ids.date_deadline), "2031-04-15")
        with self.refused("do not show that the action worked"):
            entry.action_close()
        self.go_to("2031-02-15", cron=False)
        for rating in (0.001, 0.002, 0.006):
            self.incident(rating)
        self.assertEqual(entry.verdict, "effective")
        self.assertEqual(str(entry.activity_ids.date_deadline), "2031-02-15")
        # Before: 0.004, 0.005 and the precursor's 0.021.
        self.assertAlmostEqual(entry.effect["before"]["mean"], 0.01)
        self.assertAlmostEqual(entry.effect["after"]["mean"], 0.003)
        waiting = self.report()
        with self.refused("not yet classified"):
            entry.action_close()
        waiting.active = False
        entry.action_close()
        self.incident(0.5)
        self.assertEqual((entry.state, entry.verdict), ("closed", "effective"))
        self.assertFalse(entry.activity_ids)
        with self.refused("Reopen the entry"):
            entry.root_cause = "Something else"

    def test_an_action_that_did_not_work_starts_again_with_the_same_request(self):
        entry = self.precursor()
        request = entry.request_id
        self.bring_to_check(entry)
        self.go_to("2031-02-15", cron=False)
        # The exact factor lifts the limit to 0.0096, but the limit at entry still applies.
        self.control.factor = "exact"
        self.incident(0.009)
        self.assertEqual(entry.verdict, "recurred")
        entry.action_reopen()
        self.assertEqual((entry.state, entry.action_done_at), ("root_cause", False))
        self.assertEqual(self.open_orders("incident"), request)

    def test_a_mistaken_rating_is_dismissed_by_a_person(self):
        point = self.add_point(zone=2)
        entry = self.precursor(weak_point_id=point.id)
        with self.refused("cannot be dismissed"):
            entry.action_dismiss()
        entry.incident_id.rating = 0.0021
        self.assertEqual((entry.state, entry.request_id.archive), ("root_cause", False))
        with self.refused("why the entry is dismissed"):
            entry.action_dismiss()
        entry.conclusion = "A typing error"
        entry.action_dismiss()
        self.assertEqual((entry.request_id.archive, point.review_needed), (True, False))
        self.assertEqual(entry.incident_id.state, "classified")
        entry.incident_id.kind = "mishap"
        self.assertEqual((entry.state, entry.reason), ("root_cause", "mishap"))
        self.assertEqual(self.open_orders("incident"), self.requests("incident"))
        self.assertTrue(point.review_needed and entry.activity_ids)

    def test_a_registered_incident_stays(self):
        incident = self.precursor().incident_id
        with self.refused("can only be archived"):
            incident.with_user(self.manager).unlink()
        with self.refused("cannot move"):
            incident.equipment_id = self.add_machine(name="Other")

    def test_with_no_team_the_entry_is_made_and_the_request_waits(self):
        teams = self.env["maintenance.team"].search([])
        teams.active = False
        entry = self.precursor()
        self.assertTrue(entry.activity_ids and not entry.request_id)
        with self.refused("maintenance team first"):
            entry.action_raise_request()
        teams.active = True
        entry.action_raise_request()
        self.assertEqual(entry.request_id.maintenance_team_id, self.team)
