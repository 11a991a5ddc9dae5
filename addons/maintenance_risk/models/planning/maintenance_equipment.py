from datetime import date
from itertools import count
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...alerts import clear_alert, raise_alert
from ...leave import trusted
from ...vocabulary import TECHNICIAN, ZONES, Values, date_words, interval_words
from ..orders.maintenance_request_state import ASSIGNEE, REQUESTED_ON

PLANNING_FIELDS = {
    "active",
    "category_id",
    "company_id",
    "maintenance_team_id",
    "name",
    "risk_commissioned_on",
    "risk_service_ids",
    "risk_weak_point_ids",
    "scrap_date",
    "technician_user_id",
}


class MaintenanceEquipment(models.Model):
    _name = "maintenance.equipment"
    _inherit = ["maintenance.equipment", "maintenance.risk.guard"]

    risk_commissioned_on = fields.Date(
        "Commissioned On", tracking=True, help="The day the machine first went into service."
    )
    risk_age = fields.Char("Age", compute="_compute_risk_age")
    risk_is_old = fields.Boolean("Old Machine", compute="_compute_risk_age")
    risk_weak_point_ids = fields.One2many(
        "maintenance.risk.weak.point", "equipment_id", "Weak Points", groups=TECHNICIAN
    )
    risk_task_ids = fields.One2many(
        "maintenance.risk.task", "equipment_id", "Tasks", readonly=True, groups=TECHNICIAN
    )
    risk_weak_point_count = fields.Integer(
        "Number of Weak Points", compute="_compute_risk_counts", groups=TECHNICIAN
    )
    risk_open_order_count = fields.Integer(
        "Open Inspections", compute="_compute_risk_counts", groups=TECHNICIAN
    )
    # Experts may own a machine, and its zone or its pace of inspections would sway them.
    risk_zone = fields.Selection(
        ZONES, "Highest Zone", compute="_compute_risk_zone", store=True, groups=TECHNICIAN
    )
    risk_next_inspection_on = fields.Date(
        "Next Inspection", compute="_compute_risk_next_inspection_on", store=True, groups=TECHNICIAN
    )
    risk_plan_problem = fields.Text("Planning Problem", readonly=True)
    risk_planned_on = fields.Date("Last Planned", readonly=True)
    risk_replan_at = fields.Datetime("Plan Holds Until", readonly=True, groups=TECHNICIAN)
    risk_plan_digest = fields.Char("Digest of the Plan's Grounds", readonly=True)

    @api.depends("risk_commissioned_on", "company_id")
    @api.depends_context("lang")
    def _compute_risk_age(self) -> None:
        for machine in self:
            today = machine._risk_policy()._today()
            age = planning.age_in_years(machine.risk_commissioned_on or None, today)
            machine.risk_is_old = machine._risk_is_old()
            if age is None:
                machine.risk_age = self.env._("Unknown")
            elif age == 0:
                machine.risk_age = self.env._("Under a year")
            else:
                machine.risk_age = interval_words(self.env, age, "year")

    @api.depends("risk_weak_point_ids")
    def _compute_risk_counts(self) -> None:
        orders = self.env["maintenance.request"]
        domain = [("equipment_id", "in", self.ids), *orders._risk_open_domain("inspection")]
        counts = dict(orders._read_group(domain, ["equipment_id"], ["__count"]))
        for machine in self:
            machine.risk_weak_point_count = len(machine.risk_weak_point_ids)
            machine.risk_open_order_count = counts.get(machine._origin, 0)

    @api.depends("risk_weak_point_ids.zone", "risk_weak_point_ids.active")
    def _compute_risk_zone(self) -> None:
        for machine in self:
            zones = machine.risk_weak_point_ids.filtered("active").mapped("zone")
            machine.risk_zone = max(filter(None, zones), default=False)

    @api.depends("risk_task_ids.due_on")
    def _compute_risk_next_inspection_on(self) -> None:
        dates = dict(
            self.env["maintenance.risk.task"]._read_group(
                [("equipment_id", "in", self._origin.ids)], ["equipment_id"], ["due_on:min"]
            )
        )
        for machine in self:
            machine.risk_next_inspection_on = dates.get(machine._origin)

    @api.constrains("risk_commissioned_on")
    def _check_risk_commissioned_on(self) -> None:
        for machine in self.filtered("risk_commissioned_on"):
            day = machine.risk_commissioned_on
            if fault := planning.commissioning_fault(day, machine._risk_policy()._today()):
                words = date_words(self.env, day)
                raise ValidationError(
                    self.env._("Commissioned On: %s is over a year in the future.", words)
                    if fault == "future"
                    else self.env._("Commissioned On: %s is too long ago. Check the year.", words)
                )

    def write(self, vals: Values) -> Any:
        with replanning(self.env) as machine_ids:
            if vals.keys() & PLANNING_FIELDS:
                machine_ids.update(self.ids)
            return super().write(vals)

    def _risk_company(self) -> models.Model:
        """The company that plans this machine. A shared one follows its team, never the user."""
        # sudo: a shared machine's team may belong to a company that this user cannot see.
        machine = self.sudo()
        return (
            machine.company_id
            or machine.maintenance_team_id.company_id
            or machine.env["res.company"]._get_main_company()
        )

    def _risk_policy(self) -> models.Model:
        return self._risk_company()._risk_policy()

    def _risk_free_code(self, letter: str) -> str:
        points = self.with_context(active_test=False).risk_weak_point_ids
        taken = {code.upper() for code in points.mapped("code") if code}
        return next(code for n in count(1) if (code := f"{letter}{n}") not in taken)

    def _risk_is_old(self) -> bool:
        policy = self._risk_policy()
        commissioned_on = self.risk_commissioned_on or None
        return planning.is_old(commissioned_on, policy._today(), policy.old_from_years)

    def _risk_old_on(self) -> date | None:
        years = self._risk_policy().old_from_years
        return planning.old_from(self.risk_commissioned_on or None, years)

    def _risk_in_service(self) -> bool:
        scrapped = self.scrap_date and self.scrap_date <= self._risk_policy()._today()
        return bool(self.active and not scrapped)

    def _risk_operation(self, first_day: date, last_day: date) -> Values:
        """What the failure history, where it is installed, knows of a period.

        Any of `operating_hours`, `availability` (0 to 1) and `failure_rate` (per operating hour).
        """
        return {}

    def _risk_team(self, preferred: models.Model | None = None) -> models.Model:
        """The first usable team: the task's, the machine's, or the company's default."""
        company = self._risk_company()
        for team in (preferred, self.maintenance_team_id):
            if team and team.active and team.company_id <= company:
                return team
        return company._risk_policy()._team()

    def _prepare_risk_request(self, team: models.Model) -> Values:
        """What every request made for this machine has, whoever sets it off."""
        return {
            "equipment_id": self.id,
            "company_id": self._risk_company().id,
            "maintenance_team_id": team.id,
            ASSIGNEE: self._risk_assignee(team).id,
            "owner_user_id": False,
            "maintenance_type": "preventive",
            REQUESTED_ON: self._risk_policy()._today(),
        }

    def _risk_planner(
        self, preferred: models.Model, but: models.Model | None = None
    ) -> models.Model:
        company = self._risk_company()
        # sudo: an expert's or technician's action must find the planner too.
        planners = self.env.ref("maintenance_risk.group_planner").sudo().all_user_ids
        able = planners.filtered(
            lambda user: user.active and user not in (but or ()) and company in user.company_ids
        )
        return (preferred.sudo() & able)[:1] or able.sorted("id")[:1]

    def _risk_assignee(self, team: models.Model) -> models.Model:
        """The machine's technician, unless another team does the work; else a team member."""
        company = self._risk_company()
        named = self.technician_user_id | self.category_id.technician_user_id
        if self.maintenance_team_id and team != self.maintenance_team_id:
            named &= team.member_ids
        candidates = named | team.member_ids.sorted("id")
        return candidates.filtered(lambda user: user.active and company in user.company_ids)[:1]

    def _risk_report_problem(self, problem: str | bool) -> None:
        """Show why the machine is not fully planned, and tell its planner once."""
        if problem == self.risk_plan_problem:
            return
        trusted(self).risk_plan_problem = problem
        if not problem:
            clear_alert(self, "activity_not_planned")
            return
        planner = self._risk_planner(self.risk_weak_point_ids.planner_id)
        summary = self.env._("Inspections are not being planned")
        today = self._risk_policy()._today()
        raise_alert(self, "activity_not_planned", planner, today, summary, str(problem))

    def action_risk_weak_points(self) -> Values:
        return self._risk_action("maintenance_risk.weak_point_action", {})

    def action_risk_orders(self) -> Values:
        return self._risk_action(
            "maintenance_risk.inspection_action",
            {"search_default_active": 1, "search_default_todo": 1, "create": False},
        )

    def _risk_action(self, xml_id: str, context: Values) -> Values:
        self.ensure_one()
        action = self.env["ir.actions.act_window"]._for_xml_id(xml_id)
        own = {"search_default_equipment_id": self.id, "default_equipment_id": self.id}
        return {**action, "context": {**own, **context}}

    def action_risk_invite(self) -> Any:
        if not self.risk_weak_point_ids:
            raise UserError(self.env._("Add the machine's weak points first."))
        return self.risk_weak_point_ids.action_invite()
