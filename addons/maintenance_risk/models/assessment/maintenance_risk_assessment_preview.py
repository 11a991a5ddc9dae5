from functools import partial

from odoo import api, fields, models
from odoo.tools import formatLang

from risk_management import planning, synthesis

from ...vocabulary import Values, date_words, interval_words, zone_number
from ..planning.preview import PlanPreview


class MaintenanceRiskAssessment(models.Model):
    """What a planner wants to know before approving: what changes, and how firm the zone is."""

    _inherit = "maintenance.risk.assessment"

    firmness = fields.Text("How Firm the Zone Is", compute="_compute_firmness")
    preview_html = fields.Html("If You Approve", compute="_compute_preview_html", sanitize=False)
    plan_html = fields.Html("What It Plans", compute="_compute_plan_html", sanitize=False)

    @api.depends("state")
    @api.depends_context("lang")
    def _compute_plan_html(self) -> None:
        for assessment in self:
            tasks = assessment.weak_point_id.task_ids.filtered("due_on")
            values = {"tasks": tasks, "day": partial(date_words, self.env)}
            assessment.plan_html = bool(assessment.state == "approved" and tasks) and self.env[
                "ir.qweb"
            ]._render("maintenance_risk.assessment_plan", values)

    @api.depends("snapshot")
    @api.depends_context("lang")
    def _compute_firmness(self) -> None:
        for assessment in self:
            snapshot = assessment.snapshot
            assessment.firmness = snapshot and "\n".join(
                [*self._expert_words(snapshot), *self._move_words(snapshot)]
            )

    def _expert_words(self, snapshot: Values) -> list[str]:
        experts, zone = snapshot["experts"], snapshot["result"]["zone"]
        panel = [self._stored_answers(expert) for expert in experts]
        zones = synthesis.zones_without_each(panel, snapshot["mean"], snapshot["basis"])
        if not zones:
            return []
        return [
            self.env._("Without %(expert)s it would be zone %(zone)s.", expert=e["name"], zone=own)
            for e, own in zip(experts, zones, strict=True)
            if own != zone
        ] or [self.env._("It stays in zone %s whichever expert is left out.", zone)]

    def _move_words(self, snapshot: Values) -> list[str]:
        zone, answers = snapshot["result"]["zone"], self._stored_answers(snapshot["pooled"])
        up, down = synthesis.smallest_moves(answers, snapshot["basis"])
        sentences = [
            self.env._(
                "The smallest change that gives zone %(zone)s: %(indicator)s rated %(new)s instead "
                "of %(old)s.",
                zone=move.zone,
                indicator=snapshot["indicators"][move.indicator]["name"],
                new=f"{move.new_position:.2f}",
                old=f"{move.position:.2f}",
            )
            for move in (up, down)
            if move
        ]
        if not up and zone < len(synthesis.ZONE_BOUNDS) + 1:
            sentences.append(self.env._("No change of one rating gives a higher zone."))
        if not down and zone > 1:
            sentences.append(self.env._("No change of one rating gives a lower zone."))
        return sentences

    @api.depends("zone", "state")
    @api.depends_context("lang")
    def _compute_preview_html(self) -> None:
        for assessment in self:
            shown = assessment.state == "draft" and assessment.zone and assessment._origin
            assessment.preview_html = shown and self.env["ir.qweb"]._render(
                "maintenance_risk.assessment_preview", assessment._prepare_preview()
            )

    def _prepare_preview(self) -> Values:
        # Superuser, as planning itself: the machine's other orders may be out of this user's sight.
        env = self.env["maintenance.risk.planner"]._env_for(self.equipment_id._risk_company())
        point = self.weak_point_id._origin.with_env(env(context={"lang": self.env.lang}))
        zone = point._zone_if_surveyed(int(self.zone))
        preview = PlanPreview(point, zone)
        rows = [
            {
                "name": task.name,
                "before": self._plan_cell(task, old),
                "after": self._plan_cell(task, new),
            }
            for task, old, new in preview.task_changes
        ]
        return {
            "zone_before": zone_number(point.zone),
            "zone": zone,
            "held_by_sheet": zone != int(self.zone),
            "rows": rows,
            "totals": [sum(row[end]["hours"] for row in rows) for end in ("before", "after")],
            "orders": self._order_words(preview, point, zone),
            "hours": partial(formatLang, self.env, digits=1),
        }

    def _plan_cell(self, task: models.Model, due: planning.Due | None) -> Values:
        every = planning.recurrence(due) if due else None
        return {
            "every": interval_words(self.env, every.count, every.unit) if every else "–",
            "due": date_words(self.env, due.on) if due and due.on else "–",
            "hours": planning.yearly_hours(task.hours, every),
        }

    def _order_words(self, preview: PlanPreview, point: models.Model, zone: int) -> list[str]:
        _, day = self.env._, partial(date_words, self.env)
        changes, present, sentences = preview.order_changes, preview.present, []
        for order in changes.orders:
            old = present.get(order.order_id or 0)
            words = {"day": day(order.on), "count": len(order.task_ids)}
            if not old:
                sentences.append(
                    _("A new order is made for %(day)s. Its checks: %(count)s.", **words)
                )
            elif old.on == order.on and old.task_ids != set(order.task_ids):
                sentences.append(
                    _(
                        "The order for %(day)s keeps its day. Its checks: %(old)s → %(count)s.",
                        old=len(old.task_ids),
                        **words,
                    )
                )
            elif old.on != order.on:
                sentences.append(
                    _(
                        "The order for %(old_day)s (checks: %(old_count)s) becomes one for %(day)s "
                        "(checks: %(count)s).",
                        old_day=day(old.on),
                        old_count=len(old.task_ids),
                        **words,
                    )
                )
        for key in changes.merged_ids:
            sentences.append(_("The order for %s is merged into another.", day(present[key].on)))
        for key in changes.withdrawn_ids:
            sentences.append(_("The order for %s is cancelled.", day(present[key].on)))
        for key, needed_on in changes.too_late:
            sentences.append(
                _(
                    "The order for %(day)s has been taken over and stays, though it is needed by "
                    "%(needed)s.",
                    day=day(present[key].on),
                    needed=day(needed_on),
                )
            )
        if changes.teamless_task_ids:
            sentences.append(_("Work is due, but the machine has no team to give it to."))
        reductions = [
            *preview.requests._risk_open_domain("reduction"),
            ("risk_weak_point_id", "=", point.id),
        ]
        raised = preview.requests.search(reductions)
        if not planning.needs_risk_reduction(zone):
            if raised.filtered(lambda order: not order.risk_touched):
                sentences.append(_("The urgent order to reduce the risk is cancelled."))
        elif preview.in_service and not raised:
            sentences.append(_("An urgent order to reduce the risk is raised."))
        return sentences or [_("No order changes.")]
