from datetime import timedelta

from odoo.addons.maintenance_risk.tests.common import day, picture
from odoo.tools import mute_logger

from .common import FieldCase, Phone, at


class TestArrival(FieldCase):
    def test_each_entry_counts_once_from_the_time_it_was_made(self):
        self.go_to("2031-01-15 23:30:00", cron=False)
        self.phone.answer(result="finding")
        self.phone.answer(severity="watch")
        self.phone.answer(note="Hairline", photos=[picture("red"), picture("blue")])
        self.phone.enter("sign", {}, [picture("black")])
        self.go_to("2031-01-18")
        self.assertEqual(self.phone.sync(again=True), [True] * 4)
        self.assertEqual(self.phone.sync(), [True] * 4)
        entries = self.line.entry_ids
        self.assertEqual(entries.mapped("entered_at"), [at("2031-01-15 23:30")] * 5)
        self.assertEqual(set(entries.mapped("received_at")), {at("2031-01-18 10:00")})
        self.assertFalse(any(entries.mapped("is_correction")))
        self.assertEqual(len(self.line.background["photos"]), 2)
        finding = self.line.finding_id
        self.assertEqual((finding.found_on, finding.severity), (day("2031-01-15"), "watch"))
        self.assertEqual(self.task.due_on, day("2031-04-15"))
        self.assertEqual(
            (self.order.risk_state, self.order.close_date), ("done", day("2031-01-15"))
        )
        self.assertFalse(self.told())

    def test_a_wrong_clock_is_corrected_and_a_reset_one_is_reported(self):
        self.phone.clock_error = timedelta(days=400)
        self.phone.sync()
        self.go_to("2031-01-16", cron=False)
        self.phone.answer(result="ok")
        self.go_to("2031-01-17", cron=False)
        self.phone.sync()
        self.assertEqual(self.line.done_on, day("2031-01-16"))
        self.assertFalse(self.told())
        self.go_to("2031-01-18", cron=False)
        self.phone.clock_error = timedelta(days=-9000)
        self.phone.answer(note="After a flat battery")
        self.phone.clock_error = timedelta()
        self.phone.sync()
        self.assertEqual(self.line.entry_ids[-1].entered_at, at("2031-01-17 10:00"))
        self.assertIn("clock was reset", self.told().note)

    def test_a_signature_covers_no_answer_that_its_signer_has_not_seen(self):
        self.phone.answer(result="ok")
        self.phone.sync()
        self.phone.enter("sign", {"seen": self.line.entry_ids.id}, [picture("black")])
        self.line.with_user(self.planner).result = "finding"
        self.assertEqual((self.phone.sync(), self.order.risk_state), ([False], "open"))
        self.assertIn("sign again", self.phone.remarks)

    def test_a_reported_fault_shows_on_the_phone_and_is_closed_there(self):
        self.phone.enter("fault", {"text": "Leak"})
        self.phone.sync()
        fault = self.env["maintenance.request"].search([("name", "=", "Leak")])
        fault.user_id = self.technician
        self.phone.sync()
        self.assertIn(fault.id, [order["id"] for order in self.phone.work["orders"]])
        self.phone.enter("repair", {"text": "New seal"}, order=fault.id)
        self.assertEqual((self.phone.sync(), fault.risk_state), ([True], "done"))

    def test_entries_wait_for_their_own_author(self):
        self.phone.answer(result="ok")
        shared = Phone(self, self.mate)
        shared.waiting = list(self.phone.waiting)
        self.assertEqual((shared.sync(), self.line.result), ([None], False))
        self.phone.sync()
        self.assertEqual(self.line.answered_by_id, self.technician)

    @mute_logger("odoo.addons.maintenance_risk_field.models.maintenance_risk_phone_entry")
    def test_an_entry_that_cannot_count_is_kept_whole_and_blocks_none(self):
        self.phone.enter("sign", {}, [picture("black")])
        self.phone.enter("unlink", {"text": "\0 \ud800", "value": float("nan")})
        self.phone.enter("answer", {"result": "ok"}, line="x", contact="y")
        self.phone.answer(photos=[b"bm90IGEgcGljdHVyZQ=="])
        self.phone.answer(result="ok")
        self.assertEqual(self.phone.sync(), [False, False, False, False, True])
        self.assertIn("Answer every line", self.phone.remarks)
        self.assertEqual(
            self.kept().photo_ids.mapped("file"), [b"bm90IGEgcGljdHVyZQ==", picture("black")]
        )
        self.assertIn("only kept: 4", self.told().note)
        with self.refused("cannot be changed or deleted"):
            self.kept().sudo().unlink()

    def test_limits(self):
        for shade in range(11):
            self.phone.answer(photos=[picture((shade, 0, 0))])
        self.assertEqual(self.phone.sync(), [True] * 10 + [False])
        self.assertEqual(self.kept().photo_ids.file, picture((10, 0, 0)))
        self.phone.waiting = [{"key": str(number)} for number in range(51)]
        with self.refused("50 entries at most"):
            self.phone.sync()

    def test_an_entry_has_its_authors_rights_and_no_more(self):
        self.phone.answer(result="ok")
        stranger = self.user("technician", "far", self.env["res.company"].create({"name": "Far"}))
        for user in (self.expert, stranger):
            phone = Phone(self, user)
            phone.waiting = [{**self.phone.waiting[0], "user": user.id, "key": user.login}]
            self.assertEqual((phone.sync(), self.line.result), ([False], False))


