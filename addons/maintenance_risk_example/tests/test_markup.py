"""With markup in every name and note of the plant, nothing that we render may obey it."""

from odoo.tests import TransactionCase
from odoo.tools import SQL

# A tag that Odoo's own sanitiser lets through, so that only our escaping can stop it.
MARKUP, ESCAPED = "<b>x</b>", "&lt;b&gt;x"


class TestMarkup(TransactionCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        names = [name for name in cls.env.registry if name.startswith("maintenance.")]
        cls.models = [cls.env[name] for name in names if cls.env[name]._auto]
        for model in [*cls.models, cls.env["res.partner"]]:
            for field in model._fields.values():
                if field.store and field.column_type and not field.company_dependent:
                    cls.mark(model, field)
        cls.env.invalidate_all()
        cls.planner = cls.env.ref("maintenance_risk_example.user_planner")

    @classmethod
    def mark(cls, model, field):
        column = SQL.identifier(field.name)
        if field.type in ("char", "text") and field.translate:
            value = SQL("jsonb_build_object('en_US', (%s->>'en_US') || %s)", column, MARKUP)
        elif field.type in ("char", "text") and not field.size:
            value = SQL("%s || %s", column, MARKUP)
        elif field.type == "json":
            texts = r'("(?:name|comment|question)": ")'
            value = SQL(
                "regexp_replace(%s::text, %s, %s, 'g')::jsonb", column, texts, rf"\1{MARKUP}"
            )
        else:
            return
        table = SQL.identifier(model._table)
        cls.env.cr.execute(
            SQL("UPDATE %s SET %s = %s WHERE %s IS NOT NULL", table, column, value, column)
        )

    def check(self, pages, least):
        self.assertEqual([name for name, page in pages if MARKUP in str(page)], [])
        self.assertGreaterEqual(len({name for name, page in pages if ESCAPED in str(page)}), least)

    def test_pages(self):
        self.env["maintenance.risk.effort"].create({})
        for point in self.env.ref("maintenance_risk_example.excavator_young").risk_weak_point_ids:
            point.action_enter_means()
        pages = [
            (field, record[field.name])
            for model in self.models
            for field in model._fields.values()
            if field.type == "html" and field.compute
            for record in model.search([], limit=20, order="id desc")
            | model.search([], limit=3, order="id")
        ]
        self.check(pages, least=8)

    def test_reports(self):
        reports = self.env["ir.actions.report"].search(
            [("report_name", "=like", "maintenance_risk%")]
        )
        pages = [
            (report.name, report._render_qweb_html(report, records.ids)[0].decode())
            for report in reports
            if (records := self.env[report.model].search([], limit=3, order="id"))
        ]
        self.check(pages, least=7)

    def test_mails_messages_and_activities(self):
        bodies = {
            "mail.message": "body",
            "mail.mail": "body_html",
            "mail.activity": "note",
            "maintenance.request": "description",
        }
        before = {name: self.env[name].search([]) for name in bodies}
        machine = self.env.ref("maintenance_risk_example.excavator_old").with_user(self.planner)
        lines = machine.maintenance_ids.risk_line_ids
        lines.write({"result": "finding", "note": MARKUP})
        point = machine.risk_weak_point_ids.sorted("score")[0]
        machine.env["maintenance.risk.invitation"].create(
            {"weak_point_ids": point.ids, "outside_experts": "ropes@example.com"}
        ).action_send()
        draft = point.draft_assessment_id
        draft.source = "agreed"
        draft.agreed_rating_ids.write({f"share_{grade}": 100 * (grade == "a") for grade in "abcde"})
        draft.action_approve()
        self.env.flush_all()
        self.env.cr.precommit.run()
        pages = [
            (name, record[field])
            for name, field in bodies.items()
            for record in self.env[name].search([]) - before[name]
        ]
        self.check(pages, least=3)
