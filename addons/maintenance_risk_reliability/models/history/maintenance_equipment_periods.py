from datetime import date, time, timedelta, tzinfo

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.scheduled import in_batches, work_through
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values
from odoo.fields import Domain

from risk_management.reliability import spans
from risk_management.reliability.availability import failure_rate

from ...history_changes import changing_history

# A run that was cut short takes up only what it had not reached.
FRESH_FOR = timedelta(hours=12)
FAILED = [("risk_is_failure", "=", True)]
STANDING = [
    ("risk_stopped_at", "!=", False),
    ("risk_restarted_at", "=", False),
    ("risk_state", "!=", "cancelled"),
]


class MaintenanceEquipment(models.Model):
    """Keeps a period for all the time in which a machine's history is known."""

    _inherit = "maintenance.equipment"

    risk_period_ids = fields.One2many(
        "maintenance.risk.period", "equipment_id", "Periods", groups=TECHNICIAN
    )

    def _risk_zone_info(self) -> tzinfo:
        return spans.zone_named(self._risk_policy().tz)

    def _risk_history_changed(self) -> None:
        super()._risk_history_changed()
        for machine in self.with_context(active_test=False):
            machine._risk_keep_calendar()
            machine.risk_period_ids._refresh()

    def _risk_calendar_spans(self) -> list[spans.Span]:
        imported = [period._span() for period in self.risk_period_ids if period.origin == "import"]
        stops, untimed = self._risk_stops(), self._risk_untimed_failures()
        if not stops and not untimed:
            return []
        zone, now = self._risk_zone_info(), fields.Datetime.now()
        moments = [*untimed, *(stop.start for stop in stops)]
        events = [m for m in moments if not any(s.start <= m < s.end for s in imported)]
        recorded_from = spans.midnight(self.risk_recorded_from, zone)
        years = spans.watched_years(events, recorded_from, now, zone)
        if self.scrap_date:
            scrapped = spans.midnight(self.scrap_date + timedelta(days=1), zone)
            imported.append(spans.Span(scrapped, max(scrapped, years[-1].end)))
        return [part for year in years for part in spans.uncovered(year, imported)]

    def _risk_keep_calendar(self) -> None:
        spare = self.risk_period_ids.filtered(lambda period: period.origin == "calendar")
        kept, new = {}, []
        for span in self._risk_calendar_spans():
            vals = {"start_at": span.start, "end_at": span.end}
            same = spare.filtered(lambda p, s=span: p.start_at < s.end and p.end_at > s.start)[:1]
            spare -= same
            if same:
                kept[same] = vals
            else:
                new.append({**self._prepare_risk_period("", span), "origin": "calendar"})
        trusted(spare).unlink()
        for period, vals in kept.items():
            store_changes(period, vals)
        self.risk_period_ids.flush_model()
        trusted(self.risk_period_ids).create(new)

    def _prepare_risk_period(self, name: str, span: spans.Span) -> Values:
        return {
            "equipment_id": self.id,
            "name": name or str(spans.to_local(span.start, self._risk_zone_info()).year),
            "start_at": span.start,
            "end_at": span.end,
        }

    def _risk_known_parts(self, span: spans.Span) -> list[spans.Span]:
        """Time before the records began is unknown, not free of failures."""
        # sudo: as for the history itself.
        periods = self.sudo().risk_period_ids.filtered(lambda period: period.origin != "own")
        since = spans.midnight(self.risk_recorded_from, self._risk_zone_info())
        recorded = [spans.Span(since, max(since, span.end)), *(p._span() for p in periods)]
        return spans.uncovered(span, spans.uncovered(span, recorded))

    def _risk_operation(self, first_day: date, last_day: date) -> Values:
        zone = self._risk_zone_info()
        start = spans.midnight(first_day, zone)
        end = min(spans.midnight(last_day + timedelta(days=1), zone), fields.Datetime.now())
        known: Values = super()._risk_operation(first_day, last_day)
        if end <= start:
            return known
        history, usage = self._risk_history(), self._risk_usage("h")
        parts = self._risk_known_parts(spans.Span(start, end))
        figures = history.periods(parts)
        found = {"availability": figures.operational_availability}
        if usage:
            found["operating_hours"] = usage.between(start, end)
            hours = sum(usage.between(*part) for part in parts)
            found["failure_rate"] = failure_rate(figures.failures, hours)
        return {**known, **{name: value for name, value in found.items() if value is not None}}

    @api.model
    def _cron_risk_history(self) -> None:
        """Carry open periods on, and give machines with older requests their first ones."""
        now, job = fields.Datetime.now(), self.env._("Failure History")
        machines = self.with_context(active_test=False)
        stale = Domain("ongoing", "=", True) & Domain("counted_until", "<", now - FRESH_FOR)
        behind = machines.search([("active", "=", True), ("risk_period_ids", "any", stale)])
        unrecorded = machines.search([("active", "=", True), ("risk_period_ids", "=", False)])
        # Time alone changes more than the open periods where one has ended, or a stop goes on.
        changed = machines.search(
            (Domain("id", "in", unrecorded.ids) & Domain("maintenance_ids", "any", FAILED))
            | Domain("id", "in", behind.ids)
            & (
                Domain("risk_period_ids", "any", stale & Domain("end_at", "<=", now))
                | Domain("maintenance_ids", "any", STANDING)
            )
        )

        changed |= behind._risk_in_another_time_zone()

        def refresh(batch: models.Model) -> bool:
            if not batch & changed:
                batch._risk_carry_on()
                return True
            with changing_history(self.env) as machine_ids:
                machine_ids.update(batch.ids)
            return bool(batch.risk_period_ids)

        work_through(self.env, job, [*changed, *in_batches(behind - changed)], refresh)

    def _risk_in_another_time_zone(self) -> models.Model:
        """Those whose present year no longer ends at a local midnight."""
        years = self.env["maintenance.risk.period"].search(
            [("equipment_id", "in", self.ids), ("ongoing", "=", True), ("origin", "=", "calendar")]
        )
        return years.filtered(
            lambda year: (
                spans.to_local(year.end_at, year.equipment_id._risk_zone_info()).time() != time.min
            )
        ).equipment_id

    def _risk_carry_on(self) -> None:
        """Only time has passed. Its queries do not grow with the machines."""
        periods = self.env["maintenance.risk.period"].with_context(active_test=False)
        for company, own in self.grouped(lambda machine: machine._risk_company()).items():
            env = self.env["maintenance.risk.planner"]._env_for(company)
            ongoing = periods.search([("equipment_id", "in", own.ids), ("ongoing", "=", True)])
            with replanning(env):
                ongoing.with_env(env)._refresh()
                own.with_env(env)._risk_regrade()

    def action_risk_periods(self) -> Values:
        return dict(self._risk_action("maintenance_risk_reliability.period_action", {}))
