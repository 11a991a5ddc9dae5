"""Occurrence ratings and RPNs that a network's posteriors suggest."""

from dataclasses import dataclass

from .analysis import rpn
from .inference import Beliefs
from .network import Network
from .sheet import Key, Sheet


@dataclass(frozen=True)
class Proposal:
    """A row's figures as they are and as proposed. An RPN needs a severity and a detection."""

    row: Key
    prior: float
    posterior: float
    occurrence: int | None
    proposed_occurrence: int
    rpn: int | None
    proposed_rpn: int | None

    @property
    def is_far(self) -> bool:
        """Whether the rating would move by more than experts differ among themselves."""
        return abs(self.proposed_occurrence - (self.occurrence or self.proposed_occurrence)) > 2


def propose_ratings(sheet: Sheet, network: Network, beliefs: Beliefs) -> tuple[Proposal, ...]:
    """Read each cause's posterior off the sheet's occurrence scale, in the order of the rows.

    A cause that was itself observed gets no proposal: its 0 or 1 says nothing of how often it
    occurs.
    """
    causes = {
        key: (node.prior.probability, beliefs.failed[node.id])
        for node in network.nodes
        if node.prior and node.id not in beliefs.evidence
        for key in node.rows
    }
    proposals = []
    for row in sheet.rows:
        if row.key in causes:
            prior, posterior = causes[row.key]
            # A prior that lies on a bound of the scale must not slip across it by rounding.
            unmoved = abs(posterior - prior) <= prior * 1e-9
            occurrence = sheet.scale.occurrence_for(prior if unmoved else posterior)
            proposals.append(
                Proposal(
                    row=row.key,
                    prior=prior,
                    posterior=posterior,
                    occurrence=row.occurrence,
                    proposed_occurrence=occurrence,
                    rpn=rpn(row.severity, row.occurrence, row.detection),
                    proposed_rpn=rpn(row.severity, occurrence, row.detection),
                )
            )
    return tuple(proposals)
