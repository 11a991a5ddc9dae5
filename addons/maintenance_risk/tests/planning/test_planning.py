"""The planning promises, on real records. Dates are worked out by hand."""

from datetime import datetime

from odoo import Command
from odoo.exceptions import ValidationError
from odoo.tools import mute_logger
from psycopg2.errors import UniqueViolation

from ..common import RiskCase, day


def done(on, **task):
    return {"done_before_on": on, **task}


class TestIntervals(RiskCase):
    def test_weak_point_without_tasks_gets_a_visual_check_due_now(self):
        point = self.add_point()
        self.assertFalse(point.task_ids or self.requests())
        self.approve(point, 3)
        self.assertRecordValues(
            point.task_ids,
            [{"kind": "visual", "due_on": day("2031-01-15"), "interval": "3 months"}],
        )
        self.assertEqual(self.machine.risk_next_inspection_on, day("2031-01-15"))

    def test_order_is_an_ordinary_preventive_request(self):
        point = self.add_point({"hours": 1.5}, {"hours": 1}, zone=4)
        order = self.open_orders()
        self.assertRecordValues(
            order,
            [
                {
                    "maintenance_type": "preventive",
                    "maintenance_team_id": self.team.id,
                    "user_id": self.technician.id,
                    "company_id": self.company.id,
                    "stage_id": self.first_stage.id,
                    "priority": "3",
                    "duration": 2.5,
                    "schedule_date": datetime(2031, 1, 15, 8),
                }
            ],
        )
        self.assertEqual(order.risk_line_ids.task_id, point.task_ids)
        self.assertEqual(order.activity_ids.user_id, self.technician)

    def test_shortest_interval_wins_and_says_why(self):
        task = self.add_point(done("2031-01-10"), zone=3).task_ids
        self.assertEqual(task.due_on, day("2031-04-10"))
        task.write({"ceiling_count": 2})
        self.assertEqual(task.due_on, day("2031-03-10"))
        task.write({"study_count": 3, "study_unit": "week", "study_name": "Bearing lives"})
        self.assertEqual(task.due_on, day("2031-01-31"))
        self.assertEqual(
            task.reason,
            "The interval is 3 weeks, set by the study “Bearing lives”. By the task's own limit "
            "it would be 2 months. By zone 3 it would be 3 months. Last done on 10 Jan 2031.",
        )

    def test_checklist_follows_a_change_of_method(self):
        test = {"kind": "diagnostic", "method": "Penetrant"}
        tasks = self.add_point(test, {**test, "name": "Left eye"}, zone=3).task_ids
        tasks.method = "Ultrasonic"
        self.assertEqual(
            [(line.name, line.method) for line in self.open_orders().risk_line_ids],
            [("Ultrasonic", "Ultrasonic"), ("Left eye", "Ultrasonic")],
        )

    def test_task_limited_to_higher_zones(self):
        point = self.add_point({}, {"min_zone": "4"}, zone=3)
        limited = point.task_ids[1]
        self.assertEqual((limited.due_on, limited.reason), (False, "Not planned below zone 4."))
        self.approve(point, 4)
        self.assertIn(limited, self.open_orders().risk_line_ids.task_id)

    def test_editing_the_table_replans_and_refuses_inversions(self):
        task = self.add_point(done("2031-01-10"), zone=1).task_ids
        policy = self.policy.with_user(self.manager)
        zone_1, zone_2 = policy.visual_interval_ids[:2]
        with self.refused("“Visual checks, zone 2” has 6 months .* 5 months", ValidationError):
            zone_1.count = 5
        policy.visual_interval_ids = [Command.update(r.id, {"count": 5}) for r in (zone_1, zone_2)]
        self.assertEqual(task.due_on, day("2031-06-10"))

    def test_tasks_that_cannot_be_planned_are_refused(self):
        for task, message in (
            ({"kind": "replacement"}, "Enter its own"),
            ({"kind": "diagnostic"}, "method"),
            ({"ceiling_count": -1}, "whole number"),
            (done("2031-01-16"), "future"),
            ({"reading_check": "range", "reading_min": 2, "reading_max": 1}, "lower limit"),
        ):
            with self.refused(message, ValidationError):
                self.add_point(task)

    def test_day_is_the_companys(self):
        self.policy.with_user(self.manager).tz = "Pacific/Auckland"
        self.go_to("2031-01-15 20:00:00")
        task = self.add_point(zone=5).task_ids
        order = self.open_orders()
        self.assertEqual(task.due_on, day("2031-01-16"))
        self.assertEqual(order.schedule_date, datetime(2031, 1, 15, 19))
        self.assertEqual(order.activity_ids.date_deadline, day("2031-01-16"))
        self.close(order)
        self.assertEqual((order.close_date, task.due_on), (day("2031-01-16"), day("2031-02-16")))


