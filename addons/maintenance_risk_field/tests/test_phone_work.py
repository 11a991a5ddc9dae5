from odoo.addons.maintenance_risk.tests.common import picture

from .common import FieldCase, Phone


class TestWork(FieldCase):
    def test_it_holds_the_users_own_coming_work(self):
        self.add_point({"done_before_on": "2030-11-01"}, machine=self.add_machine(), zone=3)
        self.phone.sync()
        self.assertEqual([order["id"] for order in self.phone.work["orders"]], self.order.ids)
        self.assertEqual(Phone(self, self.mate).work["orders"], [])

    def test_a_line_shows_last_time_and_the_finding_that_it_follows(self):
        self.point.image_1920 = picture("green")
        self.task.write({"reading_check": "record", "reading_unit": "mm"})
        self.point.task_ids = [(0, 0, {"kind": "diagnostic", "method": "UT", "timing": "finding"})]
        found = {"result": "finding", "reading": 9.75, "note": "Pitted", "photo": picture("red")}
        self.open_orders().risk_line_ids.with_user(self.technician).write(found)
        self.close(self.order)
        self.go_to("2031-04-15")
        self.phone.sync()
        lines = {n["name"]: n["background"] for o in self.phone.work["orders"] for n in o["lines"]}
        [last], [followed] = lines["Weld"]["earlier"], lines["UT"]["earlier"]
        self.assertEqual(
            [last["heading"], last["text"], followed["heading"], followed["text"]],
            [
                "Last time, on 15 Jan 2031",
                "Finding · 9.75 mm · “Pitted”",
                "Follows the finding of 15 Jan 2031",
                "Weld · 9.75 mm · “Pitted”",
            ],
        )
        self.assertEqual((len(last["photos"]), followed["photos"]), (1, last["photos"]))
        self.assertTrue(lines["UT"]["picture"])

    def test_a_label_shows_each_role_what_it_may_see(self):
        self.line.with_user(self.technician).write({"result": "finding", "severity": "stop"})
        stranger = self.user("technician", "far", self.env["res.company"].create({"name": "Far"}))
        seen = {}
        for user in (self.mate, self.expert, stranger):
            phone = Phone(self, user)
            phone.sync(self.machine.id, "junk", 2**40)
            machine = phone.work["machines"].get(self.machine.id)
            seen[user] = machine and (
                bool(machine["warning"]),
                len(machine["findings"]),
                len(phone.work["orders"]),
            )
        self.assertEqual(list(seen.values()), [(True, 1, 2), (True, 0, 0), None])

    def test_labels_print_with_the_machines_address(self):
        reports = self.env["ir.actions.report"].with_user(self.technician)
        html = reports._render_qweb_html("maintenance_risk_field.label_report", self.machine.ids)[0]
        self.assertIn(f"/risk/field?machine={self.machine.id}", html.decode())
        self.assertIn(b"data:image/png", html)

    def test_queries_do_not_grow_with_the_lines(self):
        def queries(machines, points):
            for _ in range(machines):
                machine = self.add_machine()
                for _ in range(points):
                    self.add_point({"hours": 0.1}, {"hours": 0.1}, machine=machine)
            orders = self.env["maintenance.request"].search([("company_id", "=", self.company.id)])
            lines = orders.risk_line_ids.filtered(lambda line: not line.result)
            lines[::2].with_user(self.technician).write({"result": "ok", "photo": picture("red")})
            self.phone.sync()
            before = self.env.cr.sql_log_count
            self.phone.sync()
            return self.env.cr.sql_log_count - before

        self.assertEqual(queries(1, 2), queries(3, 6))
