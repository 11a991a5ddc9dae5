from odoo.exceptions import AccessError

from ..common import RiskCase, picture


class TestShortenedIntervals(RiskCase):
    def test_a_date_that_is_set_in_the_past_is_overdue_but_has_its_grace_from_today(self):
        done_on = ("2030-10-15", "2030-05-15")
        point = self.add_point(*({"done_before_on": day} for day in done_on), zone=1)
        self.approve(point, 4)

        def outcomes():
            rows = self.planning["maintenance.risk.compliance"].search([], order="task_id")
            return rows.mapped("outcome")

        # Two months have a grace of 6 days. The second check was missed at six months already.
        self.assertEqual((self.tiles()["overdue"], outcomes()), (2, ["waiting", "overdue"]))
        self.go_to("2031-01-21")
        self.assertEqual(outcomes(), ["waiting", "overdue"])
        self.go_to("2031-01-22")
        self.assertEqual(outcomes(), ["overdue", "overdue"])


class TestCompliance(RiskCase):
    """Six zone-3 checks fall due on 15 February. 10% of three months is a grace of 9 days."""

    def setUp(self):
        super().setUp()
        names = ("Grace", "Late", "Never", "Dropped", "Deferred", "Deferred, late")
        self.point = self.add_point(
            *({"name": n, "done_before_on": "2030-11-15"} for n in names), zone=3
        )
        self.tasks = {task.name: task for task in self.point.task_ids}
        self.go_to("2031-02-10")
        asked = {"until_on": "2031-03-05", "reason": "No crane"}
        self.env["maintenance.risk.deferral"].with_user(self.technician).create(
            [{**asked, "task_id": self.tasks[name].id} for name in names[-2:]]
        ).with_user(self.planner).action_approve()
        self.check("Grace", "2031-02-24", result="ok")
        self.line = self.check(
            "Late", "2031-02-25", result="finding", note="<b>Crack</b>", photo=picture("red")
        )
        self.tasks["Dropped"].active = False
        self.check("Deferred", "2031-03-05", result="ok")
        self.check("Deferred, late", "2031-03-06", result="ok")

    def check(self, name, on, **answer):
        self.go_to(on)
        line = self.tasks[name].line_ids.filtered(lambda line: line.state == "open")
        line.with_user(self.technician).write(answer)
        return line

    def test_each_due_date_has_one_outcome_and_deferrals_stand_apart(self):
        rows = self.planning["maintenance.risk.compliance"].search([])
        self.assertEqual(
            sorted((row.name, row.outcome) for row in rows),
            [
                ("Deferred", "deferred"),
                ("Deferred, late", "late"),
                ("Dropped", "dropped"),
                ("Grace", "on_time"),
                ("Late", "late"),
                ("Never", "overdue"),
            ],
        )
        self.assertEqual(rows._read_group([], [], ["rate:avg"]), [(20,)])
        board = self.planning["maintenance.risk.board"]
        february = {"on_time": 1, "due": 5, "deferred": 1, "percent": 20}
        for by, label in (("zone", "Zone 3"), ("team_id", "Fitters"), ("equipment_id", "Digger")):
            table = board.read_compliance(by)
            _all, row = table["rows"]
            self.assertEqual(
                (table["total"], row["cells"][10], row["label"]), (february, february, label)
            )
            action = board.open_records(f"compliance_{by}", row["key"], 10)
            self.assertEqual(rows.search(action["domain"]), rows)

    def test_deleting_an_order_does_not_hide_that_it_was_late(self):
        self.check("Late", "2031-05-25", result="ok")
        self.line.request_id.with_user(self.manager).unlink()
        rows = self.planning["maintenance.risk.compliance"].search([("name", "=", "Late")])
        self.assertEqual(rows.mapped("outcome"), ["on_time", "late"])

    def test_a_new_grace_changes_nothing_that_is_done(self):
        self.policy.grace_percent = 30
        rows = self.planning["maintenance.risk.compliance"].search(
            [("name", "in", ["Late", "Never"])]
        )
        self.assertEqual(sorted(rows.mapped("outcome")), ["late", "waiting"])

    def test_the_audit_file_tells_it_all(self):
        self.line.with_user(self.technician).note = "A long crack"
        period = {
            "equipment_id": self.machine.id,
            "first_day": "2031-01-01",
            "last_day": "2031-02-28",
        }
        audit = self.planning["maintenance.risk.audit"].create(period)
        name = audit.action_print()["report_name"]
        html = self.planning["ir.actions.report"]._render_qweb_html(name, audit.ids)[0].decode()
        for words in (
            "1 of 5, or 20 percent",
            "&lt;b&gt;Crack",
            "A long crack",
            "Correction",
            "data:image/png",
            "No crane",
            "P1 Axle, revision 1",
            "is no longer planned",
        ):
            self.assertIn(words, html)
        stranger = self.user("manager", "stranger", self.env["res.company"].create({"name": "B"}))
        self.assertFalse(self.env["maintenance.risk.compliance"].with_user(stranger).search([]))
        with self.assertRaises(AccessError):
            self.env["maintenance.risk.audit"].with_user(stranger).create(period).action_print()
