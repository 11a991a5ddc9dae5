"""Databases that hold Odoo's other apps beside ours, as a company's would."""

from pathlib import Path

from risk_management.server import addons
from risk_management.server.odoo_process import Odoo
from tests.harness.template import cached_layer, standard_template, template, with_ours

APPS = ("project", "stock", "purchase", "mrp", "hr", "website")
# The launcher skips the add-ons that install themselves, so those that are due are asked for.
INSTALL = """
modules = env["ir.module.module"]
due = modules.search([("auto_install", "=", True), ("state", "=", "uninstalled")]).filtered(
    lambda module: {catch_up} and not module.country_ids and all(
        needed.state == "installed"
        for needed in module.dependencies_id
        if needed.auto_install_required
    )
)
(due | modules.search([("name", "in", {names})])).button_immediate_install()
"""


def apps_then_ours() -> Path:
    base = standard_template()
    apps = cached_layer(
        "apps", [base, APPS, INSTALL], base, lambda odoo: _install(odoo, APPS, catch_up=True)
    )
    return with_ours("apps-then-ours", apps, addons.fingerprints())


def ours_then_project() -> Path:
    base = template()
    return cached_layer(
        "ours-then-project",
        [base, INSTALL],
        base,
        lambda odoo: _install(odoo, ("project",), catch_up=False),
    )


def _install(odoo: Odoo, names: tuple[str, ...], *, catch_up: bool) -> None:
    odoo.run_script("install Odoo's apps", INSTALL.format(names=names, catch_up=catch_up))
