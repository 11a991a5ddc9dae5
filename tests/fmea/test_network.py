import math
from dataclasses import replace

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management import fmea
from risk_management.fmea import SYSTEM, Component, FmeaError, NodeId, Row, build_network, infer
from tests.fmea.builders import gas_detector, one_mode, random_sheet, rated, records, units


def cause(key):
    return NodeId("cause", key)


def system(sheet):
    return infer(build_network(sheet)).failed[SYSTEM]


def with_shared(sheet, count):
    """Add `count` causes of probability 0.01 that strike every mode."""
    rows = [
        Row(key=f"{mode.key}-{index}", mode=mode.key, shared_cause=f"s{index}", probability=0.01)
        for mode in sheet.modes
        for index in range(count)
    ]
    return replace(sheet, rows=(*sheet.rows, *rows))


@pytest.mark.parametrize("variant", ["two_gates", "two_gates_without_CC", "one_gate"])
def test_every_node_of_the_gas_detector(variant):
    network = build_network(gas_detector(variant))
    before, after = infer(network), infer(network, {SYSTEM: True})
    rows = [row for row in records("gas_detector/recomputed_nodes") if row["variant"] == variant]
    nodes = {node.id.key: node.id for node in network.nodes}
    assert len(rows) == len(nodes) == 84
    for row in rows:
        node = nodes.get(row["node"], SYSTEM)
        expected = approx([float(row["prior"]), float(row["posterior"])], abs=1e-10)
        assert [before.failed[node], after.failed[node]] == expected
    assert after.causes[0] == cause("C43")


@pytest.mark.parametrize(
    ("needed", "expected"),
    [(None, 1 - 0.9**3), (3, 1 - 0.9**3), (2, 3 * 0.1**2 * 0.9 + 0.1**3), (1, 0.1**3)],
)
def test_redundancy(needed, expected):
    assert system(units([0.1] * 3, needed=needed)) == approx(expected)


def test_twelve_shared_causes_defeat_redundancy_together():
    common = 1 - 0.99**12
    assert system(with_shared(units([0.1] * 2, needed=1), 12)) == approx(
        common + (1 - common) * 0.1**2
    )
    with pytest.raises(FmeaError, match=r"13 causes are shared .* limited to 12"):
        build_network(with_shared(units([0.1] * 2), 13))


def test_tiny_probabilities_keep_their_digits():
    assert system(units([1e-18, 3e-18])) == approx(4e-18, rel=1e-12, abs=0)
    network = build_network(units([1e-200, 3e-200]))
    assert infer(network, {SYSTEM: True}).failed[cause(0)] == approx(0.25)


def test_evidence_too_improbable_for_a_float_is_still_possible():
    network = build_network(one_mode(*[{"probability": 0.5}] * 3000))
    assert set(infer(network, {SYSTEM: False}).failed.values()) == {0}
    network = build_network(units([1e-30] * 40, needed=1))
    assert set(infer(network, {SYSTEM: True}).failed.values()) == {1}


def test_impossible_evidence():
    with pytest.raises(FmeaError, match='impossible: "Stops" failed, "System" working') as caught:
        infer(build_network(units([0.1, 0.1])), {cause(0): True, SYSTEM: False})
    assert caught.value.code == "impossible_evidence"
    with pytest.raises(FmeaError, match="no node"):
        infer(build_network(units([0.1])), {cause(5): True})


def test_priors_take_the_most_direct_figure():
    rows = [{"probability": 1 - math.exp(-0.02)}, {"cause_rate": 30}, {}, {}]
    sheet = one_mode(*rows, mode={"failure_rate": 200, "mode_ratio": 0.5}, hours=1000)
    found = fmea.priors(sheet)
    assert [prior.source for prior in found.values()][:3] == ["entered", "cause_rate", "mode_rate"]
    assert found[2].rate == approx((100 - 20 - 30) / 2)
    assert system(sheet) == approx(1 - math.exp(-0.1))
    rated_only = one_mode({"occurrence": 7})
    assert fmea.priors(rated_only) == {}
    assert fmea.priors(rated_only, from_occurrence=True)[0] == fmea.Prior(0.05, "occurrence")


