from collections.abc import Callable
from typing import Any

from odoo import api, fields, models

from risk_management import fmea

from ...vocabulary import Values

PARETO_BARS = 20


class MaintenanceRiskFmea(models.Model):
    """What the sheet's page shows, and the lists behind it."""

    _inherit = "maintenance.risk.fmea"

    overview = fields.Json(compute="_compute_overview")
    unattended_mode_ids = fields.Many2many(
        "maintenance.risk.fmea.mode", compute="_compute_overview", string="Needs Attention"
    )
    summary = fields.Text("Result", compute="_compute_overview")
    system_rpn = fields.Integer("System's RPN", compute="_compute_overview")
    unrated_count = fields.Integer("Rows Without an RPN", compute="_compute_overview")
    row_count = fields.Integer("Number of Rows", compute="_compute_counts")
    mode_count = fields.Integer("Number of Modes", compute="_compute_counts")
    component_count = fields.Integer("Number of Components", compute="_compute_counts")
    action_count = fields.Integer("Open Actions", compute="_compute_counts")
    step_ids = fields.One2many(related="scale_id.step_ids")

    def _compute_counts(self) -> None:
        own = [("sheet_id", "in", self.ids)]
        for name, extra in (
            ("row", []),
            ("mode", []),
            ("component", []),
            ("action", [("done", "=", False)]),
        ):
            parts = self.env[f"maintenance.risk.fmea.{name}"]
            counts = dict(parts._read_group([*own, *extra], ["sheet_id"], ["__count"]))
            for sheet in self:
                sheet[f"{name}_count"] = counts.get(sheet._origin, 0)

    @api.depends_context("lang")
    def _compute_overview(self) -> None:
        for sheet in self:
            saved = sheet._origin
            if not saved.row_ids:
                sheet.overview = sheet.summary = sheet.unattended_mode_ids = False
                sheet.unrated_count = sheet.system_rpn = 0
                continue
            analysis = saved._analysis()
            planned = saved.mode_ids.filtered(lambda mode: not mode.task_missing)
            sheet.unattended_mode_ids = saved.mode_ids.browse(analysis.unattended(planned.ids))
            sheet.unrated_count = analysis.system.totals.unrated
            sheet.system_rpn = analysis.system.totals.rpn
            sheet.summary = saved._summary_words(analysis)
            sheet.overview = {**saved._paretos(analysis), "matrix": saved._matrix(analysis)}

    def _summary_words(self, analysis: fmea.Analysis) -> str | bool:
        totals = analysis.system.totals
        worst = [
            key for key, row in analysis.rows.items() if row.rpn and row.rpn == totals.worst_rpn
        ]
        if not worst:
            return False
        row = self.row_ids.browse(worst[0]).with_context(risk_with_mode=True)
        words = {"rpn": totals.worst_rpn, "cause": row.display_name, "count": len(worst)}
        first = (
            self.env._("The highest RPN is %(rpn)s, for “%(cause)s”.", **words)
            if len(worst) == 1
            else self.env._("The highest RPN is %(rpn)s, shared by %(count)s causes.", **words)
        )
        whole = self.env._("The system's RPN, the sum over all causes, is %s.", totals.rpn)
        return f"{first} {whole}"

    def _paretos(self, analysis: fmea.Analysis) -> Values:
        """`pareto` is that of the modes."""
        with_modes = self.mode_ids.component_id
        # A component's sum holds its parts', which must not be counted again.
        outermost = with_modes.filtered(lambda part: not part._above() & with_modes)
        rows = self.row_ids.with_context(risk_with_mode=True)
        return {
            "pareto": _pareto(self.mode_ids, lambda key: analysis.modes[key].totals),
            "components": _pareto(outermost, lambda key: analysis.components[key].totals),
            "causes": _pareto(rows, lambda key: analysis.rows[key]),
        }

    def _matrix(self, analysis: fmea.Analysis) -> Values:
        return {
            "labels": self.company_id._risk_policy().fmea_matrix_labels,
            "classes": dict(self._tables().matrix),
            "counts": {cell: len(rows) for cell, rows in analysis.cells.items()},
        }

    def _list_action(self, name: str, domain: list[Any], title: str | None = None) -> Values:
        self.ensure_one()
        action = self.env["ir.actions.act_window"]._for_xml_id(f"maintenance_risk.{name}")
        context: Values = {"active_id": self.id, "default_sheet_id": self.id, "risk_as_above": True}
        if self.state != "draft":
            context.update(create=False, delete=False)
        return {
            **action,
            **({"name": title, "display_name": title} if title else {}),
            "domain": [("sheet_id", "=", self.id), *domain],
            "context": context,
        }

    def _rows_action(self, domain: list[Any], title: str | None = None) -> Values:
        return self._list_action("fmea_row_action", domain, title)

    def action_open_rows(self, cell: str | None = None) -> Values:
        if not cell:
            return self._rows_action([])
        return self._rows_action([("cell", "=", cell)], self.env._("Matrix cell %s", cell))

    def action_open_modes(self) -> Values:
        return self._list_action("fmea_mode_action", [])

    def action_open_components(self) -> Values:
        return self._list_action("fmea_component_action", [])

    def action_open_actions(self) -> Values:
        return self._list_action("fmea_action_action", [])

    def action_import(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk.fmea_import_action"
        )
        return {**action, "context": {"default_sheet_id": self[:1].id}}


def _pareto(records: models.Model, result_of: Callable[[int], Any]) -> Values:
    bars = fmea.pareto({key: result_of(key).rpn for key in records.ids})
    shown = records.browse([bar.key for bar in bars[:PARETO_BARS]])
    return {
        "model": records._name,
        "total": len(bars),
        "bars": [
            {
                "id": record.id,
                "name": record.display_name,
                "label": record._short_name(),
                "sum": bar.value,
                "worst": getattr(result_of(record.id), "worst_rpn", None),
                "cumulative": bar.cumulative,
            }
            for record, bar in zip(shown, bars, strict=False)
        ],
    }
