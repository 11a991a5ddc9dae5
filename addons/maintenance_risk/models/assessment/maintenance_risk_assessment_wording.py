from collections.abc import Sequence

from odoo import api, fields, models

from risk_management import synthesis

from ...vocabulary import Values, comparison_words, conflict_words, list_words

CLEAR_SHARE = 2 / 3


class MaintenanceRiskAssessment(models.Model):
    """Puts the snapshot into words. It reads nothing else, so a frozen revision reads the same."""

    _inherit = "maintenance.risk.assessment"

    summary = fields.Text("What Drives the Risk", compute="_compute_wording")
    inconsistency = fields.Text(compute="_compute_wording")
    two_scores_note = fields.Text(compute="_compute_wording")
    chart = fields.Json(compute="_compute_wording")
    result_html = fields.Html("Result", compute="_compute_html", sanitize=False)
    panel_html = fields.Html("Disagreements", compute="_compute_html", sanitize=False)
    comparison_html = fields.Html("Other Compositions", compute="_compute_html", sanitize=False)
    answers_html = fields.Html("Answers", compute="_compute_html", sanitize=False)

    @api.depends("snapshot")
    @api.depends_context("lang")
    def _compute_wording(self) -> None:
        for assessment in self:
            snapshot = assessment.snapshot
            assessment.summary = snapshot and self._driver_words(snapshot)
            assessment.two_scores_note = snapshot and self._two_scores_words(snapshot)
            assessment.chart = snapshot and self._chart(snapshot["result"])
            weighting = snapshot and snapshot["result"]["weighting"]
            assessment.inconsistency = (
                snapshot
                and not weighting["consistent"]
                and conflict_words(self.env, self._names(snapshot), weighting)
            )

    @api.depends("snapshot")
    @api.depends_context("lang")
    def _compute_html(self) -> None:
        for assessment in self:
            snapshot = assessment.snapshot
            values = snapshot and {**snapshot, **self._prepare_tables(snapshot)}
            for name in ("result_html", "panel_html", "comparison_html", "answers_html"):
                template = f"maintenance_risk.assessment_{name}"
                assessment[name] = values and self.env["ir.qweb"]._render(template, dict(values))

    def _names(self, snapshot: Values) -> list[str]:
        return [indicator["name"] for indicator in snapshot["indicators"]]

    def _rating_words(self, indicator: Values, shares: Sequence[float]) -> str:
        """Such as "likely 55%, possible 45%", the largest share first."""
        rated = sorted(zip(shares, indicator["grades"], strict=True), key=lambda pair: -pair[0])
        return ", ".join(f"{words} {share:.0%}" for share, words in rated if share >= 0.005)

    def _driver_words(self, snapshot: Values) -> str:
        _, result = self.env._, snapshot["result"]
        drivers = synthesis.drivers(result["contributions"], result["positions"])
        rated = [self._rated_as(snapshot, row) for row in drivers]
        if not rated:
            return str(_("The ratings that count most are at or near the lowest grade."))
        if len(rated) == 1:
            return str(_("%s adds most to the risk.", rated[0]))
        return str(_("%s add most to the risk, about equally.", list_words(self.env, rated)))

    def _rated_as(self, snapshot: Values, row: int) -> str:
        """One grade stands for a rating only where the panel is clear, and it is not the lowest."""
        indicator, shares = snapshot["indicators"][row], snapshot["result"]["ratings"][row]
        main = shares.index(max(shares))
        is_clear = shares[main] >= CLEAR_SHARE and main != len(shares) - 1
        words = indicator["grades"][main] if is_clear else self._rating_words(indicator, shares)
        return f"{indicator['name']} ({words})"

    def _two_scores_words(self, snapshot: Values) -> str | bool:
        result = snapshot["result"]
        if not result["synthesis"]:
            return str(
                self.env._(
                    "The published method gives no synthesis score when every rating is a single "
                    "grade or an even split. The weighted score sets the zone."
                )
            )
        zones = {name: result[name]["zone"] for name in ("weighted", "synthesis")}
        if zones["weighted"] == zones["synthesis"]:
            return False
        difference = self.env._(
            "The weighted score falls in zone %(weighted)s and the synthesis score in zone "
            "%(synthesis)s.",
            **zones,
        )
        rule = (
            self.env._("The weighted score sets the zone, as the synthesis score leans to zone 3.")
            if snapshot["basis"] == "weighted"
            else self.env._("By the company's risk policy, the higher of the two sets the zone.")
        )
        return f"{difference} {rule}"

    def _chart(self, result: Values) -> Values:
        labels = {"weighted": self.env._("Weighted"), "synthesis": self.env._("Synthesis")}
        return {
            "labels": [["E", self.env._("lowest")], "D", "C", "B", ["A", self.env._("highest")]],
            "series": [
                {"label": label, "shares": result[name]["memberships"][::-1]}
                for name, label in labels.items()
                if result[name]
            ],
        }

    def _prepare_tables(self, snapshot: Values) -> Values:
        names, indicators = self._names(snapshot), snapshot["indicators"]
        return {
            "names": names,
            "bounds": ", ".join(f"{bound:g}" for bound in synthesis.ZONE_BOUNDS),
            "consistency_limit": synthesis.CONSISTENCY_LIMIT,
            "number": lambda value, digits=3: f"{value:.{digits}f}",
            "percent": lambda share: f"{share:.0%}",
            "rating_words": lambda row, shares: self._rating_words(indicators[row], shares),
            "comparison_words": lambda left, right, ratio: comparison_words(
                self.env, names[left], names[right], ratio
            ),
            "disputes": [self._dispute_words(snapshot, d) for d in snapshot["disagreements"]],
        }

    def _dispute_words(self, snapshot: Values, dispute: Values) -> str:
        low, high = (snapshot["experts"][dispute[end]] for end in ("low_expert", "high_expert"))
        row = dispute["left"]
        indicator = snapshot["indicators"][row]
        if dispute["kind"] == "rating":
            return str(
                self.env._(
                    "%(indicator)s: %(high)s says “%(high_rating)s”, but %(low)s says "
                    "“%(low_rating)s”.",
                    indicator=indicator["name"],
                    high=high["name"],
                    high_rating=self._rating_words(indicator, high["ratings"][row]),
                    low=low["name"],
                    low_rating=self._rating_words(indicator, low["ratings"][row]),
                )
            )
        names = indicator["name"], snapshot["indicators"][dispute["right"]]["name"]
        return str(
            self.env._(
                "%(high)s says “%(high_view)s”, but %(low)s says “%(low_view)s”.",
                high=high["name"],
                high_view=comparison_words(self.env, *names, dispute["high"]),
                low=low["name"],
                low_view=comparison_words(self.env, *names, dispute["low"]),
            )
        )
