"""The effects of a sheet's failure modes, and how probable each one is."""

from dataclasses import dataclass

from .inference import Beliefs, any_failed
from .network import Network, NodeId
from .sheet import Sheet, identity


@dataclass(frozen=True)
class Effect:
    """It follows from any of its `modes`. `severity` is the highest of the rows that name it."""

    name: str
    modes: tuple[NodeId, ...]
    severity: int | None

    def probability(self, network: Network, beliefs: Beliefs) -> float:
        return any_failed(network, self.modes, beliefs)


def effects_of(sheet: Sheet) -> tuple[Effect, ...]:
    """Each row's system effect, or else its local one, once. The most severe come first."""
    found: dict[str, Effect] = {}
    for row in sheet.rows:
        if name := row.system_effect or row.local_effect:
            known = found.get(identity(name), Effect(name, (), None))
            modes = tuple(dict.fromkeys([*known.modes, NodeId("mode", row.mode)]))
            severity = max(known.severity or 0, row.severity or 0) or None
            found[identity(name)] = Effect(known.name, modes, severity)
    return tuple(sorted(found.values(), key=lambda effect: -(effect.severity or 0)))
