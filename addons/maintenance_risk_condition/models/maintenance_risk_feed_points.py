from datetime import timedelta

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.models.planning.due_dates import DueDates
from odoo.addons.maintenance_risk.models.planning.gathering import Gathering
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    feed_point = fields.Char(
        "Feed's Point", copy=False, help="The name under which a sensor sends this reading."
    )
    silent_hours = fields.Integer(
        "Alert After (Hours)", default=24, help="Of no good reading from the feed. 0 never alerts."
    )
    fed_at = fields.Datetime("Last Good Reading", compute="_compute_fed_at", compute_sudo=True)
    feed_named_at = fields.Datetime(compute="_compute_feed_named_at", store=True)

    _one_task_a_point = models.UniqueIndex(
        "(coalesce(company_id, 0), feed_point) WHERE feed_point IS NOT NULL AND active",
        "Another task has this feed's point.",
    )
    _sensible_silence = models.Constraint(
        "check(silent_hours BETWEEN 0 AND 2000)", "A feed can be silent for 0 to 2,000 hours."
    )

    @api.depends("feed_point")
    def _compute_feed_named_at(self) -> None:
        for task in self:
            task.feed_named_at = task.feed_point and fields.Datetime.now()

    def _compute_fed_at(self) -> None:
        moments = dict(
            self.env["maintenance.risk.sample.day"]._read_group(
                [("task_id", "in", self._origin.ids)], ["task_id"], ["last_good_at:max"]
            )
        )
        for task in self:
            task.fed_at = moments.get(task._origin)

    def _follow_feed(self) -> None:
        """Dates move at once. Only a machine on which one has moved is planned whole."""
        if not self:
            return
        self._note_readings()
        before = {task: task.due_on for task in self}
        DueDates(Gathering(self.equipment_id), any(t._goes_with_stops() for t in self)).update(self)
        with replanning(self.env) as machine_ids:
            machine_ids.update(task.equipment_id.id for task in self if task.due_on != before[task])


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_feed_point = fields.Char(
        "Meter's Feed Point",
        copy=False,
        groups=TECHNICIAN,
        help="The name under which a feed sends this machine's meter. It needs Failure History.",
    )
    risk_has_silent_feed = fields.Boolean("Silent Feed", readonly=True)

    _risk_one_machine_a_point = models.UniqueIndex(
        "(coalesce(company_id, 0), risk_feed_point) WHERE risk_feed_point IS NOT NULL AND active",
        "Another machine has this feed's point.",
    )

    def _risk_watch_feeds(self) -> bool:
        now, before = fields.Datetime.now(), self.risk_notices
        silent = self.risk_task_ids.filtered(
            lambda task: (
                task.feed_point
                and task.silent_hours
                and task._is_live()
                and self._risk_in_service()
                and now - max(task.fed_at or task.feed_named_at, task.feed_named_at)
                > timedelta(hours=task.silent_hours)
            )
        )
        names = ", ".join(sorted(silent.mapped("feed_point")))
        self._risk_notify(
            "maintenance_risk_condition.activity_silent_feed",
            self.env._("A feed has gone silent"),
            bool(silent) and self.env._("No good reading has come for these points: %s.", names),
        )
        store_changes(self, {"risk_has_silent_feed": bool(silent)})
        return bool(self.risk_notices != before)
