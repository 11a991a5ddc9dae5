from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request import PLANNING_FIELDS
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import ASSIGNEE
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.fields import Domain

from risk_management import planning

from ..crew.roster import STEP
from .demands import TOP_ZONE

OBSTACLES = [
    ("full", "The crew's hours are taken by work of more risk, or by fixed work."),
    ("week_full", "Its week is published, with no room for it. Drag it in, or unpublish the week."),
    ("overdue", "It was due before the first shift that can take it."),
    ("no_shifts", "The team has no shifts. Check its members, working hours and absences."),
    ("skill", "Nobody in the team who has the skill for it is at work."),
    ("too_long", "It is longer than any shift allows. Split the task, or place it by hand."),
    ("parts", "Its parts arrive too late."),
    ("published", "It has fallen due sooner since its week was published."),
    ("no_shutdown", "It needs the machine stopped, and is in no shutdown."),
    ("shutdown", "It waits for a shutdown that begins after its due date."),
    ("shutdown_full", "The crew has no hours left for it during the shutdown."),
    ("person_left", "Its person has left. Give it to another."),
]
LEFT_TO_SCHEDULING = Domain("risk_state", "=", "open") & Domain("risk_touched", "=", False)


class MaintenanceRequest(models.Model):
    """Planning says what an order holds. For a team with hours, scheduling says who and when."""

    _inherit = "maintenance.request"

    risk_placed = fields.Boolean(
        "Scheduled", readonly=True, help="Scheduling has given it its person and its start."
    )
    risk_placed_due_on = fields.Date("Due When Scheduled", readonly=True)
    risk_obstacle = fields.Selection(
        OBSTACLES, "Why It Does Not Fit", readonly=True, index="btree_not_null"
    )
    risk_week_id = fields.Many2one(
        "maintenance.risk.week", "Published In", readonly=True, index="btree_not_null"
    )

    # For what takes a crew's time in the coming days.
    _risk_by_start = models.Index("(schedule_date)")
    _risk_by_end = models.Index("(schedule_end)")

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        requests = super().create(vals_list)
        if not is_trusted(self):
            requests.filtered("schedule_date")._risk_schedule_soon()
        return requests

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or not vals.keys() & PLANNING_FIELDS:
            return super().write(vals)
        result = super().write(vals)
        if vals.get(ASSIGNEE):
            trusted(self.filtered(lambda o: o.risk_obstacle == "person_left")).risk_obstacle = False
        self._risk_schedule_soon()
        return result

    def unlink(self) -> Any:
        if not is_trusted(self):
            self._risk_schedule_soon()
        return super().unlink()

    def _risk_schedule_soon(self) -> None:
        # sudo: whoever reports a breakdown need not be able to read more than their request.
        self.sudo().maintenance_team_id._risk_schedule_soon()

    def _risk_hours(self) -> float:
        """The work in it. Where a person has set its end, that is their estimate."""
        if self.risk_origin == "inspection" and not self.risk_touched:
            return float(sum(line.hours for line in self.risk_line_ids))
        if self.schedule_date and self.schedule_end:
            return float((self.schedule_end - self.schedule_date) / timedelta(hours=1))
        return float(sum(line.hours for line in self.risk_line_ids) or 1)

    def _risk_is_frozen(self) -> bool:
        return bool(self.risk_week_id and self.risk_week_id._is_in_force())

    def _risk_is_held(self) -> bool:
        """A published order keeps its tasks, unless one of them has left the plan."""
        return bool(
            super()._risk_is_held()
            or (self._risk_is_frozen() and all(line.task_id.due_on for line in self.risk_line_ids))
        )

    def _risk_is_movable(self) -> bool:
        return bool(
            self.risk_origin
            and self.risk_state == "open"
            and not (self.risk_touched or self.risk_major_service or self._risk_is_frozen())
        )

    def _risk_is_scheduled(self) -> bool:
        """Whether its person and time are scheduling's to set, and no longer planning's."""
        return bool(
            (self.risk_placed or self.risk_obstacle or self._risk_is_frozen())
            and self.maintenance_team_id.risk_calendar_id
        )

    def _risk_takes_hours(self) -> bool:
        """An order that scheduling has not placed stands on its due date only to be seen."""
        waits = self._risk_is_movable() and self.maintenance_team_id.risk_calendar_id
        waits = waits or self.risk_obstacle == "person_left"
        return bool(self.schedule_date and (self.risk_placed or not waits))

    def _risk_has_first_call(self) -> bool:
        """Where hours are short in a shutdown, these have them before any ordinary round."""
        finding = self.risk_finding_id
        return bool(
            self._risk_live_shutdown()
            or finding.severity == "stop"
            or finding.zone == str(TOP_ZONE)
        )

    def _risk_handed_over_values(self, team: models.Model, person: models.Model) -> Values:
        """Its time was free for the person who had it, and need not be for the next."""
        vals: Values = super()._risk_handed_over_values(team, person)
        if person == self.risk_assignee_id:
            return vals
        vals = {**vals, "risk_placed": False, "risk_obstacle": False}
        if not self.risk_touched:
            return {**vals, "risk_week_id": False}
        has_crew = self.equipment_id._risk_company() in team._risk_people().company_ids
        if team.risk_calendar_id and has_crew:
            return {**vals, ASSIGNEE: False, "risk_obstacle": "person_left"}
        return vals

    def _risk_planned_values(self, vals: Values, plan: planning.PlannedOrder) -> Values:
        vals = super()._risk_planned_values(vals, plan)
        length = vals["schedule_end"] - vals["schedule_date"]
        if not self._risk_keeps_place(plan, length):
            unscheduled = {"risk_placed": False, "risk_obstacle": False, "risk_week_id": False}
            return {**unscheduled, **vals}
        start = self.schedule_date or vals["schedule_date"]
        return {
            **{name: vals[name] for name in vals.keys() - {ASSIGNEE, "risk_obstacle"}},
            "schedule_date": start,
            "schedule_end": start + length,
        }

    def _risk_keeps_place(self, plan: planning.PlannedOrder, length: timedelta) -> bool:
        if not self._risk_is_scheduled() or self.maintenance_team_id.id != plan.team_id:
            return False
        if self._risk_is_frozen() or not (self.risk_placed and self.schedule_date):
            return True
        # Scheduling leaves an order alone once its time has come, so more work needs a new place.
        grown = self.schedule_date + length > self.schedule_end
        return not (grown and self.schedule_date <= fields.Datetime.now() + 2 * STEP)

    def _risk_too_late_domain(self) -> Domain:
        return super()._risk_too_late_domain() | (
            LEFT_TO_SCHEDULING & Domain("risk_obstacle", "!=", False)
        )

    def action_risk_hand_back(self) -> bool:
        """Its place was a person's choice, so scheduling chooses afresh."""
        self.check_access("write")
        self.env["maintenance.risk.task"].check_access("write")
        own = self.filtered("risk_touched")
        trusted(own).write({"risk_placed": False, "risk_obstacle": False, "risk_week_id": False})
        return bool(super().action_risk_hand_back())

    def _risk_shutdown_obstacle(self, due_on: date) -> str | bool:
        return self._risk_live_shutdown().starts_on > due_on and "shutdown"

    def _prepare_risk_why(self) -> Values:
        values: Values = super()._prepare_risk_why()
        # sudo: whoever has the order may know the name of its shutdown.
        _, shutdown = self.env._, self.sudo().risk_shutdown_id
        words = {key: date_words(self.env, values[key]) for key in ("on", "first_due")}
        if shutdown:
            words["shutdown"] = shutdown.name
            text = _(
                "The order is for %(on)s, in the shutdown “%(shutdown)s”. Its first check is due "
                "on %(first_due)s.",
                **words,
            )
        else:
            text = self.risk_placed and _(
                "The order is scheduled for %(on)s, and its first check is due on %(first_due)s. "
                "The crew's hours go first to the work whose delay carries the most risk.",
                **words,
            )
        return {**values, "placed_why": not self.risk_touched and text}
