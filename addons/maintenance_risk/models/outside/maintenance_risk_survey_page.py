from typing import Any

from odoo import SUPERUSER_ID, api, models
from odoo.exceptions import UserError
from odoo.tools import consteq
from odoo.tools.image import image_data_uri

from ...changes import write_changes
from ...vocabulary import Values, date_words

MAX_COMMENT = 10_000
MAX_ID = 2**31 - 1


class MaintenanceRiskSurvey(models.Model):
    """All that a link shows, and all that it can change."""

    _inherit = "maintenance.risk.survey"

    @api.model
    def _behind_link(self, survey_id: int, token: str) -> models.Model:
        """The survey that this link was made for, expired or not; none for any other link."""
        # Superuser: the token stands in for access rights, whoever is logged in to the browser.
        surveys = self.env(user=SUPERUSER_ID, context={})[self._name]
        survey = surveys.browse(survey_id).exists() if survey_id <= MAX_ID else surveys
        if not survey.link_token or not consteq(survey.link_token.encode(), token.encode()):
            return surveys
        return survey.with_context(lang=survey._link_lang())

    def _page_subject(self) -> Values:
        return {
            "name": self.name,
            "company": self._policy().company_id.name,
            "respondent": self.respondent,
            "deadline": self.deadline and date_words(self.env, self.deadline),
            "machine": self.equipment_id.name,
            "age": self.machine_age,
            "assembly": self.assembly_path,
            "redundant": self.redundant,
            "description": self.description,
            "picture": self.picture and image_data_uri(self.picture),
            "ratings": self.rating_ids.read(["name", "question", "grades", "meanings", "position"]),
            "comparisons": self.comparison_ids.read(["left_name", "right_name", "answer"]),
            "steps": self._steps(),
            "comment": self.comment or "",
            "maxComment": MAX_COMMENT,
        }

    def _page_status(self) -> Values:
        return {
            "submitted": self.state == "submitted",
            "prefilled": self.prefilled or {},
            "inconsistency": self.inconsistency,
        }

    def _steps(self) -> list[str]:
        return list(self.comparison_ids._fields["answer"].get_values(self.env))

    def _take_answers(self, positions: Any, answers: Any, comment: Any) -> None:
        """Store the page's answers, given in the order of the questions."""
        self._check_open()
        if not (
            _is_list(positions, len(self.rating_ids))
            and all(type(p) in (int, float) and (p == 0 or 1 <= p <= 5) for p in positions)
            and _is_list(answers, len(self.comparison_ids))
            and all(answer is False or answer in self._steps() for answer in answers)
            and isinstance(comment, str)
            and len(comment) <= MAX_COMMENT
        ):
            raise UserError(self.env._("These answers do not fit the survey. Reload the page."))
        for rating, position in zip(self.rating_ids, positions, strict=True):
            write_changes(rating, {"position": position})
        for comparison, answer in zip(self.comparison_ids, answers, strict=True):
            write_changes(comparison, {"answer": answer})
        write_changes(self, {"comment": comment.replace("\0", "")})

    def _submit_by_link(self) -> None:
        self._check_complete()
        self._for_the_planner()._submit(self.env["res.users"])

    def _for_the_planner(self) -> models.Model:
        """What an answer sets off is read by the planner, in the planner's language."""
        return self.with_context(lang=self.weak_point_id._planner().lang or None)


def _is_list(value: Any, length: int) -> bool:
    return isinstance(value, list) and len(value) == length
