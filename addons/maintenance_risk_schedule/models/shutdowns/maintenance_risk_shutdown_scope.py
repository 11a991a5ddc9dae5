from collections import defaultdict
from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, list_words
from odoo.tools import format_duration

from ..crew.roster import Roster
from .maintenance_risk_shutdown import PERIOD_FIELDS


class MaintenanceRiskShutdown(models.Model):
    """What is on offer for a shutdown, what was picked, and whether the crew can do it."""

    _inherit = "maintenance.risk.shutdown"

    item_ids = fields.One2many("maintenance.risk.shutdown.item", "shutdown_id", "Scope")
    order_ids = fields.Many2many("maintenance.request", string="Orders", compute="_compute_orders")
    line_ids = fields.Many2many(
        "maintenance.risk.line", string="Checklist", compute="_compute_orders"
    )
    summary = fields.Text(compute="_compute_summary")
    is_short = fields.Boolean("Short of Hours", compute="_compute_summary")

    @api.depends("request_ids.risk_state", "item_ids.included")
    def _compute_orders(self) -> None:
        for shutdown in self:
            shutdown.order_ids = shutdown._origin.request_ids.filtered(
                lambda request: request.risk_origin and request.risk_state != "cancelled"
            ).sorted(lambda order: (str(order.schedule_date), order.id))
            shutdown.line_ids = [line.id for o in shutdown.order_ids for line in o.risk_line_ids]

    @api.depends("item_ids.included", "starts_on", "ends_on", "state")
    @api.depends_context("lang")
    def _compute_summary(self) -> None:
        _ = self.env._
        for shutdown in self:
            items = shutdown.item_ids.filtered(lambda i: i.included and i.status != "not_needed")
            done = items.filtered(lambda item: item.status == "done")
            sentences = [
                _(
                    "In the scope: %(picked)s of %(offered)s jobs. Done: %(done)s.",
                    picked=len(items),
                    offered=len(shutdown.item_ids),
                    done=len(done),
                )
            ]
            shutdown.is_short = False
            saved = shutdown._origin
            for team, own in (items - done).grouped("team_id").items() if saved._is_live() else ():
                hours = sum(own.mapped("hours"))
                # sudo: the sum takes in requests and absences that this user may not read.
                crew = saved._crew_hours(team.sudo()) if team.risk_calendar_id else None
                shutdown.is_short |= crew is not None and hours > crew + 1e-6
                sentences.append(self._hours_words(team, hours, crew))
            if unplaced := saved.order_ids.filtered(lambda order: order._risk_lacks_place()):
                shutdown.is_short = True
                sentences.append(
                    _(
                        "Orders that find no place in it: %(count)s, with %(hours)s hours. Each "
                        "needs its hours in one shift.",
                        count=len(unplaced),
                        hours=format_duration(sum(order._risk_hours() for order in unplaced)),
                    )
                )
            shutdown.summary = "\n".join(sentences)

    def _hours_words(self, team: models.Model, hours: float, crew: float | None) -> str:
        _ = self.env._
        words = {"team": team.name or _("No team"), "work": format_duration(hours)}
        if crew is None:
            return str(_("%(team)s: %(work)s hours of work, and no working hours set.", **words))
        words["crew"] = format_duration(crew)
        text = _("%(team)s: %(work)s hours of work, and the crew has %(crew)s.", **words)
        if hours > crew + 1e-6:
            text += " " + _("It is %s hours short.", format_duration(hours - crew))
        return str(text)

    def _crew_hours(self, team: models.Model) -> float:
        """What is left of the period, less the reserve and other work that will not give way."""
        roster = Roster(team, self.starts_on, self.ends_on)
        others = roster.requests().filtered(lambda request: request.risk_shutdown_id != self)
        giving_way = others.filtered(
            lambda r: (
                r.maintenance_team_id == team
                and r._risk_is_movable()
                and not r._risk_has_first_call()
            )
        )
        roster.book(others - giving_way)
        diaries = roster.diaries.values()
        return sum(diary.free_hours(day) for diary in diaries for day in roster.days)

    def _offer_until(self, machine: models.Model) -> date:
        """The first day of the machine's next shutdown."""
        later = machine.risk_shutdown_ids.filtered(
            lambda other: other.state == "planned" and other.starts_on > self.ends_on
        )
        day: date = min(later.mapped("starts_on"), default=self.next_on or self.ends_on)
        return day

    def _refresh_offer(self, machine: models.Model, tasks: models.Model) -> None:
        """`tasks` are the machine's with a date. A planner's choice is never changed."""
        until, offered = self._offer_until(machine), defaultdict[models.Model, bool](bool)
        for task in tasks.filtered(lambda task: task.due_on < until):
            called = (
                task.grounds["cause"] == "stop" and self.starts_on <= task.due_on <= self.ends_on
            )
            offered[task._interval_setter()] |= task._needs_stop() or called
        findings = self.env["maintenance.risk.finding"].search(
            [("equipment_id", "=", machine.id), ("state", "=", "open")]
        )
        offered.update(dict.fromkeys(findings if machine._risk_in_service() else (), False))
        for item in self.item_ids.filtered(lambda item: item.equipment_id == machine):
            included = offered.pop(item.task_id or item.finding_id, None)
            if included is None and not (item.picked_on or (item.included and item._is_done())):
                item.unlink()
            else:
                automatic = {} if item.picked_on or included is None else {"included": included}
                store_changes(item, {**automatic, "is_offered": included is not None})
        trusted(self.item_ids).create(
            [self._prepare_item(work, included) for work, included in offered.items()]
        )

    def _prepare_item(self, work: models.Model, included: bool) -> Values:
        return {
            "shutdown_id": self.id,
            "equipment_id": work.equipment_id.id,
            "task_id" if work._name == "maintenance.risk.task" else "finding_id": work.id,
            "included": included,
        }

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        shutdowns = super().create(vals_list)
        shutdowns._schedule_now()
        return shutdowns

    def write(self, vals: Values) -> Any:
        # A form saves all its ticks at once, and they are planned once.
        with replanning(self.env):
            result = super().write(vals)
        if vals.keys() & {*PERIOD_FIELDS, "item_ids", "state"}:
            self._schedule_now()
        return result

    def action_include_all(self) -> bool:
        self.check_access("write")
        self.item_ids.filtered(lambda item: not item.included).included = True
        self._schedule_now()
        return True

    def _schedule_now(self) -> None:
        """A planner who picks a scope wants to see at once who does what."""
        # sudo: a shared machine's team may be one that this planner cannot see.
        for team in self.sudo().item_ids.team_id.filtered("risk_calendar_id"):
            self.env["maintenance.risk.planner"]._schedule(team)

    def _period_words(self) -> str:
        first, last = (date_words(self.env, day) for day in (self.starts_on, self.ends_on))
        return f"{first} – {last}: {list_words(self.env, self.equipment_ids.mapped('name'))}"
