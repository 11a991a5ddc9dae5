from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import fmea

from ...leave import trusted
from ...optional_float import OptionalFloat, given
from ...vocabulary import Values
from .vocabulary import PRIORITIES, RISK_CLASSES

TEXTS = ("name", "function", "functional_failure")
FIGURES = ("failure_rate", "mode_ratio", "effect_probability", "hours")


class MaintenanceRiskFmeaMode(models.Model):
    _name = "maintenance.risk.fmea.mode"
    _inherit = ["maintenance.risk.fmea.part"]
    _description = "Failure Mode"
    _order = "id"
    _rec_names_search = ["name", "component_id"]

    active = fields.Boolean(default=True, readonly=True)
    component_id = fields.Many2one(
        "maintenance.risk.fmea.component", index=True, domain="[('sheet_id', '=', sheet_id)]"
    )
    name = fields.Char("Failure Mode", required=True)
    function = fields.Char()
    functional_failure = fields.Char()
    failure_rate = OptionalFloat(aggregator=None, help="Failures per million hours.")
    mode_ratio = OptionalFloat(
        aggregator=None, help="The share of the failure rate that is this mode. If empty, 1."
    )
    effect_probability = OptionalFloat(
        aggregator=None, help="The probability that the mode has its effect. If empty, 1."
    )
    hours = OptionalFloat(
        "Operating Hours", aggregator=None, help="For criticality. If empty, the sheet's time span."
    )
    pass_up = fields.Float(
        "Passes Up",
        default=1,
        aggregator=None,
        help="The probability that one of its causes really brings it about.",
    )
    row_ids = fields.One2many("maintenance.risk.fmea.row", "mode_id", "Causes")

    rpn = fields.Integer(
        "RPN Sum", readonly=True, default=0, help="It grows with the number of causes."
    )
    worst_rpn = fields.Integer("Worst Cause", readonly=True, default=0, aggregator="max")
    priority = fields.Selection(PRIORITIES, "Action Priority", readonly=True)
    risk_class = fields.Selection(RISK_CLASSES, readonly=True)
    criticality = OptionalFloat(
        readonly=True,
        aggregator=None,
        help="Effect probability × mode ratio × failure rate × time.",
    )
    high_priority = fields.Boolean(
        readonly=True, help="A cause has a high Action Priority or an unacceptable risk."
    )
    has_action = fields.Boolean(readonly=True)
    occurred = fields.Integer(
        compute="_compute_occurred", help="How many corrective requests name this mode."
    )

    @api.depends("name", "component_id.path")
    def _compute_display_name(self) -> None:
        for mode in self:
            mode.display_name = ": ".join(filter(None, [mode.component_id.path, mode.name]))

    def _short_name(self) -> str:
        return ": ".join(filter(None, [self.component_id.name, self.name]))

    def _compute_occurred(self) -> None:
        counts = self._named_by_requests("risk_failure_mode_id")
        for mode in self:
            mode.occurred = counts.get(mode._origin, 0)

    @api.constrains("component_id")
    def _check_component(self) -> None:
        if any(mode.component_id and mode.component_id.sheet_id != mode.sheet_id for mode in self):
            raise ValidationError(self.env._("A mode's component must be on the same sheet."))

    def _affected_modes(self) -> models.Model:
        return self

    def _engine_mode(self) -> fmea.Mode:
        cells: Values = {name: self[name] or "" for name in TEXTS}
        cells.update({name: given(self[name]) for name in FIGURES})
        return fmea.Mode(
            key=self.id,
            component=self.component_id.id or None,
            pass_up=self.pass_up,
            decision=self._engine_decision(),
            **cells,
        )

    @api.model
    def _prepare_mode(self, mode: fmea.Mode) -> Values:
        values = {name: getattr(mode, name) for name in (*TEXTS, *FIGURES, "pass_up")}
        return {**values, **self._prepare_decision(mode.decision)}

    @api.model
    def _prepare_results(self, result: fmea.ModeResult) -> Values:
        return {
            "rpn": result.totals.rpn,
            "worst_rpn": result.totals.worst_rpn,
            "priority": result.totals.priority,
            "risk_class": result.totals.risk_class,
            "criticality": result.criticality and result.criticality.value,
            "high_priority": bool(result.high_priority),
            "has_action": result.has_action,
        }

    def _remove(self) -> None:
        self.row_ids._remove_alone()
        # sudo: whether anything points here must not depend on what this user sees.
        everything = self.sudo().with_context(active_test=False)
        requests = everything.env["maintenance.request"].search(
            [("risk_failure_mode_id", "in", self.ids)]
        )
        kept = self & (
            requests.risk_failure_mode_id
            | everything.filtered(lambda mode: mode.weak_point_ids or mode.task_ids or mode.row_ids)
        )
        trusted(kept).active = False
        trusted(self - kept).unlink()

    def action_open_rows(self) -> object:
        action = self.sheet_id._rows_action([("mode_id", "=", self.id)], self.display_name)
        action["context"].update(
            default_component_path=self.component_id.path, default_mode_name=self.name
        )
        return action

    def _draft_zone(self, zones: dict[str, int]) -> int | None:
        """The zone that the mode's stored results would give."""
        totals = fmea.Totals(None, None, None, 0, 0, self.priority or None, self.risk_class or None)
        zone = fmea.sheet_zone([totals], zones)
        return zone.zone if zone else None
