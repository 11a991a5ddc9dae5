from odoo import Command

from ..common import RiskCase, day


class ServiceCase(RiskCase):
    def add_service(self, name, months, *steps, machine=None, **values):
        steps = [{"name": step} if isinstance(step, str) else step for step in steps]
        return self.planning["maintenance.risk.task"].create(
            {
                "kind": "service",
                "equipment_id": (machine or self.machine).id,
                "name": name,
                "ceiling_count": months,
                "step_ids": [Command.create(step) for step in steps],
                **values,
            }
        )

    def listed(self):
        return [order.risk_line_ids.sorted().mapped("name") for order in self.open_orders()]

    def line(self, name):
        lines = self.open_orders().risk_line_ids.with_user(self.technician)
        return lines.filtered(lambda line: line.name == name)


class TestServices(ServiceCase):
    def test_a_service_needs_no_weak_point_and_no_zone(self):
        service = self.add_service("Greasing", 1)
        order = self.open_orders()
        self.assertEqual(order.name, "Service Digger: Greasing")
        self.assertEqual((order.risk_line_ids.task_id, order.risk_line_ids.zone), (service, False))
        self.close(order)
        self.assertEqual(service.due_on, day("2031-02-15"))
        self.assertEqual(self.machine.risk_next_inspection_on, day("2031-02-15"))
        self.assertIn("The interval is 1 month, set by the service.", service.reason)
        self.go_to("2031-02-16")
        self.assertEqual((self.dates(), self.tiles()["overdue"]), (["2031-02-15"], 1))

    def test_a_larger_service_done_before_the_plan_restarts_the_smaller(self):
        small = self.add_service("Monthly", 1, "Oil")
        apart = self.add_service("Wash", 1, stands_alone=True)
        larger = self.add_service("Five years", 60, "Overhaul")
        annual = self.add_service("Annual", 12, "Filters", done_before_on="2031-01-10")
        self.assertEqual(
            [service.next_on for service in (small, apart, larger)],
            [day("2031-02-10"), day("2031-01-15"), day("2031-01-15")],
        )
        small.step_ids = [Command.create({"name": "Grease"})]
        annual.done_before_on = False
        self.assertEqual(small.step_ids.mapped("due_on"), [day("2031-01-15")] * 2)

    def test_what_cannot_be_a_service_is_refused(self):
        point, tasks = self.add_point(), self.planning["maintenance.risk.task"]
        service = self.add_service("Monthly", 1, "Oil")
        own = {"kind": "service", "equipment_id": self.machine.id, "ceiling_count": 1}
        for message, values in (
            ("how often", {**own, "ceiling_count": 0}),
            ("belongs to a machine", {**own, "weak_point_id": point.id}),
            ("belongs to a machine", {**own, "equipment_id": False}),
            ("weak point", {**own, "kind": "visual"}),
            ("longer interval", {**own, "old_ceiling_count": 2}),
            ("a step cannot", {"service_id": service.step_ids.id}),
            ("no zone", {**own, "min_zone": "3"}),
        ):
            with self.subTest(values), self.refused(message):
                tasks.create(values)

    def test_a_larger_service_includes_the_smaller_and_restarts_it(self):
        small = self.add_service("Monthly", 1, "Oil", "Grease", done_before_on="2031-01-05")
        self.add_service("Annual", 12, "Brakes")
        self.assertEqual(self.listed(), [["Oil", "Grease", "Brakes"]])
        self.assertEqual(self.open_orders().name, "Service Digger: Annual")
        self.close(self.open_orders())
        self.assertEqual(small.next_on, day("2031-02-15"))

    def test_a_larger_service_soon_after_a_smaller_takes_its_place(self):
        self.add_service("Monthly", 1, "Oil", done_before_on="2030-12-20")
        self.add_service("Annual", 12, "Brakes", done_before_on="2030-02-01")
        self.assertEqual((self.dates(), self.listed()), (["2031-01-20"], [["Oil", "Brakes"]]))

    def test_a_step_left_undone_stays_due_and_rejoins_its_service(self):
        service = self.add_service("Quarterly", 3, "Oil", "Filter")
        self.line("Filter").result = "skipped"
        self.close(self.open_orders())
        self.assertEqual(self.listed(), [["Filter"]])
        self.go_to("2031-02-04")
        self.assertEqual(self.tiles()["overdue"], 1)
        self.close(self.open_orders())
        self.go_to("2031-04-10")
        self.assertEqual((self.dates(), self.listed()), (["2031-04-15"], [["Oil", "Filter"]]))
        self.assertEqual(service.total_hours, 1)

    def test_a_step_prints_as_done_or_not_done(self):
        self.add_service("Quarterly", 3, "Oil", "Filter")
        order, oil = self.open_orders(), self.line("Oil")
        oil.result = "ok"
        reports = self.planning["ir.actions.report"]
        html = reports._render_qweb_html("maintenance_risk.report_checklist", order.ids)[0].decode()
        self.assertRegex(html, r">X</span>\s*<div[^>]*>Done<")
        self.assertEqual((html.count(">Not done<"), html.count(">OK<")), (2, 0))
        self.assertEqual(oil.entry_ids.summary, "Done")

    def test_a_new_step_joins_the_next_round_and_stays_due_if_skipped(self):
        service = self.add_service("Quarterly", 3, "Oil")
        self.close(self.open_orders())
        service.step_ids = [Command.create({"name": "Filter"})]
        new = service.step_ids[-1]
        self.assertEqual((new.due_on, new.last_done_on), (day("2031-04-15"), False))
        self.assertIn("New since the service was last done", new.reason)
        self.go_to("2031-04-15")
        self.line("Filter").result = "skipped"
        self.close(self.open_orders())
        self.assertEqual(new.due_on, day("2031-04-15"))

    def test_a_steps_reading_raises_a_finding_with_a_repair_that_can_be_deferred(self):
        lining = {"name": "Lining", "reading_check": "min", "reading_min": 6}
        self.add_service("Annual", 12, lining)
        self.line("Lining").reading = 5
        finding = self.machine.risk_open_finding_ids
        self.assertEqual(finding.display_name, "Annual: Lining")
        self.assertEqual(self.open_orders("finding").name, "Finding at Annual: Lining")
        asked = {"finding_id": finding.id, "until_on": "2031-02-03", "reason": "No spare"}
        self.planning["maintenance.risk.deferral"].create(asked).with_user(
            self.manager
        ).action_approve()
        self.assertEqual(finding.deadline, day("2031-02-03"))
        finding.severity = "stop"
        self.assertTrue(self.alerts(finding, "stop"))
        self.assertIn("Lining", self.machine.risk_stop_warning)

    def test_near_checks_join_in_walking_order(self):
        every = {"ceiling_count": 2}
        self.add_point(
            {**every, "name": "Axle", "done_before_on": "2030-11-27"}, assembly_path="Tracks / Left"
        )
        self.add_point(
            {**every, "name": "Mast", "done_before_on": "2030-12-05"}, assembly_path="Boom"
        )
        self.add_service(
            "Monthly",
            1,
            {"name": "Rollers", "assembly_path": "Tracks"},
            {"name": "Wheel", "assembly_path": "Boom"},
        )
        # A quarter of two months is 15 days: the axle is 12 days off, and the mast 21.
        self.assertEqual(self.listed(), [["Rollers", "Axle", "Wheel"], ["Mast"]])

    def test_archiving_and_deleting_take_the_steps_along(self):
        service = self.add_service("Monthly", 1, "Oil")
        service.active = False
        self.assertEqual(self.listed(), [])
        service.active = True
        copy = service.copy({"equipment_id": self.add_machine().id})
        self.assertEqual(copy.step_ids.equipment_id, copy.equipment_id)
        copy.unlink()
        self.close(self.open_orders())
        for attempt in (
            service.unlink,
            lambda: service.write({"equipment_id": self.add_machine().id}),
        ):
            with self.refused("Archive it"):
                attempt()

    def test_no_order_is_longer_than_a_shift_and_the_riskiest_work_leads(self):
        self.add_point(*[{"hours": 3, "name": "Low"}] * 2, zone=1)
        self.add_point(*[{"hours": 3, "name": "High"}] * 2, {"hours": 11, "name": "Long"}, zone=4)
        self.assertCountEqual(self.listed(), [["High", "High"], ["Long"], ["Low", "Low"]])
        self.policy.shift_hours = 0
        self.assertEqual(self.open_orders().duration, 23)


