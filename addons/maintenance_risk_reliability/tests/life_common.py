import base64

from odoo.addons.maintenance_risk.tests.common import RiskCase

# Twelve lives with a Weibull shape of about 3, and a scale of about 500.
WEARING = "time\n170\n260\n310\n350\n390\n425\n460\n500\n540\n585\n640\n740"


class LifeCase(RiskCase):
    """The machine runs 10 hours a day, and has one weak point with no tasks."""

    def setUp(self):
        super().setUp()
        self.machine.risk_hours_per_day = 10
        self.point = self.add_point()
        self.studies = self.planning["maintenance.risk.life.study"]

    def study(self, **values):
        defaults = {"name": "Axles", "preventive_cost": 100, "corrective_cost": 900}
        return self.studies.create({**defaults, "weak_point_ids": self.point.ids, **values})

    def imported(self, text=WEARING, **values):
        study = self.study(source="file", **values)
        self.load(study, text)
        return study

    def load(self, study, text, **options):
        dialog = self.dialog(study.action_import())
        dialog.write({"file": base64.b64encode(text.encode()), "file_name": "a.csv", **options})
        dialog.action_import()

    def dialog(self, action):
        return self.planning[action["res_model"]].browse(action["res_id"])

    def adopt(self, study, fitted_on="2031-01-10", **values):
        dialog = self.dialog(study.action_adopt())
        dialog.write({"interval": 250, **values})
        dialog.line_ids.filtered(lambda line: not line.recorded).replaced_on = fitted_on
        dialog.action_adopt()
        return study.task_ids

    def failure(self, stopped, restarted=None, point=None, **values):
        point = point or self.point
        return self.planning["maintenance.request"].create(
            {
                "name": "Broke",
                "equipment_id": point.equipment_id.id,
                "maintenance_team_id": self.team.id,
                "maintenance_type": "corrective",
                "request_date": stopped[:10],
                "risk_stopped_at": stopped,
                "risk_restarted_at": stopped if restarted is None else restarted,
                "risk_weak_point_id": point.id,
                "risk_replaced": True,
                **values,
            }
        )

    def read_meter(self, day, value, unit="h"):
        readings = self.env["maintenance.risk.meter.reading"].with_user(self.technician)
        reading = {"read_at": f"{day} 08:00:00", "value": value, "unit": unit}
        return readings.create({"equipment_id": self.machine.id, **reading})
