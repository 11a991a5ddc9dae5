from odoo.exceptions import AccessError

from ..common import RiskCase, day


class TestDeferrals(RiskCase):
    """A zone-3 check, done on 15 January, is due on 15 April and may be deferred by 30 days."""

    def setUp(self):
        super().setUp()
        self.point = self.add_point({}, zone=3)
        self.task = self.point.task_ids
        self.close(self.open_orders())
        self.go_to("2031-04-20")

    def ask(self, until, user=None, **work):
        deferrals = self.env["maintenance.risk.deferral"].with_user(user or self.technician)
        work = work or {"task_id": self.task.id}
        return deferrals.create({**work, "until_on": until, "reason": "No crane"})

    def test_moving_an_order_is_no_deferral(self):
        order = self.open_orders().with_user(self.technician)
        order.schedule_date = "2031-09-01 08:00:00"
        self.assertEqual((self.tiles()["overdue"], order.risk_lateness), (1, "overdue"))
        self.assertIn(order, order.search([("risk_lateness", "=", "overdue")]))

    def test_it_moves_the_date_once_someone_else_approves(self):
        deferral = self.ask("2031-05-10", self.planner)
        self.assertEqual(self.alerts(deferral, "deferral").user_id, self.manager)
        with self.refused("other than who asked"):
            deferral.action_approve()
        with self.assertRaises(AccessError):
            deferral.with_user(self.technician).action_approve()
        self.assertEqual(self.tiles()["overdue"], 1)
        deferral.with_user(self.manager).action_approve()
        self.assertEqual((self.tiles()["overdue"], self.dates()), (0, ["2031-05-10"]))
        self.assertRegex(self.task.reason, "Deferred from 15 Apr 2031.*No crane")
        self.assertFalse(self.logged("postponed"))
        self.go_to("2031-05-11")
        self.assertEqual(self.tiles()["overdue"], 1)
        self.close(self.open_orders())
        self.assertEqual((self.task.due_on, self.task.deferral_id.id), (day("2031-08-11"), False))

    def test_deferring_again_gains_nothing(self):
        self.ask("2031-05-10").with_user(self.planner).action_approve()
        with self.refused("to 15 May 2031 at most"):
            self.ask("2031-05-16")
        self.ask("2031-05-15").with_user(self.planner).action_approve()
        self.assertEqual(self.task.due_on, day("2031-05-15"))

    def test_it_never_passes_a_ceiling_even_one_set_later(self):
        self.ask("2031-05-10").with_user(self.planner).action_approve()
        self.task.write({"ceiling_count": 100, "ceiling_unit": "day"})
        self.assertEqual(self.task.due_on, day("2031-04-25"))
        with self.refused("past 25 Apr 2031, its own limit"):
            self.ask("2031-04-26")

    def test_a_higher_zone_ends_it(self):
        self.ask("2031-05-10").with_user(self.planner).action_approve()
        self.approve(self.point, 4)
        self.assertEqual(self.task.due_on, day("2031-03-15"))

    def test_what_cannot_be_asked_or_approved(self):
        with self.refused("not in the past"):
            self.ask("2031-04-19")
        with self.refused("set by the system"):
            self.ask("2031-05-01", task_id=self.task.id, state="approved")
        first, second = self.ask("2031-05-01"), self.ask("2031-05-02")
        with self.refused("set by the system"):
            second.with_user(self.planner).until_on = "2032-01-01"
        with self.refused("decided already"):
            first.with_user(self.planner).action_approve()
        self.close(self.open_orders())
        self.assertEqual((second.state, self.tiles()["deferrals"]), ("lapsed", 0))
        third = self.ask("2031-08-01")
        self.go_to("2031-07-01")
        self.open_orders().risk_line_ids.result = "ok"
        with self.refused("has been done"):
            third.with_user(self.planner).action_approve()

    def test_the_dialog_offers_only_what_can_be_deferred(self):
        fixed = self.add_point({"ceiling_count": 1}, zone=3).task_ids
        self.assertEqual(
            (self.task | fixed).action_defer()["context"]["default_task_ids"], self.task.ids
        )

    def test_one_asked_after_the_grace_does_not_hide_the_miss(self):
        self.go_to("2031-04-25")
        self.ask("2031-05-10").with_user(self.planner).action_approve()
        rows = self.planning["maintenance.risk.compliance"].search([])
        self.assertEqual(rows.mapped("outcome"), ["dropped", "on_time"])

    def test_a_repair_can_be_deferred_but_not_a_stop(self):
        self.close(self.open_orders(), "finding")
        finding = self.point.finding_ids
        self.ask("2031-06-19", finding_id=finding.id).with_user(self.planner).action_approve()
        self.assertEqual(finding.deadline, day("2031-06-19"))
        finding.severity = "stop"
        self.assertEqual(finding.deadline, day("2031-04-20"))
        with self.refused("stops the machine"):
            self.ask("2031-04-21", finding_id=finding.id)

    def test_every_other_way_out_of_overdue_is_logged_and_told(self):
        ways = {
            "zone": lambda: self.approve(self.point, 1),
            "policy": lambda: (
                self.policy.with_user(self.manager)
                .interval_ids.filtered(
                    lambda row: (row.kind, row.old, row.zone) == ("visual", False, "3")
                )
                .write({"count": 6})
            ),
            "archive": lambda: self.point.write({"active": False}),
            "timing": lambda: self.task.write({"timing": "stop"}),
            "claim": lambda: self.task.write({"done_before_on": "2031-04-18"}),
            "scrap": lambda: self.machine.write({"scrap_date": "2031-04-20"}),
        }
        for name, way in ways.items():
            with self.subTest(name), self.env.cr.savepoint() as savepoint:
                way()
                log = self.logged("postponed") | self.logged("done_elsewhere")
                self.assertRecordValues(log, [{"due_on": day("2031-04-15")}])
                self.assertIn(log.author_id, self.planner | self.manager)
                self.assertIn("was due on 15 Apr 2031", self.alerts(self.machine, "put_off").note)
                savepoint.rollback()


