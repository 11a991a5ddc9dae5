from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError


def ratings_field(model: str) -> fields.One2many:
    # Odoo's `rating` gives every mail.thread a `rating_ids`, and would lend it these attributes.
    return fields.One2many(
        model, "survey_id", "Ratings", domain=[], bypass_search_access=False, groups=None
    )


class MaintenanceRiskSurveyMixin(models.AbstractModel):
    """One expert's answers, which are submitted and may be taken back.

    Each kind of survey has a `state` and a `company_id`, and these methods:

    - `_unanswered()`: the questions that stand in the way of submitting, in words
    - `_check_submittable()`, `_mark_submitted(user)` and `_take_back()`
    - `_last_answer_notice()`: what to say when all have answered, and to which users
    - `_other_company_words()`: why an expert of another company is refused
    """

    _name = "maintenance.risk.survey.mixin"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin"]
    _description = "Expert Survey"
    # The field that leads to what the answers are for, and the action with an expert's surveys.
    _answers_for = ""
    _own_surveys_action = ""

    expert_id = fields.Many2one("res.users", index=True, ondelete="restrict")
    expert_name = fields.Char("Name on the Form", help="For a paper form: who filled it in.")
    respondent = fields.Char("Answered By", compute="_compute_respondent")
    deadline = fields.Date()
    submitted_by_id = fields.Many2one("res.users", readonly=True)
    comment = fields.Text()

    @api.depends("expert_id.name", "expert_name")
    def _compute_respondent(self) -> None:
        for survey in self:
            survey.respondent = survey.expert_id.name or (survey.expert_name or "").strip() or False

    @api.constrains(lambda self: ["expert_id", self._answers_for])
    def _check_expert(self) -> None:
        for survey in self.filtered("expert_id"):
            expert = survey.expert_id
            if not expert.has_group("maintenance_risk.group_expert"):
                raise ValidationError(self.env._("%s does not have the Expert role.", expert.name))
            if not survey[self._answers_for].company_id <= expert.company_ids:
                raise ValidationError(survey._other_company_words())

    def _check_complete(self) -> None:
        if not self.respondent:
            raise UserError(self.env._("Enter the name of the expert who filled in the form."))
        if missing := self._unanswered():
            raise UserError("\n• ".join([self.env._("Please answer these first:"), *missing]))

    def action_submit(self) -> Any:
        self.ensure_one()
        self._submit(self.env.user)
        return {**self._action_after_submit(), "target": "main"}

    def _submit(self, user: models.Model) -> None:
        self.check_access("write")
        self._check_submittable()
        self._check_complete()
        self._mark_submitted(user)
        # sudo: the planner is told, though the expert cannot read what the answers are for.
        survey = self.sudo()
        whole = survey[self._answers_for]
        if survey._was_invited() and not whole.open_survey_count:
            words, users = survey._last_answer_notice()
            whole.with_context(mail_notify_force_send=False).message_post(
                body=words,
                partner_ids=users.partner_id.ids,
                author_id=self.env.ref("base.partner_root").id,
            )

    def _was_invited(self) -> bool:
        """Not so for a paper form, which the planner keys in."""
        return bool(self.expert_id)

    def _action_after_submit(self) -> Any:
        if self.expert_id != self.env.user:
            return self[self._answers_for].get_formview_action()
        return self.env["ir.actions.act_window"]._for_xml_id(self._own_surveys_action)

    def action_reopen(self) -> bool:
        self.check_access("write")
        self._take_back()
        return True
