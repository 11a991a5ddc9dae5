from collections import Counter

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import fmea, tables

from ...leave import trusted
from .vocabulary import PRIORITIES, RISK_CLASSES


class MaintenanceRiskFmeaComponent(models.Model):
    _name = "maintenance.risk.fmea.component"
    _inherit = ["maintenance.risk.fmea.part"]
    _description = "FMEA Component"
    _rec_name = "path"
    _order = "path, id"

    name = fields.Char(required=True)
    parent_id = fields.Many2one(
        "maintenance.risk.fmea.component",
        "Part Of",
        ondelete="cascade",
        index=True,
        domain="[('sheet_id', '=', sheet_id)]",
    )
    child_ids = fields.One2many("maintenance.risk.fmea.component", "parent_id", "Parts")
    path = fields.Char("Component", compute="_compute_path", store=True, recursive=True)
    mode_ids = fields.One2many("maintenance.risk.fmea.mode", "component_id", "Failure Modes")
    needed = fields.Integer(
        "Parts Needed",
        help="How many of its parts must work. Empty: all of them (series). 1: any one "
        "(parallel). k: k out of n.",
    )
    pass_up = fields.Float(
        "Passes Up", default=1, help="The probability that a failure inside it really fails it."
    )

    rpn = fields.Integer("RPN Sum", compute="_compute_totals")
    worst_rpn = fields.Integer("Worst Cause", compute="_compute_totals")
    priority = fields.Selection(PRIORITIES, "Action Priority", compute="_compute_totals")
    risk_class = fields.Selection(RISK_CLASSES, compute="_compute_totals")
    criticality = fields.Char(
        compute="_compute_totals", help="The sum of its modes' criticality in each severity class."
    )

    @api.depends("name", "parent_id.path")
    def _compute_path(self) -> None:
        for component in self:
            above = tables.split_path(component.parent_id.path or "")
            component.path = tables.joined_path((*above, component.name or ""))

    @api.depends_context("lang")
    def _compute_totals(self) -> None:
        step = self.env["maintenance.risk.fmea.step"]
        classes = dict(step._fields["severity_class"]._description_selection(self.env))
        results = {sheet: sheet._analysis().components for sheet in self.sheet_id._origin}
        for component in self:
            result = results.get(component.sheet_id._origin, {}).get(component._origin.id)
            for name in ("rpn", "worst_rpn", "priority", "risk_class"):
                component[name] = result and getattr(result.totals, name)
            sums = result.criticality.items() if result else ()
            words = [f"{classes[str(number)]}: {value:.3g}" for number, value in sums]
            if words and result and result.modes_left_out:
                words.append(self.env._("modes left out: %s", result.modes_left_out))
            component.criticality = "; ".join(words)

    @api.constrains("parent_id", "name", "needed", "pass_up")
    def _check_structure(self) -> None:
        if self._has_cycle():
            raise ValidationError(self.env._("A component cannot be a part of itself."))
        if any(part.parent_id and part.parent_id.sheet_id != part.sheet_id for part in self):
            raise ValidationError(self.env._("A component's parent must be on the same sheet."))

    @api.constrains("parent_id", "name")
    def _check_name(self) -> None:
        # A file could not tell two such components apart.
        places = Counter(
            (c.sheet_id, c.parent_id, fmea.identity(c.name)) for c in self.sheet_id.component_ids
        )
        for (_sheet, _parent, name), uses in places.items():
            if uses > 1:
                raise ValidationError(
                    self.env._("There is a component “%s” in this place already.", name)
                )

    def _short_name(self) -> str:
        return str(self.name)

    def _above(self) -> models.Model:
        return self.parent_id and self.parent_id | self.parent_id._above()

    def _engine_component(self) -> fmea.Component:
        return fmea.Component(
            key=self.id,
            name=self.name,
            parent=self.parent_id.id or None,
            needed=self.needed or None,
            pass_up=self.pass_up,
        )

    def _remove(self) -> None:
        whole = self.search([("id", "child_of", self.ids)])
        whole.mode_ids._remove()
        trusted(whole).unlink()

    def _prune(self) -> None:
        """Remove those of these, and of their parents, that hold nothing any more."""
        empty = self.exists().filtered(lambda part: not part.mode_ids and not part.child_ids)
        if empty:
            parents = empty.parent_id
            trusted(empty).unlink()
            parents._prune()

    def action_open_rows(self) -> object:
        return self.sheet_id._rows_action([("component_id", "child_of", self.id)], self.path)
