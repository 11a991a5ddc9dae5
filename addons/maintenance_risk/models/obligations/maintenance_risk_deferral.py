from odoo import api, fields, models
from odoo.exceptions import AccessError, UserError

from risk_management import planning

from ...afterwards import replanning
from ...alerts import clear_alert, raise_alert
from ...leave import trusted
from ...vocabulary import ZONES, Values, date_words, label_of

ASKED = ("task_id", "finding_id", "until_on", "reason")


class MaintenanceRiskDeferral(models.Model):
    """A request to do a task or a repair later, which takes a second person's approval."""

    _name = "maintenance.risk.deferral"
    _inherit = ["maintenance.risk.kept", "mail.thread", "mail.activity.mixin"]
    _description = "Deferral"
    _order = "id desc"
    _mail_post_access = "read"

    name = fields.Char("Work", readonly=True)
    task_id = fields.Many2one(
        "maintenance.risk.task", readonly=True, index="btree_not_null", ondelete="restrict"
    )
    finding_id = fields.Many2one(
        "maintenance.risk.finding", readonly=True, index="btree_not_null", ondelete="restrict"
    )
    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", readonly=True, ondelete="restrict"
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        index=True,
        ondelete="restrict",
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    zone = fields.Selection(ZONES, readonly=True)
    team_id = fields.Many2one("maintenance.team", readonly=True)
    due_on = fields.Date("Was Due", required=True, readonly=True)
    last_done_on = fields.Date("Last Done", readonly=True)
    until_on = fields.Date("New Date", required=True, readonly=True)
    reason = fields.Text(required=True, readonly=True)
    state = fields.Selection(
        [
            ("asked", "To Approve"),
            ("approved", "Approved"),
            ("refused", "Refused"),
            ("withdrawn", "Withdrawn"),
            ("lapsed", "Lapsed"),
        ],
        "Status",
        required=True,
        readonly=True,
        default="asked",
    )
    asked_by_id = fields.Many2one("res.users", "Asker's Account", readonly=True)
    asked_by = fields.Char(readonly=True)
    asked_on = fields.Date(readonly=True)
    asked_late = fields.Boolean(
        readonly=True, help="Its grace had run out already, so compliance counts it as missed."
    )
    decided_by = fields.Char(readonly=True)
    decided_on = fields.Date(readonly=True)
    is_own = fields.Boolean(compute="_compute_is_own")

    @api.depends_context("uid")
    def _compute_is_own(self) -> None:
        for deferral in self:
            deferral.is_own = deferral.asked_by_id == self.env.user

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        """Takes `task_id` or `finding_id`, with `until_on` and `reason`."""
        self.check_access("create")
        for vals in vals_list:
            self._risk_checked({name: vals[name] for name in vals.keys() - {*ASKED}})
        quiet = self.with_context(mail_create_nolog=True)
        deferrals = super(MaintenanceRiskDeferral, trusted(quiet)).create(
            [self._prepare(vals) for vals in vals_list]
        )
        for deferral in deferrals:
            deferral._check_allowed()
            deferral._as_system()._ask(self.env.user)
        return deferrals.with_env(self.env)

    def _prepare(self, vals: Values) -> Values:
        task = self.task_id.browse(vals.get("task_id"))
        finding = self.finding_id.browse(vals.get("finding_id"))
        if len(task) + len(finding) != 1:
            raise UserError(self.env._("Choose one task or one finding to defer."))
        if not vals.get("until_on") or not (vals.get("reason") or "").strip():
            raise UserError(self.env._("A deferral needs a reason and a new date."))
        work = task or finding
        work.check_access("read")
        due_on = task._undeferred_due_on() if task else finding.state == "open" and finding.due_on
        if not due_on:
            raise UserError(self.env._("“%s” is not due, so there is nothing to defer.", work.name))
        today = work.equipment_id._risk_policy()._today()
        return {
            "name": f"{work.place}: {work.name}",
            "task_id": task.id,
            "finding_id": finding.id,
            "weak_point_id": work.weak_point_id.id,
            "equipment_id": work.equipment_id.id,
            "zone": work.zone,
            "team_id": task.planned_team_id.id or work.equipment_id._risk_team().id,
            "due_on": due_on,
            "last_done_on": task.last_done_on,
            "until_on": fields.Date.to_date(vals["until_on"]),
            "reason": str(vals["reason"]).strip(),
            "asked_by_id": self.env.uid,
            "asked_by": self.env.user.name,
            "asked_on": today,
            "asked_late": task.deferral_id.asked_late or today > (task.on_time_until or today),
        }

    def _is_current(self) -> bool:
        """Whether the work is still due as it was when the deferral was asked for."""
        if finding := self.finding_id:
            return bool((finding.state, finding.due_on) == ("open", self.due_on))
        task = self.task_id
        return (task._undeferred_due_on(), task.last_done_on) == (self.due_on, self.last_done_on)

    def _lapse(self) -> None:
        """End those that wait for approval, though their work is done or due on another day."""
        stale = self.filtered(lambda deferral: not deferral._is_current())
        trusted(stale).state = "lapsed"
        clear_alert(stale, "activity_deferral")

    def _check_allowed(self) -> None:
        _, own = self.env._, self._as_system()
        if not own._is_current():
            raise UserError(
                _("“%s” has been done, or its date has changed. Refuse this deferral.", self.name)
            )
        if self.until_on <= self.due_on or self.until_on < self._today():
            raise UserError(
                _(
                    "“%(work)s” is due on %(day)s. Choose a later date, not in the past.",
                    work=self.name,
                    day=date_words(self.env, self.due_on),
                )
            )
        limit = (own.task_id or own.finding_id)._deferral_limit()
        if self.until_on > limit.on:
            raise UserError(self._limit_words(self.name, limit))

    @api.model
    def _limit_words(self, work: str, limit: planning.DeferralLimit) -> str:
        _, words = self.env._, {"work": work, "day": date_words(self.env, limit.on)}
        sentences = {
            "zone": _("“%(work)s” can be deferred to %(day)s at most, by its zone.", **words),
            "ceiling": _("“%(work)s” cannot be deferred past %(day)s, its own limit.", **words),
            "meter": _(
                "“%(work)s” cannot be deferred past %(day)s, its limit by the meter.", **words
            ),
            "trend": _(
                "“%(work)s” cannot be deferred past %(day)s, as its readings then reach a limit.",
                **words,
            ),
            "stop": _("“%s” stops the machine, so it cannot be deferred.", work),
        }
        return str(sentences[limit.source])

    def _ask(self, asker: models.Model) -> None:
        same = [("task_id", "=", self.task_id.id), ("finding_id", "=", self.finding_id.id)]
        for earlier in self.search([*same, ("state", "=", "asked")]) - self:
            earlier._decide("withdrawn", asker)
        approver = self.equipment_id._risk_planner(self.weak_point_id.planner_id, but=asker)
        summary = self.env._("%s asks to defer work", self.asked_by)
        raise_alert(self, "activity_deferral", approver, self._today(), summary, self.reason)

    def _decide(self, state: str, user: models.Model) -> None:
        if self.state != "asked":
            raise UserError(self.env._("This deferral has been decided already."))
        own = self._as_system()
        user = user.with_env(own.env)
        trusted(own).write({"state": state, "decided_by": user.name, "decided_on": self._today()})
        clear_alert(self, "activity_deferral")
        own.message_post(
            body=f"{own.name}: {label_of(own, 'state')}",
            author_id=user.partner_id.id,
            partner_ids=(own.asked_by_id - user).partner_id.ids,
        )

    def action_approve(self) -> bool:
        self.check_access("write")
        with replanning(self.env):
            for deferral in self:
                if deferral.asked_by_id == self.env.user:
                    raise UserError(self.env._("Someone other than who asked must approve it."))
                deferral._decide("approved", self.env.user)
                deferral._check_allowed()
                own = deferral._as_system()
                if own.finding_id:
                    own.finding_id._set_deadline(only_sooner=True)
                own.env["maintenance.risk.planner"]._reckon(
                    own.equipment_id, own.task_id, then_plan=True
                )
        return True

    def action_refuse(self) -> bool:
        self.check_access("write")
        for deferral in self:
            deferral._decide("refused", self.env.user)
        return True

    def action_withdraw(self) -> bool:
        self.check_access("read")
        for deferral in self:
            if deferral.asked_by_id != self.env.user:
                raise AccessError(self.env._("Only who asked for a deferral can withdraw it."))
            deferral._decide("withdrawn", self.env.user)
        return True
