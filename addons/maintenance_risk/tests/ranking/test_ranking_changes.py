from odoo.tests import Form

from ..ranking_common import RankingCase


class TestElementsChangedAfterAnswers(RankingCase):
    def setUp(self):
        super().setUp()
        for survey in (self.own, self.others):
            self.rate(survey, Pump="H H H", Valve="L L L")

    def test_added_element_is_asked_for_while_the_rest_still_counts(self):
        self.go_to("2031-03-01", cron=False)
        self.add_element("Hose")
        self.assertEqual(self.ranks(), {"Pump": 1, "Valve": 2, "Hose": 0})
        self.assertIn("not ranked: Hose.", self.ranking.gaps)
        self.assertIn("came in: Hose", self.log())
        self.assertEqual(str(self.alerts(self.own, "ranking").date_deadline), "2031-03-01")
        self.rate(self.own, Hose="VH VH VH")
        self.assertEqual(self.ranks(), {"Pump": 2, "Valve": 3, "Hose": 1})
        self.assertIn("only some of the experts: Hose.", self.ranking.gaps)
        self.rate(self.others, Hose="VH VH VH")
        self.assertFalse(self.ranking.gaps or self.alerts(self.ranking.survey_ids, "ranking"))

    def test_taking_back_an_added_element_closes_the_surveys_again(self):
        for take_back in (lambda hose: hose.unlink(), lambda hose: hose.write({"included": False})):
            hose = self.add_element("Hose")
            self.assertEqual(self.ranking.open_survey_count, 2)
            take_back(hose)
            self.assertEqual(self.ranking.open_survey_count, 0)
            self.assertFalse(self.alerts(self.ranking.survey_ids, "ranking"))

    def test_rated_element_is_left_out_and_never_deleted(self):
        with self.refused("“Pump” has been rated"):
            self.pump.unlink()
        self.pump.included = False
        self.assertEqual(self.ranks(), {"Pump": 0, "Valve": 1})
        self.pump.included = True
        self.assertEqual(self.ranks(), {"Pump": 1, "Valve": 2})
        self.assertRegex(self.log(), "included again.*\n.*left out")

    def test_answer_not_yet_submitted_also_keeps_its_element(self):
        hose = self.add_element("Hose")
        self.rate(self.own, Hose="L L L", submit=False)
        with self.refused("has been rated"):
            hose.unlink()

    def test_renaming_keeps_the_ratings_and_is_noted_as_text(self):
        self.pump.name = "<b>Main</b> pump"
        self.assertEqual(self.ranking.summary, "The riskiest: <b>Main</b> pump.")
        self.assertIn("“Pump” is now called “&lt;b&gt;Main&lt;/b&gt; pump”", self.log())

    def test_form_previews_changes_before_they_are_saved(self):
        with Form(self.ranking) as form:
            with form.element_ids.new() as element:
                element.name = "Hose"
            self.assertIn("not ranked: Hose.", form.gaps)
            with form.element_ids.edit(0) as element:
                element.included = False
            self.assertIn("Only “Valve”", form.summary)
        self.assertEqual(self.ranks(), {"Pump": 0, "Valve": 1, "Hose": 0})
