from datetime import date
from typing import Any

from odoo import api, fields, models

from risk_management import fmea, planning, tables

from ...vocabulary import Values, date_words, interval_words

# The engine's names that differ from the models'.
FIELD_NAMES = {
    "parent": "parent_id",
    "component": "component_id",
    "mode": "mode_id",
    "scale": "scale_id",
    "actions": "action_ids",
    "pf_interval": "pf_count",
    "task_interval": "task_count",
}


class MaintenanceRiskFmeaComparison(models.TransientModel):
    _name = "maintenance.risk.fmea.comparison"
    _description = "Comparison of FMEA Revisions"
    _rec_name = "sheet_id"

    sheet_id = fields.Many2one("maintenance.risk.fmea", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="sheet_id.company_id", store=True)
    before_id = fields.Many2one(
        "maintenance.risk.fmea.revision", "From", domain="[('sheet_id', '=', sheet_id)]"
    )
    after_id = fields.Many2one(
        "maintenance.risk.fmea.revision", "To", domain="[('sheet_id', '=', sheet_id)]"
    )
    changes_html = fields.Html("Changes", compute="_compute_changes_html", sanitize=False)

    @api.depends("before_id", "after_id")
    @api.depends_context("lang")
    def _compute_changes_html(self) -> None:
        for wizard in self:
            wizard.changes_html = bool(wizard.before_id) and self.env["ir.qweb"]._render(
                "maintenance_risk.fmea_changes", {"changes": wizard._changes()}
            )

    def _changes(self) -> list[Values]:
        before = self.before_id._origin._engine_sheet()
        after = (self.after_id or self.sheet_id)._origin._engine_sheet()
        names = [self._names(before), self._names(after)]
        return [
            {
                "status": change.status,
                "subject": change.subject,
                "name": names[change.status != "removed"][change.subject, change.key],
                "fields": [self._field_change(change.subject, f, names) for f in change.fields],
            }
            for change in fmea.compare(before, after)
        ]

    def _names(self, sheet: fmea.Sheet) -> dict[tuple[str, Any], str]:
        names: dict[tuple[str, Any], str] = {("sheet", None): self.sheet_id.name}
        for component in sheet.components:
            names["component", component.key] = tables.joined_path(sheet.path(component.key))
        for mode in sheet.modes:
            place = names.get(("component", mode.component))
            names["mode", mode.key] = ": ".join(filter(None, [place, mode.name]))
        for row in sheet.rows:
            names["row", row.key] = ": ".join(filter(None, [names["mode", row.mode], row.cause]))
        return names

    def _field_change(
        self, subject: str, change: fmea.FieldChange, names: list[dict[tuple[str, Any], str]]
    ) -> list[str]:
        model = "maintenance.risk.fmea" + ("" if subject == "sheet" else f".{subject}")
        field = self.env[model]._fields[FIELD_NAMES.get(change.field, change.field)]
        described = field.get_description(self.env, ["string", "selection"])
        values = [change.before, change.after]
        if change.field in ("parent", "component", "mode"):
            kind = "mode" if change.field == "mode" else "component"
            values = [known.get((kind, key)) for known, key in zip(names, values, strict=True)]
        elif "selection" in described:
            values = [dict(described["selection"]).get(value) for value in values]
        return [described["string"], *map(self._words, values)]

    def _words(self, value: Any) -> str:
        if isinstance(value, tuple):
            return "; ".join(map(self._words, value)) or "–"
        if isinstance(value, fmea.Action):
            after = "/".join(
                str(r or "–") for r in (value.severity, value.occurrence, value.detection)
            )
            parts = [value.description, value.owner, value.deadline, after.strip("–/") and after]
            parts.append(self.env._("done") if value.done else "")
            return ", ".join(self._words(part) for part in parts if part)
        if isinstance(value, fmea.Scale):
            return str(self.env._("1 to %s", value.top))
        if isinstance(value, planning.Interval):
            return interval_words(self.env, value.count, value.unit)
        if isinstance(value, date):
            return date_words(self.env, value)
        if isinstance(value, float):
            return f"{value:.12g}"
        return "–" if value in (None, "") else str(value)
