"""Fits against the drive engine's figures, lifelines and SciPy."""

import warnings

import lifelines
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import optimize, stats

from risk_management.errors import InputError
from risk_management.reliability.life_curves import life_curves
from risk_management.reliability.life_fitting import fit, fit_all
from risk_management.reliability.life_models import FAMILIES
from risk_management.reliability.life_study import study_lives
from risk_management.reliability.lives import Lives
from tests.reliability.life_cases import HARD, drive_engine, rows

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning:risk_management")
seeded = settings(derandomize=True, max_examples=40, database=None)


def in_scipy(family, parameters):
    shape, scale = parameters.get("shape"), parameters.get("scale")
    if family == "normal":
        return stats.norm(parameters["mean"], parameters["standard_deviation"])
    if family in ("exponential", "rayleigh"):
        return (stats.expon if family == "exponential" else stats.rayleigh)(scale=scale)
    return (stats.weibull_min if family == "weibull" else stats.lognorm)(shape, scale=scale)


def likelihood(lives, family, **parameters):
    model = in_scipy(family, parameters)
    with np.errstate(all="ignore"):
        each = np.where(lives.failed, model.logpdf(lives.times), model.logsf(lives.times))
    return lives.counts @ each


def check_is_the_peak(lives, family):
    found = fit(lives, family)
    parameters = found.model.parameters
    peak = likelihood(lives, family, **parameters)
    assert found.log_likelihood == approx(peak, rel=1e-8, abs=1e-7)
    for name, value in parameters.items():
        for factor in (0.9999, 1.0001):
            assert likelihood(lives, family, **{**parameters, name: value * factor}) < peak + 1e-9


@pytest.mark.parametrize(
    "row", rows("recomputed_fits"), ids=lambda r: r["data"] + r["distribution"]
)
def test_the_drive_engine(row):
    study = study_lives(drive_engine(row["data"]), row["distribution"])
    (found,) = (one for one in study.fits if one.model is study.model)
    assert found.model.parameters.get("shape", 0) == approx(float(row["shape"] or 0), abs=1e-6)
    assert [
        found.model.parameters["scale"],
        found.model.mean,
        found.log_likelihood,
        found.aic,
        study.largest_gap(found.model),
    ] == approx(
        [float(row[key]) for key in ("scale_h", "mean_h", "log_likelihood", "aic", "ks_distance")],
        abs=1e-5,
    )


def test_the_uncensored_normal_is_the_mean_and_standard_deviation():
    parameters = fit(Lives.of([2, 4, 5, 7, 9], counts=[1, 3, 2, 1, 1]), "normal").model.parameters
    assert parameters == approx({"mean": 5, "standard_deviation": 2})


@pytest.mark.parametrize("case", HARD)
@pytest.mark.parametrize("family", FAMILIES)
def test_no_nearby_model_is_likelier(case, family):
    check_is_the_peak(HARD[case], family)


FITTERS = {
    "weibull": lifelines.WeibullFitter,
    "lognormal": lifelines.LogNormalFitter,
    "exponential": lifelines.ExponentialFitter,
}


