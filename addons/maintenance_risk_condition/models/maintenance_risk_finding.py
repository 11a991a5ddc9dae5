from datetime import date, timedelta

from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.vocabulary import date_words

from risk_management import planning

from .maintenance_risk_task_trend import Point

SEVERITY = {"warning": "watch", "short_life": "repair", "past": "repair"}


class MaintenanceRiskFinding(models.Model):
    """Readings raise one finding at a time, which must be dealt with before their limit."""

    _inherit = "maintenance.risk.finding"

    reaches_limit_on = fields.Date(
        "Readings Reach Their Limit", readonly=True, help="The earliest confident date so far."
    )
    read_until = fields.Date(readonly=True, help="The day of the last reading while it was open.")
    trend_alarm = fields.Char(readonly=True, help="What the last reading called for.")

    def _follow_trend(self, task: models.Model, alarm: str | None, series: list[Point]) -> None:
        """These are all of the task's findings. Runs as the superuser."""
        standing = self.filtered(lambda finding: finding.state == "open").sorted("id")[:1]
        if not standing and alarm and self._is_news(alarm, series):
            standing = self._raise_from_trend(task, alarm, series[-1])
        if not standing:
            return
        # A checklist's first reading has come to no limit, and its finding has the policy's days.
        reached = alarm == "past" and (len(series) > 1 or not standing.line_id)
        sure = reached or task.trend["life"]["verdict"] == "trend"
        days = filter(None, [sure and task.reaches_limit_on, standing.reaches_limit_on])
        vals = {
            "reaches_limit_on": min(days, default=None),
            "read_until": series[-1].day,
            "trend_alarm": alarm,
        }
        # A planner's lower severity stands until the readings say something new.
        is_newer = (standing.read_until, standing.trend_alarm) != (series[-1].day, alarm)
        if is_newer and alarm and SEVERITY[alarm] == "repair" and standing.severity == "watch":
            standing._set_severity("repair", self.env.user)
        if store_changes(standing, vals):
            standing._set_deadline(only_sooner=True)
            standing._after_change()

    def _is_news(self, alarm: str, series: list[Point]) -> bool:
        """What was dealt with comes back only with a later reading, and a warning not even then."""
        dealt_with = self.filtered(lambda finding: finding.state == "done" and finding.read_until)
        in_series = dealt_with.filtered(lambda finding: finding.read_until >= series[0].day)
        seen = any(
            finding.read_until >= series[-1].day
            and (alarm != "past" or finding.trend_alarm == alarm)
            for finding in in_series
        )
        return not (seen or (alarm == "warning" and in_series))

    def _raise_from_trend(self, task: models.Model, alarm: str, last: Point) -> models.Model:
        _ = self.env._
        why = {
            "warning": _("The reading has reached its warning level."),
            "short_life": _("That is sooner than the %s days needed to act.", task.days_to_act),
            "past": _("The reading is past its limit."),
        }[alarm]
        vals = {
            "name": task.name,
            "severity": SEVERITY[alarm],
            "found_by": _("the trend of readings"),
            "note": " ".join(dict.fromkeys([task._trend_headline(), why])),
            "reading": task._amount(last.level),
        }
        return self._raise_without_line(task.equipment_id, task, vals)

    def _first_deadline(self) -> date:
        day: date = super()._first_deadline()
        if not self.reaches_limit_on:
            return day
        # From the last reading, so that a trend seen late sets no deadline in the past.
        known_on = max(self.found_on, self.read_until or self.found_on)
        return min(day, planning.deadline_before_limit(known_on, self.reaches_limit_on))

    def _deferral_limit(self) -> planning.DeferralLimit:
        limit: planning.DeferralLimit = super()._deferral_limit()
        # Past the limit there is no day to keep ahead of, and running on is an approver's decision.
        if not self.reaches_limit_on or self.trend_alarm == "past":
            return limit
        last_day = max(self.reaches_limit_on - timedelta(days=1), self.due_on)
        return min(limit, planning.DeferralLimit(last_day, "trend"), key=lambda each: each.on)

    @api.depends("reaches_limit_on")
    def _compute_deadline_reason(self) -> None:
        super()._compute_deadline_reason()
        for finding in self.filtered("reaches_limit_on"):
            if finding.due_on < super(MaintenanceRiskFinding, finding)._first_deadline():
                finding.deadline_reason = (
                    self.env._("The reading is past its limit.")
                    if finding.trend_alarm == "past"
                    else self.env._(
                        "Halfway to %s, when the readings reach their limit.",
                        date_words(self.env, finding.reaches_limit_on),
                    )
                )
