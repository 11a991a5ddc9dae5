from collections import Counter
from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management import fmea
from risk_management.fmea import Action, Component, FmeaError, Mode, Row, Sheet, analyse
from tests.fmea.builders import gas_detector, one_mode, rated, records


def test_the_gas_detector_s_rpns():
    result = analyse(gas_detector())
    causes = {f"C{row['cause']}": row["rpn"] for row in records("gas_detector/published_cause_rpn")}
    legible = {key: int(value) for key, value in causes.items() if value}
    assert len(legible) == 57
    assert {key: result.rows[key].rpn for key in legible} == legible
    for row in records("gas_detector/published_mode_rpn"):
        assert result.modes[row["mode"]].totals.rpn == int(row["rpn"])
    for origin in ("published", "recomputed"):
        for row in records(f"gas_detector/{origin}_component_rpn"):
            assert result.components[row["component"]].totals.rpn == int(row["rpn"])


def test_the_defaults_are_the_published_tables():
    matrix = {row["cell"]: row["risk_class"] for row in records("gas_detector/risk_matrix")}
    assert dict(fmea.DEFAULT_MATRIX) == matrix
    for row in records("gas_detector/rating_scales"):
        step = fmea.SCALE_10.step(int(row["rating"]))
        assert (step.severity, step.occurrence) == (row["severity"], row["occurrence"])
        assert step.detection == row["detection"]
        assert fmea.SCALE_10.occurrence_for(1 / int(row["occurrence_one_in"])) == int(row["rating"])


def test_action_priority_for_all_thousand_combinations():
    combinations = list(product(range(1, 11), repeat=3))
    result = analyse(one_mode(*(rated(*ratings) for ratings in combinations)))
    found = {ratings: result.rows[key].priority for key, ratings in enumerate(combinations)}
    assert Counter(found.values()) == {"high": 318, "medium": 214, "low": 468}
    for band in records("action_priority/bands"):
        spans = (range(int(band[f"{x}_min"]), int(band[f"{x}_max"]) + 1) for x in "sod")
        assert {found[ratings][0].upper() for ratings in product(*spans)} == {band["priority"]}


def test_edited_bands_and_matrix_are_used():
    bands = [fmea.Band((1, 10), (1, 10), (1, 10), "high")]
    matrix = {**fmea.DEFAULT_MATRIX, "4E": "undesirable"}
    row = analyse(one_mode(rated(1, 1, 1)), bands=bands, matrix=matrix).rows[0]
    assert (row.priority, row.risk_class) == ("high", "undesirable")


@pytest.mark.parametrize(
    ("bands", "code"),
    [
        (fmea.DEFAULT_BANDS[:-1], "band_gap"),
        ((*fmea.DEFAULT_BANDS, fmea.DEFAULT_BANDS[-1]), "band_overlap"),
    ],
)
def test_bands_must_cover_each_combination_once(bands, code):
    with pytest.raises(FmeaError, match="severity 1, occurrence 1 and detection 1") as caught:
        fmea.check_bands(bands)
    assert (caught.value.code, caught.value.keys) == (code, ((1, 1, 1),))


def test_a_matrix_needs_every_cell():
    with pytest.raises(FmeaError, match="Check 2B"):
        fmea.check_matrix({**fmea.DEFAULT_MATRIX, "2B": "fine"})


def test_the_short_scale_has_a_matrix_but_no_action_priority():
    result = analyse(one_mode(rated(5, 5, 5), rated(3, 2, 1), scale=fmea.SCALE_5))
    assert [(row.cell, row.priority) for row in result.rows.values()] == [
        ("1A", None),
        ("3D", None),
    ]
    assert result.cells["3D"] == (1,)
    assert result.modes["m"].high_priority == ("risk_class",)


def test_a_rate_stands_in_for_a_missing_occurrence():
    # 50 per million hours for 1,000 hours is 4.9%, about 1 in 20: rating 7, "probable".
    row = analyse(one_mode({"severity": 8}, mode={"failure_rate": 50}, hours=1000)).rows[0]
    assert (row.cell, row.likelihood_from, row.rpn) == ("2B", "mode_rate", None)


def test_unrated_rows_are_counted_and_never_zero():
    assert analyse(one_mode({})).system.totals == fmea.Totals(None, None, None, 0, 1, None, None)
    totals = analyse(one_mode(rated(2, 3, None), rated(2, 3, 4), rated(1, 1, 5))).system.totals
    assert (totals.rpn, totals.worst_rpn, totals.worst_row, totals.unrated) == (29, 24, 1, 1)
    assert analyse(Sheet()).system.totals.rpn is None


