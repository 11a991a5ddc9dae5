"""Failure mode and effects analysis: the worksheet, a fuzzy ranking and a Bayesian network.

"Haramustek 2024" in the comments is D. Haramustek, "Analiza održavanja brodskih sustava: FMEA-BN
model", master's thesis, University of Zagreb, 2024. Only the names exported here are public.
"""

from .analysis import (
    Analysis,
    ComponentResult,
    ModeResult,
    Outcome,
    RowResult,
    Totals,
    analyse,
    rpn,
)
from .criticality import Criticality
from .effects import Effect, effects_of
from .errors import FmeaError
from .fuzzy import DEFAULT_TERMS, RankedElement, Ranking, Triangle, rank_elements
from .groups import DEFAULT_GROUP_ZONES, risk_group
from .inference import Beliefs, infer
from .matrix import DEFAULT_MATRIX, RISK_CLASSES, check_matrix
from .network import MAX_SHARED_CAUSES, SYSTEM, Network, Node, NodeId, build_network
from .pareto import Bar, pareto
from .priority import DEFAULT_BANDS, Band, check_bands
from .priors import Prior, priors
from .proposals import Proposal, propose_ratings
from .rcm import (
    DEFAULT_UNAVAILABILITY,
    Decision,
    Verdict,
    failure_finding_interval,
    pf_ceiling,
    review_decision,
)
from .revisions import Change, FieldChange, compare
from .scales import SCALE_5, SCALE_10, Scale, Step
from .sheet import Action, Component, Key, Mode, Row, Sheet, identity
from .xmlbif import export_network, variable_names
from .zones import DEFAULT_ZONES, Zone, check_zones, governing_zone, sheet_zone

__all__ = [
    "DEFAULT_BANDS",
    "DEFAULT_GROUP_ZONES",
    "DEFAULT_MATRIX",
    "DEFAULT_TERMS",
    "DEFAULT_UNAVAILABILITY",
    "DEFAULT_ZONES",
    "MAX_SHARED_CAUSES",
    "RISK_CLASSES",
    "SCALE_5",
    "SCALE_10",
    "SYSTEM",
    "Action",
    "Analysis",
    "Band",
    "Bar",
    "Beliefs",
    "Change",
    "Component",
    "ComponentResult",
    "Criticality",
    "Decision",
    "Effect",
    "FieldChange",
    "FmeaError",
    "Key",
    "Mode",
    "ModeResult",
    "Network",
    "Node",
    "NodeId",
    "Outcome",
    "Prior",
    "Proposal",
    "RankedElement",
    "Ranking",
    "Row",
    "RowResult",
    "Scale",
    "Sheet",
    "Step",
    "Totals",
    "Triangle",
    "Verdict",
    "Zone",
    "analyse",
    "build_network",
    "check_bands",
    "check_matrix",
    "check_zones",
    "compare",
    "effects_of",
    "export_network",
    "failure_finding_interval",
    "governing_zone",
    "identity",
    "infer",
    "pareto",
    "pf_ceiling",
    "priors",
    "propose_ratings",
    "rank_elements",
    "review_decision",
    "risk_group",
    "rpn",
    "sheet_zone",
    "variable_names",
]
