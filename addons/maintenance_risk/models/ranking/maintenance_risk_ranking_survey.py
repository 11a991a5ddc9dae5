from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from ...alerts import clear_alert, raise_alert
from ...leave import is_trusted, trusted
from ...vocabulary import Values
from ..assessment.maintenance_risk_survey_mixin import ratings_field
from .vocabulary import CRITERIA, TERMS

MAX_GAPS_NAMED = 8


class MaintenanceRiskRankingSurvey(models.Model):
    """One expert's answers for one ranking."""

    _name = "maintenance.risk.ranking.survey"
    _inherit = ["maintenance.risk.survey.mixin"]
    _description = "Ranking Survey"
    _order = "id"
    _answers_for = "ranking_id"
    _own_surveys_action = "maintenance_risk.ranking_survey_action"

    ranking_id = fields.Many2one("maintenance.risk.ranking", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="ranking_id.company_id", store=True, index=True)
    # Experts cannot open rankings, whose result would sway them; these are what they may see.
    name = fields.Char(related="ranking_id.name")
    equipment_id = fields.Many2one(related="ranking_id.equipment_id")
    category_id = fields.Many2one(related="ranking_id.category_id")
    instructions = fields.Text(related="ranking_id.instructions")

    state = fields.Selection(
        [("open", "To Answer"), ("submitted", "Submitted")],
        "Status",
        compute="_compute_state",
        store=True,
    )
    counted = fields.Boolean(
        compute="_compute_state",
        store=True,
        help="It has submitted answers. They still count while an added element awaits a rating.",
    )
    severity = fields.Selection(TERMS, "Importance of Severity")
    occurrence = fields.Selection(TERMS, "Importance of Occurrence")
    detection = fields.Selection(TERMS, "Importance of Detection")
    rating_ids = ratings_field("maintenance.risk.ranking.rating")

    _one_per_expert = models.Constraint(
        "unique(ranking_id, expert_id)", "This expert has been invited already."
    )

    @api.depends("rating_ids.submitted", "rating_ids.element_id.included")
    def _compute_state(self) -> None:
        for survey in self:
            survey.counted = any(survey.rating_ids.mapped("submitted"))
            survey.state = "submitted" if survey.counted and not survey._to_submit() else "open"

    def _to_submit(self) -> models.Model:
        return self.rating_ids.filtered(lambda rating: rating.included and not rating.submitted)

    def _importance(self) -> list[str]:
        return [self[criterion] for criterion in CRITERIA]

    def _submitted_terms(self) -> dict[int, list[str]]:
        return {row.element_id.id: row._terms() for row in self.rating_ids if row.submitted}

    def _other_company_words(self) -> str:
        return str(self.env._("%s does not work for this ranking's company.", self.expert_id.name))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        surveys = super().create(vals_list)
        for ranking in surveys.ranking_id:
            ranking._check_has_elements()
        surveys.ranking_id._update_surveys()
        return surveys

    def write(self, vals: Values) -> Any:
        if not is_trusted(self):
            if vals.keys() & {"ranking_id", "expert_id"}:
                raise UserError(self.env._("A survey cannot be handed on. Make a new invitation."))
            if vals.keys() & {*CRITERIA, "expert_name"}:
                self.check_access("write")
                if any(self.mapped("counted")):
                    raise UserError(
                        self.env._("These answers are submitted. Press Change Answers first.")
                    )
        return super().write(vals)

    def unlink(self) -> Any:
        self.check_access("unlink")
        for survey in self.filtered("counted"):
            survey.ranking_id._log(self.env._("The answers of %s were deleted.", survey.respondent))
        return super().unlink()

    def _update_activities(self) -> None:
        """An expert has one activity for as long as their survey is open."""
        waiting = self.filtered(lambda survey: survey.state == "open")
        clear_alert(self - waiting, "activity_ranking")
        for survey in waiting.filtered("expert_id.active"):
            if not survey.activity_search(["maintenance_risk.activity_ranking"]):
                today = survey.company_id._risk_policy()._today()
                deadline = max(survey.deadline or today, today)
                raise_alert(survey, "activity_ranking", survey.expert_id, deadline, summary="")

    def _unanswered(self) -> list[str]:
        subjects = [(self.env._("How much each criterion matters"), self)]
        subjects += [(rating.name, rating) for rating in self._to_submit()]
        labels = self.rating_ids.fields_get(CRITERIA, ["string"])
        gaps = [
            f"{subject}: {', '.join(missing)}"
            for subject, answers in subjects
            if (missing := [labels[name]["string"] for name in CRITERIA if not answers[name]])
        ]
        if len(gaps) > MAX_GAPS_NAMED:
            gaps[MAX_GAPS_NAMED:] = [self.env._("and %s more", len(gaps) - MAX_GAPS_NAMED)]
        return gaps

    def _check_submittable(self) -> None:
        if not self._to_submit():
            raise UserError(self.env._("This survey has nothing left to submit."))

    def _mark_submitted(self, user: models.Model) -> None:
        trusted(self._to_submit()).submitted = True
        trusted(self).submitted_by_id = user
        self._update_activities()

    def _last_answer_notice(self) -> tuple[str, models.Model]:
        return self.env._("Every expert has answered."), self.ranking_id.create_uid

    def _take_back(self) -> None:
        for survey in self.filtered("counted"):
            trusted(survey.rating_ids).submitted = False
            trusted(survey).submitted_by_id = False
            survey.ranking_id._log(
                self.env._(
                    "The survey of %s was reopened. It does not count until it is submitted again.",
                    survey.respondent,
                )
            )
        self._update_activities()
