import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, timedelta

from odoo import SUPERUSER_ID, api, models
from odoo.exceptions import UserError
from odoo.service.model import PG_CONCURRENCY_EXCEPTIONS_TO_RETRY

from risk_management import planning

from ...afterwards import replanning
from .due_dates import DueDates
from .gathering import Gathering
from .run import PlanningRun

_logger = logging.getLogger(__name__)

BATCH_SIZE = 100
# About a second's work, which bounds the memory used and how long machines are locked.
BATCH_TASKS = 500


def _batches(task_counts: dict[int, int]) -> Iterator[list[int]]:
    batch: list[int] = []
    tasks = 0
    for machine_id, count in task_counts.items():
        batch.append(machine_id)
        tasks += count
        if len(batch) == BATCH_SIZE or tasks >= BATCH_TASKS:
            yield batch
            batch, tasks = [], 0
    if batch:
        yield batch


class MaintenanceRiskPlanner(models.AbstractModel):
    """Decides which machines to plan, in which batches and under whose name."""

    _name = "maintenance.risk.planner"
    _description = "Risk Planning"

    def _env_for(self, company: models.Model) -> api.Environment:
        # Superuser with a fresh context: the plan must not depend on who set it off, on their
        # rights, or on the defaults of the screen they were in.
        env = self.env(user=SUPERUSER_ID, context={})
        company = company.with_env(env)
        context = {
            "lang": company.partner_id.lang or "en_US",
            "mail_notify_force_send": False,
            "mail_create_nosubscribe": True,
        }
        return env(context=context)

    def _machines(self, domain: list[object]) -> models.Model:
        """Machines that have, or have had, something to plan; archived ones too."""
        machines = self.env(user=SUPERUSER_ID, context={"active_test": False})[
            "maintenance.equipment"
        ]
        planned = ("risk_planned_on", "risk_weak_point_ids", "risk_task_ids")
        return machines.search(
            [*domain, "|", "|", *((name, "!=", False) for name in planned)], order="id"
        )

    def _plan(self, machine_ids: Sequence[int]) -> None:
        machines = self._machines([("id", "in", machine_ids)])
        for company, own in machines.grouped(lambda m: m._risk_company()).items():
            PlanningRun(own.with_env(self._env_for(company))).run(self.env.user)

    def _arrange_jobs(
        self, machines: models.Model, jobs: dict[int, list[planning.Job]]
    ) -> dict[int, list[date]]:
        """An add-on may change each machine's jobs here, before they are grouped into orders.

        Returns, by machine, the days on which it would arrange them otherwise.
        """
        return {}

    def _reckon(self, machine: models.Model, tasks: models.Model, then_plan: bool = False) -> None:
        """Move these tasks' dates after an answer or a deferral, which are their own record.

        Answering stays quick: orders follow when this one is closed, or at the next daily run.
        """
        gathering = Gathering(machine.with_env(self.env))
        before = tasks.mapped("due_on")
        DueDates(gathering, with_stops=any(t._goes_with_stops() for t in tasks)).update(tasks)
        tomorrow = gathering.today + timedelta(days=1)
        moved = [t.due_on for t, day in zip(tasks, before, strict=True) if t.due_on != day]
        if then_plan or any(day and day <= tomorrow for day in moved):
            with replanning(self.env) as machine_ids:
                machine_ids.add(machine.id)

    def _plan_companies(self, companies: models.Model) -> None:
        self._plan_soon(self._machines([("company_id", "in", [*companies.ids, False])]))

    @contextmanager
    def _handing_over(self, orders: list[object]) -> Iterator[None]:
        """Plan the machines with such open orders after the block, which changes their owners."""
        domain = [("risk_origin", "!=", False), ("risk_state", "=", "open"), *orders]
        machines = self._machines([("maintenance_ids", "any", domain)])
        yield
        self._plan_soon(machines)

    def _plan_soon(self, machines: models.Model) -> None:
        if len(machines) <= BATCH_SIZE:
            with replanning(self.env) as machine_ids:
                machine_ids.update(machines.ids)
            return
        # Too many for one request: the scheduled action takes over at once.
        machines.env.ref("maintenance_risk.cron_plan")._trigger()

    def _plan_fleet(self) -> None:
        """Plan what is out of date. As a scheduled action it commits in batches and can resume."""
        scheduled = bool(self.env.context.get("ir_cron_progress_id"))
        if scheduled and not self.env["ir.cron"]._commit_progress(remaining=1):
            # Odoo calls again though the job's time is up. The next job goes on, and saves
            # searching the whole fleet for a single batch.
            return
        # A scheduled action comes here again and again, and must get past machines that fail.
        outdated = self.env["maintenance.risk.plan.watch"]._outdated(with_problems=not scheduled)
        if scheduled:
            self.env["ir.cron"]._commit_progress(remaining=len(outdated))
        for batch in _batches(outdated):
            self._plan_safely(batch)
            if scheduled and not self.env["ir.cron"]._commit_progress(len(batch)):
                return
            self.env.invalidate_all()

    def _plan_safely(self, machine_ids: list[int]) -> None:
        """One bad machine must not stop the others, nor fail unseen."""
        try:
            with self.env.cr.savepoint(), replanning(self.env) as pending:
                pending.update(machine_ids)
        except Exception as error:
            if len(machine_ids) > 1:
                for machine_id in machine_ids:
                    self._plan_safely([machine_id])
            elif isinstance(error, PG_CONCURRENCY_EXCEPTIONS_TO_RETRY):
                # Someone is changing this machine right now. sudo: to run the cron again.
                self.env.ref("maintenance_risk.cron_plan").sudo()._trigger()
            else:
                _logger.exception("Planning failed for equipment %s", machine_ids[0])
                cause = str(error) if isinstance(error, UserError) else type(error).__name__
                self._report_failure(self._machines([("id", "in", machine_ids)]), cause)

    def _report_failure(self, machine: models.Model, cause: str) -> None:
        machine._risk_report_problem(
            self.env._("Planning failed, so orders may be missing: %s", cause)
        )
        policy = machine._risk_policy()
        again_on = planning.revisit_on(policy._today(), unsettled=True)
        machine.env["maintenance.risk.plan.watch"]._stamp(policy, {machine.id: again_on})
