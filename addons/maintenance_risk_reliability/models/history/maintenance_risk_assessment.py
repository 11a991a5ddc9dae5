from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from functools import partial
from typing import Any

from dateutil.relativedelta import relativedelta
from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, zone_number

from risk_management import synthesis
from risk_management.reliability import production, spans

from . import wording

GRADES_FORMAT = 1


class MaintenanceRiskAssessment(models.Model):
    """Indicators graded from the machine's stops. A draft follows them; approval freezes them."""

    _inherit = "maintenance.risk.assessment"

    grade_basis = fields.Selection(
        [
            ("targets", "The company's targets"),
            ("history", "The machine's own history, as published"),
        ],
        "Graded Against",
        required=True,
        default="targets",
        help="Only the targets let machines be compared. Against its own history, a machine that "
        "is always down half the time can get the same grade as one that hardly ever stops.",
    )
    history_months = fields.Integer(
        "Months of History",
        aggregator=None,
        help="Only periods that reach into this many past months count. If empty, all do.",
    )
    history_grades = fields.Json(compute="_compute_history_grades", store=True)
    uses_history = fields.Boolean(compute="_compute_history_words")
    downtime_html = fields.Html(
        related="weak_point_id.downtime_html", related_sudo=False, sanitize=False, exportable=False
    )
    history_problem = fields.Text(compute="_compute_history_words")
    history_html = fields.Html("From the History", compute="_compute_history_words", sanitize=False)

    _history_months_in_range = models.Constraint(
        "check(history_months BETWEEN 0 AND 1200)", "Use 1 to 1200 months of history, or all of it."
    )

    def _measures(self) -> dict[int, str]:
        return {row.id: row.measure for row in self.template_id.indicator_ids if row.measure}

    @api.depends("grade_basis", "history_months", "template_id")
    def _compute_history_grades(self) -> None:
        for draft in self.filtered(lambda assessment: assessment.state == "draft"):
            draft.history_grades = draft._measures() and draft._grade_history()

    def _grade_history(self) -> Values:
        machine, now = self.equipment_id, fields.Datetime.now()
        since = self.history_months and now - relativedelta(months=self.history_months)
        periods = machine.risk_period_ids.filtered(
            lambda p: p.active and p.origin != "own" and not (since and p.end_at <= since)
        )
        history, policy = machine._risk_history(), machine._risk_policy()
        figures = [period._figures(history) for period in periods]
        kept: Values = {"format": GRADES_FORMAT, "basis": self.grade_basis, "longest": True}
        try:
            if self.grade_basis == "targets":
                start = spans.midnight(machine.risk_recorded_from, machine._risk_zone_info())
                recorded = [
                    (
                        p.start_at if p.origin == "import" else max(p.start_at, start),
                        p._counted_until(),
                    )
                    for p in periods
                ]
                grades = production.grade_by_targets(
                    figures, policy._targets(), history.periods(s for s in recorded if s[0] < s[1])
                )
            else:
                grades = production.grade_by_history(figures)
        except production.NotGraded as error:
            return {**kept, "problem": error.reason}
        return {
            **kept,
            **asdict(grades),
            "untimed": sum(period.untimed_failures for period in figures),
            "from": str(policy._local_date(min(periods.mapped("start_at")))),
            "until": str(policy._local_date(max(periods.mapped("counted_until")))),
        }

    @api.depends("history_grades")
    def _compute_snapshot(self) -> None:
        super()._compute_snapshot()

    def _measured_ratings(self) -> Mapping[int, Sequence[float]] | None:
        others, own = super()._measured_ratings(), self._ratings_of(self.history_grades)
        return None if others is None or own is None else {**others, **own}

    def _ratings_of(self, grades: Values) -> dict[int, Sequence[float]] | None:
        measures = self._measures()
        if measures and (not grades or "problem" in grades):
            return None
        return {
            key: synthesis.split_grade(grades[name]["position"]) for key, name in measures.items()
        }

    @api.depends("history_grades")
    @api.depends_context("lang")
    def _compute_history_words(self) -> None:
        _ = self.env._
        problems = {
            "no_stops": _("No failure of this machine has stop times. Record or import some."),
            "few_stops": _("Its own history gives a scale only from five stops on."),
            "few_periods": _("Its own history gives a scale only from two periods that differ."),
            "equal_downtimes": _("All its stops are equally long, so they give no scale."),
        }
        for assessment in self:
            grades = assessment.history_grades or {}
            assessment.uses_history = bool(grades)
            assessment.history_problem = problems.get(grades.get("problem", ""))
            assessment.history_html = "availability" in grades and self.env["ir.qweb"]._render(
                "maintenance_risk_reliability.history_grades",
                {
                    "grades": grades,
                    "day": partial(date_words, self.env),
                    "number": partial(wording.number, self.env),
                    "percent": partial(wording.percent, self.env),
                    "duration": partial(wording.duration, self.env),
                },
            )

    @api.model
    def _prepare_draft(self, point: models.Model) -> Values:
        in_force = point.approved_assessment_id
        kept = ("grade_basis", "history_months") if in_force.history_grades else ()
        return {**super()._prepare_draft(point), **{name: in_force[name] for name in kept}}

    @api.model
    def _graded_from_history(self, domain: list[Any]) -> models.Model:
        return self.search(
            [
                *domain,
                ("state", "in", ["draft", "approved"]),
                ("weak_point_id.active", "=", True),
                ("template_id.indicator_ids.measure", "!=", False),
            ]
        )

    def _follow_history(self) -> None:
        """Regrade the drafts, and open one where a revision in force has become too low."""
        drafts = self.filtered(lambda assessment: assessment.state == "draft")
        drafts.modified(["grade_basis"])
        drafts._alert_if_higher()
        for approved in self - drafts:
            point = approved.weak_point_id
            if not point.draft_assessment_id and approved._zone_today() > (
                zone_number(point.zone) or 0
            ):
                self.create({"weak_point_id": point.id, "source": "agreed"})

    def _zone_today(self) -> int:
        """The zone that this revision's answers give with today's history; 0 if there is none."""
        measured = self._ratings_of(self._grade_history())
        if not measured or self.template_id != self.weak_point_id.template_id:
            return 0
        pooled = self._stored_answers(self.snapshot["pooled"])
        rated = zip(self.template_id._indicator_numbers(), pooled.ratings, strict=True)
        answers = replace(pooled, ratings=[measured.get(key, shares) for key, shares in rated])
        return synthesis.assess(answers, self.equipment_id._risk_policy().zone_basis).zone
