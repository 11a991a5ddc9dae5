from odoo import fields, models
from odoo.tools import SQL

from ...optional_float import OptionalFloat
from ...vocabulary import DONE_RESULTS, ZONES

OUTCOMES = [
    ("on_time", "On time"),
    ("late", "Done late"),
    ("overdue", "Overdue"),
    ("dropped", "Missed, then put off"),
    ("deferred", "Deferred"),
    ("waiting", "Still in time"),
]
# The others are shown apart: they are neither a success nor a failure.
COUNTED = ("on_time", "late", "overdue", "dropped")


class MaintenanceRiskCompliance(models.Model):
    """Each time that a task was due, and what came of it. It is read, not stored."""

    _name = "maintenance.risk.compliance"
    _description = "Compliance"
    _auto = False
    _order = "due_on desc, id desc"
    _depends = {
        "maintenance.equipment": ["company_id"],
        "maintenance.request": ["maintenance_team_id"],
        "maintenance.risk.deferral": ["due_on"],
        "maintenance.risk.line": [
            "deferral_id",
            "done_on",
            "due_on",
            "name",
            "on_time_until",
            "result",
            "zone",
        ],
        "maintenance.risk.log": ["due_on"],
        "maintenance.risk.task": [
            "deferral_id",
            "due_on",
            "name",
            "on_time_until",
            "planned_team_id",
            "zone",
        ],
    }

    name = fields.Char("Check", readonly=True)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", readonly=True)
    company_id = fields.Many2one("res.company", readonly=True)
    weak_point_id = fields.Many2one("maintenance.risk.weak.point", readonly=True)
    task_id = fields.Many2one("maintenance.risk.task", readonly=True)
    place = fields.Char(related="task_id.place")
    team_id = fields.Many2one("maintenance.team", readonly=True)
    zone = fields.Selection(ZONES, readonly=True)
    due_on = fields.Date("Due", readonly=True, help="Before any deferral.")
    on_time_until = fields.Date(
        readonly=True, help="The due date plus the grace of that time, or the deferred date."
    )
    done_on = fields.Date(readonly=True)
    outcome = fields.Selection(OUTCOMES, readonly=True)
    due_count = fields.Integer("Counted as Due", readonly=True)
    on_time_count = fields.Integer("On Time", readonly=True)
    deferred_count = fields.Integer("Deferred", readonly=True)
    rate = OptionalFloat(
        "On Time (%)",
        readonly=True,
        aggregator="avg",
        digits=(16, 0),
        help="Done on time, as a share of the work that was due. Work that is deferred, or still "
        "in time, is left out.",
    )

    @property
    def _table_query(self) -> SQL:
        return SQL(
            """SELECT *, (outcome IN %(counted)s)::int AS due_count,
                      (outcome = 'on_time')::int AS on_time_count,
                      (outcome = 'deferred')::int AS deferred_count,
                      CASE WHEN outcome IN %(counted)s
                           THEN 100.0 * (outcome = 'on_time')::int END AS rate
                 FROM (%(outcomes)s) outcomes""",
            counted=COUNTED,
            outcomes=self._outcomes(),
        )

    def _outcomes(self) -> SQL:
        """The engine has set each `on_time_until`."""
        return SQL(
            """SELECT w.id, w.name, w.equipment_id, m.company_id, w.weak_point_id, w.team_id,
                      w.task_id, w.zone, w.due_on, w.on_time_until, w.done_on,
                      CASE WHEN w.done_on > w.on_time_until THEN 'late'
                           WHEN w.done_on IS NULL AND w.on_time_until < w.as_of THEN w.missed
                           WHEN w.asked_late AND w.done_on IS NOT NULL THEN 'late'
                           WHEN w.asked_late THEN 'dropped'
                           WHEN w.deferral_id IS NOT NULL THEN 'deferred'
                           WHEN w.done_on IS NOT NULL THEN 'on_time'
                           ELSE 'waiting' END AS outcome
                 FROM (%s) w JOIN maintenance_equipment m ON m.id = w.equipment_id""",
            self._due_dates(),
        )

    def _due_dates(self) -> SQL:
        """A due date has ended on a line, still stands on its task, or has ended in the log.

        Deferred lines stand apart, so that an index finds the others of any period.
        """
        lines = SQL(
            """SELECT 3 * l.id::bigint AS id, l.name, l.equipment_id, l.weak_point_id, l.task_id,
                      r.maintenance_team_id AS team_id, l.zone,
                      coalesce(l.on_time_until, l.due_on) AS on_time_until, l.done_on,
                      l.deferral_id, l.done_on AS as_of, NULL::text AS missed"""
        )
        done_lines = SQL(
            """maintenance_risk_line l LEFT JOIN maintenance_request r ON r.id = l.request_id
                WHERE l.done_on IS NOT NULL AND l.result IN %s""",
            DONE_RESULTS,
        )
        return SQL(
            """%(lines)s, l.due_on, FALSE AS asked_late
                 FROM %(done_lines)s AND l.deferral_id IS NULL
               UNION ALL
               %(lines)s, d.due_on, d.asked_late
                 FROM maintenance_risk_deferral d, %(done_lines)s AND l.deferral_id = d.id
               UNION ALL
               SELECT 3 * t.id::bigint + 1, t.name, t.equipment_id, t.weak_point_id, t.id,
                      t.planned_team_id, t.zone, coalesce(t.on_time_until, t.due_on), NULL,
                      t.deferral_id, %(today)s, 'overdue', coalesce(d.due_on, t.due_on),
                      d.asked_late
                 FROM maintenance_risk_task t
                      LEFT JOIN maintenance_risk_deferral d ON d.id = t.deferral_id
                WHERE t.due_on <= %(today)s OR t.deferral_id IS NOT NULL
               UNION ALL
               SELECT 3 * id::bigint + 2, task_name, equipment_id, weak_point_id, task_id, team_id,
                      zone, on_time_until, done_on, NULL, logged_on, 'dropped', due_on, FALSE
                 FROM maintenance_risk_log g
                WHERE (done_on IS NOT NULL OR on_time_until < logged_on)
                  -- A due date that has come back counts once.
                  AND NOT EXISTS (SELECT FROM maintenance_risk_task t
                                   WHERE (t.id, t.due_on) = (g.task_id, g.due_on))
                  AND NOT EXISTS (SELECT FROM maintenance_risk_line l
                                   WHERE (l.task_id, l.due_on) = (g.task_id, g.due_on)
                                     AND l.done_on IS NOT NULL AND l.result IN %(done)s)
                  AND NOT EXISTS (SELECT FROM maintenance_risk_log n WHERE n.id > g.id
                                     AND (n.task_id, n.due_on) = (g.task_id, g.due_on))""",
            lines=lines,
            done_lines=done_lines,
            done=DONE_RESULTS,
            today=self.env.company._risk_policy()._today(),
        )
