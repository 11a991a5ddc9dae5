"""Odoo's Import, two-factor login and password reset. This runs inside Odoo's shell.

They are among the add-ons that install themselves, which a database that we make skips.
"""

from typing import Any

ADDONS = ("auth_signup", "auth_totp", "base_import")
PROGRESS = "risk_management.essentials"  # a system parameter
DONE = "done"
_SIGN_UP_TO_CLOSE = "sign-up to close"


def add_essentials(env: Any) -> None:
    """Install them once, so that one that an administrator removes stays away."""
    parameters = env["ir.config_parameter"]
    if parameters.get_param(PROGRESS) == DONE:
        return
    missing = env["ir.module.module"].search([("name", "in", ADDONS), ("state", "!=", "installed")])
    if "auth_signup" in missing.mapped("name"):
        # Its install lets strangers sign up. The install commits this note first, so the next
        # start closes sign-up if this one is killed. A choice made earlier is left alone.
        parameters.set_param(PROGRESS, _SIGN_UP_TO_CLOSE)
    if missing:
        # Unlike button_immediate_install, this carries on from an install that was killed.
        missing.button_install()
        env["base.module.upgrade"].upgrade_module()
        parameters = env["ir.config_parameter"]  # of the new registry
    if parameters.get_param(PROGRESS) == _SIGN_UP_TO_CLOSE:
        parameters.set_param("auth_signup.invitation_scope", "b2b")
    parameters.set_param(PROGRESS, DONE)
