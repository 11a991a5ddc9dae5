from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import REQUESTED_ON
from odoo.addons.maintenance_risk.vocabulary import Values, refusing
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
    _inherit = ["maintenance.risk.guard", "maintenance.risk.file"]
    _description = "History Import"
    _rec_name = "file_name"
    _order = "id desc"
    _check_company_auto = True

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    state = fields.Selection(
        [
            ("draft", "Draft"),
            ("running", "Importing"),
            ("stopped", "Interrupted"),
            ("removing", "Being Taken Back"),
            ("done", "Imported"),
        ],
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
    effective_dates = fields.Json(readonly=True, help="Each machine's, before the import.")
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
        sheets = {record: record._interview().answers.get("sheets") for record in self}
        if "file" in vals:
            vals = {"answers": False, **vals}
        result = super().write(vals)
        # Odoo checks the company only before a write.
        self.check_access("write")
        for record in self.filtered("outcome"):
            if (
                vals.keys() & FILE_FIELDS
                or record._interview().answers.get("sheets") != sheets[record]
            ):
                record.column_ids.unlink()
            record.action_preview()
        return result

    @api.ondelete(at_uninstall=False)
    def _check_draft(self) -> None:
        if any(record.state != "draft" for record in self):
            raise UserError(self.env._("This file has been imported. Take the import back first."))

    def _chosen(self) -> dict[int, str | None]:
        # Only the planner's own choices, so that a column nobody mapped is still reported.
        return {c.number: c.target or None for c in self.column_ids if c.target != c.guess}

    def _columns(self, interview: tables.Interview) -> tables.HistoryColumns:
        return tables.HistoryColumns(self._source(interview), self._chosen(), self.unit or None)

    def _run(self, columns: tables.HistoryColumns) -> HistoryImportRun:
        zone = spans.zone_named(self.company_id._risk_policy().tz)
        read = tables.read_history(columns, zone, fields.Datetime.now(), self.start_at or None)
        if self.state == "draft":
            self.machine_ids._offer(
                self, [entry.machine for entry in read.entries if entry.machine]
            )
            self.kind_ids._offer(self, [entry.kind_of_work for entry in read.entries])
            self.kind_ids._propose(read.kinds)
        self.machine_ids._take_newcomers()
        return HistoryImportRun(self, read, zone)

    def action_preview(self) -> bool:
        self.ensure_one()
        self.check_access("write")
        self._check_draft()
        interview = self._interview()
        try:
            columns = self._columns(interview)
            self._show_columns(columns)
            self._keep(self._run(columns).outcome(), interview)
        except InputError as error:
            self._keep({"problem": self._problem_words(error)}, interview)
        return True

    def _show_columns(self, columns: tables.HistoryColumns) -> None:
        trusted(self).needs_unit = bool(columns.without_unit)
        trusted(self).needs_start = bool(columns.of("uptime")) and not columns.is_dated
        shown = columns.table.interview.columns
        if self.column_ids:
            # One choice can change what the other columns are taken for.
            for line in self.column_ids.filtered(lambda line: line.target == line.guess):
                if (field := columns.fields.get(line.number) or False) != line.guess:
                    trusted(line).write({"guess": field, "target": field})
            return
        trusted(self.column_ids).create(
            [
                {
                    "import_id": self.id,
                    "number": number,
                    "heading": column.heading,
                    "sample": column.sample,
                    "guess": column.field,
                    "target": column.field,
                }
                for number, column in enumerate(shown)
            ]
        )

    def _keep(self, outcome: Values, interview: tables.Interview) -> None:
        trusted(self).write(
            {
                "outcome": outcome,
                "questions": self._prepare_questions(interview),
                "blocked": "problem" in outcome or bool(outcome["unknown"]),
                "imported_count": outcome.get("imported", 0),
                "duplicate_count": len(outcome.get("repeated", ())) + outcome.get("known", 0),
                "refused_count": len(outcome.get("refused", ())),
            }
        )

    def action_import(self) -> bool:
        self.ensure_one()
        self.check_access("write")
        self._check_draft()
        interview = self._interview()
        with changing_history(self.env) as machine_ids, refusing(self.env):
            run = self._run(self._columns(interview))
            outcome = run.outcome()
            if outcome["unknown"]:
                raise InputError(outcome["unknown"])
            self._keep(outcome, interview)
            # They must not change under a long import if another file of this layout comes in.
            trusted(self).answers = interview.answers
            interview.answers |= {"unit": self.unit} if self.unit else {}
            self._remember(interview, self._chosen())
            if self._goes_to_background(self.imported_count):
                self._hand_over("running")
                return True
            for machines in run.steps():
                machine_ids.update(machines.ids)
            trusted(self).state = "done"
        return True

    def action_take_back(self) -> bool:
        """Delete the requests and periods that this import made. Its machines stay."""
        self.check_access("write")
        self._check_none_relies()
        for record in self:
            if record._goes_to_background(record._count_requests()):
                record._hand_over("removing")
            else:
                record._take_back()
        return True

    def _check_none_relies(self) -> None:
        """Rows that a later file also has would otherwise go, while it still says Imported."""
        others = [("id", "not in", self.ids), ("state", "!=", "draft"), ("imported_count", ">", 0)]
        for later in self.search(others):
            if set(later.outcome.get("relies_on", ())) & set(self.ids):
                raise UserError(
                    self.env._(
                        "“%s” has some of the same rows, and left them out. Take it back first.",
                        later.display_name,
                    )
                )

    def _take_back(self) -> None:
        domain = [("import_id", "=", self.id)]
        periods = self.env["maintenance.risk.period"].with_context(active_test=False).search(domain)
        with changing_history(self.env) as machine_ids:
            machine_ids.update(periods.equipment_id.ids)
            requests = self.env["maintenance.request"].search([("risk_import_id", "=", self.id)])
            trusted(requests).unlink()
            trusted(periods).unlink()
            self._restore_effective_dates()
            trusted(self).write({"state": "draft", "stopped_because": False})
        self.action_preview()

    def _restore_effective_dates(self) -> None:
        """As far as the other imported history allows."""
        days = self.effective_dates or {}
        machines = self.env["maintenance.equipment"].search([("id", "in", list(map(int, days)))])
        left = [("equipment_id", "in", machines.ids), ("risk_import_key", "!=", False)]
        first = dict(
            self.env["maintenance.request"]._read_group(
                left, ["equipment_id"], [f"{REQUESTED_ON}:min"]
            )
        )
        for machine in machines:
            before = fields.Date.to_date(days[str(machine.id)])
            allowed = min(before, first.get(machine) or before)
            machine.effective_date = max(machine.effective_date, allowed)
        trusted(self).effective_dates = False

    def action_open_requests(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk_reliability.history_action"
        )
        return {**action, "domain": [("risk_import_id", "in", self.ids)]}
