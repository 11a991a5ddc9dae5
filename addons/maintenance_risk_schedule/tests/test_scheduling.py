from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.tests.common import day
from odoo.sql_db import db_connect

from .common import CrewCase, assert_workable, office_hours


class TestScheduling(CrewCase):
    def test_200_tasks_fill_weekdays_the_highest_zones_first(self):
        self.go_to("2031-01-15 06:00:00")
        with replanning(self.env):
            for machine in (self.machine, self.add_machine()):
                for zone in range(1, 6):
                    self.add_point(*[{"hours": 0.8}] * 20, machine=machine, zone=zone)
        self.schedule()
        orders = self.orders()
        assert_workable(orders)
        self.assertEqual(len(orders.risk_line_ids), 200)
        zones = [line.zone for order in orders for line in order.risk_line_ids]
        self.assertEqual(zones, sorted(zones, reverse=True))
        # 160 hours and two urgent orders of an hour take 16 hours on each of 10 days, and one more.
        self.assertEqual(orders[-1].schedule_date.date(), day("2031-01-29"))
        self.assertEqual(orders.activity_ids.mapped("user_id"), self.technician | self.mate)
        self.assertFalse(self.env["maintenance.risk.plan.watch"]._outdated(with_problems=False))

        before = self.places()
        self.env["maintenance.risk.planner"]._plan_safely(orders.equipment_id.ids)
        self.schedule()
        self.assertEqual(self.places(), before)

        line = orders.risk_line_ids[-1].with_user(self.technician)
        line.write({"result": "finding", "severity": "stop"})
        self.schedule()
        self.assertEqual(line.corrective_id.schedule_date.date(), day("2031-01-15"))
        after = self.places()
        self.assertLessEqual(sum(after[id_] != place for id_, place in before.items()), 5)

    def test_work_due_on_a_sunday_is_done_on_friday_and_its_due_date_stays(self):
        task = self.add_job(2, done="2030-10-26")
        self.schedule()
        self.assertEqual((self.when(task), task.due_on), ("24 08:00", day("2031-01-26")))
        self.assertEqual(task.order_id.user_id, self.technician)
        self.assertFalse(task.order_id.risk_lateness)
        self.assertIn("is scheduled for 24 Jan 2031", task.order_id.risk_why_html)
        self.team.risk_calendar_id = False
        self.assertEqual(self.when(task), "26 08:00")

    def test_holidays_and_absences(self):
        task, leaves = self.add_job(2, done="2030-10-24"), self.env["resource.calendar.leaves"]
        friday = {"date_from": "2031-01-24 00:00:00", "date_to": "2031-01-24 23:59:59"}
        leaves.create({**friday, "calendar_id": self.calendar.id})
        self.planning["maintenance.risk.absence"].create(
            {"user_id": self.technician.id, "starts_on": "2031-01-20", "ends_on": "2031-01-23"}
        )
        mate = self.env["resource.resource"].create({"name": "Mate", "user_id": self.mate.id})
        morning = {"date_from": "2031-01-23 00:00:00", "date_to": "2031-01-23 12:00:00"}
        leaves.create({**morning, "resource_id": mate.id})
        self.schedule()
        self.assertEqual((self.when(task), task.order_id.user_id), ("23 13:00", self.mate))
        self.assertEqual(task.order_id.message_partner_ids, self.mate.partner_id)

    def test_the_reserve_shortens_orders_and_is_left_to_breakdowns(self):
        self.alone()
        self.team.risk_reserve_percent = 25
        self.add_point(*[{"hours": 3, "done_before_on": "2030-10-24"}] * 3, zone=3)
        self.schedule()
        self.assertCountEqual(self.orders().mapped("duration"), [6, 3])
        full = self.orders().filtered(lambda order: order.duration == 6)
        on, start = full.schedule_date.date(), full.schedule_date.replace(hour=15)
        repair = self.planning["maintenance.request"].create(
            {"name": "Belt", "equipment_id": self.machine.id, "schedule_date": start}
        )
        self.schedule()
        self.assertEqual(full.schedule_date.date(), on)
        repair.write({"schedule_date": start.replace(hour=8), "schedule_end": start})
        self.schedule()
        self.assertNotEqual(full.schedule_date.date(), on)
        self.assertEqual(repair.schedule_end, start)

    def test_skills(self):
        skill = self.planning["maintenance.risk.skill"].create({"name": "Ultrasonic"})
        plain, test = self.add_point({}, {"skill_id": skill.id}, zone=3).task_ids
        self.schedule()
        self.assertEqual(
            (plain.order_id.user_id, test.order_id.user_id.id), (self.technician, False)
        )
        self.assertRegex(self.whys()[0], "has the skill")
        self.assertEqual(self.tiles()["misfits"], 1)
        skill.user_ids = self.mate
        self.schedule()
        self.assertEqual((test.order_id.user_id, self.whys()), (self.mate, []))
        with self.refused("lacks a skill for this order: Ultrasonic"):
            self.weeks.move_order(test.order_id.id, self.technician.id, "2031-01-15")

    def test_what_cannot_be_placed_stays_visible_and_says_why(self):
        long, short = self.add_job(9), self.add_job(1)
        self.schedule()
        self.assertEqual((self.when(long), long.order_id.risk_lateness), ("15 08:00", "too_late"))
        self.assertEqual([why[:27] for why in self.whys()], ["It is longer than any shift"])
        self.calendar.attendance_ids.unlink()
        self.schedule()
        self.assertEqual([why[:23] for why in self.whys()], ["The team has no shifts."] * 2)
        self.assertEqual(short.order_id.user_id, self.technician)

    def test_a_day_goes_by(self):
        self.alone()
        first, second = self.add_job(3, zone=4), self.add_job(3)
        self.schedule()
        self.assertEqual([self.when(first), self.when(second)], ["15 10:00", "15 14:00"])
        for moment in ("2031-01-15 11:07:00", "2031-01-15 20:00:00"):
            self.go_to(moment)
            self.assertEqual([self.when(first), self.when(second)], ["15 10:00", "15 14:00"])
        first.order_id.with_user(self.technician).stage_id = self.started_stage
        self.go_to("2031-01-16 00:10:00")
        self.assertEqual([self.when(first), self.when(second)], ["15 10:00", "16 08:00"])
        self.assertEqual(self.whys(), ["Its day has passed, and it is still open."])

    def test_an_order_that_grows_after_its_time_has_come_is_placed_again(self):
        task = self.add_job(3)
        self.go_to("2031-01-15 10:05:00")
        self.go_to("2031-01-15 10:30:00")
        self.add_point({"hours": 5}, machine=task.equipment_id, zone=3)
        self.schedule()
        self.assertEqual((self.when(task), task.order_id.duration), ("16 08:00", 8))

    def test_a_person_in_two_teams_has_one_day(self):
        self.alone()
        lab = self.team.copy({"name": "Lab", "member_ids": self.technician.ids})
        for team in (self.team, lab, self.team, lab):
            self.add_job(5, team_id=team.id)
        self.schedule()
        assert_workable(self.orders())
        before = self.places()
        self.schedule()
        self.assertEqual(self.places(), before)

    def test_a_deferral_moves_its_order(self):
        task = self.add_job(2, done="2030-10-16")
        self.schedule()
        deferrals = self.env["maintenance.risk.deferral"].with_user(self.technician)
        asked = deferrals.create({"task_id": task.id, "until_on": "2031-01-28", "reason": "Why"})
        asked.with_user(self.planner).action_approve()
        self.schedule()
        self.assertEqual(self.when(task), "28 08:00")

    def test_hours_are_those_of_the_calendars_time_zone(self):
        self.policy.tz = "Pacific/Auckland"
        self.team.risk_calendar_id = office_hours(self.company, "Pacific/Auckland")
        task = self.add_job(2, done="2030-10-20")
        self.schedule()
        # Monday, 08:00 there.
        self.assertEqual(self.when(task), "19 19:00")
        self.assertEqual(self.week("2031-01-20")["booked_hours"], 2)

    def test_the_scheduled_action_schedules_and_a_change_calls_for_it(self):
        triggers = self.env["ir.cron.trigger"]
        own = [("cron_id", "=", self.env.ref("maintenance_risk_schedule.cron_schedule").id)]
        triggers.search(own).unlink()
        task = self.add_job(2, done="2030-10-26")
        self.assertTrue(triggers.search(own))
        with self.enter_registry_test_mode():
            self.env.ref("maintenance_risk.cron_plan").method_direct_trigger()
        self.assertEqual(self.when(task), "24 08:00")

    def test_it_gives_way_to_a_rival_and_comes_back_after_a_pause(self):
        cron = self.env.ref("maintenance_risk_schedule.cron_schedule")
        task = self.add_job(2)
        cron.lastcall = "2031-01-15 09:59:30"
        with db_connect(self.env.cr.dbname).cursor() as rival:
            lock = "SELECT pg_advisory_xact_lock(hashtext('maintenance.team'), %s)"
            team = self.team.copy({"member_ids": self.technician.ids})
            rival.execute(lock, [team.id])
            task.team_id = team
            self.assertFalse(self.weeks.reschedule(team.id))
        called = self.env["ir.cron.trigger"].search([("cron_id", "=", cron.id)], order="id")[-1]
        self.assertEqual(str(called.call_at), "2031-01-15 10:00:30")
        self.assertTrue(self.weeks.reschedule(team.id))
