from typing import Any

from odoo import fields, models
from odoo.tools import plaintext2html

from ...alerts import clear_alert, raise_alert
from ...leave import trusted
from ...vocabulary import TECHNICIAN, Values


class MaintenanceEquipment(models.Model):
    """The machine's log of decisions, and the ways of telling its planner."""

    _inherit = "maintenance.equipment"

    risk_notices = fields.Json(
        "Notices Given", readonly=True, groups=TECHNICIAN, help="So that each is given only once."
    )

    def _risk_as_system(self) -> models.Model:
        """As the superuser in the company's language, for what any role's action sets off."""
        return self.with_env(self.env["maintenance.risk.planner"]._env_for(self._risk_company()))

    def _risk_log(
        self, kind: str, text: str, author: models.Model, shown_on: models.Model, **more: Any
    ) -> None:
        """Keep `text` for good, and show it in the chatter of `shown_on`."""
        machine = self._risk_as_system()
        vals = {"equipment_id": self.id, "logged_on": self._risk_policy()._today(), **more}
        if shown_on._name == "maintenance.risk.weak.point":
            vals["weak_point_id"] = shown_on.id
        machine.env["maintenance.risk.log"]._record(author, [{**vals, "kind": kind, "text": text}])
        shown_on.with_env(machine.env)._message_log(
            body=plaintext2html(text), author_id=author.with_env(machine.env).partner_id.id
        )

    def _risk_tell_planner(
        self,
        record: models.Model,
        activity_type: str,
        summary: str,
        note: str,
        point: models.Model | None = None,
    ) -> None:
        """The planner of the weak point, if it is about one; else of any of the machine's."""
        machine = self._risk_as_system()
        planner = machine._risk_planner((point or machine.risk_weak_point_ids).planner_id)
        raise_alert(record, activity_type, planner, self._risk_policy()._today(), summary, note)

    def _risk_notify(self, activity_type: str, summary: str, note: str | bool) -> None:
        """Tell the planner of a lasting state once, and take it back when `note` is empty."""
        # sudo: as above.
        machine = self.sudo()
        given: Values = machine.risk_notices or {}
        if given.get(activity_type, False) == note:
            return
        trusted(machine).risk_notices = {**given, activity_type: note}
        if note:
            self._risk_tell_planner(self, activity_type, summary, str(note))
        else:
            clear_alert(self, activity_type)

    def action_risk_log(self) -> Values:
        return dict(self._risk_action("maintenance_risk.log_action", {}))
