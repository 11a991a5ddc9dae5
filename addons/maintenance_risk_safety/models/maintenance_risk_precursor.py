from datetime import date

from markupsafe import Markup
from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import PLANNER, Values, date_words, label_of

from risk_management import planning

from ..vocabulary import HARMFUL, chance_words, figure
from .maintenance_risk_control_chart import Reading


class MaintenanceRiskPrecursor(models.Model):
    """An entry in the register. Technicians read it, so it holds nothing about the reporter."""

    _name = "maintenance.risk.precursor"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin"]
    _description = "Precursor Register Entry"
    _order = "occurred_on desc, id desc"
    _mail_post_access = "read"

    incident_id = fields.Many2one(
        "maintenance.risk.incident",
        required=True,
        readonly=True,
        ondelete="restrict",
        groups=PLANNER,
    )
    # Copies, not related fields: those would let a search reach into the incident.
    name = fields.Char("Summary", required=True, readonly=True)
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        index=True,
        ondelete="restrict",
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    occurred_on = fields.Date("Day", readonly=True)
    weak_point_id = fields.Many2one("maintenance.risk.weak.point", readonly=True)
    reason = fields.Selection(
        [("precursor", "Precursor"), ("mishap", "Mishap"), ("accident", "Accident")],
        required=True,
        readonly=True,
        tracking=True,
    )
    rating = OptionalFloat(readonly=True, aggregator="max")
    control_limit = OptionalFloat("Limit at Entry", readonly=True, aggregator=None)
    still_due = fields.Boolean(
        readonly=True, help="The incident is still above the limit, or a mishap or an accident."
    )
    grounds = fields.Text(compute="_compute_grounds")
    assessment_id = fields.Many2one(
        "maintenance.risk.assessment",
        "Revision in Question",
        readonly=True,
        index="btree_not_null",
        groups=PLANNER,
    )
    request_id = fields.Many2one(
        "maintenance.request", "Corrective Request", readonly=True, ondelete="restrict", index=True
    )
    request_stage_id = fields.Many2one(related="request_id.stage_id", string="Request's Stage")
    request_cancelled = fields.Boolean(related="request_id.archive", string="Request Cancelled")

    _one_per_incident = models.Constraint(
        "unique(incident_id)", "This incident is in the register already."
    )

    @api.depends("reason", "rating", "control_limit")
    @api.depends_context("lang")
    def _compute_grounds(self) -> None:
        for entry in self:
            if entry.reason == "precursor":
                entry.grounds = self.env._(
                    "This disturbance was a warning. Its chance of growing into an accident was "
                    "%(rating)s, above the machine's limit of %(limit)s.",
                    rating=chance_words(self.env, entry.rating),
                    limit=figure(entry.control_limit),
                )
            else:
                entry.grounds = self.env._("Mishaps and accidents always enter the register.")

    @api.model
    def _update_register(self, machine: models.Model, due: models.Model, reading: Reading) -> None:
        """Enter the `due` incidents. An entry that has lost its grounds waits for a planner."""
        entries = self.search([("equipment_id", "=", machine.id)])
        for entry in entries:
            entry._follow_incident(entry.incident_id in due, reading)
        for incident in due - entries.incident_id:
            entry = trusted(self).create(
                {
                    **self._prepare_copy(incident),
                    **self._prepare_grounds(incident, reading),
                    "incident_id": incident.id,
                    "equipment_id": machine.id,
                    "still_due": True,
                    "responsible_id": machine._risk_safety_planner(incident.weak_point_id).id,
                }
            )
            entry._open()

    def _prepare_copy(self, incident: models.Model) -> Values:
        return {
            "name": incident.name,
            "occurred_on": incident.occurred_on,
            "weak_point_id": incident.weak_point_id.id,
        }

    def _prepare_grounds(self, incident: models.Model, reading: Reading) -> Values:
        limit = reading.result.limit
        return {
            "reason": incident.kind if incident.kind in HARMFUL else "precursor",
            "rating": incident.rating,
            "control_limit": False if limit is None else limit,
        }

    def _follow_incident(self, due: bool, reading: Reading) -> None:
        incident, point = self.incident_id, self.weak_point_id
        renamed = store_changes(self, self._prepare_copy(incident))
        grounds = self._prepare_grounds(incident, reading)
        new_reason = due and grounds["reason"] != self.reason
        # The limit at entry stands for as long as the rating that it judged does.
        restated = new_reason or (due and given(incident.rating) != given(self.rating))
        if restated:
            trusted(self).write(grounds)
        flipped = store_changes(self, {"still_due": due})
        if due and self.state == "dismissed":
            trusted(self).write({**grounds, **self._prepare_restart()})
            self._open()
        elif renamed or new_reason:
            self._mark_for_review(anew=point != self.weak_point_id)
        if (renamed or restated) and self.request_id and not self.request_id.risk_touched:
            trusted(self.request_id).write(self._prepare_request_text())
        if self._check_effect(reading) or new_reason or flipped:
            self._alert()

    def _prepare_restart(self) -> Values:
        cleared = ("action_done_at", "effect", "verdict", "conclusion", "closed_on", "closed_by_id")
        return {"state": "root_cause", **dict.fromkeys(cleared, False)}

    def _open(self) -> None:
        self._raise_request()
        self._mark_for_review(anew=True)
        self._alert()

    def _mark_for_review(self, anew: bool = False) -> None:
        before = self.assessment_id
        if anew:
            trusted(self).assessment_id = self.weak_point_id.approved_assessment_id
        (before | self.assessment_id)._refresh_review()

    def _raise_request(self) -> None:
        """An entry has one request for good. With no team it has none yet, and says so."""
        request = self.request_id
        if request and request.risk_state != "open":
            trusted(request).reset_equipment_request()
        elif not request and (team := self.equipment_id._risk_team()):
            trusted(self).request_id = trusted(request).create(self._prepare_request(team))

    def _prepare_request(self, team: models.Model) -> Values:
        return {
            **self.equipment_id._prepare_risk_request(team),
            **self._prepare_request_text(),
            "maintenance_type": "corrective",
            "priority": str(planning.priority(None, after_finding=True)),
            "risk_origin": "incident",
            "risk_weak_point_id": self.weak_point_id.id,
        }

    def _date_words(self, day: date) -> str:
        return date_words(self.env, day)

    def _prepare_request_text(self) -> Values:
        happened = self.env._("It happened on %s.", date_words(self.env, self.occurred_on))
        return {
            "name": f"{label_of(self, 'reason')}: {self.name}",
            "description": Markup("<p>%s %s</p><p>%s</p>")
            % (happened, self.grounds, self.env._("Find the root cause and remove it.")),
        }
