import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from risk_management import fmea
from risk_management.fmea import Decision, FmeaError, Zone, pf_ceiling, review_decision
from risk_management.planning import Interval
from tests.fmea.builders import one_mode, rated


@pytest.mark.parametrize(
    ("choices", "faults", "cautions", "kind"),
    [
        ("evident safety run_to_failure", ("harmful_run_to_failure",), (), None),
        ("evident environmental run_to_failure", ("harmful_run_to_failure",), (), None),
        ("evident operational run_to_failure", (), (), None),
        ("hidden operational run_to_failure", (), ("hidden_run_to_failure",), None),
        ("evident safety failure_finding", ("evident_failure_finding",), (), "diagnostic"),
        ("hidden safety failure_finding", (), (), "diagnostic"),
        ("evident safety on_condition", (), ("no_pf_interval",), "diagnostic"),
        ("hidden safety scheduled_replacement", ("no_replacement_interval",), (), "replacement"),
        ("hidden safety redesign", (), (), None),
        ("hidden", (), ("incomplete",), None),
    ],
)
def test_decisions(choices, faults, cautions, kind):
    fields = dict(zip(("visibility", "consequence", "strategy"), choices.split(), strict=False))
    verdict = review_decision(Decision(**fields))
    assert (verdict.faults, verdict.cautions, verdict.task_kind) == (faults, cautions, kind)
    assert verdict.needs_action == ("redesign" in choices)


@pytest.mark.parametrize(
    ("whole", "half"),
    [
        ((6, "month"), (3, "month")),
        ((3, "month"), (45, "day")),
        ((1, "year"), (6, "month")),
        ((1, "week"), (3, "day")),
        ((3, "day"), (1, "day")),
    ],
)
def test_half_the_pf_interval(whole, half):
    decision = Decision(strategy="on_condition", pf_interval=Interval(*whole))
    assert review_decision(decision).ceiling == Interval(*half)


def test_a_warning_of_one_day_is_too_short_to_plan():
    verdict = review_decision(Decision(strategy="on_condition", pf_interval=Interval(1, "day")))
    assert (verdict.faults, verdict.ceiling) == (("pf_too_short",), None)


@pytest.mark.parametrize(
    ("days", "ceiling", "source"),
    [(20, Interval(20, "day"), "task_interval"), (22, Interval(3, "week"), "pf_interval")],
)
def test_the_shorter_limit_is_the_ceiling(days, ceiling, source):
    limits = {"pf_interval": Interval(6, "week"), "task_interval": Interval(days, "day")}
    verdict = review_decision(Decision(strategy="scheduled_replacement", **limits))
    assert (verdict.faults, verdict.ceiling, verdict.ceiling_from) == ((), ceiling, source)


@seed(1)
@given(st.integers(2, 100), st.sampled_from(["day", "week", "month", "year"]))
def test_the_ceiling_is_never_above_half_nor_a_day_below(count, unit):
    whole = Interval(count, unit)
    assert 0 <= whole.average_days / 2 - pf_ceiling(whole).average_days < 1


@pytest.mark.parametrize(
    ("ratings", "zone"),
    [
        ((1, 1, 1), Zone(1, "acceptable")),
        ((8, 2, 3), Zone(3, "undesirable")),
        ((9, 2, 8), Zone(4, "high")),
        ((9, 9, 1), Zone(5, "unacceptable")),
        ((9, None, 1), None),
    ],
)
def test_a_sheet_s_zone(ratings, zone):
    assert fmea.sheet_zone([fmea.analyse(one_mode(rated(*ratings))).system.totals]) == zone


def test_the_mapping_is_editable_but_must_rise():
    totals = [fmea.analyse(one_mode(rated(8, 2, 3))).system.totals]
    assert fmea.sheet_zone(totals, {**fmea.DEFAULT_ZONES, "undesirable": 4}).zone == 4
    with pytest.raises(FmeaError, match="cannot have a lower zone"):
        fmea.check_zones({**fmea.DEFAULT_ZONES, "unacceptable": 2})
    with pytest.raises(FmeaError, match="Check acceptable_with_review"):
        fmea.check_zones({"acceptable": 1})


def test_the_higher_zone_holds():
    pairs = [(2, 4), (4, 2), (3, 3), (None, 1), (None, None)]
    assert [fmea.governing_zone(*pair) for pair in pairs] == [
        Zone(4, "sheet"),
        Zone(4, "survey"),
        Zone(3, "both"),
        Zone(1, "sheet"),
        None,
    ]
