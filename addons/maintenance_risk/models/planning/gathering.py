"""Reads what the engine needs to know about some machines of one company."""

from dataclasses import replace
from typing import Any

from odoo import models

from risk_management import planning

from ...vocabulary import DONE_RESULTS


class Gathering:
    """Must run as the superuser, so that the plan does not depend on who sets it off."""

    def __init__(self, machines: models.Model) -> None:
        self.env = machines.env
        self.machines = machines
        self.policy = machines[:1]._risk_policy().with_env(self.env)
        self.today = self.policy._today()
        self.requests = self.env["maintenance.request"]
        self.tasks = self.env["maintenance.risk.task"]
        self.deferrals: dict[models.Model, models.Model] = {}

    def of_machines(self, model: str, domain: list[Any] | None = None) -> models.Model:
        records = self.env[model].with_context(active_test=False)
        domain = [("equipment_id", "in", self.machines.ids), *(domain or [])]
        return records.search_fetch(domain, order="id").with_env(self.env)

    def machine_states(self, with_stops: bool = True) -> dict[int, planning.Machine]:
        long_from = self.policy.long_stop_hours or float("inf")
        candidates = (
            self.requests
            if not with_stops
            else self.of_machines(
                "maintenance.request",
                [
                    ("risk_state", "!=", "cancelled"),
                    ("risk_origin", "!=", "inspection"),
                    "|",
                    ("risk_major_service", "=", True),
                    ("duration", ">=", long_from),
                ],
            )
        )
        stops = candidates.filtered(lambda request: request._risk_is_stop()).grouped("equipment_id")
        return {
            machine.id: planning.Machine(
                old=machine._risk_is_old(),
                old_on=machine._risk_old_on(),
                in_service=machine._risk_in_service(),
                stops=tuple(stop._risk_engine_stop() for stop in stops.get(machine, ())),
            )
            for machine in self.machines
        }

    def engine_tasks(self, tasks: models.Model) -> list[planning.Task]:
        lines = self.env["maintenance.risk.line"]
        own = ("task_id", "in", tasks.ids)
        last_done = lines._last_completions(tasks)
        follow_ups = dict(
            self.env["maintenance.risk.follow.up"]._read_group(
                [own, ("done_line_id", "=", False)], ["task_id"], ["due_on:min"]
            )
        )
        done = [("done_on", "!=", False), ("result", "in", DONE_RESULTS)]
        at_stops = tasks.filtered(lambda task: task._goes_with_stops())
        served = dict(
            lines._read_group(
                [("task_id", "in", at_stops.ids), *done, ("stop_id", "!=", False)],
                ["task_id"],
                ["stop_id:array_agg"],
            )
        )
        granted = self.env["maintenance.risk.deferral"].search([own, ("state", "=", "approved")])
        self.deferrals = {task: found[0] for task, found in granted.grouped("task_id").items()}
        return [
            self._deferred(
                task,
                task._engine_task(
                    last_done.get(task.id), follow_ups.get(task), frozenset(served.get(task, ()))
                ),
            )
            for task in tasks
        ]

    def _deferred(self, task: models.Model, facts: planning.Task) -> planning.Task:
        granted = self.deferrals.get(task)
        if not granted:
            return facts
        days = self.policy._allowance(task.zone).deferral_days
        last_done_on = granted.last_done_on or None
        deferral = planning.Deferral(granted.due_on, granted.until_on, last_done_on, days)
        return replace(facts, deferral=deferral)

    def open_orders(self) -> models.Model:
        return self.of_machines(
            "maintenance.request", self.requests._risk_open_domain("inspection")
        )

    def engine_order(self, order: models.Model) -> planning.OpenOrder:
        task_ids = frozenset(
            order.risk_line_ids.filtered(lambda line: not line.done_on).task_id.ids
        )
        return planning.OpenOrder(
            order.id, order._risk_scheduled_on(), task_ids, order.risk_touched
        )
