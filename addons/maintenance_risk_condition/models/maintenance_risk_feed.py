from typing import Any
from uuid import uuid4

from odoo import Command, api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.scheduled import in_batches, work_through
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import AccessError, UserError

from ..batch import METER, Batch

MAX_ROWS = 100_000
MAX_BATCHES_A_MINUTE = 120
GROUP = "maintenance_risk_condition.group_feed"


class MaintenanceRiskFeed(models.Model):
    """A sender of readings. It has a login of its own, which can do nothing but `post`."""

    _name = "maintenance.risk.feed"
    _inherit = ["maintenance.risk.guard"]
    _description = "Feed"

    name = fields.Char(required=True)
    active = fields.Boolean(default=True, help="An archived feed is refused.")
    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    user_id = fields.Many2one("res.users", "Login", readonly=True)
    heard_at = fields.Datetime("Last Heard", readonly=True)
    batches = fields.Integer("Batches in That Minute", readonly=True)
    last_problem = fields.Char(readonly=True, help="The first of the latest batch.")

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        # Odoo checks the company only before a write.
        self.check_access("write")
        return result

    def action_new_key(self) -> Values:
        """Shows a key once. Any earlier one stops working."""
        self.ensure_one()
        self.check_access("write")
        # sudo: a risk manager may make this one kind of login without being an administrator.
        users = self.env["res.users"].sudo().with_context({"no_reset_password": True})
        if not self.user_id:
            company = {"company_id": self.company_id.id, "company_ids": self.company_id.ids}
            own = {
                "login": f"feed-{uuid4().hex}",
                "group_ids": [Command.set(self.env.ref(GROUP).ids)],
            }
            trusted(self).user_id = users.create({"name": self.name, **company, **own})
        user = users.browse(self.user_id.id)
        if user.all_group_ids != self.env.ref(GROUP):
            raise AccessError(
                self.env._("This login has been given other rights. Make a new feed.")
            )
        keys = self.env["res.users.apikeys"].with_user(user).sudo()
        keys.search([("user_id", "=", user.id)])._remove()
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("The Feed's Key"),
            "res_model": "res.users.apikeys.show",
            "views": [(False, "form")],
            "target": "new",
            "context": {"default_key": keys._generate(None, self.name, None)},
        }

    @api.model
    def post(self, rows: list[Values]) -> Values:
        """Each row has `point`, `time`, `value`, `unit` and, if it is not good, `quality`."""
        # sudo: a feed's login can read nothing, not even its own feed.
        feed = self.sudo().with_context({}).search([("user_id", "=", self.env.uid)], limit=1)
        if not feed:
            raise AccessError(self.env._("Only a feed's own key can post readings."))
        if not isinstance(rows, list) or len(rows) > MAX_ROWS:
            raise UserError(self.env._("Send a list of %s rows at most.", MAX_ROWS))
        feed = feed.with_env(self.env["maintenance.risk.planner"]._env_for(feed.company_id))
        feed._count_batch()
        batch = Batch(feed)
        with replanning(feed.env):
            batch.take(rows)._follow_feed()
        first = batch.problems[0] if batch.problems else None
        trusted(feed).last_problem = first and f"{first['row']}: {first['message']}"
        return {"stored": batch.stored, "known": batch.known, "problems": batch.problems}

    def _count_batch(self) -> None:
        now = fields.Datetime.now()
        same_minute = self.heard_at and self.heard_at.replace(second=0) == now.replace(second=0)
        batches = self.batches + 1 if same_minute else 1
        if batches > MAX_BATCHES_A_MINUTE:
            raise UserError(self.env._("Send %s batches a minute at most.", MAX_BATCHES_A_MINUTE))
        trusted(self).write({"heard_at": now, "batches": batches})
        # Simultaneous batches now meet at this row, where Odoo tries the later one again.
        self.flush_recordset()

    def _points(self, names: list[str]) -> tuple[dict[str, models.Model], dict[str, models.Model]]:
        def is_ours(machine: models.Model) -> bool:
            return bool(machine._risk_company() == self.company_id)

        tasks = self.env["maintenance.risk.task"].search([("feed_point", "in", names)])
        machines = self.env["maintenance.equipment"].search([("risk_feed_point", "in", names)])
        return (
            {task.feed_point: task for task in tasks if is_ours(task.equipment_id)},
            {m.risk_feed_point: m for m in machines if is_ours(m) and METER in self.env},
        )

    @api.model
    def _cron_watch(self) -> None:
        tasks = self.env["maintenance.risk.task"].search([("feed_point", "!=", False)])
        told = tasks.equipment_id.search([("risk_has_silent_feed", "=", True)])
        work_through(
            self.env,
            self.env._("Silent Feeds"),
            in_batches(tasks.equipment_id | told),
            lambda machines: sum(m._risk_as_system()._risk_watch_feeds() for m in machines) > 0,
        )
