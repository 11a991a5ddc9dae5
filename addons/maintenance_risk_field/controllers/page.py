import json
from typing import Any

from odoo import http
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import AccessError
from odoo.http import request
from odoo.tools import file_open, get_lang
from odoo.tools.i18n import py_to_js_locale
from odoo.tools.translate import code_translations

from ..models.maintenance_equipment import PAGE

ICON = "/maintenance_risk_field/static/icon.svg"
MAX_REQUEST_BYTES = 32 * 2**20


def _employees_only() -> None:
    if not request.env.user._is_internal():
        raise AccessError(request.env._("This page is for employees."))


class FieldPage(http.Controller):
    @http.route(PAGE, type="http", auth="user", methods=["GET"], readonly=True)
    def page(self, **_read_by_the_page: str) -> Any:
        """It holds nothing of the user but the language, since the phone keeps it for anyone."""
        _employees_only()
        language = get_lang(request.env)
        terms = {
            message["id"]: message["string"]
            for addon in ("maintenance_risk", "maintenance_risk_field")
            for message in code_translations.get_web_translations(addon, language.code)["messages"]
        }
        values = {
            "html_data": {"lang": py_to_js_locale(language.code)},
            "title": request.env._("My Work"),
            "x_icon": ICON,
            "settings": json.dumps({"terms": terms, "decimalPoint": language.decimal_point}),
        }
        headers = {"Cache-Control": "no-cache", "X-Frame-Options": "DENY"}
        return request.render("maintenance_risk_field.page", values, headers=headers)

    @http.route(f"{PAGE}/worker.js", type="http", auth="public", methods=["GET"], readonly=True)
    def worker(self) -> Any:
        headers = {
            "Content-Type": "text/javascript",
            "Cache-Control": "no-cache",
            "Service-Worker-Allowed": PAGE,
        }
        with file_open("maintenance_risk_field/static/worker.js") as file:
            return request.make_response(file.read(), headers)

    @http.route(f"{PAGE}/manifest", type="http", auth="public", methods=["GET"], readonly=True)
    def manifest(self) -> Any:
        manifest = {
            "name": request.env._("My Work"),
            "start_url": PAGE,
            "scope": PAGE,
            "display": "standalone",
            "background_color": "#ffffff",
            "theme_color": "#714b67",
            "icons": [{"src": ICON, "sizes": "any", "type": "image/svg+xml"}],
        }
        return request.make_json_response(manifest, {"Content-Type": "application/manifest+json"})

    @http.route(
        f"{PAGE}/sync",
        type="jsonrpc",
        auth="user",
        methods=["POST"],
        max_content_length=MAX_REQUEST_BYTES,
    )
    def sync(
        self, clock: Any = None, entries: Any = (), machine_ids: Any = (), only_order: Any = None
    ) -> Values:
        _employees_only()
        # The page has no company switcher.
        request.update_context(allowed_company_ids=list(request.env.user._get_company_ids()))
        taken = request.env["maintenance.risk.phone.entry"]._receive(clock, entries)
        work = request.env["maintenance.risk.phone.work"]._gather(machine_ids, only_order)
        return {"taken": taken, "work": work}
