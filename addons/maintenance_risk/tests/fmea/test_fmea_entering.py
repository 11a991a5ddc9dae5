from odoo.exceptions import AccessError
from odoo.tests import Form

from ..fmea_common import FmeaCase

GRID = ["component_path", "mode_name", "system_effect", "cause", "controls"]
GRID += ["severity", "occurrence", "detection", "rpn", "priority"]


class TestEnteringRows(FmeaCase):
    def setUp(self):
        super().setUp()
        self.fmea = self.imported()

    def last(self, count):
        rows = self.fmea.row_ids.sorted("sequence")[-count:]
        return [(r.component_path, r.mode_name, r.system_effect, r.cause, r.rpn) for r in rows]

    def test_pasted_rows_become_rows(self):
        text = (
            'Motor\tBurns\t"Pump\nstops"\tOverload\t\t7\t2\t3\r\n'
            "\t\t\t<b>Dust</b>\t\t\t4\t3\r\n\r\n"
            "pump > bearing\tSeizes\t\tWater\t-\t\t2\t2 - easy\r\n"
        )
        self.assertEqual(self.fmea.paste_rows(text, GRID), {})
        self.assertEqual(
            self.last(3),
            [
                ("Motor", "Burns", "Pump stops", "Overload", 42),
                ("Motor", "Burns", "Pump stops", "<b>Dust</b>", 84),
                ("Pump > Bearing", "Seizes", "Pump stops", "Water", 32),
            ],
        )

    def test_cells_that_do_not_fit_are_refused_with_their_place(self):
        for text, cause in [
            ("M\tBurns\t\ta\t\t7\t2\t3\nM\tHums\t\tb\t\thigh", 'row 2, column "Severity"'),
            ("M\tBurns\t\ta\t\t7\t2\t3\nM\tHums\t\tb\t\t11", "Row 2: .*1 to 10"),
            ("M\tBurns\t\ta\t\t7\t2\t3\t42\tLow\tMore", "more cells than columns"),
            ("Motor\t\t\tOverload", "Row 1: Name the failure mode"),
            ("M\tBurns\n" * 501, "at most 500 rows"),
        ]:
            with self.subTest(cause), self.refused(cause):
                self.fmea.paste_rows(text, GRID)
        with self.assertRaises(AccessError):
            self.fmea.with_user(self.technician).paste_rows("M\tBurns", GRID)
        self.fmea.action_approve()
        with self.refused("is approved"):
            self.fmea.paste_rows("M\tBurns", GRID)

    def test_filled_cells_are_replaced_only_once_confirmed(self):
        rows = self.fmea.row_ids[:2]
        paste = ("2\t5\n3\t", GRID[6:], rows.ids)
        self.assertEqual(self.fmea.paste_rows(*paste), {"replaces": 2})
        self.assertEqual(rows.mapped("rpn"), [10, 288])
        self.fmea.paste_rows(*paste, replace=True)
        self.assertEqual(rows.mapped("rpn"), [50, 108])

    def test_rows_with_no_rating_can_wait_for_a_confirmation(self):
        answer = self.fmea.paste_rows("foo\tbar\n12\t13", GRID, add_unrated=False)
        self.assertEqual((answer["unrated"], len(self.fmea.row_ids)), (2, 4))
        self.assertRegex(answer["first"], ": foo; .*: bar$")
        self.fmea.paste_rows("foo\tbar\n12\t13", GRID)
        self.assertEqual(len(self.fmea.row_ids), 6)

    def test_cells_with_headings_are_previewed_and_added(self):
        text = "Cause\tD\tO\tS\tFailure mode\tComponent\nOverload\t3\t2\t4\tBurns\tMotor"
        action = self.fmea.paste_rows(text, GRID)["action"]
        self.assertEqual(len(self.fmea.row_ids), 4)
        self.planning[action["res_model"]].browse(action["res_id"]).action_import()
        self.assertEqual(len(self.fmea.row_ids), 5)
        self.assertEqual(self.last(1), [("Motor", "Burns", False, "Overload", 24)])

    def test_a_new_cause_starts_with_its_modes_effect_and_severity(self):
        rows = self.fmea.row_ids.browse().with_context(**self.fmea.action_open_rows()["context"])
        form = Form(rows, "maintenance_risk.fmea_row_view_list")
        self.assertEqual((form.system_effect, form.severity), ("Overpressure", 10))
        form.component_path = "Pump > Seal"
        self.assertEqual((form.system_effect, form.severity), (False, 0))
        form.system_effect = "My own"
        form.mode_name = "leaks"
        self.assertEqual((form.system_effect, form.severity), ("My own", 9))

    def test_the_effects_are_in_the_network(self):
        self.fmea.row_ids.probability = 0.1
        read = self.fmea.network_read()
        effects = [(e["name"], round(e["after"], 9)) for e in read["effects"]]
        self.assertEqual(
            effects, [("Overpressure", 0.1), ("Oil on the floor", 0.19), ("Pump stops", 0.1)]
        )
