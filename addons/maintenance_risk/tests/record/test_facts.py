from odoo import Command
from odoo.exceptions import AccessError, ValidationError

from ...leave import trusted
from ..common import RiskCase, day, picture

GAUGE = {"kind": "diagnostic", "method": "Ultrasonic", "reading_check": "max", "reading_max": 4.5}
PENETRANT = {"kind": "diagnostic", "method": "Penetrant", "timing": "finding", "follow_up_days": 3}


class TestEntries(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({**GAUGE, "reading_unit": "mm"}, zone=4)
        self.order = self.open_orders().with_user(self.technician)
        self.line = self.order.risk_line_ids

    def test_a_change_is_a_further_entry_and_both_are_shown(self):
        self.line.write({"reading": 9.75, "photo": picture("red")})
        first_photo = self.line.photo
        self.close(self.order)
        self.go_to("2031-03-11 09:30:00")
        self.order.with_user(self.planner).stage_id = self.started_stage
        self.line.with_user(self.planner).write({"reading": 3, "result": "ok", "photo": False})
        self.close(self.order)
        self.assertRecordValues(
            self.line.entry_ids,
            [
                {"reading": 9.75, "author_id": self.technician.id, "is_correction": False},
                {"reading": 3, "author_id": self.planner.id, "is_correction": True},
            ],
        )
        self.assertEqual(self.line.entry_ids[0].photo, first_photo)
        self.assertRegex(
            self.line.history,
            "^15 Jan 2031 10:00, .*: Finding · Repair · 9.75 mm · Photo added\n"
            "11 Mar 2031 09:30, .*: OK · 3 mm · Photo removed · done on 15 Jan 2031$",
        )
        reports = self.env["ir.actions.report"].with_user(self.technician)
        printed, _kind = reports._render_qweb_html(
            "maintenance_risk.checklist_report", self.order.ids
        )
        self.assertIn("9.75 mm", printed.decode())
        self.assertIn("9.75 mm", "".join(self.order.sudo().message_ids.mapped("body")))
        self.assertEqual(self.point.task_ids.last_done_on, day("2031-01-15"))
        self.assertEqual(self.alerts(self.order, "record_changed").user_id, self.planner)

    def test_writing_the_same_answer_again_adds_nothing(self):
        self.line.write({"reading": 2, "result": "ok"})
        self.go_to("2031-01-20", cron=False)
        self.line.with_user(self.planner).write({"reading": 2, "result": "ok"})
        self.assertEqual((len(self.line.entry_ids), self.line.answered_by_id), (1, self.technician))

    def test_nobody_can_change_delete_or_forge_an_entry(self):
        self.line.result = "ok"
        entry = self.line.entry_ids
        for holder in (entry.with_user(self.manager), entry.sudo(), trusted(entry.sudo())):
            for method, *arguments in ((holder.write, {"result": "skipped"}), (holder.unlink,)):
                with self.refused("cannot be changed or deleted|not allowed"):
                    method(*arguments)
        for command in (Command.clear(), Command.create({}), Command.delete(entry.id)):
            with self.refused("cannot be changed|not allowed|set by the system"):
                self.line.with_user(self.manager).entry_ids = [command]
        with self.assertRaises(AccessError):
            entry.with_user(self.manager).copy()

    def test_the_authors_name_outlives_a_rename_and_the_account_stays(self):
        self.technician.name = "Ana"
        self.close(self.order)
        self.technician.name = "Someone else"
        self.assertEqual(self.line.answered_by, "Ana")
        with self.refused("Archive the user"):
            self.technician.unlink()

    def test_no_value_is_not_zero(self):
        self.point.task_ids.write({"reading_check": "min", "reading_min": 1})
        for nothing in (False, None, ""):
            self.line.write({"reading": nothing})
            self.assertEqual((self.line.has_reading, self.line.result), (False, False))
        for junk in ("nan", float("inf"), "3,5"):
            with self.refused("not a number", ValidationError):
                self.line.write({"reading": junk})
        self.line.write({"reading": 0})
        self.assertEqual(self.line.result, "finding")

    def test_only_a_manager_deletes_an_inspection_and_its_entries_stay(self):
        self.line.reading = 9.75
        self.close(self.order)
        entry, finding, number = self.line.entry_ids, self.line.finding_id, self.order.risk_number
        for step in ({}, {"archive": True}, {"archive": False, "stage_id": self.first_stage.id}):
            self.order.write(step)
            for user in (self.technician, self.planner):
                with self.refused("Only a risk manager"):
                    self.order.with_user(user).unlink()
        with self.refused("Only a risk manager"):
            self.machine.maintenance_ids = [Command.delete(self.order.id)]
        self.order.with_user(self.manager).unlink()
        self.assertRecordValues(entry, [{"reading": 9.75, "order_number": number}])
        self.assertEqual((finding.state, finding.reading), ("open", "9.75 mm"))
        self.assertRegex(self.logged("deleted").text, f"(?s)deleted the order {number}.*9.75 mm")
        self.assertEqual(self.logged("deleted").author_id, self.manager)
        with self.refused("Archive it instead"):
            self.point.task_ids.unlink()

    def test_each_change_to_a_closed_order_tells_the_planner(self):
        self.close(self.order)
        self.assertFalse(self.alerts(self.order, "record_changed"))
        changes = ({"description": "Later"}, {"risk_done_on": "2031-01-14"}, {"archive": True})
        for count, vals in enumerate(changes, 1):
            self.order.write(vals)
            self.assertEqual(len(self.logged("corrected")), count)
            self.assertEqual(self.alerts(self.order, "record_changed").user_id, self.planner)
            self.alerts(self.order, "record_changed").unlink()

    def test_a_tightened_limit_reaches_a_line_that_waits(self):
        self.order.priority = "1"
        self.point.task_ids.reading_max = 2
        with self.refused("outside its limits", ValidationError):
            self.line.write({"reading": 4, "result": "ok"})
        self.line.write({"reading": 1.5, "result": "ok"})
        self.point.task_ids.reading_max = 1
        self.assertEqual(self.line.reading_max, 2)

    def test_another_method_has_never_been_done(self):
        self.close(self.order)
        self.go_to("2031-02-01")
        task = self.point.task_ids
        task.method = " ultrasonic "
        self.assertEqual(task.last_done_on, day("2031-01-15"))
        task.method = "Radiography"
        self.assertEqual((task.last_done_on, task.due_on), (False, day("2031-02-01")))
        self.assertIn("counts as never done", self.logged("method").text)
        self.assertEqual(self.open_orders().risk_line_ids.method, "Radiography")


class TestDays(RiskCase):
    def setUp(self):
        super().setUp()
        self.machine.risk_commissioned_on = "1990-01-01"
        self.point = self.add_point({"name": "Welds"}, GAUGE, PENETRANT, zone=5)
        self.welds, self.gauge, self.penetrant = self.point.task_ids
        self.order = self.open_orders().with_user(self.technician)
        self.line = self.order.risk_line_ids[0]

    def test_a_check_counts_from_its_answer_and_an_open_order_holds_nothing_back(self):
        self.line.result = "ok"
        self.assertEqual(self.welds.due_on, day("2031-01-22"))
        self.go_to("2031-01-16")
        self.assertEqual(self.dates(), ["2031-01-15", "2031-01-22"])
        self.go_to("2031-02-26")
        self.order.risk_done_on = "2031-02-26"
        self.close(self.order)
        done = (self.welds | self.gauge).mapped("last_done_on")
        self.assertEqual(done, [day("2031-01-15"), day("2031-02-26")])

    def test_an_answer_plans_no_order_unless_one_is_needed_by_tomorrow(self):
        self.line.result = "ok"
        self.assertEqual(self.open_orders(), self.order)
        self.gauge.write({"ceiling_count": 1, "ceiling_unit": "day"})
        self.order.risk_line_ids[1].result = "ok"
        self.assertEqual(self.gauge.order_id.schedule_date.date(), day("2031-01-16"))

    def test_cancelling_or_reopening_changes_no_answer(self):
        self.line.result = "ok"
        self.order.archive_equipment_request()
        self.assertEqual(self.welds.last_done_on, day("2031-01-15"))
        self.order.reset_equipment_request()
        self.assertEqual(self.gauge.order_id, self.order)

    def test_an_answer_taken_back_is_due_again_on_the_same_order(self):
        self.line.result = "ok"
        self.go_to("2031-01-16")
        self.line.result = False
        self.assertEqual((self.welds.due_on, self.welds.order_id), (day("2031-01-15"), self.order))
        self.assertEqual(self.open_orders(), self.order)

    def test_a_skip_made_good_later_counts_from_then(self):
        self.close(self.order, "skipped")
        self.go_to("2031-02-10")
        self.order.stage_id = self.started_stage
        self.line.result = "ok"
        self.assertEqual(self.welds.last_done_on, day("2031-02-10"))

    def test_the_day_stated_dates_all_that_a_finding_sets_off(self):
        self.go_to("2031-01-25")
        self.line.result = "finding"
        self.order.risk_done_on = "2031-01-17"
        self.assertRecordValues(
            self.line.finding_id, [{"found_on": day("2031-01-17"), "deadline": day("2031-01-24")}]
        )
        self.assertEqual(self.penetrant.due_on, day("2031-01-20"))
        self.assertIn("17 Jan 2031", self.point.review_reason)

    def test_the_day_stated_is_not_for_answers_of_a_later_day_and_can_be_taken_back(self):
        self.go_to("2031-01-17")
        self.order.risk_done_on = "2031-01-15"
        self.line.result = "ok"
        self.go_to("2031-02-10")
        self.order.risk_line_ids[1].result = "ok"
        self.assertEqual(
            self.order.risk_line_ids.mapped("done_on"), [day("2031-01-15"), day("2031-02-10")]
        )
        self.order.risk_done_on = False
        self.assertEqual(self.line.done_on, day("2031-01-17"))
        self.assertIn("done on 17 Jan 2031", self.logged("corrected").text)
        self.assertTrue(self.alerts(self.order, "record_changed"))

    def test_a_test_stays_called_for_until_its_finding_is_taken_back(self):
        self.line.result = "finding"
        finding = self.line.finding_id
        self.penetrant.active = False
        self.assertIn("no longer planned", self.logged("postponed").text)
        self.penetrant.active = True
        self.line.result = "ok"
        self.assertFalse(self.penetrant.due_on)
        finding.action_reopen()
        self.line.result = "finding"
        finding.resolution = "Welded"
        finding.action_close()
        self.line.result = "ok"
        self.assertEqual(self.penetrant.due_on, day("2031-01-18"))

    def test_a_test_answers_only_findings_made_before_it(self):
        self.close(self.order, "finding")
        self.go_to("2031-01-18")
        order = self.open_orders().with_user(self.technician)
        order.risk_line_ids.filtered("method").result = "ok"
        self.assertFalse(self.penetrant.due_on)
        self.close(order, "finding")
        self.assertEqual(self.penetrant.due_on, day("2031-01-21"))

    def test_a_test_dated_before_its_finding_answers_nothing(self):
        self.close(self.order, "finding")
        order = self.open_orders().with_user(self.technician)
        self.close(order)
        order.risk_done_on = "2031-01-14"
        self.assertEqual(self.penetrant.due_on, day("2031-01-18"))

    def test_impossible_days_are_refused_with_the_cause(self):
        young = self.add_machine()
        task = self.add_point({}, machine=young).task_ids
        for record, name, value, cause in (
            (self.order, "risk_done_on", "2031-01-16", "in the future"),
            (self.order, "close_date", "2032-01-01", "in the future"),
            (self.order, "risk_done_on", "0031-01-15", "over 50 years ago"),
            (self.order, "risk_done_on", "2030-01-15", "long before this order"),
            (task, "done_before_on", "1970-01-01", "over 50 years ago"),
            (task, "done_before_on", "2013-01-01", "before the machine was commissioned"),
            (young, "risk_commissioned_on", "2095-01-01", "in the future"),
            (young, "risk_commissioned_on", "0995-01-01", "too long ago"),
        ):
            with self.subTest(value), self.refused(cause, ValidationError):
                record[name] = value

    def test_a_plain_requests_close_date_stands(self):
        request = self.planning["maintenance.request"].create({"name": "Leak"})
        request.write({"stage_id": self.done_stage.id, "close_date": "2031-01-10"})
        self.go_to("2031-03-01")
        request.stage_id = self.env.ref("maintenance.stage_4")
        self.assertEqual(request.close_date, day("2031-01-10"))
