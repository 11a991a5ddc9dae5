"""Every role against every model and public method, over HTTP, in and outside the company."""

import base64
import inspect
import time
from datetime import date, timedelta

from odoo import models
from odoo.tests import HttpCase, JsonRpcException, new_test_user, tagged
from odoo.tools import mute_logger

PREFIX = "maintenance.risk."
# What docs/administrator/roles.md promises.
# The users here have no survey, report or order of their own.
ANYONE_READS = {"machine.name"}
EXPERT_READS = ANYONE_READS | {"template", "indicator"}
TECHNICIAN_READS = EXPERT_READS | {
    *("weak.point", "task", "line", "follow.up", "zone.span"),
    *("entry", "finding", "deferral", "decision", "compliance", "signature"),
    *("fmea", "fmea.action", "fmea.component", "fmea.mode", "fmea.row", "fmea.revision"),
    *("fmea.scale", "fmea.step", "fmea.comparison"),
    *("measure", "reading"),
    *("period", "meter.reading", "life", "life.study"),
    *("barrier", "barrier.outage", "event.tree", "event.tree.step", "precursor"),
    *("skill", "week", "shutdown", "shutdown.item"),
    *("maintenance.equipment", "maintenance.request"),
}
TECHNICIAN_WRITES = {
    *("line", "finding", "decision", "meter.reading", "fmea.comparison", "maintenance.request")
}
MAKERS_ALONE = {"register", "signing", "incident.report", "safety.indicators"}
MANAGERS_ALONE = {"policy", "interval", "allowance", "fmea.band", "feed"}
ARGUMENTS = {
    "open_records": ["zone", "5"],
    "network_accept": [[[1, 1]]],
    "paste_rows": ["Leaks\tWear", ["mode_name", "cause"]],
    "post": [[]],
    "read_compliance": ["team_id"],
    "accept_risk": ["Soon scrapped", str(date.today() + timedelta(days=9))],
}
CHANGES = """SELECT sum(n_tup_ins + n_tup_upd + n_tup_del) FROM pg_stat_xact_user_tables
              WHERE relname ~ '^(maintenance_|mail_(message|activity|mail)$)'"""


def short(model):
    return model._name.removeprefix(PREFIX)


def own_methods(model):
    classes = [
        c for c in type(model).__mro__ if c.__module__.startswith("odoo.addons.maintenance_")
    ]
    names = {name for c in classes for name, f in vars(c).items() if inspect.isfunction(f)}
    return sorted(n for n in names if not n.startswith("_") and not hasattr(models.Model, n))


