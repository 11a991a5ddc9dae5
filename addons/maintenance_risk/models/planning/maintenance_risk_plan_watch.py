from datetime import date, datetime, timedelta

from odoo import fields, models
from odoo.tools import SQL

from ..orders.maintenance_request_state import ASSIGNEE_IN_SQL, OPEN_IN_SQL

# What planning itself notes on a machine, and what says nothing about it.
UNWATCHED = ["risk_plan_digest", "risk_planned_on", "risk_replan_at", "write_date", "write_uid"]


class MaintenanceRiskPlanWatch(models.AbstractModel):
    """Finds the machines whose plan may be out of date, in one query for the whole fleet.

    Each plan is stamped with the moment at which time alone can change it, and with a digest of
    the rows that it rests on. The digest notices what no `write` replans, such as a technician
    who has left. It covers whole rows, as a needless plan is harmless and a missed one is not.
    """

    _name = "maintenance.risk.plan.watch"
    _description = "Watch for Outdated Plans"

    def _own_rows(self) -> list[SQL]:
        """Queries for `equipment_id` and a text. Add one if you make planning read more."""
        return [
            SQL(
                "SELECT id, (to_jsonb(m) - %s::text[])::text FROM maintenance_equipment m",
                UNWATCHED,
            ),
            SQL("SELECT equipment_id, p::text FROM maintenance_risk_weak_point p"),
            SQL("SELECT equipment_id, t::text FROM maintenance_risk_task t"),
            # Ended requests pile up, and each change to one that the plan rests on replans.
            SQL("SELECT equipment_id, r::text FROM maintenance_request r WHERE %s", OPEN_IN_SQL),
            SQL(
                """SELECT r.equipment_id, (r.id, u.active, c.cid)::text FROM maintenance_request r
                     JOIN res_users u ON u.id = %s JOIN res_company_users_rel c ON c.user_id = u.id
                    WHERE r.risk_origin IS NOT NULL AND %s""",
                ASSIGNEE_IN_SQL,
                OPEN_IN_SQL,
            ),
            # Answers do not plan, and a skip changes no task.
            SQL(
                """SELECT equipment_id, id::text FROM maintenance_risk_line
                    WHERE state = 'open' AND done_on IS NULL"""
            ),
        ]

    def _shared_rows(self) -> list[SQL]:
        """Queries for a text, of what any machine's plan may rest on."""
        return [
            SQL("SELECT p::text FROM maintenance_risk_policy p"),
            SQL("SELECT i::text FROM maintenance_risk_interval i"),
            SQL("SELECT a::text FROM maintenance_risk_allowance a"),
            SQL("SELECT (id, active, company_id)::text FROM maintenance_team"),
            SQL("SELECT m::text FROM maintenance_team_users_rel m"),
            SQL("SELECT (id, technician_user_id)::text FROM maintenance_equipment_category"),
            SQL("SELECT id::text FROM maintenance_stage WHERE done"),
            SQL(
                """SELECT (c.id, c.active, p.tz, p.lang)::text
                     FROM res_company c JOIN res_partner p ON p.id = c.partner_id"""
            ),
            SQL(
                """SELECT (u.id, u.active, c.cid)::text
                     FROM res_users u JOIN res_company_users_rel c ON c.user_id = u.id
                    WHERE u.id IN (SELECT res_users_id FROM maintenance_team_users_rel
                             UNION SELECT technician_user_id FROM maintenance_equipment_category)"""
            ),
            # An upgrade may bring other rules.
            SQL(
                """SELECT (name, latest_version)::text FROM ir_module_module
                    WHERE state = 'installed' AND starts_with(name, 'maintenance_risk')"""
            ),
        ]

    def _digests(self, which: SQL) -> SQL:
        """`equipment_id` and `digest`. A sum of hashes needs no sorting and little memory."""
        self.env.flush_all()
        technicians = SQL(
            """SELECT m.id, (u.active, c.cid)::text FROM maintenance_equipment m
                 JOIN res_users u ON u.id = m.technician_user_id
                 JOIN res_company_users_rel c ON c.user_id = u.id"""
        )
        return SQL(
            """SELECT equipment_id, (sum(hashtextextended(content, 0)) + (
                          SELECT sum(hashtextextended(content, 0)) FROM (%s) shared (content)
                      ))::text AS digest
                 FROM (%s) own (equipment_id, content) WHERE %s GROUP BY equipment_id""",
            SQL(" UNION ALL ").join(self._shared_rows()),
            SQL(" UNION ALL ").join([*self._own_rows(), technicians]),
            which,
        )

    def _stamp(self, policy: models.Model, revisits: dict[int, date | None]) -> None:
        """Note that these machines are planned as they are now, and until which day."""
        never = date.max - timedelta(days=1)
        moments: list[datetime | None] = [
            policy._start_of_day(day) if day and day < never else None for day in revisits.values()
        ]
        self.env.cr.execute(
            SQL(
                """UPDATE maintenance_equipment m
                      SET risk_plan_digest = now.digest, risk_replan_at = next.moment,
                          risk_planned_on = %s
                     FROM (%s) now JOIN unnest(%s, %s::timestamp[]) next (equipment_id, moment)
                          USING (equipment_id)
                    WHERE m.id = now.equipment_id""",
                policy._today(),
                self._digests(SQL("equipment_id = ANY(%s)", list(revisits))),
                list(revisits),
                moments,
            )
        )
        self.env["maintenance.equipment"].browse(revisits).invalidate_recordset(UNWATCHED[:3])

    def _outdated(self, with_problems: bool) -> dict[int, int]:
        """The ids of the machines to plan, each with its number of tasks."""
        now = fields.Datetime.now()
        query = SQL(
            """SELECT m.id, (SELECT count(*) FROM maintenance_risk_task WHERE equipment_id = m.id)
                 FROM maintenance_equipment m JOIN (%(digests)s) now ON now.equipment_id = m.id
                WHERE (m.risk_planned_on IS NOT NULL
                       OR m.id IN (SELECT equipment_id FROM maintenance_risk_weak_point))
                  AND (m.risk_replan_at <= %(now)s
                       OR m.risk_plan_digest IS DISTINCT FROM now.digest
                       OR m.risk_planned_on > %(latest_today)s -- the clock has been put back
                       OR (%(with_problems)s AND m.risk_plan_problem IS NOT NULL))
             ORDER BY m.id""",
            digests=self._digests(SQL("TRUE")),
            now=now,
            latest_today=now.date() + timedelta(days=1),
            with_problems=with_problems,
        )
        return dict(self.env.execute_query(query))
