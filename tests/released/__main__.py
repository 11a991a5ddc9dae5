"""./run released COMMIT: add the names of that commit to the list of released names."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from risk_management.server import addons, folders
from tests.harness.history import unpack_commit
from tests.harness.template import standard_template
from tests.released import promises

SCRIPT = """
import json, pathlib
from tests.released import command_names, odoo_names, python_names

ours = env["ir.module.module"].search([("name", "=like", "{app}%"), ("state", "!=", "installed")])
ours.button_immediate_install()
names = python_names.of_engine() | python_names.of_app()
names |= command_names.of_commands() | odoo_names.of_odoo(env)
pathlib.Path({result!r}).write_text(json.dumps(names))
"""


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory(prefix="risk-management-test-") as scratch:
        code = unpack_commit(commit, Path(scratch, "code"))
        data = shutil.copytree(standard_template(), Path(scratch, "data"))
        result = Path(scratch, "names.json")
        subprocess.run(
            [sys.executable, "-P", "-m", "risk_management", "shell", "--data-dir", data],
            input=SCRIPT.format(app=addons.APP, result=str(result)),
            # That commit's product, and today's tests.
            env={**os.environ, "PYTHONPATH": os.pathsep.join([str(code), str(folders.CODE)])},
            text=True,
            check=True,
        )
        earlier = promises.read() if promises.LIST.exists() else {}
        promises.write(earlier | json.loads(result.read_text()), commit)


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    main(sys.argv[1])
