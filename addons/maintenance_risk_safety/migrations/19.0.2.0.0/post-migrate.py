"""An open finding that has a barrier out of order stops its machine."""

from typing import Any


def migrate(cr: Any, version: str) -> None:
    cr.execute(
        """UPDATE maintenance_risk_finding f
              SET severity = 'stop', due_on = f.found_on, deadline = f.found_on
             FROM maintenance_risk_barrier_outage o
            WHERE o.line_id = f.line_id AND o.restored_on IS NULL AND f.state = 'open'"""
    )
