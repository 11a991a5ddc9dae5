from collections import defaultdict
from dataclasses import asdict
from datetime import date
from typing import NamedTuple

from odoo import models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import condition

# Over five years of a feed's days.
MAX_READINGS = 2000
FURTHEST_DAYS = 36525


class Point(NamedTuple):
    """`level` is the latest that is known of the day, and `value` stands for all of it."""

    day: date
    value: float
    level: float


class MaintenanceRiskTask(models.Model):
    """Works out each task's trend whenever its date is. All of it runs as the superuser."""

    _inherit = "maintenance.risk.task"

    def _follow_readings(self) -> None:
        super()._follow_readings()
        tasks = self.filtered("has_readings")
        if not tasks:
            return
        points = tasks._points()
        findings = self.env["maintenance.risk.finding"].search([("task_id", "in", tasks.ids)])
        by_task = findings.grouped("task_id")
        for task in tasks:
            task._follow_series(points[task.id], by_task.get(task, findings.browse()))

    def _points(self) -> dict[int, list[Point]]:
        """The readings that count, oldest first. Those in another unit are of something else."""
        self.env["maintenance.risk.reading"].flush_model()
        self.env.cr.execute(
            """SELECT t.id, r.read_on, r.value, r.level
                 FROM unnest(%s::int[], %s::text[]) t (id, unit), LATERAL (
                      SELECT id, read_on, value,
                             CASE WHEN source = 'feed' THEN latest ELSE value END AS level
                        FROM maintenance_risk_reading
                       WHERE task_id = t.id AND set_aside_for IS NULL AND taken_back IS NOT TRUE
                         AND lower(coalesce(nullif(unit, ''), t.unit)) = lower(t.unit)
                    ORDER BY read_on DESC, id DESC LIMIT %s) r
             ORDER BY r.read_on, r.id""",
            [self.ids, [task.reading_unit or "" for task in self], MAX_READINGS],
        )
        points = defaultdict(list)
        for task_id, *point in self.env.cr.fetchall():
            points[task_id].append(Point(*point))
        return points

    def _replaced_on(self) -> date | None:
        """With several replacement tasks, any of them might replace something else."""
        point, policy = self.weak_point_id, self.equipment_id._risk_policy()
        tasks = point.task_ids.filtered(lambda task: task.active and task.kind == "replacement")
        moment = None
        if point and hasattr(point, "_part_tasks"):
            # Failure History knows of parts that were replaced outside the plan.
            tasks, moment = point._part_tasks(), point._replaced_at()
        elif len(tasks) > 1:
            return None
        done = self.line_ids._last_completions(tasks).values() if tasks else ()
        days = [*(each.on for each in done), *tasks.mapped("done_before_on")]
        return max(filter(None, [*days, moment and policy._local_date(moment)]), default=None)

    def _series_start(self, points: list[Point], findings: models.Model) -> int:
        """The place of the first reading that counts.

        A repair or replacement starts a new series only if the next reading shows it, so that
        neither a closed finding nor a new gasket can hide a wall that is still thin.
        """
        sure, replaced_on = self.series_from or date.min, self._replaced_on() or date.min
        if points and points[-1].day < replaced_on:
            return len(points)
        start = next((n for n, point in enumerate(points) if point.day >= sure), len(points))
        sides, precision = self._limits_by_direction(), self.measure_id.precision
        values = [point.value for point in points]
        closed = findings.filtered(lambda finding: finding.state == "done").mapped("closed_on")
        for day in sorted([sure, replaced_on, *closed]):
            for place in range(start + 1, len(points)):
                before, after = points[place - 1], points[place]
                if (
                    start < place
                    and before.day <= day <= after.day
                    and any(
                        condition.is_restored(values[start:place], after.value, sign, precision)
                        for sign in sides
                    )
                ):
                    start = place
        return start

    def _lives(self, points: list[Point]) -> list[tuple[condition.Life, float]]:
        """A life for each limit, with that limit; the shortest first."""
        shape = self._shape()
        # No crack, or no vibration, is not on those shapes' scales.
        usable = [point for point in points if shape == "steady" or point.value > 0]
        days, values = [p.day.toordinal() for p in usable], [p.value for p in usable]
        precision, lives = self.measure_id.precision, []
        for sign, limit in (self._limits_by_direction() if usable else {}).items():
            # A day that ends past the limit is past it, whatever its median.
            past = condition.is_beyond(level := usable[-1].level, limit, sign)
            own = [*values[:-1], level] if past and (shape == "steady" or level > 0) else values
            life = condition.remaining_life(
                days, own, limit, shape, direction=sign, precision=precision
            )
            lives.append((life, limit))
        return sorted(lives, key=lambda p: _or_never(condition.life_at_worst(p[0], p[1], shape)))

    def _margin(self, level: float) -> float:
        limits = self._limits_by_direction().items()
        return float(min((sign * (limit - level) for sign, limit in limits), default=0))

    def _follow_series(self, points: list[Point], findings: models.Model) -> None:
        before: Values = self.trend or {}
        start = self._series_start(points, findings)
        # Of one day's readings, the worst stands last.
        series = sorted(points[start:], key=lambda point: (point.day, -self._margin(point.level)))
        trend: Values = {"readings": len(series), "restarted": bool(start)}
        if expected := condition.plausible_range([p.value for p in series]):
            trend["expected"] = {"range": list(expected), "last": series[-1].value}
        lives, next_on, reaches_on = self._lives(series), None, None
        if lives:
            life, limit = lives[0]
            trend.update(life=asdict(life), limit=limit, first_on=str(series[0].day))
            left = _or_never(condition.life_at_worst(life, limit, self._shape()))
            if left < FURTHEST_DAYS:
                next_on, last_on = _day(life.last_at + left / 2), _day(life.last_at + left)
                trend["reaches_on"] = str(last_on)
                reaches_on = None if life.remaining is None else last_on
        # A check that readings have called for stands until a check is made, or a person decides.
        held = self.trend_next_on and not before.get("afresh")
        if held and (next_on is None or self.trend_next_on < next_on):
            next_on = self.trend_next_on
            trend.setdefault("reaches_on", before["reaches_on"])
        store_changes(
            self, {"trend": trend, "trend_next_on": next_on, "reaches_limit_on": reaches_on}
        )
        if lives and self._is_live() and self.equipment_id._risk_in_service():
            findings._follow_trend(self, self._alarm(lives, series[-1]), series)

    def _alarm(self, lives: list[tuple[condition.Life, float]], last: Point) -> str | None:
        today = self.equipment_id._risk_policy()._today().toordinal()
        warning, alarms = given(self.warning_level), set()
        # Between two limits, a warning level belongs to the nearer.
        nearest = min((limit for _life, limit in lives), key=lambda v: abs(v - (warning or 0)))
        for life, limit in lives:
            own = warning if limit == nearest else None
            alarms.add(condition.alarm(life, last.level, limit, own, self.days_to_act, today))
        return next((alarm for alarm in ("past", "short_life", "warning") if alarm in alarms), None)


def _or_never(days: float | None) -> float:
    return float("inf") if days is None else days


def _day(ordinal: float) -> date:
    # Rounded down, but for the error of floating point.
    return date.fromordinal(int(ordinal + 1e-6))
