from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.alerts import clear_alert, raise_alert
from odoo.addons.maintenance_risk.dates import check_recorded_moment
from odoo.addons.maintenance_risk.leave import is_trusted, without_leave
from odoo.addons.maintenance_risk.optional_float import OptionalFloat
from odoo.addons.maintenance_risk.vocabulary import CLOCK_SLACK, PLANNER, Values, date_words
from odoo.exceptions import UserError, ValidationError

from ..vocabulary import as_system

CLASSIFY_ALERT = "maintenance_risk_safety.activity_classify"
JUDGED_FIELDS = {
    "active",
    "equipment_id",
    "failed_barrier_ids",
    "held_barrier_ids",
    "kind",
    "name",
    "occurred_at",
    "rating",
    "tree_id",
    "weak_point_id",
}


class MaintenanceRiskIncident(models.Model):
    """Only planners and the reporter can read one. Others learn of it through the register."""

    _name = "maintenance.risk.incident"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin"]
    _description = "Incident"
    _order = "occurred_at desc, id desc"

    name = fields.Char(
        "Summary",
        required=True,
        tracking=True,
        help="If the incident enters the register, technicians see this, so leave names out.",
    )
    active = fields.Boolean(
        default=True, tracking=True, help="Archive a duplicate or mistaken report."
    )
    description = fields.Text("What Happened")
    photo = fields.Image(max_width=1920, max_height=1920, copy=False)
    harm_reported = fields.Boolean("Injury or Damage Reported")
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        index=True,
        ondelete="restrict",
        tracking=True,
    )
    category_id = fields.Many2one(related="equipment_id.category_id", groups=PLANNER)
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    occurred_at = fields.Datetime(
        "When", required=True, default=lambda self: fields.Datetime.now(), tracking=True
    )
    occurred_on = fields.Date("Day", compute="_compute_occurred_on", store=True, index=True)
    reporter_id = fields.Many2one(
        "res.users", "Reported By", readonly=True, index=True, default=lambda self: self.env.uid
    )
    request_id = fields.Many2one("maintenance.request", "Reported From", readonly=True)

    kind = fields.Selection(
        [("disturbance", "Disturbance"), ("mishap", "Mishap"), ("accident", "Accident")],
        tracking=True,
        help="Disturbance: the machine stopped or degraded, safely. Mishap: damage above the "
        "acceptable level. Accident: damage above the permitted level.",
    )
    cause = fields.Selection(
        [("element", "Failed element"), ("human", "Human error"), ("external", "External event")],
        tracking=True,
    )
    criticality = fields.Selection(
        [("minor", "Minor"), ("major", "Major"), ("critical", "Critical")],
        tracking=True,
        help="Critical: such a failure leads to an accident. Major: to a large economic loss.",
    )
    damage = OptionalFloat(tracking=True, help="What it cost, in the company's currency.")
    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", index="btree_not_null", ondelete="restrict", tracking=True
    )
    precursor_ids = fields.One2many(
        "maintenance.risk.precursor", "incident_id", "Register Entries", groups=PLANNER
    )
    state = fields.Selection(
        [("new", "To classify"), ("classified", "Classified"), ("registered", "In the register")],
        "Status",
        compute="_compute_state",
        store=True,
    )

    _sensible_damage = models.Constraint(
        "check(damage BETWEEN 0 AND 1e15)", "The damage must be 0 or more."
    )

    @api.depends("occurred_at", "equipment_id")
    def _compute_occurred_on(self) -> None:
        for incident in self:
            policy = incident.equipment_id._risk_policy()
            incident.occurred_on = incident.occurred_at and policy._local_date(incident.occurred_at)

    @api.depends("kind", "precursor_ids.state")
    def _compute_state(self) -> None:
        for incident in self:
            if any(entry.state != "dismissed" for entry in incident.precursor_ids):
                incident.state = "registered"
            else:
                incident.state = "classified" if incident.kind else "new"

    @api.constrains("occurred_at")
    def _check_occurred_at(self) -> None:
        if any(i.occurred_at > fields.Datetime.now() + CLOCK_SLACK for i in self):
            raise ValidationError(self.env._("An incident cannot have happened in the future."))
        for incident in self:
            check_recorded_moment(incident, "occurred_at", incident.equipment_id)

    @api.constrains("equipment_id", "weak_point_id")
    def _check_weak_point(self) -> None:
        if any(i.weak_point_id and i.weak_point_id.equipment_id != i.equipment_id for i in self):
            raise ValidationError(self.env._("This weak point belongs to another machine."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        # Every employee can list a record's followers, so its author must not become one.
        unfollowed = self.with_context(mail_create_nosubscribe=True)
        incidents = super(MaintenanceRiskIncident, unfollowed).create(vals_list)
        incidents = incidents.with_env(without_leave(self).env)
        for incident, vals in zip(incidents, vals_list, strict=True):
            incident._record_rating(vals)
        incidents._ask_for_classification()
        incidents._judge(incidents.filtered("kind").equipment_id)
        return incidents

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or not vals.keys() & JUDGED_FIELDS:
            return super().write(vals)
        self.check_access("write")
        machines = self.equipment_id
        moved = self.filtered(
            lambda i: vals.get("equipment_id", i.equipment_id.id) != i.equipment_id.id
        )
        if moved.precursor_ids:
            raise UserError(
                self.env._(
                    "An incident with a register entry cannot move to another machine. Archive "
                    "it, and enter it again for the right one."
                )
            )
        ratings = [incident.rating for incident in self]
        result = super().write(vals)
        # Odoo checks the company only before a write.
        moved.check_access("write")
        for incident, before in zip(self, ratings, strict=True):
            incident._record_rating(vals)
            incident._log_rating(before)
        if moved or vals.keys() & {"kind", "active"}:
            self._ask_for_classification()
        self._judge(machines | self.equipment_id)
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        if self.precursor_ids:
            raise UserError(self.env._("An incident with a register entry can only be archived."))
        machines = self.equipment_id
        result = super().unlink()
        self._judge(machines)
        return result

    def _message_subscribe(self, partner_ids: Any = None, *args: Any, **kwargs: Any) -> Any:
        """Only planners can follow: followers get the messages, and any employee can list them."""
        # sudo: to learn who the planners are.
        planners = self.env.ref(PLANNER).sudo().all_user_ids.partner_id.ids
        allowed = [partner_id for partner_id in partner_ids or () if partner_id in planners]
        return super()._message_subscribe(allowed, *args, **kwargs)

    @api.model
    def _judge(self, machines: models.Model) -> None:
        for machine in machines:
            as_system(machine, machine)._risk_control_chart(create=True)._judge()

    def _ask_for_classification(self) -> None:
        waiting = self.filtered(lambda incident: incident.active and not incident.kind)
        clear_alert(self - waiting, CLASSIFY_ALERT)
        for incident in (as_system(each, each.equipment_id) for each in waiting):
            machine, env = incident.equipment_id, incident.env
            raise_alert(
                incident,
                CLASSIFY_ALERT,
                machine._risk_safety_planner(incident.weak_point_id),
                machine._risk_policy()._today(),
                env._("Injury or damage reported: classify the incident")
                if incident.harm_reported
                else env._("Classify the incident"),
                f"{machine.display_name}, {date_words(env, incident.occurred_on)}",
            )

    def action_open_entry(self) -> Any:
        return self.precursor_ids.get_formview_action()

    def action_open_chart(self) -> Any:
        return self.equipment_id.action_risk_control_chart()
