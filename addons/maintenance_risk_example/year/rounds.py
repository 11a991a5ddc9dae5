"""A year of inspections: most on time, some late, a finding, a deferral and a thinning wall."""

from collections.abc import Callable
from datetime import date, timedelta

from odoo import Command, api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning

from .. import excavator, gas_detector, railway_switch
from .calendar import living_on
from .machines import ILLUSTRATIVE, create, ref

DAYS = 340
# On the old excavator, about one order in so many is done this many days late.
LATE_ONE_IN, DAYS_LATE = 4, 9
# Work that fell due this recently is still to be done.
DAYS_LEFT_OPEN = 6
WALL_MM, LOST_A_DAY = 16, 0.007
VIBRATION = 3.2


def build(env: api.Environment) -> None:
    Year(env(user=ref(env, "user_planner"), context={"lang": "en_US"})).live()


class Year:
    def __init__(self, env: api.Environment) -> None:
        self.env, self.technician = env, ref(env, "user_technician")
        self.today = env.company._risk_policy()._today()
        self.day = self.began_on = self.today - timedelta(DAYS)
        self.tasks, self.orders_done = env["maintenance.risk.task"], 0
        # The database may hold other machines, whose work must stay as it is.
        self.own = ("equipment_id.maintenance_team_id", "=", ref(env, "team_inspection").id)
        self.rope, self.old_excavator = self.tasks, ref(env, "excavator_old")

    def live(self) -> None:
        story: dict[int, Callable[[], None]] = {
            DAYS: self._begin,
            186: lambda: gas_detector.build(self.env),
            175: self._defer,
            130: self._let_the_rope_fray,
            90: self._repair,
            75: lambda: railway_switch.build(self.env),
            30: self._assess_the_platforms,
        }
        for days_ago, happen in story.items():
            self._work_until(self.today - timedelta(days_ago))
            with living_on(self.env, self.day), replanning(self.env):
                happen()
        self._work_until(self.today - timedelta(DAYS_LEFT_OPEN))
        self._plan(self.tasks.search([self.own]).equipment_id)
        excavator.invite_expert(self.env)
        # The planner would have seen to these long ago.
        stale = [("date_deadline", "<", self.today - timedelta(60)), ("user_id", "=", self.env.uid)]
        spares = self.env.ref("maintenance_risk.activity_spares")
        self.env["mail.activity"].search([*stale, ("activity_type_id", "=", spares.id)]).unlink()

    def _plan(self, machines: models.Model) -> None:
        with replanning(self.env) as machine_ids:
            machine_ids.update(machines.ids)

    def _work_until(self, end: date) -> None:
        due = [self.own, ("due_on", "<", end)]
        while first := self.tasks.search(due, order="due_on, id", limit=1):
            self.orders_done += 1
            may_slip = first.equipment_id == self.old_excavator
            late = DAYS_LATE * (may_slip and self.orders_done % LATE_ONE_IN == 0)
            self.day = max(self.day, first.due_on)
            with living_on(self.env, min(self.day + timedelta(late), end)):
                if not first.order_id:
                    self._plan(first.equipment_id)
                self._inspect(first.order_id.ensure_one().with_user(self.technician))
        self.day = end

    def _inspect(self, order: models.Model) -> None:
        passed = (self.env.company._risk_policy()._today() - self.began_on).days
        with replanning(self.env):
            for line in order.risk_line_ids.filtered("reading_check"):
                wall = round(WALL_MM - LOST_A_DAY * passed, 1)
                line.write({"reading": wall if line.reading_unit == "mm" else VIBRATION})
            for line in order.risk_line_ids.filtered(lambda line: line.task_id == self.rope):
                note = "Broken wires near the drum (illustrative)."
                line.write({"result": "finding", "severity": "repair", "note": note})
                self.rope = self.tasks
            order.risk_line_ids.filtered(lambda line: not line.result).result = "ok"
            order.action_risk_close()

    def _begin(self) -> None:
        points = excavator.name_weak_points(self.env)
        self.platforms = points.filtered(lambda point: point.code == "P4")
        excavator.approve(points - self.platforms)
        self._add_pipe()

    def _add_pipe(self) -> None:
        machine = {
            "name": "Slurry line, north sump",
            "note": ILLUSTRATIVE,
            "maintenance_team_id": ref(self.env, "team_inspection").id,
            "technician_user_id": self.technician.id,
            "risk_commissioned_on": fields.Date.subtract(self.today, years=19, months=5),
        }
        wall = {
            "kind": "diagnostic",
            "method": "Ultrasonic test",
            "name": "Wall thickness",
            "measure_id": self.env.ref("maintenance_risk_condition.measure_thickness").id,
            "reading_check": "min",
            "reading_unit": "mm",
            "reading_min": 12,
            "ceiling_count": 2,
        }
        point = self.env["maintenance.risk.weak.point"].create(
            {
                "name": "Elbow after the pump",
                "equipment_id": create(self.tasks.equipment_id, {"slurry_line": machine}).id,
                "task_ids": [Command.create(wall)],
            }
        )
        draft = point._draft()
        draft.write({"source": "agreed", "note": ILLUSTRATIVE})
        for rating, grade in zip(draft.agreed_rating_ids, "bbc", strict=True):
            rating[f"share_{grade}"] = 100
        draft.agreed_comparison_ids.ratio = 1
        draft.action_approve()

    def _let_the_rope_fray(self) -> None:
        """The next check of the old excavator's rope finds it."""
        tasks = self.old_excavator.risk_task_ids
        self.rope = tasks.filtered(lambda t: t.weak_point_id.code == "P6" and t.kind == "visual")

    def _repair(self) -> None:
        repair = self.old_excavator.risk_open_finding_ids.request_id
        repair = repair.with_user(self.technician)
        repair.risk_work_done = "The rope was shortened and fixed to the drum anew (illustrative)."
        repair.action_risk_close()

    def _defer(self) -> None:
        tasks = ref(self.env, "excavator_young").risk_task_ids
        task = tasks.filtered(lambda task: task.method == "Ultrasonic test")
        deferral = self.env["maintenance.risk.deferral"].create(
            {
                "task_id": task.id,
                "until_on": task.due_on + timedelta(7),
                "reason": "The ultrasonic gauge is away for calibration (illustrative).",
            }
        )
        deferral.with_user(ref(self.env, "user_manager")).action_approve()

    def _assess_the_platforms(self) -> None:
        excavator.approve(self.platforms)
