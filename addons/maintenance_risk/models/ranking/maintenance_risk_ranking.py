from dataclasses import asdict
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import fmea

from ...alerts import clear_alert
from ...leave import trusted
from ...vocabulary import Values

SNAPSHOT_FORMAT = 1


class MaintenanceRiskRanking(models.Model):
    """A list of elements, ranked by fuzzy FMEA from the answers submitted so far."""

    _name = "maintenance.risk.ranking"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin"]
    _description = "Risk Ranking"
    _order = "id desc"
    _check_company_auto = True

    name = fields.Char(required=True, tracking=True)
    company_id = fields.Many2one(
        "res.company", required=True, index=True, default=lambda self: self.env.company
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", check_company=True, ondelete="restrict", tracking=True
    )
    category_id = fields.Many2one(
        "maintenance.equipment.category",
        "Equipment Category",
        check_company=True,
        ondelete="restrict",
        tracking=True,
        help="In place of a machine: the ranking is for machines of this kind.",
    )
    instructions = fields.Text(help="The experts read this at the top of their survey.")
    note = fields.Text(help="For planners only.")
    element_ids = fields.One2many(
        "maintenance.risk.ranking.element", "ranking_id", "Elements", copy=True
    )
    survey_ids = fields.One2many("maintenance.risk.ranking.survey", "ranking_id", "Surveys")
    open_survey_count = fields.Integer("Surveys Waiting", compute="_compute_open_survey_count")
    snapshot = fields.Json(
        compute="_compute_snapshot",
        store=True,
        help="The answers that were ranked, with the whole result. Empty until there are some.",
    )

    @api.depends("survey_ids.state")
    def _compute_open_survey_count(self) -> None:
        for ranking in self:
            ranking.open_survey_count = ranking.survey_ids.mapped("state").count("open")

    # An answer cannot change while it is submitted, so the flag stands for the answer.
    @api.depends(
        "element_ids.name",
        "element_ids.included",
        "survey_ids.respondent",
        "survey_ids.rating_ids.submitted",
    )
    def _compute_snapshot(self) -> None:
        for ranking in self:
            ranking.snapshot = ranking._rank()

    def _rank(self) -> Values | None:
        # `_origin`, as a form that is being edited holds stand-ins for the records.
        listed = {e._origin.id: e.name for e in self.element_ids if e.included and e._origin}
        answers = {survey: survey._submitted_terms() for survey in self.survey_ids._origin}
        panel = {survey: terms for survey, terms in answers.items() if terms.keys() & listed}
        if not panel:
            return None
        opinions = {key: [terms.get(key) for terms in panel.values()] for key in listed}
        rated = {key: list(filter(None, given)) for key, given in opinions.items() if any(given)}
        ranking = fmea.rank_elements(rated, [survey._importance() for survey in panel])
        result = asdict(ranking)
        for element in result["elements"]:
            element.update(name=listed[element["key"]], opinions=opinions[element["key"]])
        return {
            "format": SNAPSHOT_FORMAT,
            "terms": {term: asdict(triangle) for term, triangle in fmea.DEFAULT_TERMS.items()},
            "experts": [{"name": s.respondent, "importance": s._importance()} for s in panel],
            "crisp_importance": [triangle.crisp for triangle in ranking.importance],
            "result": result,
        }

    def _ranked(self) -> list[Values]:
        """The ranked elements in the snapshot, the riskiest first."""
        elements = self.snapshot["result"]["elements"] if self.snapshot else []
        return sorted(elements, key=lambda element: element["rank"])

    @api.constrains("name", "equipment_id", "category_id")
    def _check_subject(self) -> None:
        if any(bool(ranking.equipment_id) == bool(ranking.category_id) for ranking in self):
            raise ValidationError(self.env._("A ranking is for one machine or for one category."))

    @api.constrains("company_id")
    def _check_experts(self) -> None:
        self.survey_ids._check_expert()

    def copy_data(self, default: Values | None = None) -> list[Values]:
        copies: list[Values] = super().copy_data(default)
        if "name" not in (default or {}):
            for vals in filter(None, copies):
                vals["name"] = self.env._("%s (copy)", vals["name"])
        return copies

    def unlink(self) -> Any:
        self.check_access("unlink")
        clear_alert(self.survey_ids, "activity_ranking")
        return super().unlink()

    def _update_surveys(self) -> None:
        """Give each survey a row for each element, and ask the experts for what is missing."""
        rows: list[Values] = []
        for ranking in self:
            for survey in ranking.survey_ids:
                missing = ranking.element_ids - survey.rating_ids.element_id
                rows += [{"survey_id": survey.id, "element_id": key} for key in missing.ids]
        # sudo: no role may add or remove rows, which must match the list of elements.
        trusted(self.env["maintenance.risk.ranking.rating"].sudo()).create(rows)
        self.survey_ids._update_activities()

    def _log(self, text: str) -> None:
        # sudo: an expert who reopens a survey is noted too, but cannot open the ranking.
        self.sudo()._message_log(body=text)

    def _check_has_elements(self) -> None:
        if not self.element_ids.filtered("included"):
            raise UserError(self.env._("List the elements to rank first."))

    def action_invite(self) -> Values:
        self.ensure_one()
        self._check_has_elements()
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Invite Experts"),
            "res_model": "maintenance.risk.ranking.invitation",
            "views": [(False, "form")],
            "target": "new",
            "context": {"default_ranking_id": self.id, "dialog_size": "medium"},
        }

    def action_key_in_paper_form(self) -> Any:
        self.ensure_one()
        return self.survey_ids.create({"ranking_id": self.id}).get_formview_action()
