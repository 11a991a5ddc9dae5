from typing import Any, NamedTuple

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import PLANNER, Values
from odoo.exceptions import UserError, ValidationError

from risk_management import safety
from risk_management.errors import InputError

from ..vocabulary import HARMFUL, as_system, figure


class Reading(NamedTuple):
    """What a chart shows. Incidents are in time order, and `rated` are its rated disturbances."""

    incidents: models.Model
    rated: models.Model
    baseline: models.Model
    judged: models.Model
    precursors: models.Model
    result: safety.ControlLimit


class MaintenanceRiskControlChart(models.Model):
    _name = "maintenance.risk.control.chart"
    _inherit = ["maintenance.risk.guard", "mail.thread"]
    _description = "Control Chart"
    _rec_name = "equipment_id"
    _order = "equipment_id"

    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", required=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    responsible_id = fields.Many2one(
        "res.users",
        domain=lambda self: [("all_group_ids", "in", self.env.ref(PLANNER).id)],
        tracking=True,
        help="Gets this machine's safety alerts. If empty, the weak point's planner does.",
    )
    baseline_ids = fields.Many2many(
        "maintenance.risk.incident",
        "maintenance_risk_chart_baseline_rel",
        string="Baseline",
        help="Rated disturbances from a time when they were random, with no common fault.",
    )
    factor = fields.Selection(
        [("published", "As published"), ("exact", "Exact")],
        "Tolerance Factor",
        required=True,
        default="published",
        tracking=True,
        help="On a short baseline the published factor gives a lower limit, and so more alarms, "
        "than the coverage and confidence promise. The exact one keeps the promise.",
    )
    log_ratings = fields.Boolean(
        tracking=True, help="Set the limit on logarithms. Suits ratings that span powers of ten."
    )
    coverage = fields.Float(
        default=0.95,
        digits=(5, 4),
        tracking=True,
        help="The share of ordinary ratings that should stay under the limit.",
    )
    confidence = fields.Float(
        default=0.95, digits=(5, 4), tracking=True, help="How sure that should be."
    )
    control_limit = OptionalFloat("Limit", readonly=True, aggregator=None)

    _one_per_machine = models.Constraint(
        "unique(equipment_id)", "This machine has a control chart already."
    )

    @api.constrains("coverage", "confidence")
    def _check_settings(self) -> None:
        for chart in self:
            chart._settings()

    @api.constrains("responsible_id")
    def _check_responsible(self) -> None:
        for chart in self:
            chart.equipment_id._risk_check_responsible(chart.responsible_id)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        charts = super().create(vals_list)
        charts._after_change(self.env["maintenance.risk.incident"])
        return charts

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        if any(vals.get("equipment_id", c.equipment_id.id) != c.equipment_id.id for c in self):
            raise UserError(self.env._("A control chart stays with its machine."))
        picked_before = self.baseline_ids
        result = super().write(vals)
        for chart in self if "baseline_ids" in vals else ():
            chart._message_log(body=self.env._("Baseline changed."))
        self._after_change(picked_before)
        return result

    def _after_change(self, picked_before: models.Model) -> None:
        for chart in self:
            # An incident that stops being fit for the baseline later on is simply left out.
            for unfit in chart.baseline_ids - picked_before - chart._read().rated:
                raise ValidationError(
                    self.env._("“%s” is not a rated disturbance of this machine.", unfit.name)
                )
            as_system(chart, chart.equipment_id)._judge()

    def _settings(self) -> safety.LimitSettings:
        try:
            return safety.LimitSettings(
                self.coverage, self.confidence, self.factor or "published", self.log_ratings
            )
        except InputError as error:
            raise ValidationError(
                self.env._("Coverage and confidence must be above 50% and at most 99.99%.")
            ) from error

    def _read(self) -> Reading:
        incidents = self.env["maintenance.risk.incident"].search(
            [("equipment_id", "=", self.equipment_id.id), ("active", "=", True)],
            order="occurred_at, id",
        )
        rated = incidents.filtered(
            lambda i: i.kind == "disturbance" and given(i.rating) is not None
        )
        picked = set(self.baseline_ids.ids)
        places = [place for place, incident in enumerate(rated) if incident.id in picked]
        ratings = rated.mapped("rating")
        result = safety.control_limit([ratings[place] for place in places], self._settings())

        def at(found: Any) -> models.Model:
            return rated.browse([rated._ids[place] for place in found])

        judged = safety.after_baseline(len(ratings), places) if result.limit is not None else ()
        precursors = safety.precursors(ratings, places, result.limit)
        return Reading(incidents, rated, at(places), at(judged), at(precursors), result)

    def _judge(self) -> None:
        """Bring the register into line with the chart. Doing it twice changes nothing."""
        # Were one planner to move the limit while another saves a rating, neither would see the
        # other's change. With this, one of them is made to try again.
        self.env.cr.execute(
            "UPDATE maintenance_risk_control_chart SET write_date = write_date WHERE id = %s",
            [self.id],
        )
        reading = self._read()
        old, new = given(self.control_limit), reading.result.limit
        if old != new:
            trusted(self).control_limit = False if new is None else new
            self._message_log(
                body=self.env._(
                    "Limit: %(old)s → %(new)s. Ratings in the baseline: %(count)s.",
                    old=figure(old),
                    new=figure(new),
                    count=len(reading.baseline),
                )
            )
        due = reading.precursors | reading.incidents.filtered(lambda i: i.kind in HARMFUL)
        self.env["maintenance.risk.precursor"]._update_register(self.equipment_id, due, reading)

    def action_use_all(self) -> bool:
        for chart in self:
            chart.baseline_ids = chart._read().rated.filtered(lambda i: i.state != "registered")
        return True
