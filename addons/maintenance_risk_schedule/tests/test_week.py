from odoo.addons.maintenance_risk.tests.common import day
from odoo.exceptions import AccessError

from .common import CrewCase, assert_workable, office_hours


class TestWeek(CrewCase):
    def overload(self):
        """One fitter has 6, 8 and 8 hours left this week, for four jobs of 6."""
        self.alone()
        tasks = [self.add_job(6, zone=zone) for zone in (4, 3, 2, 1)]
        self.schedule()
        return tasks

    def test_what_does_not_fit_and_the_hours_that_would_clear_it(self):
        tasks = self.overload()
        self.assertEqual(
            list(map(self.when, tasks)), ["15 10:00", "16 08:00", "17 08:00", "20 08:00"]
        )
        week = self.week()
        self.assertEqual((week["booked_hours"], week["crew_hours"]), (18, 22))
        self.assertEqual([row["id"] for row in week["misfits"]], tasks[-1].order_id.ids)
        self.assertEqual(week["missing_hours"], 6)
        self.assertEqual(self.week("2031-01-20")["misfits"], [])

    def test_a_drop_past_the_due_date_asks_for_a_deferral(self):
        task = self.add_job(2, done="2030-10-16")
        self.schedule()
        move = task.order_id.id, self.mate.id, "2031-01-17"
        answer = self.weeks.move_order(*move)
        self.assertEqual((answer["moved"], answer["due"]), (False, "16 Jan 2031"))
        self.assertEqual(self.when(task), "16 08:00")
        with self.refused("can be deferred to 15 Feb 2031 at most"):
            self.weeks.move_order(*move[:2], "2031-03-03", "No crane")
        self.weeks.move_order(*move, "No crane")
        asked = self.env["maintenance.risk.deferral"].search([("task_id", "=", task.id)])
        self.assertEqual((asked.state, asked.until_on), ("asked", day("2031-01-17")))
        self.assertEqual((self.when(task), task.due_on), ("17 08:00", day("2031-01-16")))
        self.assertEqual(self.whys(), ["Someone has put it after its due date."])
        task.order_id.with_user(self.planner).action_risk_hand_back()
        self.schedule()
        self.assertEqual(self.when(task), "16 08:00")

    def test_a_drop_moves_other_work_aside(self):
        *_, last = self.overload()
        self.weeks.move_order(last.order_id.id, self.technician.id, "2031-01-16")
        self.assertEqual(self.when(last), "16 08:00")
        assert_workable(self.orders())
        for person, on, message in (
            (self.technician, "2031-01-14", "has passed"),
            (self.technician, "soon", "not a date"),
            (self.technician, "9999-12-31", "Check the year"),
            (self.mate, "2031-01-16", "Choose a member"),
        ):
            with self.refused(message):
                self.weeks.move_order(last.order_id.id, person.id, on)

    def test_a_published_week_stands_and_shows_what_was_done(self):
        done, deleted, missed, _ = self.overload()
        action, before = self.weeks.publish(self.team.id), self.places()
        with self.refused("published already"):
            self.weeks.publish(self.team.id)
        big, small = self.add_job(6, zone=4), self.add_job(2, zone=4)
        self.add_point({"hours": 1}, machine=missed.equipment_id, zone=1)
        self.schedule()
        for task in (done, deleted, missed):
            self.assertEqual(self.places()[task.order_id.id], before[task.order_id.id])
            self.assertEqual(task.order_id.duration, 6)
        self.assertEqual([self.when(big), self.when(small)], ["20 08:00", "16 15:00"])

        reports = self.env["ir.actions.report"].with_user(self.technician)
        html, _ = reports._render_qweb_html(action["report_name"], action["context"]["active_ids"])
        self.assertIn(missed.order_id.risk_number, html.decode())

        self.close(done.order_id)
        deleted.order_id.with_user(self.planner).unlink()
        self.go_to("2031-01-20 06:00:00")
        self.assertGreaterEqual(missed.order_id.schedule_date.date(), day("2031-01-20"))
        self.close(missed.order_id)
        outcome = self.week("2031-01-15")["published"]
        figures = [outcome[key] for key in ("orders_done", "orders", "hours_done", "hours")]
        self.assertEqual(figures, [1, 3, 6, 18])
        with self.refused("is over"):
            self.weeks.search([]).action_unpublish()

    def test_a_published_week_names_who_is_away_and_drops_scrapped_work(self):
        _, away, scrapped, _ = self.overload()
        self.weeks.publish(self.team.id)
        order = scrapped.order_id
        scrapped.equipment_id.active = False
        self.assertEqual(order.risk_state, "cancelled")
        absence = {"user_id": self.technician.id, "starts_on": "2031-01-16"}
        self.planning["maintenance.risk.absence"].create(absence)
        self.schedule()
        self.assertEqual(
            (self.when(away), self.whys()[0]), ("16 08:00", "Its person is away that day.")
        )
        self.weeks.search([]).action_unpublish()
        self.schedule()
        self.assertEqual(self.when(away), "17 08:00")

    def test_a_published_order_that_falls_due_sooner_says_so(self):
        task = self.add_job(2, done="2030-10-24")
        self.weeks.publish(self.team.id, "2031-01-20")
        self.approve(task.weak_point_id, 4)
        self.schedule()
        self.assertEqual((self.when(task), task.order_id.risk_obstacle), ("24 08:00", "published"))
        self.assertEqual(self.whys(), ["It has fallen due sooner since its week was published."])

    def test_missed_work_goes_into_the_free_hours_of_a_published_week(self):
        task = self.add_job(2, done="2030-10-17")
        self.weeks.publish(self.team.id, "2031-01-20")
        self.go_to("2031-01-18")
        self.assertEqual(self.when(task), "20 08:00")

    def test_one_decision_accepts_the_ramp_up(self):
        tasks = self.overload()
        limited = self.add_job(6, zone=1, ceiling_count=12)
        self.schedule()
        before = self.places()
        self.assertEqual(self.week()["first_checks"], 3)
        with self.assertRaises(AccessError):
            self.weeks.with_user(self.technician).accept_ramp_up(self.team.id)
        self.assertEqual(self.weeks.accept_ramp_up(self.team.id), {"deferred": 3, "still_late": 0})
        self.schedule()
        self.assertEqual(self.places(), before)
        for task in tasks:
            self.assertEqual(task.due_on, task.order_id.schedule_date.date())
        self.assertIn(f"approved by {self.planner.name}", tasks[1].reason)
        self.assertEqual((limited.due_on, self.week()["first_checks"]), (day("2031-01-15"), 0))
        self.assertFalse(self.logged("postponed"))

    def test_a_technician_sees_only_the_hours_of_what_is_not_theirs(self):
        values = {"name": "Private", "user_id": self.mate.id, "schedule_date": "2031-01-16 08:00"}
        self.planning["maintenance.request"].create(values)
        self.assertIn("Private", str(self.week()))
        seen = self.week(user=self.technician)
        self.assertEqual(("Private" in str(seen), seen["booked_hours"]), (False, 1))

    def test_the_queries_do_not_grow_with_the_orders(self):
        def queries(more):
            for _ in range(more):
                self.add_job(5)
                self.add_job(9)
                self.add_job(1, zone=5).order_id.risk_line_ids.with_user(
                    self.mate
                ).result = "finding"
            self.schedule()
            self.week()
            self.env.invalidate_all()
            before = self.env.cr.sql_log_count
            self.week()
            return self.env.cr.sql_log_count - before

        few = queries(1)
        self.assertLessEqual(queries(3), few)

    def test_published_work_says_so_when_its_person_has_left(self):
        task = self.add_job(4)
        self.weeks.publish(self.team.id, False)
        self.team.member_ids -= task.order_id.user_id
        self.assertEqual(self.whys(), ["Its person is no longer in the team."])

    def test_a_hand_made_request_takes_the_working_time_between_its_times(self):
        self.alone()
        for start, end in (("20 08", "20 17"), ("21 15", "22 10")):
            times = {
                "schedule_date": f"2031-01-{start}:00:00",
                "schedule_end": f"2031-01-{end}:00:00",
            }
            own = {"maintenance_team_id": self.team.id, "user_id": self.technician.id}
            self.planning["maintenance.request"].create({"name": "Own", **own, **times})
        [row] = self.week("2031-01-20")["rows"]
        self.assertEqual([cell["booked"] for cell in row["cells"][:4]], [8, 2, 2, 0])

    def test_an_absence_takes_the_whole_night_shift_that_begins_on_its_day(self):
        self.alone()
        self.team.risk_calendar_id = office_hours(self.company, spans=((0, 6), (22, 24)))
        away = {"user_id": self.technician.id, "starts_on": "2031-01-21", "ends_on": "2031-01-21"}
        self.planning["maintenance.risk.absence"].create(away)
        [row] = self.week("2031-01-20")["rows"]
        self.assertEqual([cell["hours"] for cell in row["cells"][1:3]], [0, 8])

    def test_a_stop_repair_in_a_full_published_week_lacks_only_hours(self):
        self.alone()
        tasks = [self.add_job(hours) for hours in (6, 8, 8)]
        self.weeks.publish(self.team.id)
        tasks[0].order_id.risk_line_ids.with_user(self.technician).write(
            {"result": "finding", "severity": "stop"}
        )
        self.schedule()
        repair = tasks[0].line_ids.finding_id.request_id
        self.assertEqual((repair.schedule_date.day, repair.risk_obstacle), (20, "week_full"))
        self.assertEqual(self.week()["missing_hours"], 1)

    def test_a_move_that_is_taken_back_withdraws_its_deferral(self):
        task = self.add_job(2, done="2030-10-16")
        order, deferrals = (
            task.order_id.with_user(self.planner),
            self.env["maintenance.risk.deferral"],
        )
        for take_back in (
            lambda: self.weeks.move_order(order.id, self.mate.id, "2031-01-16"),
            lambda: order.write({"schedule_date": "2031-01-15 15:00"}),
            order.action_risk_hand_back,
        ):
            self.weeks.move_order(order.id, self.mate.id, "2031-01-20", "No crane")
            asked = deferrals.search([("task_id", "=", task.id)], limit=1)
            self.weeks.move_order(order.id, self.technician.id, "2031-01-17")
            self.assertEqual((asked.state, asked.until_on), ("asked", day("2031-01-17")))
            take_back()
            self.assertEqual(asked.state, "withdrawn")
        values = {"task_id": task.id, "until_on": "2031-01-20", "reason": "Asked by itself"}
        own = deferrals.with_user(self.planner).create(values)
        self.weeks.move_order(order.id, self.mate.id, "2031-01-16")
        self.assertEqual(own.state, "asked")

    def test_a_fitter_who_comes_later_speeds_up_an_accepted_ramp_up(self):
        tasks = self.overload()
        self.weeks.accept_ramp_up(self.team.id)
        self.team.member_ids |= self.mate
        self.schedule()
        self.assertEqual([self.when(task)[:2] for task in tasks], ["15", "15", "16", "16"])
        assert_workable(self.orders())
        before = self.places()
        self.schedule()
        self.assertEqual(self.places(), before)

    def test_drops_on_one_day_follow_each_other_until_it_is_over(self):
        tasks = [self.add_job(hours) for hours in (6, 6, 3, 5)]

        def drop(task, on):
            self.weeks.move_order(task.order_id.id, self.mate.id, on, leave_late=True)
            return self.when(task)[3:]

        self.assertEqual([drop(t, "2031-01-16") for t in tasks[:3]], ["08:00", "15:00", "21:00"])
        self.assertEqual([drop(t, "2031-01-18") for t in tasks[:2]], ["08:00", "14:00"])
        self.go_to("2031-01-20 18:00:00")
        self.assertEqual(drop(tasks[2], "2031-01-20"), "18:00")
        self.go_to("2031-01-21 23:40:00")
        with self.refused("no time left for it on 21 Jan 2031"):
            drop(tasks[3], "2031-01-21")

    def test_a_person_who_loses_a_skill_loses_its_work_or_it_is_listed(self):
        values = {"name": "Ultrasonic", "user_ids": (self.technician | self.mate).ids}
        skill = self.planning["maintenance.risk.skill"].create(values)
        order = self.add_job(2, done="2030-10-17", skill_id=skill.id).order_id
        self.schedule()
        first = order.user_id
        skill.user_ids -= first
        self.schedule()
        self.assertEqual(order.user_id, self.team.member_ids - first)
        self.weeks.publish(self.team.id)
        skill.user_ids = first
        self.schedule()
        self.assertEqual(self.whys(), ["Its person lacks a skill for it."])
        with self.refused("lacks a skill for this order: Ultrasonic"):
            self.weeks.move_order(order.id, order.user_id.id, "2031-01-16")

    def test_the_work_of_a_fitter_who_is_archived_is_placed_afresh_or_listed(self):
        for _ in range(4):
            self.add_job(6, done="2030-10-21")
        self.weeks.publish(self.team.id, "2031-01-20")
        dragged = self.add_job(6, done="2030-10-24").order_id
        self.weeks.move_order(dragged.id, self.mate.id, "2031-01-22")
        published = self.orders().filtered(lambda o: o.risk_week_id and o.user_id == self.mate)
        self.assertTrue(published)
        self.mate.sudo().active = False
        self.schedule()
        assert_workable(self.orders() - dragged)
        self.assertEqual((published.user_id, dragged.user_id.id), (self.technician, False))
        week = self.week("2031-01-20")
        whys = {row["id"]: row["why"] for row in week["misfits"]}
        self.assertEqual(whys[dragged.id], "Its person has left. Give it to another.")
        self.assertEqual(week["overloaded_days"], 0)
        self.weeks.move_order(dragged.id, self.technician.id, "2031-01-24")
        self.assertEqual((dragged.risk_obstacle, self.whys("2031-01-20")), (False, []))
        assert_workable(self.orders())

    def test_late_work_inside_a_published_week_is_not_said_to_be_outside(self):
        self.alone()
        self.add_job(6)
        self.weeks.publish(self.team.id)
        late = self.add_job(6)
        self.schedule()
        self.assertEqual((self.when(late), late.order_id.risk_obstacle), ("16 08:00", "full"))