class TestOrders(RiskCase):
    def test_tasks_within_a_week_share_the_earlier_order(self):
        self.add_point(done("2030-10-20"), done("2030-10-27"), done("2030-10-28"), zone=3)
        self.assertEqual(self.dates(), ["2031-01-20", "2031-01-28"])
        self.assertEqual([len(order.risk_line_ids) for order in self.open_orders()], [2, 1])

    def test_other_team_gets_its_own_order_and_member(self):
        tester = self.user("technician", "tester")
        lab = self.team.copy({"name": "Lab", "member_ids": tester.ids})
        self.add_point({}, {"team_id": lab.id}, zone=3)
        self.assertCountEqual(
            [(order.maintenance_team_id, order.user_id) for order in self.open_orders()],
            [(self.team, self.technician), (lab, tester)],
        )

    def test_order_appears_thirty_days_ahead(self):
        self.add_point(done("2030-11-15"), zone=3)
        self.assertEqual(self.dates(), [])
        self.go_to("2031-01-16")
        self.assertEqual(self.dates(), ["2031-02-15"])

    def test_database_allows_a_task_on_one_open_order(self):
        self.add_point(zone=3)
        line = self.open_orders().risk_line_ids
        self.env.flush_all()
        with self.assertRaises(UniqueViolation), mute_logger("odoo.sql_db"):
            self.env.cr.execute(
                "INSERT INTO maintenance_risk_line (request_id, task_id, name, state)"
                " VALUES (%s, %s, 'twin', 'open')",
                [line.request_id.id, line.task_id.id],
            )

    def test_planning_twice_writes_nothing(self):
        self.add_point({"hours": 1 / 3}, done("2030-12-30"), {"timing": "finding"}, zone=5)

        def row_versions():
            self.env.flush_all()
            versions = []
            for table in (
                "mail_activity",
                "mail_message",
                "maintenance_request",
                "maintenance_risk_line",
                "maintenance_risk_task",
                "maintenance_risk_weak_point",
            ):
                self.env.cr.execute(f"SELECT id, ctid FROM {table} ORDER BY id")
                versions.append(self.env.cr.fetchall())
            return versions

        self.go_to("2031-01-15")
        before = row_versions()
        self.go_to("2031-01-15")
        self.assertEqual(row_versions(), before)

    def test_month_of_missed_runs_gives_one_overdue_order(self):
        weekly = {"ceiling_count": 1, "ceiling_unit": "week"}
        self.add_point(done("2031-01-14", **weekly), done("2030-11-05"), zone=3)
        self.assertEqual(self.dates(), ["2031-01-21", "2031-02-05"])
        self.go_to("2031-02-20")
        self.assertEqual(self.dates(), ["2031-01-21"])
        self.assertEqual(len(self.requests().risk_line_ids), 2)
        self.assertEqual(self.requests().risk_lateness, "overdue")

    def test_untouched_order_moves_with_the_zone(self):
        point = self.add_point(done("2030-11-10"), zone=3)
        order = self.open_orders()
        self.approve(point, 4)
        self.assertEqual((self.requests(), self.dates()), (order, ["2031-01-10"]))
        self.assertEqual(order.activity_ids.date_deadline, day("2031-01-10"))
        self.approve(point, 1)
        self.assertTrue(order.archive)
        self.assertFalse(order.activity_ids)

    def test_touched_order_stays_and_says_when_it_is_too_late(self):
        for touch in (
            lambda order: order.write({"stage_id": self.started_stage.id}),
            lambda order: order.write({"schedule_date": "2031-02-10 06:00:00"}),
            lambda order: order.write({"user_id": self.planner.id}),
            lambda order: order.risk_line_ids.write({"note": "Scaffold is up"}),
        ):
            machine = self.add_machine()
            point = self.add_point(done("2030-11-10"), machine=machine, zone=3)
            order = self.open_orders(machine=machine)
            touch(order.with_user(self.technician))
            self.assertFalse(order.risk_needed_on)
            self.approve(point, 4)
            self.assertEqual(self.dates(machine), ["2031-02-10"])
            self.assertEqual(order.risk_needed_on, day("2031-01-10"))
            self.assertEqual(self.alerts(order, "too_late").user_id, self.planner)
            self.close(order)
            self.assertFalse(order.risk_needed_on or self.alerts(order, "too_late"))

    def test_order_moved_past_its_date_warns_and_can_be_handed_back(self):
        self.add_point({"hours": 3}, zone=3)
        order = self.open_orders().with_user(self.planner)
        order.schedule_date = "2031-01-20 08:00:00"
        self.assertEqual((order.risk_needed_on, order.duration), (day("2031-01-15"), 3))
        order.action_risk_hand_back()
        self.assertEqual((self.dates(), order.risk_needed_on), (["2031-01-15"], False))

    def test_cancelled_or_deleted_order_leaves_its_task_due(self):
        task = self.add_point(zone=3).task_ids
        for remove in ("archive_equipment_request", "unlink"):
            order = self.open_orders()
            getattr(order.with_user(self.technician), remove)()
            self.assertNotEqual(self.open_orders(), order)
            self.assertEqual(self.open_orders().risk_line_ids.task_id, task)
            self.assertEqual(self.dates(), ["2031-01-15"])

    def test_cancelled_order_can_be_reopened(self):
        self.add_point(zone=3)
        order = self.open_orders().with_user(self.planner)
        order.archive_equipment_request()
        order.reset_equipment_request()
        self.assertEqual(self.requests(), order)

    def test_screens_defaults_do_not_reach_new_orders(self):
        self.add_point({"ceiling_count": 10, "ceiling_unit": "day"}, zone=3)
        defaults = {"default_stage_id": self.done_stage.id, "default_recurring_maintenance": True}
        self.close(self.open_orders().with_context(**defaults))
        self.assertEqual(self.open_orders().stage_id, self.first_stage)

    def test_task_is_removed_from_untouched_orders_but_history_is_kept(self):
        point = self.add_point({}, {}, {}, zone=3)
        archived, deleted, kept = point.task_ids
        archived.active = False
        deleted.unlink()
        self.assertEqual(self.open_orders().risk_line_ids.task_id, kept)
        self.close(self.open_orders())
        with self.refused("Archive it"):
            kept.unlink()

    def test_one_broken_machine_does_not_stop_the_rest(self):
        broken = self.add_machine()
        task = self.add_point(done("2030-11-20"), machine=broken, zone=3).task_ids
        self.add_point(done("2030-11-20"), zone=3)
        self.env.flush_all()
        self.env.cr.execute(
            "UPDATE maintenance_risk_task SET ceiling_count = -1 WHERE id = %s", task.ids
        )
        with mute_logger("odoo.addons.maintenance_risk.models.planning.maintenance_risk_planner"):
            self.go_to("2031-02-01")
        self.assertEqual(self.dates(), ["2031-02-20"])
        self.assertIn("whole number", broken.risk_plan_problem)
        task.ceiling_count = 0
        self.assertEqual((self.dates(broken), broken.risk_plan_problem), (["2031-02-20"], False))

    def test_scheduled_action_plans(self):
        self.add_point(done("2030-11-20"), zone=3)
        self.go_to("2031-02-01", cron=False)
        with self.enter_registry_test_mode():
            self.env.ref("maintenance_risk.cron_plan").method_direct_trigger()
        self.assertEqual(self.dates(), ["2031-02-20"])


class TestHighZones(RiskCase):
    def test_zone_5_raises_one_urgent_order_until_the_zone_falls(self):
        point = self.add_point(zone=5)
        self.approve(point, 5)
        self.go_to("2031-01-16")
        urgent = self.requests("reduction")
        self.assertRecordValues(urgent, [{"priority": "3", "risk_weak_point_id": point.id}])
        self.approve(point, 4)
        self.assertTrue(urgent.archive)

    def test_closed_urgent_order_returns_only_with_a_new_zone_5_revision(self):
        point = self.add_point(zone=5)
        self.close(self.requests("reduction"))
        self.go_to("2031-01-16")
        self.assertFalse(self.open_orders("reduction"))
        self.approve(point, 5)
        self.assertEqual(len(self.open_orders("reduction")), 1)

    def test_zones_4_and_5_prompt_for_spares(self):
        prompts = [len(self.alerts(self.add_point(zone=zone), "spares")) for zone in (3, 4, 5)]
        self.assertEqual(prompts, [0, 1, 1])
