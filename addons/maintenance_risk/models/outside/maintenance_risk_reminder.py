import logging
from datetime import date, timedelta
from typing import Any

from markupsafe import escape
from odoo import api, fields, models
from odoo.exceptions import UserError

from ...leave import trusted
from ...scheduled import work_through
from ...vocabulary import Values, date_words

_logger = logging.getLogger(__name__)

# In days from the deadline.
REMINDER_DAYS = (-2, 1, 7)
SURVEYS = ("maintenance.risk.survey", "maintenance.risk.ranking.survey")


class MaintenanceRiskReminder(models.AbstractModel):
    """Emails to the expert of a survey, which has `expert_id`, `deadline` and `state`."""

    _name = "maintenance.risk.reminder"
    _description = "Survey Reminders"
    _reminder_template = "maintenance_risk.mail_template_reminder"

    reminded_on = fields.Date("Last Reminded", readonly=True)

    def _policy(self) -> Any:
        return self.company_id._risk_policy()

    def _recipient(self) -> tuple[str, str] | None:
        """The address to write to and its language; None if there is no one to write to."""
        expert = self.expert_id
        return (expert.email_formatted, expert.lang) if expert.active and expert.email else None

    def _answer_url(self) -> str:
        return f"{self.get_base_url()}/odoo/{self._name}/{self.id}"

    def _last_day(self) -> date | None:
        """The last day on which the link in an email works, if it has one."""
        return None

    def _is_awaited(self) -> bool:
        return bool(self.state == "open" and (not self.equipment_id or self.equipment_id.active))

    def _reminder_is_due(self) -> bool:
        policy = self._policy()
        last = self.reminded_on or policy._local_date(self.create_date)
        days = (self.deadline + timedelta(days) for days in REMINDER_DAYS)
        return any(last < day <= policy._today() for day in days)

    @api.model
    def _cron_remind(self) -> None:
        waiting = [("state", "=", "open"), ("deadline", "!=", False)]
        batches = [
            surveys
            for model in SURVEYS
            # One person's surveys stay together, to share an email.
            for surveys in self.env[model].search(waiting).grouped("respondent").values()
        ]
        work_through(self.env, self.env._("Survey Reminders"), batches, lambda s: s._remind())

    def _remind(self) -> bool:
        due = self.filtered(lambda s: s._is_awaited() and s._recipient() and s._reminder_is_due())
        due._queue_emails(reminder=True)
        for survey in due:
            trusted(survey).reminded_on = survey._policy()._today()
        return bool(due)

    def _queue_emails(self, reminder: bool = False) -> dict[models.Model, models.Model]:
        """One email for each expert and company. Returns the email of each group of surveys."""
        groups = self.grouped(lambda survey: (survey._recipient(), survey._policy().company_id))
        emails = {}
        for ((address, lang), _company), surveys in groups.items():
            # sudo: only administrators may queue mail. It belongs to no record and is deleted
            # once sent, so that no chatter shows a link.
            env = self.env(su=True, context={"lang": lang})
            values = surveys.with_env(env)._prepare_email(reminder)
            emails[surveys] = env["mail.mail"].create(
                {**values, "email_to": address, "auto_delete": True}
            )
        if emails:
            # sudo: planners have no access to scheduled actions.
            self.sudo().env.ref("mail.ir_cron_mail_scheduler_action")._trigger()
        return emails

    def _email_contents(self, with_links: bool = False) -> Values:
        """What a template knows as `email`. A preview, or a message in a chatter, gets no links."""
        sender = self[0].create_uid
        return {
            "company": " ".join(self[0]._policy().company_id.name.split()),
            "sender": sender.active and sender.name,
            "surveys": [
                {
                    "name": survey.name,
                    "machine": survey.equipment_id.name,
                    "url": with_links and survey._answer_url(),
                    "deadline": date_words(self.env, survey.deadline),
                    "last_day": date_words(self.env, survey._last_day()),
                }
                for survey in self
            ],
        }

    def _prepare_email(self, reminder: bool) -> Values:
        _, email = self.env._, self._email_contents(with_links=True)
        sender, company = self[0].create_uid, self[0]._policy().company_id
        own_address = (sender.active and sender.email_formatted) or company.email_formatted
        addresses = {"email_from": own_address or sender.email_formatted, "reply_to": own_address}
        name = self._reminder_template if reminder else "maintenance_risk.mail_template_invitation"
        template = self.env.ref(name, raise_if_not_found=False)
        if template and template.active:
            try:
                with self.env.cr.savepoint():
                    return {**addresses, **self._render_email(template, email)}
            except Exception:
                _logger.exception("The email template %s cannot be used", name)
        self.env["ir.cron"]._notify_admin(
            _(
                "An email to an expert went out in the standard wording. Its template, %s, is "
                "missing, archived or broken, or leaves out the subject or a link.",
                template.name if template else name,
            )
        )
        return {
            **addresses,
            "subject": _("Reminder: %s is waiting for your ratings", email["company"])
            if reminder
            else _("%s asks for your ratings", email["company"]),
            "body_html": self.env["ir.qweb"]._render(
                "maintenance_risk.survey_email", {"email": email, "reminder": reminder}
            ),
        }

    def _render_email(self, template: models.Model, email: Values) -> Values:
        """The template's recipients are not used: a link is for its expert alone."""
        key = self[0].id
        values = {
            name: template._render_field(name, [key], add_context={"email": email})[key]
            for name in ("subject", "body_html", "email_from", "reply_to")
        }
        values["subject"] = " ".join(values["subject"].split())
        links = [escape(survey["url"]) in values["body_html"] for survey in email["surveys"]]
        if template.model != self._name or not values["subject"] or not all(links):
            raise UserError(self.env._("The template does not fit the survey."))
        values.update(
            mail_server_id=template.mail_server_id.id, attachment_ids=template.attachment_ids.ids
        )
        return {name: value for name, value in values.items() if value}
