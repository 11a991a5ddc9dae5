from .history_common import HistoryCase


class TestProduction(HistoryCase):
    """With equal weights, the weighted score is the mean of the three grades."""

    def setUp(self):
        super().setUp()
        self.point = self.machine._risk_production_point()

    def assess(self):
        """Detection is grade C."""
        return self.draft(self.point, [[0, 0, 100, 0, 0]])

    def test_with_no_stops_there_is_no_score(self):
        draft = self.assess()
        self.assertEqual((draft.zone, draft.grade_basis), (False, "targets"))
        self.assertIn("No failure of this machine has stop times", draft.history_problem)
        with self.refused("no complete ratings"):
            draft.action_approve()

    def test_experts_rate_detection_and_weigh_all_three(self):
        self.stop("2031-01-03 08:00", 1)
        survey = self.invite(self.point, self.expert).with_user(self.expert)
        self.assertEqual(survey.rating_ids.mapped("name"), ["Detection"])
        # Weights 2 : 2 : 1, with the third comparison prefilled.
        self.answer(survey, [5], ("1", "2"))
        draft = self.point.draft_assessment_id
        self.assertAlmostEqual(draft.score, 0.4 + 0.4 + 0.2 * 5)
        self.assertNotIn("Availability:", draft.answers_html)

    def test_a_new_failure_refreshes_the_draft_and_alerts(self):
        self.stop("2031-01-01 08:00", 1)
        approved = self.assess()
        approved.action_approve()
        self.assertEqual((self.point.zone, len(self.point.task_ids)), ("1", 0))
        draft = self.point._draft()
        draft.source = "agreed"
        self.assertFalse(self.alerts(draft, "higher_zone"))
        # Under 70% available; a stop of over 168 hours.
        self.stop("2031-01-01 10:00", 335)
        self.assertAlmostEqual(draft.score, (5 + 5 + 3) / 3)
        self.assertEqual(self.alerts(draft, "higher_zone").user_id, self.planner)
        self.assertEqual((self.point.zone, approved.history_grades["stops"]), ("1", 1))
        draft.action_approve()
        self.assertEqual((self.point.zone, len(self.open_orders("reduction"))), ("5", 1))

    def test_a_draft_opens_by_itself_only_when_the_zone_rises(self):
        self.stop("2031-01-01 08:00", 1)
        self.assess().action_approve()
        self.stop("2031-01-02 08:00", 1)
        self.assertFalse(self.point.draft_assessment_id)
        self.stop("2031-01-15 09:00", None)
        self.assertFalse(self.point.draft_assessment_id)
        self.go_to("2031-02-15", cron=False)
        self.env["maintenance.equipment"]._cron_risk_history()
        draft = self.point.draft_assessment_id
        self.assertEqual((draft.zone, self.point.zone), ("5", "1"))
        self.assertTrue(self.alerts(draft, "higher_zone"))

    def test_a_further_failure_never_lowers_the_score(self):
        self.stop("2031-01-03 08:00", 40)
        draft = self.assess()
        for start in ("2031-01-10 08:00", "2029-01-01 08:00"):
            before = draft.score
            self.stop(start, 0.1)
            self.assertGreaterEqual(draft.score, before)

    def test_it_leads_to_the_downtime_by_weak_point_and_the_availability_by_month(self):
        axle, belt = self.add_point(), self.add_point(name="Belt")
        for start, hours, point in (("02", 2, belt), ("03", 30, axle), ("09", 2.6, belt)):
            self.stop(f"2031-01-{start} 08:00", hours, self.planner, risk_weak_point_id=point.id)
        # The same stop, reported again.
        self.stop("2031-01-03 08:00", 30, self.planner, risk_weak_point_id=axle.id)
        figures = self.machine._prepare_risk_downtime()
        self.assertEqual([(p.key, p.failures) for p in figures["places"]], [(axle, 1), (belt, 2)])
        self.assertEqual([share for _, share in figures["months"][:-1]], [None] * 11)
        self.assertAlmostEqual(figures["months"][-1][1], 0.9)
        self.assertRegex(self.assess().downtime_html, r"(?s)Axle.*86\.7%.*Belt.*90\.0%")

    def test_time_before_the_records_began_is_not_available(self):
        self.stop("2031-01-03 08:00", 34.6)
        before, across = self.planning["maintenance.risk.period"].create(
            [
                {
                    "name": "Own",
                    "equipment_id": self.machine.id,
                    "start_at": "2030-01-01",
                    "end_at": end,
                }
                for end in ("2030-12-01", "2031-02-01")
            ]
        )
        self.assertIs(before.observed_availability, False)
        self.assertAlmostEqual(across.observed_availability, 0.9)
        self.assertTrue(before.figures_html)

    def test_a_life_study_proposes_costs_and_a_whole_machines_gives_no_advice_on_parts(self):
        axle, self.machine.risk_hourly_rate = self.add_point(), 100
        at_axle = {"risk_weak_point_id": axle.id, "risk_replaced": True}
        for start, hours, cost in (("02", 2, 1000), ("03", 6, 3000), ("09", 9, 0), ("10", 1, 0)):
            self.stop(f"2031-01-{start} 08:00", hours, self.planner, risk_cost=cost, **at_axle)
        self.stop(
            "2031-01-12 08:00", 1, self.planner, risk_cost=400, risk_planned_work=True, **at_axle
        )
        unfinished = {"name": "Next", "equipment_id": self.machine.id, "risk_cost": 50, **at_axle}
        self.planning["maintenance.request"].create(unfinished)
        studies = self.planning["maintenance.risk.life.study"]
        study = studies.create({"name": "Axles", "unit": "day", "weak_point_ids": axle.ids})
        self.assertIn("Work orders with a cost: 2.", study.proposed_costs)
        study.action_use_proposed_costs()
        self.assertEqual((study.preventive_cost, study.corrective_cost), (500, 2400))
        whole = {"source": "machines", "equipment_ids": self.machine.ids, "unit": "day"}
        study = studies.create({"name": "Digger", **whole})
        self.assertIn("The machine's failures come", study.finding)
        self.assertNotRegex(study.finding + study.figures_html, "[Pp]arts? |B10")

    def test_targets_regrade_drafts(self):
        self.stop("2031-01-03 08:00", 4)
        draft = self.assess()
        policy = self.policy.with_user(self.manager)
        policy.write({"target_downtime": 1, "worst_downtime": 16})
        self.assertAlmostEqual(draft.score, (1 + 3 + 3) / 3)
        with self.refused("must be under 100%"):
            policy.target_availability = 1

    def test_old_and_archived_periods_can_be_left_out(self):
        self.stop("2029-03-01 08:00", 500)
        self.stop("2031-01-03 08:00", 1)
        draft = self.assess()
        self.assertEqual(draft.history_grades["stops"], 2)
        draft.history_months = 12
        self.assertEqual(draft.history_grades["stops"], 1)
        draft.history_months = 0
        self.machine.risk_period_ids.filtered(lambda period: period.name == "2029").active = False
        self.assertEqual(draft.history_grades["stops"], 1)
        self.stop("2031-01-04 08:00", 1)
        self.assertEqual(draft.history_grades["stops"], 2)

    def test_failures_without_stop_times_are_pointed_out(self):
        self.stop("2031-01-03 08:00", 1)
        draft = self.assess()
        self.assertNotIn("no stop times", draft.history_html)
        self.planning["maintenance.request"].create(
            {"name": "Leak", "equipment_id": self.machine.id}
        )
        self.assertIn("Failures with no stop times: 1.", draft.history_html)

    def test_a_template_in_use_keeps_its_measures(self):
        self.assess()
        with self.refused("Assessments use"):
            self.point.template_id.sudo().indicator_ids[0].measure = False
