from typing import Any

from odoo import api, models
from odoo.exceptions import UserError

from ...vocabulary import DONE_RESULTS, MANAGER, Values, list_words


class MaintenanceRequest(models.Model):
    """No closed order changes, and no worked order goes, without a trace."""

    _inherit = "maintenance.request"

    def _risk_write_by_person(self, vals: Values) -> Any:
        closed = self.filtered(lambda order: order.risk_origin and order.risk_state == "done")
        changes = {order: order._risk_changed_fields(vals) for order in closed}
        result = super()._risk_write_by_person(vals)
        for order, names in changes.items():
            if names:
                order._risk_as_system()._risk_report_change(names, self.env.user)
        return result

    def _risk_report_change(self, names: list[str], author: models.Model) -> None:
        _, machine = self.env._, self.equipment_id
        labels = [about["string"] for about in self.fields_get(names, ["string"]).values()]
        words = {"order": self._risk_title(), "name": author.with_env(self.env).name}
        text = {
            "open": _("%(name)s reopened the closed order %(order)s.", **words),
            "cancelled": _("%(name)s cancelled the closed order %(order)s.", **words),
            "done": _(
                "%(name)s changed the closed order %(order)s: %(fields)s.",
                fields=list_words(self.env, labels),
                **words,
            ),
        }[self.risk_state]
        machine._risk_log("corrected", text, author, self)
        machine._risk_tell_planner(
            self, "activity_record_changed", _("A closed order was changed"), text
        )

    @api.ondelete(at_uninstall=False)
    def _unlink_except_risk_records(self) -> None:
        for order in self.filtered("risk_origin"):
            own = order._risk_as_system()
            if not (own.risk_line_ids.entry_ids or (own.risk_done_on and own.close_date)):
                continue
            if not (self.env.su or self.env.user.has_group(MANAGER)):
                raise UserError(
                    self.env._(
                        "“%s” is the record of work done. Only a risk manager can delete it.",
                        order.name,
                    )
                )
            own._risk_report_deletion(self.env.user)

    def _risk_report_deletion(self, author: models.Model) -> None:
        heading = self.env._(
            "%(name)s deleted the order %(order)s.",
            name=author.with_env(self.env).name,
            order=self._risk_title(),
        )
        lines = [
            f"{line.weak_point_name}, {line.name}: {line.entry_ids[-1]._in_words()}"
            for line in self.risk_line_ids.filtered("entry_ids")
        ]
        machine = self.equipment_id
        machine._risk_log("deleted", "\n".join([heading, *lines]), author, machine)
        # Compliance goes on counting what was done late.
        late = self.env._("Done late")
        for line in self.risk_line_ids.filtered(lambda line: line.result in DONE_RESULTS):
            limit = line.on_time_until or line.due_on
            if line.done_on and line.done_on > limit:
                machine._risk_log(
                    "deleted",
                    f"{line.weak_point_name}, {line.name}: {late}",
                    author,
                    line.task_id._chatter(),
                    **{name: line[name] for name in ("due_on", "done_on", "zone")},
                    task_id=line.task_id.id,
                    task_name=line.name,
                    on_time_until=limit,
                    team_id=self.maintenance_team_id.id,
                )
