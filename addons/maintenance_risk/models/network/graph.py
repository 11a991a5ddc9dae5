"""Nodes as the screen names them, and which causes lie under what."""

from collections.abc import Mapping
from typing import Any

from odoo import api
from odoo.exceptions import ValidationError

from risk_management import fmea


def node_key(node: fmea.NodeId) -> str:
    """Such as "system" or "mode-12", with the record's id. A cause has its first row's."""
    return node.kind if node == fmea.SYSTEM else f"{node.kind}-{node.key}"


def read_evidence(
    env: api.Environment, network: fmea.Network, evidence: Any
) -> dict[fmea.NodeId, bool]:
    evidence = {} if evidence is None else evidence
    if not isinstance(evidence, dict) or not all(isinstance(v, bool) for v in evidence.values()):
        raise ValidationError(env._("Mark each node as true (failed) or false (fine)."))
    nodes = {node_key(node.id): node.id for node in network.nodes}
    if unknown := evidence.keys() - nodes.keys():
        raise ValidationError(
            env._("What was marked as “%s” is not on the sheet. Clear the marks.", min(unknown))
        )
    return {nodes[key]: failed for key, failed in evidence.items()}


def suspects(network: fmea.Network, beliefs: fmea.Beliefs) -> list[fmea.NodeId]:
    """The causes that can lead to what failed, the likeliest first; all, if nothing did.

    A common cause in another branch explains nothing, and would crowd out those that do.
    """
    under = _under_failures(network, beliefs.evidence)
    return [cause for cause in beliefs.causes if not under or cause in under]


def _under_failures(
    network: fmea.Network, evidence: Mapping[fmea.NodeId, bool]
) -> set[fmea.NodeId]:
    under: set[fmea.NodeId] = set()
    for node in reversed(network.nodes):
        if evidence.get(node.id) or node.id in under:
            under.update(node.parents)
    return under
