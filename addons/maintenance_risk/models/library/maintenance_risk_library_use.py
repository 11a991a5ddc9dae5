from odoo import fields, models


class MaintenanceRiskLibraryUse(models.Model):
    """What an entry last gave one machine. Local edits and deletions are told from this."""

    _name = "maintenance.risk.library.use"
    _inherit = ["maintenance.risk.guard"]
    _description = "Library Entry on a Machine"
    _rec_name = "equipment_id"

    library_id = fields.Many2one(
        "maintenance.risk.library", required=True, readonly=True, ondelete="cascade"
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        index=True,
        ondelete="cascade",
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True)
    given = fields.Json(
        readonly=True,
        prefetch=False,
        help="For each of the entry's weak points and tasks: its values, and the machine's record.",
    )

    _once = models.Constraint(
        "unique(library_id, equipment_id)", "This entry is on this machine already."
    )
