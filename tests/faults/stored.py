"""Scripts for Odoo's shell: what each earlier release stores, and what must then hold of it."""

HELPERS = """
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
"""
FINISH = """
env["maintenance.risk.task"]._cron_plan()
env.cr.commit()
"""
OPEN_ALL = """
from datetime import timedelta

for name, model in env.items():
    if name.startswith("maintenance.") and not model._abstract and not model._transient:
        model.search([], limit=40).read()
plan = lambda: env["maintenance.risk.task"].search([]).mapped(lambda t: (t.due_on, t.order_id))
before = plan()
env["maintenance.risk.planner"]._plan(env["maintenance.equipment"].search([]).ids)
assert plan() == before
"""

FILL_1 = """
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
"""
CHECK_1 = """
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

FILL_2 = """
tasks, machines = env["maintenance.risk.task"], env["maintenance.equipment"]
planner, manager = (env.ref(f"maintenance_risk_example.user_{n}") for n in ("planner", "manager"))
with freeze_time(datetime.now() - timedelta(days=20)):
    answered("Found", 5, **crack).action_risk_close()
    deferred = answered("Deferred", 3, reading=2).risk_line_ids.task_id[1]
    later = {"task_id": deferred.id, "until_on": deferred.due_on + timedelta(5), "reason": "Busy"}
    deferral = env["maintenance.risk.deferral"].with_user(planner).create(later)
    deferral.with_user(manager).action_approve()
    env.flush_all()
crew = env["maintenance.team"].create({"name": "Crew", "member_ids": fitter.ids})
crew.risk_calendar_id = env.company.resource_calendar_id
mill = machines.create({"name": "Mill", "maintenance_team_id": crew.id})
service = {"kind": "service", "equipment_id": mill.id, "ceiling_count": 1, "needs_stop": True}
tasks.create({**service, "step_ids": [(0, 0, {"name": "Grease"})]})
days = dict.fromkeys(("starts_on", "ends_on"), datetime.now().date() + timedelta(20))
env["maintenance.risk.shutdown"].create({"name": "Spring", "equipment_ids": mill.ids, **days})
env.ref("maintenance_risk.indicator_structure_severity").grade_a = "Our own words"
"""
CHECK_2 = """
severity = env.ref("maintenance_risk.indicator_structure_severity")
assert [bool(words) for words in severity._meanings()] == [False, True, True, True, True]
old = env.ref("maintenance_risk_example.excavator_old")
assert old.name == "SRs2000 (old)" and not old.search([("name", "like", "conveyor")])
# What the library has gained is offered, and is not taken for the machine's own edit.
assert not any(old.risk_weak_point_ids.mapped("description"))
points = env.ref("maintenance_risk.library_excavator")._apply_to(old)
assert all(points.mapped("description"))
assert sum(points.task_ids.mapped("old_ceiling_count")) == 1
"""

SCRIPTS = {"19.0.1.0.0": (FILL_1, CHECK_1), "19.0.2.0.0": (FILL_2, CHECK_2)}
