from datetime import date

from odoo import api, models
from odoo.addons.maintenance_risk.vocabulary import Values, date_words

from risk_management import planning

from .vocabulary import TYPED_DIGITS, aim_words, amount_words


class MaintenanceRiskTask(models.Model):
    """Says what a meter's forecast rests on, and what a study found."""

    _inherit = "maintenance.risk.task"

    def _prepare_grounds(self, due: planning.Due, old_from_years: int) -> Values:
        grounds: Values = super()._prepare_grounds(due, old_from_years)
        if replaced_at := self._replaced_at():
            grounds["replaced_on"] = str(self.equipment_id._risk_policy()._local_date(replaced_at))
        if due.meter:
            grounds["meter"] = {
                "source": "meter",
                "count": due.meter.interval,
                "unit": self._interval_setter().meter_unit,
                "per_day": due.meter.per_day,
                "read_on": due.meter.read_on and str(due.meter.read_on),
                "used": due.meter.used,
            }
        return grounds

    @api.depends("life_adopted", "study_count", "study_unit", "meter_interval", "meter_unit")
    def _compute_wording(self) -> None:
        super()._compute_wording()

    def _limits(self, grounds: Values) -> list[Values]:
        limits: list[Values] = super()._limits(grounds)
        if "meter" in grounds:
            limits.insert(len(limits) if grounds["cause"] == "interval" else 0, grounds["meter"])
        return limits

    def _span(self, limit: Values) -> str:
        if limit["source"] == "meter":
            return amount_words(self.env, limit["count"], limit["unit"], TYPED_DIGITS)
        return str(super()._span(limit))

    def _is_as_adopted(self) -> bool:
        adopted = self.life_adopted
        return bool(adopted) and all(self[name] == v for name, v in adopted["values"].items())

    def _source_words(self, limit: Values, years: int) -> str:
        adopted = self.life_adopted
        if adopted and limit["source"] == adopted["source"]:
            if not self._is_as_adopted():
                return str(self.env._("a change by hand after the study “%s”", adopted["name"]))
            return str(self.env._("the study “%s”", adopted["name"]))
        if limit["source"] == "meter" and limit["count"] < self._interval_setter().meter_interval:
            return str(super()._source_words({"source": "old_ceiling"}, years))
        if limit["source"] == "meter" and self.kind == "service":
            return str(super()._source_words({"source": "ceiling"}, years))
        if limit["source"] == "meter":
            return str(self.env._("the task's limit by the meter"))
        return str(super()._source_words(limit, years))

    def _sentences(self, grounds: Values) -> list[str]:
        sentences: list[str] = super()._sentences(grounds)
        if self.life_adopted and grounds["cause"] != "out_of_service":
            sentences[-1:-1] = self._adoption_words(self.life_adopted)
        if grounds["cause"] == "meter":
            sentences.append(self._forecast_words(grounds["meter"]))
        return sentences

    def _cause_words(self, cause: str, years: int) -> str:
        is_renewed = self.kind == "replacement" and cause in ("interval", "meter")
        if is_renewed and self.grounds.get("replaced_on") == str(self.last_done_on):
            day = date_words(self.env, self.last_done_on)
            return str(self.env._("The count restarted when the part was replaced on %s.", day))
        return str(super()._cause_words(cause, years))

    def _adoption_words(self, adopted: Values) -> list[str]:
        unit = adopted["unit"]
        sentences = [
            self.env._(
                "From %(failures)s failures, the study found %(aim)s at %(optimum)s.",
                failures=adopted["failures"],
                aim=aim_words(self.env, adopted["criterion"]),
                optimum=amount_words(self.env, adopted["optimum"], unit),
            )
        ]
        if adopted["per_day"] and self._is_as_adopted():
            sentences.append(
                self.env._(
                    "The days stand for %(interval)s at %(rate)s a day.",
                    interval=amount_words(self.env, adopted["interval"], unit, TYPED_DIGITS),
                    rate=amount_words(self.env, adopted["per_day"], unit),
                )
            )
        return sentences

    def _forecast_words(self, meter: Values) -> str:
        unit = meter["unit"]
        rate = amount_words(self.env, meter["per_day"], unit)
        if not meter["read_on"]:
            return str(self.env._("The date is forecast at %s a day, with none in stops.", rate))
        day = date_words(self.env, date.fromisoformat(meter["read_on"]))
        if meter["used"] is None:
            words = self.env._(
                "The date is forecast at %(rate)s a day; the meter was last read on %(day)s.",
                rate=rate,
                day=day,
            )
        elif meter["used"] >= meter["count"]:
            words = self.env._(
                "By the reading of %(day)s it had run %(used)s, so the interval has run out.",
                used=amount_words(self.env, round(meter["used"]), unit, TYPED_DIGITS),
                day=day,
            )
        else:
            words = self.env._(
                "By the reading of %(day)s it had run %(used)s; the rest is forecast at %(rate)s "
                "a day.",
                used=amount_words(self.env, round(meter["used"]), unit, TYPED_DIGITS),
                day=day,
                rate=rate,
            )
        return str(words)
