from datetime import date, timedelta
from functools import partial
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...vocabulary import Values, date_words

# wkhtmltopdf takes minutes, and gigabytes, for many more.
MAX_ROWS = 10_000


class MaintenanceRiskAudit(models.TransientModel):
    """All that an auditor asks about one machine and period, read with the user's own rights."""

    _name = "maintenance.risk.audit"
    _description = "Audit File"
    _rec_name = "equipment_id"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", required=True)
    first_day = fields.Date(
        "From", required=True, default=lambda self: fields.Date.subtract(self._today(), years=1)
    )
    last_day = fields.Date("To", required=True, default=lambda self: self._today())

    def _today(self) -> date:
        today: date = self.env.company._risk_policy()._today()
        return today

    @api.constrains("first_day", "last_day")
    def _check_period(self) -> None:
        if any(
            not 1900 < a.first_day.year <= a.last_day.year < 3000 or a.first_day > a.last_day
            for a in self
        ):
            raise ValidationError(self.env._("Check the period: it must end after it begins."))

    def action_print(self) -> Any:
        self.ensure_one()
        self._prepare_audit()
        action = self.env.ref("maintenance_risk.audit_report").report_action(self, config=False)
        return {**action, "close_on_report_download": True}

    def _within(self, name: str) -> list[Any]:
        return ["&", (name, ">=", self.first_day), (name, "<=", self.last_day)]

    def _of_machine(self, model: str, domain: list[Any], order: str) -> models.Model:
        records = self.env[f"maintenance.risk.{model}"].with_context(active_test=False)
        domain = [("equipment_id", "=", self.equipment_id.id), *domain]
        found = records.search(domain, order=order, limit=MAX_ROWS + 1)
        if len(found) > MAX_ROWS:
            raise UserError(
                self.env._("This period has over 10,000 records. Choose a shorter one.")
            )
        return found

    def _prepare_audit(self) -> Values:
        machine = self.equipment_id
        machine.check_access("read")
        policy, within = machine._risk_policy(), self._within
        entered = [
            "&",
            ("entered_at", ">=", policy._start_of_day(self.first_day)),
            ("entered_at", "<", policy._start_of_day(self.last_day + timedelta(days=1))),
        ]
        # What was owed at any time in the period belongs to it, though it fell due earlier.
        still_owed = ["|", ("done_on", ">=", self.first_day), ("outcome", "=", "overdue")]
        due = self._of_machine(
            "compliance",
            ["|", *within("due_on"), "&", ("due_on", "<", self.first_day), *still_owed],
            "due_on, id",
        )
        on_time, counted = sum(due.mapped("on_time_count")), sum(due.mapped("due_count"))
        still_open = ["|", ("closed_on", "=", False), ("closed_on", ">=", self.first_day)]
        points = machine.with_context(active_test=False).risk_weak_point_ids
        return {
            "today": policy._today(),
            "day": partial(date_words, self.env),
            "moment": policy._moment_words,
            "due": due,
            "figures": {
                "on_time": on_time,
                "due": counted,
                "percent": planning.compliance_percent(on_time, counted),
                "deferred": sum(due.mapped("deferred_count")),
            },
            # Corrections made later belong to the check that they correct.
            "entries": self._of_machine(
                "entry",
                [
                    "|",
                    "|",
                    *entered,
                    *within("done_on"),
                    ("line_id.entry_ids", "any", within("done_on")),
                ],
                "order_number, task_id, id",
            ),
            "findings": self._of_machine(
                "finding", [("found_on", "<=", self.last_day), *still_open], "found_on, id"
            ),
            "deferrals": self._of_machine(
                "deferral", ["|", *within("asked_on"), *within("due_on")], "id"
            ),
            "logs": self._of_machine("log", entered, "id"),
            "assessments": self._of_machine("assessment", within("approved_on"), "approved_on, id"),
            "revisions": points.fmea_id.revision_ids.filtered_domain(within("approved_on")),
        }
