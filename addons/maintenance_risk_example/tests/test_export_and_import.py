"""Odoo's Export, through its own routes, and back through `load`, as its Import does."""

import csv
import io
import json

import openpyxl
from lxml import etree
from odoo import Command, http
from odoo.tests import HttpCase, tagged

from . import test_access_matrix

PREFIX = "maintenance.risk."
ODOOS = ("maintenance.equipment", "maintenance.request")
FORMATS = ("csv", "xlsx")


@tagged("post_install", "-at_install")
class TestExportAndImport(HttpCase):
    def setUp(self):
        super().setUp()
        planner = self.env.ref("maintenance_risk_example.user_planner")
        planner.group_ids = [Command.link(self.env.ref("base.group_allow_export").id)]
        planner.tz = "Europe/Belgrade"
        self.planning = self.env(user=planner, context={"tz": planner.tz})
        self.authenticate("planner", "planner")

    def offered(self, model):
        """The fields that Export offers for a file that is to be imported."""
        offered = self.make_jsonrpc_request(
            "/web/export/get_fields", {"model": model, "domain": []}
        )
        fields = self.env[model]._fields
        return [
            fields[name]
            for name in (field["id"] for field in offered)
            if name in fields
            and name != "id"
            and not name.startswith(("message_", "activity_"))
            and (model not in ODOOS or name.startswith("risk_"))
        ]

    def export(self, records, columns, kind):
        wanted = {
            "model": records._name,
            "ids": records.ids,
            "domain": [],
            "fields": [{"name": name, "label": name, "type": "char"} for name in columns],
            "import_compat": True,
            "context": dict(records.env.context),
        }
        data = {"data": json.dumps(wanted), "csrf_token": http.Request.csrf_token(self)}
        file = self.url_open(f"/web/export/{kind}", data=data)
        self.assertEqual(file.status_code, 200, file.text[-900:])
        self.env.invalidate_all()
        if kind == "csv":
            return list(csv.reader(io.StringIO(file.content.decode())))[1:]
        sheet = openpyxl.load_workbook(io.BytesIO(file.content)).active
        return [[self.read_cell(cell) for cell in row] for row in sheet.iter_rows(min_row=2)]

    def read_cell(self, cell):
        if cell.number_format == "yyyy-mm-dd":
            return str(cell.value.date())
        return "" if cell.value is None else str(cell.value)

    def load(self, model, columns, rows):
        result = model.with_context(import_file=True).load(columns, rows)
        self.assertEqual([message["message"] for message in result["messages"]], [])
        return model.browse(result["ids"])

    def test_every_model_that_a_role_can_edit(self):
        test_access_matrix.TestAccessMatrix.fill_the_empty_models(self.planning)
        manager = self.env(user=self.env.ref("maintenance_risk_example.user_manager"))
        models = [
            model
            for name, model in self.planning.items()
            if (name.startswith(PREFIX) or name in ODOOS)
            and not (model._abstract or model._transient)
            and (manager[name].has_access("write") or manager[name].has_access("create"))
        ]
        self.assertGreater(len(models), 40)
        for model in models:
            records = model.search([], limit=2, order="id") | model.search([], order="id")[-1:]
            fields = self.offered(model._name)
            if not fields:
                continue
            names = [field.name for field in fields]
            before = records.read(names, load=None)
            for kind, link in zip(FORMATS, ("/id", ""), strict=True):
                with self.subTest(model._name, kind=kind):
                    self.assertTrue(records)
                    columns = ["id", *(f.name + link * f.relational for f in fields)]
                    rows = self.export(records, columns, kind)
                    self.assertEqual(self.load(model, columns, rows), records)
                    self.assertEqual(records.read(names, load=None), before)
                    self.assert_cells_give_the_values(records, fields, columns, rows)

    def assert_cells_give_the_values(self, records, fields, columns, rows):
        """As they must for new records, where there is nothing to compare a cell with."""
        places = [place for place, field in enumerate(fields, 1) if field.type != "one2many"]
        paths = [columns[place].split("/") for place in places]
        cells = [[row[place] for place in places] for row in rows if row[0]]
        problems = []
        converted = records._convert_records(
            records._extract_records(paths, cells), log=problems.append, savepoint=None
        )
        for record, (_id, _xml_id, values, _info) in zip(records, converted, strict=True):
            self.assertEqual([problem["message"] for problem in problems], [])
            for name, value in values.items():
                field, wanted = record._fields[name], record[name]
                if field.type == "many2many":
                    self.assertCountEqual(value[0][2] if value else [], wanted.ids, name)
                elif isinstance(wanted, float):
                    self.assertAlmostEqual(value, wanted, msg=name)
                elif field.type in ("date", "datetime"):
                    self.assertEqual(str(value)[:19], str(wanted)[:19], name)
                elif field.type != "binary":
                    self.assertEqual(value, field.convert_to_write(wanted, record) or False, name)

    def test_import_is_offered_only_where_a_file_can_make_a_record(self):
        lists = [("model", "=like", f"{PREFIX}%"), ("type", "in", ["list", "kanban"])]
        offering = set()
        for view in self.env["ir.ui.view"].search([*lists, ("mode", "=", "primary")]):
            arch = etree.fromstring(self.planning[view.model].get_view(view.id)["arch"])
            if not {arch.get("create"), arch.get("import")} & {"0", "false", "False"}:
                offering.add(view.model)
        self.assertIn(f"{PREFIX}task", offering)
        out_of_reach = [
            field
            for name in offering
            for field in self.env[name]._fields.values()
            if field.required and field.readonly and not (field.default or field.compute)
        ]
        self.assertEqual(out_of_reach, [])

    def test_every_choice_is_found_by_its_label(self):
        converter = self.env["ir.fields.converter"]
        choices = [
            (model, field, key, label)
            for name, model in self.env.items()
            for field in model._fields.values()
            if name.startswith(PREFIX) or field.name.startswith("risk_")
            if field.type == "selection" and not field.readonly and field.name != "tz"
            if not (model._abstract or model._transient)
            for key, label in field._description_selection(self.env)
        ]
        self.assertGreater(len(choices), 100)
        for model, field, key, label in choices:
            found, _warnings = converter._str_to_selection(model, field, label, None)
            self.assertEqual(found, key, field)

    def test_new_tasks_find_their_own_of_two_like_named_weak_points(self):
        points = self.planning[f"{PREFIX}weak.point"].search([("code", "=", "P4")], order="id")
        self.assertEqual(points.mapped("display_name"), ["P4 Slewing platform"] * 2)
        points[0].equipment_id.serial_no = "7, rebuilt"
        tasks = points.task_ids.create(
            [{"weak_point_id": p.id, "name": "Ring", "instructions": "- bolts"} for p in points]
        )
        columns = ["weak_point_id", "instructions"]
        for kind in FORMATS:
            new = self.load(tasks, columns, self.export(tasks, columns, kind))
            self.assertEqual([task.weak_point_id for task in new], list(points))
            self.assertEqual(new.mapped("instructions"), ["- bolts"] * 2)
        for name in ("", " #999999999", f" #{points[0].id}"):
            row = [f"{points[1].equipment_id.name} / P4 Slewing platform{name}", ""]
            self.assertEqual(self.load(tasks, columns, [row]).weak_point_id, points[1])
        for name in ("P4 Slewing platform", "P4"):
            refusal = tasks.load(columns, [[name, ""]])["messages"][0]
            self.assertIn("the name of several records", refusal["message"])

    def test_an_empty_number_and_a_zero_stay_apart(self):
        trees = self.planning[f"{PREFIX}event.tree"].search([])
        columns = ["id", "consequence"]
        for kind in FORMATS:
            trees[0].consequence, trees[1].consequence = False, 0
            rows = self.export(trees, columns, kind)
            trees.consequence = 5
            self.load(trees, columns, rows)
            self.assertEqual([repr(tree.consequence) for tree in trees], ["False", "0.0"])

    def test_edited_cells_are_written_or_refused(self):
        point = self.planning[f"{PREFIX}weak.point"].search([("code", "=", "P7")], limit=1)
        columns = ["id", "zone", "equipment_id", "task_ids/id", "task_ids/hours"]
        hours = point.task_ids.mapped("hours")
        rows = self.export(point, columns, "xlsx")
        rows[1][4] = "7.25"
        self.load(point, columns, rows)
        self.assertEqual(point.task_ids.mapped("hours"), [hours[0], 7.25, *hours[2:]])
        rows[0][1] = "5"
        refused = point.load(columns, rows)
        self.assertIn("set by the system", refused["messages"][0]["message"])
