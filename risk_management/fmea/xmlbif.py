"""A network in XMLBIF, the interchange format that pyAgrum loads from a .bifxml file."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from .gates import Gate, gates_of
from .network import Network, NodeId

_STATES = ("working", "failed")
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def variable_names(network: Network) -> dict[NodeId, str]:
    """Return each node's name in an export: its own on one line, numbered where it repeats."""
    names: dict[NodeId, str] = {}
    taken: dict[str, int] = {}
    # From the system down, so that the larger part keeps the plain name.
    for node in sorted(network.nodes, key=lambda node: -node.level):
        plain = " ".join(_NOT_XML.sub(" ", node.name).split()) or node.id.kind
        names[node.id] = _claim(plain, taken)
    return names


def export_network(network: Network) -> bytes:
    """Write the network as XMLBIF 0.3, each node with the states "working" and "failed".

    One table for a gate would double with each input. A chain of counting variables, one for each
    input, gives the same probabilities in a file that grows linearly.
    """
    names = variable_names(network)
    taken = dict.fromkeys(names.values(), 1)
    gate_names: list[str] = []
    variables, tables = [], []
    for gate in gates_of(network):
        name = names[gate.node.id] if gate.node else _claim("redundant group", taken)
        gate_names.append(name)
        given: list[str] = []
        for position, source in enumerate(gate.inputs):
            given.append(gate_names[source])
            if position < len(gate.inputs) - 1:
                counter = _claim("count", taken)
                variables.append(_variable(counter, [f"n{n}" for n in range(gate.limit + 1)]))
                tables.append(_table(counter, given, _counter_table(gate, len(given))))
                given = [counter]
        variables.append(_variable(name, _STATES))
        tables.append(_table(name, given, _gate_table(gate, len(given))))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<BIF VERSION="0.3">',
        "<NETWORK>",
        "<NAME>FMEA</NAME>",
        *variables,
        *tables,
        "</NETWORK>",
        "</BIF>\n",
    ]
    return "\n".join(lines).encode()


def _claim(name: str, taken: dict[str, int]) -> str:
    unique = name
    while unique in taken:
        taken[name] += 1
        unique = f"{name} ({taken[name]})"
    taken[unique] = 1
    return unique


def _counts(gate: Gate, given: int) -> Iterator[int]:
    """Yield the count after one more input, for each count before it and state of that input."""
    for before in range(gate.limit + 1 if given == 2 else 1):
        for failed in (False, True):
            yield min(before + (failed != gate.counts_working), gate.limit)


def _counter_table(gate: Gate, given: int) -> list[float]:
    states = range(gate.limit + 1)
    return [int(state == count) for count in _counts(gate, given) for state in states]


def _gate_table(gate: Gate, given: int) -> list[float]:
    trips = [(count == gate.limit) != gate.counts_working for count in _counts(gate, given)]
    chances = [gate.probability * tripped for tripped in trips] if given else [gate.probability]
    return [value for chance in chances for value in (1 - chance, chance)]


def _variable(name: str, states: Sequence[str]) -> str:
    outcomes = "".join(_element("OUTCOME", state) for state in states)
    return f'<VARIABLE TYPE="nature">{_element("NAME", name)}{outcomes}</VARIABLE>'


def _table(name: str, given: Sequence[str], values: Sequence[float]) -> str:
    parents = "".join(_element("GIVEN", parent) for parent in given)
    table = _element("TABLE", " ".join(str(value) for value in values))
    return f"<DEFINITION>{_element('FOR', name)}{parents}{table}</DEFINITION>"


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text, quote=False)}</{tag}>"
