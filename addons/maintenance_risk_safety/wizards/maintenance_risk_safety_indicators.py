from datetime import date

from odoo import api, fields, models
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, engine_words
from odoo.tools import format_amount

from risk_management import percentages, safety
from risk_management.errors import InputError

from ..vocabulary import figure

MOST_ROWS = 500


class MaintenanceRiskSafetyIndicators(models.TransientModel):
    _name = "maintenance.risk.safety.indicators"
    _description = "Safety Indicators"

    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
    equipment_ids = fields.Many2many(
        "maintenance.equipment", "maintenance_risk_safety_indicators_rel", string="Machines"
    )
    first_day = fields.Date(
        "From", required=True, default=lambda self: fields.Date.add(self._today(), years=-1, days=1)
    )
    last_day = fields.Date("To", required=True, default=lambda self: self._today())
    split = fields.Selection(
        [("none", "Whole period"), ("12", "By year"), ("3", "By quarter"), ("1", "By month")],
        "Rows",
        required=True,
        default="none",
    )
    mission_hours = fields.Float(
        "Mission (Hours)",
        default=8,
        help="How long a machine must run without failing, for a mission to succeed.",
    )
    table = fields.Html(compute="_compute_table", sanitize=False)

    def _today(self) -> date:
        today: date = self.env.company._risk_policy()._today()
        return today

    def _compute_display_name(self) -> None:
        self.display_name = self.env._("Safety Indicators")

    @api.depends("equipment_ids", "first_day", "last_day", "split", "mission_hours")
    @api.depends_context("lang")
    def _compute_table(self) -> None:
        for wizard in self:
            values: Values = {"mission": figure(wizard.mission_hours), "rows": [], "problem": None}
            try:
                values["rows"] = [wizard._in_words(*row) for row in wizard._rows()]
            except InputError as error:
                values["problem"] = engine_words(self.env, error)
            wizard.table = self.env["ir.qweb"]._render(
                "maintenance_risk_safety.indicator_table", values
            )

    def _rows(self) -> list[tuple[models.Model, date, date, safety.Indicators]]:
        if not (self.first_day and self.last_day):
            return []
        # Days still to come would count as time without incidents.
        last_day = min(self.last_day, self._today())
        months = int(self.split) if self.split and self.split != "none" else None
        periods = list(safety.periods(self.first_day, last_day, months))
        domain = [("occurred_on", ">=", self.first_day), ("occurred_on", "<=", last_day)]
        if self.equipment_ids:
            domain.append(("equipment_id", "in", self.equipment_ids.ids))
        incidents = self.env["maintenance.risk.incident"].search(domain).grouped("equipment_id")
        machines = self.equipment_ids._origin or list(incidents)
        if len(machines) * len(periods) > MOST_ROWS:
            raise InputError(
                self.env._(
                    "That is more than %s rows. Choose fewer machines or periods.", MOST_ROWS
                )
            )
        return [
            (machine, *period, self._indicators(machine, incidents.get(machine, ()), *period))
            for machine in sorted(machines, key=lambda machine: machine.display_name)
            for period in periods
        ]

    def _indicators(
        self, machine: models.Model, incidents: models.Model, first: date, last: date
    ) -> safety.Indicators:
        events = [
            safety.Event(i.kind or None, given(i.rating), given(i.consequence), given(i.damage))
            for i in incidents
            if first <= i.occurred_on <= last
        ]
        in_service = machine.risk_commissioned_on or None, machine.scrap_date or None
        known = machine._risk_operation(first, last)
        return safety.indicators(
            events,
            calendar_hours=safety.calendar_hours(first, last, *in_service),
            mission_hours=self.mission_hours,
            operating_hours=known.get("operating_hours"),
            availability=known.get("availability"),
            failure_rate=known.get("failure_rate"),
        )

    def _in_words(
        self, machine: models.Model, first: date, last: date, result: safety.Indicators
    ) -> Values:
        currency = machine._risk_company().currency_id

        def money(amount: float | None) -> str:
            return "–" if amount is None else str(format_amount(self.env, amount, currency))

        def percent(share: float | None) -> str:
            return "–" if share is None else percentages.percent(share)

        return {
            "result": result,
            "machine": machine.display_name,
            "period": f"{date_words(self.env, first)} – {date_words(self.env, last)}",
            "hours": f"{result.hours:,.0f}",
            "rate": figure(result.events_per_1000_hours, 3),
            "risk": money(result.risk),
            "damage": money(result.damage),
            "availability": percent(result.availability),
            "operational": percent(result.operational_availability),
        }
