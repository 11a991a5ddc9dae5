from functools import partial

from markupsafe import Markup
from odoo import api, fields, models
from odoo.tools import format_duration

from ...events import Event
from ...vocabulary import TECHNICIAN, Values, date_words, label_of, list_words
from .point_chart import draw

ROWS_SHOWN = 5
PLACES_NAMED = 3


class MaintenanceEquipment(models.Model):
    """A machine's whole story on its page, read with the user's own rights."""

    _inherit = "maintenance.equipment"

    risk_story_html = fields.Html(
        "Overview",
        compute="_compute_risk_story_html",
        sanitize=False,
        exportable=False,
        groups=TECHNICIAN,
    )

    @api.depends_context("lang", "uid")
    def _compute_risk_story_html(self) -> None:
        for machine in self:
            values = machine._origin and machine._origin._prepare_risk_story()
            machine.risk_story_html = bool(values) and self.env["ir.qweb"]._render(
                "maintenance_risk.machine_story", values
            )

    def _prepare_risk_story(self) -> Values:
        """Empty while there is nothing to tell."""
        self.check_access("read")
        findings = self.risk_open_finding_ids.sorted(lambda finding: finding.severity != "stop")
        if not (self.risk_task_ids or self.risk_weak_point_ids or findings):
            return {}
        return {
            "machine": self,
            "today": self._risk_policy()._today(),
            "day": partial(date_words, self.env),
            "label_of": label_of,
            "work": self._risk_next_work(),
            "findings": findings[:ROWS_SHOWN],
            "more_findings": len(findings[ROWS_SHOWN:]),
            "failures": self._risk_latest_failures(ROWS_SHOWN),
            "trends": self._risk_trends(),
        }

    def _risk_next_work(self) -> list[Values]:
        due = self.risk_task_ids.filtered("due_on").sorted("due_on").grouped("due_on")
        work = []
        for due_on, tasks in list(due.items())[:ROWS_SHOWN]:
            tasks = tasks.sorted(lambda task: task.zone or "", reverse=True)
            places = list(dict.fromkeys(map(self._risk_place_of, tasks)))
            if rest := places[PLACES_NAMED:]:
                places[PLACES_NAMED:] = [self.env._("%s more", len(rest))]
            work.append(
                {
                    "due_on": due_on,
                    "places": list_words(self.env, places),
                    "zone": tasks[0].zone,
                    "hours": format_duration(sum(tasks.mapped("hours"))),
                    "record": tasks.order_id[:1] or tasks[0],
                }
            )
        return work

    def _risk_place_of(self, task: models.Model) -> str:
        if task.kind != "service":
            return str(task.place)
        return str(self.env._("Service “%s”", task._interval_setter().name))

    def _risk_latest_failures(self, limit: int) -> list[Event]:
        failures = self.env["maintenance.request"].search(
            [
                ("equipment_id", "=", self.id),
                ("maintenance_type", "=", "corrective"),
                ("risk_origin", "=", False),
                ("risk_state", "!=", "cancelled"),
            ],
            order="id desc",
            limit=limit,
        )
        return [Event(f.risk_requested_on, self.env._("Failure"), f.name, f) for f in failures]

    def _risk_trends(self) -> list[Markup]:
        """A sentence and a chart for its series of readings, where an add-on keeps those."""
        return []

    def _risk_point_chart(self) -> Values | None:
        self.risk_weak_point_ids.check_access("read")
        # sudo: whoever sees a weak point's score may see its five shares. They name no expert.
        return draw(self.risk_weak_point_ids.sudo())
