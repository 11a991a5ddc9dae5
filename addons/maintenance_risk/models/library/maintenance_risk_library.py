import base64
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea, tables

from ...vocabulary import Values, refusing
from .application import Application


class MaintenanceRiskLibrary(models.Model):
    """Weak points and tasks for a kind of machine. With no company it is a starting point."""

    _name = "maintenance.risk.library"
    _inherit = ["maintenance.risk.guard"]
    _description = "Library Entry"
    _order = "company_id, name, id"
    _check_company_auto = True

    name = fields.Char(required=True, translate=True)
    active = fields.Boolean(default=True)
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company, copy=False)
    category_id = fields.Many2one(
        "maintenance.equipment.category",
        "Equipment Category",
        check_company=True,
        copy=False,
        ondelete="restrict",
        help="The entry is offered to this category's machines, with the category's FMEA sheets.",
    )
    note = fields.Text("Source", translate=True)
    point_ids = fields.One2many(
        "maintenance.risk.library.point", "library_id", "Weak Points", copy=True
    )
    worksheet = fields.Binary(
        attachment=False,
        help="A starting point's FMEA worksheet. Applying the entry makes a draft sheet of it.",
    )
    has_worksheet = fields.Boolean(compute="_compute_has_worksheet")
    made_sheet_id = fields.Many2one("maintenance.risk.fmea", "Sheet Made", readonly=True)
    sheet_ids = fields.Many2many(
        "maintenance.risk.fmea", string="FMEA Sheets", compute="_compute_sheet_ids"
    )
    use_ids = fields.One2many("maintenance.risk.library.use", "library_id", "Uses")
    machine_ids = fields.Many2many(
        "maintenance.equipment", string="Machines", compute="_compute_machines"
    )
    machine_count = fields.Integer("Number of Machines", compute="_compute_machines")
    point_count = fields.Integer("Number of Weak Points", compute="_compute_point_count")
    waiting_count = fields.Integer(
        "Machines Waiting",
        compute="_compute_waiting_count",
        help="Machines that lack the latest changes, or are new in the category.",
    )

    @api.depends("worksheet")
    def _compute_has_worksheet(self) -> None:
        for entry in self:
            entry.has_worksheet = bool(entry.with_context(bin_size=True).worksheet)

    @api.depends("category_id")
    def _compute_sheet_ids(self) -> None:
        sheets = self.env["maintenance.risk.fmea"].search(
            [("category_id", "in", self.category_id.ids)]
        )
        by_category = sheets.grouped("category_id")
        for entry in self:
            entry.sheet_ids = by_category.get(entry.category_id, False)

    @api.depends("use_ids")
    @api.depends_context("uid", "allowed_company_ids")
    def _compute_machines(self) -> None:
        for entry in self:
            entry.machine_ids = entry._uses().equipment_id.filtered("active")
            entry.machine_count = len(entry.machine_ids)

    @api.depends("point_ids")
    def _compute_point_count(self) -> None:
        for entry in self:
            entry.point_count = len(entry.point_ids)

    def _compute_waiting_count(self) -> None:
        for entry in self:
            entry.waiting_count = len(entry._origin._waiting()) if entry._origin else 0

    def _uses(self) -> models.Model:
        # Searched, as a starting point is shared with companies that this user cannot see.
        return self.use_ids.search([("library_id", "in", self._origin.ids)])

    def _waiting(self, among: models.Model | None = None) -> models.Model:
        """The machines in service that have not been given the entry as it stands."""
        machines = self.env["maintenance.equipment"].search(
            [
                *("|", ("id", "in", self._uses().equipment_id.ids)),
                ("category_id", "in", self.category_id.ids),
                *([] if among is None else [("id", "in", among.ids)]),
            ]
        )
        machines = machines.filtered(lambda m: m._risk_in_service() and self._serves(m))
        return Application(self, machines).behind()

    def _serves(self, machine: models.Model) -> bool:
        return bool(self.company_id <= machine._risk_company())

    def _apply_to(self, machines: models.Model) -> models.Model:
        """Give the machines this entry, or its changes since last time, keeping their own edits.

        Returns the machines' active weak points that stand for the entry's.
        """
        self.ensure_one()
        self.check_access("read")
        machines.check_access("write")
        self.env["maintenance.risk.weak.point"].check_access("create")
        for machine in machines.filtered(lambda machine: not self._serves(machine)):
            raise UserError(
                self.env._("%s belongs to another company than this entry.", machine.display_name)
            )
        return Application(self, machines).carry_out()

    def _read_worksheet(self) -> fmea.Sheet:
        content = base64.b64decode(self.with_context(bin_size=False).worksheet)
        with refusing(self.env):
            return tables.read_worksheet(tables.Source(content, name=self.name)).require()

    def _make_sheet(self, subject: Values) -> models.Model:
        """A draft FMEA sheet from the entry's worksheet, for a machine or a category."""
        # The screen that this is called from may have a default for the other one.
        subject = {"equipment_id": False, "category_id": False, **subject}
        sheet = self.env["maintenance.risk.fmea"].create(
            {"name": self.name, "note": self.note, **subject}
        )
        sheet._load(self._read_worksheet())
        return sheet

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "company_id" in vals:
            # Odoo checks the company only before a write.
            self.check_access("write")
        return result

    def copy(self, default: Values | None = None) -> models.Model:
        copies = super(MaintenanceRiskLibrary, self.with_context(bin_size=False)).copy(default)
        for original, copy in zip(self, copies, strict=True):
            if "name" not in (default or {}):
                copy.name = self.env._("%s (copy)", original.name)
        return copies

    def action_copy(self) -> Any:
        self.ensure_one()
        return self.copy({"name": self.name}).get_formview_action()

    def action_offer(self) -> Values:
        self.ensure_one()
        return dict(self.env["maintenance.risk.library.offer"]._open(self, self._waiting()))
