"""Work that follows a change to machines, done once when the outermost change ends.

A form that swaps one task for another is thus never planned halfway through its save.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

from odoo import api

Collector = Callable[[api.Environment], AbstractContextManager[set[int]]]


def once_afterwards(follow_up: Callable[[api.Environment, list[int]], None]) -> Collector:
    """Make a `with` block that collects equipment ids, and passes them on when it ends."""
    pending: ContextVar[set[int] | None] = ContextVar(follow_up.__name__, default=None)

    @contextmanager
    def collecting(env: api.Environment) -> Iterator[set[int]]:
        machine_ids = pending.get()
        if machine_ids is not None:
            yield machine_ids
            return
        machine_ids = set()
        token = pending.set(machine_ids)
        try:
            yield machine_ids
            if machine_ids:
                # Still inside the block, so that the follow-up's own writes do not repeat it.
                follow_up(env, sorted(machine_ids))
        finally:
            pending.reset(token)

    return collecting


@once_afterwards
def replanning(env: api.Environment, machine_ids: list[int]) -> None:
    env["maintenance.risk.planner"]._plan(machine_ids)
