from odoo.exceptions import ValidationError

from ..common import RiskCase


class TestSurvey(RiskCase):
    def test_whole_machine_is_sent_once_with_an_activity_each(self):
        points = self.add_point() | self.add_point()
        experts = self.expert | self.other_expert
        context = self.machine.action_risk_invite()["context"]
        self.assertCountEqual(context["default_weak_point_ids"], points.ids)
        self.invite(points, self.expert)
        surveys = self.invite(points, experts)
        self.assertEqual(len(surveys), 4)
        for survey in surveys:
            self.assertEqual(self.alerts(survey, "survey").user_id, survey.expert_id)

    def test_third_comparison_is_prefilled_and_can_be_overruled(self):
        survey = self.invite(self.add_point(), self.expert)
        survey = self.answer(survey, (3, 3, 3), ("0.33", "0.5"), submit=False)
        third = survey.comparison_ids[2]
        self.assertEqual(survey.prefilled, {str(third.id): "2"})
        third.answer = "0.33"
        self.assertFalse(survey.prefilled)
        self.assertIn("contradict", survey.inconsistency)

    def test_submitting_leads_to_the_next_weak_point(self):
        first, second = self.invite(self.add_point() | self.add_point(), self.expert).sorted()
        self.assertEqual(self.answer(first, (3, 3, 3))["res_id"], second.id)
        self.assertFalse(self.alerts(first, "survey"))
        self.assertEqual(self.answer(second, (3, 3, 3))["name"], "My Surveys")

    def test_incomplete_survey_names_what_is_missing(self):
        survey = self.invite(self.add_point(), self.expert)
        with self.refused(r"(?s)How bad would a failure be\?.*Occurrence or Detection"):
            self.answer(survey, (3, 0, 3), ("1",))

    def test_only_submitted_answers_count_and_disagreement_is_shown(self):
        point = self.add_point()
        first, second = self.invite(point, self.expert | self.other_expert)
        draft = point.draft_assessment_id
        self.answer(first, (2, 2, 2))
        second = self.answer(second, (5, 2, 2), submit=False)
        self.assertEqual(draft.score, 2)
        second.action_submit()
        self.assertAlmostEqual(draft.score, (3.5 + 2 + 2) / 3)
        self.assertRegex(draft.result_html, "Occurrence: .*Certain 100%.*Rare 100%")
        self.assertIn(self.planner.partner_id, draft.message_ids.partner_ids)
        with self.refused("Reopen it"):
            second.rating_ids[0].position = 1
        second.action_reopen()
        self.assertEqual(draft.score, 2)

    def test_experts_answer_alerts_the_planner_at_once(self):
        point = self.add_point(zone=2)
        first, _second = self.invite(point, self.expert | self.other_expert)
        self.answer(first, (5, 5, 4))
        self.assertIn("zone 5", self.alerts(point.draft_assessment_id, "higher_zone").summary)

    def test_geometric_mean_lets_opposite_views_cancel(self):
        point = self.add_point()
        first, second = self.invite(point, self.expert | self.other_expert)
        self.answer(first, (5, 2, 2), ("2", "2"))
        self.answer(second, (5, 2, 2), ("0.5", "0.5"))
        # Arithmetic: ratio 1.25, so weights 1.25, 1 and 1 out of 3.25.
        self.assertAlmostEqual(point.draft_assessment_id.score, (1.25 * 5 + 4) / 3.25)
        self.policy.comparison_mean = "geometric"
        self.assertAlmostEqual(point.draft_assessment_id.score, 3)

    def test_paper_form_needs_a_name_and_records_who_keyed_it(self):
        draft = self.add_point()._draft()
        draft.action_key_in_paper_form()
        survey = self.answer(draft.survey_ids, (4, 4, 4), submit=False)
        with self.refused("name of the expert"):
            survey.action_submit()
        survey.expert_name = "Visiting engineer"
        self.assertEqual(survey.action_submit()["res_id"], draft.id)
        self.assertEqual((draft.zone, survey.submitted_by_id), ("4", self.planner))

    def test_approval_closes_unanswered_surveys(self):
        point = self.add_point()
        first, second = self.invite(point, self.expert | self.other_expert)
        self.answer(first, (3, 3, 3))
        point.draft_assessment_id.action_approve()
        self.assertEqual(second.state, "closed")
        self.assertFalse(self.alerts(second, "survey"))

    def test_only_the_companys_experts_can_be_invited(self):
        point = self.add_point()
        with self.refused("Expert role", ValidationError):
            self.invite(point, self.technician)
        stranger = self.user("expert", "stranger", self.env.company)
        with self.refused("company", ValidationError):
            self.env["maintenance.risk.survey"].create(
                {"assessment_id": point._draft().id, "expert_id": stranger.id}
            )
