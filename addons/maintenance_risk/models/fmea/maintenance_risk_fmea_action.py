from typing import Any

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import fmea

from ...alerts import clear_alert, raise_alert
from ...leave import without_leave
from ...vocabulary import Values
from .vocabulary import PRIORITIES, RATINGS


class MaintenanceRiskFmeaAction(models.Model):
    _name = "maintenance.risk.fmea.action"
    _inherit = ["maintenance.risk.fmea.part", "mail.thread", "mail.activity.mixin"]
    _description = "FMEA Action"
    _rec_name = "description"
    _order = "id"
    _mail_post_access = "read"
    _open_fields = frozenset({"done"})

    row_id = fields.Many2one(
        "maintenance.risk.fmea.row", "Cause", required=True, ondelete="cascade", index=True
    )
    mode_id = fields.Many2one(related="row_id.mode_id")
    description = fields.Char("Action")
    user_id = fields.Many2one(
        "res.users",
        "Owner",
        domain=lambda self: [
            ("all_group_ids", "in", self.env.ref("maintenance_risk.group_technician").id)
        ],
        help="Gets an activity for the deadline.",
    )
    owner_name = fields.Char("Other Owner", help="For an owner who is not a user here.")
    deadline = fields.Date()
    done = fields.Boolean(tracking=True)

    severity_before = fields.Integer(readonly=True, aggregator=None)
    occurrence_before = fields.Integer(readonly=True, aggregator=None)
    detection_before = fields.Integer(readonly=True, aggregator=None)
    rpn_before = fields.Integer("RPN Before", readonly=True)
    severity = fields.Integer("Severity After", aggregator=None)
    occurrence = fields.Integer("Occurrence After", aggregator=None)
    detection = fields.Integer("Detection After", aggregator=None)
    rpn = fields.Integer("RPN After", readonly=True, help="Ratings left empty stay as they are.")
    priority = fields.Selection(PRIORITIES, "Priority After", readonly=True)

    @api.constrains("row_id", "sheet_id")
    def _check_row(self) -> None:
        if any(action.row_id.sheet_id != action.sheet_id for action in self):
            raise ValidationError(self.env._("An action's cause must be on the same sheet."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        default = self.env.context.get("default_row_id")
        rows = self.row_id.browse([vals.get("row_id", default) for vals in vals_list])
        quiet = self.with_context(mail_create_nolog=True, mail_create_nosubscribe=True)
        actions = super(MaintenanceRiskFmeaAction, quiet).create(
            [
                {**vals, "sheet_id": row.sheet_id.id}
                for vals, row in zip(vals_list, rows, strict=True)
            ]
        )
        actions.filtered("user_id")._remind_owners()
        return actions.with_env(without_leave(self).env)

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & {"user_id", "deadline", "done", "description"}:
            self._remind_owners()
        return result

    def _remind_owners(self) -> None:
        for action in self:
            if action.done or not action.deadline:
                clear_alert(action, "activity_fmea_action")
            else:
                summary = action.description or action.row_id.display_name
                raise_alert(
                    action, "activity_fmea_action", action.user_id, action.deadline, summary
                )

    def _affected_modes(self) -> models.Model:
        return self.row_id.mode_id

    def _engine_action(self) -> fmea.Action:
        return fmea.Action(
            description=self.description or "",
            owner=self.user_id.name or self.owner_name or "",
            deadline=self.deadline or None,
            done=self.done,
            **{name: self[name] or None for name in RATINGS},
        )

    @api.model
    def _prepare_action(self, action: fmea.Action, users: dict[str, models.Model]) -> Values:
        user = users.get(action.owner)
        names = ("description", "deadline", "done", *RATINGS)
        return {
            **{name: getattr(action, name) for name in names},
            "user_id": user and user.id,
            "owner_name": not user and action.owner,
        }

    def _prepare_results(self, outcome: fmea.Outcome) -> Values:
        results = {"rpn": outcome.rpn, "priority": outcome.priority}
        if self.done and self.rpn_before:
            # The row is rated anew once the action is done; "before" stays what it was.
            return results
        return {**results, **{f"{name}_before": self.row_id[name] for name in (*RATINGS, "rpn")}}
