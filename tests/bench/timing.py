"""Measures work in processor time, which other programs disturb less than the clock."""

import gc
import time
from collections.abc import Callable
from statistics import median
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    queries: int = 0

    def __str__(self):
        span = f"{self.seconds:.1f} s" if self.seconds >= 1 else f"{1000 * self.seconds:.3g} ms"
        return f"{span}, {self.queries:,} queries" if self.queries else span


def cost_of(work: Callable[[], object]) -> Cost:
    gc.collect()
    started = time.process_time()
    work()
    return Cost(time.process_time() - started)


def in_turns(repeats: int, *trials: Callable[[], Cost]) -> list[Cost]:
    """The median cost of each trial. They take turns, so a busy spell slows them alike."""
    rounds = [[trial() for trial in trials] for _ in range(repeats)]
    return [
        Cost(median(cost.seconds for cost in costs), min(cost.queries for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def compare(work: str, ours: Cost, peer_name: str, peer: Cost, target: float) -> None:
    ratio = peer.seconds / ours.seconds
    verdict = "met" if ratio >= target else "MISSED"
    show(work, f"ours: {ours}", f"{peer_name}: {peer}")
    print(f"    {ratio:.1f} times as fast; target {target:g}: {verdict}", flush=True)


def show(heading: str, *lines: str) -> None:
    print("\n    ".join([heading, *lines]), flush=True)
