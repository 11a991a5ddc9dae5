from lxml import html
from odoo.tools import SQL, mute_logger

from .test_outside_experts import ADDRESS, OutsideCase


class TestEmailTemplates(OutsideCase):
    def setUp(self):
        super().setUp()
        self.template = self.env.ref("maintenance_risk.mail_template_invitation")
        self.admins = self.env.ref("mail.channel_admin")
        self.told_before = self.admins.message_ids

    def told(self):
        self.admins.invalidate_recordset()
        return "".join((self.admins.message_ids - self.told_before).mapped("body"))

    def test_an_edited_template_is_used_and_names_stay_text(self):
        self.company.name = "{{ 6 * 7 }} <i>Mine</i>"
        self.point.name = '<t t-out="6 * 7"/>'
        self.template.write(
            {
                "subject": f"Help! {self.template.subject}",
                "body_html": str(self.template.body_html).replace("We would like", "We need"),
                "reply_to": "office@example.com",
                "email_cc": "everyone@example.com",
            }
        )
        survey = self.invite_outside()
        (email,) = self.new_emails()
        self.assertEqual(email.subject, "Help! {{ 6 * 7 }} <i>Mine</i> asks for your ratings")
        self.assertEqual((email.reply_to, email.email_cc), ("office@example.com", False))
        body = html.fromstring(email.body_html)
        self.assertEqual(body.xpath("//a/text()"), ['P1 <t t-out="6 * 7"/>'])
        for words in ("We need your judgement", "Answer by: 22 Jan 2031", "<i>Mine</i>"):
            self.assertIn(words, body.text_content())
        self.assertFalse(self.told())

        # As Odoo's composer would post it.
        message = survey.message_post_with_source(self.template)
        self.assertIn("We need your judgement", message.body)
        holding = [("body", "like", survey.link_token)]
        self.assertFalse(self.env["mail.message"].search(holding))

    def test_each_kind_of_reminder_has_its_template(self):
        for name in ("reminder", "ranking_reminder"):
            self.env.ref(f"maintenance_risk.mail_template_{name}").subject = name
        self.invite_outside()
        elements = [(0, 0, {"name": name}) for name in "AB"]
        ranking = self.planning["maintenance.risk.ranking"].create(
            {"name": "Parts", "equipment_id": self.machine.id, "element_ids": elements}
        )
        self.planning["maintenance.risk.ranking.invitation"].create(
            {"ranking_id": ranking.id, "expert_ids": self.expert.ids}
        ).action_send()
        self.new_emails()
        self.go_to("2031-01-20", cron=False)
        self.env["maintenance.risk.survey"]._cron_remind()
        self.assertCountEqual(self.new_emails().mapped("subject"), ["reminder", "ranking_reminder"])

    @mute_logger("odoo.addons.maintenance_risk.models.outside.maintenance_risk_reminder")
    def test_a_template_that_cannot_be_used_loses_no_invitation(self):
        def break_it():
            # Odoo checks a template when it is saved, but a field can go later.
            body = '{"en_US": "<p t-out=\\"object.gone\\"/>"}'
            self.template.flush_recordset()
            query = "UPDATE mail_template SET body_html = %s WHERE id = %s"
            self.env.cr.execute(SQL(query, body, self.template.id))
            self.template.invalidate_recordset()

        harms = [
            lambda: self.template.write({"body_html": "<p>No link</p>"}),
            break_it,
            self.template.unlink,
        ]
        for count, harm in enumerate(harms, 1):
            harm()
            survey = self.invite_outside(ADDRESS, self.add_point())
            (email,) = self.new_emails()
            self.assertEqual(email.subject, "Test Mine asks for your ratings")
            self.assertEqual(html.fromstring(email.body_html).xpath("//a/@href"), [survey.link_url])
            self.assertEqual(self.told().count("in the standard wording"), count)
            self.assertNotIn(survey.link_token, self.told())

    def test_the_deadline_counts_from_the_companys_day(self):
        self.policy.sudo().tz = "Pacific/Auckland"
        self.go_to("2031-12-31 12:00:00", cron=False)
        self.assertEqual(str(self.invite_outside().deadline), "2032-01-08")
