"""Installs and upgrades the add-ons.

What has been done is noted in a table of the database itself, so it follows a backup. A note
changes only after the work has succeeded, so an interrupted step is done again.
"""

from collections.abc import Sequence

from risk_management.server import addons, essentials, offline
from risk_management.server.database import Cursor
from risk_management.server.odoo_process import Odoo
from risk_management.server.reporting import ServerError, say

NOTES = "risk_management_launcher"
FIRST_INSTALL = "first install"  # no add-on can have this name
# Among the add-ons that install themselves are some that call Odoo's online services.
NO_AUTO_INSTALL = "--skip-auto-install"


def bring_up_to_date(odoo: Odoo, required: Sequence[str], if_new: Sequence[str] = ()) -> None:
    """Install `required`, and `if_new` in a new database; upgrade our add-ons that changed."""
    with odoo.database.cursor() as cursor:
        # Held until the connection closes. It also keeps out a start on another machine.
        cursor.execute("SELECT pg_advisory_lock(hashtext(%s))", [NOTES])
        cursor.execute(f"CREATE TABLE IF NOT EXISTS {NOTES} (name text PRIMARY KEY, value text)")
        installed = _installed(cursor)
        if not installed:
            _note(cursor, {FIRST_INSTALL: "unfinished"})
        cursor.execute(f"SELECT name, value FROM {NOTES}")
        notes = dict(cursor.fetchall())
        is_new = notes.get(FIRST_INSTALL) == "unfinished"

        wanted = [*required, *if_new] if is_new else required
        current = addons.fingerprints()
        missing = [name for name in wanted if name not in installed]
        changed = [
            name for name in current if name in installed and notes.get(name) != current[name]
        ]
        if missing or changed:
            _update(odoo, missing, changed)
            # Odoo only logs a warning for an add-on that it cannot find or load.
            if failed := set(missing) - _installed(cursor):
                summary = f"Odoo did not install {', '.join(sorted(failed))}"
                raise ServerError.from_log(summary, odoo.log)
        _note(cursor, current)
        if is_new:
            say("Turning off outside connections ...")
            script = f"from {offline.__name__} import keep_offline\nkeep_offline(env)"
            odoo.run_script("turn off outside connections", script)
            _note(cursor, {FIRST_INSTALL: "finished"})
        # A database that came with Odoo in it is its owner's to set up.
        if FIRST_INSTALL in notes and not _has_essentials(cursor):
            say("Adding Import, two-factor login and password reset ...")
            script = f"from {essentials.__name__} import add_essentials\nadd_essentials(env)"
            odoo.run_script("add Import and the login options", script, NO_AUTO_INSTALL)


def _update(odoo: Odoo, missing: list[str], changed: list[str]) -> None:
    arguments = ["--stop-after-init", NO_AUTO_INSTALL]
    for verb, option, names in (
        ("Installing", "--init", missing),
        ("Upgrading", "--update", changed),
    ):
        if names:
            say(f"{verb} {', '.join(names)} ...")
            arguments.append(f"{option}={','.join(names)}")
    odoo.run_task("load the add-ons", arguments)


def _installed(cursor: Cursor) -> set[str]:
    cursor.execute("SELECT to_regclass('ir_module_module')")
    if cursor.fetchone()[0] is None:
        return set()
    cursor.execute("SELECT name FROM ir_module_module WHERE state IN ('installed', 'to upgrade')")
    return {name for (name,) in cursor.fetchall()}


def _has_essentials(cursor: Cursor) -> bool:
    query = "SELECT FROM ir_config_parameter WHERE key = %s AND value = %s"
    cursor.execute(query, [essentials.PROGRESS, essentials.DONE])
    return bool(cursor.rowcount)


def _note(cursor: Cursor, notes: dict[str, str]) -> None:
    cursor.executemany(
        f"INSERT INTO {NOTES} VALUES (%s, %s) "
        "ON CONFLICT (name) DO UPDATE SET value = EXCLUDED.value",
        notes.items(),
    )
