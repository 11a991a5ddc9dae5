"""The drive engine's published lives, and lives that are hard to fit."""

import csv
from pathlib import Path

import numpy as np

from risk_management.reliability.lives import Lives

DATA = Path(__file__).parents[1] / "data" / "drive_engine"


def rows(name):
    with (DATA / f"{name}.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def drive_engine(data="corrected"):
    hours = [float(row["time_h"]) for row in rows("failures")]
    if data == "corrected":
        hours[72] = 466
    return Lives.of(hours)


def _censored(lives, limits):
    return Lives.of(np.minimum(lives, limits), lives <= limits)


_random = np.random.default_rng(4)
HARD = {
    "ordinary": _censored(500 * _random.weibull(1.7, 200), _random.uniform(50, 900, 200)),
    "99.6% censored": _censored(9e4 * _random.weibull(1.6, 3000), _random.uniform(1, 5e3, 3000)),
    "a million still running": Lives.of([12, 30, 31, 55, 60], [1, 1, 1, 1, 0], [1, 1, 1, 1, 10**6]),
    "many ties": Lives.of([100, 200, 300, 300], [1, 1, 1, 0], [40, 700, 2500, 900]),
    "one failure time": Lives.of([100, 200], [1, 0], [50, 1000]),
    "twelve decades": Lives.of(np.geomspace(1e-3, 1e9, 25), np.arange(25) % 4 != 3),
    "early failures, late survivors": Lives.of(
        [1e-3, 2e-3, 5e-3, 1e9], [1, 1, 1, 0], [1, 1, 1, 500]
    ),
    "huge and close": Lives.of([1e-3, 0.999e9, 1e9, 1.001e9, 1.002e9], [0, 1, 1, 1, 1]),
    "tiny": Lives.of(1e-3 * (1 + _random.weibull(3, 30))),
}
