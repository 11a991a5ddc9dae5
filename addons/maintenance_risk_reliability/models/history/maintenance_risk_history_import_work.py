"""A long import, or taking one back, goes on in the background a batch at a time."""

import logging
import time
from collections.abc import Iterator

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import engine_words
from odoo.exceptions import UserError
from odoo.service.model import PG_CONCURRENCY_EXCEPTIONS_TO_RETRY

from risk_management.errors import InputError

from ...history_changes import changing_history
from ...history_import_run import BATCH

_logger = logging.getLogger(__name__)

# Odoo ends a worker after 60 seconds of processor time, or 120 by the clock.
SECONDS_PER_RUN = 20


class MaintenanceRiskHistoryImport(models.Model):
    _inherit = "maintenance.risk.history.import"

    started_by_id = fields.Many2one("res.users", "Started By", readonly=True)
    stored_count = fields.Integer("Rows Stored", readonly=True)
    progress = fields.Integer(compute="_compute_progress")
    stopped_because = fields.Char(readonly=True)

    @api.depends("stored_count", "imported_count", "state")
    def _compute_progress(self) -> None:
        for record in self:
            share = 100 * record.stored_count // max(record.imported_count, 1)
            record.progress = min(100, max(0, 100 - share if record.state == "removing" else share))

    def _goes_to_background(self, rows: int) -> bool:
        """Only the screen asks for this. A script gets its result when its call returns."""
        return bool(self.env.context.get("risk_in_background")) and rows > BATCH

    def _hand_over(self, state: str) -> None:
        values = {"state": state, "started_by_id": self.env.uid, "stopped_because": False}
        trusted(self).write({**values, "stored_count": self._count_requests()})
        self._wake_the_worker()

    def _wake_the_worker(self) -> None:
        # sudo: planners may not see scheduled actions.
        self.env.ref("maintenance_risk_reliability.cron_history_import").sudo()._trigger()

    def _count_requests(self) -> int:
        return int(self.env["maintenance.request"].search_count([("risk_import_id", "=", self.id)]))

    def action_go_on(self) -> bool:
        self.ensure_one()
        self.check_access("write")
        if self.state == "stopped":
            self._hand_over("running")
        return True

    @api.model
    def _cron_work(self) -> None:
        until = time.monotonic() + SECONDS_PER_RUN
        for record in self.search([("state", "in", ("running", "removing"))], order="id"):
            if not record._work_until(until):
                self._wake_the_worker()
                return

    def _work_until(self, until: float) -> bool:
        """Return whether there is nothing left to do for this import."""
        user, state = self.started_by_id, self.state
        own = self.with_user(user).with_context(
            lang=user.lang, allowed_company_ids=self.company_id.ids
        )
        steps = own._storing() if state == "running" else own._removing()
        while self.state == state:
            try:
                with self.env.cr.savepoint():
                    next(steps)
                    trusted(self).stored_count = self._count_requests()
            except PG_CONCURRENCY_EXCEPTIONS_TO_RETRY:
                # Someone is changing it, or its machines, right now.
                self.env.cr.rollback()
                return False
            except Exception as error:
                self._stop(error, own.env)
            if self.env.context.get("cron_id"):
                self.env["ir.cron"]._commit_progress(1, remaining=0)
                self.env.invalidate_all()
            if time.monotonic() >= until:
                return False
        return self.state not in ("running", "removing")

    def _stop(self, error: Exception, users_env: api.Environment) -> None:
        if isinstance(error, InputError | UserError):
            cause = engine_words(users_env, error)
        else:
            _logger.exception("The import %s failed", self.id)
            cause = users_env._("The server's log has the details.")
        trusted(self).write({"state": "stopped", "stopped_because": cause})

    def _storing(self) -> Iterator[None]:
        """Each step stores a batch. What an earlier run stored is passed over."""
        steps = self._run(self._columns(self._interview())).steps()
        finished = False
        while not finished:
            with changing_history(self.env) as machine_ids:
                machines = next(steps, None)
                finished = machines is None
                machine_ids.update(machines.ids if machines else ())
            if finished:
                trusted(self).state = "done"
            yield

    def _removing(self) -> Iterator[None]:
        domain = [("risk_import_id", "=", self.id)]
        while batch := self.env["maintenance.request"].search(domain, limit=BATCH, order="id"):
            trusted(batch).unlink()
            yield
        self._take_back()
        yield
