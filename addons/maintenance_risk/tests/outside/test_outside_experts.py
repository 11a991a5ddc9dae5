import json
import re
from urllib.parse import urlsplit

from lxml import html
from odoo.exceptions import AccessError
from odoo.tests import HttpCase, tagged

from ..common import RiskCase

ADDRESS = "ropes@example.com"
ANSWERS = {"positions": [4, 4, 4], "answers": ["1", "1", False], "comment": "Worn"}


class OutsideCase(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point()
        # Surveys that were in the database before get their last reminders out of the way.
        self.env["maintenance.risk.survey"]._cron_remind()
        self.earlier = self.env["mail.mail"].search([])

    def invite_outside(self, text=f"Rope Maker <{ADDRESS}>", points=None, **values):
        points = points or self.point
        self.planning["maintenance.risk.invitation"].create(
            {"weak_point_ids": points.ids, "outside_experts": text, **values}
        ).action_send()
        return points.draft_assessment_id.survey_ids

    def new_emails(self):
        """Those queued since the last call, but for Odoo's own notifications."""
        emails = self.env["mail.mail"].search([("model", "=", False)]) - self.earlier
        self.earlier |= emails
        return emails


class TestInvitations(OutsideCase):
    def remind_on(self, day):
        self.go_to(day, cron=False)
        self.env["maintenance.risk.survey"]._cron_remind()
        return self.new_emails()

    def test_one_email_holds_a_link_for_each_survey(self):
        points = self.point | self.add_point(name="<b>Rope</b>")
        surveys = self.invite_outside(points=points)
        (email,) = self.new_emails()
        self.assertEqual((email.email_to, email.state), (f'"Rope Maker" <{ADDRESS}>', "outgoing"))
        body = html.fromstring(email.body_html)
        self.assertEqual(body.xpath("//a/@href"), surveys.mapped("link_url"))
        self.assertEqual(body.xpath("//a/text()"), ["P1 Axle", "P2 <b>Rope</b>"])
        self.assertEqual(len(set(surveys.mapped("link_token"))), 2)
        self.assertEqual(self.invite_outside(ADDRESS.upper(), points), surveys)
        self.assertFalse(self.new_emails())
        email.state = "exception"
        surveys.invalidate_recordset()
        self.assertIn("could not be sent", surveys[0].link_status)

    def test_addresses_as_people_paste_them(self):
        text = "a@example.com, b@example.com;Maker, Rope <C@example.com>\r\n\n Đ <d@example.com> "
        self.assertEqual(
            [(s.expert_name, s.expert_email[0]) for s in self.invite_outside(text)],
            [("a@example.com", "a"), ("b@example.com", "b"), ("Maker, Rope", "c"), ("Đ", "d")],
        )
        for bad in ("Rope Maker", "e@", "e@example.com f@example.com", "e@example.com, nobody"):
            with self.subTest(bad), self.refused("is not an email address"):
                self.invite_outside(bad)
        with self.refused("until the deadline"):
            self.invite_outside(link_expires_on="2031-01-16")

    def test_three_reminders_inside_and_outside(self):
        self.invite_outside(expert_ids=self.expert.ids, deadline="2031-01-22")
        self.new_emails()
        sent = {day: self.remind_on(f"2031-01-{day}") for day in range(15, 32)}
        self.assertEqual({d: len(e) for d, e in sent.items() if e}, {20: 2, 23: 2, 29: 2})
        self.assertCountEqual(
            sent[20].mapped("email_to"), [self.expert.email_formatted, f'"Rope Maker" <{ADDRESS}>']
        )

    def test_missed_runs_give_one_reminder_and_only_to_those_awaited(self):
        text = "late@example.com\nrevoked@example.com\ndone@example.com"
        _late, revoked, done = self.invite_outside(text)
        revoked.action_revoke_link()
        self.answer(done, [3, 3, 3])
        archived = self.add_point()
        self.invite_outside(points=archived)
        archived.active = False
        self.new_emails()
        self.assertEqual(self.remind_on("2031-02-01").mapped("email_to"), ["late@example.com"])
        self.assertFalse(self.remind_on("2031-02-01"))

    def test_a_ranking_reminds_too(self):
        ranking = self.planning["maintenance.risk.ranking"].create(
            {
                "name": "Parts",
                "equipment_id": self.machine.id,
                "element_ids": [(0, 0, {"name": name}) for name in "AB"],
            }
        )
        ranking.survey_ids.create(
            {"ranking_id": ranking.id, "expert_id": self.expert.id, "deadline": "2031-01-22"}
        )
        self.assertEqual(self.remind_on("2031-01-20").email_to, self.expert.email_formatted)

    def test_links_are_the_planners_and_cannot_be_chosen(self):
        own, outside = self.invite_outside(expert_ids=self.expert.ids)
        with self.assertRaises(AccessError):
            outside.with_user(self.expert).read(["link_url"])
        with self.assertRaises(AccessError):
            own.with_user(self.expert).action_send_new_link()
        with self.refused("set by the system"):
            outside.link_token = "easy"


@tagged("post_install", "-at_install")
class TestLink(OutsideCase, HttpCase):
    def setUp(self):
        super().setUp()
        self.survey = self.invite_outside()
        self.path = urlsplit(self.survey.link_url).path

    def send(self, step, **changed):
        return self.make_jsonrpc_request(
            f"{self.path}/answers", {"step": step, **ANSWERS, **changed}
        )

    def assert_shut(self, status, words):
        page = self.url_open(self.path)
        self.assertEqual(page.status_code, status)
        self.assertIn(words, page.text)
        self.assertNotIn("Axle", page.text)
        self.assertEqual(list(self.send("submit")), ["problem"])
        self.assertEqual(self.survey.rating_ids.mapped("position"), [0, 0, 0])

    def test_answers_reach_the_draft_and_can_be_changed(self):
        draft = self.survey.assessment_id
        saved = self.send("save", answers=["2", "1", False])
        self.assertEqual(list(saved["prefilled"].values()), ["0.5"])
        self.assertIn("answer these first", self.send("submit", positions=[4, 0, 4])["problem"])
        self.assertFalse(draft.zone)
        self.assertTrue(self.send("submit")["submitted"])
        self.assertAlmostEqual(draft.score, 4)
        self.assertEqual(draft.snapshot["experts"][0]["name"], "Rope Maker")
        self.assertEqual(self.alerts(draft, "higher_zone").user_id, self.planner)
        self.assertIn("Every expert has answered", "".join(draft.message_ids.mapped("body")))
        self.assertIn("is submitted", self.send("save", positions=[1, 1, 1])["problem"])
        self.send("reopen")
        self.send("submit", positions=[2, 2, 2])
        self.assertAlmostEqual(draft.score, 2)

    def test_the_page_shows_this_survey_alone(self):
        self.point.description = '"><script>alert(1)</script>'
        other = self.invite_outside("other@example.com") - self.survey
        other.comment = "A private remark"
        self.answer(other, [5, 5, 5])
        page = self.url_open(self.path)
        self.assertEqual(page.headers["Referrer-Policy"], "no-referrer")
        (props,) = html.fromstring(page.text).xpath("//@data-props")
        self.assertEqual(json.loads(props)["subject"]["description"], self.point.description)
        for hidden in ("other@", "private remark", other.link_token, "<script>alert", "zone"):
            self.assertNotIn(hidden, page.text)
        self.path = re.sub(r"/\d+/", f"/{other.id}/", self.path)
        self.assert_shut(404, "does not work")

    def test_answers_that_do_not_fit_save_nothing(self):
        for bad in (
            {"positions": [4, 4]},
            {"positions": [4, 4, 6]},
            {"positions": [4, 4, "4"]},
            {"answers": ["1", "9", False]},
            {"comment": "x" * 10_001},
        ):
            self.assertIn("do not fit", self.send("submit", **bad)["problem"])
        self.assertEqual(self.survey.rating_ids.mapped("position"), [0, 0, 0])

    def test_expiry_is_at_the_end_of_the_companys_day(self):
        self.policy.sudo().tz = "Asia/Tokyo"
        self.go_to("2031-02-05 14:59:00", cron=False)
        self.assertEqual(self.url_open(self.path).status_code, 200)
        self.go_to("2031-02-05 15:01:00", cron=False)
        self.assert_shut(410, "has expired")

    def test_revoked_and_replaced_links(self):
        self.survey.action_revoke_link()
        self.assert_shut(404, "does not work")
        self.new_emails()
        self.survey.action_send_new_link()
        self.assert_shut(404, "does not work")
        (link,) = html.fromstring(self.new_emails().body_html).xpath("//a/@href")
        self.assertEqual(self.url_open(urlsplit(link).path).status_code, 200)

    def test_approval_closes_the_link(self):
        self.survey.assessment_id.source = "agreed"
        self.approve(self.point, 2)
        self.assert_shut(410, "is closed")
