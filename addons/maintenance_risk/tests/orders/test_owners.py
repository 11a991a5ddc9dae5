from ..common import RiskCase

ORIGINS = ("inspection", "finding", "reduction")


class TestOwners(RiskCase):
    """A machine with a started inspection, a repair and an urgent order."""

    def setUp(self):
        super().setUp()
        self.point = self.add_point({}, zone=5)
        self.close(self.open_orders(), "finding")
        self.go_to("2031-02-01")
        self.work = self.env["maintenance.request"].union(*map(self.open_orders, ORIGINS))
        self.work.with_user(self.technician).stage_id = self.started_stage
        self.assertEqual(len(self.work), 3)

    def test_a_leavers_work_passes_to_the_team(self):
        mate = self.team.member_ids = self.user("technician", "mate")
        self.technician.action_archive()
        self.assertEqual(self.work.user_id, mate)
        self.assertEqual(self.work.activity_ids.user_id, mate)
        self.assertEqual(self.alerts(self.machine, "handed_over").user_id, self.planner)

    def test_with_nobody_left_the_planner_is_told_once(self):
        self.technician.active = False
        self.assertFalse(self.work.user_id)
        self.alerts(self.machine, "no_owner").ensure_one().unlink()
        self.go_to("2031-03-01")
        self.machine.name = "Renamed"
        self.assertFalse(self.alerts(self.machine, "no_owner"))
        mate = self.machine.technician_user_id = self.user("technician", "mate")
        self.assertEqual(self.work.user_id, mate)

    def test_a_leaving_planners_alerts_pass_on(self):
        alert = self.alerts(self.point, "spares")
        self.planner.action_archive()
        self.assertEqual(alert.user_id, self.manager)

    def test_an_archived_teams_work_passes_on_or_is_a_problem(self):
        self.team.active = False
        self.assertIn("no team", self.machine.risk_plan_problem)
        other = self.team.create({"name": "Welders", "company_id": self.company.id})
        self.go_to("2031-02-02")
        self.assertEqual(self.work.maintenance_team_id, other)
        self.assertFalse(self.machine.risk_plan_problem)

    def test_work_and_history_go_with_a_machine_to_another_company(self):
        north = self.env["res.company"].create({"name": "North Pit"})
        fitter, planner = self.user("technician", "fitter", north), self.user("planner", "n", north)
        crew = self.team.create({"name": "North", "company_id": north.id, "member_ids": fitter.ids})
        self.machine.sudo().write({"company_id": north.id, "maintenance_team_id": crew.id})
        self.go_to("2031-04-01")
        self.assertEqual((self.work.company_id, self.work.user_id), (north, fitter))
        tiles = self.tiles(planner)
        self.assertEqual([tiles[key] for key in ("overdue", "findings", "reductions")], [1, 1, 1])
        self.assertEqual(len(self.point.with_user(planner).history_line_ids.entry_ids), 1)
        self.assertEqual(self.alerts(self.machine, "handed_over").user_id, planner)

    def test_a_stage_that_holds_such_work_cannot_become_done(self):
        self.work[0].stage_id = self.first_stage
        with self.refused("Move them to another stage"):
            self.started_stage.done = True

    def test_orders_are_born_open_however_the_stages_are_sorted(self):
        self.env.ref("maintenance.stage_4").sequence = -2
        self.done_stage.sequence = -1
        self.work[0].risk_line_ids.result = "ok"
        self.work[0].action_risk_close()
        self.assertEqual(self.work[0].stage_id, self.done_stage)
        self.go_to("2031-02-20")
        self.assertEqual(self.open_orders().stage_id, self.first_stage)
        self.work[0].reset_equipment_request()
        breakdown = self.planning["maintenance.request"].create({"name": "Jammed"})
        self.assertEqual((self.work[0] | breakdown).stage_id, self.first_stage)


class TestPlanningKeepsWhatPeopleEntered(RiskCase):
    def test_an_order_with_anything_on_it_is_neither_merged_nor_withdrawn(self):
        monthly = {"ceiling_count": 30, "ceiling_unit": "day"}
        point = self.add_point(
            {**monthly, "done_before_on": "2030-12-18"}, {**monthly, "done_before_on": "2031-01-05"}
        )
        order = self.open_orders()[1].with_user(self.technician)
        file = {"name": "Gap.txt", "res_model": order._name, "res_id": order.id}
        entries = {
            "field": lambda: order.write({"instruction_text": "Use the ladder"}),
            "note": lambda: order.risk_line_ids.write({"note": "Oily"}),
            "comment": lambda: order.message_post(body="Oily", message_type="comment"),
            "file": lambda: order.env["ir.attachment"].create(file),
        }
        changes = ({"done_before_on": "2030-12-19"}, {"active": False})
        for name, enter in entries.items():
            for change in changes:
                with self.subTest(name), self.env.cr.savepoint() as savepoint:
                    enter()
                    point.task_ids[1].write(change)
                    self.assertIn(order, self.open_orders())
                    savepoint.rollback()
        point.task_ids[1].write(changes[0])
        self.assertFalse(order.exists())

    def test_a_weak_point_with_no_past_moves_with_its_work(self):
        point, other = self.add_point({}), self.add_machine()
        point.equipment_id = other
        self.assertEqual((len(self.open_orders()), len(self.open_orders(machine=other))), (0, 1))
        self.close(self.open_orders(machine=other))
        with self.refused("cannot move"):
            point.equipment_id = self.machine

    def test_an_order_has_a_number_and_says_what_it_is_for(self):
        self.add_point({"name": "Welds"}, zone=3)
        order = self.open_orders()
        self.assertEqual(order.name, "Inspect Digger: P1 Axle (Welds)")
        self.assertEqual(order.risk_number, f"WO-{order.id:05}")
        self.assertEqual(order.search([("risk_number", "ilike", order.risk_number.lower())]), order)