class TestBirthday(ServiceCase):
    """The machine turns 20 on 1 June 2031."""

    def setUp(self):
        super().setUp()
        self.machine.risk_commissioned_on = "2011-06-01"
        self.service = self.add_service(
            "Quarterly", 3, "Oil", {"name": "Bolts", "only_old": True}, old_ceiling_count=1
        )
        self.oil, self.bolts = self.service.step_ids

    def test_the_old_checklist_starts_with_the_first_round_from_the_birthday(self):
        self.assertEqual(self.listed(), [["Oil"]])
        rounds = []
        for moment in ("2031-01-15", "2031-04-15", "2031-06-01", "2031-07-01"):
            self.go_to(moment)
            rounds.append((self.dates()[0], self.listed()[0]))
            self.close(self.open_orders()[0])
        self.assertEqual(
            rounds,
            [
                ("2031-01-15", ["Oil"]),
                ("2031-04-15", ["Oil"]),
                ("2031-06-01", ["Oil", "Bolts"]),
                ("2031-07-01", ["Oil", "Bolts"]),
            ],
        )

    def test_no_date_jumps_on_the_day(self):
        check = self.add_point({"done_before_on": "2031-01-10"}, zone=1).task_ids
        # Six months when young would be 10 July, and four when old 10 May.
        self.assertEqual(check.due_on, day("2031-06-01"))
        self.assertIn("That holds from 1 Jun 2031", check.reason)
        self.go_to("2031-06-02")
        self.assertEqual(check.due_on, day("2031-06-01"))

    def test_the_board_plans_across_it(self):
        self.close(self.open_orders())
        board = self.planning["maintenance.risk.board"].read_board()
        hours = [0, 0, 0, 0.5, 0, 1, 1, 1, 1, 1, 1, 1]
        self.assertEqual(board["workload"]["rows"][0]["values"], hours)
        self.assertEqual(self.tiles()["ageing"], 1)
        self.go_to("2031-06-01")
        self.assertEqual(self.tiles()["ageing"], 0)

    def test_the_machine_shows_and_prints_both_checklists(self):
        self.add_point({"name": "<b>Axle</b>"}, zone=3)
        machine = self.machine.with_user(self.technician)
        rows = [
            row for rows in machine._prepare_risk_checklist()["groups"].values() for row in rows
        ]
        self.assertEqual(
            [row[:3] for row in rows],
            [
                ("Oil", "3 months", "1 month"),
                ("Bolts", "", "1 month"),
                ("<b>Axle</b>", "3 months", "2 months"),
            ],
        )
        self.assertIn("zone 3 on a machine over 20 years old", rows[2].why)
        reports = self.env["ir.actions.report"].with_user(self.technician)
        html = reports._render_qweb_html("maintenance_risk.checklist_by_age_report", machine.ids)[0]
        self.assertIn(b"turns old on 1 Jun 2031", html)
        self.assertIn(b"&lt;b&gt;Axle", html)


