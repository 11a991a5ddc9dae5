from odoo import Command

from .common import RiskCase

CRITERIA = ("severity", "occurrence", "detection")


def terms(words):
    return dict(zip(CRITERIA, words.split(), strict=True))


class RankingCase(RiskCase):
    """A ranking of a pump and a valve, with two experts invited."""

    def setUp(self):
        super().setUp()
        self.ranking = self.add_ranking("Pump", "Valve")
        self.pump, self.valve = self.ranking.element_ids
        self.own, self.others = self.ask(self.expert | self.other_expert)

    def add_ranking(self, *names, **values):
        return self.planning["maintenance.risk.ranking"].create(
            {
                "name": "Hydraulics",
                "equipment_id": self.machine.id,
                "element_ids": [Command.create({"name": name}) for name in names],
                **values,
            }
        )

    def add_element(self, name):
        return self.pump.create({"ranking_id": self.ranking.id, "name": name})

    def ask(self, experts):
        self.planning["maintenance.risk.ranking.invitation"].create(
            {"ranking_id": self.ranking.id, "expert_ids": experts.ids}
        ).action_send()
        return self.ranking.survey_ids

    def rate(self, survey, importance="M M M", submit=True, **elements):
        survey = survey.with_user(survey.expert_id or self.planner)
        # As in a request of its own: the expert gets nothing from what the planner has read.
        self.env.invalidate_all()
        if not survey.counted:
            survey.write(terms(importance))
        for name, words in elements.items():
            survey.rating_ids.grouped("name")[name].write(terms(words))
        if submit:
            survey.action_submit()
        return survey

    def ranks(self):
        return {element.name: element.rank for element in self.ranking.element_ids}

    def log(self):
        return "\n".join(self.ranking.message_ids.mapped("body"))
