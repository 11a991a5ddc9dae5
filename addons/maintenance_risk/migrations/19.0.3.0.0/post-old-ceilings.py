"""A library's task now has a limit for old machines, and what it gave before had none.

Without this, the missing limit would be taken for an edit made on the machine.
"""

import json
from typing import Any

NO_LIMIT = {"old_ceiling_count": False, "old_ceiling_unit": "month"}


def migrate(cr: Any, version: str) -> None:
    cr.execute("SELECT id, given FROM maintenance_risk_library_use WHERE given IS NOT NULL")
    for use_id, given in cr.fetchall():
        for last in given.get("maintenance.risk.task", {}).values():
            if "ceiling_count" in last["values"]:
                last["values"] = {**NO_LIMIT, **last["values"]}
        cr.execute(
            "UPDATE maintenance_risk_library_use SET given = %s WHERE id = %s",
            [json.dumps(given), use_id],
        )
