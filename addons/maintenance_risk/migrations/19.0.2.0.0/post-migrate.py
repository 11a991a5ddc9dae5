"""Gives each stored answer its entry, and each finding a record of its own.

Answers on open orders keep an empty `done_on`, so that they count once their order is closed,
as they did before, and no due date moves later.
"""

from datetime import date
from typing import Any

from odoo import SUPERUSER_ID, api, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.planning.maintenance_risk_task import work_key
from odoo.tools import split_every

BATCH = 1000


def migrate(cr: Any, version: str) -> None:
    env = api.Environment(cr, SUPERUSER_ID, {"active_test": False, "tracking_disable": True})
    env["maintenance.risk.policy"].search([("allowance_ids", "=", False)])._add_allowances()
    _key_lines(env)
    _free_tasks(env)
    _make_entries(env)
    found = env["maintenance.risk.line"].search(
        [("result", "=", "finding"), ("finding_id", "=", False)]
    )
    for lines in split_every(BATCH, found.sorted("id").ids, found.browse):
        _make_findings(lines)
        env.invalidate_all()
    _link(env)


def _key_lines(env: api.Environment) -> None:
    """A line kept its method, but not its kind."""
    env.cr.execute(
        """SELECT t.kind, l.method, array_agg(l.id)
             FROM maintenance_risk_line l JOIN maintenance_risk_task t ON t.id = l.task_id
            WHERE l.work_key IS NULL GROUP BY 1, 2"""
    )
    for kind, method, ids in env.cr.fetchall():
        was = "diagnostic" if method else "visual" if kind == "diagnostic" else kind
        env.cr.execute(
            "UPDATE maintenance_risk_line SET work_key = %s WHERE id = ANY(%s)",
            [work_key(was, method), ids],
        )
    env.cr.execute(
        """UPDATE maintenance_risk_line l
              SET severity = CASE WHEN result = 'finding' THEN 'repair' END,
                  answered_on = CASE WHEN done_on IS NULL THEN least(found_on, write_date::date)
                                     ELSE greatest(done_on, write_date::date) END
            WHERE result IS NOT NULL AND answered_on IS NULL"""
    )


def _free_tasks(env: api.Environment) -> None:
    """An order born in a done stage held its tasks, so that they could never be ordered again."""
    stuck = [("state", "=", "open"), ("request_id.risk_state", "!=", "open")]
    trusted(env["maintenance.risk.line"].search(stuck)).state = "cancelled"
    env.flush_all()


def _make_entries(env: api.Environment) -> None:
    env.cr.execute(
        """INSERT INTO maintenance_risk_entry (
                  line_id, task_id, equipment_id, order_number, name, result, severity, done_on,
                  reading, has_reading, reading_unit, note, photo_change, carried_over, entered_at,
                  author_id, author_name, create_date, write_date)
           SELECT l.id, l.task_id, l.equipment_id,
                  'WO-' || lpad(l.request_id::text, greatest(5, length(l.request_id::text)), '0'),
                  l.name, l.result, l.severity, l.done_on, l.reading, l.has_reading, l.reading_unit,
                  l.note, CASE WHEN photo.id IS NOT NULL THEN 'added' END, TRUE, l.write_date,
                  u.id, p.name, l.write_date, l.write_date
             FROM maintenance_risk_line l
             LEFT JOIN ir_attachment photo ON photo.res_model = 'maintenance.risk.line'
                  AND photo.res_field = 'photo' AND photo.res_id = l.id
             LEFT JOIN res_users u
                  ON u.id = CASE WHEN l.result IS NULL THEN l.write_uid ELSE l.answered_by_id END
             LEFT JOIN res_partner p ON p.id = u.partner_id
            WHERE (l.result IS NOT NULL OR l.note != '' OR l.has_reading OR photo.id IS NOT NULL)
              AND l.id NOT IN (SELECT line_id FROM maintenance_risk_entry WHERE line_id > 0)
         ORDER BY l.id"""
    )
    # The copy names the same file in the store.
    env.cr.execute(
        """INSERT INTO ir_attachment (
                  res_model, res_id, res_field, name, type, store_fname, db_datas, checksum,
                  file_size, mimetype, company_id, create_uid, create_date, write_uid, write_date)
           SELECT 'maintenance.risk.entry', e.id, 'photo', a.name, a.type, a.store_fname,
                  a.db_datas, a.checksum, a.file_size, a.mimetype, a.company_id, a.create_uid,
                  a.create_date, a.write_uid, a.write_date
             FROM maintenance_risk_entry e JOIN ir_attachment a ON a.res_id = e.line_id
                  AND a.res_model = 'maintenance.risk.line' AND a.res_field = 'photo'
            WHERE e.carried_over AND e.id NOT IN (
                  SELECT res_id FROM ir_attachment WHERE res_model = 'maintenance.risk.entry')"""
    )
    env.invalidate_all()


def _make_findings(lines: models.Model) -> None:
    findings = trusted(lines.finding_id).create([_prepare_finding(line) for line in lines])
    for finding in findings:
        finding._set_deadline()


def _prepare_finding(line: models.Model) -> dict[str, Any]:
    found_on: date = line.found_on or line.write_date.date()
    repair = line.corrective_id
    vals = {
        **line._prepare_finding(),
        "name": line.name,
        "task_id": line.task_id.id,
        "equipment_id": line.equipment_id.id,
        "line_id": line.id,
        "assessment_id": line.assessment_id.id,
        "severity": "repair",
        "zone": line.zone,
        "entered_on": found_on,
        "found_on": found_on,
        "found_by_id": line.answered_by_id.id,
        "found_by": line.answered_by_id.name,
    }
    if repair and repair._risk_is_repaired():
        env = line.equipment_id._risk_as_system().env
        vals.update(
            state="done",
            closed_with_id=repair.id,
            closed_on=repair.close_date or repair.write_date.date(),
            closed_by=_closer(repair),
            resolution=env._("Closed as repaired on %s, with no details.", repair.risk_number),
        )
    return vals


def _closer(repair: models.Model) -> str | bool:
    """Who last changed its stage, by its chatter."""
    moves = repair.message_ids.filtered(
        lambda message: message.subtype_id == repair.env.ref("maintenance.mt_req_status")
    )
    name: str | bool = moves.sorted("id")[-1:].author_id.name or repair.write_uid.name
    return name


def _link(env: api.Environment) -> None:
    env.flush_all()
    env.cr.execute(
        """UPDATE maintenance_risk_line l SET finding_id = f.id
             FROM maintenance_risk_finding f WHERE f.line_id = l.id AND l.finding_id IS NULL;
           UPDATE maintenance_request r SET risk_finding_id = l.finding_id
             FROM maintenance_risk_line l WHERE l.corrective_id = r.id AND risk_finding_id IS NULL;
           UPDATE maintenance_risk_follow_up c SET finding_id = l.finding_id
             FROM maintenance_risk_line l WHERE l.id = c.finding_line_id AND c.finding_id IS NULL;
           UPDATE maintenance_risk_weak_point p SET reduction_id = (
                      SELECT max(id) FROM maintenance_request
                       WHERE risk_origin = 'reduction' AND risk_weak_point_id = p.id)
            WHERE reduction_raised AND reduction_id IS NULL"""
    )
    env.invalidate_all()
