"""An import used to count every unknown type of work as planned, and kept that like a choice.

Only a meaning that differs from that first guess was a planner's, and is offered again.
"""

from typing import Any

FIRST_GUESS = "^(|pm01|cm|em|no|false|0|(corrective|break|fail|fault|repair|unpl|emerg).*)$"


def migrate(cr: Any, version: str) -> None:
    cr.execute(
        """UPDATE maintenance_risk_history_kind
              SET decided = (meaning = 'failure') != (coalesce(name, '') ~* %s)""",
        [FIRST_GUESS],
    )
