from collections.abc import Iterator
from contextlib import contextmanager

from odoo import api, fields, models
from odoo.addons.maintenance_risk.alerts import clear_alert, raise_alert
from odoo.addons.maintenance_risk.vocabulary import PLANNER, TECHNICIAN, Values, date_words
from odoo.exceptions import ValidationError

from ..vocabulary import as_system

BARRIER_ALERT = "maintenance_risk_safety.activity_barrier"


class MaintenanceEquipment(models.Model):
    """Nothing stored here depends on incidents, or the machine would show who last changed it."""

    _inherit = "maintenance.equipment"

    risk_outage_ids = fields.One2many(
        "maintenance.risk.barrier.outage", "equipment_id", "Barrier Outages", groups=TECHNICIAN
    )
    # compute_sudo: whoever sees the machine must see the warning.
    risk_barrier_warning = fields.Text(
        "Barrier Warning", compute="_compute_risk_barrier_warning", compute_sudo=True
    )
    risk_barrier_ids = fields.Many2many(
        "maintenance.risk.barrier",
        string="Barriers",
        compute="_compute_risk_defences",
        groups=TECHNICIAN,
    )
    risk_event_tree_ids = fields.Many2many(
        "maintenance.risk.event.tree",
        string="Event Trees",
        compute="_compute_risk_defences",
        groups=TECHNICIAN,
    )
    risk_incident_count = fields.Integer(
        "Incidents", compute="_compute_risk_incident_count", groups=PLANNER
    )

    @api.depends("risk_outage_ids.restored_on", "risk_outage_ids.barrier_id.name")
    @api.depends_context("lang")
    def _compute_risk_barrier_warning(self) -> None:
        for machine in self:
            # Newest first, so each barrier keeps its earliest day.
            since = {o.barrier_id: o.found_on for o in machine._risk_open_outages().sorted()}
            lines = [
                self.env._(
                    "The safety barrier “%(barrier)s” has been out of order since %(day)s.",
                    barrier=barrier.name,
                    day=date_words(self.env, day),
                )
                for barrier, day in since.items()
            ]
            advice = self.env._("The machine should not run until every barrier is restored.")
            machine.risk_barrier_warning = bool(lines) and " ".join([*lines, advice])

    @api.depends("category_id")
    @api.depends_context("uid")
    def _compute_risk_defences(self) -> None:
        for machine in self:
            machine.risk_barrier_ids = self.env["maintenance.risk.barrier"]._of_machine(machine)
            machine.risk_event_tree_ids = self.env["maintenance.risk.event.tree"]._of_machine(
                machine
            )

    @api.depends_context("uid")
    def _compute_risk_incident_count(self) -> None:
        counts = dict(
            self.env["maintenance.risk.incident"]._read_group(
                [("equipment_id", "in", self.ids)], ["equipment_id"], ["__count"]
            )
        )
        for machine in self:
            machine.risk_incident_count = counts.get(machine._origin, 0)

    def _risk_open_outages(self) -> models.Model:
        return self.risk_outage_ids.filtered(lambda outage: not outage.restored_on)

    @contextmanager
    def _risk_watching_barriers(self) -> Iterator[None]:
        """Alert the planner, or take the alert back, if the block changes a machine's outages."""
        machines = [as_system(machine, machine) for machine in self]
        before = [machine._risk_open_outages() for machine in machines]
        yield
        for machine, outages in zip(machines, before, strict=True):
            now = machine._risk_open_outages()
            if not now:
                clear_alert(machine, BARRIER_ALERT)
            elif now != outages:
                raise_alert(
                    machine,
                    BARRIER_ALERT,
                    machine._risk_safety_planner(now.line_id.weak_point_id),
                    machine._risk_policy()._today(),
                    machine.env._("A safety barrier is out of order"),
                    machine.risk_barrier_warning,
                )

    def _risk_control_chart(self, create: bool = False) -> models.Model:
        charts = self.env["maintenance.risk.control.chart"]
        chart = charts.search([("equipment_id", "=", self.id)])
        return charts.create({"equipment_id": self.id}) if create and not chart else chart

    def _risk_safety_planner(self, points: models.Model) -> models.Model:
        """The chart's responsible person, else the planner of these or any other weak points."""
        return self._risk_planner(
            self._risk_control_chart().responsible_id
            | points.planner_id
            | self.risk_weak_point_ids.planner_id
        )

    def _risk_check_responsible(self, user: models.Model) -> None:
        if user and self._risk_planner(user) != user:
            raise ValidationError(
                self.env._("%s is not a planner of this machine's company.", user.name)
            )

    def action_risk_incidents(self) -> Values:
        action: Values = self._risk_action("maintenance_risk_safety.incident_action", {})
        return action

    def action_risk_control_chart(self) -> Values:
        self.ensure_one()
        self.check_access("read")
        action: Values = self._risk_control_chart(create=True).get_formview_action()
        return action
