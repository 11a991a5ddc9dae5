from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models

from ...leave import trusted
from ...vocabulary import date_words

# In days from the deadline.
REMINDER_DAYS = (-2, 1, 7)
SURVEYS = ("maintenance.risk.survey", "maintenance.risk.ranking.survey")


class MaintenanceRiskReminder(models.AbstractModel):
    """Emails to the expert of a survey, which has `expert_id`, `deadline` and `state`."""

    _name = "maintenance.risk.reminder"
    _description = "Survey Reminders"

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
        for model in SURVEYS:
            surveys = self.env[model].search([("state", "=", "open"), ("deadline", "!=", False)])
            due = surveys.filtered(lambda s: s._is_awaited() and s._recipient())
            due = due.filtered(lambda survey: survey._reminder_is_due())
            due._queue_emails(reminder=True)
            for survey in due:
                trusted(survey).reminded_on = survey._policy()._today()

    def _queue_emails(self, reminder: bool = False) -> dict[models.Model, models.Model]:
        """One email for each expert and company. Returns the email of each group of surveys."""
        groups = self.grouped(lambda survey: (survey._recipient(), survey._policy().company_id))
        emails = {
            surveys: surveys.with_context(lang=lang)._queue_email(address, company, reminder)
            for ((address, lang), company), surveys in groups.items()
        }
        if emails:
            # sudo: planners have no access to scheduled actions.
            self.sudo().env.ref("mail.ir_cron_mail_scheduler_action")._trigger()
        return emails

    def _queue_email(self, address: str, company: models.Model, reminder: bool) -> models.Model:
        _, sender, name = self.env._, self[0].create_uid, " ".join(company.name.split())
        values = {
            "surveys": self,
            "company": company,
            "sender": sender.active and sender.name,
            "reminder": reminder,
            "day": lambda day: date_words(self.env, day),
        }
        # sudo: only administrators may queue mail. It belongs to no record and is deleted once
        # sent, so that no chatter shows a link.
        emails = self.env(su=True, context={"lang": self.env.lang})["mail.mail"]
        own_address = (sender.active and sender.email_formatted) or company.email_formatted
        return emails.create(
            {
                "subject": _("Reminder: %s is waiting for your ratings", name)
                if reminder
                else _("%s asks for your ratings", name),
                "email_to": address,
                "email_from": own_address or sender.email_formatted,
                "reply_to": own_address,
                "body_html": self.env["ir.qweb"]._render("maintenance_risk.survey_email", values),
                "auto_delete": True,
            }
        )
