"""The one place that knows how Odoo stores a request's state, assignee and request date.

Odoo 20 replaces all three. Everything else reads `risk_state`, `risk_assignee_id` and
`risk_requested_on`, and writes through the names and methods here.
"""

from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.fields import Domain
from odoo.tools import SQL

from ...vocabulary import Values

STATE_FIELDS = {"archive", "kanban_state", "stage_id"}
ASSIGNEE = "user_id"
REQUESTED_ON = "request_date"
# For queries on the table, as `r`.
OPEN_IN_SQL = SQL("(r.close_date IS NULL AND r.archive IS NOT TRUE)")
ASSIGNEE_IN_SQL = SQL.identifier("r", ASSIGNEE)

_CANCELLED = Domain("archive", "=", True)


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    # Odoo starts a request in the first stage, even if that one is done.
    stage_id = fields.Many2one(default=lambda self: self._risk_state_values("open")["stage_id"])
    risk_state = fields.Selection(
        [("open", "Open"), ("done", "Closed"), ("cancelled", "Cancelled")],
        "Order Status",
        compute="_compute_risk_state",
        search="_search_risk_state",
        compute_sudo=True,
    )
    risk_assignee_id = fields.Many2one(related=ASSIGNEE, string="Assigned To")
    risk_requested_on = fields.Date(related=REQUESTED_ON, string="Requested On")

    # Open requests are few among the closed ones of many years.
    _risk_by_stage = models.Index("(stage_id, equipment_id) WHERE archive IS NOT TRUE")
    _risk_not_ended = models.Index(
        "(equipment_id) WHERE close_date IS NULL AND archive IS NOT TRUE"
    )

    @api.depends("archive", "stage_id.done")
    def _compute_risk_state(self) -> None:
        for request in self:
            request.risk_state = request._risk_state_after({})

    def _search_risk_state(self, operator: str, states: Any) -> Any:
        if operator not in ("in", "not in"):
            return NotImplemented
        wanted = [s for s in ("open", "done", "cancelled") if (s in states) == (operator == "in")]
        if wanted == ["open", "done"]:
            return ~_CANCELLED
        return Domain.OR(map(self._risk_state_domain, wanted))

    def _risk_state_domain(self, state: str) -> Domain:
        if state == "cancelled":
            return _CANCELLED
        # By their ids: with a subquery, PostgreSQL would read every request.
        self.env["maintenance.stage"].flush_model(["done"])
        query = SQL("SELECT id FROM maintenance_stage WHERE (done IS TRUE) = %s", state == "done")
        ids = [id_ for (id_,) in self.env.execute_query(query)]
        return ~_CANCELLED & Domain("stage_id", "in", ids if state == "done" else [*ids, False])

    def _risk_state_after(self, vals: Values) -> str:
        if vals.get("archive", self.archive):
            return "cancelled"
        stage = self.stage_id.browse(vals["stage_id"]) if "stage_id" in vals else self.stage_id
        return "done" if stage.done else "open"

    @api.model
    def _risk_state_values(self, state: str) -> Values:
        """What puts a request into this state, however the stages are ordered."""
        if state == "cancelled":
            return {"archive": True}
        stages = self.env["maintenance.stage"].search([("done", "=", state == "done")])
        if state == "done" and not stages:
            raise UserError(self.env._("No maintenance stage is marked as done."))
        stage = ((stages - self._risk_scrap_stage()) or stages)[:1]
        return {"archive": False, "stage_id": stage.id}

    def _risk_scrap_stage(self) -> models.Model:
        scrap = self.env.ref("maintenance.stage_4", raise_if_not_found=False)
        return scrap or self.env["maintenance.stage"]

    def _risk_is_repaired(self) -> bool:
        """Odoo's stage Scrap counts as done too, but nothing has been put right in it."""
        return bool(self.stage_id.done and self.stage_id != self._risk_scrap_stage())

    def _risk_is_unstarted(self) -> bool:
        first = self._risk_state_values("open")["stage_id"]
        return bool(self.risk_state == "open" and self.stage_id.id == first)

    @api.model
    def _risk_in_stages(self, stages: models.Model) -> list[Any]:
        return [("stage_id", "in", stages.ids)]

    def reset_equipment_request(self) -> None:
        # Odoo takes the first stage, even if that one is done.
        self.write(self._risk_state_values("open"))

    def _risk_stage_name(self) -> str:
        return str(self.stage_id.name or "")

    def _mail_track(self, tracked_fields: Values, initial_values: Values) -> Any:
        """An inspection's chatter says “Closed”, as nothing has been repaired."""
        changed, commands = super()._mail_track(tracked_fields, initial_values)
        if self.risk_origin == "inspection" and "stage_id" in changed:
            field = self.env["ir.model.fields"]._get(self._name, "stage_id")
            stages = {"old": initial_values["stage_id"], "new": self.stage_id}
            for _command, _id, vals in commands:
                for end, stage in stages.items():
                    if vals["field_id"] == field.id and stage.done:
                        vals[f"{end}_value_char"] = self.env._("Closed")
        return changed, commands
