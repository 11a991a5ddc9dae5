"""A database that an earlier commit filled opens whole with today's code.

Each file in formats/ names, on its first line, the last commit that stored that format. A change
of what is stored adds the next file, and its scripts in stored.py.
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
from tests.faults import stored
from tests.faults.rows import lost_or_changed, rows_of
from tests.harness.history import unpack_commit
from tests.harness.template import standard_template

FORMATS = sorted(Path(__file__).with_name("formats").glob("*.txt"))
# Loading an add-on's own data again stamps it.
STAMPS = ("write_date", "write_uid")


def ships(key, row):
    """The library's starting points, which nobody can edit, are each release's own."""
    return key[0].startswith("maintenance_risk_library") and row.get("company_id", 0) is None


@pytest.mark.parametrize("marker", FORMATS, ids=lambda marker: marker.stem)
def test_upgrade(marker, tmp_path):
    code = unpack_commit(marker.read_text().split()[0], tmp_path / "earlier")
    data = shutil.copytree(standard_template(), tmp_path / "data")
    earlier = {**os.environ, "PYTHONPATH": str(code)}
    install = f'env.ref("base.module_{addons.EXAMPLE}").button_immediate_install()'
    fill, check = stored.SCRIPTS[marker.stem]
    for script in (install, stored.HELPERS + fill + stored.FINISH):
        shell = [sys.executable, "-P", "-m", "risk_management", "shell", "--data-dir", data]
        done = subprocess.run(shell, input=script, env=earlier, text=True, capture_output=True)
        assert done.returncode == 0, done.stderr

    with open_instance(data) as odoo:
        before = {
            key: row for key, row in rows_of(odoo, "^maintenance_").items() if not ships(key, row)
        }
        assert len(before) > 1000
        with odoo.database.cursor() as cursor:
            # Upgrade even where the files are the same.
            cursor.execute("DELETE FROM risk_management_launcher WHERE name = %s", [addons.APP])
        bring_up_to_date(odoo, [addons.APP])
        assert lost_or_changed(before, rows_of(odoo, "^maintenance_"), STAMPS) == []
        odoo.run_script("open every record", stored.OPEN_ALL + check)
