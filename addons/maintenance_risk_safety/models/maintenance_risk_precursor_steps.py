from dataclasses import asdict
from datetime import timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.alerts import clear_alert, raise_alert
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import PLANNER, Values, label_of
from odoo.exceptions import UserError, ValidationError

from risk_management import safety

from ..vocabulary import HARMFUL, VERDICTS, as_system, figure
from .maintenance_risk_control_chart import Reading

ALERT = "maintenance_risk_safety.activity_precursor"
OPEN_STATES = ("root_cause", "action", "check")
WRITTEN_UP = {"root_cause", "corrective_action", "action_done_at", "conclusion"}


class MaintenanceRiskPrecursor(models.Model):
    """An entry's way from root cause, through the action, to the check that it worked."""

    _inherit = "maintenance.risk.precursor"

    state = fields.Selection(
        [
            ("root_cause", "Root Cause"),
            ("action", "Corrective Action"),
            ("check", "Effectiveness"),
            ("closed", "Closed"),
            ("dismissed", "Dismissed"),
        ],
        "Step",
        required=True,
        readonly=True,
        default="root_cause",
        tracking=True,
    )
    responsible_id = fields.Many2one(
        "res.users",
        domain=lambda self: [("all_group_ids", "in", self.env.ref(PLANNER).id)],
        tracking=True,
    )
    root_cause = fields.Text(tracking=True)
    corrective_action = fields.Text(tracking=True)
    action_done_at = fields.Datetime(
        "Action Done",
        tracking=True,
        help="Ratings after this moment count as after the action. Closing the request sets it.",
    )
    effect = fields.Json(readonly=True, help="The comparison behind the verdict.")
    verdict = fields.Selection(VERDICTS, readonly=True, tracking=True)
    effect_html = fields.Html("Before and After", compute="_compute_effect_html", sanitize=False)
    conclusion = fields.Text(tracking=True)
    closed_on = fields.Date(readonly=True)
    closed_by_id = fields.Many2one("res.users", readonly=True)

    @api.depends("effect")
    @api.depends_context("lang")
    def _compute_effect_html(self) -> None:
        for entry in self:
            values = {"effect": entry.effect, "figure": figure, "needed": safety.RATINGS_TO_JUDGE}
            entry.effect_html = entry.effect and self.env["ir.qweb"]._render(
                "maintenance_risk_safety.effect_table", values
            )

    @api.constrains("responsible_id")
    def _check_responsible(self) -> None:
        for entry in self:
            entry.equipment_id._risk_check_responsible(entry.responsible_id)

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self.check_access("write")
        if vals.keys() & WRITTEN_UP and any(entry.state not in OPEN_STATES for entry in self):
            raise UserError(self.env._("Reopen the entry to change it."))
        result = super().write(vals)
        for entry in self:
            if vals.keys() & WRITTEN_UP:
                entry._check_written_up(entry.state)
            if vals.keys() & {"action_done_at", "responsible_id"}:
                entry._update()
        return result

    def _check_written_up(self, state: str) -> None:
        """Refuse unless all that comes before this step is recorded."""
        if state != "root_cause" and not (self.root_cause or "").strip():
            raise UserError(self.env._("Write down the root cause."))
        if state == "check" and not (self.corrective_action or "").strip():
            raise UserError(self.env._("Write down the corrective action."))
        if state == "check" and not self.action_done_at:
            raise UserError(self.env._("Enter when the action was done."))
        done = self.action_done_at
        if done and not self.incident_id.occurred_at <= done <= self._now():
            raise ValidationError(
                self.env._("The action must have been done after the incident, and by now.")
            )

    def _follow_request(self) -> None:
        for entry in self.filtered(lambda entry: entry.state in ("root_cause", "action")):
            done = entry.request_id._risk_is_repaired() and (entry.action_done_at or entry._now())
            if store_changes(entry, {"action_done_at": done}):
                entry._alert()

    def _now(self) -> Any:
        """Never before the incident, which a phone's clock may have dated a little ahead."""
        return max(fields.Datetime.now(), self.incident_id.occurred_at)

    def _check_effect(self, reading: Reading) -> bool:
        """Compare afresh while the check is open, and tell whether the verdict has changed."""
        if self.state != "check":
            return False
        happened, acted = self.incident_id.occurred_at, self.action_done_at
        since = reading.incidents.filtered(lambda i: i.occurred_at > acted) - self.incident_id
        earlier = reading.rated.filtered(lambda i: i.occurred_at < happened)
        effect = safety.check_effect(
            earlier.mapped("rating"),
            (reading.rated - earlier - since).mapped("rating"),
            (reading.rated & since).mapped("rating"),
            (given(self.control_limit), reading.result.limit),
            len(since.filtered(lambda incident: incident.kind in HARMFUL)),
        )
        unjudged = (since - reading.rated).filtered(lambda incident: incident.kind not in HARMFUL)
        before = self.verdict
        record = {**asdict(effect), "format": 1, "unjudged": len(unjudged)}
        store_changes(self, {"effect": record, "verdict": effect.verdict})
        return bool(before != effect.verdict)

    def _alert(self) -> None:
        """Keep one activity on the entry, which says what is to be done next."""
        if self.state not in OPEN_STATES:
            clear_alert(self, ALERT)
            return
        machine = self.equipment_id
        policy = machine._risk_policy()
        deadline = policy._today()
        if not self.still_due:
            summary = self.env._("The grounds for this entry are gone: dismiss it or carry on")
        elif self.state == "root_cause":
            summary = self.env._("%s: find the root cause", label_of(self, "reason"))
        elif self.state == "action" and self.action_done_at:
            summary = self.env._("The work is done: confirm the corrective action")
        elif self.state == "action":
            summary = self.env._("See the corrective action through")
        else:
            summary = self.env._("Check whether the action worked: %s", label_of(self, "verdict"))
            if self.verdict == "too_early":
                deadline = policy._local_date(self.action_done_at) + timedelta(
                    days=safety.CHECK_WITHIN_DAYS
                )
        note = f"{machine.display_name}. {self.grounds}"
        raise_alert(
            self, ALERT, machine._risk_planner(self.responsible_id), deadline, summary, note
        )

    def _update(self) -> None:
        entry = as_system(self, self.equipment_id)
        entry._check_effect(entry.equipment_id._risk_control_chart()._read())
        entry._alert()

    def _expect(self, *states: str) -> None:
        self.ensure_one()
        self.check_access("write")
        if self.state not in states:
            raise UserError(self.env._("This entry is at the step “%s”.", label_of(self, "state")))

    def _move_to(self, state: str, **more: Any) -> bool:
        ended = state not in OPEN_STATES
        trusted(self).write(
            {
                "state": state,
                "closed_on": ended and self.equipment_id._risk_policy()._today(),
                "closed_by_id": ended and self.env.uid,
                **more,
            }
        )
        self._update()
        return True

    def _expect_conclusion(self, message: str) -> None:
        if not (self.conclusion or "").strip():
            raise UserError(message)

    def action_cause_found(self) -> bool:
        self._expect("root_cause")
        self._check_written_up("action")
        return self._move_to("action")

    def action_done(self) -> bool:
        self._expect("action")
        request = self.request_id
        if request.risk_state == "open":
            raise UserError(
                self.env._(
                    "The request “%s” is still open. Close or cancel it first.", request.name
                )
            )
        self._check_written_up("check")
        return self._move_to("check")

    def action_close(self) -> bool:
        self._expect("check")
        # A report that has only just come in has not reached the comparison yet.
        self._update()
        if self.effect["unjudged"]:
            self._expect_conclusion(
                self.env._(
                    "This machine has incidents since the action that are not yet classified and "
                    "rated. See to them first, or write under Conclusion why they can wait."
                )
            )
        if self.verdict != "effective":
            self._expect_conclusion(
                self.env._(
                    "The ratings do not show that the action worked. To close the entry all the "
                    "same, write why under Conclusion."
                )
            )
        return self._move_to("closed")

    def action_dismiss(self) -> bool:
        self._expect(*OPEN_STATES)
        if self.still_due:
            raise UserError(
                self.env._("A mishap, an accident or a rating above the limit cannot be dismissed.")
            )
        self._expect_conclusion(self.env._("Write under Conclusion why the entry is dismissed."))
        self._move_to("dismissed")
        entry = as_system(self, self.equipment_id)
        entry._mark_for_review()
        entry.request_id.filtered(lambda request: not request.risk_touched)._risk_cancel(
            entry.env._("Cancelled: its register entry has been dismissed.")
        )
        return True

    def action_reopen(self) -> bool:
        """Start again from the root cause, with the same request. The chatter keeps the rest."""
        self._expect("check", "closed")
        self._move_to(**self._prepare_restart())
        as_system(self, self.equipment_id)._raise_request()
        return True

    def action_raise_request(self) -> bool:
        self._expect("root_cause", "action")
        as_system(self, self.equipment_id)._raise_request()
        if not self.request_id:
            raise UserError(self.env._("Give the machine or its company a maintenance team first."))
        return True
