from odoo.tests import Form

from ..fmea_common import FmeaCase
from ..ranking_common import RankingCase


class TestRankingFromSheet(RankingCase, FmeaCase):
    def setUp(self):
        super().setUp()
        self.source = self.sheet()
        self.row(self.source, "Pump > Bearing", "Seizes", "No grease")
        self.row(self.source, "Motor > Bearing", "Seizes", "No grease")

    def names(self, ranking):
        ranking.invalidate_recordset()
        return ranking.element_ids.mapped("name")

    def test_sheet_opens_a_ranking_of_its_own_machine_or_category(self):
        category = self.planning["maintenance.equipment.category"].create({"name": "Diggers"})
        for sheet in (self.source, self.sheet(category_id=category.id)):
            ranking = Form.from_action(self.planning, sheet.action_open_rankings()).save()
            self.assertEqual(
                (ranking.name, ranking.equipment_id, ranking.category_id),
                ("Pump", sheet.equipment_id, sheet.category_id),
            )
            sheet.invalidate_recordset()
            self.assertEqual(sheet.ranking_count, 1)

    def test_modes_of_like_named_parts_stay_apart(self):
        ranking = self.add_ranking(sheet_id=self.source.id)
        ranking.action_add_modes()
        self.assertEqual(self.names(ranking), ["Pump > Bearing: Seizes", "Motor > Bearing: Seizes"])

    def test_only_missing_components_are_added_and_ratings_outlive_the_sheet(self):
        self.rate(self.own, Pump="H H H", Valve="L L L")
        self.ranking.sheet_id = self.source
        self.ranking.action_add_components()
        self.assertEqual(
            self.names(self.ranking),
            ["Pump", "Valve", "Motor", "Motor > Bearing", "Pump > Bearing"],
        )
        with self.refused("in the list already"):
            self.ranking.action_add_components()
        self.source.unlink()
        self.assertEqual((self.pump.rank, len(self.own.rating_ids)), (1, 5))

    def test_empty_sheet(self):
        self.ranking.sheet_id = self.sheet()
        with self.refused("has components"):
            self.ranking.action_add_components()
        with self.refused("has failure modes"):
            self.ranking.action_add_modes()
