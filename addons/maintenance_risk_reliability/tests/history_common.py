import base64
from datetime import datetime, timedelta

from odoo.addons.maintenance_risk.tests.common import RiskCase


class HistoryCase(RiskCase):
    """The machine's failures are recorded from 1 January 2031; 346 hours have passed."""

    @classmethod
    def add_machine(cls, **values):
        return super().add_machine(**{"risk_recorded_from": "2031-01-01", **values})

    def stop(self, start, hours, user=None, **values):
        began = datetime.fromisoformat(start)
        requests = self.env["maintenance.request"].with_user(user or self.technician)
        return requests.create(
            {
                "name": "Belt torn",
                "equipment_id": self.machine.id,
                "risk_stopped_at": began,
                "risk_restarted_at": hours is not None and began + timedelta(hours=hours),
                **values,
            }
        )

    def upload(self, content, **values):
        content = content.encode() if isinstance(content, str) else content
        return self.planning["maintenance.risk.history.import"].create(
            {"file": base64.b64encode(content), "file_name": "history.csv", **values}
        )

    def imported(self, content, **values):
        record = self.upload(content, **values)
        record.action_import()
        return record
