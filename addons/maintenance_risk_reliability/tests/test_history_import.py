from pathlib import Path

from odoo.addons.maintenance_risk.tests.common import day

from .history_common import HistoryCase

REAL_LOG = Path(__file__).parents[4] / "shared" / "outside" / "excavator_work_orders_raw.csv"
# Illustrative.
LOG = """\
Date,Asset,Text,Type,Cost,Part
2004-07-01,digger,<b>Bucket stuck,PM01,183.05,P1
2004-07-01,digger,<b>Bucket stuck,PM01,183.05,P1
2005-03-20,Digger,Swap bucket,PM02,-20,Boom
2006-05-05,Shovel 7,Leak,PM01,0,
2006-05-06,Shovel 7,won,t swing,PM01,
"""
CYCLES = "period,uptime_h,downtime_h\n1,90,10\n1,0,20\n2,70,10"


class TestHistoryImport(HistoryCase):
    def counts(self, record):
        return record.imported_count, record.duplicate_count, record.refused_count

    def made_by(self, record):
        return self.env["maintenance.request"].search(
            [("risk_import_id", "=", record.id)], order="request_date"
        )

    def sent(self):
        self.env.flush_all()
        self.env.cr.precommit.run()
        names = ("mail.mail", "mail.message", "mail.activity", "mail.notification")
        return [self.env[name].search_count([]) for name in names]

    def test_a_log_becomes_closed_requests_quietly_and_only_once(self):
        point = self.add_point()
        record = self.upload(LOG)
        before = self.sent()
        record.action_preview()
        self.assertEqual((self.counts(record), len(self.made_by(record))), ((3, 1, 1), 0))
        for words in ("New machines: Shovel 7", "get none: Boom", "&lt;b&gt;Bucket", "row 6"):
            self.assertIn(words, record.report_html)
        record.action_import()
        self.assertEqual(self.sent(), before)
        first, second, third = self.made_by(record)
        self.assertRecordValues(
            first | second,
            [
                {"close_date": day("2004-07-01"), "risk_is_failure": True, "risk_cost": 183.05},
                {"close_date": day("2005-03-20"), "risk_is_failure": False, "risk_cost": -20},
            ],
        )
        self.assertEqual((first.request_date, first.done), (day("2004-07-01"), True))
        self.assertEqual((first.risk_weak_point_id, third.equipment_id.name), (point, "Shovel 7"))
        self.assertEqual(
            self.machine.risk_period_ids.sorted().mapped("name"), ["2031", "2005", "2004"]
        )
        self.assertEqual(self.counts(self.imported(LOG.replace(",", ";"))), (0, 4, 1))
        mended = self.imported(LOG.replace("won,t swing,PM01", "won't swing,PM01,5"))
        self.assertEqual(self.counts(mended), (1, 4, 0))

    def test_files_that_overlap_are_neither_doubled_nor_lost(self):
        january = "Date,Asset,Text,Cost\n2030-01-05,Crane,Leak,5\n"
        first, later = self.upload(january), self.upload(f"{january[:-1]}0\n2030-02-05,Crane,Jam,1")
        for record in (first, later):
            record.action_preview()
        for record in (first, later):
            record.action_import()
        self.assertEqual(self.made_by(later).equipment_id, self.made_by(first).equipment_id)
        self.assertEqual(self.counts(later), (1, 1, 0))
        self.assertIn("Row 2: Changed since it was imported: cost.", later.report_html)
        with self.refused("Take it back first"):
            first.action_take_back()

    def test_orders_that_changed_since_are_named_and_never_count_twice(self):
        head = "Auftrag;Equipment;Auftragsart;Beginn;Ausfallzeit (h);Kurztext;Status\n"
        before = [
            "4711;Digger;Störung;01.03.2030 08:00;2;Leck;erledigt",
            "4712;Digger;Wartung;02.03.2030 08:00;3;Öl;erledigt",
            "4713;Crane;Störung;03.03.2030 08:00;4;Seil;erledigt",
        ]
        first = self.imported(head + "\n".join(before))
        for row, old, new, added, words in [
            (1, "Wartung", "Störung", 0, "Row 3, order 4712: Changed since it was imported: type"),
            (0, "2;Leck", "5;Riss", 0, "imported: downtime, description."),
            (2, "erledigt", "storniert", 0, "Row 4, order 4713: It is left out now"),
            (2, "Crane", "Digger", 0, "Row 4, order 4713: It was imported before for Crane."),
            (2, "Crane", "Hoist", 0, "It stays there, and is not added again."),
            (2, "Crane;Störung;03", "Digger;Störung;04", 1, "it will count twice"),
        ]:
            rows = [text.replace(old, new) if at == row else text for at, text in enumerate(before)]
            with self.subTest(new):
                later = self.upload(head + "\n".join(rows))
                later.action_preview()
                self.assertEqual(later.imported_count, added)
                self.assertIn(words, later.report_html)
                self.assertIn("differ from an earlier import: 1.", later.report_html)
        # One order on two machines, and a cancelled row beside the one that took place.
        more = [before[2].replace("Crane", "Digger"), before[0].replace("erledigt", "storniert")]
        later = self.imported(head + "\n".join(before + more))
        self.assertEqual((later.imported_count, len(self.made_by(first))), (1, 3))
        self.assertNotIn("differ from", later.report_html)

    def test_a_row_from_before_the_machine_is_refused_and_taking_back_restores_its_date(self):
        self.machine.write({"risk_commissioned_on": "2020-01-01", "effective_date": "2030-01-01"})
        rows = "2005-03-14,Digger,1\n2021-03-14,Digger,1"
        record = self.imported(f"Date,Asset,Downtime (h)\n{rows}")
        self.assertEqual(self.counts(record), (1, 0, 1))
        self.assertEqual(self.machine.effective_date, day("2021-03-14"))
        record.action_take_back()
        self.assertEqual(self.machine.effective_date, day("2030-01-01"))

    def test_the_planners_choices_hold_and_are_remembered(self):
        record = self.upload(LOG)
        record.action_preview()
        shovel = record.machine_ids.filtered(lambda line: line.name == "Shovel 7")
        swap = record.kind_ids.filtered(lambda line: line.name == "PM02")
        shovel.equipment_id, swap.meaning = self.machine, "failure"
        record.action_import()
        self.assertEqual(self.made_by(record).equipment_id, self.machine)
        self.assertEqual(self.made_by(record).mapped("risk_is_failure"), [True] * 3)
        self.assertEqual(self.imported(LOG).imported_count, 0)

    def test_up_and_down_times_need_a_machine_and_a_start(self):
        record = self.upload(CYCLES)
        record.action_preview()
        self.assertIn("when the first uptime began", record.report_html)
        record.start_at = "2030-06-01"
        self.assertIn("names no machine", record.report_html)
        with self.refused("names no machine"):
            record.action_import()
        record.equipment_id = self.machine
        record.action_import()
        periods = self.machine.risk_period_ids.filtered("import_id").sorted()
        self.assertRecordValues(
            periods,
            [
                {"name": "Period 2", "failure_count": 1, "observed_availability": 0.875},
                {"name": "Period 1", "failure_count": 2, "observed_availability": 0.75},
            ],
        )
        again = {"equipment_id": self.machine.id, "start_at": "2030-06-01"}
        self.assertEqual(self.counts(self.imported(CYCLES, **again)), (0, 3, 0))
        with self.refused("other imported history in this time"):
            self.imported(CYCLES, **{**again, "start_at": "2030-06-02"})

    def test_an_import_into_this_year_leaves_no_hour_in_two_periods(self):
        self.stop("2031-01-14 08:00", 2)
        record = self.imported(CYCLES, equipment_id=self.machine.id, start_at="2031-01-02")
        periods = self.machine.risk_period_ids.sorted()
        self.assertEqual(periods.mapped("name"), ["2031", "Period 2", "Period 1", "2031"])
        self.assertEqual(periods[1:].mapped("end_at"), periods[:-1].mapped("start_at"))
        self.assertEqual(sum(periods.mapped("downtime_hours")), 42)
        with self.refused("Take the import back first"):
            record.unlink()
        record.action_take_back()
        self.assertRecordValues(self.machine.risk_period_ids, [{"downtime_hours": 2}])
        self.assertEqual((record.state, record.imported_count), ("draft", 3))

    def test_times_are_the_companys(self):
        self.policy.tz = "Australia/Perth"
        text = "Start,End\n2030-03-01 06:00,2030-03-02 07:30"
        request = self.made_by(self.imported(text, equipment_id=self.machine.id))
        self.assertEqual(str(request.risk_stopped_at), "2030-02-28 22:00:00")
        self.assertEqual((request.request_date.day, request.close_date.day), (1, 2))

    def test_a_real_log(self):
        if not REAL_LOG.exists():
            self.skipTest("The real log is kept outside the project")
        before = self.sent()
        record = self.upload(REAL_LOG.read_bytes())
        record.action_preview()
        record.kind_ids.filtered(lambda line: not line.meaning).meaning = "planned"
        record.action_import()
        self.assertEqual((self.counts(record), self.sent()), ((5126, 358, 1), before))
        dates = self.made_by(record).mapped("close_date")
        self.assertEqual((min(dates).year, max(dates).year), (2001, 2012))
        self.assertEqual(self.counts(self.imported(REAL_LOG.read_bytes())), (0, 5484, 1))
