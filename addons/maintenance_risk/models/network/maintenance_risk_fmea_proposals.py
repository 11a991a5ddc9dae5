from collections import defaultdict
from dataclasses import replace

from odoo import models
from odoo.exceptions import UserError

from risk_management import fmea

from ...leave import trusted
from ...vocabulary import Values
from .graph import read_evidence


class MaintenanceRiskFmea(models.Model):
    """Occurrence ratings that the network proposes, and their way into a draft."""

    _inherit = "maintenance.risk.fmea"

    def network_proposals(
        self, evidence: dict[str, bool] | None = None, from_occurrence: bool = False
    ) -> Values:
        """The rows whose occurrence would change, the likeliest cause first."""
        words = self._network_wording()
        with self._network_refusals(words):
            network = fmea.build_network(words.sheet, from_occurrence=bool(from_occurrence))
            observed = read_evidence(self.env, network, evidence)
            # Ratings go into a draft, which has today's scale and not an approved revision's.
            draft = replace(self._engine_sheet(), scale=self.scale_id._engine_scale())
            proposals = fmea.propose_ratings(draft, network, fmea.infer(network, observed))
        changed = [p for p in proposals if p.proposed_occurrence != p.occurrence]
        rows, far = self.row_ids.grouped("id"), sum(proposal.is_far for proposal in changed)
        return {
            "revision": self.approved_revision_id.number + 1,
            "is_draft": self.state == "draft",
            "observed": [
                words.observation(node, observed[node.id])
                for node in reversed(network.nodes)
                if node.id in observed
            ],
            "rough": words.rough(network),
            "caution": bool(far and not observed)
            and self.env._(
                "Ratings that would move by three steps or more: %s. Nothing was observed, so the "
                "sheet's ratings and its probabilities or rates disagree. Check the rates' unit "
                "and the time span before you trust either.",
                far,
            ),
            "rows": [
                {
                    "id": proposal.row,
                    "name": rows[proposal.row].display_name,
                    "place": words.row_place(proposal.row),
                    "before_text": words.percent(proposal.prior),
                    "after_text": words.percent(proposal.posterior),
                    "occurrence": proposal.occurrence,
                    "proposed_occurrence": proposal.proposed_occurrence,
                    "rpn": proposal.rpn,
                    "proposed_rpn": proposal.proposed_rpn,
                    "accepted_before": rows[proposal.row].occurrence_from_network,
                }
                for proposal in sorted(changed, key=lambda p: -p.posterior)
            ],
        }

    def network_accept(
        self,
        ratings: list[list[int]],
        evidence: dict[str, bool] | None = None,
        from_occurrence: bool = False,
    ) -> bool:
        """Put proposals, as [row id, occurrence], into the draft. An approved sheet gets one."""
        self.check_access("write")
        if not ratings or not isinstance(ratings, list):
            raise UserError(self.env._("Choose at least one rating to accept."))
        proposals = self.network_proposals(evidence, from_occurrence)
        offered = [[row["id"], row["proposed_occurrence"]] for row in proposals["rows"]]
        if any(rating not in offered for rating in ratings):
            raise UserError(
                self.env._(
                    "These are not the ratings that the network proposes now. The sheet may have "
                    "changed: open the proposals again."
                )
            )
        if self.state == "approved":
            self.action_new_revision()
        chosen = {rating[0]: rating[1] for rating in ratings}
        self._take_ratings(chosen)
        accepted = [row for row in proposals["rows"] if row["id"] in chosen]
        note = self.env["ir.qweb"]._render(
            "maintenance_risk.network_accepted", {**proposals, "rows": accepted}
        )
        self._message_log(body=note)
        return True

    def _take_ratings(self, ratings: dict[int, int]) -> None:
        rows, alike = self.row_ids.browse(ratings), defaultdict(list)
        for row in rows:
            own = row.occurrence_before_network if row.occurrence_from_network else row.occurrence
            alike[ratings[row.id], own].append(row.id)
        for (occurrence, own), ids in alike.items():
            trusted(rows.browse(ids)).write(
                {
                    "occurrence": occurrence,
                    "occurrence_from_network": occurrence != own,
                    "occurrence_before_network": own,
                }
            )
        self._refresh(rows.mode_id)

    def copy(self, default: Values | None = None) -> models.Model:
        copies = super().copy(default)
        names = ("occurrence_from_network", "occurrence_before_network")
        for original, copy in zip(self.with_context(active_test=True), copies, strict=True):
            for row, twin in zip(original.row_ids.sorted(), copy.row_ids.sorted(), strict=True):
                if row.occurrence_from_network:
                    trusted(twin).write({name: row[name] for name in names})
        return copies
