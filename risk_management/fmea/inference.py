"""Exact probabilities for every node of a network, given what was observed.

Apart from shared causes the network is a tree. One pass up and one down therefore give every
posterior, in time linear in its size. A shared cause is carried through both passes in each of its
two states, and its prior is counted once, at the top.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import exp, expm1

from ..messages import Message, joined
from .errors import FmeaError
from .gates import Gate, gates_of
from .log_weights import NEVER, Weight, along, chances, either, summed
from .network import Network, NodeId

# The weights of a node working and of it having failed.
_States = tuple[Weight, Weight]


@dataclass(frozen=True)
class Beliefs:
    """`failed` is each node's probability of having failed, given the `evidence`.

    `causes` lists the causes, the likeliest first. `evidence_probability` is how probable the
    evidence was beforehand; it is 0.0 if that is too small for a float.
    """

    failed: Mapping[NodeId, float]
    causes: tuple[NodeId, ...]
    evidence: Mapping[NodeId, bool]
    evidence_probability: float


def infer(network: Network, evidence: Mapping[NodeId, bool] | None = None) -> Beliefs:
    """Update every node by Bayes' rule. Evidence is True for failed and False for working."""
    observed = dict(evidence or {})
    _check_evidence(network, observed)
    passes = _Passes(gates_of(network), network.shared, observed)
    total = passes.go_up()
    if total == NEVER:
        raise _impossible(network, observed)
    failed = passes.go_down()
    causes = [node.id for node in network.nodes if node.prior]
    # Rounding lets causes that are equally likely keep the sheet's order.
    causes.sort(key=lambda cause: -float(f"{failed[cause]:.10e}"))
    return Beliefs(failed, tuple(causes), observed, min(exp(total), 1.0) if observed else 1.0)


def any_failed(network: Network, nodes: Sequence[NodeId], beliefs: Beliefs) -> float:
    """The probability that at least one of the nodes has failed, given the beliefs' evidence."""
    likeliest = max(beliefs.failed[node] for node in nodes)
    if len(nodes) == 1 or likeliest == 1:
        return likeliest
    gates, none = gates_of(network), {**beliefs.evidence, **dict.fromkeys(nodes, False)}
    with_none, whole = (_Passes(gates, network.shared, e).go_up() for e in (none, beliefs.evidence))
    # Rounding must not take a tiny probability below that of one node.
    return max(-expm1(with_none - whole), likeliest)


