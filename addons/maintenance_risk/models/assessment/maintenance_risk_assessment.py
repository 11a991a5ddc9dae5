from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any

from dateutil.relativedelta import relativedelta
from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import synthesis
from risk_management.errors import InputError

from ...afterwards import replanning
from ...alerts import clear_alert
from ...leave import is_trusted, trusted
from ...vocabulary import ZONES, Values, zone_number

SNAPSHOT_FORMAT = 1
AGREED = ("agreed_rating_ids", "agreed_comparison_ids")
# Five shares, by the indicator's id.
Ratings = Mapping[int, Sequence[float]]


def _plain(answers: synthesis.Answers) -> Values:
    return {
        "ratings": [list(shares) for shares in answers.ratings],
        "comparisons": [[*pair, ratio] for pair, ratio in sorted(answers.comparisons.items())],
    }


class MaintenanceRiskAssessment(models.Model):
    """One revision of a weak point's risk: scored while it is a draft, frozen once approved."""

    _name = "maintenance.risk.assessment"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin"]
    _description = "Risk Assessment"
    _order = "id desc"
    _rec_names_search = ["weak_point_id"]

    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", required=True, index=True, ondelete="restrict"
    )
    equipment_id = fields.Many2one(related="weak_point_id.equipment_id", store=True)
    company_id = fields.Many2one(related="weak_point_id.company_id", store=True, index=True)
    template_id = fields.Many2one(
        "maintenance.risk.template", required=True, readonly=True, ondelete="restrict", index=True
    )
    revision = fields.Integer(readonly=True, aggregator=None)
    state = fields.Selection(
        [("draft", "Draft"), ("approved", "Approved"), ("superseded", "Superseded")],
        "Status",
        required=True,
        readonly=True,
        default="draft",
        tracking=True,
    )
    source = fields.Selection(
        [("surveys", "Experts' surveys"), ("agreed", "The panel's agreed means")],
        "Ratings From",
        required=True,
        default="surveys",
    )
    note = fields.Text()
    survey_ids = fields.One2many("maintenance.risk.survey", "assessment_id", "Surveys")
    open_survey_count = fields.Integer("Surveys Waiting", compute="_compute_open_survey_count")
    agreed_rating_ids = fields.One2many(
        "maintenance.risk.agreed.rating", "assessment_id", "Agreed Ratings"
    )
    agreed_comparison_ids = fields.One2many(
        "maintenance.risk.agreed.comparison", "assessment_id", "Agreed Comparisons"
    )

    snapshot = fields.Json(
        compute="_compute_snapshot",
        store=True,
        help="The wording, answers and settings that were scored, with the whole result.",
    )
    score = fields.Float(compute="_compute_scores", store=True, aggregator="max")
    weighted_score = fields.Float(compute="_compute_scores", store=True, aggregator="max")
    synthesis_score = fields.Float(compute="_compute_scores", store=True, aggregator="max")
    zone = fields.Selection(ZONES, compute="_compute_scores", store=True)
    consistency_ratio = fields.Float(compute="_compute_scores", store=True, aggregator="max")
    alerted_zone = fields.Selection(ZONES, readonly=True)

    approved_by_id = fields.Many2one("res.users", readonly=True, ondelete="restrict")
    approved_on = fields.Date(readonly=True)

    _one_draft_and_one_in_force = models.UniqueIndex(
        "(weak_point_id, state) WHERE state IN ('draft', 'approved')",
        "This weak point has a draft assessment already.",
    )

    @api.depends("weak_point_id", "revision")
    @api.depends_context("lang")
    def _compute_display_name(self) -> None:
        for assessment in self:
            assessment.display_name = self.env._(
                "%(point)s, revision %(revision)s",
                point=assessment.weak_point_id.display_name,
                revision=assessment.revision,
            )

    @api.depends("survey_ids.state")
    def _compute_open_survey_count(self) -> None:
        for assessment in self:
            assessment.open_survey_count = assessment.survey_ids.mapped("state").count("open")

    @api.depends(
        "source",
        "company_id",
        "survey_ids.state",
        "agreed_comparison_ids.ratio",
        *(f"agreed_rating_ids.share_{grade}" for grade in "abcde"),
    )
    def _compute_snapshot(self) -> None:
        for draft in self.filtered(lambda assessment: assessment.state == "draft"):
            try:
                draft.snapshot = draft._score()
            except InputError:
                # Only half-typed means get here; saving them is refused with the reason.
                draft.snapshot = False

    def _score(self) -> Values | None:
        surveys = self.survey_ids.filtered(lambda survey: survey.state == "submitted")
        if self.source == "agreed":
            surveys = surveys.browse()
        measured = self._measured_ratings()
        if measured is None:
            return None
        panel = [synthesis.Answers(self._in_order(s._shares()), s._ratios()) for s in surveys]
        policy = self.equipment_id._risk_policy()
        pooled = synthesis.pool(panel, policy.comparison_mean) if panel else self._agreed_answers()
        if not pooled:
            return None
        template = self.template_id.with_context(lang=policy.company_id.partner_id.lang)
        return {
            "format": SNAPSHOT_FORMAT,
            "basis": policy.zone_basis,
            "mean": policy.comparison_mean,
            "indicators": [
                {
                    "name": row.name,
                    "question": row.question,
                    "grades": row._grades(),
                    "measured": row.id in measured,
                }
                for row in template.indicator_ids.sorted()
            ],
            "experts": [
                {"name": survey.respondent, "comment": survey.comment or "", **_plain(answers)}
                for survey, answers in zip(surveys, panel, strict=True)
            ],
            "pooled": _plain(pooled),
            "disagreements": [asdict(d) for d in synthesis.disagreements(panel)] if panel else [],
            "result": asdict(synthesis.assess(pooled, policy.zone_basis)),
        }

    def _stored_answers(self, stored: Values) -> synthesis.Answers:
        comparisons = {(left, right): ratio for left, right, ratio in stored["comparisons"]}
        return synthesis.Answers(stored["ratings"], comparisons)

    def _measured_ratings(self) -> Ratings | None:
        """The indicators that come from records, not from people; None while they cannot."""
        return {}

    def _in_order(self, rated: Ratings) -> list[Sequence[float]]:
        ratings = {**rated, **(self._measured_ratings() or {})}
        return [ratings.get(key, ()) for key in self.template_id._indicator_numbers()]

    def _agreed_answers(self) -> synthesis.Answers | None:
        ratings = self._in_order({r.indicator_id.id: r._shares() for r in self.agreed_rating_ids})
        comparisons = self.agreed_comparison_ids
        complete = comparisons and all(map(any, ratings)) and all(comparisons.mapped("ratio"))
        if self.source != "agreed" or not complete:
            return None
        place = self.template_id._indicator_numbers()
        return synthesis.Answers(
            ratings, {(place[c.left_id.id], place[c.right_id.id]): c.ratio for c in comparisons}
        )

    @api.depends("snapshot")
    def _compute_scores(self) -> None:
        for assessment in self:
            result = (assessment.snapshot or {}).get("result")
            assessment.score = result and result["score"]
            assessment.zone = result and str(result["zone"])
            assessment.weighted_score = result and result["weighted"]["score"]
            assessment.synthesis_score = result and (result["synthesis"] or {}).get("score")
            assessment.consistency_ratio = result and result["weighting"]["consistency_ratio"]

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        self.check_access("create")
        points = self.env["maintenance.risk.weak.point"]
        default_id = self.default_get(["weak_point_id"]).get("weak_point_id")
        drafts = self.browse()
        for vals in map(self._risk_checked, vals_list):
            point = points.browse(vals.get("weak_point_id", default_id))
            point.check_access("read")
            drafts |= self._create_draft(point, vals)
        drafts._alert_if_higher()
        return drafts

    def _create_draft(self, point: models.Model, vals: Values) -> models.Model:
        """The draft and its rows are made with leave; the caller's values are then written."""
        own = self._prepare_draft(point)
        rows = {name: own.pop(name) for name in AGREED}
        draft = super(MaintenanceRiskAssessment, trusted(self)).create([own]).with_env(self.env)
        for name, table in rows.items():
            # sudo: no role may add or remove these rows, which must match the template.
            trusted(draft[name].sudo()).create(
                [{**row, "assessment_id": draft.id} for row in table]
            )
        in_context = [name for name in self._fields if f"default_{name}" in self.env.context]
        defaults = self.default_get([n for n in in_context if not self._risk_is_protected(n)])
        asked = {**defaults, **vals}
        draft.write({name: asked[name] for name in asked.keys() - {*own, *rows}})
        return draft

    @api.model
    def _prepare_draft(self, point: models.Model) -> Values:
        template = point.template_id
        if not template:
            raise UserError(self.env._("Choose a weak point that has a survey template."))
        template._check_size()
        ratings, comparisons = template._prepare_ratings(), template._prepare_comparisons()
        in_force = point.approved_assessment_id
        if in_force.template_id == template:
            # A panel that meets again starts from what is in force.
            place = template._indicator_numbers()
            for row in ratings:
                shares = in_force.snapshot["result"]["ratings"][place[row["indicator_id"]]]
                row.update({f"share_{g}": 100 * s for g, s in zip("abcde", shares, strict=True)})
            earlier = in_force.snapshot["pooled"]["comparisons"]
            for row, (_left, _right, ratio) in zip(comparisons, earlier, strict=True):
                row["ratio"] = ratio
        return {
            "weak_point_id": point.id,
            "template_id": template.id,
            "revision": in_force.revision + 1,
            "agreed_rating_ids": ratings,
            "agreed_comparison_ids": comparisons,
        }

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or all(name.startswith(("message_", "activity_")) for name in vals):
            return super().write(vals)
        self.check_access("write")
        self._check_draft()
        if "weak_point_id" in vals and self.weak_point_id.ids != [vals["weak_point_id"]]:
            raise UserError(self.env._("An assessment cannot move to another weak point."))
        # The rows stay quiet, so that a half-written table raises no alert.
        whole = self.with_context(risk_whole_table=True)
        result = super(MaintenanceRiskAssessment, whole).write(vals)
        self._alert_if_higher()
        return result

    @api.ondelete(at_uninstall=False)
    def _unlink_except_approved(self) -> None:
        self._check_draft()

    def unlink(self) -> Any:
        self.check_access("unlink")
        # Through the ORM, so that the experts' activities go too.
        self.survey_ids.unlink()
        return super().unlink()

    def _check_draft(self) -> None:
        # sudo: experts reach this through their own survey, and learn only that it is closed.
        for assessment in self.sudo().filtered(lambda assessment: assessment.state != "draft"):
            raise UserError(
                self.env._(
                    "%s has been approved and cannot be changed or deleted. Start a new revision.",
                    assessment.display_name,
                )
            )

    @api.model
    def _rescore_drafts(self, companies: models.Model) -> None:
        # sudo: shared machines and other active companies are rescored as well.
        drafts = self.sudo().search(
            [("state", "=", "draft"), ("company_id", "in", [*companies.ids, False])]
        )
        drafts.modified(["source"])
        drafts._alert_if_higher()

    def _alert_if_higher(self) -> None:
        # sudo: an expert's answer alerts the planner, though experts cannot read assessments.
        for draft in self.sudo().filtered(lambda assessment: assessment.state == "draft"):
            point = draft.weak_point_id
            higher = (zone_number(draft.zone) or 0) > (zone_number(point.zone) or 0) and draft.zone
            if higher == draft.alerted_zone:
                continue
            trusted(draft).alerted_zone = higher
            if not higher:
                clear_alert(draft, "activity_higher_zone")
                continue
            point._alert(
                draft,
                "activity_higher_zone",
                self.env._("Draft in zone %s, higher than the plan", higher),
                self.env._(
                    "The ratings so far put %(point)s on %(machine)s in zone %(zone)s. Its "
                    "inspections do not change until you approve.",
                    point=point.display_name,
                    machine=draft.equipment_id.display_name,
                    zone=higher,
                ),
            )

    def action_approve(self) -> bool:
        self.check_access("write")
        self._check_draft()
        for draft in self:
            draft._check_approvable()
        with replanning(self.env):
            for draft in self:
                draft._freeze()
            self.weak_point_id._act_on_zone()
        return True

    def _check_approvable(self) -> None:
        if not self.snapshot:
            raise UserError(self.env._("%s has no complete ratings yet.", self.display_name))
        if not self.snapshot["result"]["weighting"]["consistent"]:
            raise UserError(f"{self.display_name}: {self.inconsistency}")

    def _freeze(self) -> None:
        policy = self.equipment_id._risk_policy()
        today = policy._today()
        previous = self.weak_point_id.approved_assessment_id
        self.survey_ids._close_unanswered()
        trusted(previous).write({"state": "superseded", "review_needed": False})
        # The unique index allows one revision in force, so the old one steps down first.
        previous.flush_recordset(["state"])
        trusted(self).write(
            {
                "state": "approved",
                "approved_by_id": self.env.uid,
                "approved_on": today,
                "review_on": today + relativedelta(months=policy.review_months),
            }
        )
        self.flush_recordset(["state"])
        clear_alert(self, "activity_higher_zone")
        clear_alert(previous, "activity_review")

    def action_invite(self) -> Any:
        return self.weak_point_id.action_invite()

    def action_new_revision(self) -> Any:
        return self.weak_point_id.action_open_draft()

    def action_key_in_paper_form(self) -> Any:
        self.ensure_one()
        self.source = "surveys"
        survey = self.env["maintenance.risk.survey"].create({"assessment_id": self.id})
        return survey.get_formview_action()
