import secrets
from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.tools import formataddr

from ...leave import trusted
from ...vocabulary import PLANNER, date_words

# How long after the deadline a link works, unless the planner says otherwise.
LINK_GRACE = timedelta(weeks=2)


class MaintenanceRiskSurvey(models.Model):
    """The link through which someone with no account answers this one survey."""

    _name = "maintenance.risk.survey"
    _inherit = ["maintenance.risk.survey", "maintenance.risk.reminder"]

    expert_email = fields.Char("Outside Expert's Email", readonly=True)
    expert_lang = fields.Char("Outside Expert's Language", readonly=True)
    link_token = fields.Char(readonly=True, copy=False, groups=PLANNER, exportable=False)
    link_expires_on = fields.Date("Link Works Until", readonly=True)
    link_mail_id = fields.Many2one(
        "mail.mail", "Unsent Invitation", readonly=True, index="btree_not_null", groups=PLANNER
    )
    link_url = fields.Char("Link", compute="_compute_link", groups=PLANNER, exportable=False)
    link_status = fields.Char(compute="_compute_link", groups=PLANNER)

    _one_per_address = models.Constraint(
        "unique(assessment_id, expert_email)", "This expert has been invited already."
    )

    @api.depends("link_token", "link_expires_on", "assessment_state")
    @api.depends_context("lang")
    def _compute_link(self) -> None:
        for survey in self:
            survey.link_url = survey._link_works() and survey._answer_url()
            survey.link_status = bool(survey.expert_email) and survey._link_words()

    def _link_words(self) -> str:
        _, day = self.env._, date_words(self.env, self.link_expires_on)
        if self.assessment_state != "draft":
            return str(_("The link was closed by the approval."))
        if not self.link_token:
            return str(_("The link is revoked."))
        if not self._link_works():
            return str(_("The link expired after %s.", day))
        # sudo: planners cannot read the mail queue, and learn only that this email failed.
        if self.state == "open" and self.sudo().link_mail_id.state == "exception":
            return str(_("The email could not be sent. Pass the link on yourself by %s.", day))
        return str(_("The link works until %s.", day))

    def _policy(self) -> Any:
        return self.equipment_id._risk_policy()

    def _was_invited(self) -> bool:
        return bool(self.expert_email or super()._was_invited())

    def _link_works(self) -> bool:
        if not self.link_token or self.assessment_state != "draft":
            return False
        return bool(self._policy()._today() <= self.link_expires_on)

    def _recipient(self) -> tuple[str, str] | None:
        if not self.expert_email:
            return super()._recipient()
        name = self.expert_name if self.expert_name != self.expert_email else ""
        address = formataddr((" ".join((name or "").split()), self.expert_email))
        return (address, self._link_lang()) if self._link_works() else None

    def _link_lang(self) -> str:
        installed = dict(self.env["res.lang"].get_installed())
        return str(self.expert_lang if self.expert_lang in installed else next(iter(installed)))

    def _answer_url(self) -> str:
        if not self.expert_email:
            return str(super()._answer_url())
        return f"{self.get_base_url()}/risk/survey/{self.id}/{self.link_token}"

    def _last_day(self) -> date | None:
        return self.link_expires_on or None

    def _is_awaited(self) -> bool:
        wanted = self.weak_point_id.active and self.assessment_id.source == "surveys"
        return bool(wanted and super()._is_awaited())

    def _send_links(self, expires_on: date) -> None:
        for survey in self:
            trusted(survey).write(
                {"link_token": secrets.token_hex(20), "link_expires_on": expires_on}
            )
        for surveys, email in self._queue_emails().items():
            trusted(surveys).link_mail_id = email.id

    def _check_outside(self) -> None:
        self.check_access("write")
        self.assessment_id.check_access("write")
        if not all(self.mapped("expert_email")):
            raise UserError(self.env._("Only an outside expert's survey has a link."))

    def action_revoke_link(self) -> bool:
        self._check_outside()
        trusted(self).link_token = False
        for survey in self:
            survey._log_link(self.env._("The link of %s was revoked.", survey.respondent))
        return True

    def action_send_new_link(self) -> bool:
        self._check_outside()
        self.assessment_id._check_draft()
        for survey in self:
            today = survey._policy()._today()
            trusted(survey).reminded_on = today
            survey._send_links(max(survey.link_expires_on, today + LINK_GRACE))
            survey._log_link(self.env._("%s was sent a new link.", survey.respondent))
        return True

    def _log_link(self, note: str) -> None:
        self.assessment_id.message_post(body=note)
