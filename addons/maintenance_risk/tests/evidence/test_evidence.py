from ..common import RiskCase, day, picture


class TestEvidence(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({"name": "Weld"})
        self.task = self.point.task_ids

    def find(self, **values):
        line = self.open_orders().risk_line_ids.with_user(self.technician)
        line.write({"result": "finding", "severity": "stop", **values})
        self.close(self.open_orders())
        return line.finding_id.with_user(self.planner)

    def test_a_serious_finding_plans_one_zone_higher_until_a_review_is_approved(self):
        self.approve(self.point, 3)
        finding = self.find()
        self.assertEqual((self.point.zone, self.point.raised_zone), ("3", "4"))
        self.assertEqual((self.task.due_on, self.point.review_needed), (day("2031-03-15"), True))
        self.assertIn(
            "one zone higher until a review is approved. Finding on 15 Jan", self.task.reason
        )
        self.assertEqual(self.point.review_reason, "Finding on 15 Jan 2031: Weld.")
        finding.resolution = "Welded"
        finding.action_close()
        self.assertEqual(self.task.interval, "2 months")
        self.approve(self.point, 3)
        self.assertEqual((self.task.interval, self.point.raised_zone), ("3 months", False))
        self.assertFalse(self.point.review_needed)

    def test_a_milder_finding_or_the_setting_leaves_the_zone(self):
        self.approve(self.point, 3)
        finding = self.find(severity="repair")
        self.assertEqual(self.task.interval, "3 months")
        finding.severity = "stop"
        self.assertEqual(self.task.interval, "2 months")
        self.policy.evidence_raises_zone = False
        self.assertEqual((self.task.interval, self.point.review_needed), ("3 months", True))

    def test_clean_checks_suggest_a_review_and_change_nothing(self):
        self.approve(self.point, 4)
        for _check in range(6):
            self.assertFalse(self.alerts(self.point, "clean_run"))
            self.go_to(str(self.task.due_on))
            self.close(self.open_orders())
        self.assertIn("6 checks in a row", self.alerts(self.point, "clean_run").note)
        self.assertEqual((self.task.interval, self.point.review_needed), ("2 months", False))
        self.go_to(str(self.task.due_on))
        self.find(severity="watch")
        self.assertFalse(self.alerts(self.point, "clean_run"))

    def panel(self, **outside):
        self.planning["maintenance.risk.invitation"].create(
            {
                "weak_point_ids": self.point.ids,
                "expert_ids": (self.expert | self.other_expert).ids,
                **outside,
            }
        ).action_send()
        draft = self.point.draft_assessment_id
        for position, survey in enumerate(draft.survey_ids, 2):
            survey.comment = "My own view"
            self.answer(survey, [position] * 3, ("2", "2"))
        draft.action_approve()
        return draft

    def test_a_new_revision_invites_the_last_panel_to_their_own_answers_and_the_evidence(self):
        approved = self.panel()
        self.find(note="Crack <i>at</i> the toe", photo=picture("red"))
        approved.action_new_revision()
        approved.action_new_revision()
        surveys = self.point.draft_assessment_id.survey_ids
        self.assertEqual(surveys.expert_id, self.expert | self.other_expert)
        self.assertEqual([s.rating_ids.mapped("position") for s in surveys], [[2] * 3, [3] * 3])
        self.assertEqual(set(surveys.mapped("state")), {"open"})
        self.env.invalidate_all()
        html = surveys[0].with_user(self.expert).evidence_html
        for shown in ("15 Jan 2031", "Crack &lt;i&gt;at", "data:image/png"):
            self.assertIn(shown, html)
        self.assertNotRegex(html, "[Zz]one|My own view|/odoo/")

    def test_an_outside_expert_sees_the_evidence_only_if_the_planner_says_so(self):
        approved = self.panel(outside_experts="Far, Away <far@example.com>")
        self.find(note="Cracked")
        approved.action_new_revision()
        survey = self.point.draft_assessment_id.survey_ids.filtered("expert_email")
        self.assertEqual((survey.expert_name, survey.rating_ids[0].position), ("Far, Away", 4))
        self.assertFalse(survey.sudo()._page_subject()["evidence"])
        survey.show_evidence = True
        self.assertIn("Cracked", survey.sudo()._page_subject()["evidence"])

    def test_the_timeline_has_checks_findings_and_for_planners_approvals(self):
        self.approve(self.point, 3)
        self.close(self.open_orders())
        self.go_to("2031-04-15")
        self.find(note="Cracked")
        html = self.point.timeline_html
        self.assertRegex(html, r"(?s)15 Apr 2031.*Cracked.*15 Jan 2031.*Weld: OK.*Approval")
        self.assertNotIn("Approval", self.point.with_user(self.technician).timeline_html)
