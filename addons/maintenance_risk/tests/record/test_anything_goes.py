"""Every role does anything, in any order, while time passes. The record must hold throughout.

RISK_SEQUENCES and RISK_SEED run it longer, or on other sequences.
"""

import os
from collections import Counter
from datetime import timedelta

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test
from odoo.exceptions import UserError

from ..common import START, RiskCase, day, picture

SEQUENCES = int(os.environ.get("RISK_SEQUENCES", 4))
ROLE = st.sampled_from(["technician", "technician", "planner", "planner", "manager", "expert"])
ANY = st.integers(0, 11)
DAYS = st.sampled_from([-400, -20, -3, -1, 0, 1, 5, 25, 200])
ANSWERS = [
    {"result": "ok"},
    {"result": "finding"},
    {"result": "finding", "severity": "stop"},
    {"result": "skipped"},
    {"result": False},
    {"severity": "watch"},
    {"reading": 9.75},
    {"reading": 3, "result": "ok"},
    {"reading": False},
    {"note": "Oily"},
    {"note": False},
    {"photo": picture("red")},
    {"photo": False},
]
TASK_EDITS = [
    {"active": False},
    {"active": True},
    {"kind": "diagnostic", "method": "Radiography"},
    {"kind": "visual"},
    {"ceiling_count": 10, "ceiling_unit": "day"},
    {"ceiling_count": 0},
    {"timing": "stop"},
    {"timing": "interval"},
    {"only_old": True},
    {"reading_max": 2},
]


def pick(records, place):
    """The newest come first, as most is done to those."""
    return records.sorted("id", reverse=True)[place % len(records)] if records else records


