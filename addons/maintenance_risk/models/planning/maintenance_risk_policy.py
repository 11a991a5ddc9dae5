from datetime import date, datetime, time
from typing import Any

import pytz
from odoo import api, fields, models
from odoo.addons.base.models.res_partner import _tz_get
from odoo.exceptions import ValidationError

from risk_management import planning

from ...leave import trusted
from ...vocabulary import ZONES, Values, date_words, interval_words

WORKDAY_STARTS = time(8)


def _column(kind: str, old: bool, label: str) -> fields.One2many:
    domain = [("kind", "=", kind), ("old", "=", old)]
    return fields.One2many("maintenance.risk.interval", "policy_id", label, domain=domain)


class MaintenanceRiskPolicy(models.Model):
    """A company's settings. Not in res.config.settings, which only administrators can open."""

    _name = "maintenance.risk.policy"
    _inherit = ["maintenance.risk.guard"]
    _description = "Risk Policy"
    _rec_name = "company_id"
    _check_company_auto = True

    company_id = fields.Many2one("res.company", required=True, readonly=True, ondelete="cascade")
    zone_basis = fields.Selection(
        [
            ("weighted", "The weighted score"),
            ("synthesis", "The synthesis score, but never less than the weighted one"),
        ],
        "Zone Is Set By",
        required=True,
        default="weighted",
        help="Applies to drafts. An approved revision keeps its zone.",
    )
    comparison_mean = fields.Selection(
        [("arithmetic", "Arithmetic mean, as published"), ("geometric", "Geometric mean")],
        "Experts' Comparisons",
        required=True,
        default="arithmetic",
        help="With the geometric mean, opposite answers cancel out. The arithmetic mean leans "
        "towards the indicator that is listed first.",
    )
    old_from_years = fields.Integer(
        "Old From (Years)",
        default=20,
        required=True,
        help="From this anniversary a machine gets shorter intervals and extra checks.",
    )
    review_months = fields.Integer(
        "Review After (Months)",
        default=12,
        required=True,
        help="How long an approved assessment stands before it comes up for review.",
    )
    long_stop_hours = fields.Float(
        "Long Stop From (Hours)",
        default=48,
        help="A request scheduled for this long pulls in the tasks tied to major stops. "
        "With 0, only requests marked as a major service do.",
    )
    interim_zone = fields.Selection(
        ZONES,
        "Zone Until Assessed",
        default=str(planning.INTERIM_ZONE),
        help="The tasks of a weak point that has no zone yet are planned as in this one. If empty, "
        "only their own limits plan them.",
    )
    shift_hours = fields.Float(
        "Longest Order (Hours)",
        default=planning.SHIFT_HOURS,
        help="One shift. More work than this is split into several orders, the riskiest first. "
        "With 0, it never is.",
    )
    grace_percent = fields.Integer(
        "Grace (% of the Interval)",
        default=10,
        help="Compliance counts work done this long after its due date as on time. It is overdue "
        "on the board all the same.",
    )
    grace_days = fields.Integer("Longest Grace (Days)", default=28)
    default_team_id = fields.Many2one(
        "maintenance.team",
        check_company=True,
        help="For machines with no team. If empty, the company's first team is used.",
    )
    tz = fields.Selection(
        _tz_get,
        "Time Zone",
        compute="_compute_tz",
        inverse="_inverse_tz",
        help="The company's time zone, in which due dates are counted. If empty, UTC.",
    )
    interval_ids = fields.One2many("maintenance.risk.interval", "policy_id", "Intervals")
    visual_interval_ids = _column("visual", False, "Visual Checks")
    old_visual_interval_ids = _column("visual", True, "Visual Checks, Old Machines")
    diagnostic_interval_ids = _column("diagnostic", False, "Diagnostic Tests")
    old_diagnostic_interval_ids = _column("diagnostic", True, "Diagnostic Tests, Old Machines")

    _one_per_company = models.Constraint("unique(company_id)", "A company has one risk policy.")
    _sensible_grace = models.Constraint(
        "check(grace_percent BETWEEN 0 AND 50 AND grace_days BETWEEN 0 AND 365)",
        "The grace must be 0 to 50% of the interval, and 365 days at most.",
    )
    _sensible_shift = models.Constraint(
        "check(shift_hours = 0 OR shift_hours BETWEEN 1 AND 24)",
        "The longest order must be 1 to 24 hours, or 0.",
    )
    _sensible_periods = models.Constraint(
        "check(old_from_years BETWEEN 1 AND 200 AND review_months BETWEEN 1 AND 1200"
        " AND long_stop_hours >= 0)",
        "The age must be 1 to 200 years, the review time 1 to 1200 months, "
        "and the length of a long stop cannot be negative.",
    )

    @api.depends("company_id.partner_id.tz")
    def _compute_tz(self) -> None:
        for policy in self:
            policy.tz = policy.company_id.partner_id.tz

    def _inverse_tz(self) -> None:
        for policy in self:
            # sudo: a risk manager may set the company's time zone without being an administrator.
            policy.company_id.partner_id.sudo().tz = policy.tz

    @api.model
    def _create_defaults(self, companies: models.Model) -> None:
        policies = trusted(self).create([{"company_id": company.id} for company in companies])
        table = [
            {**cell._asdict(), "zone": str(cell.zone), "count": span.count, "unit": span.unit}
            for cell, span in planning.DEFAULT_INTERVALS.items()
        ]
        trusted(self.interval_ids).create(
            [{**row, "policy_id": policy.id} for policy in policies for row in table]
        )

    def write(self, vals: Values) -> Any:
        # The table is judged once, with all of a form's changes in it.
        result = super(MaintenanceRiskPolicy, self.with_context(risk_whole_table=True)).write(vals)
        if vals.keys() & {"zone_basis", "comparison_mean"}:
            self.env["maintenance.risk.assessment"]._rescore_drafts(self.company_id)
        self._check_and_replan()
        return result

    def _check_and_replan(self) -> None:
        for policy in self:
            rows = {row._cell(): row for row in policy.interval_ids}
            for riskier, safer in planning.inversions(policy._intervals()):
                longer, shorter = rows[riskier], rows[safer]
                raise ValidationError(
                    self.env._(
                        "More risk or age cannot have a longer interval, but “%(riskier)s” has "
                        "%(longer)s and “%(safer)s” has %(shorter)s.",
                        riskier=longer.display_name,
                        longer=interval_words(self.env, longer.count, longer.unit),
                        safer=shorter.display_name,
                        shorter=interval_words(self.env, shorter.count, shorter.unit),
                    )
                )
        self.env["maintenance.risk.planner"]._plan_companies(self.company_id)

    def _intervals(self) -> planning.Policy:
        return {row._cell(): row._interval() for row in self.interval_ids}

    def _timezone(self) -> Any:
        return pytz.timezone(self.tz or "UTC")

    def _local_date(self, moment: datetime) -> date:
        return pytz.utc.localize(moment).astimezone(self._timezone()).date()

    def _moment_words(self, moment: datetime) -> str:
        local = pytz.utc.localize(moment).astimezone(self._timezone())
        return f"{date_words(self.env, local.date())} {local:%H:%M}"

    def _today(self) -> date:
        return self._local_date(fields.Datetime.now())

    def _start_of_work(self, day: date) -> datetime:
        return self._start_of_day(day, WORKDAY_STARTS)

    def _start_of_day(self, day: date, clock: time = time.min) -> datetime:
        """A time on a local day, as the naive UTC time that Odoo stores."""
        local: datetime = self._timezone().localize(datetime.combine(day, clock))
        return local.astimezone(pytz.utc).replace(tzinfo=None)

    def _team(self) -> models.Model:
        """The team for machines that have none; never one of another company."""
        if self.default_team_id.active:
            return self.default_team_id
        return self.env["maintenance.team"].search(
            [("company_id", "in", [self.company_id.id, False]), ("active", "=", True)],
            order="company_id, id",
            limit=1,
        )

    @api.model
    def action_open(self) -> Values:
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Risk Policy"),
            "res_model": self._name,
            "res_id": self.env.company._risk_policy().id,
            "views": [(False, "form")],
        }
