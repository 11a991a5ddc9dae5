from datetime import date

from markupsafe import Markup
from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, month_words

from ..chart import draw

DAYS_A_YEAR = 365.25
# Nearer than this, a month would be too vague.
NAMED_DAY_WITHIN = 60
HALF_LIFE_NEAR_YEARS = 5


class MaintenanceRiskTask(models.Model):
    """Says where a task's readings are heading, and draws them."""

    _inherit = "maintenance.risk.task"

    trend_words = fields.Text("Trend", compute="_compute_trend_words")
    trend_html = fields.Html(
        "Chart", compute="_compute_trend_html", sanitize=False, exportable=False
    )

    def _amount(self, value: float, digits: int = 12) -> str:
        return f"{float(f'{value:.{digits}g}'):.12g} {self.reading_unit or ''}".strip()

    @api.depends("trend")
    @api.depends_context("lang")
    def _compute_trend_words(self) -> None:
        for task in self:
            task.trend_words = task.has_readings and task._trend_headline()

    @api.depends("trend")
    @api.depends_context("lang")
    def _compute_trend_html(self) -> None:
        for task in self:
            task._origin.check_access("read")
            task.trend_html = task._origin.has_readings and task._origin._trend_with_chart()

    def _trend_with_chart(self, titled: bool = False) -> Markup:
        values = {
            "title": titled and self.name,
            "headline": self._trend_headline(),
            "working": self._trend_working(),
            "chart": draw(self),
        }
        return Markup(self.env["ir.qweb"]._render("maintenance_risk_condition.trend", values))

    def _trend_headline(self) -> str:
        _, trend = self.env._, self.trend or {}
        if not self._limits_by_direction():
            return str(_("With no limit, the readings give no remaining life."))
        verdict = trend["life"]["verdict"] if "life" in trend else "too_few"
        words = {"limit": self._amount(trend.get("limit", 0)), "when": self._when()}
        if verdict in ("trend", "unsure") and not self.reaches_limit_on:
            return str(_("At this pace it does not reach %(limit)s in a hundred years.", **words))
        return str(
            {
                "too_few": _("Too few readings for a trend."),
                "no_trend": _("The readings are not heading for %(limit)s.", **words),
                "noise": _("The readings scatter too much to show a trend."),
                "unsure": _(
                    "It might reach %(limit)s about %(when)s, but more readings must confirm that.",
                    **words,
                ),
                "trend": _("Reaches %(limit)s about %(when)s.", **words),
                "past": _("The reading is past its limit."),
            }[verdict]
        )

    def _when(self) -> str:
        if not (day := self.reaches_limit_on):
            return ""
        near = day.toordinal() - self.trend["life"]["last_at"] < NAMED_DAY_WITHIN
        return date_words(self.env, day) if near else month_words(self.env, day)

    def _trend_working(self) -> str:
        _, trend = self.env._, self.trend or {}
        sentences = [_("A new series began after a repair or replacement.")] * bool(
            trend.get("restarted")
        )
        if others := self._readings_in_other_units():
            sentences.append(_("Readings in another unit, which do not count: %s.", others))
        life = trend.get("life")
        if not (life and self.reaches_limit_on) or life["verdict"] == "past":
            return " ".join(sentences)
        first_on = date_words(self.env, date.fromisoformat(trend["first_on"]))
        sentences.append(
            {
                "long": _("From the pace since %s.", first_on),
                "short": _("From the latest pace, which is faster than that since %s.", first_on),
                "bend": _("The readings bend toward the limit, so the earlier date is taken."),
            }[life["basis"]]
        )
        if self._shape() == "steady" and life["basis"] != "bend":
            sentences.append(_("That is %s a year.", self._amount(life["rate"] * DAYS_A_YEAR, 2)))
        return " ".join([*sentences, _("Readings: %s.", life["readings"])])

    def _readings_in_other_units(self) -> int:
        domain = [("task_id", "=", self.id), ("unit", "not in", (False, ""))]
        counts = self.reading_ids._read_group(domain, ["unit"], ["__count"])
        return sum(n for unit, n in counts if unit.lower() != (self.reading_unit or "").lower())

    @api.depends("trend")
    def _compute_wording(self) -> None:
        super()._compute_wording()

    def _source_words(self, limit: Values, years: int) -> str:
        if limit["source"] != "trend":
            return str(super()._source_words(limit, years))
        if (self.trend or {}).get("life", {}).get("verdict") == "past":
            return str(self.env._("a reading past its limit"))
        return str(self.env._("half the remaining life"))

    def _sentences(self, grounds: Values) -> list[str]:
        sentences: list[str] = super()._sentences(grounds)
        if (
            grounds["limits"]
            and grounds["limits"][0]["source"] == "trend"
            and self.reaches_limit_on
            and self.trend["life"]["verdict"] != "past"
        ):
            sentences.insert(1, self._trend_headline())
        return sentences


class MaintenanceRiskWeakPoint(models.Model):
    _inherit = "maintenance.risk.weak.point"

    trends_html = fields.Html(
        "Readings", compute="_compute_trends_html", sanitize=False, exportable=False
    )

    @api.depends_context("lang")
    def _compute_trends_html(self) -> None:
        for point in self:
            point._origin.check_access("read")
            point.trends_html = Markup().join(point._origin._trends()) or False

    def _trends(self) -> list[Markup]:
        tasks = self.task_ids.filtered(lambda task: task.active and task.has_readings)
        return [*super()._trends(), *(task._trend_with_chart(titled=True) for task in tasks)]

    def _clean_checks(self) -> dict[int, int]:
        """Checks are not clean while their readings head for a limit."""
        near = fields.Date.add(fields.Date.today(), years=HALF_LIFE_NEAR_YEARS)
        wearing = self.task_ids.filtered(lambda task: (task.trend_next_on or near) < near)
        return dict(super(MaintenanceRiskWeakPoint, self - wearing.weak_point_id)._clean_checks())
