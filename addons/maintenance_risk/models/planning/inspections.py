"""Makes, moves and withdraws inspection orders, so that they hold what is due."""

from dataclasses import replace
from datetime import date, timedelta

from odoo import models

from risk_management import planning

from ...alerts import clear_alert, raise_alert
from ...changes import store_changes
from ...leave import trusted
from ...vocabulary import Values, date_words, zone_number
from ..orders.maintenance_request_state import REQUESTED_ON
from .due_dates import DueDates

NAMED_IN_TITLE = 2
# What a line that has a reading or a note, but no answer yet, still takes from its task.
KEPT_CURRENT = (
    "reading_check",
    "reading_min",
    "reading_max",
    "due_on",
    "on_time_until",
    "day_of_month",
    "deferral_id",
)


def withdrawal_words(machine: models.Model) -> str:
    if machine._risk_in_service():
        return str(machine.env._("Cancelled by planning: this work is not due here any more."))
    return str(machine.env._("Cancelled by planning: the machine is archived or scrapped."))


class Inspections:
    def __init__(self, due_dates: DueDates) -> None:
        self.gathering = gathering = due_dates.gathering
        self.env, self.policy, self.today = gathering.env, gathering.policy, gathering.today
        self.requests, self.tasks = gathering.requests, gathering.tasks
        self.dues, self.jobs = due_dates.dues, due_dates.jobs
        self.open_orders: dict[int, list[planning.OpenOrder]] = {}
        self.teamless_ids: set[int] = set()

    def update(self) -> None:
        existing = self.gathering.open_orders()
        by_machine = existing.grouped("equipment_id")
        planned: list[tuple[models.Model, planning.PlannedOrder]] = []
        needed_on: dict[int, date] = {}
        for machine in self.gathering.machines:
            changes = self._changes(machine, by_machine.get(machine, self.requests))
            planned += [(machine, order) for order in changes.orders]
            needed_on.update(changes.too_late)
            if changes.teamless_task_ids:
                self.teamless_ids.add(machine.id)
            if changes.merged_ids:
                trusted(self.requests.browse(changes.merged_ids)).unlink()
            if changes.withdrawn_ids:
                self.requests.browse(changes.withdrawn_ids)._risk_cancel(withdrawal_words(machine))
        existing = existing.exists()
        self._store_orders(planned, existing)
        self._refresh_waiting_lines(existing.filtered(lambda order: order._risk_is_held()))
        touched_ids = set(existing.filtered("risk_touched").ids)
        self._flag_late({id_: day for id_, day in needed_on.items() if id_ in touched_ids})

    def _changes(self, machine: models.Model, orders: models.Model) -> planning.OrderChanges:
        """An order that would go, but turns out to hold a person's words, is kept as theirs."""
        while True:
            self.open_orders[machine.id] = [
                replace(self.gathering.engine_order(order), touched=order._risk_is_held())
                for order in orders
            ]
            changes = planning.plan_orders(
                self.jobs[machine.id],
                self.open_orders[machine.id],
                self.today,
                self.policy.shift_hours,
            )
            going = self.requests.browse(changes.merged_ids + changes.withdrawn_ids)
            if not going or going._risk_unused() == going:
                return changes

    def _refresh_waiting_lines(self, orders: models.Model) -> None:
        """An order that was taken over keeps its day, but not outdated limits or methods."""
        for line in orders.risk_line_ids.filtered(lambda line: not line.result):
            due = self.dues[line.task_id.id]
            vals = line.task_id._prepare_line(due, line.sequence)
            if line.entry_ids:
                vals = {name: vals[name] for name in KEPT_CURRENT}
            store_changes(line, vals if due.on else {name: vals[name] for name in KEPT_CURRENT[:3]})

    def _store_orders(
        self, planned: list[tuple[models.Model, planning.PlannedOrder]], existing: models.Model
    ) -> None:
        by_id = {
            order.id: order.with_context(mail_activity_automation_skip=True) for order in existing
        }
        # Lines leave their old orders first, as the database allows a task on one open order.
        for _machine, plan in planned:
            if plan.order_id:
                lines = by_id[plan.order_id].risk_line_ids
                if leaving := [line.id for line in lines if line.task_id.id not in plan.task_ids]:
                    lines.browse(leaving).unlink()
        new, changed_ids = [], []
        # Worded all at once, which is quicker than order by order.
        self.tasks.browse(id_ for _machine, plan in planned for id_ in plan.task_ids).mapped(
            "reason"
        )
        for machine, plan in planned:
            tasks = self._in_order(self.tasks.browse(plan.task_ids))
            order = by_id.get(plan.order_id, self.requests)
            header = order._risk_planned_values(self._header(machine, plan, tasks), plan)
            lines = {
                task.id: task._prepare_line(self.dues[task.id], place)
                for place, task in enumerate(tasks)
            }
            if plan.order_id:
                if self._rewrite(order, header, lines):
                    changed_ids.append(plan.order_id)
            else:
                new.append((header, list(lines.values())))
        if new:
            changed_ids += self.requests._risk_create_quietly(new).ids
        if changed_ids:
            quietly = self.requests.with_context(mail_activity_quick_update=True)
            quietly.browse(changed_ids)._risk_update_activities()

    def _in_order(self, tasks: models.Model) -> models.Model:
        """The riskiest first; but with a service, in the order in which its steps go round."""
        steps = tasks.filtered(lambda task: task.kind == "service")
        checks = (tasks - steps).sorted(
            lambda task: (*task.weak_point_id._riskiest_first(), task.sequence, task.id)
        )
        if not steps:
            return checks
        listed = steps.sorted(lambda t: (*self._size(t), t.sequence, t.id)) + checks
        assemblies = [(task.weak_point_id or task).assembly_path or "" for task in listed]
        return tasks.browse(listed.ids[place] for place in planning.walking_order(assemblies))

    def _size(self, step: models.Model) -> tuple[float, int]:
        every = planning.recurrence(self.dues[step.id])
        return every.average_days if every else 0, step._interval_setter().id

    def _header(
        self, machine: models.Model, plan: planning.PlannedOrder, tasks: models.Model
    ) -> Values:
        starts = self.policy._start_of_work(plan.on)
        priority = max(
            planning.priority(zone_number(task.zone), self.dues[task.id].cause == "finding")
            for task in tasks
        )
        return {
            **machine._prepare_risk_request(self.env["maintenance.team"].browse(plan.team_id)),
            "name": self._title(machine, tasks),
            "risk_origin": "inspection",
            "priority": str(priority),
            "schedule_date": starts,
            "schedule_end": starts + timedelta(seconds=round(3600 * sum(tasks.mapped("hours")))),
        }

    def _title(self, machine: models.Model, tasks: models.Model) -> str:
        _, points = self.env._, tasks.weak_point_id
        if steps := tasks.filtered(lambda task: task.kind == "service"):
            largest = max(steps, key=self._size)._interval_setter()
            words = {"machine": machine.name, "service": largest.name}
            if points:
                return str(_("Service and inspect %(machine)s: %(service)s", **words))
            return str(_("Service %(machine)s: %(service)s", **words))
        work = list(dict.fromkeys(tasks.mapped("name")))
        words = {
            "machine": machine.name,
            "work": ", ".join(work) if len(work) <= NAMED_IN_TITLE else _("%s tasks", len(tasks)),
            "points": ", ".join(points.mapped("display_name"))
            if len(points) <= NAMED_IN_TITLE
            else _("%s weak points", len(points)),
        }
        if all(self.dues[task.id].cause == "finding" for task in tasks):
            return str(_("Follow up on %(machine)s: %(points)s (%(work)s)", **words))
        if all(task.kind == "replacement" for task in tasks):
            return str(_("Replace on %(machine)s: %(points)s (%(work)s)", **words))
        return str(_("Inspect %(machine)s: %(points)s (%(work)s)", **words))

    def _rewrite(self, order: models.Model, header: Values, lines: dict[int, Values]) -> bool:
        present = {line.task_id.id: line for line in order.risk_line_ids}
        for task_id, line in present.items():
            store_changes(line, lines[task_id])
        if added := [{**v, "request_id": order.id} for t, v in lines.items() if t not in present]:
            trusted(order.risk_line_ids).create(added)
        return store_changes(order, {k: v for k, v in header.items() if k != REQUESTED_ON})

    def _flag_late(self, needed_on: dict[int, date]) -> None:
        flagged = self.gathering.of_machines(
            "maintenance.request", [("risk_needed_on", "!=", False)]
        )
        for order in flagged | self.requests.browse(needed_on):
            day = needed_on.get(order.id)
            if not store_changes(order, {"risk_needed_on": day}):
                continue
            if not day:
                clear_alert(order, "activity_too_late")
                continue
            raise_alert(
                order,
                "activity_too_late",
                order.equipment_id._risk_planner(order.risk_line_ids.weak_point_id.planner_id),
                self.today,
                self.env._("Order planned too late"),
                self.env._(
                    "A task on this order is due on %s. Planning has not moved the order, because "
                    "someone has started or changed it.",
                    date_words(self.env, day),
                ),
            )
