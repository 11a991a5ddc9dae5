import base64
import re

from odoo import api, fields, models
from odoo.tools.image import image_data_uri, image_process

from ...changes import write_changes
from ...leave import trusted
from ...vocabulary import Values, date_words

# Each is sent inside the page, as an expert cannot open its record.
PHOTOS_SHOWN = 12


class MaintenanceRiskSurvey(models.Model):
    """An expert sees what has happened, and starts from their own earlier answers alone."""

    _inherit = "maintenance.risk.survey"

    show_evidence = fields.Boolean(
        "Show Them the Evidence",
        help="Whether an outside expert sees the failures, findings, photos and readings.",
    )
    starts_from_own = fields.Boolean(readonly=True)
    evidence_html = fields.Html(
        "Evidence", compute="_compute_evidence_html", sanitize=False, exportable=False
    )

    @api.depends_context("lang", "uid")
    def _compute_evidence_html(self) -> None:
        for survey in self:
            saved = survey._origin
            saved.check_access("read")
            # sudo: experts cannot open weak points, whose scores would sway them.
            own = saved.sudo()
            survey.evidence_html = own.assessment_state == "draft" and own._evidence()

    def _evidence(self) -> object:
        point, machine = self.weak_point_id, self.equipment_id
        approved_on, old_on = point._approved_on(), machine._risk_old_on()
        events = point._since_approval().get(point, [])
        photos = [photo for event in events for photo in event.photos][:PHOTOS_SHOWN]
        aged = approved_on and machine._risk_is_old() and old_on > approved_on
        trends = point._trends()
        return bool(approved_on or events or trends) and point._render_events(
            events,
            for_survey=True,
            since=date_words(self.env, approved_on),
            old_on=aged and date_words(self.env, old_on),
            trends=trends,
            photos={entry: entry._thumbnail() for entry in photos},
        )

    def _page_subject(self) -> Values:
        evidence = self.show_evidence and self._evidence()
        own = {"evidence": evidence and str(evidence), "startsFromOwn": self.starts_from_own}
        return {**super()._page_subject(), **own}

    def _addressee(self) -> str:
        return f"{re.sub(r'[<>;@]', ' ', self.expert_name or '')} <{self.expert_email}>"

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        surveys = super().create(vals_list)
        for survey in surveys.filtered(lambda survey: survey.expert_id or survey.expert_email):
            survey._start_from_earlier()
        return surveys

    def _start_from_earlier(self) -> None:
        revisions = self.weak_point_id.assessment_ids - self.assessment_id
        earlier = revisions.survey_ids.filtered(
            lambda survey: (
                survey.state == "submitted"
                and survey.assessment_id.template_id == self.assessment_id.template_id
                and (survey.expert_id, survey.expert_email) == (self.expert_id, self.expert_email)
            )
        ).sorted("id")[-1:]
        if not earlier:
            return
        positions = {rating.indicator_id: rating.position for rating in earlier.rating_ids}
        answers = {(row.left_id, row.right_id): row.answer for row in earlier.comparison_ids}
        for rating in self.rating_ids:
            write_changes(rating, {"position": positions.get(rating.indicator_id, 0)})
        for row in self.comparison_ids:
            write_changes(row, {"answer": answers.get((row.left_id, row.right_id), False)})
        trusted(self).starts_from_own = True


class MaintenanceRiskEntry(models.Model):
    _inherit = "maintenance.risk.entry"

    def _thumbnail(self) -> str:
        photo = base64.b64decode(self.with_context(bin_size=False).photo)
        return str(image_data_uri(base64.b64encode(image_process(photo, size=(480, 480)))))


class MaintenanceRiskInvitation(models.TransientModel):
    _inherit = "maintenance.risk.invitation"

    show_evidence = fields.Boolean(
        "Show Them the Evidence",
        help="Whether an outside expert sees the failures, findings, photos and readings.",
    )

    def _invite_to(self, drafts: models.Model) -> models.Model:
        surveys = super()._invite_to(drafts)
        if self.show_evidence:
            surveys.filtered("expert_email").show_evidence = True
        return surveys
