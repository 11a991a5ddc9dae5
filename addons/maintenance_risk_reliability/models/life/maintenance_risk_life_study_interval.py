from markupsafe import Markup
from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import Values, engine_words

from risk_management.errors import InputError
from risk_management.reliability import replacement
from risk_management.reliability.life_figures import percent, rounded
from risk_management.reliability.life_study import LifeStudy
from risk_management.reliability.replacement import Outcome, Replacement

from .display import drawing, series, table
from .maintenance_risk_life_study import LIFE_INPUTS
from .vocabulary import CRITERIA, aim_words, amount_words, per_unit_words

TERMS = (
    "preventive_cost",
    "corrective_cost",
    "preventive_hours",
    "repair_hours",
    "standby_ratio",
    "speed",
    "availability_weight",
    "criterion",
    "form",
    "grid_step",
)
ADVICE = ("answer", "advice", "interval_cautions", "interval_html", "interval_charts")


class MaintenanceRiskLifeStudy(models.Model):
    """The best age at which to replace the part, and what it saves."""

    _inherit = "maintenance.risk.life.study"

    currency_id = fields.Many2one(related="company_id.currency_id")
    preventive_cost = fields.Monetary(
        "Cost of a Planned Replacement", tracking=True, help="Parts, labour and lost production."
    )
    corrective_cost = fields.Monetary(
        "Cost of a Failure", tracking=True, help="Parts, labour, damage and lost production."
    )
    preventive_hours = OptionalFloat("Hours Down, Planned", tracking=True)
    repair_hours = OptionalFloat("Hours Down, Failure", tracking=True)
    standby_ratio = fields.Float(
        "Standby per Hour Run",
        help="Hours for which the machine is ready but idle, for each hour that it runs.",
    )
    speed = OptionalFloat("Mean Speed (km/h)")
    availability_weight = fields.Float(
        "Weight of Availability", default=0.5, help="In the compromise. Cost has the rest."
    )
    criterion = fields.Selection(
        CRITERIA, "Decide By", required=True, default="cost", tracking=True
    )
    form = fields.Selection(
        [("renewal", "Renewal formulas"), ("paper", "As Ristić et al. (2022)")],
        "Formulas",
        required=True,
        default="renewal",
        tracking=True,
        help="The paper's availability credits a whole interval even when the part fails early. "
        "Use it only to reproduce the paper.",
    )
    grid_step = OptionalFloat("Step of the Grid", help="The paper compares seven intervals.")
    current_interval = OptionalFloat(
        "Today's Interval", help="In the unit of the lives. If empty, the replacement task's."
    )

    optimal_interval = fields.Float(
        compute="_compute_optimal_interval",
        store=True,
        aggregator=None,
        help="In the unit of the lives. 0 where there is none, or it is best to run to failure.",
    )
    answer = fields.Text(compute="_compute_advice")
    advice = fields.Text(compute="_compute_advice")
    interval_problem = fields.Text(compute="_compute_advice")
    interval_cautions = fields.Text(compute="_compute_advice")
    interval_html = fields.Html("Intervals", compute="_compute_advice", sanitize=False)
    interval_charts = fields.Json(compute="_compute_advice")

    _no_negative_terms = models.Constraint(
        "check(LEAST(preventive_cost, corrective_cost, preventive_hours, repair_hours, speed,"
        " standby_ratio, grid_step, current_interval) >= 0"
        " AND availability_weight BETWEEN 0 AND 1)",
        "Costs, hours and intervals cannot be negative, and a weight is from 0% to 100%.",
    )

    def _optimise(self, found: LifeStudy, current: float | None = None) -> Replacement:
        return replacement.optimise(found, self._terms(), current)

    def _terms(self) -> replacement.Terms:
        """Raises an InputError that says what is missing."""
        _ = self.env._
        timed = bool(self.preventive_hours or self.repair_hours)
        if self.source == "machines":
            raise InputError(_("An interval is for one part. Study a weak point to find one."))
        if not (self.preventive_cost and self.corrective_cost):
            raise InputError(_("Enter both costs to find the best interval."))
        if self.criterion != "cost" and not timed:
            raise InputError(_("Enter the hours down to decide by availability or a compromise."))
        return replacement.Terms(
            preventive_cost=self.preventive_cost,
            corrective_cost=self.corrective_cost,
            preventive_hours=given(self.preventive_hours) if timed else None,
            repair_hours=given(self.repair_hours) if timed else None,
            up_hours=replacement.up_hours(self.unit, self.standby_ratio, self.speed)
            if timed
            else 1,
            availability_weight=self.availability_weight,
            form=self.form,
            grid_step=self.grid_step or None,
        )

    @api.depends(*LIFE_INPUTS, *TERMS)
    def _compute_optimal_interval(self) -> None:
        for study in self:
            try:
                best = study._optimise(study._study()).optima[study.criterion].outcome.interval
            except InputError:
                best = None
            study.optimal_interval = best

    @api.depends(*LIFE_INPUTS, *TERMS, "current_interval", "weak_point_ids.task_ids.grounds")
    @api.depends_context("lang")
    def _compute_advice(self) -> None:
        for study in self:
            values: Values = dict.fromkeys(("interval_problem", *ADVICE), False)
            try:
                values.update(study._prepare_advice())
            except InputError as error:
                values["interval_problem"] = engine_words(self.env, error)
                found = study._fitted()
                values["answer"] = bool(found) and study._finding_sentences(found)[0]
            study.update(values)

    def _prepare_advice(self) -> Values:
        found = self._study()
        current, whose = self._current()
        result = self._optimise(found, current)
        interval = result.optima[self.criterion].outcome.interval
        cautions = self._caution_sentences(replacement.interval_cautions(found, interval))
        sentences = self._advice_sentences(result, whose)
        return {
            "answer": " ".join(sentences[: 2 if interval else 1]),
            "advice": " ".join(sentences),
            "interval_cautions": "\n".join(cautions),
            "interval_html": self._interval_table(result),
            "interval_charts": [self._interval_chart(result, name) for name in result.optima],
        }

    def _current(self) -> tuple[float | None, str]:
        """Today's interval and its name: as entered, or else that of the first task with one."""
        if not self.current_interval:
            for point in self.weak_point_ids._origin:
                for task in point._part_tasks():
                    if interval := task._interval_in(self.unit):
                        machine = point.equipment_id.display_name
                        return interval, self.env._("today's interval on %s", machine)
        return self.current_interval or None, self.env._("today's interval")

    def _advice_sentences(self, result: Replacement, whose: str) -> list[str]:
        _, optimum = self.env._, result.optima[self.criterion]
        best = optimum.outcome
        if best.interval is None:
            why = {
                "no_wear": _("Run to failure: an old part is no likelier to fail than a new one."),
                "prevention_too_dear": _(
                    "Run to failure: a planned replacement loses as much as a failure, or more."
                ),
                "no_saving": _("Run to failure: no interval would gain as much as 0.1%."),
            }
            sentences = [why[optimum.reason or "no_saving"]]
        else:
            sentences = [
                _(
                    "Replace at %(interval)s, for %(aim)s.",
                    interval=amount_words(self.env, best.interval, self.unit),
                    aim=aim_words(self.env, self.criterion),
                ),
                self._saving_words(best, result.run_to_failure, _("running to failure")),
            ]
        if result.current and result.current.interval:
            amount = amount_words(self.env, result.current.interval, self.unit)
            sentences.append(self._saving_words(best, result.current, f"{whose} ({amount})"))
        if best.interval:
            sentences.append(_("%s of the parts will still fail first.", percent(best.failing)))
            if ratio := self._terms().common_ratio:
                sentences.append(
                    _(
                        "Cost, availability and the compromise give the same interval here, "
                        "because a failure costs %(ratio)s times as much as a planned replacement "
                        "and also takes %(ratio)s times as long.",
                        ratio=rounded(ratio),
                    )
                )
        return [
            *sentences,
            _("This weighs money and downtime only, not safety."),
        ]

    def _saving_words(self, best: Outcome, other: Outcome, name: str) -> str:
        _, saving = self.env._, best.saving(other)
        if abs(saving) < replacement.LEAST_SAVING:
            return str(_("That costs the same as %s.", name))
        words = {"share": percent(abs(saving)), "other": name}
        if saving < 0:
            return str(_("That costs %(share)s more than %(other)s.", **words))
        return str(_("That costs %(share)s less than %(other)s.", **words))

    def _cost_heading(self) -> str:
        return f"{self.currency_id.name} {per_unit_words(self.env, self.unit)}"

    def _interval_table(self, result: Replacement) -> Markup:
        _, never = self.env._, self.env._("Run to failure")
        names = {
            "cost": _("Lowest cost"),
            "availability": _("Highest availability"),
            "compromise": _("Best compromise"),
        }
        plans = [(names[name], one.outcome, one.on_grid) for name, one in result.optima.items()]
        plans += [(_("Today"), result.current, None)] if result.current else []
        plans += [(never, result.run_to_failure, None)]
        headings = (
            _("Plan"),
            _("Interval: %s", self._label("unit", self.unit).lower()),
            _("On the paper's grid"),
            self._cost_heading(),
            _("Saving on running to failure"),
            _("Fail first"),
            _("Availability"),
            _("The paper's availability"),
        )
        rows = [
            (
                name,
                one.interval and rounded(one.interval),
                on_grid and rounded(on_grid, 6),
                rounded(one.cost_rate, 4),
                one.interval and percent(one.saving(result.run_to_failure)),
                percent(one.failing),
                one.availability and percent(one.availability, 2),
                one.paper_availability and percent(one.paper_availability, 2),
            )
            for name, one, on_grid in plans
        ]
        filled = [column for column in range(len(headings)) if any(row[column] for row in rows)]
        return table(
            self.env,
            [headings[column] for column in filled],
            ([row[column] or "–" for column in filled] for row in rows),
            list(result.optima).index(self.criterion),
        )

    def _interval_chart(self, result: Replacement, criterion: replacement.Criterion) -> Values:
        _, optimum = self.env._, result.optima[criterion]
        title, y = {
            "cost": (_("Cost"), {"title": self._cost_heading()}),
            "availability": (_("Availability"), {"percent": True}),
            "compromise": (_("Compromise"), {"title": _("Score: higher is better")}),
        }[criterion]
        drawn = [series("line", "", optimum.curve)]
        level = {"cost": result.run_to_failure.cost_rate}
        if self.form == "renewal" and result.run_to_failure.availability:
            level["availability"] = result.run_to_failure.availability
        if criterion in level:
            ends = tuple((optimum.curve[end][0], level[criterion]) for end in (0, -1))
            drawn.append(series("level", _("Run to failure"), ends))
        marks = [("best", _("Best"), optimum.outcome), ("today", _("Today"), result.current)]
        for style, label, one in marks:
            if one and one.interval:
                on_curve = tuple(point for point in optimum.curve if point[0] == one.interval)
                drawn.append(series(style, label, on_curve))
        x = {"title": _("Interval: %s", self._label("unit", self.unit).lower())}
        return {"title": title, "x": x, "y": y, "series": drawn}

    def _printed_charts(self) -> list[Markup]:
        """The curve that the interval was chosen by, and the share still working."""
        charts = [*(self.interval_charts or ())][replacement.CRITERIA.index(self.criterion) :][:1]
        charts += [chart for chart in self.charts or () if chart["y"].get("percent")]
        return [drawing(self.env, chart) for chart in charts]
