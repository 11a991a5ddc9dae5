from odoo.exceptions import AccessError

from ..common import RiskCase


class TestBoard(RiskCase):
    def board(self, user=None):
        return self.env["maintenance.risk.board"].with_user(user or self.planner)

    def opened(self, *figure, user=None):
        action = self.board(user).open_records(*figure)
        records = self.env[action["res_model"]].with_user(user or self.planner)
        return records.search(action["domain"])

    def test_every_tile_opens_what_it_counts(self):
        point = self.add_point({}, zone=5)
        self.close(self.open_orders(), "finding")
        self.add_point(machine=self.add_machine(name="Late"), zone=2)
        self.invite(point, self.expert | self.other_expert)
        self.answer(point.draft_assessment_id.survey_ids[0], (3, 3, 3))
        self.go_to("2031-01-20")
        for user in (self.technician, self.planner):
            counts = {t["key"]: t["count"] for t in self.board(user).read_board()["tiles"]}
            for key, count in counts.items():
                self.assertEqual(len(self.opened("tile", key, user=user)), count, key)
        ones = ("overdue", "coming", "findings", "reductions", "surveys", "drafts", "reviews")
        self.assertEqual({key: n for key, n in counts.items() if n}, dict.fromkeys(ones, 1))

    def test_zones_and_the_worst(self):
        low, high = self.add_point(zone=2), self.add_point(zone=4)
        bare = self.add_machine(name="Bare")
        board = self.board().read_board()
        self.assertEqual([row["count"] for row in board["zones"]], [0, 1, 0, 0, 0, 1])
        self.assertEqual([row["id"] for row in board["worst"]], [high.id, low.id])
        self.assertEqual(
            (self.opened("zone", "4"), self.opened("zone", False)), (self.machine, bare)
        )

    def test_a_scrapped_machine_leaves_the_board(self):
        self.add_point(zone=4)
        self.machine.scrap_date = "2031-01-10"
        board = self.board().read_board()
        counts = [row["count"] for row in board["zones"]]
        counts += [row["values"][-1] for row in board["trend"]["rows"]]
        self.assertEqual((board["worst"], sum(counts)), ([], 0))

    def test_the_trend_follows_approvals_and_archiving(self):
        point = self.add_point(zone=4)
        self.go_to("2031-03-01")
        self.approve(point, 2)
        self.go_to("2031-04-30")
        point.active = False
        rows = {
            row["key"]: row["values"][-5:] for row in self.board().read_board()["trend"]["rows"]
        }
        self.assertEqual((rows["4"], rows["2"]), ([0, 1, 1, 0, 0], [0, 0, 0, 1, 0]))
        for zone in "42":
            opened = [len(self.opened("trend", zone, month)) for month in range(7, 12)]
            self.assertEqual(opened, rows[zone])

    def test_workload_by_team(self):
        lab = self.team.create({"name": "Lab", "company_id": self.company.id})
        test = {"kind": "diagnostic", "method": "Ultrasonic", "hours": 4, "team_id": lab.id}
        visual, diagnostic = self.add_point({"hours": 1}, test, zone=3).task_ids
        rows = {
            row["label"]: row["values"] for row in self.board().read_board()["workload"]["rows"]
        }
        self.assertEqual(rows, {"Fitters": [1, 0, 0] * 4, "Lab": [4, 0, 0, 0, 0, 0] * 2})
        self.assertEqual(self.opened("workload", self.team.id, 3), visual)
        self.assertEqual(self.opened("workload", lab.id, 6), diagnostic)
        self.assertFalse(self.opened("workload", lab.id, 3))

    def queries(self):
        for _warming_up in range(2):
            self.env.flush_all()
            self.env.invalidate_all()
            before = self.env.cr.sql_log_count
            self.board().read_board()
        return self.env.cr.sql_log_count - before

    def test_the_queries_are_the_same_for_10_machines_and_for_1000(self):
        for number in range(10):
            self.add_point(machine=self.add_machine(name=f"M{number}"), zone=number % 5 + 1)
        few = self.queries()
        quiet = self.planning(context={"tracking_disable": True})
        machines = quiet["maintenance.equipment"].create([{"name": f"N{n}"} for n in range(989)])
        later = {"name": "Check", "ceiling_count": 6, "done_before_on": "2031-01-01"}
        quiet["maintenance.risk.weak.point"].create(
            [
                {"equipment_id": m.id, "name": "Axle", "code": "P1", "task_ids": [(0, 0, later)]}
                for m in machines
            ]
        )
        self.assertEqual(self.queries(), few)

    def test_roles_and_companies(self):
        self.add_point(zone=5)
        stranger = self.user("planner", "stranger", self.env["res.company"].create({"name": "B"}))
        board = self.board(stranger).read_board()
        self.assertTrue(board["is_empty"])
        self.assertEqual((board["worst"], board["workload"]["rows"]), ([], []))
        self.assertFalse(any(value for row in board["trend"]["rows"] for value in row["values"]))
        with self.assertRaises(AccessError):
            self.board(self.expert).read_board()
        with self.refused("no such figure"):
            self.board(self.technician).open_records("tile", "drafts")

    def test_every_list_says_what_to_do_while_it_is_empty(self):
        ours = [("model", "=", "ir.ui.menu"), ("module", "=like", "maintenance_risk%")]
        menus = self.env["ir.ui.menu"].browse(
            self.env["ir.model.data"].search(ours).mapped("res_id")
        )
        actions = [menu.action for menu in menus if menu.action]
        lists = [a for a in actions if a.type == "ir.actions.act_window" and a.view_mode != "form"]
        self.assertGreater(len(lists), 5)
        self.assertEqual([action.name for action in lists if not action.help], [])