class TestConflicts(FieldCase):
    def test_an_answer_on_a_moved_order_counts_and_the_planner_is_told(self):
        self.phone.answer(result="ok")
        self.order.schedule_date = "2031-01-20 08:00:00"
        self.assertEqual((self.phone.sync(), self.line.result), ([True], "ok"))
        self.assertIn("had been changed meanwhile", self.told().note)

    def test_answers_follow_their_check_from_a_cancelled_or_deleted_order(self):
        for remove in ("archive_equipment_request", "unlink"):
            with self.subTest(remove), self.env.cr.savepoint() as savepoint:
                phone = Phone(self, self.technician)
                phone.answer(result="finding")
                phone.answer(note="Cracked")
                getattr(self.order.with_user(self.manager), remove)()
                new = self.open_orders()
                self.assertEqual(phone.sync(), [True, True])
                self.assertEqual(new.risk_line_ids.finding_id.note, "Cracked")
                self.assertIn(f"counts on {new.risk_number}", self.told().note)
                savepoint.rollback()

    def test_a_finding_outweighs_anothers_ok_even_on_a_closed_order(self):
        self.phone.answer(result="finding")
        self.phone.answer(severity="stop")
        self.line.with_user(self.mate).write({"result": "ok", "note": "Looks fine"})
        self.order.with_user(self.mate).action_risk_close()
        self.assertEqual(self.phone.sync(), [True, True])
        self.assertEqual((self.line.finding_id.severity, self.line.note), ("stop", "Looks fine"))
        self.assertEqual(self.line.entry_ids.mapped("result"), ["ok", "finding", "finding"])
        self.assertIn("The graver answer stands", self.told().note)

    def test_of_two_good_readings_the_one_nearer_its_limit_stands(self):
        self.task.write({"reading_check": "min", "reading_min": 12})
        for own, counts, stands in ((13, True, 13), (15, False, 14)):
            with self.subTest(own), self.env.cr.savepoint() as savepoint:
                self.phone.sync()
                self.phone.answer(result="ok", reading=own, has_reading=True)
                self.line.with_user(self.mate).write({"result": "ok", "reading": 14})
                self.assertEqual((self.phone.sync(), self.line.reading), ([counts], stands))
                savepoint.rollback()

    def test_a_graver_finding_keeps_its_note_and_the_others_worse_reading(self):
        self.task.write({"reading_check": "min", "reading_min": 6})
        self.phone.sync()
        self.phone.answer(result="finding", severity="stop", reading=5, has_reading=True)
        self.phone.answer(note="Worn")
        self.line.with_user(self.mate).write({"reading": 4, "severity": "watch", "note": "Thin"})
        self.assertEqual(self.phone.sync(), [True, True])
        self.assertEqual(
            (self.line.severity, self.line.reading, self.line.note), ("stop", 4, "Worn")
        )

    def test_an_ok_never_takes_back_a_finding_that_its_author_has_not_seen(self):
        self.phone.answer(result="ok")
        self.phone.answer(photos=[picture("red")])
        self.phone.answer(note="Fine")
        self.line.with_user(self.mate).result = "finding"
        self.assertEqual(self.phone.sync(), [False, True, False])
        self.assertEqual((self.line.result, self.line.finding_id.state), ("finding", "open"))
        self.assertEqual(self.kept().mapped("content")[1]["whole"]["result"], "ok")
        self.phone.answer(result="ok")
        self.assertEqual((self.phone.sync(), self.line.result), ([True], "ok"))

    def test_a_late_answer_does_not_count_for_the_next_round(self):
        self.phone.answer(result="ok")
        self.line.with_user(self.mate).result = "ok"
        self.order.action_risk_close()
        self.go_to("2031-04-01")
        self.assertEqual(self.phone.sync(), [False])
        self.assertFalse(self.open_orders().risk_line_ids.result)

    def test_an_answer_for_a_deleted_task_is_kept(self):
        self.phone.answer(result="finding", note="Cracked")
        self.task.unlink()
        self.assertEqual(self.phone.sync(), [False])
        self.assertIn("Cracked", self.kept().summary)


class TestReports(FieldCase):
    def test_any_employee_reports_a_fault_at_a_label(self):
        operator = self.user("", "operator")
        phone = Phone(self, operator)
        phone.enter("fault", {"text": "Oil <b>leak</b>"}, [picture("red")], machine=self.machine.id)
        self.go_to("2031-01-17")
        self.assertEqual(phone.sync(), [True])
        request = phone.env["maintenance.request"].search([("equipment_id", "=", self.machine.id)])
        self.assertEqual(
            (request.name, request.maintenance_type, request.risk_requested_on),
            ("Oil <b>leak</b>", "corrective", day("2031-01-15")),
        )
        self.assertIn("&lt;b&gt;", request.description)
        self.assertEqual(request.message_attachment_count, 1)

    def test_a_repair_ends_its_finding_on_the_day_it_was_made(self):
        self.close(self.order, "finding")
        self.phone.sync()
        self.go_to("2031-01-16", cron=False)
        self.phone.enter("repair", {"text": "Ground out and welded"})
        self.go_to("2031-01-19")
        self.assertEqual(self.phone.sync(), [True])
        finding = self.line.finding_id
        self.assertEqual(
            (finding.state, finding.resolution, finding.closed_on),
            ("done", "Ground out and welded", day("2031-01-16")),
        )
