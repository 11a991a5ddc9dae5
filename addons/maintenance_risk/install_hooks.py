"""Install hooks. Filling our new columns would mark every machine and request as just updated."""

from odoo import api
from odoo.tools import SQL

TABLES = ("maintenance_equipment", "maintenance_request")


def note_stamps(env: api.Environment) -> None:
    env.flush_all()
    for table in TABLES:
        env.cr.execute(
            SQL(
                "CREATE TEMPORARY TABLE %s AS SELECT id, write_date, write_uid FROM %s",
                SQL.identifier(f"{table}_stamps"),
                SQL.identifier(table),
            )
        )


def restore_stamps(env: api.Environment) -> None:
    env.invalidate_all()
    for table in TABLES:
        env.cr.execute(
            SQL(
                """UPDATE %(table)s now SET write_date = was.write_date, write_uid = was.write_uid
                     FROM %(noted)s was WHERE was.id = now.id AND was.write_date != now.write_date;
                   DROP TABLE %(noted)s""",
                table=SQL.identifier(table),
                noted=SQL.identifier(f"{table}_stamps"),
            )
        )
