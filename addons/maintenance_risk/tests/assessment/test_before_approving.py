from odoo.tools import html2plaintext

from ..common import RiskCase


def words(html):
    return " ".join(html2plaintext(html).replace("*", "").split())


class TestBeforeApproving(RiskCase):
    def test_a_first_approval_adds_a_check_and_an_order(self):
        point = self.add_point()
        draft = self.draft_in_zone(point, 5)
        shown = words(draft.preview_html)
        for expected in (
            "gets zone 5",
            "– → 1 month",
            "0.0 → 6.0",
            "made for 15 Jan 2031",
            "urgent",
        ):
            self.assertIn(expected, shown)
        self.assertFalse(point.task_ids or self.requests())
        draft.action_approve()
        self.assertEqual((self.dates(), point.task_ids.yearly_hours), (["2031-01-15"], 6))
        self.assertFalse(draft.preview_html)

    def test_the_preview_is_what_approval_then_does(self):
        point = self.add_point({"done_before_on": "2030-11-10"}, zone=3)
        self.assertEqual(self.dates(), ["2031-02-10"])
        for zone, expected, dates in [
            (3, "No order changes", ["2031-02-10"]),
            (4, "10 Feb 2031 (checks: 1) becomes one for 10 Jan 2031", ["2031-01-10"]),
            (1, "The order for 10 Jan 2031 is cancelled", []),
        ]:
            draft = self.draft_in_zone(point, zone)
            self.assertIn(expected, words(draft.preview_html))
            draft.action_approve()
            self.assertEqual(self.dates(), dates)

    def test_an_order_that_someone_took_over_stays(self):
        point = self.add_point({"done_before_on": "2030-11-10"}, zone=3)
        self.open_orders().with_user(self.technician).stage_id = self.started_stage
        shown = words(self.draft_in_zone(point, 4).preview_html)
        self.assertIn("stays, though it is needed by 10 Jan 2031", shown)

    def test_how_firm_the_zone_is(self):
        point = self.add_point()
        high, low = self.invite(point, self.expert | self.other_expert)
        self.answer(high, (4, 4, 4))
        self.answer(low, (3, 3, 3))
        self.assertEqual(
            point.draft_assessment_id.firmness.splitlines(),
            [
                f"Without {high.respondent} it would be zone 3.",
                "The smallest change that gives zone 3: Occurrence rated 3.19 instead of 3.50.",
                "No change of one rating gives a higher zone.",
            ],
        )


class TestEffort(RiskCase):
    def test_hours_and_cost_against_a_flat_interval(self):
        replacement = {"kind": "replacement", "ceiling_count": 1, "hours": 100}
        self.add_point({"hours": 2}, replacement, {"timing": "finding"}, zone=5)
        other = self.add_machine(name="Other")
        self.add_point({"hours": 3}, machine=other, zone=1)
        self.policy.with_user(self.manager).hourly_cost = 10
        effort = self.planning["maintenance.risk.effort"].create({})
        shown = words(effort.result_html)
        # 2 x 12 + 3 x 2 against 5 x 4.
        self.assertRegex(shown, r"takes 30.0 .* 3 months it would be 20.0.*300.00 against .*200.00")
        self.assertRegex(shown, r"Zone 5: very high 24.0 8.0 \+16.0")
        effort.write({"equipment_id": other.id, "flat_count": 1, "flat_unit": "year"})
        self.assertRegex(words(effort.result_html), r"takes 6.0 .* 1 year it would be 3.0")
        with self.refused("from 1 up"):
            self.policy.with_user(self.manager).flat_count = 0


class TestFirstSteps(RiskCase):
    def test_a_company_with_no_team_gets_its_first_order(self):
        self.team.active = False
        machine = self.add_machine(maintenance_team_id=False, risk_commissioned_on=False)
        wizard = self.planning["maintenance.risk.start"].create(
            {"equipment_id": machine.id, "name": "Shaft", "commissioned_on": "2001-01-01"}
        )
        with self.refused("Choose a grade for each"):
            wizard.action_plan()
        self.assertFalse(machine.risk_weak_point_ids)
        wizard.rating_ids.position = 4
        action = wizard.action_plan()
        order = self.open_orders(machine=machine)
        self.assertEqual(
            (action["res_id"], order.risk_line_ids.task_id.interval), (order.id, "1 month")
        )

    def test_a_library_entry_in_place_of_a_weak_point(self):
        wizard = self.planning["maintenance.risk.start"].create({"equipment_id": self.machine.id})
        with self.refused("Name a weak point, or choose"):
            wizard.action_plan()
        wizard.library_id = self.env.ref("maintenance_risk.library_excavator")
        self.assertEqual(wizard.action_plan()["res_id"], self.open_orders().id)
        self.assertEqual(len(self.machine.risk_weak_point_ids), 8)