def test_totals_and_criticality_climb_through_nested_components():
    figures = {"failure_rate": 20, "mode_ratio": 0.3, "effect_probability": 0.5}
    sheet = Sheet(
        components=(Component(key=1, name="Pump"), Component(key=2, name="Seal", parent=1)),
        modes=(
            Mode(key="a", name="a", component=2, **figures),
            Mode(key="b", name="b", component=1, failure_rate=4, hours=500),
            Mode(key="c", name="c", component=1),
            Mode(key="d", name="d", component=1),
        ),
        rows=(
            Row(key=1, mode="a", **rated(8, 2, 2)),
            Row(key=2, mode="b", **rated(7, 1, 1)),
            Row(key=3, mode="c", cause_rate=9, **rated(2, 1, 1)),
            Row(key=4, mode="d", **rated(2, 1, 1)),
        ),
        hours=1000,
    )
    result = analyse(sheet)
    pump, seal = result.components[1], result.components[2]
    assert (pump.totals.rpn, pump.totals.worst_rpn, seal.totals.rpn) == (43, 32, 32)
    assert seal.criticality == approx({2: 0.5 * 0.3 * 20e-6 * 1000})
    assert pump.criticality == approx({2: 0.003 + 0.002, 4: 0.009})
    assert pump.modes_left_out == 1
    assert result.modes["b"].criticality.assumed == ("mode_ratio", "effect_probability")


def test_an_action_changes_only_the_ratings_it_gives():
    actions = (Action(occurrence=1), Action(description="Think"))
    row = analyse(one_mode(rated(9, 6, 5, actions=actions))).rows[0]
    assert row.after == (fmea.Outcome(45, "low"), fmea.Outcome(None, None))


def test_high_priority_modes_with_nothing_planned():
    result = analyse(one_mode(rated(9, 6, 5)))
    assert (result.unattended(), result.unattended(["m"])) == (("m",), ())
    assert analyse(one_mode(rated(9, 6, 5, actions=(Action(),)))).unattended() == ()
    assert analyse(one_mode(rated(3, 3, 3))).unattended() == ()


def test_pareto():
    bars = fmea.pareto({"a": 20, "b": 60, "c": None, "d": 20})
    assert [(bar.key, bar.share, bar.cumulative) for bar in bars] == [
        ("b", 0.6, 0.6),
        ("a", 0.2, 0.8),
        ("d", 0.2, 1.0),
    ]
    assert fmea.pareto({"a": None}) == ()


def test_comparing_revisions():
    before = one_mode(rated(5, 4, 2), {"cause": "Gone"}, {"cause": "Kept"})
    after = replace(
        before,
        hours=100,
        modes=(replace(before.modes[0], decision=fmea.Decision(strategy="redesign")),),
        rows=(replace(before.rows[0], occurrence=1), before.rows[2], Row(key=9, mode="m")),
    )
    changes = [
        (c.subject, c.key, c.status, [(f.field, f.before, f.after) for f in c.fields])
        for c in fmea.compare(before, after)
    ]
    assert changes == [
        ("sheet", None, "changed", [("hours", None, 100)]),
        ("mode", "m", "changed", [("strategy", None, "redesign")]),
        ("row", 0, "changed", [("occurrence", 4, 1), ("rpn", 40, 10)]),
        ("row", 9, "added", []),
        ("row", 1, "removed", []),
    ]
    assert fmea.compare(after, after) == ()


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: one_mode(rated(6, 1, 1), scale=fmea.SCALE_5), "rating"),
        (lambda: one_mode(rated(0, 1, 1)), "rating"),
        (lambda: one_mode({"actions": (Action(severity=11),)}), "rating"),
        (lambda: one_mode({"probability": float("nan")}), "probability"),
        (lambda: one_mode(mode={"failure_rate": -1}), "failure_rate"),
        (lambda: one_mode(hours=0), "hours"),
        (lambda: one_mode(mode={"component": 7}), "unknown_key"),
        (lambda: Sheet(components=(Component(key=1, name="a", parent=1),)), "nesting"),
        (lambda: Sheet(modes=(Mode(key=1, name="a"),) * 2), "duplicate_key"),
        (lambda: fmea.Scale(fmea.SCALE_5.steps[::-1]), "scale_order"),
        (lambda: fmea.Band((5, 2), (1, 1), (1, 1), "low"), "band_range"),
    ],
)
def test_bad_values_are_refused(make, code):
    with pytest.raises(FmeaError) as caught:
        make()
    assert caught.value.code == code


@seed(1)
@settings(max_examples=60)
@given(st.sampled_from([fmea.SCALE_5, fmea.SCALE_10]), st.data())
def test_higher_ratings_never_give_a_lower_zone(scale, data):
    low = [data.draw(st.integers(1, scale.top)) for _ in range(3)]
    high = [data.draw(st.integers(rating, scale.top)) for rating in low]
    lower, higher = (
        fmea.sheet_zone([analyse(one_mode(rated(*ratings), scale=scale)).system.totals]).zone
        for ratings in (low, high)
    )
    assert lower <= higher
