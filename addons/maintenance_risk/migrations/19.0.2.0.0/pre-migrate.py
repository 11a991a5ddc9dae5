"""A rule that adds work stays off after an upgrade, until a manager accepts it."""

from typing import Any


def migrate(cr: Any, version: str) -> None:
    # With the column there already, Odoo does not fill it with the default.
    cr.execute("ALTER TABLE maintenance_risk_policy ADD COLUMN IF NOT EXISTS interim_zone varchar")
    cr.execute("ALTER TABLE maintenance_risk_policy ADD COLUMN IF NOT EXISTS shift_hours float8")
