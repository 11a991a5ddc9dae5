from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import fmea

from ...leave import is_trusted, trusted
from ...optional_float import OptionalFloat, given
from ...vocabulary import Values
from .vocabulary import PRIORITIES, RATINGS, RISK_CLASSES

TEXTS = (
    "cause",
    "shared_cause",
    "reference",
    "operating_state",
    "local_effect",
    "system_effect",
    "controls",
    "detection_method",
    "mitigation",
    "notes",
)
FIGURES = ("probability", "cause_rate")
PLACE = ("component_path", "mode_name")


def _of_mode(field: type[fields.Field], name: str) -> fields.Field:
    return field(related=f"mode_id.{name}", readonly=False, related_sudo=False)


class MaintenanceRiskFmeaRow(models.Model):
    """One cause of one mode: a row of the worksheet, where its mode is named in plain text."""

    _name = "maintenance.risk.fmea.row"
    _inherit = ["maintenance.risk.fmea.part"]
    _description = "FMEA Row"
    _order = "sequence, id"
    _rec_names_search = ["cause", "mode_id"]

    active = fields.Boolean(default=True, readonly=True)
    sequence = fields.Integer(aggregator=None)
    mode_id = fields.Many2one(
        "maintenance.risk.fmea.mode", "Mode", required=True, ondelete="cascade", index=True
    )
    component_id = fields.Many2one(related="mode_id.component_id", store=True, string="Item")
    component_path = fields.Char(
        "Component",
        compute="_compute_place",
        readonly=False,
        help="From the whole to the part, such as “Engine > Fuel system > Tank”.",
    )
    mode_name = fields.Char("Failure Mode", compute="_compute_place", readonly=False)
    function = _of_mode(fields.Char, "function")
    functional_failure = _of_mode(fields.Char, "functional_failure")
    failure_rate = _of_mode(OptionalFloat, "failure_rate")
    mode_ratio = _of_mode(OptionalFloat, "mode_ratio")
    effect_probability = _of_mode(OptionalFloat, "effect_probability")

    cause = fields.Char()
    reference = fields.Char()
    operating_state = fields.Char()
    local_effect = fields.Char()
    system_effect = fields.Char()
    controls = fields.Char()
    detection_method = fields.Char("How Detected")
    mitigation = fields.Char()
    notes = fields.Char()
    severity = fields.Integer(aggregator="max")
    occurrence = fields.Integer(aggregator="max")
    detection = fields.Integer(aggregator="max")
    ratings_in_words = fields.Char(compute="_compute_ratings_in_words")
    probability = OptionalFloat(
        aggregator=None, help="The cause's probability for the network. It overrides any rate."
    )
    cause_rate = OptionalFloat(aggregator=None, help="The cause's own failures per million hours.")
    shared_cause = fields.Char(
        "Shared Event", help="Rows with the same text here are one event in the network."
    )
    action_ids = fields.One2many("maintenance.risk.fmea.action", "row_id", "Actions")

    rpn = fields.Integer("RPN", readonly=True, default=0, help="Severity × occurrence × detection.")
    priority = fields.Selection(
        PRIORITIES, "Action Priority", readonly=True, help="On scales of 1 to 10 only."
    )
    cell = fields.Char("Matrix Cell", readonly=True)
    risk_class = fields.Selection(RISK_CLASSES, readonly=True)
    occurred = fields.Integer(
        compute="_compute_occurred", help="How many corrective requests name this cause."
    )

    @api.depends("cause", "mode_id.name")
    @api.depends_context("risk_with_mode")
    def _compute_display_name(self) -> None:
        for row in self:
            mode = self.env.context.get("risk_with_mode") and row.mode_id._short_name()
            row.display_name = ": ".join(filter(None, [mode, row.cause])) or row.mode_id.name

    @api.depends("mode_id.name", "mode_id.component_id.path")
    def _compute_place(self) -> None:
        for row in self:
            row.component_path = row.mode_id.component_id.path
            row.mode_name = row.mode_id.name

    @api.depends("sheet_id.scale_id", *RATINGS)
    @api.depends_context("lang")
    def _compute_ratings_in_words(self) -> None:
        scales = {sheet: sheet._engine_scale() for sheet in self.sheet_id}
        for row in self:
            scale = scales.get(row.sheet_id)
            row.ratings_in_words = scale and " · ".join(
                getattr(scale.step(row[name]), name) if 0 < row[name] <= scale.top else "?"
                for name in RATINGS
            )

    def _compute_occurred(self) -> None:
        counts = self._named_by_requests("risk_cause_id")
        for row in self:
            row.occurred = counts.get(row._origin, 0)

    @api.constrains("mode_id")
    def _check_mode(self) -> None:
        if any(row.mode_id.sheet_id != row.sheet_id for row in self):
            raise ValidationError(self.env._("A row's failure mode must be on the same sheet."))

    @api.model
    def default_get(self, fields: list[str]) -> Values:
        """A row added in the grid starts with the component and mode of the last one."""
        defaults = super().default_get(fields)
        if self.env.context.get("risk_as_above") and "mode_name" in fields:
            last = self._last_row(self.env.context.get("default_sheet_id"))
            defaults = {**{name: last[name] for name in PLACE}, **defaults}
        return dict(defaults)

    def _last_row(self, sheet_id: int) -> models.Model:
        return self.search([("sheet_id", "=", sheet_id)], order="sequence desc, id desc", limit=1)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        if is_trusted(self):
            return super().create(vals_list)
        self.check_access("create")
        return super().create([self._placed(vals) for vals in vals_list])

    def _placed(self, vals: Values) -> Values:
        # An empty cell of a new row must not wipe what its mode already has.
        placed = {
            name: value
            for name, value in vals.items()
            if name not in PLACE and not (value is False and self._fields[name].related)
        }
        mode = self.mode_id.browse(vals.get("mode_id"))
        sheet = mode.sheet_id or self.sheet_id.browse(
            vals.get("sheet_id") or self.env.context.get("default_sheet_id")
        )
        if not sheet:
            raise UserError(self.env._("A row needs a sheet."))
        sheet.check_access("write")
        if not mode:
            sheet._check_draft()
            component = sheet._component_at(vals.get("component_path"))
            mode = sheet._mode_named(component, vals.get("mode_name"))
        sequence = vals.get("sequence") or self._last_row(sheet.id).sequence + 1
        return {**placed, "sheet_id": sheet.id, "mode_id": mode.id, "sequence": sequence}

    def write(self, vals: Values) -> Any:
        place = {name: vals[name] for name in PLACE if name in vals}
        if place:
            self.check_access("write")
            self.sheet_id._check_draft()
            before = self.mode_id
            for rows in self.grouped("mode_id").values():
                rows._move(**{**{name: rows[0][name] for name in PLACE}, **place})
            self._refresh_sheets(self.sheet_id, before | self.mode_id)
        rest = {name: value for name, value in vals.items() if name not in PLACE}
        return super().write(rest) if rest else True

    def _move(self, component_path: str, mode_name: str) -> None:
        """Put rows of one mode under these names. If they are all its rows, the mode goes along."""
        sheet, old = self.sheet_id, self.mode_id
        old_component, component = old.component_id, sheet._component_at(component_path)
        whole = old.row_ids == self
        mode = sheet._mode_named(component, mode_name, reuse=old if whole else None)
        trusted(self).mode_id = mode
        if whole and mode != old:
            old._remove()
        old_component._prune()

    def _short_name(self) -> str:
        return ": ".join(filter(None, [self.component_id.name, self.cause or self.mode_id.name]))

    def action_open_rows(self) -> object:
        return self.sheet_id._rows_action([("id", "=", self.id)], self.display_name)

    def _affected_modes(self) -> models.Model:
        return self.mode_id

    def _engine_row(self) -> fmea.Row:
        cells: Values = {
            **{name: self[name] or "" for name in TEXTS},
            **{name: self[name] or None for name in RATINGS},
            **{name: given(self[name]) for name in FIGURES},
        }
        actions = tuple(action._engine_action() for action in self.action_ids)
        return fmea.Row(key=self.id, mode=self.mode_id.id, actions=actions, **cells)

    @api.model
    def _prepare_row(self, row: fmea.Row) -> Values:
        return {name: getattr(row, name) for name in (*TEXTS, *RATINGS, *FIGURES)}

    def _remove(self) -> None:
        modes = self.mode_id
        self._remove_alone()
        components = modes.component_id
        modes.filtered(lambda mode: not mode.row_ids)._remove()
        components._prune()

    def _remove_alone(self) -> None:
        # sudo: whether a request names a row must not depend on what this user sees.
        requests = self.env["maintenance.request"].sudo()
        kept = self & requests.search([("risk_cause_id", "in", self.ids)]).risk_cause_id
        trusted(self.action_ids).unlink()
        trusted(kept).active = False
        trusted(self - kept).unlink()

    def action_add_action(self) -> Values:
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Action for “%s”", self.display_name),
            "res_model": "maintenance.risk.fmea.action",
            "views": [(False, "form")],
            "target": "new",
            "context": {"default_row_id": self.id},
        }
