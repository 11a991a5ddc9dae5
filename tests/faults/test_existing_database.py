"""Installing on, and uninstalling from, a database that a company already uses."""

from risk_management.server import addons
from risk_management.server.installation import bring_up_to_date
from tests.faults.rows import lost_or_changed, rows_of
from tests.harness.template import copy_of_template, standard_template, without_inventory

ODOOS_OWN = "^maintenance_(equipment|request|team|stage)"
FILL = """
press = env["maintenance.equipment"].create({"name": "Press", "technician_user_id": 2})
common = {"equipment_id": press.id, "schedule_date": "2020-02-03 08:00"}
leak, _oil, noise = env["maintenance.request"].create([
    {**common, "name": "Leak"},
    {**common, "name": "Oil", "maintenance_type": "preventive", "recurring_maintenance": True},
    {**common, "name": "Noise"},
])
leak.stage_id = env.ref("maintenance.stage_3")
noise.archive_equipment_request()
"""
USE = """
env["maintenance.risk.task"]._cron_plan()
env["maintenance.equipment"]._cron_risk_history()
assert env["maintenance.risk.period"].search([]).mapped("failure_count") == [1]
machine = env["maintenance.equipment"].create({"name": "Crusher"})
start = env["maintenance.risk.start"].create({"equipment_id": machine.id, "name": "Shaft"})
start.rating_ids.position = 5
start.action_plan()
machine.maintenance_ids.risk_line_ids.result = "finding"
"""
UNINSTALL = 'env.ref("base.module_maintenance_risk").button_immediate_uninstall()'
CARRY_ON = """
assert not [name for name in env.registry if name.startswith("maintenance.risk.")]
requests = env["maintenance.request"].search([("archive", "=", False)])
assert len(requests) == 5, requests.mapped("name")
requests.stage_id = env.ref("maintenance.stage_3")
assert env["maintenance.request"].search_count([("name", "=", "Oil")]) == 2
for name in ("maintenance.request", "maintenance.equipment"):
    assert "risk_" not in env[name].get_view(view_type="form")["arch"]
    env[name].search([]).read()
"""


def test_install_changes_nothing_and_uninstall_leaves_it_working():
    with copy_of_template(standard_template) as odoo:
        odoo.run_script("fill the database", FILL)
        before = rows_of(odoo, ODOOS_OWN)
        bring_up_to_date(odoo, [name for name in without_inventory() if name != addons.EXAMPLE])
        assert lost_or_changed(before, rows_of(odoo, ODOOS_OWN)) == []
        odoo.run_script("use the app", USE)
        odoo.run_script("uninstall the app", UNINSTALL)
        assert lost_or_changed(before, rows_of(odoo, ODOOS_OWN)) == []
        assert rows_of(odoo, "^maintenance_risk") == {}
        odoo.run_script("carry on without the app", CARRY_ON)
