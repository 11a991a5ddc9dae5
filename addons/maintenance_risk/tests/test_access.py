from odoo import Command
from odoo.exceptions import AccessError

from .common import RiskCase


class TestAccess(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({}, {"timing": "finding"}, zone=3)
        self.order = self.open_orders()
        self.own, self.others = self.invite(self.point, self.expert | self.other_expert)
        self.answer(self.others, (5, 5, 5))
        self.draft = self.point.draft_assessment_id
        self.env.invalidate_all()

    def our_models(self):
        names = [name for name in self.env.registry if name.startswith("maintenance.risk.")]
        return [self.env[name] for name in names if not self.env[name]._abstract]

    def test_every_model_has_rights_and_a_company_rule(self):
        for model in self.our_models():
            of_model = [("model_id.model", "=", model._name)]
            self.assertTrue(self.env["ir.model.access"].search(of_model), model._name)
            rules = self.env["ir.rule"].search([*of_model, ("global", "=", True)])
            self.assertIn("company_ids", "".join(rules.mapped("domain_force")), model._name)

    def test_other_companys_manager_sees_nothing(self):
        self.order.risk_line_ids.result = "finding"
        stranger = self.user("manager", "stranger", self.env.company)
        for model in self.our_models():
            ours = model.search([("company_id", "=", self.company.id)])
            self.assertFalse(
                model.with_user(stranger).search([("id", "in", ours.ids)]), model._name
            )
        for attempt in (
            self.draft.with_user(stranger).action_approve,
            self.point.with_user(stranger).action_open_draft,
            lambda: self.add_point(machine=self.machine.with_user(stranger)),
            lambda: self.point.task_ids.with_user(stranger).create(
                {"weak_point_id": self.point.id}
            ),
            lambda: self.own.with_user(stranger).create({"assessment_id": self.draft.id}),
        ):
            with self.assertRaises(AccessError):
                attempt()

    def test_expert_sees_own_answers_only(self):
        for own, others in (
            (self.own, self.others),
            (self.own.rating_ids, self.others.rating_ids),
            (self.own.comparison_ids, self.others.comparison_ids),
        ):
            model = own.with_user(self.expert).browse()
            self.assertEqual(model.search([]), own)
            self.assertEqual(model._read_group([], [], ["__count"]), [(len(own),)])
            with self.assertRaises(AccessError):
                others.with_user(self.expert).read()

    def test_expert_cannot_reach_others_answers_indirectly(self):
        own = self.own.with_user(self.expert)
        drafts = self.draft.with_user(self.expert)
        for attempt in (
            lambda: drafts.read(["snapshot"]),
            lambda: own.web_read({"assessment_id": {"fields": {"score": {}}}}),
            lambda: own.search([("assessment_id.score", ">", 4)]),
            lambda: own._read_group([], ["assessment_id.zone"]),
            lambda: self.point.with_user(self.expert).read(["score"]),
            lambda: drafts.browse().onchange(
                {"survey_ids": [Command.link(self.others.id)]}, ["survey_ids"], {"snapshot": {}}
            ),
            lambda: own.write({"rating_ids": [Command.link(self.others.rating_ids[0].id)]}),
            self.others.with_user(self.expert).action_reopen,
            drafts.action_approve,
        ):
            self.env.invalidate_all()
            with self.assertRaises(AccessError):
                attempt()

    def test_expert_cannot_reshape_a_survey(self):
        own = self.own.with_user(self.expert)
        with self.refused("handed on"):
            own.expert_id = self.planner
        with self.refused("set by the system"):
            own.state = "submitted"
        for attempt in (own.unlink, own.rating_ids.unlink, own.copy):
            with self.assertRaises(AccessError):
                attempt()

    def test_technician_reads_the_plan_but_cannot_change_it(self):
        point = self.point.with_user(self.technician)
        self.assertEqual((point.zone, point.equipment_id.name), ("3", "Digger"))
        for attempt in (
            lambda: point.write({"active": False}),
            lambda: point.task_ids.write({"ceiling_count": 99}),
            lambda: point.equipment_id.write({"risk_commissioned_on": "2030-01-01"}),
            lambda: self.order.with_user(self.technician).write(
                {"risk_line_ids": [Command.clear()]}
            ),
            lambda: self.others.with_user(self.technician).read(["comment"]),
            self.order.with_user(self.technician).action_risk_hand_back,
            self.draft.with_user(self.technician).action_approve,
        ):
            with self.assertRaises(AccessError):
                attempt()

    def test_policy_and_shared_templates_are_the_managers(self):
        template = self.env.ref("maintenance_risk.template_structure")
        for record, change in (
            (self.policy, {"old_from_years": 30}),
            (self.policy.interval_ids[0], {"count": 7}),
            (template, {"name": "Ours"}),
        ):
            with self.assertRaises(AccessError):
                record.with_user(self.planner).write(change)
            record.with_user(self.manager).write(change)

    def test_user_without_a_role_can_work_an_order_assigned_to_them_and_no_other(self):
        helper = self.user(None, "helper")
        lines = self.order.risk_line_ids.with_user(helper)
        with self.assertRaises(AccessError):
            lines.result = "ok"
        self.order.user_id = helper
        self.env.invalidate_all()
        lines.result = "finding"
        self.order.with_user(helper).action_risk_close()
        self.assertTrue(self.order.done and self.requests("finding"))

    def test_ordinary_requests_work_as_before_for_a_user_without_a_role(self):
        request = self.env["maintenance.request"].with_user(self.user(None, "helper"))
        self.machine.message_subscribe(request.env.user.partner_id.ids)
        request = request.create({"name": "Noise", "equipment_id": self.machine.id})
        self.env.invalidate_all()
        request.stage_id = self.done_stage
        self.assertEqual(str(request.close_date), "2031-01-15")
        request.unlink()
