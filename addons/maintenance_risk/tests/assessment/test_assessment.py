from odoo import Command
from odoo.exceptions import ValidationError

from ..common import RiskCase, day

# P4 of the SRs2000 study (Đenadić 2022): weighted score 4.265, synthesis score 3.319.
P4 = [[0, 15, 61, 24, 0], [94, 6, 0, 0, 0], [13, 80, 7, 0, 0]], (0.398, 0.432, 1.3)
# Its P8: weighted score 1.091, synthesis score 1.974.
P8 = [[0, 0, 0, 4, 96], [0, 0, 0, 19, 81], [0, 0, 0, 4, 96]], (1.1, 0.9, 1.2)


class TestScoring(RiskCase):
    def test_published_result_is_computed_on_save_and_explained(self):
        draft = self.draft(self.add_point(), *P4)
        self.assertAlmostEqual(draft.score, 4.26518, 5)
        self.assertAlmostEqual(draft.synthesis_score, 3.31879, 5)
        self.assertAlmostEqual(draft.consistency_ratio, 0.003119, 4)
        self.assertEqual(draft.zone, "5")
        self.assertRegex(draft.summary, r"^Severity \(Machine.s safety at stake\) adds most")
        self.assertIn("zone 5 and the synthesis score in zone 3", draft.two_scores_note)
        self.assertAlmostEqual(draft.chart["series"][1]["shares"][-1], 0.28479, 4)
        for max_min_then_min_max in ("3.245", "3.326"):
            self.assertIn(max_min_then_min_max, draft.comparison_html)

    def test_undefined_synthesis_score_is_said_in_words(self):
        draft = self.draft_in_zone(self.add_point(), 4)
        self.assertEqual((draft.score, draft.synthesis_score, draft.zone), (4, 0, "4"))
        self.assertIn("gives no synthesis score", draft.two_scores_note)
        self.assertIn("None for these ratings", draft.result_html)

    def test_basis_rescores_drafts_but_not_approved_revisions(self):
        point = self.add_point()
        self.draft(point, *P8).action_approve()
        low, high = self.draft(point, *P8), self.draft(self.add_point(), *P4)
        self.policy.with_user(self.manager).zone_basis = "synthesis"
        self.assertEqual((point.zone, low.zone, high.zone), ("1", "2", "5"))
        self.assertAlmostEqual(low.score, 1.97447, 5)
        self.assertEqual(self.alerts(low, "higher_zone").user_id, self.planner)

    def test_shares_near_100_are_scaled_and_others_refused(self):
        point = self.add_point()
        draft = self.draft(point, [[0, 0, 102, 0, 0]] * 3)
        self.assertEqual(draft.score, 3)
        self.assertIn("were scaled", draft.result_html)
        with self.refused("Occurrence.*add up to 90%", ValidationError):
            draft.agreed_rating_ids[0].share_c = 90

    def test_incomplete_draft_has_no_zone_and_cannot_be_approved(self):
        draft = self.draft(self.add_point(), P4[0], (1, 1, 0))
        self.assertFalse(draft.zone)
        with self.refused("no complete ratings"):
            draft.action_approve()

    def test_contradictory_comparisons_block_approval_and_are_named(self):
        draft = self.draft(self.add_point(), P4[0], (2, 1, 3))
        with self.refused("Look again at “Severity matters 3 times as much as Detection”"):
            draft.action_approve()
        self.assertFalse(self.requests())

    def test_rank_and_highest_zone(self):
        points = [self.add_point(zone=zone) for zone in (2, 4, None, 4)]
        self.assertEqual([point.rank for point in points], [3, 1, 0, 1])
        self.assertEqual([point.code for point in points], ["P1", "P2", "P3", "P4"])
        self.assertEqual(self.machine.risk_zone, "4")
        (points[1] | points[3]).active = False
        self.assertEqual((points[0].rank, self.machine.risk_zone), (1, "2"))

    def test_users_text_stays_text(self):
        markup = "<img src=x onerror=alert(1)>"
        point = self.add_point(name=markup)
        self.env.ref("maintenance_risk.indicator_structure_severity").name = markup
        draft = self.draft(point, *P4)
        draft.action_approve()
        for html in (
            draft.result_html,
            draft.answers_html,
            self.alerts(point, "spares").note,
            self.requests("reduction").description,
        ):
            self.assertIn("&lt;img src=x", html)
            self.assertNotIn("<img", html)


