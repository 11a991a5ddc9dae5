from typing import Any

from odoo import Command, api, fields, models
from odoo.exceptions import UserError

from ...afterwards import replanning
from ...vocabulary import Values


class MaintenanceRiskStart(models.TransientModel):
    """From a bare machine to its first order: a library entry, or one weak point rated alone."""

    _name = "maintenance.risk.start"
    _description = "Plan a Machine"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", required=True)
    commissioned_on = fields.Date(
        compute="_compute_from_machine",
        store=True,
        readonly=False,
        help="Old machines are inspected more often.",
    )
    team_id = fields.Many2one(
        "maintenance.team", compute="_compute_from_machine", store=True, readonly=False
    )
    library_id = fields.Many2one("maintenance.risk.library", "From the Library")
    name = fields.Char("Its Weakest Point")
    template_id = fields.Many2one(
        "maintenance.risk.template",
        "Kind of Risk",
        required=True,
        default=lambda self: self.env["maintenance.risk.template"].search([], limit=1),
    )
    rating_ids = fields.One2many(
        "maintenance.risk.start.rating",
        "start_id",
        compute="_compute_rating_ids",
        store=True,
        readonly=False,
    )

    @api.depends("equipment_id")
    def _compute_from_machine(self) -> None:
        for wizard in self:
            machine = wizard.equipment_id
            wizard.commissioned_on = machine.risk_commissioned_on or wizard.commissioned_on
            wizard.team_id = machine._origin._risk_team() if machine else False

    @api.depends("template_id")
    def _compute_rating_ids(self) -> None:
        for wizard in self:
            rows = wizard.template_id._origin._prepare_ratings()
            wizard.rating_ids = [Command.clear(), *map(Command.create, rows)]

    def action_plan(self) -> Any:
        self.ensure_one()
        machine = self.equipment_id
        with replanning(self.env):
            machine.risk_commissioned_on = self.commissioned_on or machine.risk_commissioned_on
            machine.maintenance_team_id = (
                self.team_id or machine.maintenance_team_id or self._new_team()
            )
            if self.library_id:
                points = self.library_id._apply_to(machine)
            else:
                points = self.env["maintenance.risk.weak.point"].create(self._prepare_weak_point())
                self._rate(points._draft())
        order = points.task_ids.order_id[:1]
        return order.get_formview_action() if order else machine.action_risk_weak_points()

    def _new_team(self) -> models.Model:
        company = self.equipment_id._risk_company()
        return self.equipment_id._risk_team() or self.team_id.create(
            {"name": self.env._("Inspection"), "company_id": company.id}
        )

    def _prepare_weak_point(self) -> Values:
        if not self.name:
            raise UserError(self.env._("Name a weak point, or choose a library entry."))
        return {
            "equipment_id": self.equipment_id.id,
            "name": self.name,
            "aspect": self.template_id.aspect,
            "template_id": self.template_id.id,
        }

    def _rate(self, draft: models.Model) -> None:
        positions = {row.indicator_id: row.position for row in self.rating_ids}
        survey = draft.survey_ids.create(
            {"assessment_id": draft.id, "expert_name": self.env.user.name}
        )
        if not all(positions.get(row.indicator_id) for row in survey.rating_ids):
            raise UserError(self.env._("Choose a grade for each question."))
        for row in survey.rating_ids:
            row.position = positions[row.indicator_id]
        survey.comparison_ids.answer = "1"
        survey.action_submit()
        draft.note = self.env._(
            "A first rating by one person, with all indicators weighing the same. Invite experts "
            "to make it sound."
        )
        draft.action_approve()


class MaintenanceRiskStartRating(models.TransientModel):
    _name = "maintenance.risk.start.rating"
    _description = "First Rating"

    start_id = fields.Many2one("maintenance.risk.start", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="start_id.company_id", store=True)
    indicator_id = fields.Many2one("maintenance.risk.indicator", required=True, ondelete="cascade")
    name = fields.Char(related="indicator_id.name", string="Name")
    question = fields.Char(related="indicator_id.question")
    grades = fields.Json(compute="_compute_grades")
    meanings = fields.Json(compute="_compute_grades")
    position = fields.Float()

    @api.depends("indicator_id")
    @api.depends_context("lang")
    def _compute_grades(self) -> None:
        for row in self:
            row.grades = row.indicator_id._grades()
            row.meanings = row.indicator_id._meanings()
