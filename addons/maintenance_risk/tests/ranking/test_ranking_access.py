from odoo import Command
from odoo.exceptions import AccessError

from ..ranking_common import RankingCase


class TestRankingAccess(RankingCase):
    def setUp(self):
        super().setUp()
        self.rate(self.others, Pump="H H H", Valve="L L L")

    def assert_denied(self, *attempts):
        for number, attempt in enumerate(attempts):
            self.env.invalidate_all()
            with self.subTest(number), self.assertRaises(AccessError):
                attempt()

    def test_expert_sees_own_answers_only(self):
        for own, others in ((self.own, self.others), (self.own.rating_ids, self.others.rating_ids)):
            model = own.with_user(self.expert).browse()
            self.assertEqual(model.search([]), own)
            self.assert_denied(
                lambda others=others: others.with_user(self.expert).read(["severity"]),
                lambda others=others: others.with_user(self.expert).write({"severity": "L"}),
            )

    def test_expert_cannot_reach_the_result_or_other_answers_indirectly(self):
        own = self.own.with_user(self.expert)
        ratings, foreign = own.rating_ids, self.others.rating_ids[0].id
        self.assert_denied(
            lambda: self.ranking.with_user(self.expert).read(["snapshot"]),
            lambda: self.pump.with_user(self.expert).read(["rank"]),
            lambda: own.web_read({"ranking_id": {"fields": {"summary": {}}}}),
            lambda: ratings.web_read({"element_id": {"fields": {"risk": {}}}}),
            lambda: ratings.search([("element_id.rank", "=", 1)]),
            lambda: ratings._read_group([], ["element_id.rank"]),
            lambda: own.write({"rating_ids": [Command.link(foreign)]}),
            lambda: own.onchange(
                {"rating_ids": [Command.link(foreign)]},
                ["rating_ids"],
                {"rating_ids": {"fields": {"severity": {}}}},
            ),
            lambda: own.browse().onchange(
                {"ranking_id": self.ranking.id}, [], {"ranking_id": {"fields": {"snapshot": {}}}}
            ),
            lambda: ratings.browse().onchange(
                {"element_id": self.pump.id}, [], {"element_id": {"fields": {"rank": {}}}}
            ),
            lambda: ratings.browse(foreign).onchange({}, ["severity"], {"severity": {}}),
            self.others.with_user(self.expert).action_reopen,
            self.ranking.with_user(self.expert).action_key_in_paper_form,
        )

    def test_expert_cannot_reshape_a_survey(self):
        own = self.own.with_user(self.expert)
        with self.refused("handed on"):
            own.expert_id = self.planner
        self.assert_denied(own.unlink, own.copy, own.rating_ids.unlink)

    def test_results_cannot_be_written(self):
        for record, change in (
            (self.ranking, {"snapshot": False}),
            (self.valve, {"rank": 1}),
            (self.own, {"state": "submitted"}),
            (self.own.rating_ids, {"submitted": True}),
        ):
            with self.refused("set by the system"):
                record.write(change)

    def test_technician_and_other_companys_manager_see_nothing(self):
        stranger = self.user("manager", "stranger", self.env.company)
        for user in (self.technician, stranger):
            for record in (self.ranking, self.pump, self.others, self.others.rating_ids):
                self.assert_denied(lambda r=record, user=user: r.with_user(user).read(["name"]))
        vals = {"ranking_id": self.ranking.id}
        self.assert_denied(
            lambda: self.pump.with_user(stranger).create({**vals, "name": "Hose"}),
            lambda: self.own.with_user(stranger).create(vals),
        )
