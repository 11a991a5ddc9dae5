from odoo.exceptions import ValidationError

from ..ranking_common import RankingCase


class TestRanking(RankingCase):
    def test_hand_calculation(self):
        # Crisp values are L 1/4, M 1/2, H 3/4, so the weights are 1/2, 1/6 and 1/3. Severity and
        # detection have one norm, and the elements are 1/2 apart on both: the pump's distances
        # are as 1/2 to 1/3, which gives 0.6. The plain products are equal.
        self.rate(self.own, "H L M", Pump="H M L", Valve="L M H")
        self.assertRecordValues(
            self.ranking.element_ids, [{"rank": 1, "rpn_rank": 1}, {"rank": 2, "rpn_rank": 1}]
        )
        self.assertAlmostEqual(self.pump.risk, 0.6)
        self.assertAlmostEqual(self.valve.risk, 0.4)
        self.assertEqual(self.ranking.summary, "The riskiest: Pump.")
        self.assertEqual(self.ranking.gaps, f"Still to answer: {self.other_expert.name}.")

    def test_hard_to_detect_is_riskier_and_a_risk_of_zero_is_a_value(self):
        self.rate(self.own, Pump="M M VL", Valve="M M VH")
        self.env.invalidate_all()
        self.assertEqual([repr(self.pump.risk), repr(self.valve.risk)], ["0.0", "1.0"])

    def test_equal_risks_share_the_first_rank(self):
        self.rate(self.own, Pump="H M L", Valve="L M H")
        self.assertEqual(self.ranking.summary, "Equally the riskiest: Pump and Valve.")

    def test_identical_elements_and_a_single_one_have_no_risk(self):
        self.rate(self.own, Pump="H M L", Valve="H M L")
        self.assertIn("none is riskier than another", self.ranking.summary)
        self.assertIs(self.pump.risk, False)
        self.valve.included = False
        self.assertIn("nothing to compare", self.ranking.summary)
        self.assertEqual(self.ranks(), {"Pump": 1, "Valve": 0})
        self.pump.included = False
        self.assertFalse(self.ranking.snapshot or self.ranking.summary)

    def test_only_submitted_answers_count(self):
        own = self.rate(self.own, Pump="H H H", Valve="L L L", submit=False)
        self.assertFalse(self.ranking.snapshot)
        own.action_submit()
        for attempt in (own, own.rating_ids[0]):
            with self.refused("Change Answers"):
                attempt.severity = "VL"
        with self.refused("nothing left"):
            own.action_submit()
        own.action_reopen()
        self.assertEqual(self.ranks(), {"Pump": 0, "Valve": 0})
        self.assertIn("was reopened", self.log())
        self.rate(own, Valve="VH VH VH")
        self.assertEqual(self.ranks(), {"Pump": 2, "Valve": 1})

    def test_activities_follow_the_surveys_and_the_planner_hears_of_the_last(self):
        self.ask(self.expert)
        activities = self.alerts(self.ranking.survey_ids, "ranking")
        self.assertEqual(activities.user_id, self.expert | self.other_expert)
        self.assertEqual([str(a.date_deadline) for a in activities], ["2031-01-22"] * 2)
        self.rate(self.own, Pump="H H H", Valve="L L L")
        self.assertEqual(activities.exists().user_id, self.other_expert)
        self.assertNotIn("Every expert", self.log())
        self.rate(self.others, Pump="H H H", Valve="L L L")
        self.assertEqual(self.ranking.message_ids[0].partner_ids, self.planner.partner_id)
        self.own.action_reopen()
        activity = self.alerts(self.own, "ranking").ensure_one()
        self.ranking.unlink()
        self.assertFalse(activity.exists())

    def test_incomplete_survey_names_what_is_missing(self):
        own = self.rate(self.own, Pump="H H H", submit=False)
        own.occurrence = False
        own.rating_ids[1].severity = "L"
        with self.refused("matters: Occurrence\n• Valve: Occurrence, Detection$"):
            own.action_submit()

    def test_paper_form_needs_a_name_and_is_merged_with_the_others(self):
        self.rate(self.own, Pump="L M M", Valve="M M M")
        paper = self.own.browse(self.ranking.action_key_in_paper_form()["res_id"])
        with self.refused("name of the expert"):
            self.rate(paper, Pump="VH M M", Valve="M M M")
        paper.expert_name = "Track engineer"
        self.rate(paper, Pump="VH M M", Valve="M M M")
        pump = self.ranking.snapshot["result"]["elements"][0]
        self.assertEqual(pump["merged"][0], {"low": 0, "mid": 0.625, "high": 1})
        self.assertEqual(self.ranks(), {"Pump": 1, "Valve": 2})
        paper.unlink()
        self.assertEqual(self.ranks(), {"Pump": 2, "Valve": 1})
        self.assertIn("Track engineer were deleted", self.log())

    def test_copy_has_the_elements_and_no_answers(self):
        self.rate(self.own, Pump="H H H", Valve="L L L")
        copy = self.ranking.copy()
        self.assertEqual(copy.element_ids.mapped("name"), ["Pump", "Valve"])
        self.assertFalse(copy.survey_ids or copy.snapshot or any(copy.element_ids.mapped("rank")))

    def test_bad_input(self):
        category = self.planning["maintenance.equipment.category"].create({"name": "Diggers"})
        stranger = self.user("expert", "stranger", self.env.company)
        for message, attempt in (
            ("one machine or for one category", lambda: self.add_ranking(equipment_id=False)),
            ("one machine or for one category", lambda: self.add_ranking(category_id=category.id)),
            ("“Pump” is in the list twice", lambda: self.add_element(" pump")),
            ("a name", lambda: self.add_element(" ")),
            ("at most 200.*201", lambda: self.add_ranking(*map(str, range(201)))),
            ("Expert role", lambda: self.ask(self.technician)),
            ("does not work for", lambda: self.own.sudo().copy({"expert_id": stranger.id})),
        ):
            with self.subTest(message), self.refused(message, ValidationError):
                attempt()
        empty = self.add_ranking(equipment_id=False, category_id=category.id)
        for attempt in (empty.action_invite, empty.action_key_in_paper_form):
            with self.refused("List the elements"):
                attempt()
        with self.refused("cannot move"):
            self.pump.ranking_id = empty