class TestLibraryServices(ServiceCase):
    def test_services_reach_a_fleet_and_follow_the_library(self):
        self.add_service(
            "Monthly", 1, "Oil", "Grease", old_ceiling_count=2, old_ceiling_unit="week"
        )
        self.machine.action_risk_keep_in_library()
        entry = self.planning["maintenance.risk.library"].search([("name", "=", "Digger")]).copy()
        other = self.add_machine(name="Second")
        entry._apply_to(other)
        service = other.risk_service_ids
        self.assertEqual(
            (service.old_ceiling_count, service.step_ids.mapped("name")), (2, ["Oil", "Grease"])
        )
        self.assertEqual(entry._waiting(), other.browse())
        service.step_ids[0].hours = 2
        entry.service_ids.write(
            {"ceiling_count": 2, "step_ids": [Command.create({"name": "Belt"})]}
        )
        entry.service_ids.step_ids[1].unlink()
        entry.invalidate_recordset()
        offer = self.planning["maintenance.risk.library.offer"].create(
            {"library_id": entry.id, "machine_ids": other.ids}
        )
        self.assertIn("from 1 month, and 2 weeks when old to 2 months", offer.preview_html)
        offer.action_apply()
        self.assertEqual(service.ceiling_count, 2)
        steps = service.step_ids.filtered("active")
        self.assertEqual([(s.name, s.hours) for s in steps], [("Oil", 2), ("Belt", 0.5)])
        with self.refused("how often"):
            entry.service_ids.ceiling_count = 0
