from odoo.addons.maintenance_risk.tests.common import day
from odoo.addons.maintenance_risk.tests.services.test_services import ServiceCase

from .common import CrewCase, assert_workable


class TestShutdowns(CrewCase, ServiceCase):
    def shutdown(self, first="2031-03-03", last="2031-03-04", **values):
        period = {"starts_on": first, "ends_on": last, "equipment_ids": self.machine.ids}
        return self.planning["maintenance.risk.shutdown"].create({"name": "S", **period, **values})

    def item(self, shutdown, work):
        return shutdown.item_ids.filtered(lambda item: (item.task_id or item.finding_id) == work)

    def add_task(self, hours=4, done="2030-12-20", zone=2, **values):
        """By default it is due on 20 June."""
        return self.add_point(
            {"hours": hours, "done_before_on": done, **values}, zone=zone
        ).task_ids

    def test_work_that_needs_a_stop_goes_there_and_the_rest_is_offered(self):
        stopped, running = self.add_task(needs_stop=True), self.add_task()
        far = self.add_task(kind="diagnostic", method="Dye", zone=1)
        checked = self.add_task(done=False, zone=1)
        at_stop = self.add_point({"timing": "stop", "hours": 1}).task_ids
        self.close(checked.order_id, "finding")
        finding = checked.line_ids.finding_id
        shutdown = self.shutdown()
        self.assertEqual(shutdown.item_ids.filtered("included").task_id, stopped | at_stop)
        self.assertFalse(self.item(shutdown, far) or running.order_id)
        self.assertEqual(shutdown.line_ids.task_id, stopped | at_stop)

        picked = self.item(shutdown, running) | self.item(shutdown, finding)
        shutdown.item_ids = [(1, item.id, {"included": True}) for item in picked]
        self.assertIn(finding.request_id, shutdown.order_ids)
        self.assertLessEqual({o.schedule_date.day for o in shutdown.order_ids}, {3, 4})
        self.assertEqual({o.schedule_date.month for o in shutdown.order_ids}, {3})
        assert_workable(shutdown.order_ids)
        self.assertIn("10:00 hours of work, and the crew has 32:00.", shutdown.summary)
        self.assertEqual(running.due_on, day("2031-06-20"))
        reports = self.env["ir.actions.report"].with_user(self.technician)
        html, _ = reports._render_qweb_html(
            "maintenance_risk_schedule.package_report", shutdown.ids
        )
        self.assertEqual(html.count(b"Signature:"), len(shutdown.line_ids.request_id))

        with self.refused("has begun"):
            shutdown.action_close()
        self.go_to("2031-03-03 06:00:00")
        self.close(stopped.order_id)
        self.assertEqual(
            (self.item(shutdown, stopped).status, stopped.order_id.id), ("done", False)
        )
        shutdown.action_close()
        self.assertEqual(self.item(shutdown, finding).status, "not_done")
        self.assertFalse(finding.request_id.risk_shutdown_id)
        with self.refused("cannot be deleted"):
            shutdown.unlink()

    def test_too_much_work_for_the_crew(self):
        self.alone()
        for zone in (3, 1):
            self.add_task(hours=6, zone=zone, needs_stop=True)
        shutdown = self.shutdown(last="2031-03-03")
        self.assertIn("It is 04:00 hours short.", shutdown.summary)
        left = shutdown.order_ids.filtered(lambda order: not order.user_id)
        self.assertEqual((left.risk_line_ids.zone, left.risk_obstacle), ("1", "shutdown_full"))

    def test_due_work_follows_its_shutdown_and_stays_due(self):
        task = self.add_task(done=False, needs_stop=True)
        self.schedule()
        self.assertEqual(task.order_id.risk_obstacle, "no_shutdown")
        shutdown, order = self.shutdown(), task.order_id
        self.assertEqual((order.schedule_date.month, order.risk_obstacle), (3, "shutdown"))
        self.assertEqual((task.due_on, shutdown.item_ids.status), (day("2031-01-15"), "late"))
        shutdown.write({"starts_on": "2031-02-10", "ends_on": "2031-02-10"})
        self.assertEqual(self.when(task), "10 08:00")
        stop = shutdown.request_ids - order
        for change in (stop.unlink, stop.archive_equipment_request):
            with self.refused("follows its shutdown"):
                change()
        shutdown.action_cancel()
        self.assertEqual((order.risk_obstacle, stop.risk_state), ("no_shutdown", "cancelled"))
        shutdown.action_reopen()
        self.assertEqual((self.when(task), stop.risk_state), ("10 08:00", "open"))
        self.go_to("2031-02-11")
        self.assertEqual((task.order_id, order.risk_obstacle), (order, "no_shutdown"))
        shutdown.unlink()
        self.assertEqual((task.order_id, task.due_on), (order, day("2031-01-15")))

    def test_a_frequent_check_is_not_lost_to_a_distant_shutdown(self):
        task = self.add_task(done=False, ceiling_count=2, ceiling_unit="week")
        shutdown = self.shutdown()
        shutdown.action_include_all()
        self.assertEqual((self.when(task), shutdown.item_ids.status), ("15 10:00", "earlier"))
        self.go_to("2031-02-20")
        self.close(task.order_id)
        self.assertEqual(task.order_id, shutdown.order_ids)

    def test_a_service_with_a_team_that_has_no_hours(self):
        self.team.risk_calendar_id = False
        done = {"done_before_on": "2030-12-20"}
        self.add_service("Small", 3, "Grease", **done)
        self.add_service("Large", 6, "Drain", "Fill", needs_stop=True, **done)
        shutdown = self.shutdown()
        self.assertCountEqual(shutdown.line_ids.mapped("name"), ["Grease", "Drain", "Fill"])
        self.assertEqual(self.dates(), ["2031-03-03"])

    def test_the_offer_ends_at_the_next_shutdown(self):
        task, first = self.add_task(needs_stop=True), self.shutdown()
        second = self.shutdown("2031-06-02", "2031-06-02")
        self.assertEqual((first.item_ids.ids, task.order_id.risk_shutdown_id), ([], second))
        for message, arguments in (
            ("then already", ("2031-03-04", "2031-03-05")),
            ("180 days at most", ("2032-01-01", "2033-01-01")),
            ("Check the year", ("2131-03-04", "2131-03-05")),
        ):
            with self.refused(message):
                self.shutdown(*arguments)

    def test_published_work_says_so_when_its_shutdown_has_moved(self):
        self.add_task(needs_stop=True)
        shutdown = self.shutdown()
        self.weeks.publish(self.team.id, "2031-03-03")
        self.assertEqual(self.whys("2031-03-03"), [])
        shutdown.write({"starts_on": "2031-03-17", "ends_on": "2031-03-18"})
        self.assertEqual(
            self.whys("2031-03-03"), ["It needs the machine stopped, and is in no shutdown."]
        )

    def test_the_screen_is_asked_before_work_leaves_its_shutdown(self):
        task = self.add_task(needs_stop=True)
        self.shutdown()

        def move(on, **options):
            return self.weeks.move_order(task.order_id.id, self.mate.id, on, **options)

        self.assertEqual(move("2031-03-04", only_if_stopped=True), {"moved": True})
        answer = move("2031-03-05", only_if_stopped=True)
        self.assertIn("in no shutdown on 5 Mar 2031", answer["running"])
        self.assertEqual(self.when(task), "04 08:00")
        self.assertEqual(move("2031-03-05"), {"moved": True})

    def test_its_request_ends_with_its_last_day(self):
        self.add_task()
        shutdown = self.shutdown()
        stop = shutdown.request_ids
        self.assertFalse(shutdown.has_begun)
        self.go_to("2031-03-04")
        self.assertEqual((shutdown.has_begun, stop.risk_state), (True, "open"))
        self.go_to("2031-03-07")
        self.assertEqual((stop.risk_state, stop.close_date), ("done", day("2031-03-04")))
        shutdown.write({"starts_on": "2031-03-10", "ends_on": "2031-03-11"})
        self.assertEqual((stop.risk_state, stop.schedule_date.day), ("open", 10))

    def test_an_ordinary_round_gives_way_and_the_figures_agree(self):
        self.alone()
        for _ in range(3):
            self.add_task(hours=6, needs_stop=True)
        weekly = self.add_job(6, zone=4, done="2031-01-14", ceiling_count=1, ceiling_unit="week")
        shutdown = self.shutdown("2031-01-20", "2031-01-21")
        self.schedule()
        self.assertEqual(self.when(weekly), "22 08:00")
        self.assertEqual(len(shutdown.order_ids.filtered("risk_placed")), 2)
        self.assertIn("It is 02:00 hours short.", shutdown.summary)
        self.assertIn("no place in it: 1, with 06:00 hours.", shutdown.summary)
        before = self.places()
        self.schedule()
        self.assertEqual(self.places(), before)

    def test_its_request_ends_with_the_day_on_which_it_is_closed(self):
        self.add_task()
        shutdown = self.shutdown("2031-01-14", "2031-01-21")
        shutdown.action_close()
        self.assertEqual(shutdown.request_ids.duration, 48)
        shutdown.action_reopen()
        self.assertEqual(shutdown.request_ids.duration, 192)
