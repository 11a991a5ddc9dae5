"""The Bayesian network that a sheet implies: causes, modes, components and the system."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Literal, NamedTuple, get_args

from ..messages import Message
from .errors import FmeaError
from .priors import Prior, PriorSource, priors
from .sheet import Component, Key, Row, Sheet, identity

# Each shared cause doubles the work wherever it has a say.
MAX_SHARED_CAUSES = 12
# The work of a k-of-n group grows with the smaller of k and n - k + 1.
MAX_COUNTED = 20


class NodeId(NamedTuple):
    """A node's kind and its key on the sheet. A shared cause has the key of its first row."""

    kind: Literal["cause", "mode", "component", "system"]
    key: Key


SYSTEM = NodeId("system", "")


@dataclass(frozen=True, kw_only=True)
class Node:
    """An event that has either happened (failed) or not.

    `parents` are the nodes that can bring it about. `level` is 0 for causes, 1 for modes, and
    otherwise one more than that of its highest parent. A cause has a `prior` and stands for `rows`.
    Where `needed` is set, that many of the parents that are components must work.
    """

    id: NodeId
    name: str
    level: int
    parents: tuple[NodeId, ...] = ()
    needed: int | None = None
    pass_up: float = 1.0
    prior: Prior | None = None
    rows: tuple[Key, ...] = ()


@dataclass(frozen=True)
class Network:
    """Nodes in an order in which parents come first; the system is last.

    Within a level, nodes that feed the same node are neighbours, ready to be drawn. `shared` are
    the causes of several modes. Modes and components with no cause under them are `left_out`.
    """

    nodes: tuple[Node, ...]
    shared: tuple[NodeId, ...]
    left_out: tuple[NodeId, ...]


def build_network(sheet: Sheet, *, from_occurrence: bool = False) -> Network:
    """Build the network. Every cause needs a prior; `priors` explains `from_occurrence`."""
    if not sheet.rows:
        raise FmeaError(Message("The sheet has no causes to build a network from."), "no_causes")
    causes = _causes(sheet, priors(sheet, from_occurrence=from_occurrence))
    builder = _Builder(sheet, causes)
    builder.add_assembly(None)
    nodes = tuple(builder.nodes.values())
    mode_of = {row.key: row.mode for row in sheet.rows}
    shared = tuple(node.id for node in nodes if len({mode_of[key] for key in node.rows}) > 1)
    if len(shared) > MAX_SHARED_CAUSES:
        raise FmeaError(
            Message(
                "%(count)s causes are shared by several modes, and an exact answer is limited to "
                "%(max_shared_causes)s: %(names)s. Keep separate those that are not really one "
                "event, or split the sheet.",
                count=len(shared),
                max_shared_causes=MAX_SHARED_CAUSES,
                names=_some([builder.nodes[node].name for node in shared]),
            ),
            "too_many_shared",
            [node.key for node in shared],
        )
    return Network(nodes, shared, tuple(builder.left_out))


class _Builder:
    """Walks the sheet depth first, which gives the order that `Network` promises."""

    def __init__(self, sheet: Sheet, causes: Mapping[Key, Node]) -> None:
        self.sheet = sheet
        self.causes = causes
        self.nodes: dict[NodeId, Node] = {}
        self.left_out: list[NodeId] = []
        self.parts: dict[Key | None, list[Component]] = defaultdict(list)
        self.modes: dict[Key | None, list[Key]] = defaultdict(list)
        for component in sheet.components:
            self.parts[component.parent].append(component)
        for mode in sheet.modes:
            self.modes[mode.component].append(mode.key)

    def add_assembly(self, component: Component | None) -> NodeId | None:
        """Add a component, or for None the system, with all that is inside it."""
        key = component.key if component else None
        node_id = NodeId("component", component.key) if component else SYSTEM
        name = component.name if component else "System"
        owner = component or self.sheet
        modes = [self._add_mode(mode) for mode in self.modes[key]]
        parts = [self.add_assembly(part) for part in self.parts[key]]
        parents = [parent for parent in (*modes, *parts) if parent]
        needed = None if owner.needed == len(parts) else owner.needed
        if needed and parents:
            _check_redundancy(node_id, name, needed, parts)
        return self._add(node_id, name, parents, owner.pass_up, needed)

    def _add_mode(self, key: Key) -> NodeId | None:
        mode = self.sheet.mode(key)
        causes = {self.causes[row.key].id: self.causes[row.key] for row in self.sheet.rows_of(key)}
        self.nodes.update(causes)
        return self._add(NodeId("mode", key), mode.name, list(causes), mode.pass_up, None)

    def _add(
        self, node_id: NodeId, name: str, parents: list[NodeId], pass_up: float, needed: int | None
    ) -> NodeId | None:
        if not parents:
            self.left_out.append(node_id)
            return None
        self.nodes[node_id] = Node(
            id=node_id,
            name=name,
            level=1 + max(self.nodes[parent].level for parent in parents),
            parents=tuple(parents),
            needed=needed and int(needed),
            pass_up=pass_up,
        )
        return node_id


