from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import planning

from ...afterwards import replanning
from ...alerts import clear_alert
from ...changes import store_changes
from ...leave import is_trusted, trusted
from ...vocabulary import PLANNER, SEVERITIES, ZONES, Values, date_words, label_of


class MaintenanceRiskFinding(models.Model):
    """Something found wrong. It stands until someone says what was done, whatever its orders do."""

    _name = "maintenance.risk.finding"
    _inherit = ["maintenance.risk.kept", "mail.thread", "mail.activity.mixin"]
    _description = "Finding"
    _order = "deadline, id"
    _rec_names_search = ["name", "weak_point_id"]

    name = fields.Char("Check", required=True, readonly=True)
    task_id = fields.Many2one(
        "maintenance.risk.task", readonly=True, index=True, ondelete="restrict"
    )
    place = fields.Char("Weak Point or Service", compute="_compute_place", compute_sudo=True)
    weak_point_id = fields.Many2one(related="task_id.weak_point_id", store=True, index=True)
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        index=True,
        ondelete="restrict",
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    line_id = fields.Many2one("maintenance.risk.line", "Checklist Line", readonly=True, index=True)
    order_id = fields.Many2one(related="line_id.request_id", string="Found On Order")
    assessment_id = fields.Many2one(
        "maintenance.risk.assessment",
        "Revision in Question",
        readonly=True,
        index="btree_not_null",
        groups=PLANNER,
    )
    zone = fields.Selection(ZONES, readonly=True, help="The highest since it was found.")
    severity = fields.Selection(SEVERITIES, required=True, tracking=True)
    entered_on = fields.Date(required=True, readonly=True)
    found_on = fields.Date(required=True, readonly=True, tracking=True)
    found_by_id = fields.Many2one("res.users", "Finder's Account", readonly=True)
    found_by = fields.Char(readonly=True)
    note = fields.Text(readonly=True)
    reading = fields.Char(readonly=True)
    entry_ids = fields.Many2many("maintenance.risk.entry", string="Entries", readonly=True)
    photo_entry_ids = fields.Many2many(
        "maintenance.risk.entry", string="Photos", compute="_compute_photo_entry_ids"
    )

    due_on = fields.Date("First Deadline", readonly=True)
    deadline = fields.Date(readonly=True, tracking=True, index=True)
    deadline_reason = fields.Text("Why", compute="_compute_deadline_reason", compute_sudo=True)
    is_overdue = fields.Boolean(
        "Overdue", compute="_compute_is_overdue", search="_search_is_overdue"
    )
    deferral_ids = fields.One2many(
        "maintenance.risk.deferral", "finding_id", "Deferrals", readonly=True
    )

    state = fields.Selection(
        [("open", "Open"), ("done", "Dealt With"), ("withdrawn", "Taken Back")],
        "Status",
        required=True,
        readonly=True,
        default="open",
        tracking=True,
    )
    resolution = fields.Text("What Was Done", tracking=True)
    closed_on = fields.Date(readonly=True, tracking=True)
    closed_by = fields.Char(readonly=True, tracking=True)

    @api.depends("task_id.place")
    @api.depends_context("lang")
    def _compute_place(self) -> None:
        for finding in self:
            finding.place = finding.task_id.place

    @api.model
    def _raise_without_line(
        self, machine: models.Model, task: models.Model, vals: Values
    ) -> models.Model:
        """For what the product itself has found. The caller follows up with `_after_change`."""
        today = machine._risk_policy()._today()
        finding = trusted(self.with_context(mail_create_nolog=True)).create(
            {
                "equipment_id": machine.id,
                "task_id": task.id,
                "assessment_id": task.weak_point_id.approved_assessment_id.id,
                "entered_on": today,
                "found_on": today,
                **vals,
            }
        )
        finding._set_deadline()
        return finding

    @api.depends("name", "place")
    def _compute_display_name(self) -> None:
        for finding in self:
            finding.display_name = ": ".join(filter(None, [finding.place, finding.name]))

    @api.depends("entry_ids")
    def _compute_photo_entry_ids(self) -> None:
        for finding in self:
            finding.photo_entry_ids = finding.entry_ids.filtered(
                lambda e: e.photo_change == "added"
            )

    @api.depends("state", "deadline")
    def _compute_is_overdue(self) -> None:
        for finding in self:
            late = finding.deadline and finding.deadline < finding._today()
            finding.is_overdue = finding.state == "open" and late

    def _search_is_overdue(self, operator: str, _values: Any) -> Any:
        if operator != "in":
            return NotImplemented
        today = self.env.company._risk_policy()._today()
        return [("state", "=", "open"), ("deadline", "<", today)]

    @api.depends("severity", "zone", "deadline", "due_on")
    @api.depends_context("lang")
    def _compute_deadline_reason(self) -> None:
        _ = self.env._
        for finding in self:
            days = (finding.due_on - finding.found_on).days if finding.due_on else 0
            words = {"days": days, "severity": label_of(finding, "severity"), "zone": finding.zone}
            if finding.severity == "stop":
                reason = _("The machine must not run until this is dealt with.")
            elif finding.zone:
                reason = _("Days allowed for “%(severity)s” in zone %(zone)s: %(days)s.", **words)
            else:
                reason = _("Days allowed for “%(severity)s” with no zone yet: %(days)s.", **words)
            if finding.deadline != finding.due_on:
                reason += " " + _("Deferred from %s.", date_words(self.env, finding.due_on))
            finding.deadline_reason = reason

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or not vals.keys() & {"severity", "resolution"}:
            return super().write(vals)
        self._check_open()
        vals = dict(vals)
        severity = vals.pop("severity", None)
        result = super().write(vals)
        for finding in self if severity else ():
            with replanning(self.env):
                finding._as_system()._set_severity(severity, self.env.user)
        return result

    def _check_open(self) -> None:
        self.check_access("write")
        if any(finding.state != "open" for finding in self):
            raise UserError(self.env._("This finding is closed. Reopen it first."))

    def _is_milder(self, severity: str) -> bool:
        return severity in planning.SEVERITIES[: planning.SEVERITIES.index(self.severity)]

    def _set_severity(self, severity: str, author: models.Model, choosing: bool = False) -> None:
        """`choosing`: its finder is still deciding, on the day, which the entries show already."""
        if severity == self.severity:
            return
        milder, old = self._is_milder(severity), label_of(self, "severity")
        if milder and not choosing and not author.has_group(PLANNER):
            raise UserError(self.env._("Only a planner can lower a finding's severity now."))
        trusted(self).severity = severity
        self._set_deadline()
        text = self.env._(
            "%(name)s changed the severity from “%(old)s” to “%(new)s”.",
            name=author.with_env(self.env).name,
            old=old,
            new=label_of(self, "severity"),
        )
        if not choosing:
            self._log(text, author, tell=milder)
        self._after_change()

    def _log(self, text: str, author: models.Model, tell: bool = False) -> None:
        point, text = self.weak_point_id, f"{self.display_name}. {text}"
        self.equipment_id._risk_log("finding", text, author, self, weak_point_id=point.id)
        if tell and author != self.equipment_id._risk_planner(point.planner_id):
            self._alert("activity_record_changed", self.env._("A finding was changed"), text)

    def _alert(self, activity_type: str, summary: str, note: str) -> None:
        self.equipment_id._risk_tell_planner(self, activity_type, summary, note, self.weak_point_id)

    def _allowance(self) -> planning.Allowance:
        allowance: planning.Allowance = self.equipment_id._risk_policy()._allowance(self.zone)
        return allowance

    def _set_deadline(self, only_sooner: bool = False) -> None:
        """`only_sooner` is for planning, which must never give a finding more time by itself."""
        zone = max(filter(None, [self.zone, self.weak_point_id.zone]), default=False)
        store_changes(self, {"zone": zone})
        due_on = self._first_deadline()
        if only_sooner:
            due_on = min(due_on, self.due_on)
        store_changes(self, {"due_on": due_on})
        granted = self.deferral_ids.filtered(lambda d: d.state == "approved" and d.due_on == due_on)
        deadline = min(granted[:1].until_on or due_on, self._deferral_limit().on)
        store_changes(self, {"deadline": deadline})

    def _first_deadline(self) -> date:
        return planning.finding_deadline(self.found_on, self.severity, self._allowance())

    def _deferral_limit(self) -> planning.DeferralLimit:
        days = self._allowance().deferral_days
        return planning.finding_deferral_limit(self.due_on, self.severity, days)

    def _end(self, state: str, resolution: str, author: models.Model, day: date) -> None:
        closed = {"closed_on": day, "closed_by": author.with_env(self.env).name}
        trusted(self).write({**closed, "state": state, "resolution": resolution})
        self._after_change()

    def _reopen(self, author: models.Model) -> None:
        text = self.env._(
            "Reopened by %(name)s. %(closer)s had closed it on %(day)s: %(resolution)s",
            name=author.with_env(self.env).name,
            closer=self.closed_by,
            day=date_words(self.env, self.closed_on),
            resolution=self.resolution,
        )
        self._log(text, author)
        trusted(self).write(
            {"state": "open", **dict.fromkeys(("resolution", "closed_on", "closed_by"), False)}
        )
        if self.line_id:
            self.line_id._call_follow_ups(self)
        self._after_change()

    def _after_change(self) -> None:
        """Runs as the superuser, once it is raised, changed, closed or reopened."""
        stops = self.state == "open" and self.severity == "stop"
        if not stops:
            clear_alert(self, "activity_stop")
        elif not self.activity_search(["maintenance_risk.activity_stop"]):
            summary = self.env._("Stop the machine: %s", self.equipment_id.display_name)
            self._alert("activity_stop", summary, self.display_name)
        self._keep_repair()
        self.assessment_id._refresh_review()
        with replanning(self.env) as machine_ids:
            machine_ids.add(self.equipment_id.id)

    def action_close(self) -> bool:
        self._check_open()
        with replanning(self.env):
            for finding in self:
                if not (finding.resolution or "").strip():
                    raise UserError(self.env._("Write what was done first."))
                finding._as_system()._close_with_repairs(self.env.user)
        return True

    def action_reopen(self) -> bool:
        self.check_access("write")
        with replanning(self.env):
            for finding in self.filtered(lambda finding: finding.state != "open"):
                finding._as_system()._reopen(self.env.user)
        return True

    def action_defer(self) -> Values:
        self.ensure_one()
        return dict(self.env["maintenance.risk.decision"]._dialog({"finding_id": self.id}))
