from odoo import api, fields, models
from odoo.exceptions import ValidationError

from ...vocabulary import UNITS, Values
from ..library.merge import SERVICE_GROUPS, STEP_GROUPS, Group


class MaintenanceRiskLibrary(models.Model):
    _inherit = "maintenance.risk.library"

    service_ids = fields.One2many(
        "maintenance.risk.library.task", "library_id", "Services", copy=True
    )


class MaintenanceRiskLibraryTask(models.Model):
    """As on a machine, a library's service and its steps are tasks."""

    _inherit = "maintenance.risk.library.task"

    library_id = fields.Many2one(
        "maintenance.risk.library", "Library Entry", index="btree_not_null", ondelete="cascade"
    )
    service_id = fields.Many2one(
        "maintenance.risk.library.task", "Step Of", index="btree_not_null", ondelete="cascade"
    )
    step_ids = fields.One2many("maintenance.risk.library.task", "service_id", "Steps", copy=True)
    assembly_path = fields.Char("Assembly", translate=True)
    old_ceiling_count = fields.Integer(
        "When Old, Every", help="A shorter limit for an old machine."
    )
    old_ceiling_unit = fields.Selection(UNITS, required=True, default="month")
    stands_alone = fields.Boolean(
        help="It neither includes the machine's smaller services nor is included in larger ones."
    )

    @api.depends("weak_point_id.company_id", "library_id.company_id", "service_id.company_id")
    def _compute_company_id(self) -> None:
        for task in self:
            task.company_id = (task.weak_point_id or task.library_id or task.service_id).company_id

    @api.constrains("kind", "weak_point_id", "library_id", "service_id")
    def _check_owner(self) -> None:
        for task in self:
            owners = list(filter(None, [task.weak_point_id, task.library_id, task.service_id]))
            nested = task.service_id and not task.service_id.library_id
            if len(owners) != 1 or nested or (task.kind == "service") == bool(task.weak_point_id):
                raise ValidationError(
                    self.env._("Choose the task's weak point, or make it a service.")
                )

    @api.constrains(*(name for group in SERVICE_GROUPS for name in group))
    def _check_as_a_service(self) -> None:
        self.filtered(lambda task: task.kind == "service")._check_as_a_task()

    def _check_draft(self, draft: models.Model) -> None:
        draft.kind = self.kind if self.library_id else draft.kind
        super()._check_draft(draft)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        return super().create(
            [
                {"kind": "service", **vals}
                if vals.get("library_id") or vals.get("service_id")
                else vals
                for vals in vals_list
            ]
        )

    @api.model
    def _service_groups(self) -> tuple[Group, ...]:
        return SERVICE_GROUPS

    @api.model
    def _groups_of(self, task: models.Model) -> tuple[Group, ...]:
        """What a library gives to a task like this, which may be a machine's."""
        if task.kind != "service":
            return tuple(self._groups)
        return STEP_GROUPS if task.service_id else self._service_groups()

    def _own_groups(self) -> tuple[Group, ...]:
        return self._groups_of(self)
