import base64

from .common import RiskCase

# Illustrative. RPNs by hand: 10, 288 and 24 for the seal and bearing, 60 for the valve.
WORKSHEET = """\
Pump station FMEA;;;;;;;;
Subsystem;Component;Failure mode;Effect;S;Cause;O;D;RPN
Pump;Seal;Leaks;Oil on the floor;5;Wear;2;1;10
;;;;9;Dry running;8;4;288
;Bearing;Seizes;Pump stops;8;No grease;1;3;25
Valves;Relief valve;Stuck shut;Overpressure;10;Corrosion;1;6;60
"""


class FmeaCase(RiskCase):
    def sheet(self, **values):
        subject = {} if "category_id" in values else {"equipment_id": self.machine.id}
        return self.planning["maintenance.risk.fmea"].create({"name": "Pump", **subject, **values})

    def row(self, sheet, path, mode, cause, ratings=(0, 0, 0), **values):
        return self.planning["maintenance.risk.fmea.row"].create(
            {
                "sheet_id": sheet.id,
                "component_path": path,
                "mode_name": mode,
                "cause": cause,
                **dict(zip(("severity", "occurrence", "detection"), ratings, strict=True)),
                **values,
            }
        )

    def upload(self, content, name="pump.csv", into=None):
        content = content.encode() if isinstance(content, str) else content
        wizard = self.planning["maintenance.risk.fmea.import"].create(
            {
                "file": base64.b64encode(content),
                "file_name": name,
                "equipment_id": self.machine.id,
                "sheet_id": into and into.id,
            }
        )
        wizard.action_read()
        return wizard

    def imported(self, content=WORKSHEET, **options):
        action = self.upload(content, **options).action_import()
        return self.planning["maintenance.risk.fmea"].browse(action["res_id"])

    def mode(self, sheet, name):
        return sheet.mode_ids.filtered(lambda mode: mode.name == name).ensure_one()

    def cause(self, sheet, name):
        return sheet.row_ids.filtered(lambda row: row.cause == name).ensure_one()

    def decide(self, mode, **values):
        decision = {"visibility": "evident", "consequence": "safety", "strategy": "on_condition"}
        mode.write({**decision, **values})
        return mode
