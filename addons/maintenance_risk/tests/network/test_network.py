from odoo.exceptions import AccessError

from ..fmea_common import FmeaCase

FAILED = {"system": True}


def key(record):
    kind = record._name.rsplit(".", 1)[1].replace("row", "cause")
    return f"{kind}-{record.id}"


def nodes(sheet, *args, **options):
    return {node["key"]: node for node in sheet.network_read(*args, **options)["nodes"]}


class TestNetwork(FmeaCase):
    def setUp(self):
        super().setUp()
        self.pump = self.sheet()
        self.wear = self.row(self.pump, "Seal", "Leaks", "Wear", probability=0.1)
        self.grit = self.row(self.pump, "Bearing", "Seizes", "Grit", probability=0.2)

    def problem(self, *args, **options):
        return self.pump.network_read(*args, **options)["problem"]

    def request(self, **values):
        requests = self.env["maintenance.request"].with_user(self.technician)
        return requests.create({"name": "Stopped", "equipment_id": self.machine.id, **values})

    def test_failure_raises_the_causes_and_a_fine_part_clears_its_own(self):
        # 1 - 0.9 x 0.8 = 0.28; then 0.2 / 0.28 and 0.1 / 0.28.
        read = self.pump.with_user(self.technician).network_read(FAILED)
        self.assertEqual(read["causes"], [key(self.grit), key(self.wear)])
        shown = {n["name"]: (n["before_text"], n["after_text"]) for n in read["nodes"]}
        self.assertEqual(shown["System"], ("28.00%", "100%"))
        self.assertEqual(shown["Grit"], ("20.00%", "71.43%"))
        self.assertEqual(shown["Wear"], ("10.00%", "35.71%"))
        after = nodes(self.pump, {**FAILED, key(self.grit.component_id): False})
        self.assertEqual([after[key(row)]["after"] for row in (self.wear, self.grit)], [1, 0])

    def test_list_holds_only_causes_of_what_failed(self):
        read = self.pump.network_read({key(self.wear.mode_id): True})
        self.assertEqual(read["causes"], [key(self.wear)])

    def test_redundancy_and_pass_up_in_figures_and_words(self):
        self.row(self.pump, "Motor", "Burns", "Heat", probability=0.5)
        for values, percent, words in (
            ({}, "64.00%", "Series: needs all 3 parts."),
            ({"needed": 1}, "1.00%", "Parallel: any 1 of its 3 parts is enough."),
            # 0.02 + 0.05 + 0.1 - 2 x 0.01
            ({"needed": 2}, "15.00%", "Needs 2 of its 3 parts."),
            ({"pass_up": 0.4}, "6.00%", "fails it in 40% of cases."),
        ):
            self.pump.write(values)
            system = nodes(self.pump)["system"]
            self.assertEqual(system["after_text"], percent)
            self.assertIn(words, system["rule"])

    def test_each_prior_says_where_it_is_from(self):
        self.pump.hours = 1000
        own = self.row(self.pump, "Motor", "Burns", "Heat", cause_rate=100, failure_rate=300)
        share = self.row(self.pump, "Motor", "Burns", "Damp")
        rated = self.row(self.pump, "Motor", "Hums", "Loose", (1, 7, 1))
        shown = nodes(self.pump, from_occurrence=True)
        for row, percent, words in (
            (self.wear, "10.00%", "entered"),
            # 1 - exp(-0.1) and 1 - exp(-0.2)
            (own, "9.52%", "its rate of 100 per million hours, over 1000 hours"),
            (share, "18.13%", "the mode's rate, 200 per million hours, over 1000 hours"),
            (rated, "5.00%", "occurrence rating 7"),
        ):
            self.assertEqual(shown[key(row)]["before_text"], percent)
            self.assertIn(words, shown[key(row)]["source"])
        self.assertIn("1 of 5 causes", self.pump.network_read(from_occurrence=True)["rough"])

    def test_only_the_impossible_reads_as_0_and_only_the_certain_as_100(self):
        for probability, text in (
            (0, "0%"),
            (4.4e-13, "4.4×10⁻¹¹%"),
            (1 / 1_500_000, "0.000067%"),
            (0.0005, "0.050%"),
            (0.999999, "> 99.99%"),
            (1, "100%"),
        ):
            self.wear.probability = probability
            self.assertEqual(nodes(self.pump)[key(self.wear)]["after_text"], text)

    def test_shared_cause_is_one_event(self):
        self.pump.needed = 1
        for row in (self.wear, self.grit):
            row.write({"shared_cause": "Flood", "probability": 0.1})
        shown = nodes(self.pump)
        # Two events would give 1%.
        self.assertEqual(shown["system"]["after_text"], "10.00%")
        self.assertNotIn(key(self.grit), shown)
        places = [(place["row_id"], place["text"]) for place in shown[key(self.wear)]["places"]]
        self.assertEqual(
            places, [(self.wear.id, "Seal › Leaks"), (self.grit.id, "Bearing › Seizes")]
        )
        self.grit.probability = 0.3
        self.assertIn("“Flood” is one event", self.problem()["message"])

    def test_thirteenth_shared_cause_is_refused_with_its_rows(self):
        for number in range(13):
            self.assertIsNone(self.problem())
            for mode in ("Burns", "Hums"):
                self.row(self.pump, "Motor", mode, "", shared_cause=f"E{number}", probability=0.1)
        problem = self.problem()
        self.assertRegex(problem["message"], "13 causes .* limited to 12.*Clear Shared Event")
        self.assertEqual(self.wear.search_count(problem["rows_action"]["domain"]), 26)

    def test_missing_prior_names_its_rows_and_what_to_do(self):
        bare = self.row(self.pump, "Motor", "Burns", "Heat")
        problem = self.problem()
        self.assertIn("no probability for “Heat”", problem["message"])
        self.assertEqual(bare.search(problem["rows_action"]["domain"]), bare)
        self.assertFalse(problem["ratings_help"])
        with self.refused("no probability for “Heat”"):
            self.pump.network_export()
        bare.write({"occurrence": 3, "cause_rate": 5})
        self.assertIn("Enter Time Span", self.problem()["message"])
        self.assertTrue(self.problem()["ratings_help"])
        self.assertIn("rates are not used", self.pump.network_read(None, True)["rough"])

    def test_empty_sheet_and_wrong_redundancy_say_what_to_do(self):
        self.assertIn("Add rows", self.sheet().network_read()["problem"]["message"])
        self.pump.needed = 3
        self.assertIn("“System” needs more working parts", self.problem()["message"])

    def test_impossible_evidence_keeps_the_drawing_but_shows_no_figure(self):
        read = self.pump.network_read({"system": False, key(self.wear): True})
        self.assertIn("Take back a mark", read["problem"]["message"])
        self.assertEqual([node["after"] for node in read["nodes"]], [None] * 7)
        self.assertEqual(
            [mark["text"] for mark in read["observed"]],
            ["System: fine", "Seal › Leaks › Wear: failed"],
        )

    def test_bad_evidence_is_named(self):
        for evidence, words in (
            ({"mode-0": True}, "“mode-0” is not on the sheet"),
            ({"system": "no"}, "true"),
            (["system"], "true"),
        ):
            self.assertIn(words, self.problem(evidence)["message"])
            with self.refused(words):
                self.pump.network_proposals(evidence)

    def test_request_starts_from_its_mode_or_else_from_the_system(self):
        self.machine.category_id = self.planning["maintenance.equipment.category"].create(
            {"name": "Diggers"}
        )
        general = self.sheet(name="All diggers", category_id=self.machine.category_id.id)
        rust = self.row(general, "Frame", "Cracks", "Rust")
        for request, expected in (
            (self.request(), [(self.pump.id, FAILED), (general.id, FAILED)]),
            (
                self.request(risk_failure_mode_id=rust.mode_id.id),
                [(general.id, {key(rust.mode_id): True}), (self.pump.id, FAILED)],
            ),
        ):
            starts = request.risk_network_starts()
            self.assertEqual([(s["sheet_id"], s["evidence"]) for s in starts], expected)

    def test_request_whose_mode_left_the_sheet_starts_from_the_system(self):
        request = self.request(risk_cause_id=self.wear.id)
        self.wear.unlink()
        self.assertEqual(request.risk_network_starts()[0]["evidence"], FAILED)
        with self.refused("No FMEA sheet"):
            self.request(equipment_id=self.add_machine().id).risk_network_starts()

    def test_other_companies_and_users_without_the_role_get_nothing(self):
        request = self.request()
        for user in (self.user("manager", "stranger", self.env.company), self.expert):
            sheet = self.pump.with_user(user)
            for attempt in (
                sheet.network_read,
                sheet.network_export,
                sheet.network_proposals,
                lambda sheet=sheet: sheet.network_accept([[self.wear.id, 8]]),
                request.with_user(user).risk_network_starts,
            ):
                with self.assertRaises(AccessError):
                    attempt()
