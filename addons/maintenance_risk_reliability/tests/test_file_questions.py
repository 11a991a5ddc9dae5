"""What the imports ask, remember and do in the background. The files are illustrative."""

import base64
from datetime import datetime, timedelta
from unittest.mock import patch

from .history_common import HistoryCase

RUN = "odoo.addons.maintenance_risk_reliability.history_import_run"
WORK = (
    "odoo.addons.maintenance_risk_reliability.models.history.maintenance_risk_history_import_work"
)
STOPS = """\
Machine,Stopped at,Downtime (h),Type,Status,Cost
Mill,2030-03-03 08:00,2,Kvar,Closed,100
Mill,2030-03-05 08:00,3,ZM07,Closed,50.5
Mill,2030-03-07 08:00,0.5,Break,Closed,
Mill,2030-03-09 08:00,4,Preventive,Closed,ask Ana
Mill,2030-03-11 08:00,9,Kvar,Cancelled,900
"""


class TestQuestions(HistoryCase):
    def made_by(self, record):
        return self.env["maintenance.request"].search([("risk_import_id", "=", record.id)])

    def asked(self, record):
        return {question["key"]: question["answer"] for question in record.questions["asked"]}

    def test_an_unknown_type_waits_for_a_planner_and_is_then_remembered(self):
        record = self.upload(STOPS)
        record.action_preview()
        self.assertTrue(record.blocked)
        with self.refused("count as: ZM07, Break"):
            record.action_import()
        lines = record.kind_ids.grouped("name")
        lines["ZM07"].meaning, lines["Break"].meaning = "failure", "ignored"
        record.action_preview()
        self.assertIn(
            "Failures: 2. Planned jobs: 1. Downtime: 5.0 h in failures, 4.0 h in planned work. "
            "Cost: 150.50. From 3 Mar 2030 to 9 Mar 2030.",
            record.report_html,
        )
        self.assertIn("Left out: 2.", record.report_html)
        record.action_import()
        self.assertEqual(sorted(self.made_by(record).mapped("risk_downtime_hours")), [2, 3, 4])
        later = self.imported(STOPS.replace("-03-", "-04-"))
        self.assertEqual(sum(self.made_by(later).mapped("risk_is_failure")), 2)

    def test_answers_and_columns_are_remembered_for_the_same_layout_only(self):
        text = "Kone;Date;Downtime\nMill;01/02/2030;1.445"
        record = self.upload(text)
        record.action_preview()
        record.column_ids[0].target = "machine"
        for key, answer in {"unit": "min", "dates": "day", "point:3": "thousands"}.items():
            self.assertEqual((self.asked(record)[key], record.blocked), ("", True))
            record.answers = {**(record.answers or {}), key: answer}
        record.action_import()
        later = self.imported(text.replace("01/02", "03/04").replace("445", "505"))
        self.assertEqual(self.asked(later), {"unit": "min", "dates": "day", "point:3": "thousands"})
        request = self.made_by(later)
        self.assertEqual(
            (str(request.request_date), request.equipment_id.name), ("2030-04-03", "Mill")
        )
        self.assertAlmostEqual(request.risk_downtime_hours, 1505 / 60)
        with self.refused("no unit"):
            self.imported(text.replace("Kone", "Machine"))

    def test_lives_are_previewed_and_a_column_can_be_mapped(self):
        study = self.planning["maintenance.risk.life.study"].create({"name": "Seals"})
        text = b"Kesto;Tila\n1200;rikki\n1900;rikki\n2600;rikki\n4000;ehja"
        wizard = self.planning["maintenance.risk.life.import"].create(
            {"study_id": study.id, "file": base64.b64encode(text)}
        )
        self.assertEqual([c["text"] for c in wizard.questions["columns"]], ["Kesto", "Tila"])
        wizard.answers = {"column:1": "time", "column:2": "state"}
        self.assertEqual(self.asked(wizard), {"state:ehja": "", "state:rikki": ""})
        wizard.answers = {**wizard.answers, "state:ehja": "running", "state:rikki": "failed"}
        self.assertIn(
            "Failed: 3. Still working: 1. The lives run from 1200 to 4000.", wizard.report_html
        )
        wizard.action_import()
        self.assertEqual(sorted(study.life_ids.mapped("ending")), [*["failure"] * 3, "running"])


