"""Stores each task's due date with its reasons, and logs work that is put off."""

from collections import defaultdict

from odoo import models

from risk_management import planning

from ...changes import store_changes
from ...vocabulary import Values
from .gathering import Gathering


class DueDates:
    def __init__(self, gathering: Gathering, with_stops: bool = True) -> None:
        self.gathering = gathering
        self.states = gathering.machine_states(with_stops)
        self.dues: dict[int, planning.Due] = {}
        self.machine_dues: dict[int, list[planning.Due]] = defaultdict(list)
        self.jobs: dict[int, list[planning.Job]] = defaultdict(list)

    def update(self, tasks: models.Model, author: models.Model | None = None) -> None:
        """`author` made the change. An answer or a deferral has none: it is its own record."""
        policy, today = self.gathering.policy, self.gathering.today
        intervals = policy._intervals()
        teams: dict[tuple[int, int], int | None] = {}
        put_off = defaultdict(list)
        tasks._follow_readings()
        for step in tasks.filtered("service_id"):
            step._join_rounds(self.states[step.equipment_id.id])
        for task, facts in zip(tasks, self.gathering.engine_tasks(tasks), strict=True):
            machine = task.equipment_id
            live, team = task._is_live(), task._interval_setter().team_id
            state = self.states[machine.id] if live else planning.Machine(in_service=False)
            due = self.dues[task.id] = planning.due_for(facts, state, intervals, today)
            self.machine_dues[machine.id].append(due)
            crew = machine.id, team.id
            if due.on and crew not in teams:
                teams[crew] = machine._risk_team(team).id or None
            postponed = author and planning.is_postponed(task.due_on or None, due.on, today)
            before = task._obligation() if postponed else None
            store_changes(task, self._prepare(task, facts, due, teams.get(crew)))
            if before and (text := task._log_if_put_off(before, author)):
                put_off[machine].append(text)
            if due.on:
                self.jobs[machine.id].append(planning.job_for(facts, due, teams[crew]))
        for machine, texts in put_off.items():
            if machine.active:
                summary = machine.env._("Due work has been put off")
                machine._risk_tell_planner(machine, "activity_put_off", summary, "\n".join(texts))

    def _prepare(
        self, task: models.Model, facts: planning.Task, due: planning.Due, team_id: int | None
    ) -> Values:
        policy = self.gathering.policy
        # A follow-up or a deferred date is a deadline, with no grace.
        every = due.cause != "finding" and not due.deferred_from and planning.recurrence(due)
        grace = policy.grace_percent, policy.grace_days
        last_done_on, today = task._last_done_shown(facts), self.gathering.today
        until = due.on and planning.on_time_until(due.on, every or None, *grace)
        notice = None
        if due.on and due.cause == "interval" and last_done_on == task.last_done_on:
            notice = task.notice_until or None
            if task.due_on and task.on_time_until and due.on < min(task.due_on, today):
                notice = planning.notice_until(today, task.on_time_until, every or None, *grace)
        return {
            "due_on": due.on,
            "on_time_until": max(filter(None, [until, notice]), default=None),
            "notice_until": notice,
            "last_done_on": last_done_on,
            "planned_team_id": due.on and team_id,
            # Kept out of service, or archiving and restoring would make overdue work new.
            "planned_since": facts.planned_since
            if due.cause == "out_of_service"
            else due.planned_since,
            "age_effect": due.age_effect,
            "deferral_id": due.deferred_from and self.gathering.deferrals[task].id,
            "is_interim": bool(
                due.on and facts.zone and not task.zone and task.kind != "replacement"
            ),
            "grounds": task._prepare_grounds(due, policy.old_from_years),
        }
