from odoo import api, fields, models

from ...vocabulary import list_words

MAX_NAMED = 5


class MaintenanceRiskRanking(models.Model):
    """The result in a planner's words."""

    _inherit = "maintenance.risk.ranking"

    summary = fields.Char("Result", compute="_compute_wording")
    gaps = fields.Text("Missing Answers", compute="_compute_wording")

    @api.depends("snapshot", "survey_ids.state", "element_ids.included", "element_ids.name")
    @api.depends_context("lang")
    def _compute_wording(self) -> None:
        for ranking in self:
            ranking.summary = ranking.snapshot and ranking._summary_words()
            ranking.gaps = ranking.snapshot and "\n".join(ranking._gap_words())

    def _named(self, names: list[str]) -> str:
        if len(names) > MAX_NAMED + 1:
            names = [*names[:MAX_NAMED], self.env._("%s more", len(names) - MAX_NAMED)]
        return list_words(self.env, names)

    def _summary_words(self) -> str:
        first = [element["name"] for element in self._ranked() if element["rank"] == 1]
        reason = self.snapshot["result"]["undefined_reason"]
        if reason == "one_element":
            words = self.env._(
                "Only “%s” is rated, so there is nothing to compare its risk with.", first[0]
            )
        elif reason == "identical":
            words = self.env._(
                "The elements' ratings come to the same values, so none is riskier than another."
            )
        elif len(first) > 1:
            words = self.env._("Equally the riskiest: %s.", self._named(first))
        else:
            words = self.env._("The riskiest: %s.", first[0])
        return str(words)

    def _gap_words(self) -> list[str]:
        ranked = self._ranked()
        keys = {element["key"] for element in ranked}
        unrated = [e.name for e in self.element_ids if e.included and e._origin.id not in keys]
        partly = [element["name"] for element in ranked if not all(element["opinions"])]
        waiting = [
            survey.respondent or self.env._("a paper form with no name")
            for survey in self.survey_ids
            if survey.state == "open"
        ]
        words = []
        if waiting:
            words.append(self.env._("Still to answer: %s.", self._named(waiting)))
        if unrated:
            words.append(self.env._("Not rated yet, so not ranked: %s.", self._named(unrated)))
        if partly:
            words.append(self.env._("Rated by only some of the experts: %s.", self._named(partly)))
        return words
