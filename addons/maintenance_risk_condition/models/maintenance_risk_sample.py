from datetime import date, datetime, timedelta
from functools import cache

from odoo import api, fields, models

KEPT_DAYS = 90
LATEST_FROM = 5
# The task's id, the time in UTC, the value, and whether its quality is good.
Sample = tuple[int, datetime, float, bool]


class MaintenanceRiskSample(models.Model):
    """A feed's raw reading. Written in SQL alone, as there are millions."""

    _name = "maintenance.risk.sample"
    _description = "Raw Reading"
    _order = "read_at desc"
    _rec_name = "task_id"
    _log_access = False

    task_id = fields.Many2one(
        "maintenance.risk.task", required=True, readonly=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="task_id.company_id")
    read_at = fields.Datetime(required=True, readonly=True)
    value = fields.Float("Reading", required=True, readonly=True, aggregator="avg")
    is_good = fields.Boolean("Good Quality", readonly=True)

    _once = models.UniqueIndex("(task_id, read_at)")

    @api.model
    def _store(self, samples: list[Sample], policy: models.Model) -> dict[int, float]:
        """Returns the value that stands already, by the place of each sample that is not new."""
        if not samples:
            return {}
        # As text, since the driver would adapt each number on its own, several times slower.
        columns = ["{" + ",".join(map(str, column)) + "}" for column in zip(*samples, strict=True)]
        self.env.cr.execute(
            """WITH sent AS (
                   SELECT * FROM unnest(%s::int[], %s::timestamp[], %s::float8[], %s::bool[])
                            WITH ORDINALITY s (task_id, read_at, value, is_good, place)),
               stored AS (
                   INSERT INTO maintenance_risk_sample (task_id, read_at, value, is_good)
                   SELECT task_id, read_at, value, is_good FROM sent ON CONFLICT DO NOTHING)
               SELECT place - 1, known.value
                 FROM sent JOIN maintenance_risk_sample known USING (task_id, read_at)""",
            columns,
        )
        known = dict(self.env.cr.fetchall())
        new = [sample for place, sample in enumerate(samples) if place not in known]
        # Every time zone's day begins on a quarter of an hour.
        quarters = {(s[0], s[1].date(), s[1].hour, s[1].minute // 15) for s in new if s[3]}
        moments = {q[1:]: datetime(*q[1].timetuple()[:3], q[2], 15 * q[3]) for q in quarters}
        days = {key: policy._local_date(moment) for key, moment in moments.items()}
        self._sum_up({(quarter[0], days[quarter[1:]]) for quarter in quarters}, policy)
        return known

    def _sum_up(self, days: set[tuple[int, date]], policy: models.Model) -> None:
        """A day's median is its one point in the series, and outlives the raw readings."""
        if not days:
            return
        start = cache(policy._start_of_day)
        rows = [(task_id, day, start(day), start(day + timedelta(days=1))) for task_id, day in days]
        readings = self.env["maintenance.risk.reading"]
        readings.flush_model()
        self.env["maintenance.risk.task"].flush_model(["reading_unit"])
        self.env.cr.execute(
            """INSERT INTO maintenance_risk_reading
                      (task_id, read_on, source, unit, value, samples, latest)
               SELECT d.task_id, d.day, 'feed', t.reading_unit, whole.median, whole.count,
                      (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY v)
                         FROM unnest(whole.newest[1:%s]) v)
                 FROM unnest(%s::int[], %s::date[], %s::timestamp[], %s::timestamp[])
                      d (task_id, day, starts, ends)
                 JOIN maintenance_risk_task t ON t.id = d.task_id, LATERAL (
                      SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY value) AS median, count(*),
                             array_agg(value ORDER BY read_at DESC) AS newest
                        FROM maintenance_risk_sample s
                       WHERE s.task_id = d.task_id AND is_good
                         AND read_at >= starts AND read_at < ends) whole
                   ON CONFLICT (task_id, read_on) WHERE source = 'feed' DO UPDATE
                  SET value = excluded.value, samples = excluded.samples,
                      latest = excluded.latest""",
            [LATEST_FROM, *map(list, zip(*rows, strict=True))],
        )
        readings.invalidate_model()

    @api.autovacuum
    def _gc_old(self) -> None:
        # Two days more, so that a day which can still be added to is whole.
        oldest = fields.Datetime.now() - timedelta(days=KEPT_DAYS + 2)
        self.env.cr.execute("DELETE FROM maintenance_risk_sample WHERE read_at < %s", [oldest])
