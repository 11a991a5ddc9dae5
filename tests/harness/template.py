"""A cached data folder with every add-on but that for Inventory, and throw-away copies of it.

It is built in layers, so that a change to our code does not install Odoo's own apps again.
"""

import ast
import datetime
import hashlib
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from risk_management.server import addons, folders
from risk_management.server.installation import bring_up_to_date
from risk_management.server.instance import open_instance
from risk_management.server.locks import locked
from risk_management.server.odoo_process import Odoo
from risk_management.server.odoo_source import find_odoo
from risk_management.server.reporting import say

KEPT_PER_LAYER = 4
# A test's database need not survive a power cut, and is copied often.
THROW_AWAY = {
    "fsync": "off",
    "full_page_writes": "off",
    "min_wal_size": "32MB",
    "max_wal_size": "48MB",
}
# Else each HttpCase compiles them again, and its rollback throws them away.
COMPILE_ASSETS = """
for name in ("assets_web", "assets_web_print", "report_assets_common", "report_assets_pdf"):
    env["ir.qweb"]._get_asset_bundle(f"web.{name}", js=False).css()
env["ir.qweb"]._get_asset_bundle("web.assets_web", css=False).js()
"""


@contextmanager
def copy_of_template(layer: Callable[[], Path] | None = None) -> Iterator[Odoo]:
    """Odoo on a database of its own, with PostgreSQL running."""
    with tempfile.TemporaryDirectory(prefix="risk-management-test-") as scratch:
        data_folder = shutil.copytree((layer or template)(), Path(scratch, "data"))
        with open_instance(data_folder) as odoo:
            yield odoo


def without_inventory() -> dict[str, str]:
    """Inventory would slow every stage, so only `apps` has it, and our add-on for it."""
    return {name: mark for name, mark in addons.fingerprints().items() if name != addons.STOCK}


def standard_template() -> Path:
    """Only the apps of Odoo's own that ours need."""
    ours = without_inventory()
    standard = sorted({name for addon in ours for name in _dependencies(addon)} - set(ours))
    odoo_root = find_odoo().root
    release = (odoo_root / "odoo" / "release.py").stat().st_mtime
    launcher = addons.fingerprint(folders.CODE / "risk_management" / "server")
    base_key = [odoo_root, release, sys.prefix, standard, launcher, THROW_AWAY]

    def install_standard(odoo: Odoo) -> None:
        with odoo.database.cursor(user="postgres") as cursor:
            for name, value in THROW_AWAY.items():
                cursor.execute(f"ALTER SYSTEM SET {name} = '{value}'")
            cursor.execute("SELECT pg_reload_conf()")
        bring_up_to_date(odoo, standard)

    return cached_layer("base", base_key, None, install_standard)


def template() -> Path:
    return with_ours("addons", standard_template(), without_inventory())


def template_with_past() -> Path:
    """The example plant as users get it."""
    return with_ours("addons", standard_template(), without_inventory(), past=True)


def with_ours(name: str, base: Path, ours: dict[str, str], past: bool = False) -> Path:
    """The example has no past unless it is asked for, since that differs with the date."""
    rest = {addon: mark for addon, mark in ours.items() if addon != addons.EXAMPLE}

    def install_rest(odoo: Odoo) -> None:
        bring_up_to_date(odoo, list(rest))
        odoo.run_script("compile the web client", COMPILE_ASSETS)

    def install_example(odoo: Odoo) -> None:
        if not past:
            leave_out_the_past(odoo)
        bring_up_to_date(odoo, list(ours))

    engine = addons.fingerprint(folders.CODE / "risk_management")
    below = cached_layer(name, [base, folders.CODE, rest, engine], base, install_rest)
    if rest == ours:
        return below
    # The example's orders come from the UTC day of the install.
    key = [below, ours, datetime.datetime.now(datetime.UTC).date()]
    return cached_layer(f"{name}-{'past' if past else 'example'}", key, below, install_example)


def leave_out_the_past(odoo: Odoo) -> None:
    with odoo.database.cursor() as cursor:
        cursor.execute(
            "INSERT INTO ir_config_parameter (key, value) VALUES (%s, 'True')",
            [f"{addons.EXAMPLE}.without_past"],
        )


def _dependencies(addon: str) -> list[str]:
    return ast.literal_eval((folders.ADDONS / addon / "__manifest__.py").read_text())["depends"]


def cached_layer(name: str, key: object, below: Path | None, build: Callable[[Odoo], None]) -> Path:
    """A copy of `below` on which `build` has run. It is built again when `key` changes."""
    shelf = folders.cache_folder() / "test-templates" / name
    shelf.mkdir(parents=True, exist_ok=True)
    layer = shelf / hashlib.sha256(repr(key).encode()).hexdigest()[:16]
    unfinished = shelf.with_suffix(".partial")
    with locked(shelf.with_suffix(".lock")):
        if not layer.exists():
            say(f"Building the test database ({name}) ...")
            shutil.rmtree(unfinished, ignore_errors=True)
            if below:
                shutil.copytree(below, unfinished)
            with open_instance(folders.prepare_data_folder(unfinished)) as odoo:
                build(odoo)
            unfinished.rename(layer)
        layer.touch()
        by_last_use = sorted(shelf.iterdir(), key=lambda folder: folder.stat().st_mtime)
        for old in by_last_use[:-KEPT_PER_LAYER]:
            shutil.rmtree(old)
    return layer
