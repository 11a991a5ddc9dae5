import base64
import io

from odoo.exceptions import AccessError
from odoo.tests import Form
from PIL import Image

from .common import SafetyCase


def photo():
    file = io.BytesIO()
    Image.new("RGB", (8, 8), "red").save(file, "PNG")
    return base64.b64encode(file.getvalue())


class TestReporting(SafetyCase):
    def test_an_employee_who_sees_no_machine_reports(self):
        env = self.env(user=self.employee)
        self.assertFalse(env["maintenance.equipment"].search([]))
        self.machine.serial_no = "SN-77"
        found = env["maintenance.risk.machine.name"].name_search("sn-7")
        self.assertEqual(found, [(self.machine.id, "Digger/SN-77")])
        text = "Smoke from the <b>gearbox</b>\nIt stopped by itself."
        incident = self.report(description=text, harm_reported=True, photo=photo())
        self.assertEqual((incident.name, incident.description), (text.split("\n")[0], text))
        self.assertEqual((incident.reporter_id, incident.state), (self.employee, "new"))
        self.assertEqual(Image.open(io.BytesIO(base64.b64decode(incident.photo))).size, (8, 8))
        alert = self.safety_alerts(incident, "classify")
        self.assertEqual(alert.user_id, self.planner)
        self.assertIn("Injury or damage", alert.summary)
        incident.kind = "disturbance"
        self.assertFalse(self.safety_alerts(incident, "classify"))

    def test_reporting_from_a_request(self):
        request = self.planning["maintenance.request"].create(
            {"name": "Noise", "equipment_id": self.machine.id, "owner_user_id": self.employee.id}
        )
        defaults = {"default_request_id": request.id, "default_machine_id": self.machine.id}
        env = self.env(user=self.employee, context=defaults)
        with Form(env["maintenance.risk.incident.report"]) as form:
            form.description = "A guard came off"
        form.record.action_send()
        self.assertEqual(self.incidents.search([]).request_id, request)
        with self.assertRaises(AccessError):
            self.report(self.expert, request_id=request.id)

    def test_bad_reports_are_refused(self):
        with self.refused("Say in a few words"):
            self.report(description=" \n ")
        with self.refused("in the future"):
            self.report(occurred_at="2031-01-16 10:00:00")
        self.assertFalse(self.incidents.search([]))

    def test_the_day_is_the_companys(self):
        self.policy.tz = "Pacific/Auckland"
        self.assertEqual(str(self.report(occurred_at="2031-01-14 13:00").occurred_on), "2031-01-15")

    def test_a_reporter_reads_their_own_and_changes_nothing(self):
        own = self.report().with_user(self.employee)
        self.report(self.technician)
        self.assertEqual(own.search([]), own)
        self.assertEqual(Form(own).reporter_id, self.employee)
        with self.assertRaises(AccessError):
            own.kind = "disturbance"
        with self.assertRaises(AccessError):
            own.create({"name": "Jam", "equipment_id": self.machine.id})
        with self.refused("set by the system"):
            own.with_user(self.planner).reporter_id = self.technician

    def test_companies_are_kept_apart(self):
        self.chart()
        self.tree(self.barrier("Switch"))
        self.incident(0.5)
        stranger = self.user("manager", "stranger", self.env["res.company"].create({"name": "B"}))
        for name in (
            *("incident", "precursor", "control.chart", "machine.name"),
            *("barrier", "event.tree", "event.tree.step"),
        ):
            model, ours = f"maintenance.risk.{name}", [("company_id", "=", self.company.id)]
            self.assertTrue(self.planning[model].search(ours), name)
            self.assertFalse(self.env(user=stranger)[model].search(ours), name)
        with self.assertRaises(AccessError):
            self.report(stranger)


class TestWhoReported(SafetyCase):
    def setUp(self):
        super().setUp()
        self.chart()
        self.point = self.add_point(zone=2)
        self.env.cr.flush()
        self.reported = self.report(photo=photo())
        self.reported.with_user(self.employee).message_subscribe(self.employee.partner_id.ids)
        # A request ends by saving what is pending in its user's name.
        self.env(user=self.employee).flush_all()
        self.reported.write({"kind": "disturbance", "rating": 0.5, "weak_point_id": self.point.id})
        self.env.cr.flush()
        self.boss = self.user(None, "boss")
        self.boss.group_ids += self.env.ref("maintenance.group_equipment_manager")

    def test_the_database_names_the_reporter_in_one_column_only(self):
        self.env.cr.execute(
            """SELECT c.conrelid::regclass::text, a.attname, c.confrelid::regclass::text
                 FROM pg_constraint c
                 JOIN pg_attribute a ON a.attrelid = c.conrelid AND a.attnum = c.conkey[1]
                WHERE c.confrelid IN ('res_users'::regclass, 'res_partner'::regclass)
                  AND c.conrelid::regclass::text ~ '^(maintenance|mail|ir_attachment)'"""
        )
        ids = {"res_users": self.employee.id, "res_partner": self.employee.partner_id.id}
        naming = []
        for table, column, target in self.env.cr.fetchall():
            self.env.cr.execute(f'SELECT 1 FROM {table} WHERE "{column}" = %s', [ids[target]])
            naming += [f"{table}.{column}"] * self.env.cr.rowcount
        self.assertEqual(naming, ["maintenance_risk_incident.reporter_id"])

    def test_others_cannot_reach_the_incident(self):
        about = [("res_id", "=", self.reported.id)]
        for user in (self.technician, self.expert, self.boss):
            env = self.env(user=user)
            incidents = env[self.reported._name]
            self.assertFalse(incidents.search([("reporter_id", "=", self.employee.id)]))
            self.assertFalse(incidents.formatted_read_group([], ["reporter_id"], ["__count"]))
            self.assertFalse(env["mail.message"].search([("model", "=", incidents._name), *about]))
            for name in ("reporter_id", "photo", "message_ids", "create_uid"):
                with self.assertRaises(AccessError):
                    self.reported.with_user(user).read([name])

    def test_a_technician_reads_the_entry_but_not_through_it(self):
        entry = self.entries().with_user(self.technician)
        by_reporter = ("incident_id.reporter_id", "=", self.employee.id)
        self.assertEqual(Form(entry).name, "The wheel jammed")
        for attempt in (
            lambda: entry.search([by_reporter]),
            lambda: entry.request_id.search([("risk_precursor_ids", "any", [by_reporter])]),
            lambda: entry.formatted_read_group([], ["incident_id"], ["__count"]),
            lambda: entry.read(["incident_id"]),
            entry.action_cause_found,
        ):
            with self.assertRaises(AccessError):
                attempt()
        page = entry.env["ir.actions.report"]._render_qweb_html(
            "maintenance_risk_safety.register_report", entry.ids
        )[0]
        for text in (page.decode(), entry.request_id.description, self.point.review_reason):
            self.assertNotIn("test_employee", text)

    def test_an_unsent_report_is_private(self):
        drafts = self.env["maintenance.risk.incident.report"]
        draft = drafts.with_user(self.employee).create(
            {"machine_id": self.machine.id, "description": "Oil"}
        )
        self.assertFalse(drafts.with_user(self.technician).search([]))
        with self.assertRaises(AccessError):
            draft.with_user(self.technician).action_send()