class Plant(RuleBasedStateMachine):
    def __init__(self, case):
        super().__init__()
        self.case, self.env, self.machine = case, case.env, case.machine
        self.savepoint = self.env.cr.savepoint()
        self.today = day(START[:10])
        case.go_to(START)
        self.facts, self.owed, self.deeds = {}, None, set()

    def teardown(self):
        self.env.cr.precommit.clear()
        self.savepoint.close(rollback=True)
        self.env.registry.clear_all_caches()

    def all(self, model, *domain):
        records = self.env[f"maintenance.{model}"].with_context(active_test=False)
        return records.search([("equipment_id", "=", self.machine.id), *domain])

    def do(self, name, role, records, action):
        """A refusal is fine, and any other error is a fault."""
        if not records:
            return False
        try:
            with self.env.cr.savepoint():
                action(records.with_env(self.env(user=getattr(self.case, role))))
        except UserError:
            self.case.seen["refused"] += 1
            return False
        self.case.seen[name] += 1
        self.deeds.add(name)
        return True

    def on(self, days):
        return self.today + timedelta(days)

    @rule(days=st.sampled_from([1, 3, 8, 40]), cron=st.booleans())
    def time_passes(self, days, cron):
        self.today = self.on(days)
        self.case.go_to(str(self.today), cron=cron)

    @rule(role=ROLE, place=ANY, answer=st.sampled_from(ANSWERS))
    def answer(self, role, place, answer):
        line = pick(self.all("risk.line", ("state", "=", "open")), place)
        if self.do("answer", role, line, lambda line: line.write(answer)):
            for name in answer.keys() & {"result", "note"}:
                assert line[name] == answer[name] or line.out_of_limits

    @rule(role=ROLE, place=ANY, result=st.sampled_from(["ok", "finding", "skipped"]))
    def finish(self, role, place, result):
        def finish(order):
            order.risk_line_ids.filtered(lambda line: not line.result).write({"result": result})
            order.action_risk_close()

        self.do(
            "close", role, pick(self.all("request", ("risk_state", "=", "open")), place), finish
        )

    @rule(role=ROLE, place=ANY, stage=st.sampled_from([0, 1, 3, 4]))
    def drag(self, role, place, stage):
        vals = {"stage_id": self.env.ref(f"maintenance.stage_{stage}").id}
        self.do("drag", role, pick(self.all("request"), place), lambda order: order.write(vals))

    @rule(
        role=ROLE,
        place=ANY,
        method=st.sampled_from(
            [
                "archive_equipment_request",
                "reset_equipment_request",
                "unlink",
                "action_risk_hand_back",
            ]
        ),
    )
    def press_on_order(self, role, place, method):
        self.do(method, role, pick(self.all("request"), place), lambda o: getattr(o, method)())

    @rule(
        role=ROLE,
        place=ANY,
        days=DAYS,
        name=st.sampled_from(["schedule_date", "risk_done_on", "close_date"]),
    )
    def date_order(self, role, place, days, name):
        vals = {name: str(self.on(days))}
        self.do(name, role, pick(self.all("request"), place), lambda order: order.write(vals))

    @rule(role=ROLE, place=ANY, edit=st.sampled_from(TASK_EDITS))
    def edit_task(self, role, place, edit):
        self.do("edit", role, pick(self.all("risk.task"), place), lambda task: task.write(edit))

    @rule(role=ROLE, place=ANY, days=DAYS)
    def claim_done(self, role, place, days):
        vals = {"done_before_on": self.on(days)}
        self.do("claim", role, pick(self.all("risk.task"), place), lambda task: task.write(vals))

    @rule(
        role=ROLE,
        place=ANY,
        model=st.sampled_from(
            ["task", "weak.point", "line", "entry", "finding", "log", "deferral"]
        ),
    )
    def delete(self, role, place, model):
        self.do("delete", role, pick(self.all(f"risk.{model}"), place), lambda r: r.unlink())

    @rule(role=ROLE, place=ANY, zone=st.integers(1, 5))
    def assess(self, role, place, zone):
        point = pick(self.all("risk.weak.point"), place)
        self.do("assess", role, point, lambda point: self.case.approve(point, zone))

    @rule(role=ROLE, place=ANY, days=DAYS)
    def accept(self, role, place, days):
        point = pick(self.all("risk.weak.point", ("zone", "=", "5")), place)
        self.do("accept", role, point, lambda point: point.accept_risk("Why", self.on(days)))

    @rule(
        role=ROLE, approver=ROLE, place=ANY, days=DAYS, model=st.sampled_from(["task", "finding"])
    )
    def defer(self, role, approver, place, days, model):
        work = pick(self.all(f"risk.{model}", ("due_on", "!=", False)), place)
        vals = {f"{model}_id": work.id, "until_on": self.on(days), "reason": "Why"}
        if self.do("ask", role, work, lambda w: w.env["maintenance.risk.deferral"].create(vals)):
            deferral = pick(self.all("risk.deferral"), 0)
            if self.do("defer", approver, deferral, lambda deferral: deferral.action_approve()):
                assert approver != role

    @rule(role=ROLE, place=ANY, step=st.sampled_from(["close", "reopen", "watch", "stop"]))
    def handle_finding(self, role, place, step):
        def handle(finding):
            if step == "close":
                finding.resolution = "Welded"
                finding.action_close()
            elif step == "reopen":
                finding.action_reopen()
            else:
                finding.severity = step

        self.do(f"finding {step}", role, pick(self.all("risk.finding"), place), handle)

    @rule(what=st.sampled_from(["mate", "team", "machine", "point"]), place=ANY)
    def archive_or_restore(self, what, place):
        record = (
            pick(self.all("risk.weak.point"), place)
            if what == "point"
            else getattr(self.case, what)
        )
        self.do(what, "root", record, lambda r: r.write({"active": not r.active}))

    @rule(role=ROLE, stage=st.sampled_from([0, 1, 3]), first=st.booleans())
    def edit_stage(self, role, stage, first):
        def edit(stage):
            stage.write({"sequence": -1} if first else {"done": not stage.done})

        self.do("stage", role, self.env.ref(f"maintenance.stage_{stage}"), edit)

    def rows(self, table):
        self.env.flush_all()
        # A link may be emptied when its target goes; what was recorded may not.
        self.env.cr.execute(
            f"""SELECT id, to_jsonb(t) - '{{line_id,task_id,weak_point_id}}'::text[]
                  FROM maintenance_risk_{table} t WHERE equipment_id = %s""",
            [self.machine.id],
        )
        return {(table, id_): row for id_, row in self.env.cr.fetchall()}

    @invariant()
    def the_record_holds(self):
        self.env.invalidate_all()
        facts = {**self.rows("entry"), **self.rows("log")}
        assert {key: facts.get(key) for key in self.facts} == self.facts
        new = {key: row for key, row in facts.items() if key not in self.facts}
        self.check_lines()
        self.check_obligations(new)
        self.check_orders()
        self.facts, self.deeds = facts, set()

    def check_lines(self):
        names = ("result", "done_on", "reading", "has_reading", "note")
        for line in self.all("risk.line"):
            latest = line.entry_ids[-1:]
            assert [line[name] for name in names] == [latest[name] for name in names]
            assert bool(line.result) == bool(line.done_on)
            assert not line.result or line.done_on <= latest.entered_at.date()
            assert line.state != "done" or line.result
            assert line.result != "finding" or line.finding_id
        for task in self.all("risk.task"):
            days = task.line_ids.filtered(lambda line: line.result in ("ok", "finding")).mapped(
                "done_on"
            )
            assert task.last_done_on in (False, task.done_before_on, *days)

    def check_obligations(self, new):
        late = self.all("risk.task", ("due_on", "<", self.today))
        findings = self.all("risk.finding", ("state", "=", "open"))
        risks = self.all("risk.weak.point", ("zone", "=", "5"), ("active", "=", True)).filtered(
            lambda point: (
                self.machine.active and (point.accepted_until or day("2000-01-01")) < self.today
            )
        )
        if self.owed:
            was_late, was_open, was_risk = self.owed
            logs = self.env["maintenance.risk.log"].browse(i for table, i in new if table == "log")
            entries = self.env["maintenance.risk.entry"].browse(i for t, i in new if t == "entry")
            for task in was_late - late:
                answered = task.exists().weak_point_id & entries.weak_point_id
                logged = task in logs.task_id or (logs and not task.exists())
                assert answered or logged or "defer" in self.deeds, task
            for finding in was_open - findings:
                assert finding.closed_by and finding.closed_on and finding.resolution
                assert self.deeds & {"answer", "close", "drag", "finding close"}
            if was_risk - risks:
                assert self.deeds & {"assess", "accept", "machine", "point"}
        self.owed = late, findings, risks
        tiles = self.case.tiles()
        assert [tiles[key] for key in ("overdue", "findings", "reductions")] == list(
            map(len, self.owed)
        )

    def check_orders(self):
        """After the daily run, all that is owed is ordered from someone, or the planner knows."""
        with self.env.cr.savepoint() as savepoint:
            self.env["maintenance.risk.task"]._cron_plan()
            problem = self.machine.risk_plan_problem
            assert not problem or (not self.case.team.active and "no team" in problem), problem
            if self.machine.active and not problem:
                for task in self.all("risk.task", ("due_on", "<=", self.on(30))):
                    assert task.order_id.risk_state == "open", task
                for finding in self.all("risk.finding", ("state", "=", "open")):
                    assert finding.request_id.risk_state == "open"
                for order in self.all("request", ("risk_state", "=", "open")):
                    assert order.maintenance_team_id.active
                    assert order.user_id.active or self.case.alerts(self.machine, "no_owner")
                for point in self.all(
                    "risk.weak.point", ("zone", "!=", False), ("active", "=", True)
                ):
                    assert any(t.due_on and t.kind != "replacement" for t in point.task_ids)
            savepoint.rollback()


class TestAnythingGoes(RiskCase):
    def test_no_fact_changes_and_no_obligation_vanishes(self):
        self.seen, self.root = Counter(), self.env.user
        self.mate = self.user("technician", "mate")
        self.machine.write(
            {"technician_user_id": self.mate.id, "risk_commissioned_on": "1990-01-01"}
        )
        gauge = {
            "kind": "diagnostic",
            "method": "Gauge",
            "reading_check": "max",
            "reading_max": 4.5,
        }
        self.add_point({}, {"kind": "diagnostic", "method": "Dye", "timing": "finding"}, zone=5)
        self.add_point(gauge, zone=3)
        self.add_point({"name": "Not assessed"})
        self.close(self.open_orders(), "finding")
        options = settings(
            max_examples=SEQUENCES,
            stateful_step_count=30,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        plant = seed(int(os.environ.get("RISK_SEED", 2031)))(lambda: Plant(self))
        run_state_machine_as_test(plant, settings=options)
        print(dict(self.seen))
        self.assertGreater(self.seen.total() - self.seen["refused"], SEQUENCES * 3)