class TestRevisions(RiskCase):
    def test_only_approval_changes_the_plan_but_a_higher_draft_alerts(self):
        point = self.add_point({"done_before_on": "2031-01-10"}, zone=2)
        draft = self.draft_in_zone(point, 5)
        self.assertEqual((point.zone, point.task_ids.due_on), ("2", day("2031-07-10")))
        self.assertEqual(self.alerts(draft, "higher_zone").user_id, self.planner)
        self.draft_in_zone(point, 2)
        self.assertFalse(self.alerts(draft, "higher_zone"))
        self.approve(point, 5)
        self.assertEqual((point.zone, point.task_ids.due_on), ("5", day("2031-02-10")))
        self.assertFalse(self.alerts(draft, "higher_zone"))
        self.assertEqual(point.assessment_ids.sorted("revision").mapped("revision"), [1, 2])
        self.assertEqual(set(point.assessment_ids.mapped("state")), {"approved", "superseded"})

    def test_approved_revision_is_frozen_even_for_the_superuser(self):
        point = self.add_point()
        survey = self.invite(point, self.expert)
        self.answer(survey, (3, 3, 3.5))
        approved = point.draft_assessment_id
        approved.action_approve()
        for env in (self.planning, self.env):
            record, answered = approved.with_env(env), survey.with_env(env)
            for change in (
                lambda r=record: r.write({"note": "x"}),
                lambda r=record: r.write({"state": "draft"}),
                lambda r=record: r.write({"zone": "1"}),
                lambda r=record: r.agreed_rating_ids.write({"share_a": 100}),
                lambda r=record: r.agreed_comparison_ids.write({"ratio": 2}),
                lambda r=record, s=answered: s.create({"assessment_id": r.id}),
                lambda s=answered: s.rating_ids.write({"position": 1}),
                answered.action_reopen,
                answered.unlink,
                record.action_approve,
                record.unlink,
                record.weak_point_id.unlink,
            ):
                with self.refused("has been approved"):
                    change()

    def test_revision_keeps_its_wording_and_names(self):
        point = self.add_point()
        self.answer(self.invite(point, self.expert), (3, 3, 3.5))
        approved = point.draft_assessment_id
        approved.action_approve()
        before = approved.answers_html
        self.env.ref("maintenance_risk.indicator_structure_occurrence").grade_c = "Reworded"
        self.expert.name = "Renamed"
        self.env.invalidate_all()
        self.assertEqual(approved.answers_html, before)
        self.assertIn("Possible 100%", before)

    def test_results_cannot_be_written_or_slipped_in_as_defaults(self):
        point = self.add_point()
        assessments = self.planning["maintenance.risk.assessment"]
        with self.refused("set by the system"):
            point.zone = "1"
        with self.refused("set by the system"):
            assessments.create({"weak_point_id": point.id, "state": "approved"})
        sly = assessments.with_context(default_state="approved", default_zone="1")
        draft = sly.create({"weak_point_id": point.id})
        self.assertEqual((draft.state, draft.zone, point.zone), ("draft", False, False))

    def test_new_revision_starts_from_the_means_in_force(self):
        point = self.add_point()
        self.draft(point, *P4).action_approve()
        point.action_enter_means()
        self.assertAlmostEqual(point.draft_assessment_id.score, 4.26518, 5)

    def test_review_comes_up_once_and_a_new_revision_settles_it(self):
        self.policy.review_months = 6
        point = self.add_point(zone=3)
        approved = point.approved_assessment_id
        for today, alerts in (("2031-07-14", 0), ("2031-07-15", 1), ("2031-07-16", 1)):
            self.go_to(today, cron=False)
            approved.sudo()._cron_review()
            self.assertEqual(len(self.alerts(approved, "review")), alerts)
            self.assertEqual(point.review_needed, bool(alerts))
        self.approve(point, 3)
        self.assertFalse(point.review_needed or self.alerts(approved, "review"))

    def test_unused_weak_point_can_be_deleted_or_copied(self):
        point = self.add_point({"ceiling_count": 1})
        surveys = self.invite(point, self.expert)
        copy = point.copy()
        self.assertEqual((copy.code, len(copy.task_ids), len(copy.assessment_ids)), ("P2", 1, 0))
        (point | copy).unlink()
        self.assertFalse(surveys.exists() or self.requests())


class TestTemplates(RiskCase):
    def template(self, count):
        grades = {f"grade_{grade}": grade for grade in "abcde"}
        rows = [{"name": f"I{n}", "question": "?", **grades} for n in range(count)]
        return self.planning["maintenance.risk.template"].create(
            {"name": "Own", "indicator_ids": [Command.create(row) for row in rows]}
        )

    def test_each_aspect_has_a_template(self):
        for aspect in ("structure", "production", "workplace", "environment"):
            point = self.add_point(aspect=aspect)
            self.assertEqual(point.template_id, self.env.ref(f"maintenance_risk.template_{aspect}"))

    def test_own_template_with_five_indicators(self):
        point = self.add_point(template_id=self.template(5).id)
        survey = self.invite(point, self.expert)
        self.assertEqual(len(survey.comparison_ids), 10)
        # The first matters twice as much as each other: weights 2/6 and four times 1/6.
        self.answer(survey, (5, 2, 2, 2, 2), ("2",) * 4)
        self.assertAlmostEqual(point.draft_assessment_id.score, 3)

    def test_size_limits(self):
        for count in (1, 16):
            with self.refused("2 to 15", ValidationError):
                self.template(count)

    def test_template_in_use_keeps_its_shape_and_a_copy_is_free(self):
        template = self.template(3)
        self.add_point(template_id=template.id).action_open_draft()
        first = template.indicator_ids[0]
        for change in (first.copy, first.unlink, lambda: first.write({"sequence": 99})):
            with self.refused("Duplicate the template"):
                change()
        copy = self.planning.ref("maintenance_risk.template_structure").copy()
        copy.indicator_ids[0].copy()
        self.assertEqual((copy.company_id, len(copy.indicator_ids)), (self.company, 4))
