import json
from typing import Any

from odoo import http
from odoo.exceptions import UserError
from odoo.http import request
from odoo.tools.i18n import py_to_js_locale

from ..vocabulary import Values

LINK = "/risk/survey/<int:survey_id>/<string:token>"
# The address is the key: it must reach no cache, search engine or other site.
HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "no-referrer",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex, nofollow",
}


class SurveyLink(http.Controller):
    @http.route(LINK, type="http", auth="public", methods=["GET"], readonly=True)
    def page(self, survey_id: int, token: str, **_added_by_mail_programs: str) -> Any:
        survey = request.env["maintenance.risk.survey"]._behind_link(survey_id, token)
        works = survey._link_works()
        if survey:
            request.update_context(lang=survey.env.lang)
        values = {
            "html_data": {"lang": py_to_js_locale(request.env.lang or "en_US")},
            "title": request.env._("Risk Survey"),
            "refusal": not works and _refusal(survey),
            "props": works
            and json.dumps({"subject": survey._page_subject(), "status": survey._page_status()}),
        }
        status = 200 if works else 410 if survey else 404
        return request.render(
            "maintenance_risk.survey_page", values, status=status, headers=HEADERS
        )

    @http.route(f"{LINK}/answers", type="jsonrpc", auth="public", methods=["POST"])
    def answers(self, survey_id: int, token: str, step: Any = "save", **given: Any) -> Values:
        """`step` is "save" or "submit", each with all the answers, or "reopen"."""
        survey = request.env["maintenance.risk.survey"]._behind_link(survey_id, token)
        if not survey._link_works():
            return {"problem": _refusal(survey)}
        try:
            with request.env.cr.savepoint():
                if step == "reopen":
                    survey._for_the_planner().action_reopen()
                else:
                    survey._take_answers(*map(given.get, ("positions", "answers", "comment")))
            if step == "submit":
                with request.env.cr.savepoint():
                    survey._submit_by_link()
        except UserError as error:
            return {**survey._page_status(), "problem": str(error)}
        return {**survey._page_status(), "problem": False}


def _refusal(survey: Any) -> str:
    env = survey.env if survey else request.env
    if not survey:
        return str(env._("This link does not work. Ask the person who invited you for a new one."))
    if survey.assessment_state != "draft":
        return str(env._("This survey is closed, and takes no more answers. Thank you."))
    return str(env._("This link has expired. Ask the person who invited you for a new one."))
