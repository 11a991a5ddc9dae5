from markupsafe import Markup
from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.tools import plaintext2html

from risk_management import planning

from ...changes import store_changes
from ...leave import trusted
from ...vocabulary import Values, date_words


class MaintenanceRiskFinding(models.Model):
    """An open finding has one open request, which is raised again if it is cancelled or deleted."""

    _inherit = "maintenance.risk.finding"

    request_ids = fields.One2many(
        "maintenance.request", "risk_finding_id", "Requests", readonly=True
    )
    request_id = fields.Many2one("maintenance.request", "Repair", compute="_compute_request_id")
    closed_with_id = fields.Many2one("maintenance.request", "Closed With", readonly=True)

    @api.depends("request_ids.risk_state", "closed_with_id")
    def _compute_request_id(self) -> None:
        for finding in self:
            finding.request_id = (
                finding._open_requests() or finding.closed_with_id or finding.request_ids
            )[:1]

    def _open_requests(self) -> models.Model:
        """Those that someone has taken over come first."""
        requests = self.request_ids.filtered(lambda request: request.risk_state == "open")
        return requests.sorted(lambda request: (not request.risk_touched, request.id))

    def _keep_repair(self) -> bool:
        """Tells whether it has the request that it needs, which takes a team."""
        _, requests = self.env._, self._open_requests()
        if self.state != "open":
            requests._risk_unused()._risk_cancel(_("Cancelled: the finding is no longer open."))
            return True
        if requests:
            requests[1:]._risk_unused()._risk_cancel(_("Cancelled: the finding has another order."))
        elif self.equipment_id._risk_in_service() or not self.request_ids:
            requests = self._raise_repair()
            if not requests:
                return False
        if requests[:1].filtered(lambda request: not request.risk_touched):
            store_changes(requests[0], self._prepare_repair_text())
        if self.line_id.finding_id == self:
            store_changes(self.line_id, {"corrective_id": requests[:1].id or self.request_id.id})
        return True

    def _raise_repair(self) -> models.Model:
        earlier = self.request_ids.sorted("id")[-1:]
        if earlier.risk_state == "cancelled" and not earlier.risk_touched:
            trusted(earlier).reset_equipment_request()
            return earlier
        machine = self.equipment_id
        team = machine._risk_team()
        if not team:
            return earlier.browse()
        request = trusted(earlier).create(
            {
                **machine._prepare_risk_request(team),
                **self._prepare_repair_text(),
                "maintenance_type": "corrective",
                "risk_origin": "finding",
                "risk_weak_point_id": self.weak_point_id.id,
                "risk_finding_id": self.id,
                "risk_finding_line_id": self.line_id.id,
            }
        )
        request._risk_set_owner(self.found_by_id.filtered("active"))
        if earlier:
            earlier.message_post(
                body=self.env._(
                    "The finding is still open, so %s has been raised for it. To end a finding, "
                    "write on it what was done.",
                    request.risk_number,
                )
            )
        return request

    def _prepare_repair_text(self) -> Values:
        _, words = self.env._, {"point": self.place, "task": self.name}
        names = {
            "watch": _("Look again at %(point)s: %(task)s", **words),
            "repair": _("Finding at %(point)s: %(task)s", **words),
            "stop": _("Stop the machine, and repair %(point)s: %(task)s", **words),
        }
        return {
            "name": names[self.severity],
            "priority": str(planning.priority(None, after_finding=self.severity != "watch")),
            "schedule_date": self.equipment_id._risk_policy()._start_of_work(self.deadline),
            "description": self._describe(),
        }

    def _describe(self) -> Markup:
        paragraphs = [
            self.env._(
                "Found by %(person)s on %(day)s.",
                person=self.found_by,
                day=date_words(self.env, self.found_on),
            ),
            self.note,
            self.reading and self.env._("Reading: %s", self.reading),
        ]
        return Markup().join(Markup(plaintext2html(text)) for text in paragraphs if text)

    def _close_with_repairs(self, author: models.Model) -> None:
        requests = self._open_requests()
        trusted(requests).write({**requests._risk_state_values("done"), "risk_touched": True})
        trusted(requests.filtered(lambda r: not r.risk_work_done)).risk_work_done = self.resolution
        requests._risk_follow_state()
        trusted(self).closed_with_id = requests[:1]
        day = max(requests[:1].risk_done_on or self._today(), self.found_on)
        self._end("done", self.resolution, author, day)

    def _follow_request(
        self, request: models.Model, was_repaired: bool, author: models.Model
    ) -> None:
        """Whoever moves the request to Repaired says that the repair was made."""
        its_closer = self.state == "done" and self.closed_with_id == request
        if not request._risk_is_repaired():
            if its_closer:
                self._reopen(author)
            return
        ends_it = self.state == "open" and not was_repaired
        if request.risk_state != "done" or not (ends_it or its_closer):
            return
        if request.risk_done_on < self.found_on:
            raise UserError(
                self.env._(
                    "The repair cannot have been made before the finding, on %s.",
                    date_words(self.env, self.found_on),
                )
            )
        if ends_it:
            trusted(self).closed_with_id = request
            unexplained = self.env._(
                "Closed as repaired on %s, with no details.", request.risk_number
            )
            told = request.risk_work_done or self.resolution or unexplained
            self._end("done", told, author, request.risk_done_on)
        elif store_changes(self, {"closed_on": request.risk_done_on}):
            self._after_change()
