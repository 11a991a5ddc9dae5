from dataclasses import astuple

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.fmea import DEFAULT_TERMS, FmeaError, rank_elements
from risk_management.tables import read_opinions
from tests.fmea.builders import DATA, records

EVEN = [("M", "M", "M")]


@pytest.fixture(scope="module")
def switch():
    folder = DATA / "railway_switch"
    read = read_opinions(folder / "ratings.csv", folder / "criteria_ratings.csv")
    return rank_elements(read.ratings, read.importance)


def printed(row, names, decimals):
    """Within half a unit of the last printed digit."""
    return approx([float(row[name]) for name in names], abs=0.5 * 10**-decimals + 1e-12)


def by_key(ranking):
    return {element.key: element for element in ranking.elements}


def test_table_3_merged_triangles(switch):
    merged = {"weight": switch.importance} | {item.key: item.merged for item in switch.elements}
    for row in records("railway_switch/published_aggregated"):
        triangle = merged[row["item"]]["SOD".index(row["criterion"])]
        assert list(astuple(triangle)) == printed(row, ("low", "mid", "high"), 2)


@pytest.mark.parametrize(
    ("table", "field", "decimals"),
    [("defuzzified", "crisp", 2), ("normalised", "normalised", 3), ("weighted", "weighted", 3)],
)
def test_tables_4_6_and_7(switch, table, field, decimals):
    rows = {row["item"]: row for row in records(f"railway_switch/published_{table}")}
    for element in switch.elements:
        assert list(getattr(element, field)) == printed(rows[element.key], "SOD", decimals)


def test_tables_5_and_8_weights_and_ideals(switch):
    importance = records("railway_switch/published_defuzzified")[0]
    assert [triangle.crisp for triangle in switch.importance] == printed(importance, "SOD", 2)
    assert list(switch.weights) == printed(records("railway_switch/published_weights")[0], "SOD", 2)
    found = (switch.weights, switch.lowest_risk, switch.highest_risk)
    for values, row in zip(found, records("railway_switch/recomputed_ideal"), strict=True):
        assert list(values) == printed(row, "SOD", 6)


def test_table_9_ranking(switch):
    for row in records("railway_switch/published_ranking"):
        element = by_key(switch)[row["element"]]
        distances = [element.to_lowest_risk, element.to_highest_risk]
        assert distances == printed(row, ("dist_lowest_risk", "dist_highest_risk"), 4)
        assert [element.closeness] == printed(row, ["closeness"], 3)
        assert element.rank == int(row["rank"])
    for row in records("railway_switch/recomputed_ranking"):
        element = by_key(switch)[row["element"]]
        assert [element.risk] == printed(row, ["risk"], 6)
        assert element.rpn_rank == int(row["rank_by_crisp_product"])


@pytest.mark.parametrize(("count", "reason"), [(1, "one_element"), (3, "identical")])
def test_nothing_to_compare(count, reason):
    ranking = rank_elements({key: [("H", "L", "VL")] for key in range(count)}, EVEN)
    assert ranking.undefined_reason == reason
    assert {(item.risk, item.rank, item.rpn_rank) for item in ranking.elements} == {(None, 1, 1)}


@pytest.mark.parametrize(
    ("ratings", "importance", "code"),
    [
        ({}, EVEN, "no_elements"),
        ({"a": []}, EVEN, "unrated"),
        ({"a": EVEN}, [], "unrated"),
        ({"a": [("M", "M")]}, EVEN, "incomplete"),
        ({"a": [("M", "M", "X")]}, EVEN, "unknown_term"),
    ],
)
def test_bad_opinions(ratings, importance, code):
    with pytest.raises(FmeaError) as caught:
        rank_elements(ratings, importance)
    assert caught.value.code == code


opinions = st.lists(st.tuples(*[st.sampled_from(list(DEFAULT_TERMS))] * 3), min_size=1, max_size=3)


@seed(1)
@settings(max_examples=50)
@given(st.lists(opinions, min_size=1, max_size=5), opinions)
def test_an_element_that_is_worse_on_every_criterion_never_ranks_lower(ratings, importance):
    elements = rank_elements(dict(enumerate(ratings)), importance).elements
    for first in elements:
        assert first.risk is None or 0 <= first.risk <= 1
        for second in elements:
            if all(a >= b for a, b in zip(first.crisp, second.crisp, strict=True)):
                assert first.rank <= second.rank
