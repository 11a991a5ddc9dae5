"""Tells Odoo where it listens, which it otherwise learns only when an administrator logs in."""

from risk_management.server.address import Address
from risk_management.server.database import Database

# An address that someone has set for a proxy or another host stays.
_QUERY = """
    INSERT INTO ir_config_parameter (key, value) VALUES (%s, %s)
    ON CONFLICT (key) DO UPDATE SET value = excluded.value
     WHERE ir_config_parameter.value ~ '^http://(localhost|127\\.0\\.0\\.1|\\[::1\\]):'
"""


def record_address(database: Database, address: Address) -> None:
    """PDF reports fetch their styles from it, and links in emails point to it."""
    with database.cursor() as cursor:
        for key in ("report.url", "web.base.url"):
            cursor.execute(_QUERY, [key, address.url])
