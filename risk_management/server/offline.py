"""Turns off what makes a new database reach outside. This runs inside Odoo's shell."""

from typing import Any

STYLE_URL = "/_custom/risk_management/local_fonts.scss"
# Through this function, reports fall back on a CDN's fonts for Cyrillic, Hebrew and Arabic.
LOCAL_FONTS = b"@function o-add-unicode-support-font($font, $index: false) { @return $font; }"


def keep_offline(env: Any) -> None:
    report_to_publisher = env.ref("mail.ir_cron_module_update_notification", False)
    if report_to_publisher:
        report_to_publisher.active = False
    # Else the server fetches every address that someone pastes into a message.
    env["ir.config_parameter"].set_param("mail.link_preview_throttle", "0")
    if not env["ir.asset"].search_count([("path", "=", STYLE_URL)]):
        name = "Use only local fonts"
        env["ir.attachment"].create(
            {"name": name, "url": STYLE_URL, "mimetype": "text/scss", "raw": LOCAL_FONTS}
        )
        env["ir.asset"].create(
            {
                "name": name,
                "bundle": "web._assets_primary_variables",
                "directive": "prepend",
                "path": STYLE_URL,
                "sequence": 1000,
            }
        )
