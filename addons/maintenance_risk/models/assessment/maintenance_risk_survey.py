from collections.abc import Sequence
from dataclasses import asdict
from itertools import chain
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import synthesis

from ...alerts import clear_alert
from ...leave import is_trusted, trusted
from ...vocabulary import Values, conflict_words
from .maintenance_risk_survey_mixin import ratings_field

Pair = tuple[int, int]


class MaintenanceRiskSurvey(models.Model):
    """One expert's answers for one assessment."""

    _name = "maintenance.risk.survey"
    _inherit = ["maintenance.risk.survey.mixin"]
    _description = "Expert Survey"
    _order = "id"
    _rec_names_search = ["name"]
    _answers_for = "assessment_id"
    _own_surveys_action = "maintenance_risk.my_survey_action"

    assessment_id = fields.Many2one(
        "maintenance.risk.assessment", required=True, ondelete="cascade", index=True
    )
    weak_point_id = fields.Many2one(related="assessment_id.weak_point_id", store=True)
    equipment_id = fields.Many2one(related="assessment_id.equipment_id", store=True)
    company_id = fields.Many2one(related="assessment_id.company_id", store=True, index=True)
    # Experts cannot open weak points, whose scores would sway them; these are what they may see.
    name = fields.Char(related="weak_point_id.display_name", string="Subject")
    picture = fields.Image(related="weak_point_id.image_1024")
    assembly_path = fields.Char(related="weak_point_id.assembly_path")
    redundant = fields.Boolean(related="weak_point_id.redundant")
    description = fields.Text(related="weak_point_id.description")
    machine_age = fields.Char(related="equipment_id.risk_age")
    assessment_state = fields.Selection(related="assessment_id.state", string="Assessment Status")

    state = fields.Selection(
        [("open", "To Answer"), ("submitted", "Submitted"), ("closed", "Not Answered")],
        "Status",
        required=True,
        readonly=True,
        default="open",
    )
    rating_ids = ratings_field("maintenance.risk.rating")
    comparison_ids = fields.One2many("maintenance.risk.comparison", "survey_id", "Comparisons")
    prefilled = fields.Json(compute="_compute_hints")
    inconsistency = fields.Text(compute="_compute_hints")
    remaining_count = fields.Integer("Other Surveys Waiting", compute="_compute_remaining_count")

    _one_per_expert = models.Constraint(
        "unique(assessment_id, expert_id)", "This expert has been invited already."
    )

    @api.depends("comparison_ids.answer")
    @api.depends_context("lang")
    def _compute_hints(self) -> None:
        for survey in self:
            ratios = survey._ratios()
            survey.prefilled = {
                row._origin.id: f"{ratios[pair]:g}"
                for pair, row in survey._comparison_rows().items()
                if pair in ratios and not row.answer
            }
            survey.inconsistency = False
            if ratios and len(ratios) == len(survey.comparison_ids):
                names = list(survey._compared_indicators().values())
                weighting = synthesis.weigh(len(names), ratios)
                if not weighting.consistent:
                    survey.inconsistency = conflict_words(self.env, names, asdict(weighting))

    def _compute_remaining_count(self) -> None:
        for survey in self:
            survey.remaining_count = len(survey._others_waiting())

    def _others_waiting(self) -> models.Model:
        """This user's other open surveys, those of the same machine first."""
        if self.expert_id != self.env.user:
            return self.browse()
        domain = [("expert_id", "=", self.env.uid), ("state", "=", "open")]
        others = self.search(domain) - self._origin
        return others.sorted(lambda survey: survey.equipment_id != self.equipment_id)

    def _compared_indicators(self) -> dict[int, str]:
        """The name of each of the template's indicators, in its order. Not all may be rated."""
        names = {}
        for row in self.comparison_ids:
            names.update({row.left_id.id: row.left_name, row.right_id.id: row.right_name})
        return names

    def _comparison_rows(self) -> dict[Pair, models.Model]:
        rows = {(row.left_id.id, row.right_id.id): row for row in self.comparison_ids}
        place = {key: number for number, key in enumerate(dict.fromkeys(chain(*rows)))}
        return {(place[left], place[right]): row for (left, right), row in rows.items()}

    def _ratios(self) -> dict[Pair, float]:
        """The comparisons answered so far, and those that follow from the first indicator's."""
        rows = self._comparison_rows()
        ratios = {pair: float(row.answer) for pair, row in rows.items() if row.answer}
        for left, right in rows.keys() - ratios.keys():
            if (0, left) in ratios and (0, right) in ratios:
                ratios[left, right] = synthesis.derive_comparison(ratios[0, left], ratios[0, right])
        return ratios

    def _shares(self) -> dict[int, Sequence[float]]:
        return {row.indicator_id.id: synthesis.split_grade(row.position) for row in self.rating_ids}

    def _other_company_words(self) -> str:
        return str(self.env._("%s does not work for this machine's company.", self.expert_id.name))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        surveys = super().create(vals_list)
        surveys.assessment_id._check_draft()
        ratings, comparisons = [], []
        for survey in surveys:
            template, link = survey.assessment_id.template_id, {"survey_id": survey.id}
            ratings += [{**row, **link} for row in template._prepare_ratings()]
            comparisons += [{**row, **link} for row in template._prepare_comparisons()]
        # sudo: no role may add or remove questions, which must match the template.
        trusted(self.env["maintenance.risk.rating"].sudo()).create(ratings)
        trusted(self.env["maintenance.risk.comparison"].sudo()).create(comparisons)
        return surveys

    def write(self, vals: Values) -> Any:
        edited = {name for name in vals if not name.startswith(("message_", "activity_"))}
        if edited and not is_trusted(self):
            self.check_access("write")
            self._check_open()
            if edited & {"assessment_id", "expert_id"}:
                raise UserError(self.env._("A survey cannot be handed on. Make a new invitation."))
        return super().write(vals)

    def unlink(self) -> Any:
        self.check_access("unlink")
        drafts = self.assessment_id
        drafts._check_draft()
        result = super().unlink()
        drafts._alert_if_higher()
        return result

    def _check_open(self) -> None:
        self.assessment_id._check_draft()
        if any(survey.state != "open" for survey in self):
            raise UserError(self.env._("This survey is submitted. Reopen it to change an answer."))

    def _unanswered(self) -> list[str]:
        ratios = self._ratios()
        missing = [rating.question for rating in self.rating_ids if not rating.position]
        missing += [
            self.env._("Which matters more: %(a)s or %(b)s?", a=row.left_name, b=row.right_name)
            for pair, row in self._comparison_rows().items()
            if pair not in ratios and pair[0] == 0
        ]
        return missing

    def _invite(self) -> None:
        """One activity per survey, but only one notification per expert."""
        for expert, surveys in self.grouped("expert_id").items():
            for number, survey in enumerate(surveys):
                survey.with_context(
                    mail_activity_quick_update=number > 0, mail_notify_force_send=False
                ).activity_schedule(
                    "maintenance_risk.activity_survey",
                    date_deadline=survey.deadline or survey.equipment_id._risk_policy()._today(),
                    user_id=expert.id,
                )

    def _close_unanswered(self) -> None:
        unanswered = self.filtered(lambda survey: survey.state == "open")
        trusted(unanswered).state = "closed"
        clear_alert(unanswered, "activity_survey")

    def _check_submittable(self) -> None:
        self._fetch_panel()
        self._check_open()

    def _fetch_panel(self) -> None:
        """All that rescoring reads, at once. Odoo would read it twice, and wide tables whole."""
        # sudo: this only fills the cache.
        survey = self.sudo()
        panel = survey.search_fetch([("assessment_id", "=", survey.assessment_id.id)])
        for name in ("rating_ids", "comparison_ids"):
            panel.mapped(name).fetch()
        users = panel.expert_id | survey.env.user
        users.fetch(["partner_id"])
        survey.equipment_id.fetch(["active", "company_id", "maintenance_team_id"])
        company = survey.equipment_id._risk_company()
        company.fetch(["partner_id"])
        (users.partner_id | company.partner_id).fetch(["lang", "name", "tz"])

    def _mark_submitted(self, user: models.Model) -> None:
        trusted(self).write({"state": "submitted", "submitted_by_id": user.id})
        clear_alert(self, "activity_survey")
        self.assessment_id._alert_if_higher()

    def _last_answer_notice(self) -> tuple[str, models.Model]:
        words = self.env._("Every expert has answered. The draft is ready for approval.")
        return words, self.weak_point_id._planner()

    def _action_after_submit(self) -> Any:
        if following := self._others_waiting()[:1]:
            return following.get_formview_action()
        return super()._action_after_submit()

    def _take_back(self) -> None:
        self.assessment_id._check_draft()
        submitted = self.filtered(lambda survey: survey.state == "submitted")
        trusted(submitted).write({"state": "open", "submitted_by_id": False})
        submitted.filtered("expert_id")._invite()
        self.assessment_id._alert_if_higher()
