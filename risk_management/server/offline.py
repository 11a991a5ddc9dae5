"""Turns off what makes a new database reach outside. This runs inside Odoo's shell."""

from typing import Any


def keep_offline(env: Any) -> None:
    report_to_publisher = env.ref("mail.ir_cron_module_update_notification", False)
    if report_to_publisher:
        report_to_publisher.active = False
    # Else the server fetches every address that someone pastes into a message.
    env["ir.config_parameter"].set_param("mail.link_preview_throttle", "0")
