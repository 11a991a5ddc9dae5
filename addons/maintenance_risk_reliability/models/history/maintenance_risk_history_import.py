import base64
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import Values, engine_words, refusing
from odoo.exceptions import UserError

from risk_management import tables
from risk_management.errors import InputError
from risk_management.reliability import spans

from ...history_changes import changing_history
from ...history_import_run import HistoryImportRun

FILE_FIELDS = {"file", "tab", "encoding"}


class MaintenanceRiskHistoryImport(models.Model):
    """One file of past failures. It is kept, with what became of each row, and can be undone."""

    _name = "maintenance.risk.history.import"
    _inherit = ["maintenance.risk.guard"]
    _description = "History Import"
    _rec_name = "file_name"
    _order = "id desc"
    _check_company_auto = True

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    state = fields.Selection(
        [("draft", "Draft"), ("done", "Imported")],
        "Status",
        required=True,
        readonly=True,
        default="draft",
    )
    file = fields.Binary()
    file_name = fields.Char()
    tab = fields.Char("Excel Tab", help="Needed only if the workbook has several.")
    encoding = fields.Char(help="Needed only if letters come out wrong, such as cp1250.")
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", check_company=True, help="For rows that name none."
    )
    start_at = fields.Datetime("First Uptime Began", help="Up and down times have no dates.")
    unit = fields.Selection(
        [("s", "Seconds"), ("min", "Minutes"), ("h", "Hours"), ("d", "Days")],
        "Times Are In",
        help="For headings that state no unit.",
    )
    column_ids = fields.One2many("maintenance.risk.history.column", "import_id", "Columns")
    machine_ids = fields.One2many("maintenance.risk.history.machine", "import_id", "Machines")
    kind_ids = fields.One2many("maintenance.risk.history.kind", "import_id", "Types of Work")
    outcome = fields.Json(readonly=True, help="What became, or would become, of each row.")
    blocked = fields.Boolean(readonly=True)
    needs_start = fields.Boolean(readonly=True)
    needs_unit = fields.Boolean(readonly=True)
    imported_count = fields.Integer("Imported", readonly=True)
    duplicate_count = fields.Integer("Duplicates", readonly=True)
    refused_count = fields.Integer("Refused", readonly=True)
    report_html = fields.Html("Result", compute="_compute_report_html", sanitize=False)

    @api.depends("outcome", "state")
    @api.depends_context("lang")
    def _compute_report_html(self) -> None:
        for record in self:
            record.report_html = record.outcome and self.env["ir.qweb"]._render(
                "maintenance_risk_reliability.history_import_report",
                {"outcome": record.outcome, "done": record.state == "done"},
            )

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self._check_draft()
        result = super().write(vals)
        # Odoo checks the company only before a write.
        self.check_access("write")
        for record in self.filtered("outcome"):
            if vals.keys() & FILE_FIELDS:
                record.column_ids.unlink()
            record.action_preview()
        return result

    @api.ondelete(at_uninstall=False)
    def _check_draft(self) -> None:
        if "done" in self.mapped("state"):
            raise UserError(self.env._("This file has been imported. Take the import back first."))

    def _columns(self) -> tables.HistoryColumns:
        content = self.with_context(bin_size=False).file
        if not content:
            raise InputError(self.env._("Choose a CSV or Excel file."))
        name = self.file_name or self.env._("The file")
        source = tables.Source(
            base64.b64decode(content), name, self.tab or None, self.encoding or None
        )
        chosen = {column.number: column.target or None for column in self.column_ids}
        return tables.HistoryColumns(source, chosen, self.unit or None)

    def _run(self, columns: tables.HistoryColumns) -> HistoryImportRun:
        zone = spans.zone_named(self.company_id._risk_policy().tz)
        read = tables.read_history(columns, zone, fields.Datetime.now(), self.start_at or None)
        self.machine_ids._offer(self, [entry.machine for entry in read.entries if entry.machine])
        self.kind_ids._offer(self, [entry.kind_of_work for entry in read.entries])
        return HistoryImportRun(self, read, zone)

    def action_preview(self) -> bool:
        self.ensure_one()
        self.check_access("write")
        self._check_draft()
        try:
            columns = self._columns()
            self._show_columns(columns)
            self._keep(self._run(columns).outcome())
        except InputError as error:
            self._keep({"problem": engine_words(self.env, error)})
        return True

    def _show_columns(self, columns: tables.HistoryColumns) -> None:
        trusted(self).needs_unit = bool(columns.without_unit)
        trusted(self).needs_start = bool(columns.of("uptime")) and not columns.is_dated
        if self.column_ids:
            return
        table = columns.table
        trusted(self.column_ids).create(
            [
                {
                    "import_id": self.id,
                    "number": number,
                    "heading": table.heading(number),
                    "sample": " | ".join(row.cell(number).text for row in table.rows[:3]),
                    "target": target,
                }
                for number, target in columns.fields.items()
            ]
        )

    def _keep(self, outcome: Values) -> None:
        trusted(self).write(
            {
                "outcome": outcome,
                "blocked": "problem" in outcome,
                "imported_count": outcome.get("imported", 0),
                "duplicate_count": len(outcome.get("repeated", ())) + outcome.get("known", 0),
                "refused_count": len(outcome.get("refused", ())),
            }
        )

    def action_import(self) -> bool:
        self.ensure_one()
        self.check_access("write")
        self._check_draft()
        with changing_history(self.env) as machine_ids, refusing(self.env):
            run = self._run(self._columns())
            self._keep(run.outcome())
            machine_ids.update(run.store().ids)
            trusted(self).state = "done"
        return True

    def action_take_back(self) -> bool:
        """Delete the requests and periods that this import made. Its machines stay."""
        self.check_access("write")
        domain = [("import_id", "in", self.ids)]
        periods = self.env["maintenance.risk.period"].with_context(active_test=False).search(domain)
        with changing_history(self.env) as machine_ids:
            machine_ids.update(periods.equipment_id.ids)
            requests = self.env["maintenance.request"].search([("risk_import_id", "in", self.ids)])
            trusted(requests).unlink()
            trusted(periods).unlink()
            trusted(self).state = "draft"
        for record in self:
            record.action_preview()
        return True

    def action_open_requests(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk_reliability.history_action"
        )
        return {**action, "domain": [("risk_import_id", "in", self.ids)]}