class _Passes:
    """`below` weighs a gate's states with the evidence at and under it; `above` with the rest."""

    def __init__(
        self, gates: Sequence[Gate], shared: Sequence[NodeId], evidence: Mapping[NodeId, bool]
    ) -> None:
        self.gates = gates
        self.axes = {cause: axis for axis, cause in enumerate(shared)}
        self.evidence = evidence
        self.below: list[_States] = []
        self.masks: list[int] = []
        # For each gate and input: the input, and the weights and axes of the count before it.
        self.steps: dict[int, list[tuple[int, list[Weight], int]]] = {}
        self.shared_priors: Weight = 0.0

    def go_up(self) -> float:
        """Return the weight of all the evidence."""
        for index, gate in enumerate(self.gates):
            spared, struck = chances(gate.probability)
            if gate.inputs:
                intact, tripped, mask = self._count(index, gate)
                states = self._seen(gate, either(intact, tripped + spared), tripped + struck)
            else:
                states, mask = self._seen(gate, spared, struck), 0
                if gate.node and gate.node.id in self.axes:
                    axis, axes = self.axes[gate.node.id], len(self.axes)
                    self.shared_priors = self.shared_priors + along(axis, axes, *states)
                    states = along(axis, axes, 0.0, NEVER), along(axis, axes, NEVER, 0.0)
                    mask = 1 << axis
            self.below.append(states)
            self.masks.append(mask)
        return float(summed(either(*self.below[-1]) + self.shared_priors))

    def go_down(self) -> dict[NodeId, float]:
        """Return each node's posterior. Any one route to a shared cause gives its whole weight."""
        above = {len(self.gates) - 1: (self.shared_priors, self.shared_priors)}
        posteriors = []
        for index in reversed(range(len(self.gates))):
            gate, (works, fails) = self.gates[index], above.pop(index)
            if gate.node:
                below = self.below[index]
                working, failed = summed(works + below[0]), summed(fails + below[1])
                posteriors.append((gate.node.id, exp(failed - either(working, failed))))
            if gate.inputs:
                works, fails = self._seen(gate, works, fails)
                spared, struck = chances(gate.probability)
                self._uncount(index, gate, works, either(works + spared, fails + struck), above)
        return dict(reversed(posteriors))

    def _seen(self, gate: Gate, works: Weight, fails: Weight) -> _States:
        observed = self.evidence.get(gate.node.id) if gate.node else None
        if observed is None:
            return works, fails
        # Adding keeps an array's shape.
        return (works + NEVER, fails) if observed else (works, fails + NEVER)

    def _count(self, index: int, gate: Gate) -> tuple[Weight, Weight, int]:
        """Return the weights of the gate being intact and tripped, and their axes."""
        limit = gate.limit
        counts: list[Weight] = [0.0] + [NEVER] * limit
        mask = 0
        steps = self.steps[index] = []
        # Inputs free of shared causes come first, while the counts are still floats.
        for source in sorted(gate.inputs, key=self.masks.__getitem__):
            steps.append((source, counts, mask))
            miss, hit = self.below[source][::-1] if gate.counts_working else self.below[source]
            following = [counts[0] + miss]
            for count in range(1, limit):
                following.append(either(counts[count] + miss, counts[count - 1] + hit))
            following.append(either(counts[limit] + either(miss, hit), counts[limit - 1] + hit))
            counts = following
            mask |= self.masks[source]
        short = counts[0]
        for weight in counts[1:limit]:
            short = either(short, weight)
        return (counts[limit], short, mask) if gate.counts_working else (short, counts[limit], mask)

    def _uncount(
        self, index: int, gate: Gate, intact: Weight, tripped: Weight, above: dict[int, _States]
    ) -> None:
        """Run the count backwards. `ahead` weighs all that follows, for each count so far."""
        limit = gate.limit
        short, reached = (tripped, intact) if gate.counts_working else (intact, tripped)
        ahead = [short] * limit + [reached]
        for source, counts, mask in reversed(self.steps.pop(index)):
            miss, hit = self.below[source][::-1] if gate.counts_working else self.below[source]
            if_miss = if_hit = counts[limit] + ahead[limit]
            earlier = []
            for count in range(limit):
                if_miss = either(if_miss, counts[count] + ahead[count])
                if_hit = either(if_hit, counts[count] + ahead[count + 1])
                earlier.append(either(miss + ahead[count], hit + ahead[count + 1]))
            earlier.append(either(miss, hit) + ahead[limit])
            own = self.masks[source]
            if mask or own:
                if_miss, if_hit = summed(if_miss, own), summed(if_hit, own)
                earlier = [summed(weight, mask) for weight in earlier]
            above[source] = (if_hit, if_miss) if gate.counts_working else (if_miss, if_hit)
            ahead = earlier


def _check_evidence(network: Network, evidence: Mapping[NodeId, bool]) -> None:
    known = {node.id for node in network.nodes}
    for node, state in evidence.items():
        if node not in known:
            raise FmeaError(
                Message("The network has no node %(node)r.", node=node), "unknown_node", [node]
            )
        if state not in (True, False):
            message = Message(
                "Evidence is True (failed) or False (working), not %(state)r.", state=state
            )
            raise FmeaError(message, "evidence_state", [node])


def _impossible(network: Network, evidence: Mapping[NodeId, bool]) -> FmeaError:
    observed = [node for node in network.nodes if node.id in evidence]
    states: list[str] = [
        Message('"%(name)s" failed', name=node.name)
        if evidence[node.id]
        else Message('"%(name)s" working', name=node.name)
        for node in observed[:10]
    ]
    listed = joined(", ", states + [Message("and more")] * (len(observed) > 10))
    return FmeaError(
        Message(
            "By this sheet, what was observed is impossible: %(listed)s. Take back an "
            "observation, or check for a missing cause, a probability of 0 or 1, or a wrong "
            "redundancy.",
            listed=listed,
        ),
        "impossible_evidence",
        [node.id for node in observed],
    )
