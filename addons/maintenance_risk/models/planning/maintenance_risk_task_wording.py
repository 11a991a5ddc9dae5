from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import Values, date_words, interval_words


class MaintenanceRiskTask(models.Model):
    """Says in words where a task's interval and date came from."""

    _inherit = "maintenance.risk.task"

    interval = fields.Char(compute="_compute_wording")
    reason = fields.Text("Why", compute="_compute_wording")

    def _prepare_grounds(self, due: planning.Due, old_from_years: int) -> Values:
        return {
            **({"old_on": str(due.ageing.on)} if due.waits_for_age and due.ageing else {}),
            "cause": due.cause,
            "old_from_years": old_from_years,
            "limits": [
                {
                    "source": limit.source,
                    "count": limit.interval.count,
                    "unit": limit.interval.unit,
                    "zone": limit.cell and limit.cell.zone,
                    "old": limit.cell and limit.cell.old,
                }
                for limit in (due.limit, *due.other_limits)
                if limit
            ],
        }

    @api.depends(
        "grounds",
        "last_done_on",
        "study_name",
        "only_old",
        "age_effect",
        "is_interim",
        "deferral_id",
    )
    @api.depends_context("lang")
    def _compute_wording(self) -> None:
        for task in self:
            grounds = task.grounds
            limits = task._limits(grounds) if grounds else []
            task.interval = bool(limits) and task._span(limits[0])
            task.reason = grounds and " ".join(task._sentences(grounds))

    def _limits(self, grounds: Values) -> list[Values]:
        """The bounds on the interval, the one that sets it first."""
        return list(grounds["limits"])

    def _span(self, limit: Values) -> str:
        return interval_words(self.env, limit["count"], limit["unit"])

    def _sentences(self, grounds: Values) -> list[str]:
        years, sentences = grounds["old_from_years"], []
        for place, limit in enumerate(self._limits(grounds)):
            words = {"span": self._span(limit), "origin": self._source_words(limit, years)}
            if place == 0:
                sentences.append(
                    self.env._("The interval is %(span)s, set by %(origin)s.", **words)
                )
            elif words["span"] != self.interval:
                sentences.append(self.env._("By %(origin)s it would be %(span)s.", **words))
        if self.is_interim:
            sentences.append(
                self.env._("The weak point is not assessed yet, so the zone is an interim one.")
            )
        if self.age_effect == "extra":
            sentences.append(self.env._("Added because the machine is over %s years old.", years))
        if old_on := date_words(self.env, grounds.get("old_on")):
            sentences.append(self.env._("That holds from %s, when the machine turns old.", old_on))
            if grounds["cause"] == "first":
                return sentences
        return [*sentences, self._cause_words(grounds["cause"], years)]

    def _source_words(self, limit: Values, years: int) -> str:
        if limit["source"] == "ceiling":
            return str(self.env._("the task's own limit"))
        if limit["source"] == "old_ceiling":
            return str(self.env._("its own limit for a machine over %s years old", years))
        if limit["source"] == "study":
            named = self.study_name and self.env._("the study “%s”", self.study_name)
            return str(named or self.env._("an adopted study"))
        if limit["old"]:
            return str(
                self.env._(
                    "zone %(zone)s on a machine over %(years)s years old",
                    zone=limit["zone"],
                    years=years,
                )
            )
        return str(self.env._("zone %s", limit["zone"]))

    def _cause_words(self, cause: str, years: int) -> str:
        _ = self.env._
        last_done = _("Last done on %s.", date_words(self.env, self.last_done_on))
        words = {
            "first": _("Never done, so due at once."),
            "interval": last_done,
            "meter": last_done,
            "finding": _("Due as the follow-up of a finding."),
            "stop": _("Due with a major service or long stop."),
            "out_of_service": _("Not planned: it or its machine is archived or scrapped."),
            "age": _("Not planned until the machine is %s years old.", years),
            "zone": _("Not planned below zone %s.", self.min_zone),
            "unassessed": _("Not planned until an assessment or FMEA sheet is approved."),
            "awaits_finding": _("Planned when a check at this weak point has a finding."),
            "awaits_stop": _("Planned when the machine has a major service or long stop."),
            "awaits_usage": _("Not planned until it is known how much the machine runs."),
        }
        return str(words[cause])
