from markupsafe import Markup
from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, engine_words

from risk_management.errors import InputError
from risk_management.reliability.life_curves import Band, life_curves
from risk_management.reliability.life_figures import chance, percent, rounded
from risk_management.reliability.life_study import FEW_FAILURES, LifeStudy
from risk_management.reliability.life_table import life_table

from .display import series, table
from .maintenance_risk_life_study import LIFE_INPUTS
from .vocabulary import per_unit_words

FINDINGS = ("trend_note", "finding", "cautions", "charts", "figures_html", "ranking_html")


class MaintenanceRiskLifeStudy(models.Model):
    """What the lives show, in sentences, tables and charts."""

    _inherit = "maintenance.risk.life.study"

    problem = fields.Text(compute="_compute_findings")
    trend_note = fields.Text(compute="_compute_findings")
    finding = fields.Text(compute="_compute_findings")
    cautions = fields.Text(compute="_compute_findings")
    charts = fields.Json(compute="_compute_findings")
    figures_html = fields.Html("Figures", compute="_compute_findings", sanitize=False)
    ranking_html = fields.Html("Ranking", compute="_compute_findings", sanitize=False)
    life_table_html = fields.Html("Life Table", compute="_compute_findings", sanitize=False)

    @api.depends(*LIFE_INPUTS, "class_width", "class_start")
    @api.depends_context("lang")
    def _compute_findings(self) -> None:
        for study in self:
            values: Values = dict.fromkeys(("problem", "life_table_html", *FINDINGS), False)
            try:
                found = study._study()
            except InputError as error:
                values["problem"] = bool(study.life_ids) and engine_words(self.env, error)
            else:
                values.update(
                    trend_note=study._trend_words(found),
                    finding=" ".join(study._finding_sentences(found)),
                    cautions="\n".join(study._caution_sentences(found.cautions)),
                    charts=study._life_charts(found),
                    figures_html=study._figures_table(found),
                    ranking_html=study._ranking_table(found),
                    life_table_html=study._life_table(found),
                )
            study.update(values)

    def _label(self, field: str, value: str) -> str:
        return str(dict(self._fields[field]._description_selection(self.env))[value])

    def _trend_words(self, found: LifeStudy) -> str:
        _, trend = self.env._, found.trend
        if self.source == "file" and not self.in_order:
            return str(_("Not tested for a trend, as the order of these lives is unknown."))
        if trend is None:
            return str(_("There are too few successive failures to test for a trend."))
        verdict = {
            "none": _("No trend: failures come at a steady rate, as far as the tests can tell."),
            "worsening": _(
                "Failures come ever faster: repairs do not leave it as good as new. No life fit "
                "applies, so the figures here can mislead. Consider an overhaul, or study only "
                "the recent records."
            ),
            "improving": _(
                "Failures come ever more slowly: the recent lives are longer than the early ones. "
                "No life fit applies, so the figures here can mislead. Study only the recent "
                "records."
            ),
        }[trend.direction]
        tests = _(
            "Laplace's U is %(laplace)s (%(laplace_p)s) and the Crow-AMSAA shape is %(shape)s "
            "(%(crow_p)s); a p under 0.05 shows a trend.",
            laplace=f"{trend.laplace:.2f}",
            laplace_p=chance(trend.laplace_p),
            shape=rounded(trend.crow_shape),
            crow_p=chance(trend.crow_p),
        )
        return f"{verdict} {tests}"

    def _finding_sentences(self, found: LifeStudy) -> list[str]:
        _ = self.env._
        pattern = {
            "wearing_out": _("Wearing out: the older the part, the likelier it is to fail."),
            "random": _("Random failures: these lives do not show that age matters."),
            "early_failures": _(
                "Early failures: a new part is likelier to fail than an old one. Look at how "
                "parts are made, stored and fitted."
            ),
        }[found.pattern]
        evidence = _(
            "The Weibull shape is %(shape)s, and with 95%% confidence %(lower)s to %(upper)s; "
            "above 1 means wear. Failures: %(failures)s. Parts that had not failed: %(censored)s.",
            shape=rounded(found.shape.value),
            lower=rounded(found.shape.lower),
            upper=rounded(found.shape.upper),
            failures=found.lives.failures,
            censored=found.lives.censored,
        )
        if self.source == "machines":
            pattern, evidence = self._whole_machine_sentences(found)
        name = self._label("distribution", found.model.family)
        choice = {
            "asked": _("The figures use the %s distribution, as chosen.", name),
            "best": _("The figures use the %s distribution, which fits best.", name),
            "as_good": _("The figures use the %s distribution; none fits clearly better.", name),
            "best_possible": _(
                "The figures use the %s distribution, as the Normal would have parts failing "
                "before they are fitted.",
                name,
            ),
        }[found.choice]
        return [pattern, evidence, choice]

    def _whole_machine_sentences(self, found: LifeStudy) -> tuple[str, str]:
        """These lives are times between failures of any kind, and say nothing of a part's age."""
        _ = self.env._
        pattern = {
            "wearing_out": _("The machine's failures come at fairly regular times."),
            "random": _("The machine's failures come at random times."),
            "early_failures": _("The machine's failures come in clusters."),
        }[found.pattern]
        evidence = _(
            "Failures: %(failures)s, with a Weibull shape of %(shape)s. They mix every kind of "
            "failure, so study a weak point to learn what wears.",
            failures=found.lives.failures,
            shape=rounded(found.shape.value),
        )
        return pattern, evidence

    def _caution_sentences(self, cautions: tuple[str, ...]) -> list[str]:
        """A trend has its own, longer note."""
        _ = self.env._
        words = {
            "few_failures": _(
                "With fewer than %s failures the figures are rough, and even their bounds are too "
                "narrow.",
                FEW_FAILURES,
            ),
            "few_times": _(
                "The failures fall on only one or two different times, which cannot show a shape."
            ),
            "poor_fit": _(
                "The fitted curve is far from the lives. They may mix several kinds of failure."
            ),
            "negative_ages": _(
                "This distribution has parts failing before they are fitted. Choose another."
            ),
            "extrapolated": _(
                "The mean life is longer than any life seen, so it rests on the fitted curve alone."
            ),
            "unproven_wear": _("The lives do not prove wear, so replacing early may save nothing."),
            "beyond_lives": _(
                "The interval is longer than any life seen, so it rests on the fitted curve alone."
            ),
        }
        return [words[name] for name in cautions if name != "trend"]

    def _parameter_names(self) -> dict[str, str]:
        _ = self.env._
        return {
            "shape": _("Shape"),
            "scale": _("Scale"),
            "mean": _("Mean"),
            "standard_deviation": _("Standard deviation"),
        }

    def _figures_table(self, found: LifeStudy) -> Markup:
        _, names = self.env._, self._parameter_names()
        figures = {_("B10: one in ten has failed by"): found.b10, _("Mean life"): found.mean_life}
        if self.source == "machines":
            figures = {_("Mean time between failures"): found.mean_life}
        for name in found.model.parameters.keys() - {"mean", "shape"}:
            figures[names[name]] = found.region.parameter(name)
        rows = (
            (name, *map(rounded, (one.value, one.lower, one.upper)))
            for name, one in figures.items()
        )
        headings = (self._label("unit", self.unit), _("Estimate"), _("95% from"), _("to"))
        return table(self.env, headings, rows)

    def _ranking_table(self, found: LifeStudy) -> Markup:
        _, names = self.env._, self._parameter_names()
        rows = (
            (
                self._label("distribution", fit.model.family),
                ", ".join(f"{names[k]} {rounded(v, 4)}" for k, v in fit.model.parameters.items()),
                f"{fit.aic:.1f}",
                percent(found.largest_gap(fit.model)),
            )
            for fit in found.fits
        )
        used = [fit.model for fit in found.fits].index(found.model)
        headings = (_("Distribution"), _("Parameters"), _("AIC"), _("Largest gap"))
        return table(self.env, headings, rows, used, names=2)

    def _life_table(self, found: LifeStudy) -> Markup:
        _ = self.env._
        try:
            classes = life_table(found.lives, self.class_width or None, self.class_start)
        except InputError as error:
            return Markup('<p class="text-danger">%s</p>') % engine_words(self.env, error)
        rows = (
            (
                _("%(start)s to %(end)s", start=rounded(row.start, 9), end=rounded(row.end, 9)),
                *map(str, (row.entering, row.failures, row.censored)),
                percent(row.reliability),
                rounded(row.density),
                rounded(row.hazard),
            )
            for row in classes
        )
        counts = _("Entering"), _("Failed"), _("Not failed")
        rates = _("Surviving"), _("Density"), _("Hazard")
        return table(self.env, (self._label("unit", self.unit), *counts, *rates), rows)

    def _life_charts(self, found: LifeStudy) -> list[Values]:
        _, curves = self.env._, life_curves(found)
        name, age = self._label("distribution", found.model.family), self._label("unit", self.unit)

        def drawn(band: Band, observed_as: str) -> list[Values]:
            return [
                series(observed_as, _("Observed"), band.observed),
                series("line", name, band.fitted),
                series("bound", "", band.lower),
                series("band", _("95% bounds"), band.upper),
            ]

        return [
            {
                "title": _("Probability plot: points near the line mean a good fit"),
                "x": {"title": age, "logarithmic": curves.logarithmic},
                "y": {"title": _("Failed"), "shares": [list(tick) for tick in curves.ticks]},
                "series": drawn(curves.paper, "dots"),
            },
            {
                "title": _("Reliability R(t): the share still working"),
                "x": {"title": age},
                "y": {"percent": True, "max": 1},
                "series": drawn(curves.reliability, "steps"),
            },
            {
                "title": _("Hazard: how fast parts of each age fail"),
                "x": {"title": age},
                "y": {"title": _("Failures %s", per_unit_words(self.env, self.unit)), "min": 0},
                "series": [series("line", name, curves.hazard)],
            },
        ]
