from lxml import html

from ..common import RiskCase


class TestToday(RiskCase):
    def today(self):
        return self.env["maintenance.risk.board"].with_user(self.planner).read_board()["today"]

    def test_what_stops_a_machine_leads_then_the_highest_zone_then_the_latest(self):
        machines = {name: self.add_machine(name=name) for name in ("Low", "Late", "High", "Stop")}
        self.add_point(machine=machines["Low"], zone=2)
        self.add_point({}, {}, machine=machines["Late"], zone=4)
        self.go_to("2031-01-18")
        self.add_point(machine=machines["High"], zone=4)
        self.add_point(machine=machines["Stop"], zone=1)
        line = self.open_orders(machine=machines["Stop"]).risk_line_ids
        line.with_user(self.technician).write({"result": "finding", "severity": "stop"})
        rows = self.today()["rows"]
        self.assertEqual(
            [(row["machine"], row["what"], row["when"]) for row in rows],
            [
                ("Stop", "Repair: P1 Axle: Visual check", "Must not run"),
                ("Late", "2 checks are due", "Since 15 Jan 2031"),
                ("High", "1 check is due", "Today"),
                ("Low", "1 check is due", "Since 15 Jan 2031"),
            ],
        )
        board = self.planning["maintenance.risk.board"]
        finding, tasks = (board.open_records(*row["figure"]) for row in rows[:2])
        self.assertEqual(finding["res_id"], line.finding_id.id)
        opened = self.planning[tasks["res_model"]].search(tasks["domain"])
        self.assertEqual(opened, machines["Late"].risk_task_ids)

    def test_a_long_list_keeps_the_riskiest(self):
        for number in range(9):
            self.add_point(machine=self.add_machine(name=f"M{number}"), zone=2)
        self.add_point(zone=3)
        today = self.today()
        self.assertEqual((today["rows"][0]["machine"], today["more"]), ("Digger", True))


class TestStory(RiskCase):
    def test_a_technician_sees_the_work_the_findings_the_failures_and_the_chart(self):
        self.assertFalse(self.machine.risk_story_html)
        self.add_point({"hours": 1.5}, zone=2, name="<i>Hub</i>")
        self.draft(self.add_point(), [[50, 50, 0, 0, 0]] * 3).action_approve()
        line = self.open_orders().risk_line_ids.filtered(lambda line: line.zone == "5")
        line.with_user(self.technician).result = "finding"
        failure = {"name": "Belt tore", "maintenance_type": "corrective"}
        self.planning["maintenance.request"].create({**failure, "equipment_id": self.machine.id})
        page = html.fromstring(self.machine.with_user(self.technician).risk_story_html)
        parts = {s.get("name"): " ".join(s.text_content().split()) for s in page.iter("section")}
        self.assertIn("15 Jan 2031 P1 <i>Hub</i> · 01:30 h Zone 2", parts["work"])
        self.assertIn("P2 Axle: Visual check Repair", parts["findings"])
        self.assertEqual(parts["failures"], "Latest failures 15 Jan 2031 Belt tore")
        # Half A and half B score 4.5. The bars run from E to A.
        self.assertEqual(page.xpath("//text[@font-weight]/text()"), ["4.50", "2.00"])
        bars = [float(bar.get("height", 0)) for bar in page.xpath("//rect[title]")]
        self.assertEqual([bar / max(bars) for bar in bars], [0, 0, 0, 0.5, 0.5, 0, 1, 0, 0, 0])

    def test_an_inspection_says_what_it_found_and_never_repaired(self):
        self.add_point({}, {}, zone=3)
        order = self.open_orders()
        self.assertEqual(order.risk_outcome, "To do")
        self.env.cr.precommit.run()
        self.close(order)
        self.env.flush_all()
        self.env.cr.precommit.run()
        self.assertEqual(order.risk_outcome, "Nothing found")
        tracked = order.message_ids.tracking_value_ids.mapped("new_value_char")
        self.assertIn("Closed", tracked)
        self.assertNotIn("Repaired", tracked)
        order.reset_equipment_request()
        order.risk_line_ids[0].result = "finding"
        order.action_risk_close()
        self.assertEqual(order.risk_outcome, "Findings: 1")


class TestWhy(RiskCase):
    def why(self, *shares):
        return self.draft(self.add_point(), shares).summary

    def test_only_a_rating_that_stands_out_is_named(self):
        lowest, near_lowest, likely = [0, 0, 0, 0, 100], [0, 0, 0, 20, 80], [0, 100, 0, 0, 0]
        self.assertRegex(self.why(lowest, near_lowest, lowest), "at or near the lowest grade")
        self.assertEqual(
            self.why(likely, likely, lowest),
            "Occurrence (Likely) and Severity (Major disruption) add most to the risk, about "
            "equally.",
        )
        self.assertEqual(
            self.why(lowest, [30, 0, 0, 0, 70], lowest),
            "Severity (No effect 70%, Machine's safety at stake 30%) adds most to the risk.",
        )

    def test_every_shipped_grade_is_explained(self):
        shipped = self.env["maintenance.risk.template"].search([("company_id", "=", False)])
        asked = [row for template in shipped for row in template._rated_by_people()]
        self.assertGreaterEqual(len(asked), 12)
        self.assertEqual([row.name for row in asked if not all(row._meanings())], [])
