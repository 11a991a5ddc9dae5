from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import fmea, tables

from ...changes import store_changes
from ...leave import is_trusted, trusted
from ...optional_float import OptionalFloat, given
from ...vocabulary import Values, refusing
from . import snapshot

SETTINGS = {"scale_id", "hours", "needed", "pass_up"}
FROZEN = {
    *SETTINGS,
    *("equipment_id", "category_id", "company_id"),
    *("component_ids", "mode_ids", "row_ids", "action_ids"),
}


class MaintenanceRiskFmea(models.Model):
    """The working copy of a sheet. Its records live on through revisions, and so do their links."""

    _name = "maintenance.risk.fmea"
    _inherit = [
        "maintenance.risk.guard",
        "maintenance.risk.fmea.output",
        "mail.thread",
        "mail.activity.mixin",
    ]
    _description = "FMEA Sheet"
    _order = "name, id"
    _check_company_auto = True

    name = fields.Char(required=True, tracking=True)
    active = fields.Boolean(default=True)
    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", check_company=True, ondelete="restrict", index=True
    )
    category_id = fields.Many2one(
        "maintenance.equipment.category",
        "Equipment Category",
        check_company=True,
        ondelete="restrict",
        help="In place of a machine: the sheet applies to every machine of this category.",
    )
    scale_id = fields.Many2one(
        "maintenance.risk.fmea.scale",
        required=True,
        ondelete="restrict",
        check_company=True,
        default=lambda self: self.env.ref("maintenance_risk.fmea_scale_10", False),
    )
    hours = OptionalFloat(
        "Time Span (Hours)",
        aggregator=None,
        help="The operating time over which failure rates become probabilities and criticality.",
    )
    needed = fields.Integer(
        "Components Needed",
        aggregator=None,
        help="How many of the top components must work. Empty: all of them (series).",
    )
    pass_up = fields.Float(
        "Passes Up",
        default=1,
        aggregator=None,
        help="The probability that a component's failure really fails the system.",
    )
    note = fields.Text()
    state = fields.Selection(
        [("draft", "Draft"), ("approved", "Approved")],
        "Status",
        required=True,
        readonly=True,
        default="draft",
        tracking=True,
    )
    component_ids = fields.One2many("maintenance.risk.fmea.component", "sheet_id", "Components")
    mode_ids = fields.One2many("maintenance.risk.fmea.mode", "sheet_id", "Failure Modes")
    row_ids = fields.One2many("maintenance.risk.fmea.row", "sheet_id", "Rows")
    action_ids = fields.One2many("maintenance.risk.fmea.action", "sheet_id", "Actions")

    @api.constrains("equipment_id", "category_id")
    def _check_subject(self) -> None:
        if any(bool(sheet.equipment_id) == bool(sheet.category_id) for sheet in self):
            raise ValidationError(self.env._("A sheet is for one machine or for one category."))
        self.weak_point_ids._check_fmea_mode()

    @api.constrains("hours", "needed", "pass_up")
    def _check_figures(self) -> None:
        for sheet in self:
            sheet._engine_sheet(sheet.mode_ids.browse())

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        if vals.keys() & FROZEN:
            self.check_access("write")
            self._check_draft()
        result = super().write(vals)
        if "company_id" in vals:
            self.check_access("write")
        if vals.keys() & {"scale_id", "hours", "company_id"}:
            self._refresh_drafts()
        return result

    def copy(self, default: Values | None = None) -> models.Model:
        copies = super().copy(default)
        for original, copy in zip(self, copies, strict=True):
            if "name" not in (default or {}):
                copy.name = self.env._("%s (copy)", original.name)
            copy._load(original._engine_sheet())
        return copies

    def unlink(self) -> Any:
        self.check_access("unlink")
        for sheet in self.with_context(active_test=False):
            if sheet.revision_ids:
                raise UserError(self.env._("%s has been approved. Archive it instead.", sheet.name))
            modes = sheet.mode_ids
            if modes.weak_point_ids or modes.task_ids or any(modes.mapped("occurred")):
                raise UserError(
                    self.env._("Weak points or requests use %s. Archive it instead.", sheet.name)
                )
        # Through the ORM, so that their activities go too.
        trusted(self.action_ids).unlink()
        return super().unlink()

    def _check_draft(self) -> None:
        for sheet in self.filtered(lambda sheet: sheet.state != "draft"):
            raise UserError(
                self.env._("%s is approved. Start a new revision to change it.", sheet.name)
            )

    def _machines(self) -> models.Model:
        """The machines in service that the sheet applies to."""
        machines = self.equipment_id | self.category_id.equipment_ids.filtered(
            lambda machine: machine._risk_in_service()
        )
        return machines.filtered(lambda machine: machine.company_id <= self.company_id)

    def _engine_scale(self) -> fmea.Scale:
        if self.state == "approved":
            return snapshot.load_scale(self.approved_revision_id.snapshot)
        return self.scale_id._engine_scale()

    def _tables(self) -> snapshot.Tables:
        """An approved sheet keeps the tables that it was approved with."""
        if self.state == "approved":
            return snapshot.load_tables(self.approved_revision_id.snapshot)
        return self.company_id._risk_policy()._fmea_tables()

    def _engine_sheet(self, modes: models.Model | None = None) -> fmea.Sheet:
        """The sheet as the engine's value, keyed by record ids; with `modes`, only those."""
        self.ensure_one()
        sheet = self.with_context(active_test=True)
        rows = sheet.row_ids if modes is None else modes.with_env(sheet.env).row_ids
        modes = sheet.mode_ids if modes is None else modes
        with refusing(self.env):
            return fmea.Sheet(
                components=tuple(c._engine_component() for c in sheet.component_ids.sorted("id")),
                modes=tuple(mode._engine_mode() for mode in modes),
                rows=tuple(row._engine_row() for row in rows.sorted(lambda r: (r.sequence, r.id))),
                scale=self._engine_scale(),
                hours=given(self.hours),
                needed=self.needed or None,
                pass_up=self.pass_up,
            )

    def _analysis(self, modes: models.Model | None = None) -> fmea.Analysis:
        with refusing(self.env):
            return self._tables().analyse(self._engine_sheet(modes))

    def _refresh_drafts(self) -> None:
        for sheet in self.filtered(lambda sheet: sheet.state == "draft"):
            sheet._refresh(sheet.mode_ids)

    def _refresh(self, modes: models.Model) -> None:
        """Store these modes' results. One edited row thus costs one mode, not the whole sheet."""
        modes = modes.with_context(active_test=True).filtered("active")
        analysis = self._analysis(modes)
        for mode in modes:
            store_changes(mode, mode._prepare_results(analysis.modes[mode.id]))
        for row in modes.row_ids:
            result = analysis.rows[row.id]
            names = ("rpn", "priority", "cell", "risk_class")
            store_changes(row, {name: getattr(result, name) for name in names})
            for action, outcome in zip(row.action_ids, result.after, strict=True):
                store_changes(action, action._prepare_results(outcome))
        self._alert_if_higher()

    def _component_at(self, path: str | None) -> models.Model:
        """The component with this path, made if it is new. Letter case does not count."""
        component = self.component_ids.browse()
        for name in tables.split_path(path or ""):
            siblings = self.component_ids.filtered(lambda c, up=component: c.parent_id == up)
            component = _named(siblings, name)[:1] or trusted(component).create(
                {"sheet_id": self.id, "parent_id": component.id, "name": name}
            )
        return component

    def _mode_named(
        self, component: models.Model, name: str | None, reuse: models.Model | None = None
    ) -> models.Model:
        """The component's mode of this name; else `reuse`, renamed; else a new one."""
        name = (name or "").strip()
        if not name:
            raise ValidationError(self.env._("Name the failure mode."))
        own = [("sheet_id", "=", self.id), ("component_id", "=", component.id)]
        found = _named(self.mode_ids.search(own), name)
        vals = {"sheet_id": self.id, "component_id": component.id, "name": name}
        if reuse and (not found or reuse in found):
            trusted(reuse).write(vals)
            return reuse
        return found[:1] or trusted(found).create(vals)


def _named(records: models.Model, name: str) -> models.Model:
    return records.filtered(lambda record: fmea.identity(record.name) == fmea.identity(name))