def by_lifelines(lives, family, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return FITTERS[family]().fit(lives.times, lives.failed, weights=lives.counts, **options)


@pytest.mark.parametrize("family", FITTERS)
@pytest.mark.parametrize(
    "case", ["ordinary", "99.6% censored", "many ties", "one failure time", "twelve decades"]
)
def test_lifelines_finds_the_same_maximum_or_a_lower_one(case, family):
    ours, theirs = fit(HARD[case], family), by_lifelines(HARD[case], family)
    assert ours.log_likelihood >= theirs.log_likelihood_ - 1e-7
    if case != "twelve decades":
        assert ours.log_likelihood == approx(theirs.log_likelihood_, abs=0.01)
        assert ours.model.quantile(0.5) == approx(theirs.median_survival_time_, rel=0.02)


@pytest.mark.parametrize("case", HARD)
@pytest.mark.parametrize("family", FAMILIES)
def test_hard_lives_get_bounds_around_every_figure_and_a_chart(case, family):
    study = study_lives(HARD[case], family)
    for figure in (study.shape, study.b10, study.mean_life):
        assert figure.lower <= figure.value <= figure.upper
    band = life_curves(study).reliability
    lower, fitted, upper = (np.array(line)[:, 1] for line in (band.lower, band.fitted, band.upper))
    assert (lower <= fitted).all() and (fitted <= upper).all() and (np.diff(fitted) <= 0).all()


@pytest.mark.parametrize("family", FAMILIES)
def test_a_model_s_figures_are_scipy_s(family):
    model = fit(HARD["ordinary"], family).model
    theirs, ages = in_scipy(family, model.parameters), np.array([5.0, 300, 1200])
    assert model.reliability(ages) == approx(theirs.sf(ages))
    assert model.hazard(ages) == approx(theirs.pdf(ages) / theirs.sf(ages))
    assert (model.mean, model.quantile(0.1)) == approx((theirs.mean(), theirs.ppf(0.1)))
    fine = np.linspace(0, 1200, 20001)
    assert model.mean_up_to(1200) == approx(1200 * theirs.sf((fine[1:] + fine[:-1]) / 2).mean())


@pytest.mark.parametrize(
    "lives",
    [drive_engine(), HARD["99.6% censored"], Lives.of([30, 70, 90, 100], [1, 1, 1, 0])],
    ids=["drive engine", "censored", "three failures"],
)
def test_each_bound_is_where_the_profile_likelihood_falls_by_half_of_chi_squared(lives):
    study = study_lives(lives, "weibull")
    peak = likelihood(lives, "weibull", **study.model.parameters)
    level = approx(peak - stats.chi2.ppf(0.95, 1) / 2, abs=0.002)

    def highest(parameters, around):
        def depth(x):
            return -likelihood(lives, "weibull", **parameters(np.exp(x)))

        limits = np.log(around) + np.array([-3, 5])
        return -optimize.minimize_scalar(depth, bounds=limits, method="bounded").fun

    shape, scale = study.model.parameters.values()
    for bound in (study.shape.lower, study.shape.upper):
        assert highest(lambda x, b=bound: {"shape": b, "scale": x}, scale) == level
    for bound in (study.b10.lower, study.b10.upper):

        def with_this_b10(x, b10=bound):
            return {"shape": x, "scale": b10 / (-np.log(0.9)) ** (1 / x)}

        assert highest(with_this_b10, shape / 20) == level


def test_the_exponential_s_bounds_by_hand():
    # With r failures, the mean over its estimate, x, solves r (ln x + 1/x - 1) = 3.8415 / 2.
    mean = study_lives(Lives.of([10, 20, 30, 60], [1, 1, 1, 0]), "exponential").mean_life
    ratios = np.array([mean.lower, mean.upper]) / 40
    assert ratios[0] < 1 < ratios[1]
    assert 3 * (np.log(ratios) + 1 / ratios - 1) == approx([1.92073] * 2, abs=1e-5)


@st.composite
def any_lives(draw):
    life = st.tuples(st.integers(-30, 90), st.booleans(), st.integers(1, 30))
    tenths, failed, counts = zip(*draw(st.lists(life, min_size=3, max_size=12)), strict=True)
    assume(len({t for t, f in zip(tenths, failed, strict=True) if f}) >= 3)
    return Lives.of(10 ** (np.array(tenths) / 10), failed, counts)


@seeded
@given(any_lives())
def test_any_lives_are_fitted_at_the_peak(lives):
    for family in ("weibull", "normal", "lognormal"):
        check_is_the_peak(lives, family)


@seeded
@given(any_lives())
def test_counts_order_and_unit_change_nothing(lives):
    repeats = lives.counts.astype(int)
    spelled = Lives.of(60 * lives.times.repeat(repeats)[::-1], lives.failed.repeat(repeats)[::-1])
    for family in FAMILIES:
        model, in_minutes = fit(lives, family).model, fit(spelled, family).model
        assert in_minutes.reliability(60 * lives.times) == approx(model.reliability(lives.times))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([],), "these lives have 0, and at least 3"),
        (([5, 6, 7], [0, 0, 0]), "these lives have 0"),
        (([5, 6, 7], [1, 1, 0], [1, 1, 900]), "these lives have 2"),
        (([5, 5, 5, 2], [1, 1, 1, 0]), "Every failure came at 5"),
        (([5, 0, 7],), "longer than zero, not 0"),
        (([5, -1, 7],), "longer than zero, not -1"),
        (([5, np.nan, 7],), "between"),
        (([5, 6, 7], [1, 2, 1]), "ends in a failure"),
        (([5, 6, 7], None, [1, 1.5, 1]), "whole number"),
        (([5, 6, 7], [1, 1]), "one outcome"),
    ],
)
def test_lives_that_cannot_be_fitted_are_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        fit_all(Lives.of(*arguments))
