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
order = env["maintenance.request"].search([("risk_origin", "=", "inspection")], order="id", limit=1)
order.risk_line_ids.result = "ok"
order.risk_line_ids[0].write({"result": "finding", "note": "A crack"})
order.action_risk_close()
env.cr.commit()
"""
# Loading an add-on's own data again stamps it.
STAMPS = ("write_date", "write_uid")
OPEN_ALL = """
for name, model in env.items():
    if name.startswith("maintenance.") and not model._abstract and not model._transient:
        model.search([], limit=40).read()
plan = lambda: env["maintenance.risk.task"].search([]).mapped(lambda t: (t.due_on, t.order_id))
before = plan()
env["maintenance.risk.planner"]._plan(env["maintenance.equipment"].search([]).ids)
assert plan() == before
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
