from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError

from risk_management.errors import InputError
from risk_management.reliability.life_study import LifeStudy, study_lives
from risk_management.reliability.lives import Lives

from .vocabulary import DISTRIBUTIONS, LIFE_UNITS

LIFE_INPUTS = (
    "life_ids.time",
    "life_ids.ending",
    "life_ids.count",
    "source",
    "unit",
    "in_order",
    "distribution",
)


class MaintenanceRiskLifeStudy(models.Model):
    """The lives of one kind of part. Every figure is worked out from them when it is read."""

    _name = "maintenance.risk.life.study"
    _inherit = ["maintenance.risk.guard", "mail.thread"]
    _description = "Life Study"
    _order = "name, id"

    name = fields.Char(required=True, tracking=True)
    active = fields.Boolean(default=True, tracking=True)
    company_id = fields.Many2one(
        "res.company", required=True, index=True, default=lambda self: self.env.company
    )
    note = fields.Text()
    source = fields.Selection(
        [
            ("weak_points", "Work orders at weak points"),
            ("machines", "All failures of whole machines"),
            ("file", "A file, or typed in"),
        ],
        "Lives From",
        required=True,
        default="weak_points",
        tracking=True,
    )
    weak_point_ids = fields.Many2many(
        "maintenance.risk.weak.point",
        "maintenance_risk_life_study_point_rel",
        "study_id",
        "weak_point_id",
        "Weak Points",
        domain="[('company_id', 'in', [company_id, False])]",
        context={"active_test": False},
        help="Where this kind of part is fitted. An adopted interval applies to these.",
    )
    equipment_ids = fields.Many2many(
        "maintenance.equipment",
        "maintenance_risk_life_study_machine_rel",
        string="Machines",
        domain="[('company_id', 'in', [company_id, False])]",
        context={"active_test": False},
    )
    unit = fields.Selection(LIFE_UNITS, "Measured In", required=True, default="h", tracking=True)
    in_order = fields.Boolean(
        "One Machine, in Order",
        help="The lives are those of one repaired machine, oldest first. They are then tested "
        "for a trend.",
    )
    distribution = fields.Selection(
        DISTRIBUTIONS,
        tracking=True,
        help="If empty, the Weibull, unless another is clearly better.",
    )
    class_width = OptionalFloat("Classes Of", help="The width of the life table's classes.")
    class_start = fields.Float("Starting At")
    life_ids = fields.One2many("maintenance.risk.life", "study_id", "Lives")
    origin = fields.Json(readonly=True, help="How the lives were gathered or imported.")
    edited = fields.Boolean(readonly=True, help="Someone has changed the lives by hand since.")
    task_ids = fields.One2many(
        "maintenance.risk.task", "life_study_id", "Adopted By", readonly=True
    )

    failure_count = fields.Integer("Failures", compute="_compute_pattern", store=True)
    pattern = fields.Selection(
        [
            ("wearing_out", "Wearing out"),
            ("random", "Random"),
            ("early_failures", "Early failures"),
        ],
        compute="_compute_pattern",
        store=True,
    )
    has_trend = fields.Boolean("Trend", compute="_compute_pattern", store=True)

    @api.depends(*LIFE_INPUTS)
    def _compute_pattern(self) -> None:
        for study in self:
            failed = study.life_ids.filtered(lambda life: life.ending == "failure")
            # The column holds 32 bits.
            study.failure_count = min(sum(failed.mapped("count")), 2**31 - 1)
            found = study._fitted()
            study.has_trend = found and "trend" in found.cautions
            of_part = found and study.source != "machines"
            study.pattern = of_part and not study.has_trend and found.pattern

    @api.constrains("company_id", "weak_point_ids", "equipment_ids")
    def _check_companies(self) -> None:
        for study in self:
            # sudo: another company's machine cannot be read, and is what this looks for.
            machines = study.sudo().weak_point_ids.equipment_id | study.sudo().equipment_ids
            if not machines.company_id <= study.company_id:
                raise ValidationError(self.env._("A study covers the machines of one company."))

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "company_id" in vals:
            # Odoo checks the company only before a write.
            self.check_access("write")
        return result

    def _study(self) -> LifeStudy:
        """Raises the engine's InputError, which says why these lives cannot be fitted."""

        def plain(lives: models.Model) -> Lives:
            failed = [life.ending == "failure" for life in lives]
            return Lives.of(lives.mapped("time"), failed, lives.mapped("count"))

        places = self.life_ids.grouped(lambda life: (life.equipment_id, life.weak_point_id))
        ordered = self.source != "file" or self.in_order
        histories = map(plain, places.values()) if ordered else ()
        return study_lives(plain(self.life_ids), self.distribution or None, histories)

    def _fitted(self) -> LifeStudy | None:
        try:
            return self._study()
        except InputError:
            return None

    def _replace_lives(self, lives: list[Values], origin: Values) -> None:
        self.check_access("write")
        trusted(self.life_ids).unlink()
        trusted(self.life_ids).create([{**life, "study_id": self.id} for life in lives])
        trusted(self).write({"origin": origin, "edited": False})

    def _dialog(self, model: str, title: str) -> Values:
        self.ensure_one()
        self.check_access("write")
        return {
            "type": "ir.actions.act_window",
            "name": title,
            "res_model": model,
            "res_id": self.env[model].create({"study_id": self.id}).id,
            "views": [(False, "form")],
            "target": "new",
        }

    def action_import(self) -> Values:
        return self._dialog("maintenance.risk.life.import", self.env._("Import Lives"))

    def action_adopt(self) -> Values:
        return self._dialog("maintenance.risk.life.adoption", self.env._("Adopt the Interval"))

    def action_add_like_machines(self) -> bool:
        self.ensure_one()
        like = self.weak_point_ids.union(*(p._like_points() for p in self.weak_point_ids))
        added = (like - self.weak_point_ids).filtered(lambda p: p.company_id <= self.company_id)
        if not added:
            raise ValidationError(
                self.env._(
                    "No other machine of the same model, or category if there is no model, has a "
                    "weak point of the same name. You can add weak points by hand."
                )
            )
        self.weak_point_ids |= added
        return True
