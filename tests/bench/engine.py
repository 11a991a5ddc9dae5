"""The engine beside libraries that do the same. Each comparison also checks the answers."""

import random
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from risk_management import fmea, synthesis
from risk_management.reliability.life_fitting import fit
from risk_management.reliability.lives import Lives
from tests.bench.timing import compare, cost_of, in_turns, show


def timed(repeats, *works):
    return in_turns(repeats, *(partial(cost_of, work) for work in works))


def scores(scale):
    from pymcdm.methods import TOPSIS
    from pymcdm.normalizations import vector_normalization

    count, draw = 100_000 * scale, np.random.default_rng(1)
    ratings = draw.dirichlet(np.ones(5), (count, 3))
    comparisons = draw.uniform(0.5, 2, (count, 3))
    # The peer is given the weights, and stops at the closeness; ours also goes on to the zones.
    weights = synthesis.assess_many(ratings, comparisons).weights
    topsis, benefits = TOPSIS(vector_normalization), np.ones(3)

    def closeness(place):
        return topsis(ratings[place].T, weights[place], benefits, validation=False)

    def loop():
        for place in range(count):
            closeness(place)

    ours, _ = synthesis.compositions.topsis(ratings[0], weights[0])
    np.testing.assert_allclose(ours, closeness(0))
    costs = timed(3 if scale == 1 else 1, lambda: synthesis.assess_many(ratings, comparisons), loop)
    compare(f"Score {count:,} assessments", costs[0], "pymcdm", costs[1], 50)


def weibull(scale):
    from lifelines import WeibullFitter
    from reliability.Fitters import Fit_Weibull_2P
    from scipy import stats

    count, draw = 1000 * scale, np.random.default_rng(2)
    lives, seen_until = 5000 * draw.weibull(2.2, count), draw.uniform(500, 9000, count)
    times, failed = np.minimum(lives, seen_until), lives <= seen_until

    def ours():
        parameters = fit(Lives.of(times, failed), "weibull").model.parameters
        return parameters["shape"], parameters["scale"]

    def lifelines():
        fitted = WeibullFitter().fit(times, failed)
        return fitted.rho_, fitted.lambda_

    def reliability():
        quiet = {"show_probability_plot": False, "print_results": False}
        fitted = Fit_Weibull_2P(failures=times[failed], right_censored=times[~failed], **quiet)
        return fitted.beta, fitted.alpha

    def scipy():
        return stats.weibull_min.fit(stats.CensoredData.right_censored(times, ~failed), floc=0)[::2]

    def log_likelihood(fitter):
        shape, life = fitter()
        model = stats.weibull_min(shape, scale=life)
        return model.logpdf(times[failed]).sum() + model.logsf(times[~failed]).sum()

    peers = [lifelines, reliability, scipy]
    margin = log_likelihood(ours) - max(map(log_likelihood, peers))
    assert margin > -1e-9, f"A peer's log-likelihood is higher by {-margin:g}."
    own, *others = timed(7, ours, *peers)
    best, name = min(zip(others, (peer.__name__ for peer in peers), strict=True))
    compare(f"Censored Weibull fit of {count:,} lives", own, f"{name}, the fastest", best, 20)
    show(f"    log-likelihood, ours less the best peer's: {margin:.1e}")


def posteriors(scale):
    import pyagrum as gum

    count, draw = 1000 * scale, random.Random(3)
    sheet = fmea.Sheet(
        components=tuple(fmea.Component(key=key, name=f"c{key}") for key in range(count // 50)),
        modes=tuple(
            fmea.Mode(key=key, name=f"m{key}", component=key // 10) for key in range(count // 5)
        ),
        rows=tuple(
            fmea.Row(key=key, mode=key // 5, cause=f"r{key}", probability=draw.random() / count)
            for key in range(count)
        ),
    )
    network = fmea.build_network(sheet)
    names = fmea.variable_names(network)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "network.bifxml")
        path.write_bytes(fmea.export_network(network))
        model = gum.loadBN(str(path))

    def ours():
        return fmea.infer(network, {fmea.SYSTEM: True}).failed

    def peer(algorithm):
        inference = algorithm(model)
        inference.setNumberOfThreads(1)
        inference.setEvidence({names[fmea.SYSTEM]: 1})
        inference.makeInference()
        return {node: inference.posterior(name)[1] for node, name in names.items()}

    exact, theirs = ours(), peer(gum.ShaferShenoyInference)
    np.testing.assert_allclose([exact[node] for node in theirs], list(theirs.values()), atol=1e-9)
    costs = timed(3 if scale == 1 else 1, ours, partial(peer, gum.ShaferShenoyInference))
    compare(f"All posteriors of {count:,} causes", costs[0], "pyAgrum", costs[1], 10)
