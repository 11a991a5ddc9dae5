import re

from risk_management.server import folders
from risk_management.server.address import free_address
from risk_management.server.serving import web_server
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template

MAKE_KEY = """
import datetime, pathlib
keys = env["res.users.apikeys"].with_user(env.ref("maintenance_risk_example.user_technician"))
tomorrow = datetime.datetime.now() + datetime.timedelta(hours=12)
pathlib.Path({file!r}).write_text(keys._generate(None, "Test", tomorrow))
"""


def test_the_rpc_example_closes_an_inspection(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    page = (folders.CODE / "docs" / "developer" / "interfaces.md").read_text()
    example = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], example)
    address, key = free_address("127.0.0.1", 0), tmp_path / "key"
    with copy_of_template() as odoo:
        odoo.run_script("make an API key", MAKE_KEY.format(file=str(key)))
        with web_server(odoo, address, "--max-cron-threads=0"):
            example["close_inspection"](address.url, key.read_text(), "Excavator SRs2000 No. 1")
            slewing = [
                ("equipment_id.name", "=", "Excavator SRs2000 No. 1"),
                ("weak_point_id.code", "=", "P4"),
            ]
            tasks = Rpc(address.url, "planner")("maintenance.risk.task", "search_read", slewing)
    assert tasks
    assert all(task["last_done_on"] and task["due_on"] > task["last_done_on"] for task in tasks)