@tagged("post_install", "-at_install")
class TestAccessMatrix(HttpCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.fill_the_empty_models(
            cls.env(user=cls.env.ref("maintenance_risk_example.user_planner"))
        )
        names = [name for name in cls.env.registry if name.startswith(PREFIX)]
        ours = [("company_id", "=", cls.env.company.id)]
        cls.records = [
            cls.env[name].search(ours, limit=1, order="id")
            for name in (*names, "maintenance.equipment", "maintenance.request")
            if not cls.env[name]._abstract
        ]
        cls.other_company = cls.env["res.company"].create({"name": "Other"})

    @classmethod
    def fill_the_empty_models(cls, env):
        def make(name, /, **values):
            return env[PREFIX + name].create(values)

        machine = env.ref("maintenance_risk_example.excavator_old")
        lines = machine.maintenance_ids.risk_line_ids
        make(
            "barrier",
            name="Brake",
            probability=0.01,
            equipment_id=machine.id,
            task_ids=lines[0].task_id.ids,
        )
        lines.result = "finding"
        finding = lines[-1].finding_id
        finding.severity = "watch"
        asked = {
            "finding_id": finding.id,
            "until_on": finding.deadline + timedelta(1),
            "reason": "Why",
        }
        make("deferral", **asked)
        make("decision", **asked)
        make("signing", request_id=lines[0].request_id.id).action_sign()
        unreadable = {"key": "1", "user": env.uid, "machine": machine.id, "photos": ["AAAA"]}
        env[PREFIX + "phone.entry"]._receive(0, [unreadable])
        make("measure", name="Play")
        gauge = lines.task_id.filtered("reading_check")[0]
        gauge.feed_point = "gauge"
        feed = env(su=True)[PREFIX + "feed"].create({"name": "Gateway"})
        feed.action_new_key()
        sent = {"point": "gauge", "time": time.time(), "value": 1, "unit": gauge.reading_unit}
        feed.with_user(feed.user_id).post([sent])
        make("audit", equipment_id=machine.id)
        sheet = env[PREFIX + "fmea"].search([], limit=1)
        sheet.action_new_revision()
        make("fmea.action", row_id=sheet.row_ids[0].id, description="Fit a guard")
        make("fmea.comparison", sheet_id=sheet.id)
        for name in ("template", "fmea.scale"):
            env[PREFIX + name].search([], limit=1).copy({"company_id": env.company.id})
        env.ref("maintenance_risk.library_excavator").copy({"company_id": env.company.id})
        make("history.import", file=base64.b64encode(b"Date,Asset\n2020-01-01,A")).action_preview()
        make("fmea.import", file=base64.b64encode(b"Mode,Cause\nLeaks,Wear")).action_read()
        make("file.layout", kind="maintenance.risk.import", layout="0")
        make("start", equipment_id=machine.id, name="Shaft").rating_ids.position = 3
        make("incident.report", machine_id=machine.id, description="Smoke")
        make(
            "ranking.invitation",
            ranking_id=env[PREFIX + "ranking"].search([], limit=1).id,
            expert_ids=env.user.ids,
        )
        make("life.adoption", study_id=env[PREFIX + "life.study"].search([], limit=1).id)
        team = env.ref("maintenance_risk_example.team_inspection")
        team.risk_calendar_id = env.company.resource_calendar_id
        env[PREFIX + "week"].publish(team.id)
        make("skill", name="Welding")
        make("absence", starts_on=date.today())
        soon = date.today() + timedelta(days=9)
        make("shutdown", name="Spring", equipment_ids=machine.ids, starts_on=soon, ends_on=soon)
        for name in ("effort", "register", "safety.indicators", "import", "library.offer"):
            make(name)

    def log_in(self, role, company=None):
        company = company or self.env.company
        groups = f"maintenance_risk.group_{role}" if role else "base.group_user"
        user = new_test_user(
            self.env,
            f"matrix_{role}",
            groups=groups,
            company_id=company.id,
            company_ids=company.ids,
        )
        self.authenticate(user.login, user.login)

    def changes(self):
        self.env.flush_all()
        self.env.cr.execute(CHANGES)
        return self.env.cr.fetchone()[0]

    def call(self, record, method, *arguments):
        """The answer or the kind of refusal, and whether it changed anything. Then it is undone."""
        ids = [] if getattr(getattr(record, method), "_api_model", False) else [record.ids]
        call = {"model": record._name, "method": method, "args": [*ids, *arguments], "kwargs": {}}
        before = self.changes()
        with self.env.cr.savepoint() as savepoint, mute_logger("odoo.http", "odoo.sql_db"):
            try:
                answer = self.make_jsonrpc_request("/web/dataset/call_kw", call)
            except JsonRpcException as error:
                return error, False
            else:
                return answer, self.changes() != before
            finally:
                savepoint.rollback()

    def able_to(self, method, *arguments):
        answers = {short(r): self.call(r, method, *arguments)[0] for r in self.records}
        return {name for name, answer in answers.items() if not isinstance(answer, Exception)}

    def check(self, reads, writes):
        self.assertEqual(self.able_to("read", ["display_name"]), reads)
        self.assertEqual(self.able_to("write", {"company_id": self.env.company.id}) - writes, set())
        self.assertEqual((self.able_to("unlink") | self.able_to("copy")) - writes, set())
        wrong = []
        for record in [*self.records, self.env[PREFIX + "board"]]:
            for method in own_methods(record):
                answer, changed = self.call(record, method, *ARGUMENTS.get(method, ()))
                if isinstance(answer, Exception):
                    if "odoo.exceptions" not in str(answer):
                        wrong.append(("crashes", short(record), method, str(answer)))
                elif changed and short(record) not in writes:
                    wrong.append(("changes", short(record), method))
                elif short(record) not in reads and self.tells_of_the_plant(answer, reads):
                    wrong.append(("tells", short(record), method))
        self.assertEqual(wrong, [])

    def tells_of_the_plant(self, answer, reads):
        names = self.env["maintenance.equipment"].search([]).mapped("name")
        return "weak.point" not in reads and any(name in str(answer) for name in names)

    def test_every_model_has_a_record_to_try(self):
        self.assertEqual([short(record) for record in self.records if not record], [])

    def test_a_manager_of_another_company(self):
        self.log_in("manager", self.other_company)
        self.check(reads=set(), writes=set())

    def test_a_user_with_no_role(self):
        self.log_in(None)
        self.check(ANYONE_READS, writes=set())

    def test_an_expert(self):
        self.log_in("expert")
        self.check(EXPERT_READS, writes=set())

    def test_a_technician(self):
        self.log_in("technician")
        self.check(TECHNICIAN_READS, TECHNICIAN_WRITES)

    def test_a_planner(self):
        self.log_in("planner")
        reads = set(map(short, self.records)) - MAKERS_ALONE
        self.check(reads, reads - MANAGERS_ALONE)

    def test_a_manager(self):
        self.log_in("manager")
        reads = set(map(short, self.records)) - MAKERS_ALONE
        self.check(reads, reads)

    def test_an_outside_experts_link_opens_no_model(self):
        point = self.env.ref("maintenance_risk_example.excavator_young").risk_weak_point_ids[0]
        invitation = {"weak_point_ids": point.ids, "outside_experts": "ropes@example.com"}
        self.env[PREFIX + "invitation"].create(invitation).action_send()
        survey = point.draft_assessment_id.survey_ids
        self.authenticate(None, None)
        self.assertEqual(self.url_open(survey.link_url).status_code, 200)
        self.assertEqual(self.able_to("read", ["display_name"]), set())