class TestZoneFive(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({}, zone=5)

    def test_no_order_takes_it_off_the_board(self):
        for end in ("archive_equipment_request", "unlink"):
            getattr(self.open_orders("reduction").with_user(self.technician), end)()
            self.assertEqual(len(self.open_orders("reduction")), 1)
        self.open_orders("reduction").with_user(self.technician).stage_id = self.done_stage
        self.go_to("2031-03-01")
        self.assertEqual((self.tiles()["reductions"], len(self.open_orders("reduction"))), (1, 0))
        self.approve(self.point, 4)
        self.assertEqual(self.tiles()["reductions"], 0)

    def test_archiving_is_logged_and_restoring_makes_nothing_new(self):
        self.go_to("2031-03-01")
        for _ in range(2):
            self.point.active = False
            self.assertIn(
                "neither reduced nor accepted", self.alerts(self.point, "record_changed").note
            )
            self.point.active = True
        self.assertEqual(
            (self.point.next_due_on, self.tiles()["reductions"]), (day("2031-01-15"), 1)
        )
        self.assertEqual(self.planning["maintenance.risk.compliance"].search([]).outcome, "overdue")

    def test_a_manager_accepts_it_for_a_time(self):
        with self.assertRaises(AccessError):
            self.point.accept_risk("Scrapped in March", "2031-03-31")
        point = self.point.with_user(self.manager)
        for reason, until in ((" ", "2031-03-31"), ("Why", "2031-01-14"), ("Why", "2032-01-16")):
            with self.refused("reason and an end date|from today to 15 Jan 2032"):
                point.accept_risk(reason, until)
        point.accept_risk("Scrapped in March", "2031-03-31")
        self.assertIn("until 31 Mar 2031: Scrapped in March", self.logged("accepted").text)
        for today, count in (("2031-03-31", 0), ("2031-04-01", 1)):
            self.go_to(today)
            self.assertEqual(self.tiles()["reductions"], count)
            self.assertEqual(len(self.open_orders("reduction")), count)


class TestAlwaysInspected(RiskCase):
    def test_a_replacement_is_no_inspection(self):
        replacement = {"kind": "replacement", "ceiling_count": 5, "ceiling_unit": "year"}
        point = self.add_point({**replacement, "done_before_on": "2030-12-01"}, zone=5)
        self.assertEqual(self.open_orders().risk_line_ids.task_id.kind, "visual")
        self.assertEqual(point.next_due_on, day("2031-01-15"))

    def test_an_interim_date_that_an_assessment_ends_is_logged_but_no_miss(self):
        self.add_point({"done_before_on": "2030-09-01"}, zone=1)
        self.assertIn("was due on 1 Nov 2030", self.logged("postponed").text)
        self.assertFalse(self.planning["maintenance.risk.compliance"].search([]))

    def test_what_is_not_assessed_is_planned_in_the_interim_zone(self):
        self.machine.risk_commissioned_on = "1990-01-01"
        task = self.add_point({"done_before_on": "2031-01-10"}).task_ids
        self.assertEqual((task.due_on, task.is_interim), (day("2031-02-10"), True))
        self.assertIn("not assessed yet", task.reason)
        self.policy.interim_zone = False
        self.assertFalse(task.due_on)
        self.approve(task.weak_point_id, 1)
        self.assertEqual((task.due_on, task.is_interim), (day("2031-05-10"), False))
