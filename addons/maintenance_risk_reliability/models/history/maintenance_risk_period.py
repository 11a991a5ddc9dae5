from datetime import datetime
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import is_trusted
from odoo.addons.maintenance_risk.optional_float import OptionalFloat
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError

from risk_management.reliability.availability import History, Period
from risk_management.reliability.spans import Span

from ...history_changes import changing_history
from .recent import histories_since

AVAILABILITIES = tuple(
    f"{name}_availability" for name in ("observed", "inherent", "achieved", "operational")
)


def _figure(label: str, total: bool = False) -> OptionalFloat:
    return OptionalFloat(label, readonly=True, aggregator="sum" if total else None)


def _hours(minutes: float | None) -> float | None:
    return None if minutes is None else minutes / 60


class MaintenanceRiskPeriod(models.Model):
    """A machine's figures between two moments. Only a planner's own periods can overlap."""

    _name = "maintenance.risk.period"
    _inherit = ["maintenance.risk.guard"]
    _description = "Availability Period"
    _order = "equipment_id, start_at desc, id"

    name = fields.Char("Period", required=True)
    active = fields.Boolean(default=True, help="An archived period is left out of production risk.")
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", required=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    currency_id = fields.Many2one("res.currency", readonly=True)
    start_at = fields.Datetime("From", required=True)
    end_at = fields.Datetime("Until", required=True)
    origin = fields.Selection(
        [("calendar", "Calendar year"), ("import", "Imported"), ("own", "Made by a planner")],
        required=True,
        readonly=True,
        default="own",
    )
    import_id = fields.Many2one(
        "maintenance.risk.history.import", readonly=True, index="btree_not_null"
    )
    counted_until = fields.Datetime(readonly=True)
    ongoing = fields.Boolean(readonly=True)

    is_timed = fields.Boolean("Availability Is Known", readonly=True)
    failure_count = fields.Integer("Failures", readonly=True)
    downtime_hours = _figure("Hours Down", total=True)
    planned_hours = _figure("Hours of Planned Stops", total=True)
    operating_hours = _figure("Operating Hours", total=True)
    mtbf_hours = _figure("MTBF (Hours)")
    mean_downtime_hours = _figure("Mean Downtime (Hours)")
    observed_availability = _figure("Observed Availability")
    study_availability = _figure("Study's Availability")
    inherent_availability = _figure("Inherent Availability")
    achieved_availability = _figure("Achieved Availability")
    operational_availability = _figure("Operational Availability")
    downtime_cost = fields.Monetary("Cost of Downtime", readonly=True)

    _ends_after_start = models.Constraint(
        "check(end_at > start_at)", "A period must end after it begins."
    )
    _made_once = models.UniqueIndex(
        "(equipment_id, start_at) WHERE origin != 'own'",
        "Someone else has just changed this machine's history. Please save again.",
    )

    @api.depends("name", "equipment_id")
    def _compute_display_name(self) -> None:
        for period in self:
            period.display_name = ", ".join(filter(None, [period.equipment_id.name, period.name]))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        periods = super().create(vals_list)
        if not is_trusted(self):
            periods._refresh()
        return periods

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        if vals.keys() & {"equipment_id", "start_at", "end_at"}:
            self._check_own()
        with changing_history(self.env) as machine_ids:
            result = super().write(vals)
            # Odoo checks the company only before a write.
            self.check_access("write")
            machine_ids.update(self.equipment_id.ids)
        return result

    def unlink(self) -> Any:
        if not is_trusted(self):
            self._check_own()
        return super().unlink()

    def _check_own(self) -> None:
        if set(self.mapped("origin")) - {"own"}:
            raise UserError(
                self.env._(
                    "This period follows the machine's history. Archive it to leave it out, or "
                    "make a period of your own."
                )
            )

    def _span(self) -> Span:
        return Span(self.start_at, self.end_at)

    def _counted_end(self) -> datetime:
        end: datetime = max(self.start_at, min(self.end_at, fields.Datetime.now()))
        return end

    def _figures(self, history: History) -> Period:
        return self._figures_until(history, self._counted_until())

    def _counted_until(self) -> datetime:
        return self.counted_until or self._counted_end()

    def _figures_until(self, history: History, end: datetime) -> Period:
        if self.origin != "own":
            return history.period(self.start_at, end)
        return history.periods(self.equipment_id._risk_known_parts(Span(self.start_at, end)))

    def _refresh(self) -> None:
        if not self:
            return
        by_machine, since = self.grouped("equipment_id"), min(self.mapped("start_at"))
        for machine, history, usage in histories_since(self.equipment_id, since):
            for period in by_machine[machine]:
                start, end = period.start_at, period._counted_end()
                figures = period._figures_until(history, end)
                cost = history.downtime_cost(
                    start, end, machine.risk_hourly_rate, machine.risk_hours_per_day or 24
                )
                currency = machine._risk_company().currency_id
                vals = {
                    **period._prepare_figures(figures),
                    "counted_until": end,
                    "ongoing": end < period.end_at,
                    "operating_hours": usage and usage.between(start, end),
                    "currency_id": currency.id,
                    "downtime_cost": currency.round(cost),
                }
                store_changes(period, vals)

    def _prepare_figures(self, figures: Period) -> Values:
        rates = figures.rates
        return {
            "is_timed": figures.observed_availability is not None,
            "failure_count": figures.failures,
            "downtime_hours": _hours(figures.down) if figures.is_timed else None,
            "planned_hours": _hours(figures.planned),
            "mtbf_hours": _hours(figures.mtbf),
            "mean_downtime_hours": _hours(figures.mean_downtime),
            "study_availability": rates and rates.availability,
            **{name: getattr(figures, name) for name in AVAILABILITIES},
        }

    def action_open_requests(self) -> Values:
        self.ensure_one()
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk_reliability.history_action"
        )
        failed = [
            "&",
            ("risk_failed_at", ">=", self.start_at),
            ("risk_failed_at", "<", self.end_at),
        ]
        stopped = [
            *("&", ("risk_stopped_at", "<", self.end_at)),
            *("|", ("risk_restarted_at", ">", self.start_at), ("risk_restarted_at", "=", False)),
        ]
        own = [("equipment_id", "=", self.equipment_id.id), ("risk_state", "!=", "cancelled")]
        return {**action, "domain": [*own, "|", *failed, *stopped]}