SPARE = Component(key="spare", name="Spare")
TWICE = [{"shared_cause": "Dust", "probability": 0.1}, {"shared_cause": "dust", "probability": 0.2}]


@pytest.mark.parametrize(
    ("sheet", "code"),
    [
        (one_mode(), "no_causes"),
        (one_mode({}), "no_prior"),
        (one_mode({"cause_rate": 1}), "no_time_span"),
        (one_mode({"cause_rate": 5}, {}, mode={"failure_rate": 5}, hours=1), "no_prior"),
        (one_mode(*TWICE), "conflicting_priors"),
        (units([0.1], needed=2), "too_few_parts"),
        (units([0.1] * 50, needed=25), "group_too_large"),
        (
            replace(units([0.1], needed=1), components=(*units([0.1]).components, SPARE)),
            "empty_redundant_part",
        ),
    ],
)
def test_sheets_that_give_no_network(sheet, code):
    with pytest.raises(FmeaError) as caught:
        build_network(sheet)
    assert caught.value.code == code


def test_the_layout():
    sheet = units([0.1])
    network = build_network(replace(sheet, components=(*sheet.components, SPARE)))
    assert [(node.id.kind, node.level, len(node.parents)) for node in network.nodes] == [
        ("cause", 0, 0),
        ("mode", 1, 1),
        ("component", 2, 1),
        ("system", 3, 1),
    ]
    assert network.left_out == (NodeId("component", "spare"),)


def test_posteriors_propose_ratings():
    # Given the failure, the first cause has 0.001 / 0.01099 = 9.1%: nearest to 1 in 8, rating 8.
    rows = [rated(5, 4, 2, probability=0.001), {"probability": 0.01}, {"probability": 0.5}]
    sheet = one_mode(*rows)
    network = build_network(sheet)
    beliefs = infer(network, {SYSTEM: True, cause(2): False})
    first, second = fmea.propose_ratings(sheet, network, beliefs)
    assert first.posterior == approx(0.001 / 0.01099)
    assert (first.proposed_occurrence, first.rpn, first.proposed_rpn) == (8, 40, 80)
    assert (second.proposed_occurrence, second.proposed_rpn) == (10, None)


@seed(1)
@settings(max_examples=30)
@given(st.integers(0, 10**6))
def test_posteriors_average_out_to_the_priors(number):
    network = build_network(random_sheet(number))
    before, down, up = (infer(network, seen) for seen in ({}, {SYSTEM: True}, {SYSTEM: False}))
    assert down.evidence_probability == approx(before.failed[SYSTEM])
    for node, prior in before.failed.items():
        mixed = sum(case.failed[node] * case.evidence_probability for case in (down, up))
        assert mixed == approx(prior)
        assert down.failed[node] >= prior - 1e-12


def test_an_effect_of_two_modes_that_share_a_cause():
    rows = [
        Row(key=1, mode="a", probability=0.1, system_effect="Stops", severity=4),
        Row(key=2, mode="a", probability=0.2, shared_cause="Heat"),
        Row(
            key=3, mode="b", probability=0.2, shared_cause="Heat", local_effect="stops", severity=7
        ),
        Row(key=4, mode="c", probability=0.5, system_effect="Noise", severity=2),
    ]
    modes = tuple(fmea.Mode(key=key, name=key) for key in "abc")
    sheet = fmea.Sheet(modes=modes, rows=tuple(rows))
    network, (stops, noise) = build_network(sheet), fmea.effects_of(sheet)
    assert (stops.name, stops.severity, noise.name) == ("Stops", 7, "Noise")
    # By hand: 1 - 0.9 x 0.8 = 0.28, and the system fails with 1 - 0.72 x 0.5 = 0.64.
    for evidence, expected in [
        ({}, 0.28),
        ({SYSTEM: True}, 0.28 / 0.64),
        ({NodeId("mode", "b"): True}, 1),
        ({NodeId("mode", "b"): False}, 0.1),
        ({SYSTEM: False}, 0),
    ]:
        assert stops.probability(network, infer(network, evidence)) == approx(expected)
