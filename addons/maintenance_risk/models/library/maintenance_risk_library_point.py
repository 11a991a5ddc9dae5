from odoo import api, fields, models
from odoo.exceptions import ValidationError

from ...vocabulary import ASPECTS
from .merge import POINT_GROUPS


class MaintenanceRiskLibraryPoint(models.Model):
    _name = "maintenance.risk.library.point"
    _inherit = ["maintenance.risk.library.item"]
    _description = "Library Weak Point"
    _order = "sequence, id"
    _groups = POINT_GROUPS

    library_id = fields.Many2one(
        "maintenance.risk.library", "Library Entry", required=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="library_id.company_id", store=True)
    sequence = fields.Integer(default=10)
    code = fields.Char(help="A machine on which it is empty or taken uses its next free one.")
    name = fields.Char("Weak Point", required=True, translate=True)
    assembly_path = fields.Char("Assembly", translate=True)
    redundant = fields.Boolean(help="Another part takes over if this one fails.")
    description = fields.Text(translate=True, help="Experts see this when they rate it.")
    aspect = fields.Selection(ASPECTS, "Risk Aspect", required=True, default="structure")
    template_id = fields.Many2one(
        "maintenance.risk.template",
        "Survey Template",
        compute="_compute_template_id",
        store=True,
        readonly=False,
        ondelete="restrict",
        domain="[('aspect', '=', aspect), ('company_id', 'in', [company_id, False])]",
    )
    spares_note = fields.Text("Spares, Tools and Exchange Units", translate=True)
    task_ids = fields.One2many("maintenance.risk.library.task", "weak_point_id", "Tasks", copy=True)

    @api.depends("code", "name")
    def _compute_display_name(self) -> None:
        for point in self:
            point.display_name = " ".join(filter(None, [point.code, point.name]))

    @api.depends("aspect", "company_id")
    def _compute_template_id(self) -> None:
        templates = self.env["maintenance.risk.template"].search([], order="company_id, sequence")
        for point in self:
            if not point._suits(point.template_id):
                point.template_id = next(filter(point._suits, templates), False)

    def _suits(self, template: models.Model) -> bool:
        return bool(template.aspect == self.aspect and template.company_id <= self.company_id)

    @api.constrains("library_id", "template_id")
    def _check_template(self) -> None:
        for point in self.filtered(lambda p: not p.template_id.company_id <= p.company_id):
            raise ValidationError(
                self.env._("The template of %s belongs to another company.", point.display_name)
            )
