from datetime import date, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta
from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request import QUIET
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import (
    ASSIGNEE,
    REQUESTED_ON,
)
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError, ValidationError

MAX_DAYS = 180
MAX_MACHINES = 200
MAX_YEARS_AHEAD = 10
PERIOD_FIELDS = {"company_id", "ends_on", "equipment_ids", "next_on", "starts_on"}
REQUEST_STATES = {"planned": "open", "done": "done", "cancelled": "cancelled"}


class MaintenanceRiskShutdown(models.Model):
    """Days on which some machines stand. To planning, it is a major service of each of them."""

    _name = "maintenance.risk.shutdown"
    _inherit = ["maintenance.risk.guard", "mail.thread"]
    _description = "Shutdown"
    _order = "starts_on desc, id desc"

    name = fields.Char(required=True)
    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    equipment_ids = fields.Many2many("maintenance.equipment", string="Machines", required=True)
    starts_on = fields.Date("First Day", required=True, tracking=True)
    ends_on = fields.Date("Last Day", required=True, tracking=True)
    next_on = fields.Date(
        "Next One Expected",
        compute="_compute_next_on",
        store=True,
        readonly=False,
        help="Work that falls due before then is offered. For a machine whose next shutdown is "
        "planned already, that one's date counts instead.",
    )
    state = fields.Selection(
        [("planned", "Planned"), ("done", "Closed"), ("cancelled", "Cancelled")],
        "Status",
        required=True,
        readonly=True,
        default="planned",
        tracking=True,
    )
    request_ids = fields.One2many("maintenance.request", "risk_shutdown_id", readonly=True)
    has_begun = fields.Boolean(compute="_compute_has_begun")

    _in_order = models.Constraint(
        "check(ends_on >= starts_on)", "The last day cannot be before the first."
    )

    @api.depends("starts_on", "company_id")
    def _compute_has_begun(self) -> None:
        for shutdown in self:
            starts_on = shutdown.company_id and shutdown.starts_on
            shutdown.has_begun = starts_on and starts_on <= shutdown._policy()._today()

    @api.depends("ends_on")
    def _compute_next_on(self) -> None:
        for shutdown in self.filtered("ends_on"):
            if not shutdown.next_on or shutdown.next_on <= shutdown.ends_on:
                far = shutdown.ends_on.year > 9000
                shutdown.next_on = not far and shutdown.ends_on + relativedelta(months=6)

    @api.constrains(*PERIOD_FIELDS, "state")
    def _check_period(self) -> None:
        _ = self.env._
        for shutdown in self:
            machines, today = shutdown._machines(), shutdown._policy()._today()
            if not 0 < len(machines) <= MAX_MACHINES:
                raise ValidationError(_("A shutdown covers 1 to %s machines.", MAX_MACHINES))
            strangers = (machine._risk_company() != shutdown.company_id for machine in machines)
            if shutdown.state == "planned" and any(strangers):
                raise ValidationError(_("A machine belongs to another company."))
            if (shutdown.ends_on - shutdown.starts_on).days >= MAX_DAYS:
                raise ValidationError(_("A shutdown lasts %s days at most.", MAX_DAYS))
            if abs(shutdown.starts_on.year - today.year) > MAX_YEARS_AHEAD:
                raise ValidationError(
                    _("That is over %s years away. Check the year.", MAX_YEARS_AHEAD)
                )
            if shutdown.next_on and shutdown.next_on <= shutdown.ends_on:
                raise ValidationError(_("The next shutdown must come after this one."))
            overlapping = [
                ("id", "!=", shutdown.id),
                ("state", "=", "planned"),
                ("equipment_ids", "in", machines.ids),
                ("starts_on", "<=", shutdown.ends_on),
                ("ends_on", ">=", shutdown.starts_on),
            ]
            if shutdown.state == "planned" and (other := self.search(overlapping, limit=1)):
                raise ValidationError(
                    _("“%s” stops one of these machines then already.", other.name)
                )

    def _policy(self) -> models.Model:
        return self.company_id._risk_policy()

    def _machines(self) -> models.Model:
        # sudo: a machine that has been archived or has left the company is still in its shutdown.
        return self.sudo().with_context(active_test=False).equipment_ids

    def _is_live(self) -> bool:
        return bool(self and self.state == "planned" and self.ends_on >= self._policy()._today())

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            shutdowns = super().create(vals_list)
            shutdowns._check_period()
            shutdowns._keep_stops()
            machine_ids.update(shutdowns._machines().ids)
        return shutdowns

    def write(self, vals: Values) -> Any:
        if not vals.keys() & {*PERIOD_FIELDS, "name", "state"}:
            return super().write(vals)
        self.check_access("write")
        if vals.keys() & PERIOD_FIELDS and any(s.state != "planned" for s in self):
            raise UserError(self.env._("Reopen the shutdown to change it."))
        with replanning(self.env) as machine_ids:
            machine_ids.update(self._machines().ids)
            result = super().write(vals)
            self._keep_stops()
            machine_ids.update(self._machines().ids)
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        if any(shutdown.state == "done" for shutdown in self):
            raise UserError(self.env._("A closed shutdown is a record, and cannot be deleted."))
        with replanning(self.env):
            self.action_cancel()
            return super().unlink()

    def _keep_stops(self) -> None:
        """Each machine has a request for the period, which pulls in its tasks for major stops."""
        for shutdown in self:
            env = self.env["maintenance.risk.planner"]._env_for(shutdown.company_id)
            own = shutdown.with_env(env).with_context(**QUIET)
            stops = own.request_ids.filtered(lambda request: not request.risk_origin)
            machines = own._machines().with_env(own.env)
            is_over = own.state == "planned" and not own._is_live()
            wanted = "done" if is_over else REQUEST_STATES[own.state]
            for stop in stops:
                state = wanted if stop.equipment_id in machines else "cancelled"
                if stop.risk_state != state:
                    trusted(stop).write(stop._risk_state_values(state))
                if state == "done" and (is_over or stop.close_date > own.ends_on):
                    store_changes(stop, {"close_date": own.ends_on})
                if state != "cancelled":
                    last_day = stop.close_date if state == "done" else own.ends_on
                    store_changes(stop, own._prepare_stop(max(last_day, own.starts_on)))
            if own.state == "planned":
                trusted(stops).create(
                    [
                        {
                            **machine._prepare_risk_request(team),
                            **own._prepare_stop(own.ends_on),
                            ASSIGNEE: False,
                            REQUESTED_ON: min(own.starts_on, own._policy()._today()),
                            "risk_major_service": True,
                            "risk_shutdown_id": own.id,
                        }
                        for machine in machines - stops.equipment_id
                        if (team := machine._risk_team())
                    ]
                )

    def _prepare_stop(self, last_day: date) -> Values:
        policy = self._policy()
        return {
            "name": self.env._("Shutdown: %s", self.name),
            "schedule_date": policy._start_of_day(self.starts_on),
            "schedule_end": policy._start_of_day(last_day + timedelta(days=1)),
        }

    def _move_to(self, state: str) -> bool:
        self.check_access("write")
        trusted(self).write({"state": state})
        return True

    def action_close(self) -> bool:
        """Whatever was not done stays due, and returns to ordinary planning."""
        self.check_access("write")
        for shutdown in self:
            if shutdown.state != "planned" or shutdown.starts_on > shutdown._policy()._today():
                raise UserError(self.env._("Only a shutdown that has begun can be closed."))
            shutdown._message_log(body=shutdown.summary)
        return self._move_to("done")

    def action_cancel(self) -> bool:
        if any(shutdown.state == "done" for shutdown in self):
            raise UserError(self.env._("Reopen the shutdown to change it."))
        return self._move_to("cancelled")

    def action_reopen(self) -> bool:
        return self._move_to("planned")
