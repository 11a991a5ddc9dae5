"""One pass of planning over some machines of one company: gather, call the engine, store."""

from collections import defaultdict
from datetime import date, timedelta

from odoo import models

from risk_management import planning

from ...alerts import clear_alert, raise_alert
from ...changes import store_changes
from ...leave import trusted
from ...vocabulary import DONE_RESULTS, Values, date_words, zone_number
from ..orders.maintenance_request_state import REQUESTED_ON

CODES_IN_NAME = 4


class PlanningRun:
    """Must run as superuser, within `replanning`."""

    def __init__(self, machines: models.Model, policy: models.Model) -> None:
        self.env = machines.env
        self.machines = machines
        self.policy = policy.with_env(self.env)
        self.today = self.policy._today()
        self.requests = self.env["maintenance.request"]
        self.tasks = self.env["maintenance.risk.task"]
        self.dues: dict[int, planning.Due] = {}
        self.teamless_ids: set[int] = set()
        self.unmetered_ids: set[int] = set()
        self.machine_dues: dict[int, list[planning.Due]] = defaultdict(list)
        self.machine_orders: dict[int, list[planning.OpenOrder]] = {}
        self.unsettled_ids: set[int] = set()

    def run(self) -> None:
        self._claim_machines()
        states = self._machine_states()
        points = self._of_machines("maintenance.risk.weak.point")
        tasks = self._of_machines("maintenance.risk.task")
        tasks += self._add_visual_checks(points, states)
        jobs = self._set_due_dates(tasks, states)
        self._update_orders(jobs)
        self._update_reductions(points, states)
        no_team = self.env._(
            "Work is due, but there is no team to give it to. Choose a maintenance team for this "
            "machine, or create one for its company."
        )
        no_usage = self.env._(
            "A task goes by the meter, but nothing tells how much this machine runs. Enter two "
            "meter readings, or its hours a day."
        )
        for machine in self.machines:
            problems = [(no_team, self.teamless_ids), (no_usage, self.unmetered_ids)]
            found = " ".join(words for words, ids in problems if machine.id in ids)
            machine._risk_report_problem(found or False)
        revisits = {m.id: self._revisit_on(m, jobs[m.id]) for m in self.machines}
        self.env["maintenance.risk.plan.watch"]._stamp(self.policy, revisits)

    def _revisit_on(self, machine: models.Model, jobs: list[planning.Job]) -> date | None:
        return planning.revisit_on(
            self.today,
            dues=self.machine_dues[machine.id],
            jobs=jobs,
            open_orders=self.machine_orders[machine.id],
            commissioned_on=machine.risk_commissioned_on or None,
            old_from_years=self.policy.old_from_years,
            scrapped_on=machine.scrap_date or None,
            unsettled=bool(machine.risk_plan_problem) or machine.id in self.unsettled_ids,
        )

    def _claim_machines(self) -> None:
        """Update each row even if the date is the same: PostgreSQL then stops a rival run."""
        self.machines.invalidate_recordset(["risk_planned_on"])
        self.env.cr.execute(
            "UPDATE maintenance_equipment SET risk_planned_on = %s WHERE id = ANY(%s)",
            [self.today, self.machines.ids],
        )

    def _of_machines(self, model: str, domain: list[object] | None = None) -> models.Model:
        records = self.env[model].with_context(active_test=False)
        domain = [("equipment_id", "in", self.machines.ids), *(domain or [])]
        return records.search_fetch(domain, order="id").with_env(self.env)

    def _machine_states(self) -> dict[int, planning.Machine]:
        long_from = self.policy.long_stop_hours or float("inf")
        candidates = self._of_machines(
            "maintenance.request",
            [
                ("risk_state", "!=", "cancelled"),
                "|",
                ("risk_major_service", "=", True),
                ("duration", ">=", long_from),
            ],
        )
        stops = candidates.filtered(lambda request: request._risk_is_stop()).grouped("equipment_id")
        return {
            machine.id: planning.Machine(
                old=machine._risk_is_old(),
                in_service=machine._risk_in_service(),
                stops=tuple(stop._risk_engine_stop() for stop in stops.get(machine, ())),
            )
            for machine in self.machines
        }

    def _add_visual_checks(
        self, points: models.Model, states: dict[int, planning.Machine]
    ) -> models.Model:
        bare = points.filtered(
            lambda point: point._lacks_check(
                zone_number(point.zone),
                (task._engine_task() for task in point.task_ids.filtered("active")),
                states[point.equipment_id.id],
            )
        )
        if not bare:
            return self.tasks
        trusted(bare).visual_check_added = True
        return self.tasks.create([point._prepare_visual_check() for point in bare])

    def _set_due_dates(
        self, tasks: models.Model, states: dict[int, planning.Machine]
    ) -> dict[int, list[planning.Job]]:
        intervals = self.policy._intervals()
        jobs = defaultdict(list)
        teams: dict[tuple[int, int], int | None] = {}
        for task, facts in zip(tasks, self._engine_tasks(tasks), strict=True):
            machine = task.equipment_id
            live = task.active and task.weak_point_id.active
            state = states[machine.id] if live else planning.Machine(in_service=False)
            due = self.dues[task.id] = planning.due_for(facts, state, intervals, self.today)
            self.machine_dues[machine.id].append(due)
            crew = machine.id, task.team_id.id
            if due.on and crew not in teams:
                teams[crew] = machine._risk_team(task.team_id).id or None
            store_changes(
                task,
                {
                    "due_on": due.on,
                    "last_done_on": facts.last_done and facts.last_done.on,
                    "planned_team_id": due.on and teams[crew],
                    "planned_since": due.planned_since,
                    "age_effect": due.age_effect,
                    "grounds": task._prepare_grounds(due, self.policy.old_from_years),
                },
            )
            if due.meter and not due.meter.per_day:
                self.unmetered_ids.add(machine.id)
            if due.on:
                jobs[machine.id].append(planning.job_for(facts, due, teams[crew]))
        return jobs

    def _engine_tasks(self, tasks: models.Model) -> list[planning.Task]:
        lines = self.env["maintenance.risk.line"]
        own = ("task_id", "in", tasks.ids)
        last_done = lines._last_completions(tasks)
        follow_ups = dict(
            self.env["maintenance.risk.follow.up"]._read_group(
                [own, ("done_line_id", "=", False)], ["task_id"], ["due_on:min"]
            )
        )
        done = [("state", "=", "done"), ("result", "in", DONE_RESULTS)]
        served = dict(
            lines._read_group(
                [own, *done, ("stop_id", "!=", False)], ["task_id"], ["stop_id:array_agg"]
            )
        )
        return [
            task._engine_task(
                last_done.get(task.id), follow_ups.get(task), frozenset(served.get(task, ()))
            )
            for task in tasks
        ]

    def _open_orders(self) -> models.Model:
        return self._of_machines(
            "maintenance.request", self.requests._risk_open_domain("inspection")
        )

    def _engine_order(self, order: models.Model) -> planning.OpenOrder:
        task_ids = frozenset(order.risk_line_ids.task_id.ids)
        return planning.OpenOrder(
            order.id, order._risk_scheduled_on(), task_ids, order.risk_touched
        )

    def _update_orders(self, jobs: dict[int, list[planning.Job]]) -> None:
        existing = self._open_orders()
        by_machine = existing.grouped("equipment_id")
        planned: list[tuple[models.Model, planning.PlannedOrder]] = []
        needed_on: dict[int, date] = {}
        for machine in self.machines:
            open_orders = [self._engine_order(order) for order in by_machine.get(machine, ())]
            self.machine_orders[machine.id] = open_orders
            changes = planning.plan_orders(jobs[machine.id], open_orders, self.today)
            planned += [(machine, order) for order in changes.orders]
            needed_on.update(changes.too_late)
            if changes.teamless_task_ids:
                self.teamless_ids.add(machine.id)
            if changes.merged_ids:
                self.requests.browse(changes.merged_ids)._risk_drop()
            if changes.withdrawn_ids:
                self.requests.browse(changes.withdrawn_ids)._risk_cancel(self._withdrawal(machine))
        self._store_orders(planned, existing.exists())
        self._flag_late(needed_on)

    def _withdrawal(self, machine: models.Model) -> str:
        if machine._risk_in_service():
            return str(self.env._("Cancelled by planning: this work is not due here any more."))
        return str(self.env._("Cancelled by planning: the machine is archived or scrapped."))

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
            tasks = self.tasks.browse(plan.task_ids).sorted(
                lambda task: (*task.weak_point_id._riskiest_first(), task.sequence, task.id)
            )
            header = self._header(machine, plan, tasks)
            lines = {
                task.id: task._prepare_line(self.dues[task.id], place)
                for place, task in enumerate(tasks)
            }
            if plan.order_id:
                if self._rewrite(by_id[plan.order_id], header, lines):
                    changed_ids.append(plan.order_id)
            else:
                new.append((header, list(lines.values())))
        if new:
            changed_ids += self.requests._risk_create_quietly(new).ids
        if changed_ids:
            quietly = self.requests.with_context(mail_activity_quick_update=True)
            quietly.browse(changed_ids)._risk_update_activities()

    def _header(
        self, machine: models.Model, plan: planning.PlannedOrder, tasks: models.Model
    ) -> Values:
        codes = tasks.weak_point_id.sorted("id").mapped("code")
        shown = ", ".join(codes)
        if len(codes) > CODES_IN_NAME:
            shown = self.env._("%s weak points", len(codes))
        words = {"machine": machine.name, "codes": shown}
        name = self.env._("Inspect %(machine)s: %(codes)s", **words)
        if all(task.kind == "replacement" for task in tasks):
            name = self.env._("Replace on %(machine)s: %(codes)s", **words)
        starts = self.policy._start_of_work(plan.on)
        priority = max(
            planning.priority(zone_number(task.zone), self.dues[task.id].cause == "finding")
            for task in tasks
        )
        return {
            **machine._prepare_risk_request(self.env["maintenance.team"].browse(plan.team_id)),
            "name": name,
            "risk_origin": "inspection",
            "priority": str(priority),
            "schedule_date": starts,
            "schedule_end": starts + timedelta(seconds=round(3600 * sum(tasks.mapped("hours")))),
        }

    def _rewrite(self, order: models.Model, header: Values, lines: dict[int, Values]) -> bool:
        present = {line.task_id.id: line for line in order.risk_line_ids}
        for task_id, line in present.items():
            store_changes(line, lines[task_id])
        if added := [{**v, "request_id": order.id} for t, v in lines.items() if t not in present]:
            trusted(order.risk_line_ids).create(added)
        return store_changes(order, {k: v for k, v in header.items() if k != REQUESTED_ON})

    def _flag_late(self, needed_on: dict[int, date]) -> None:
        flagged = self._of_machines("maintenance.request", [("risk_needed_on", "!=", False)])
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

    def _update_reductions(self, points: models.Model, states: dict[int, planning.Machine]) -> None:
        existing = self._of_machines(
            "maintenance.request", self.requests._risk_open_domain("reduction")
        ).grouped("risk_weak_point_id")
        for point in points:
            machine, orders = point.equipment_id, existing.get(point, self.requests)
            live = point.active and states[machine.id].in_service
            if not (live and planning.needs_risk_reduction(zone_number(point.zone))):
                store_changes(point, {"reduction_raised": False})
                if untouched := orders.filtered(lambda order: not order.risk_touched):
                    untouched._risk_cancel(self._withdrawal(machine))
            elif not point.reduction_raised:
                self._raise_reduction(point, orders)

    def _raise_reduction(self, point: models.Model, open_orders: models.Model) -> None:
        if not open_orders:
            team = point.equipment_id._risk_team()
            if not team:
                self.teamless_ids.add(point.equipment_id.id)
                return
            if trusted(self.requests).create(point._prepare_reduction(team))._risk_is_stop():
                # It came too late for this pass to pull tasks in.
                self.unsettled_ids.add(point.equipment_id.id)
        trusted(point).reduction_raised = True
