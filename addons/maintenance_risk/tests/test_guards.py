"""Ways round the guards: nested commands, contexts, onchange and attachments."""

import ast
from pathlib import Path

from odoo import Command
from odoo.exceptions import AccessError

from ..leave import trusted
from ..scopes import system_change
from .common import RiskCase, picture

ADDONS = Path(__file__).parents[2]


def sources():
    for path in ADDONS.glob("maintenance_risk*/**/*.py"):
        if not {"tests", "migrations"} & set(path.parts):
            yield path, ast.parse(path.read_text(encoding="utf-8"))


class TestLeave(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point()
        self.survey = self.invite(self.point, self.expert)
        self.answer(self.survey, [4, 4, 4])
        self.point.draft_assessment_id.action_approve()
        self.assessments = self.planning["maintenance.risk.assessment"]

    def test_creating_a_draft_cannot_edit_an_approved_survey(self):
        for edit in ({"comment": "Rewritten"}, {"submitted_by_id": self.manager.id}):
            commands = [Command.update(self.survey.id, edit)]
            with self.refused("has been approved"):
                self.assessments.create({"weak_point_id": self.point.id, "survey_ids": commands})
        self.assertEqual((self.survey.comment, self.survey.submitted_by_id), (False, self.expert))

    def test_creating_a_draft_cannot_forge_a_submitted_survey(self):
        forged = [Command.create({"expert_id": self.expert.id, "submitted_by_id": self.expert.id})]
        with self.refused("set by the system"):
            self.assessments.create({"weak_point_id": self.point.id, "survey_ids": forged})
        with self.refused("set by the system"):
            self.assessments.with_context(default_survey_ids=forged).create(
                {"weak_point_id": self.point.id}
            )

    def test_a_draft_still_takes_the_callers_own_values(self):
        draft = self.assessments.with_context(default_source="agreed").create(
            {
                "weak_point_id": self.point.id,
                "note": "Second look",
                "survey_ids": [Command.create({"expert_id": self.expert.id})],
            }
        )
        self.assertEqual((draft.source, draft.note, draft.revision), ("agreed", "Second look", 2))
        self.assertEqual(len(draft.survey_ids.rating_ids), 3)

    def test_an_answer_cannot_carry_other_changes(self):
        line = self.open_orders().risk_line_ids.with_user(self.technician)
        for forged in ({"answered_by_id": self.manager.id}, {"done_on": "2031-01-01"}):
            with self.refused("set by the system"):
                line.write({"result": "ok", **forged})

    def test_the_leave_covers_one_model_and_no_nested_command(self):
        point = trusted(self.point)
        point.reduction_raised = True
        with self.refused("set by the system"):
            point.task_ids.due_on = "2040-01-01"
        with self.refused("set by the system"):
            point.task_ids = [Command.update(point.task_ids.id, {"due_on": "2040-01-01"})]
        created = point.create({"name": "Boom", "equipment_id": self.machine.id})
        with self.refused("set by the system"):
            created.reduction_raised = True

    def test_no_context_from_a_caller_gives_leave(self):
        name = self.point._name
        for forged in (True, name, [name], {"model": name}):
            with self.refused("set by the system"):
                self.point.with_context(risk_leave=forged).reduction_raised = True

    def test_the_released_switch_still_works_and_we_never_use_it(self):
        with system_change():
            self.point.visual_check_added = False
        self.assertFalse(self.point.visual_check_added)
        callers = [
            path.name
            for path, tree in sources()
            for node in ast.walk(tree)
            if isinstance(node, ast.Call) and "system_change" in getattr(node.func, "id", "")
        ]
        self.assertEqual(callers, [])


class TestOnchange(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point(zone=5, name="Secret shaft")
        stranger = self.user("manager", "stranger", self.env["res.company"].create({"name": "B"}))
        self.abroad = self.env(user=stranger)

    def test_no_link_to_another_companys_record_is_followed(self):
        self.invite(self.point, self.expert)
        self.open_orders().risk_line_ids.result = "finding"
        tried = 0
        for model in self.abroad.values():
            ours = model._name.startswith(("maintenance.risk.", "maintenance.request"))
            if not ours or model._abstract or not model.has_access("create"):
                continue
            for name, field in model._fields.items():
                if not (field.relational and field.comodel_name.startswith("maintenance.risk.")):
                    continue
                targets = self.env[field.comodel_name]
                if "company_id" not in targets._fields:
                    continue
                for id_ in targets.search([("company_id", "=", self.company.id)], limit=1).ids:
                    many = [[[4, id_]], [[6, 0, [id_]]], [[1, id_, {}]], [id_]]
                    for value in (
                        [id_, {"id": id_}, [id_, ""]] if field.type == "many2one" else many
                    ):
                        tried += 1
                        with self.subTest(f"{field} {value}"), self.assertRaises(AccessError):
                            model.onchange({name: value}, [name], {name: {}, "display_name": {}})
        self.assertGreater(tried, 60)

    def test_defaults_and_nested_values_are_checked_too(self):
        tasks = self.abroad["maintenance.risk.task"]
        with self.assertRaises(AccessError):
            tasks.with_context(default_weak_point_id=self.point.id).onchange(
                {}, [], {"weak_point_id": {}, "zone": {}}
            )
        nested = {"weak_point_id": {"id": False, "equipment_id": self.machine.id}}
        with self.assertRaises(AccessError):
            tasks.onchange(nested, ["weak_point_id"], {"weak_point_id": {}, "equipment_id": {}})

    def test_an_experts_own_survey_still_answers(self):
        survey = self.invite(self.point, self.expert).with_user(self.expert)
        values = {"assessment_id": survey.sudo().assessment_id.id, "comment": "Rusty"}
        self.assertIn("value", survey.onchange(values, ["comment"], {"comment": {}}))

    def test_an_expert_who_owns_a_machine_cannot_learn_its_zone(self):
        self.machine.owner_user_id = self.expert
        machine = self.machine.with_user(self.expert)
        self.assertEqual(machine.name, "Digger")
        for name in ("risk_zone", "risk_next_inspection_on", "risk_replan_at"):
            with self.assertRaises(AccessError):
                machine.read([name])
            with self.assertRaises(AccessError):
                machine.search([(name, "!=", False)])


class TestAttachments(RiskCase):
    def test_a_photo_changes_only_through_its_line(self):
        self.add_point(zone=3)
        order = self.open_orders()
        line = order.risk_line_ids.with_user(self.technician)
        line.photo = picture("red")
        self.close(order)
        kept, place = line.photo, {"res_model": line._name, "res_field": "photo", "res_id": line.id}
        for user in (self.technician, self.manager, self.env.ref("base.user_admin")):
            user.company_ids |= self.company
            files = self.env["ir.attachment"].with_user(user)
            photo = files.search([(name, "=", value) for name, value in place.items()])
            own = files.create({"name": "Other", "datas": picture("blue")})
            self.assertTrue(photo.datas)
            self.assertFalse(photo.has_access("write"))
            for method, *arguments in (
                (photo.write, {"datas": picture("blue")}),
                (photo.write, {"res_field": False}),
                (photo.unlink,),
                (photo.copy,),
                (own.write, place),
                (files.create, {**place, "name": "Other", "datas": picture("blue")}),
            ):
                with self.assertRaises(AccessError):
                    method(*arguments)
        line.invalidate_recordset()
        self.assertEqual(line.photo, kept)


class TestRequestFields(RiskCase):
    def test_one_file_reads_what_odoo_20_replaces(self):
        replaced = {"stage_id", "archive", "request_date", "kanban_state"}
        readers = {
            path.name
            for path, tree in sources()
            for node in ast.walk(tree)
            if getattr(node, "attr", None) in replaced
            or (isinstance(node, ast.Constant) and node.value in replaced - {"archive"})
        }
        self.assertEqual(readers, {"maintenance_request_state.py"})

    def test_the_state_is_searched_as_it_is_read(self):
        requests = self.env["maintenance.request"].create(
            [
                {"name": "R", "stage_id": stage.id, "archive": cancelled}
                for stage in (self.first_stage, self.done_stage, self.first_stage.browse())
                for cancelled in (False, True)
            ]
        )
        states = ["open", "cancelled", "done", "cancelled", "open", "cancelled"]
        self.assertEqual(requests.mapped("risk_state"), states)
        for state in set(states):
            own = requests.filtered(lambda request, state=state: request.risk_state == state)
            among = ("id", "in", requests.ids)
            self.assertEqual(requests.search([among, ("risk_state", "=", state)]), own)
            self.assertEqual(requests.search([among, ("risk_state", "!=", state)]), requests - own)
