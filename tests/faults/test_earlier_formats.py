"""A database that an earlier commit filled opens whole with today's code.

Each file in formats/ names, on its first line, the last commit that stored that format. A change
of what is stored adds the next file.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from risk_management.server import addons
from risk_management.server.installation import bring_up_to_date
from risk_management.server.instance import open_instance
from tests.faults.rows import lost_or_changed, rows_of
from tests.harness.history import unpack_commit
from tests.harness.template import standard_template

FORMATS = sorted(Path(__file__).with_name("formats").glob("*.txt"))
FILL = """
import base64, io
from datetime import datetime, timedelta
from freezegun import freeze_time
from PIL import Image

def answered(name, zone, **answer):
    machine = env["maintenance.equipment"].create({"name": name, "technician_user_id": fitter.id})
    tasks = [{"reading_check": "max", "reading_max": 4.5}, {"name": "Bolts"}]
    point = env["maintenance.risk.weak.point"].create(
        {"name": "Shaft", "equipment_id": machine.id, "task_ids": [(0, 0, t) for t in tasks]}
    )
    if not zone:
        return None
    point.action_enter_means()
    point.draft_assessment_id.agreed_rating_ids.write({f"share_{'edcba'[zone - 1]}": 100})
    point.draft_assessment_id.agreed_comparison_ids.ratio = 1
    point.draft_assessment_id.action_approve()
    order = point.task_ids.order_id.with_user(fitter)
    order.risk_line_ids.result = "ok"
    order.risk_line_ids[0].write(answer)
    return order

fitter = env.ref("maintenance_risk_example.user_technician")
photo = io.BytesIO()
Image.new("RGB", (4, 4), "red").save(photo, "PNG")
crack = {"reading": 9.75, "note": "A crack", "photo": base64.b64encode(photo.getvalue())}
with freeze_time(datetime.now() - timedelta(days=20)):
    for name in ("Repaired", "Unrepaired", "Repair deleted"):
        order = answered(name, 5, **crack)
        order.action_risk_close()
        repair = order.risk_line_ids.corrective_id
        if name == "Repaired":
            repair.action_risk_close()
        elif name == "Repair deleted":
            repair.unlink()
    answered("Left open", 3, reading=0)
    answered("Cancelled", 3, note="Fine").archive_equipment_request()
    answered("Not assessed", None)
    truck = env["maintenance.equipment"].create({"name": "Truck", "risk_hours_per_day": 8})
    for days, hours in ((31, 1000), (21, 1200)):
        read = {"read_at": datetime.now() - timedelta(days=days), "value": hours}
        truck.risk_reading_ids = [(0, 0, read)]
    oil = {"kind": "replacement", "meter_interval": 900}
    oil["done_before_on"] = datetime.now().date() - timedelta(days=51)
    truck.risk_weak_point_ids = [(0, 0, {"name": "Engine", "task_ids": [(0, 0, oil)]})]
    env.flush_all()
env["maintenance.risk.task"]._cron_plan()
env.cr.commit()
"""
# Loading an add-on's own data again stamps it.
STAMPS = ("write_date", "write_uid")
OPEN_ALL = """
from datetime import timedelta

for name, model in env.items():
    if name.startswith("maintenance.") and not model._abstract and not model._transient:
        model.search([], limit=40).read()
plan = lambda: env["maintenance.risk.task"].search([]).mapped(lambda t: (t.due_on, t.order_id))
before = plan()
env["maintenance.risk.planner"]._plan(env["maintenance.equipment"].search([]).ids)
assert plan() == before

lines = env["maintenance.risk.line"].search([("result", "!=", False)])
assert len(lines) == 10 and len(lines.filtered("photo")) == 3
for line in lines:
    entry = line.entry_ids.ensure_one()
    for name in ("result", "reading", "has_reading", "note", "photo", "done_on"):
        assert entry[name] == line[name], name
    assert entry.author_name == line.answered_by_id.name != False
    assert entry.order_number == line.request_id.risk_number

findings = {f.equipment_id.name: f for f in env["maintenance.risk.finding"].search([])}
states = {name: (f.state, f.is_overdue, f.request_id.risk_state) for name, f in findings.items()}
assert states == {
    "Repaired": ("done", False, "done"),
    "Unrepaired": ("open", True, "open"),
    "Repair deleted": ("open", True, "open"),
}, states
for finding in findings.values():
    assert finding.deadline == finding.line_id.found_on + timedelta(days=7)
    assert (finding.note, finding.reading) == ("A crack", "9.75") and finding.photo_entry_ids.photo

left_open = lines.filtered(lambda line: line.state == "open")
assert not any(left_open.task_id.mapped("last_done_on"))
left_open.request_id.action_risk_close()
assert left_open.task_id.mapped("last_done_on") == [line.answered_on for line in left_open]
assert not any(env["maintenance.risk.policy"].search([]).mapped("interim_zone"))
assert env["res.company"].create({"name": "New"})._risk_policy().interim_zone == "4"
"""


@pytest.mark.parametrize("marker", FORMATS, ids=lambda marker: marker.stem)
def test_upgrade(marker, tmp_path):
    code = unpack_commit(marker.read_text().split()[0], tmp_path / "earlier")
    data = shutil.copytree(standard_template(), tmp_path / "data")
    earlier = {**os.environ, "PYTHONPATH": str(code)}
    install = f'env.ref("base.module_{addons.EXAMPLE}").button_immediate_install()'
    for script in (install, FILL):
        shell = [sys.executable, "-P", "-m", "risk_management", "shell", "--data-dir", data]
        done = subprocess.run(shell, input=script, env=earlier, text=True, capture_output=True)
        assert done.returncode == 0, done.stderr

    with open_instance(data) as odoo:
        before = rows_of(odoo, "^maintenance_")
        assert len(before) > 1000
        with odoo.database.cursor() as cursor:
            # Upgrade even where the files are the same.
            cursor.execute("DELETE FROM risk_management_launcher WHERE name = %s", [addons.APP])
        bring_up_to_date(odoo, [addons.APP])
        assert lost_or_changed(before, rows_of(odoo, "^maintenance_"), STAMPS) == []
        odoo.run_script("open every record", OPEN_ALL)
