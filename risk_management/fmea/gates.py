"""A network as counting gates, the one form that inference and export both work from."""

from typing import NamedTuple

from .network import Network, Node, NodeId


class Gate(NamedTuple):
    """Counts its `inputs`, which are indexes of earlier gates, up to `limit`.

    It counts failed inputs and trips at the limit; or, if `counts_working`, working ones and trips
    short of it. A tripped gate fails with `probability`. A cause has no inputs and is always
    tripped. `node` is None for a redundant group inside a component that also has modes.
    """

    node: Node | None
    inputs: tuple[int, ...]
    probability: float
    limit: int = 1
    counts_working: bool = False


def gates_of(network: Network) -> list[Gate]:
    gates: list[Gate] = []
    index: dict[NodeId, int] = {}
    for node in network.nodes:
        if node.prior:
            gates.append(Gate(node, (), node.prior.probability))
        elif node.needed is None:
            gates.append(Gate(node, tuple([index[item] for item in node.parents]), node.pass_up))
        else:
            modes = tuple(index[item] for item in node.parents if item.kind == "mode")
            parts = tuple(index[item] for item in node.parents if item.kind != "mode")
            fails_at = len(parts) - node.needed + 1
            group = Gate(None, parts, 1.0, min(fails_at, node.needed), node.needed < fails_at)
            if modes:
                gates += [group, Gate(node, (*modes, len(gates)), node.pass_up)]
            else:
                gates.append(group._replace(node=node, probability=node.pass_up))
        index[node.id] = len(gates) - 1
    return gates
