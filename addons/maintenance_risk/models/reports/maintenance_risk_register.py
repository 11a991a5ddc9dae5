import base64
from typing import Any

from odoo import api, fields, models

from risk_management import tables

from ...vocabulary import Values, download_action, refusing, zone_number


class MaintenanceRiskRegister(models.TransientModel):
    """The risk register as an Excel file: a row for each task, or for a weak point with none."""

    _name = "maintenance.risk.register"
    _description = "Risk Register"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    workbook = fields.Binary(attachment=False)

    @api.model
    def _download(self, points: models.Model) -> Values:
        self.check_access("create")
        today = self.env.company._risk_policy()._today()
        ordered = points.sorted(lambda point: (point.equipment_id.name, point._riskiest_first()))
        rows = [
            {**self._point_cells(point), **self._task_cells(task)}
            for point in ordered
            for task in point.task_ids.filtered("active") or [point.task_ids.browse()]
        ]
        header = list(
            {**self._point_cells(points.browse()), **self._task_cells(points.task_ids[:0])}
        )
        with refusing(self.env):
            content = tables.write_workbook(
                title=self.env._("Register"),
                settings=[(self.env._("Risk register of"), today)],
                header=header,
                rows=[[None if cell is False else cell for cell in row.values()] for row in rows],
                wide=[any(len(str(row[name])) > 20 for row in rows) for name in header],
            )
        register = self.create({"workbook": base64.b64encode(content)})
        name = self.env._("Risk register")
        return download_action(register, "workbook", f"{name} {today}.xlsx")

    def _point_cells(self, point: models.Model) -> dict[str, Any]:
        _, approved = self.env._, point.approved_assessment_id
        aspects = dict(point._fields["aspect"]._description_selection(self.env))
        return {
            _("Machine"): point.equipment_id.name,
            _("Code"): point.code,
            _("Weak point"): point.name,
            _("Assembly"): point.assembly_path,
            _("Risk aspect"): aspects.get(point.aspect),
            _("Zone"): zone_number(point.zone),
            _("Rank"): point.rank or None,
            _("Score"): round(point.score, 3) or None,
            _("Synthesis score"): round(point.synthesis_score, 3) or None,
            _("Where the zone comes from"): " ".join(
                filter(None, [point.zone_reason, approved.summary])
            ),
            _("Revision"): approved.revision or None,
            _("Approved by"): approved.approved_by_id.name,
            _("Approved on"): approved.approved_on,
            _("Review by"): approved.review_on,
            _("Needs review"): approved.review_reason,
        }

    def _task_cells(self, task: models.Model) -> dict[str, Any]:
        _ = self.env._
        return {
            _("Task"): task.name,
            _("Interval"): task.interval,
            _("Last done"): task.last_done_on,
            _("Due"): task.due_on,
            _("Hours a year"): round(task.yearly_hours, 2) or None,
            _("Why"): task.reason,
        }