class TestInTheBackground(HistoryCase):
    def setUp(self):
        super().setUp()
        for name in (f"{RUN}.BATCH", f"{WORK}.BATCH"):
            self.startPatcher(patch(name, 4))
        # With no time to spare, each run does one step.
        self.startPatcher(patch(f"{WORK}.SECONDS_PER_RUN", 0))
        starts = (datetime(2030, 3, 1) + timedelta(days) for days in range(10))
        text = "Machine,Start,Downtime (h)\n" + "\n".join(f"Mill,{at:%F} 08:00,2" for at in starts)
        self.record = self.upload(text).with_context(risk_in_background=True)

    def work(self):
        self.env["maintenance.risk.history.import"]._cron_work()
        return self.record.state, self.record._count_requests()

    def test_each_run_goes_on_from_the_last_and_it_can_be_taken_back(self):
        self.record.action_import()
        self.assertEqual((self.record.state, self.record._count_requests()), ("running", 0))
        self.assertEqual([self.work(), self.work()], [("running", 4), ("running", 8)])
        self.assertEqual(self.record.progress, 80)
        with self.refused("Take the import back first"):
            self.record.tab = "Other"
        with patch(f"{WORK}.SECONDS_PER_RUN", 600):
            self.assertEqual(self.work(), ("done", 10))
        mill = self.record.machine_ids.equipment_id
        period = mill.risk_period_ids.filtered("import_id")
        self.assertRecordValues(period, [{"failure_count": 10, "downtime_hours": 20}])
        self.assertEqual(mill.maintenance_ids.create_uid, self.planner)
        self.record.action_take_back()
        self.assertEqual(
            [self.work() for _ in range(4)],
            [("removing", 6), ("removing", 2), ("removing", 0), ("draft", 0)],
        )
        self.assertFalse(period.exists())

    def test_an_import_that_cannot_go_on_says_why_and_keeps_its_place(self):
        self.record.action_import()
        self.work()
        stages = self.env["maintenance.stage"].search([("done", "=", True)])
        self.env.cr.execute("UPDATE maintenance_stage SET done = false")
        self.assertEqual(self.work(), ("stopped", 4))
        self.assertIn("a stage marked done", self.record.stopped_because)
        self.env.cr.execute(
            "UPDATE maintenance_stage SET done = true WHERE id IN %s", [tuple(stages.ids)]
        )
        self.env.invalidate_all()
        self.record.action_go_on()
        self.assertEqual(self.work(), ("running", 8))
        self.record.with_context(risk_in_background=False).action_take_back()
        self.assertEqual(self.work(), ("draft", 0))


class TestOrderNumbers(HistoryCase):
    def test_a_corrected_order_does_not_come_in_again(self):
        header = "Order,Machine,Date,Text\n"
        self.imported("Machine,Date,Text\nMill,2030-02-01,Leak")
        first = self.imported(f"{header}4710,Mill,2030-02-01,Leak\n4711,Mill,2030-03-03,Jam")
        self.assertEqual((first.imported_count, first.duplicate_count), (1, 1))
        rows = [
            "004711,Mill,2030-03-04,Belt jammed",
            "4712,Mill,2030-03-03,Jam",
            "4711,Oven,2030-03-03,Jam",
        ]
        later = self.imported(header + "\n".join(rows))
        self.assertEqual((later.imported_count, later.duplicate_count), (2, 1))
        self.assertIn("Changed since it was imported", later.report_html)
        numbered_anew = self.imported(f"{header}4712,Mill,2029-03-03,Bearing")
        self.assertEqual(numbered_anew.imported_count, 1)
