from odoo.exceptions import AccessError

from ..fmea_common import FmeaCase

FAILED = {"system": True}


class TestNetworkProposals(FmeaCase):
    """Ratings 5 and 7 stand for 1/400 and 1/20, so the system fails with 0.052375.

    Given that, wear has 0.0477, nearest to 1/20 (rating 7), and grit 0.9547 (rating 10).
    """

    def setUp(self):
        super().setUp()
        self.pump = self.sheet()
        self.wear = self.row(self.pump, "Seal", "Leaks", "<b>Wear", (8, 5, 2))
        self.grit = self.row(self.pump, "Bearing", "Seizes", "Grit", (4, 7, 3))

    def proposed(self, sheet=None, evidence=FAILED):
        rows = (sheet or self.pump).network_proposals(evidence, True)["rows"]
        names = ("occurrence", "proposed_occurrence", "rpn", "proposed_rpn")
        return [tuple(row[name] for name in names) for row in rows]

    def accept(self, *ratings, evidence=FAILED):
        self.pump.network_accept([[row.id, rating] for row, rating in ratings], evidence, True)

    def test_chosen_rating_goes_into_a_new_revision_and_waits_for_approval(self):
        self.decide(self.wear.mode_id)
        self.pump.action_approve()
        self.wear.mode_id.action_make_task()
        point, first = self.pump.weak_point_ids, self.pump.approved_revision_id
        zone = point.zone
        self.assertEqual(self.proposed(), [(7, 10, 84, 120), (5, 7, 80, 112)])
        self.accept((self.wear, 7))
        self.assertEqual((self.pump.state, self.pump.revision), ("draft", 2))
        self.assertEqual((self.wear.rpn, self.grit.rpn), (112, 84))
        self.assertEqual([row.occurrence for row in first._engine_sheet().rows], [5, 7])
        self.assertEqual(point.zone, zone)
        self.pump.action_approve()
        # A critical, probable cause is unacceptable; an occasional one was not.
        self.assertEqual((zone < "5", point.zone), (True, "5"))

    def test_note_says_what_was_observed_and_keeps_text_as_text(self):
        self.accept((self.wear, 7))
        note = self.pump.message_ids[0].body
        for words in ("System: failed", "&lt;b&gt;Wear", "5 → 7", "80 → 112", "Rough figures"):
            self.assertIn(words, note)
        self.assertNotIn("Grit", note)

    def test_accepting_does_not_feed_on_itself_even_in_a_copy(self):
        self.accept((self.wear, 7), (self.grit, 10))
        for sheet in (self.pump, self.pump.copy()):
            self.assertEqual(self.proposed(sheet), [])
            self.assertAlmostEqual(sheet.network_read(None, True)["nodes"][-1]["after"], 0.052375)

    def test_second_proposal_still_starts_from_the_engineers_rating(self):
        self.accept((self.wear, 7))
        self.accept((self.wear, 10), evidence={f"mode-{self.wear.mode_id.id}": True})
        self.assertEqual(self.proposed(evidence={}), [(10, 5, 160, 80)])

    def test_edited_rating_is_the_engineers_again(self):
        self.accept((self.wear, 7))
        self.wear.occurrence = 7
        self.assertTrue(self.wear.occurrence_from_network)
        self.wear.occurrence = 8
        self.assertAlmostEqual(self.pump.network_read(None, True)["nodes"][0]["before"], 1 / 8)
        with self.refused("set by the system"):
            self.wear.occurrence_from_network = True

    def test_only_a_planner_accepts_and_only_what_is_proposed_now(self):
        self.pump.action_approve()
        with self.assertRaises(AccessError):
            self.pump.with_user(self.technician).network_accept([[self.wear.id, 7]], FAILED, True)
        elsewhere = self.row(self.sheet(), "Seal", "Leaks", "Wear", (8, 5, 2))
        for rating in ((self.wear, 9), (elsewhere, 7)):
            with self.refused("open the proposals again"):
                self.accept(rating)
        with self.refused("at least one"):
            self.accept()
        self.assertEqual((self.pump.state, self.wear.occurrence), ("approved", 5))
