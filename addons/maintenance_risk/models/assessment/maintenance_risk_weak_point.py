from collections.abc import Iterable
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError
from odoo.tools import plaintext2html

from risk_management import planning, synthesis

from ...afterwards import replanning
from ...alerts import clear_alert, raise_alert
from ...leave import trusted
from ...vocabulary import ASPECTS, PLANNER, ZONES, Values, zone_number


class MaintenanceRiskWeakPoint(models.Model):
    _name = "maintenance.risk.weak.point"
    _inherit = ["maintenance.risk.guard", "mail.thread", "mail.activity.mixin", "image.mixin"]
    _description = "Weak Point"
    _order = "equipment_id, zone desc NULLS LAST, score desc NULLS LAST, code, id"
    _mail_post_access = "read"

    code = fields.Char(copy=False, tracking=True, help="If empty, the next free one: P1, P2…")
    name = fields.Char(required=True, tracking=True)
    active = fields.Boolean(default=True, tracking=True)
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", required=True, index=True, ondelete="restrict"
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    assembly_path = fields.Char("Assembly", help="Where it sits, from the whole to the part.")
    redundant = fields.Boolean(
        help="Another part takes over if this one fails. Experts see this when they rate it."
    )
    description = fields.Text(help="Experts see this when they rate the weak point.")
    aspect = fields.Selection(ASPECTS, "Risk Aspect", required=True, default="structure")
    template_id = fields.Many2one(
        "maintenance.risk.template",
        "Survey Template",
        compute="_compute_template_id",
        store=True,
        readonly=False,
        ondelete="restrict",
        domain="[('aspect', '=', aspect), ('company_id', 'in', [company_id, False])]",
    )
    planner_id = fields.Many2one(
        "res.users",
        default=lambda self: self.env.user if self.env.user.active else False,
        domain=lambda self: [("all_group_ids", "in", self.env.ref(PLANNER).id)],
        tracking=True,
        help="Gets the alerts about this weak point.",
    )
    spares_note = fields.Text("Spares, Tools and Exchange Units")

    assessment_ids = fields.One2many("maintenance.risk.assessment", "weak_point_id", "Revisions")
    approved_assessment_id = fields.Many2one(
        "maintenance.risk.assessment", "In Force", compute="_compute_assessments", store=True
    )
    draft_assessment_id = fields.Many2one(
        "maintenance.risk.assessment", "Draft", compute="_compute_assessments", store=True
    )
    draft_zone = fields.Selection(
        related="draft_assessment_id.zone", string="Draft's Zone", groups=PLANNER
    )
    score = fields.Float(
        compute="_compute_risk",
        store=True,
        aggregator="max",
        help="From 1 (lowest risk) to 5: the score of the approved revision that sets the zone.",
    )
    synthesis_score = fields.Float(
        compute="_compute_risk",
        store=True,
        aggregator="max",
        help="The approved revision's score by the published TOPSIS method; 0 where it has none.",
    )
    zone = fields.Selection(ZONES, compute="_compute_risk", store=True, tracking=True, index=True)
    rank = fields.Integer(
        compute="_compute_rank",
        store=True,
        aggregator=None,
        help="1 is the machine's riskiest weak point; 0 means not assessed.",
    )
    risk_summary = fields.Text(related="approved_assessment_id.summary")
    review_needed = fields.Boolean(related="approved_assessment_id.review_needed")
    review_reason = fields.Text(related="approved_assessment_id.review_reason")
    needs_spares = fields.Boolean(compute="_compute_needs_spares")
    reduction_raised = fields.Boolean(
        readonly=True, help="The urgent order that this zone calls for has been made."
    )
    reduction_id = fields.Many2one("maintenance.request", "Urgent Order", readonly=True)

    task_ids = fields.One2many("maintenance.risk.task", "weak_point_id", "Tasks", copy=True)
    next_due_on = fields.Date("Next Due", compute="_compute_next_due_on", store=True)
    visual_check_added = fields.Boolean(
        readonly=True, help="A visual check was added because there was no recurring inspection."
    )
    history_line_ids = fields.One2many(
        "maintenance.risk.line", "weak_point_id", "Checks", domain=[("result", "!=", False)]
    )

    _code_per_machine = models.UniqueIndex(
        "(equipment_id, lower(code))", "This machine has a weak point with that code already."
    )

    @api.depends("aspect", "company_id")
    def _compute_template_id(self) -> None:
        templates = self.env["maintenance.risk.template"].search(
            [("active", "=", True)], order="company_id, sequence, id"
        )
        for point in self:
            if not point._suits(point.template_id):
                point.template_id = next(filter(point._suits, templates), False)

    def _suits(self, template: models.Model) -> bool:
        return bool(template.aspect == self.aspect and template.company_id <= self.company_id)

    @api.depends("assessment_ids.state")
    def _compute_assessments(self) -> None:
        for point in self:
            by_state = point.assessment_ids.grouped("state")
            point.approved_assessment_id = by_state.get("approved")
            point.draft_assessment_id = by_state.get("draft")

    @api.depends("approved_assessment_id")
    def _compute_risk(self) -> None:
        for point in self:
            approved = point.approved_assessment_id
            point.score = approved.score
            point.synthesis_score = approved.synthesis_score
            point.zone = approved.zone

    @api.depends(
        "equipment_id.risk_weak_point_ids.score", "equipment_id.risk_weak_point_ids.active"
    )
    def _compute_rank(self) -> None:
        ranks: dict[int, int] = {}
        for machine in self.equipment_id:
            scored = machine.risk_weak_point_ids.filtered(lambda p: p.active and p.score)
            ranks.update(zip(scored._ids, synthesis.rank(scored.mapped("score")), strict=True))
        for point in self:
            point.rank = ranks.get(point.id, 0)

    @api.depends("zone")
    def _compute_needs_spares(self) -> None:
        for point in self:
            point.needs_spares = planning.needs_spares(zone_number(point.zone))

    @api.depends("task_ids.due_on")
    def _compute_next_due_on(self) -> None:
        self.task_ids.fetch(["due_on"])
        for point in self:
            point.next_due_on = min(filter(None, point.task_ids.mapped("due_on")), default=False)

    @api.constrains("equipment_id", "template_id")
    def _check_template(self) -> None:
        for point in self:
            if not point.template_id.company_id <= point.company_id:
                raise ValidationError(
                    self.env._("The template of %s belongs to another company.", point.display_name)
                )

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            points = super().create(
                [{**vals, "code": vals.get("code") or False} for vals in vals_list]
            )
            points._fill_codes()
            machine_ids.update(points.equipment_id.ids)
        return points

    def write(self, vals: Values) -> Any:
        with replanning(self.env) as machine_ids:
            if "equipment_id" in vals:
                self.check_access("write")
                machine_ids.update(self.equipment_id.ids)
                self.filtered(lambda p: p.equipment_id.id != vals["equipment_id"])._leave_machine()
            result = super().write(vals)
            if "equipment_id" in vals:
                # Odoo checks the company only before a write.
                self.check_access("write")
            if "code" in vals:
                self._fill_codes()
            if vals.keys() & {
                "active",
                "code",
                "name",
                "equipment_id",
                "assembly_path",
                "task_ids",
            }:
                machine_ids.update(self.equipment_id.ids)
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        with replanning(self.env):
            self.assessment_ids.unlink()
            self.with_context(active_test=False).task_ids.unlink()
            return super().unlink()

    def _fill_codes(self) -> None:
        for point in self.filtered(lambda p: not p.code):
            point.code = point.equipment_id._risk_free_code("P")

    def _leave_machine(self) -> None:
        for point in self.with_context(active_test=False):
            # sudo: every request that names it counts, whoever can see it.
            named = (
                self.env["maintenance.request"]
                .sudo()
                .search_count([("risk_weak_point_id", "=", point.id)], limit=1)
            )
            if point.zone or named or point.task_ids.line_ids.entry_ids:
                raise UserError(
                    self.env._(
                        "%s has a history on its machine and cannot move to another. Duplicate "
                        "it, and archive this one.",
                        point.display_name,
                    )
                )
            point.task_ids._leave_orders()

    def _riskiest_first(self) -> tuple[int, float, int]:
        return -(zone_number(self.zone) or 0), -self.score, self.id

    def _planner(self) -> models.Model:
        """Who is alerted: the weak point's planner or, failing that, one of the company's."""
        return self.equipment_id._risk_planner(self.planner_id)

    def _alert(self, record: models.Model, activity_type: str, summary: str, note: str) -> None:
        today = self.equipment_id._risk_policy()._today()
        raise_alert(record, activity_type, self._planner(), today, summary, note)

    def _draft(self) -> models.Model:
        self.ensure_one()
        return self.draft_assessment_id or self.env["maintenance.risk.assessment"].create(
            {"weak_point_id": self.id}
        )

    def _act_on_zone(self) -> None:
        """Follow up a newly approved zone; planning then raises the urgent order of zone 5."""
        with replanning(self.env) as machine_ids:
            machine_ids.update(self.equipment_id.ids)
            trusted(self).reduction_raised = False
            clear_alert(self, "activity_spares")
            for point in self.filtered("needs_spares"):
                point._alert(
                    point,
                    "activity_spares",
                    self.env._("Get spares, tools and exchange units ready"),
                    self.env._(
                        "%(point)s on %(machine)s is in zone %(zone)s. Check that a repair could "
                        "start at once, and note what is in stock on the weak point.",
                        point=point.display_name,
                        machine=point.equipment_id.display_name,
                        zone=point.zone,
                    ),
                )

    def _zone_if_surveyed(self, zone: int) -> int:
        """The zone that it would have with an assessment in this zone."""
        return zone

    def _lacks_check(
        self, zone: int | None, tasks: Iterable[planning.Task], machine: planning.Machine
    ) -> bool:
        return bool(self.active and planning.needs_visual_check(zone, tasks, machine))

    def _prepare_visual_check(self) -> Values:
        return {
            "weak_point_id": self.id,
            "kind": "visual",
            "instructions": self.env._("Look for cracks, corrosion, wear and loose parts."),
        }

    def _prepare_reduction(self, team: models.Model) -> Values:
        policy = self.equipment_id._risk_policy()
        why = self.env._(
            "%(point)s is in zone %(zone)s, where inspections alone are not enough. Decide how to "
            "repair, strengthen, replace or monitor it, then assess it again.",
            point=self.display_name,
            zone=self.zone,
        )
        return {
            # Preventive, as nothing has failed: Odoo counts corrective requests in its MTBF.
            **self.equipment_id._prepare_risk_request(team),
            "name": self.env._("Urgent: reduce the risk at %s", self.display_name),
            "priority": str(planning.priority(zone_number(self.zone))),
            "schedule_date": policy._start_of_work(policy._today()),
            "description": plaintext2html("\n\n".join(filter(None, [why, self.risk_summary]))),
            "risk_origin": "reduction",
            "risk_weak_point_id": self.id,
        }

    def action_invite(self) -> Values:
        panel = self.env["maintenance.risk.invitation"]._last_panel(self)
        panel["weak_point_ids"] = self.ids
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Invite Experts"),
            "res_model": "maintenance.risk.invitation",
            "views": [(False, "form")],
            "target": "new",
            "context": {f"default_{name}": value for name, value in panel.items()},
        }

    def action_open_draft(self) -> Any:
        return self._draft().get_formview_action()

    def action_open_approved(self) -> Any:
        return self.approved_assessment_id.get_formview_action()

    def action_enter_means(self) -> Any:
        draft = self._draft()
        if not draft.survey_ids:
            draft.source = "agreed"
        return draft.get_formview_action()
