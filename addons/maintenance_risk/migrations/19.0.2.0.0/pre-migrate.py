"""A rule that adds work stays off after an upgrade, until a manager accepts it."""

from typing import Any


def migrate(cr: Any, version: str) -> None:
    # With the column there already, Odoo does not fill it with the default.
    for column in ("interim_zone varchar", "shift_hours float8", "evidence_raises_zone boolean"):
        cr.execute(f"ALTER TABLE maintenance_risk_policy ADD COLUMN IF NOT EXISTS {column}")
