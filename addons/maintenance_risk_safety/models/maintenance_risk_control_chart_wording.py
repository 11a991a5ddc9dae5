from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, label_of
from odoo.exceptions import ValidationError

from risk_management import safety

from ..drawings import control_chart
from ..vocabulary import HARMFUL, chance_words, figure
from .maintenance_risk_control_chart import Reading


class MaintenanceRiskControlChart(models.Model):
    """The chart in words and as a drawing. Both follow a form's changes before they are saved."""

    _inherit = "maintenance.risk.control.chart"

    answer = fields.Text(compute="_compute_wording")
    summary = fields.Text(compute="_compute_wording")
    caution = fields.Text(compute="_compute_wording")
    drawing = fields.Html(compute="_compute_wording", sanitize=False)

    @api.depends("equipment_id", "baseline_ids", "factor", "log_ratings", "coverage", "confidence")
    @api.depends_context("lang")
    def _compute_wording(self) -> None:
        for chart in self:
            chart.answer = chart.summary = chart.drawing = False
            try:
                reading = chart._read()
            except ValidationError as error:
                chart.caution = str(error)
                continue
            chart.summary = reading.result.limit is not None and chart._summary_words(reading)
            chart.answer = bool(chart.summary) and chart._answer_words(reading)
            chart.caution = "\n".join(chart._cautions(reading)) or False
            chart.drawing = control_chart.draw(self.env, chart._rows(reading), reading.result)

    def _answer_words(self, reading: Reading) -> str:
        _, found = self.env._, len(reading.precursors)
        limit = chance_words(self.env, reading.result.limit or 0)
        if not reading.judged:
            return str(_("No disturbance has been rated since the baseline."))
        if not found:
            return str(
                _("No precursor: no chance of an accident was above the limit of %s.", limit)
            )
        if found == 1:
            return str(
                _("1 precursor: its chance of an accident was above the limit of %s.", limit)
            )
        words = {"count": found, "limit": limit}
        return str(
            _("%(count)s precursors: each had a chance of an accident above %(limit)s.", **words)
        )

    def _summary_words(self, reading: Reading) -> str:
        result, env = reading.result, self.env
        on_logs = result.log and not result.no_spread
        numbers = {
            "mean": figure(result.mean if on_logs else result.centre),
            "k": f"{result.k:.4f}",
            "deviation": figure(result.deviation),
            "size": result.size,
        }
        sentences = [
            env._(
                "The limit is %(limit)s. Precursors: %(found)s. Ratings since the baseline: "
                "%(judged)s.",
                limit=chance_words(env, result.limit or 0),
                found=len(reading.precursors),
                judged=len(reading.judged),
            ),
            env._(
                "It is 10 to the power of (%(mean)s + %(k)s × %(deviation)s): the mean logarithm "
                "of the baseline's %(size)s ratings, plus %(k)s standard deviations.",
                **numbers,
            )
            if on_logs
            else env._(
                "It is %(mean)s + %(k)s × %(deviation)s: the mean of the baseline's %(size)s "
                "ratings, plus %(k)s standard deviations.",
                **numbers,
            ),
            env._(
                "That is the %(factor)s factor for keeping %(coverage)s of ordinary ratings under "
                "the limit, with %(confidence)s confidence.",
                factor=env._("exact") if self.factor == "exact" else env._("published"),
                coverage=f"{100 * self.coverage:g}%",
                confidence=f"{100 * self.confidence:g}%",
            ),
        ]
        return f"{sentences[0]}\n{' '.join(sentences[1:])}"

    def _missing_words(self, reading: Reading) -> str:
        missing = reading.result.missing
        more = (
            self.env._("1 more rating") if missing == 1 else self.env._("%s more ratings", missing)
        )
        return str(
            self.env._(
                "There is no limit yet, so no precursor can be found: the baseline needs %(more)s. "
                "Rated disturbances not in it: %(spare)s.",
                more=more,
                spare=len(reading.rated - reading.baseline),
            )
        )

    def _cautions(self, reading: Reading) -> list[str]:
        result, env = reading.result, self.env
        unclassified = reading.incidents.filtered(lambda i: not i.kind)
        unrated = reading.incidents.filtered(lambda i: i.kind == "disturbance") - reading.rated
        tainted = reading.baseline.filtered(lambda i: i.state == "registered")
        entering = reading.precursors.filtered(lambda i: i.state != "registered")
        cautions = {
            self._missing_words(reading): result.missing,
            env._(
                "The baseline's ratings are all the same, so any higher rating is a precursor."
            ): result.no_spread,
            env._(
                "The baseline's highest rating stands far above the rest, and more than doubles "
                "the limit. It may be a precursor itself: consider ending the baseline before it."
            ): result.inflated,
            env._(
                "No rating can exceed a limit of 1 or more, so no precursor can be found. Choose a "
                "longer or steadier baseline."
            ): result.out_of_reach,
            env._(
                "Ratings of 0 left out of the baseline, as 0 has no logarithm: %s.",
                result.zeros_left_out,
            ): result.zeros_left_out,
            env._(
                "Logarithms need %s more above 0 in the baseline, so the plain ratings are used.",
                result.missing_for_log,
            ): result.missing_for_log,
            env._(
                "Precursors from the register are in the baseline, and push the limit up: %s.",
                len(tainted),
            ): tainted,
            env._(
                "Precursors that enter the register when you save, each with a request: %s.",
                len(entering),
            ): entering,
            env._(
                "Incidents not on the chart until they are classified and rated: %s.",
                len(unclassified | unrated),
            ): unclassified | unrated,
        }
        return [text for text, applies in cautions.items() if applies]

    def _rows(self, reading: Reading) -> list[Values]:
        roles = dict.fromkeys(reading.rated.ids, ("other", self.env._("Not judged")))
        for incidents, role in (
            (reading.baseline, ("baseline", self.env._("Baseline"))),
            (reading.judged, ("other", self.env._("Within the limit"))),
            (reading.precursors, ("precursor", self.env._("Precursor"))),
        ):
            roles.update(dict.fromkeys(incidents.ids, role))
        rows = []
        for incident in reading.incidents.filtered(lambda i: i.id in roles or i.kind in HARMFUL):
            role_name, verdict = roles.get(incident.id) or ("harm", label_of(incident, "kind"))
            rating = None if role_name == "harm" else incident.rating
            rows.append(
                {
                    "name": incident.name,
                    "day": date_words(self.env, incident.occurred_on),
                    "rating": rating,
                    "figure": figure(rating),
                    "role": role_name,
                    "verdict": verdict,
                    "url": f"/odoo/incidents/{incident.id}",
                }
            )
        return rows

    def _standing_words(self, incident: models.Model) -> str:
        """How a disturbance stands against the limit."""
        reading = self._read()
        limit = figure(reading.result.limit)
        if given(incident.rating) is None:
            words = self.env._("It has no rating yet, so it cannot be told from a precursor.")
        elif reading.result.missing:
            words = self._missing_words(reading)
        elif incident in reading.precursors:
            words = self.env._("A precursor: its rating is above the machine's limit of %s.", limit)
        elif incident in reading.judged:
            words = self.env._("Its rating is within the machine's limit of %s.", limit)
        elif incident in reading.baseline:
            words = self.env._(
                "It is in the baseline, which sets the machine's limit of %s.", limit
            )
        elif safety.exceeds(incident.rating, reading.result.limit):
            words = self.env._(
                "Its rating is above the machine's limit of %s, but it happened before the "
                "baseline's end, so it is not judged.",
                limit,
            )
        else:
            words = self.env._("It happened before the baseline's end, so it is not judged.")
        return str(words)
