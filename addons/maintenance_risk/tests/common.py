import base64
import io
from contextlib import contextmanager
from datetime import date

from freezegun import freeze_time
from odoo import Command
from odoo.exceptions import UserError
from odoo.tests import TransactionCase, new_test_user
from PIL import Image

START = "2031-01-15 10:00:00"


def day(text):
    return date.fromisoformat(text)


def picture(colour):
    file = io.BytesIO()
    Image.new("RGB", (4, 4), colour).save(file, "PNG")
    return base64.b64encode(file.getvalue())


class RiskCase(TransactionCase):
    """A company of its own with a user in each role, on 15 January 2031."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.clock = cls.startClassPatcher(freeze_time(START))
        cls.company = cls.env["res.company"].create({"name": "Test Mine"})
        cls.policy = cls.company._risk_policy()
        cls.planner = cls.user("planner")
        cls.manager = cls.user("manager")
        cls.technician = cls.user("technician")
        cls.expert = cls.user("expert")
        cls.other_expert = cls.user("expert", "other_expert")
        cls.team = cls.env["maintenance.team"].create(
            {"name": "Fitters", "company_id": cls.company.id}
        )
        cls.first_stage = cls.env.ref("maintenance.stage_0")
        cls.started_stage = cls.env.ref("maintenance.stage_1")
        cls.done_stage = cls.env.ref("maintenance.stage_3")
        cls.planning = cls.env(user=cls.planner)
        cls.machine = cls.add_machine()

    def setUp(self):
        super().setUp()
        self.clock.move_to(START)

    @classmethod
    def user(cls, role, login=None, company=None):
        company = company or cls.company
        return new_test_user(
            cls.env(context={"no_reset_password": True}),
            f"test_{login or role}",
            groups=f"maintenance_risk.group_{role}" if role else "base.group_user",
            company_id=company.id,
            company_ids=company.ids,
        ).with_env(cls.env)

    @classmethod
    def add_machine(cls, **values):
        return cls.planning["maintenance.equipment"].create(
            {
                "name": "Digger",
                "maintenance_team_id": cls.team.id,
                "technician_user_id": cls.technician.id,
                "risk_commissioned_on": "2025-01-01",
                **values,
            }
        )

    def add_point(self, *tasks, machine=None, zone=None, **values):
        machine = machine or self.machine
        point = machine.env["maintenance.risk.weak.point"].create(
            {
                "name": "Axle",
                "equipment_id": machine.id,
                "task_ids": [Command.create(task) for task in tasks],
                **values,
            }
        )
        if zone:
            self.approve(point, zone)
        return point

    def draft(self, point, shares, ratios=(1, 1, 1)):
        """Agreed means: one row of percentages, A to E, for each indicator."""
        point.action_enter_means()
        draft = point.draft_assessment_id
        names = [f"share_{grade}" for grade in "abcde"]
        draft.write(
            {
                "agreed_rating_ids": [
                    Command.update(row.id, dict(zip(names, values, strict=True)))
                    for row, values in zip(draft.agreed_rating_ids, shares, strict=True)
                ],
                "agreed_comparison_ids": [
                    Command.update(row.id, {"ratio": ratio})
                    for row, ratio in zip(draft.agreed_comparison_ids, ratios, strict=True)
                ],
            }
        )
        return draft

    def draft_in_zone(self, point, zone):
        """Three ratings of one whole grade score that grade's value, which is in that zone."""
        return self.draft(point, [[100 * (5 - place == zone) for place in range(5)]] * 3)

    def approve(self, point, zone):
        draft = self.draft_in_zone(point, zone)
        draft.action_approve()
        return draft

    def invite(self, points, experts):
        self.planning["maintenance.risk.invitation"].create(
            {"weak_point_ids": points.ids, "expert_ids": experts.ids}
        ).action_send()
        return points.draft_assessment_id.survey_ids

    def answer(self, survey, positions, comparisons=("1", "1"), submit=True):
        survey = survey.with_user(survey.expert_id or self.planner)
        for rating, position in zip(survey.rating_ids, positions, strict=True):
            rating.position = position
        for row, answer in zip(survey.comparison_ids, comparisons, strict=False):
            row.answer = answer
        return survey.action_submit() if submit else survey

    def requests(self, origin="inspection", machine=None):
        """All of a machine's requests of one origin, cancelled and closed ones too."""
        machine = machine or self.machine
        domain = [("equipment_id", "=", machine.id), ("risk_origin", "=", origin)]
        return self.env["maintenance.request"].search(domain, order="schedule_date, id")

    def open_orders(self, origin="inspection", machine=None):
        return self.requests(origin, machine).filtered(lambda o: not o.archive and not o.done)

    def dates(self, machine=None):
        return [str(order.schedule_date.date()) for order in self.open_orders(machine=machine)]

    def close(self, orders, result="ok"):
        orders = orders.with_user(self.technician)
        orders.risk_line_ids.filtered(lambda line: not line.result).result = result
        orders.stage_id = self.done_stage

    def go_to(self, moment, cron=True):
        self.clock.move_to(moment if " " in moment else f"{moment} 10:00:00")
        self.env.invalidate_all()
        if cron:
            self.env["maintenance.risk.task"]._cron_plan()

    def alerts(self, record, activity_type):
        return record.sudo().activity_search([f"maintenance_risk.activity_{activity_type}"])

    def tiles(self, user=None):
        board = self.env["maintenance.risk.board"].with_user(user or self.planner)
        return {tile["key"]: tile["count"] for tile in board.read_board()["tiles"]}

    def logged(self, kind):
        domain = [("equipment_id", "=", self.machine.id), ("kind", "=", kind)]
        return self.env["maintenance.risk.log"].search(domain, order="id")

    @contextmanager
    def refused(self, message, error=UserError):
        with self.assertRaises(error) as caught:
            yield
        self.assertRegex(str(caught.exception), message)
