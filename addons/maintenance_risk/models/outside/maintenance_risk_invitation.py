import re
from urllib.parse import urlsplit

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.tools import config
from odoo.tools.mail import email_normalize, single_email_re

from ...leave import trusted
from .maintenance_risk_survey import LINK_GRACE

LOCAL_HOSTS = ("localhost", "127.0.0.1", "::1")


class MaintenanceRiskInvitation(models.TransientModel):
    _inherit = "maintenance.risk.invitation"

    outside_experts = fields.Text(
        help="People with no account here: one email address on each line, with a name or without."
    )
    outside_lang = fields.Selection(
        lambda self: self.env["res.lang"].get_installed(),
        "Their Language",
        default=lambda self: self.env.lang,
    )
    link_expires_on = fields.Date(
        "Links Work Until", compute="_compute_link_expires_on", store=True, readonly=False
    )
    link_warning = fields.Text(compute="_compute_link_warning")

    @api.depends("deadline")
    def _compute_link_expires_on(self) -> None:
        for invitation in self:
            invitation.link_expires_on = invitation.deadline and invitation.deadline + LINK_GRACE

    @api.depends("outside_experts")
    def _compute_link_warning(self) -> None:
        _, url, warnings = self.env._, self.browse().get_base_url(), []
        # sudo: planners cannot read mail servers, and learn only whether there is one.
        servers = self.env["ir.mail_server"].sudo().search_count([], limit=1)
        if not servers and config["smtp_server"] in LOCAL_HOSTS:
            warnings.append(
                _(
                    "No outgoing mail server is set up, so the emails may not leave. You can copy "
                    "each link from its survey."
                )
            )
        if urlsplit(url).hostname in LOCAL_HOSTS:
            warnings.append(
                _(
                    "The links will start with %s, which opens on the server only. An "
                    "administrator can set the public address.",
                    url,
                )
            )
        for invitation in self:
            invitation.link_warning = bool(invitation.outside_experts) and "\n".join(warnings)

    def _outside_names(self) -> dict[str, str]:
        """Each address with its name. A line that is not understood whole is refused."""
        names: dict[str, str] = {}
        for line in filter(None, map(str.strip, re.split(r"[\n;]", self.outside_experts or ""))):
            # One address may follow "Family, Given", which mail programs copy with no quotes.
            for part in line.strip(",").split(",") if line.count("@") > 1 else [line.strip(",")]:
                named = re.fullmatch(r"([^<>]*)<([^<>]+)>", part.strip())
                name, address = named.groups() if named else ("", part)
                email = single_email_re.match(address.strip()) and email_normalize(address)
                if not email:
                    raise UserError(
                        self.env._("“%s” is not an email address. Write one on each line.", part)
                    )
                names.setdefault(email, name.strip(' "') or email)
        return names

    def _has_experts(self) -> bool:
        return bool(self._outside_names() or super()._has_experts())

    def _invite_to(self, drafts: models.Model) -> models.Model:
        inside, names = super()._invite_to(drafts), self._outside_names()
        if not names:
            return inside
        today = max(draft.equipment_id._risk_policy()._today() for draft in drafts)
        if not self.link_expires_on or self.link_expires_on < max(self.deadline, today):
            raise UserError(self.env._("The links must work today, and until the deadline."))
        new = [
            {
                "assessment_id": draft.id,
                "expert_name": name,
                "expert_email": email,
                "expert_lang": self.outside_lang,
                "deadline": self.deadline,
            }
            for draft in drafts
            for email, name in names.items()
            if email not in _addresses(draft.survey_ids)
        ]
        outside = trusted(inside).create(new)
        outside._send_links(self.link_expires_on)
        return inside | outside


def _addresses(surveys: models.Model) -> list[str]:
    """Also those of the users, so that no one is counted twice."""
    return [*surveys.mapped("expert_email"), *surveys.expert_id.mapped("email_normalized")]
