"""What planning would do if a weak point had another zone. It stores nothing."""

from dataclasses import replace
from typing import NamedTuple

from odoo import models

from risk_management import planning

from .gathering import Gathering

# Stands for the visual check that approval would add.
NEW_TASK_ID = 0


class TaskChange(NamedTuple):
    task: models.Model
    before: planning.Due | None
    after: planning.Due


class PlanPreview(Gathering):
    """Gathers as a run does, so it too needs the superuser."""

    def __init__(self, point: models.Model, zone: int) -> None:
        machine = point.equipment_id
        super().__init__(machine)
        state = self.machine_states()[machine.id]
        self.in_service = state.in_service and point.active
        records = self.of_machines("maintenance.risk.task", [("active", "=", True)])
        records = records.filtered(lambda task: task._is_live())
        tasks = {task.id: task for task in records}
        facts = self.engine_tasks(records)
        own = {f.id: replace(f, zone=zone) for f in facts if tasks[f.id].weak_point_id == point}
        if self.in_service and point._lacks_check(zone, list(own.values()), state):
            check = self.tasks.new(point._prepare_visual_check())
            check.name = check._default_name()
            tasks[NEW_TASK_ID], own[NEW_TASK_ID] = check, planning.Task(id=NEW_TASK_ID, zone=zone)

        intervals = self.policy._intervals()
        before = {f.id: planning.due_for(f, state, intervals, self.today) for f in facts}
        after = {f.id: planning.due_for(f, state, intervals, self.today) for f in own.values()}
        self.task_changes = [TaskChange(tasks[key], before.get(key), after[key]) for key in after]
        dues = {**before, **after}
        jobs = [
            planning.job_for(
                f, dues[f.id], machine._risk_team(tasks[f.id]._interval_setter().team_id).id or None
            )
            for f in {**{f.id: f for f in facts}, **own}.values()
            if dues[f.id].on
        ]
        self.present = {order.id: self.engine_order(order) for order in self.open_orders()}
        self.order_changes = planning.plan_orders(
            jobs, list(self.present.values()), self.today, self.policy.shift_hours
        )