def _check_redundancy(node: NodeId, name: str, needed: int, parts: Sequence[NodeId | None]) -> None:
    if needed > len(parts):
        message = Message(
            '"%(name)s" needs %(needed)s working sub-components, but has %(parts)s.',
            name=name,
            needed=needed,
            parts=len(parts),
        )
        raise FmeaError(message, "too_few_parts", [node])
    if None in parts:
        raise FmeaError(
            Message(
                'A redundant sub-component of "%(name)s" has no causes, so it would count as one '
                "that never fails. Give it a failure mode.",
                name=name,
            ),
            "empty_redundant_part",
            [node],
        )
    if min(needed, len(parts) - needed + 1) > MAX_COUNTED:
        raise FmeaError(
            Message(
                '"%(name)s" needs %(needed)s of %(parts)s sub-components. A group may need at '
                "most %(max_counted)s, or else have fewer than %(max_counted)s to spare.",
                name=name,
                needed=needed,
                parts=len(parts),
                max_counted=MAX_COUNTED,
            ),
            "group_too_large",
            [node],
        )


def _causes(sheet: Sheet, known: Mapping[Key, Prior]) -> dict[Key, Node]:
    """Map each row to the node of its event."""
    events: dict[object, list[Row]] = defaultdict(list)
    for row in sheet.rows:
        events[identity(row.shared_cause) or (row.key,)].append(row)
    unknown = [rows[0] for rows in events.values() if not any(row.key in known for row in rows)]
    if unknown:
        raise _no_prior(sheet, unknown)
    causes = {}
    for rows in events.values():
        name = _cause_name(sheet, rows[0])
        node = Node(
            id=NodeId("cause", rows[0].key),
            name=name,
            level=0,
            prior=_one_prior(name, {row.key: known[row.key] for row in rows if row.key in known}),
            rows=tuple(row.key for row in rows),
        )
        causes.update(dict.fromkeys(node.rows, node))
    return causes


def _one_prior(name: str, given: Mapping[Key, Prior]) -> Prior:
    """Take the most direct figure. Stated ones must agree; of derived ones the highest holds."""
    if len(given) == 1:
        return next(iter(given.values()))
    source = min((prior.source for prior in given.values()), key=get_args(PriorSource).index)
    rivals = {key: prior for key, prior in given.items() if prior.source == source}
    low, *_, high = sorted(rivals.values(), key=lambda prior: prior.probability) * 2
    if source in ("entered", "cause_rate") and not isclose(low.probability, high.probability):
        raise FmeaError(
            Message(
                '"%(name)s" is one event, but has the probabilities %(low).10g and %(high).10g. '
                "Give it one figure, or name the causes differently.",
                name=name,
                low=low.probability,
                high=high.probability,
            ),
            "conflicting_priors",
            rivals,
        )
    return high


def _no_prior(sheet: Sheet, rows: Sequence[Row]) -> FmeaError:
    names, keys = _some([_cause_name(sheet, row) for row in rows]), [row.key for row in rows]
    if sheet.hours is None and any(
        row.cause_rate is not None or sheet.mode(row.mode).failure_rate is not None for row in rows
    ):
        message = Message(
            "A time span is needed to turn rates into probabilities, for %(names)s.", names=names
        )
        return FmeaError(message, "no_time_span", keys)
    return FmeaError(
        Message("There is no probability and no rate for %(names)s.", names=names), "no_prior", keys
    )


def _cause_name(sheet: Sheet, row: Row) -> str:
    return row.shared_cause.strip() or row.cause or sheet.mode(row.mode).name


def _some(names: Sequence[str]) -> str:
    first = ", ".join(f'"{name}"' for name in names[:3])
    if len(names) <= 3:
        return first
    return Message("%(names)s and %(count)s more", names=first, count=len(names) - 3)
