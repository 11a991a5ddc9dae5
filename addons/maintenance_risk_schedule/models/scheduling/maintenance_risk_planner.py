from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta

from odoo import models
from odoo.addons.maintenance_risk.scheduled import work_through
from odoo.service.model import PG_CONCURRENCY_EXCEPTIONS_TO_RETRY
from odoo.tools import SQL

from risk_management import planning

from .run import SchedulingRun


class MaintenanceRiskPlanner(models.AbstractModel):
    _inherit = "maintenance.risk.planner"

    def _plan(self, machine_ids: Sequence[int]) -> None:
        super()._plan(machine_ids)
        if not self.env.context.get("risk_schedules_afterwards"):
            self.env["maintenance.team"]._risk_with_hours()._risk_schedule_soon()

    def _arrange_jobs(
        self, machines: models.Model, jobs: dict[int, list[planning.Job]]
    ) -> dict[int, list[date]]:
        """For a team with hours, an order is what one person can do in one of its shifts."""
        revisits: dict[int, list[date]] = super()._arrange_jobs(machines, jobs)
        every_job = [job for own in jobs.values() for job in own]
        teams = self.env["maintenance.team"].browse({job.team_id for job in every_job} - {None})
        hours = {team.id: team._risk_shift_hours() for team in teams if team.risk_calendar_id}
        if not hours:
            return revisits
        tasks = self.env["maintenance.risk.task"].browse(job.task_id for job in every_job)
        by_id = {task.id: task for task in tasks}
        for own in jobs.values():
            for place, job in enumerate(own):
                if job.team_id in hours:
                    task = by_id[job.task_id]
                    ramp_up_on = task.deferral_id.ramp_up_on
                    own[place] = replace(
                        job,
                        shift_hours=hours[job.team_id],
                        apart=(task._skill().id, task._needs_stop()),
                        hold=planning.Hold(ramp_up_on) if ramp_up_on else None,
                    )
        return revisits

    def _plan_fleet(self) -> None:
        super(
            MaintenanceRiskPlanner, self.with_context(risk_schedules_afterwards=True)
        )._plan_fleet()
        # sudo: the scheduled action's own note of what it has left to do.
        progress = self.env["ir.cron.progress"].sudo()
        if not progress.browse(self.env.context.get("ir_cron_progress_id")).remaining:
            self._schedule_teams()

    def _schedule_teams(self) -> None:
        teams = self.env["maintenance.team"]._risk_with_hours()
        memberships = Counter(user for team in teams for user in team.member_ids)
        # One team's moves can free a person's hours for another that had its turn before.
        sharing = [team for team in teams if any(memberships[u] > 1 for u in team.member_ids)]
        changed: list[models.Model] = []

        def schedule(team: models.Model) -> bool:
            if moved := self._schedule(team):
                changed.append(team)
            return moved

        if teams:
            work_through(self.env, self.env._("Scheduling"), teams, schedule)
        if set(changed) & set(sharing[1:]):
            work_through(self.env, self.env._("Scheduling"), sharing, schedule)

    def _schedule(self, team: models.Model) -> bool:
        """It gives way to whoever is scheduling the team or changing its orders, and comes back."""
        # The caller's own changes, whose conflicts are not scheduling's to put off.
        self.env.cr.flush()
        lock = SQL("SELECT pg_try_advisory_xact_lock(hashtext(%s), %s)", team._name, team.id)
        if self.env.execute_query(lock)[0][0]:
            with suppress(*PG_CONCURRENCY_EXCEPTIONS_TO_RETRY):
                with self.env.cr.savepoint():
                    env = self._env_for(team.company_id or self.env.company)
                    run = SchedulingRun(team.with_env(env))
                    changed = run.run()
                if run.unfinished:
                    team._risk_schedule_soon(pause=timedelta())
                return changed
        team._risk_schedule_soon()
        return False
