import base64
import io

import openpyxl

from ..common import RiskCase

PLAN = """Machine,Code,Weak point,Task,Method,At least every,Last done,Lower limit,Upper limit
digger,,Axle,,,1 month,2031-01-10,,
,,,,Ultrasonic,2 weeks,,0,4
,R1,<b>Rope</b>,,,,,,
"""
SERVICES = """Service;Every;Step;Only old machines
Monthly;1 month;Grease;
;;Check bolts;yes
Annual;yearly;Lining;
"""
ANSWERS = """Weak point,Expert,Indicator,Compared with,Answer
P1,Fitter,Occurrence,,A
,,Severity,,Major disruption
,,Detection,,1.5
,,Severity,Occurrence,more
,,Occurrence,Detection,1
"""


class TestImports(RiskCase):
    def wizard(self, content, **values):
        content = content.encode() if isinstance(content, str) else content
        return self.planning["maintenance.risk.import"].create(
            {"file": base64.b64encode(content), **values}
        )

    def answers(self, content):
        return self.wizard(content, subject="surveys", equipment_id=self.machine.id)

    def test_two_assemblies_may_have_a_step_of_one_name(self):
        text = (
            "Service;Every;Step;Assembly;Minutes\nMonthly;1 month;Grease;Boom;{}\n;;Grease;Track;6"
        )
        for minutes in (30, 60):
            values = {"subject": "services", "equipment_id": self.machine.id}
            self.wizard(text.format(minutes), **values).action_import()
        steps = self.machine.risk_service_ids.step_ids
        self.assertEqual([(s.assembly_path, s.hours) for s in steps], [("Boom", 1), ("Track", 0.1)])

    def test_the_screen_asks_for_the_unit_of_durations_and_shows_them(self):
        for subject, text in [
            ("services", "Service;Every;Step;Duration\nMonthly;1 month;Grease;30"),
            ("weak_points", "Weak point;Task;Duration\nAxle;Look;30"),
        ]:
            wizard = self.wizard(text, subject=subject, equipment_id=self.machine.id)
            wizard.action_preview()
            self.assertIn("<td>30 h</td>", wizard.report_html)
            self.assertIn("was read as hours", wizard.report_html)
            wizard.with_context(risk_on_screen=True).action_preview()
            self.assertEqual((wizard.blocked, wizard.questions["asked"][0]["key"]), (True, "unit"))
            wizard.answers = {"unit": "min"}
            self.assertIn("<td>30 min</td>", wizard.report_html)
            wizard.action_import()
        self.assertEqual(self.machine.risk_service_ids.step_ids.hours, 0.5)

    def test_the_screen_refuses_a_file_that_would_outlast_the_request(self):
        rows = "".join(f"\nM{number},Axle" for number in range(1001))
        wizard = self.wizard(f"Machine,Weak point{rows}").with_context(risk_on_screen=True)
        wizard.action_preview()
        self.assertIn("This file has 1001, on 1001. Split it", wizard.report_html)
        with self.refused("at most 2000 rows, on 1000 machines"):
            wizard.action_import()

    def test_the_preview_saves_nothing_and_importing_twice_adds_nothing(self):
        wizard = self.wizard(PLAN)
        wizard.action_preview()
        self.assertIn("New weak points: 2. New tasks: 2.", wizard.report_html)
        self.assertIn("&lt;b&gt;Rope", wizard.report_html)
        self.assertFalse(self.machine.risk_weak_point_ids)
        for _ in range(2):
            wizard.action_import()
            points = self.machine.risk_weak_point_ids.sorted("id")
            self.assertEqual(points.mapped("code"), ["P1", "R1"])
            self.assertEqual(
                [(t.name, t.kind, str(t.due_on), t.reading_check) for t in points.task_ids],
                [
                    ("Visual check", "visual", "2031-02-10", False),
                    ("Ultrasonic", "diagnostic", "2031-01-15", "range"),
                ],
            )

    def test_blank_cells_leave_what_is_there(self):
        self.wizard(PLAN).action_import()
        text = "Weak point,Task,Upper limit\naxle,ultrasonic,3"
        self.wizard(text, equipment_id=self.machine.id).action_import()
        self.assertRecordValues(
            self.machine.risk_weak_point_ids.task_ids.filtered("method"),
            [
                {
                    "kind": "diagnostic",
                    "ceiling_count": 2,
                    "reading_check": "range",
                    "reading_max": 3,
                }
            ],
        )

    def test_every_problem_by_row_and_nothing_saved(self):
        self.add_point(name="Boom", code="B1")
        rows = {
            "Nowhere,,Axle,,,,,,": "No machine",
            "Digger,B1,Bucket,,,,,,": "belongs to B1 Boom",
            "Digger,,Axle,,,2 months,,,": "Row 2 has this task too",
            "Digger,,Tooth,,,soon,,,": "not a whole number",
            "Digger,,Tooth,Late,,,2040-01-01,,": "in the future",
            "Digger,,Tooth,Gap,,,,5,4": "lower limit is above",
            "Digger,R1,Chain,,,,,,": "Row 4 describes",
        }
        wizard = self.wizard(PLAN + "\n".join(rows))
        for row, (error, words) in enumerate(zip(wizard._run().errors, rows.values(), strict=True)):
            self.assertRegex(error, f"(?i)row {row + 5}.*{words}")
        with self.refused("No machine"):
            wizard.action_import()
        self.assertEqual(self.machine.risk_weak_point_ids.name, "Boom")

    def test_another_companys_machine_is_not_found(self):
        self.env["maintenance.equipment"].create({"name": "Theirs"})
        with self.refused("No machine"):
            self.wizard("Machine,Weak point\nTheirs,Axle").action_import()

    def test_into_a_library_entry(self):
        entry = self.planning["maintenance.risk.library"].create({"name": "Diggers"})
        for months in (6, 2):
            text = f"Weak point,Kind,Interval (months)\nTooth,replacement,{months}"
            self.wizard(text, library_id=entry.id).action_import()
        self.assertEqual(entry._apply_to(self.machine).task_ids.interval, "2 months")

    def test_services_with_their_steps(self):
        def services(text=SERVICES, **values):
            return self.wizard(text, subject="services", **values)

        for _ in range(2):
            services(equipment_id=self.machine.id).action_import()
        self.assertEqual(
            [
                (s.name, s.ceiling_count, s.ceiling_unit, s.step_ids.mapped("name"))
                for s in self.machine.risk_service_ids.sorted("id")
            ],
            [("Monthly", 1, "month", ["Grease", "Check bolts"]), ("Annual", 1, "year", ["Lining"])],
        )
        entry = self.planning["maintenance.risk.library"].create({"name": "Diggers"})
        services(library_id=entry.id).action_import()
        self.assertEqual(entry.service_ids.step_ids.mapped("only_old"), [False, True, False])
        for text, cause in [
            ("Service,Every,Step\nNew,1 month,A\n,2 months,B", "Row 3: Row 2 describes"),
            ("Service,Every,Step\nNew,soon,A", "row 2.*soon"),
            ("Service,Every,Step\nNew,,A", "Row 2"),
        ]:
            with self.subTest(text), self.refused(cause):
                services(text, equipment_id=self.machine.id).action_import()
        for column, value in (("Lower limit", 6), ("Reading unit", "mm")):
            text = f"Service,Step,{column}\nAnnual,Lining,{value}"
            services(text, equipment_id=self.machine.id).action_import()
        _monthly, annual = self.machine.risk_service_ids.sorted("id")
        self.assertRecordValues(annual.step_ids, [{"reading_check": "min", "reading_min": 6}])

    def test_answers_become_a_submitted_survey_once(self):
        point = self.add_point()
        wizard = self.answers(ANSWERS)
        wizard.action_import()
        survey = point.draft_assessment_id.survey_ids
        self.assertEqual((survey.respondent, survey.state), ("Fitter", "submitted"))
        self.assertEqual(survey.rating_ids.mapped("position"), [5, 4, 1.5])
        self.assertEqual(survey.comparison_ids.mapped("answer"), ["0.5", "1", False])
        with self.refused("has a survey in the draft"):
            wizard.action_import()

    def test_incomplete_answers_save_nothing(self):
        point = self.add_point()
        with self.refused(r"(?s)Row 7: Welder has not.*Severity.*Row 8: “Smell” is not.*Row 9"):
            self.answers(
                ANSWERS + ",Welder,Occurrence,,B\n,,Smell,,B\nP9,,Severity,,B"
            ).action_import()
        self.assertFalse(point.draft_assessment_id)

    def test_the_blank_file_filled_in(self):
        point, unanswered = self.add_point(), self.add_point(name="Rope")
        book = openpyxl.load_workbook(io.BytesIO(base64.b64decode(self.answers("").blank)))
        book.active["C2"] = "Fitter"
        for row, answer in enumerate(["B", "B", "B", "equally", "equally"], 2):
            book.active[f"H{row}"] = answer
        book.save(file := io.BytesIO())
        self.wizard(file.getvalue(), subject="surveys").action_import()
        self.assertAlmostEqual(point.draft_assessment_id.score, 4)
        self.assertFalse(unanswered.draft_assessment_id)
