"""Trends beside a loop over SciPy, a feed beside Odoo's `create`, and a long series' chart."""

from datetime import datetime, timedelta
from functools import partial

import numpy as np

from risk_management.condition import remaining_lives
from tests.bench.timing import compare, cost_of, in_turns, show

READINGS, POINTS = 12, 20


def trends(scale):
    from scipy.stats import linregress

    count, random = 10_000 * scale, np.random.default_rng(0)
    times = np.tile(np.arange(READINGS, dtype=float), (count, 1))
    values = 20 - random.uniform(0.1, 0.5, (count, 1)) * times + random.normal(0, 0.1, times.shape)
    series = np.repeat(np.arange(count), READINGS)
    ours, peer = in_turns(
        3,
        partial(cost_of, lambda: remaining_lives(series, times.ravel(), values.ravel(), 12)),
        partial(cost_of, lambda: [linregress(*pair) for pair in zip(times, values, strict=True)]),
    )
    compare(f"Trends of {count:,} series of {READINGS} readings", ours, "linregress", peer, 20)


def add_sensors(env):
    from tests.bench import plants

    gauge = {"reading_check": "max", "reading_max": 7.1, "reading_unit": "mm/s"}
    for number, machine in enumerate(plants.add_machines(env)):
        names = range(number, POINTS, plants.MODELS)
        plants.add_point(machine, 3, [{**gauge, "feed_point": str(name)} for name in names])
    env["maintenance.risk.feed"].create({"name": "Gateway"}).action_new_key()
    # The peer: the plainest model that can hold the same rows.
    columns = {"x_task": "integer", "x_time": "datetime", "x_value": "float"}
    made = [(0, 0, {"name": name, "ttype": kind}) for name, kind in columns.items()]
    env["ir.model"].create({"name": "Reading", "model": "x_reading", "field_id": made})


def feed(scale):
    """Twenty sensors, each read every minute."""
    from tests.bench.databases import transaction, trial
    from tests.bench.in_odoo import built

    name, now = built("ours", "feed", add_sensors), datetime.now().replace(microsecond=0)
    with transaction(name) as env:
        sender = env["maintenance.risk.feed"].search([]).user_id.id
        tasks = {t.feed_point: t.id for t in env["maintenance.risk.task"].search([])}

    def batch(number):
        values = np.random.default_rng(number).normal(3, 0.2, 100_000).round(3).tolist()
        return [
            {
                "point": str(n % POINTS),
                "time": f"{now - timedelta(minutes=n // POINTS)}Z",
                "value": value,
                "unit": "mm/s",
            }
            for n, value in enumerate(values, 100_000 * number)
        ]

    def post(rows, env):
        assert env(user=sender)["maintenance.risk.feed"].post(rows)["stored"] == len(rows)

    def create(rows, env):
        env["x_reading"].create(
            [
                {"x_task": tasks[r["point"]], "x_time": r["time"][:-1], "x_value": r["value"]}
                for r in rows
            ]
        )

    if scale == 1:
        rows = batch(0)
        ours, peer = in_turns(
            3, *(partial(trial, name, partial(way, rows)) for way in (post, create))
        )
        compare("Take 100,000 readings from a feed", ours, "Odoo's create", peer, 10)
        return
    for number in range(10):
        with transaction(name) as env:
            # All to one sensor, read every few seconds.
            rows = [
                {**row, "point": "0", "time": f"{now - timedelta(seconds=7 * n)}Z"}
                for n, row in enumerate(batch(0), 100_000 * number)
            ]
            post(rows, env)
    drawn = []
    cost = trial(
        name, lambda env: drawn.append(env["maintenance.risk.task"].browse(tasks["0"]).trend_html)
    )
    show("The chart of a million readings", f"{cost}, {drawn[0].count('<circle')} points")
