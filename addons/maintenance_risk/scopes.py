"""Two scopes around a change: one trusts it, the other replans after it.

They are context variables rather than Odoo context keys, which any RPC caller can set.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from odoo import api

_system_change: ContextVar[bool] = ContextVar("risk_system_change", default=False)
_to_replan: ContextVar[set[int] | None] = ContextVar("risk_to_replan", default=None)


@contextmanager
def system_change() -> Iterator[None]:
    """Mark what follows as the add-on's own doing: it may set results, and it touches no order."""
    token = _system_change.set(True)
    try:
        yield
    finally:
        _system_change.reset(token)


def in_system_change() -> bool:
    return _system_change.get()


@contextmanager
def replanning(env: api.Environment) -> Iterator[set[int]]:
    """Collect equipment ids and plan them once, when the outermost such block ends.

    A form that swaps one task for another is thus never planned halfway through its save.
    """
    machine_ids = _to_replan.get()
    if machine_ids is not None:
        yield machine_ids
        return
    machine_ids = set()
    token = _to_replan.set(machine_ids)
    try:
        yield machine_ids
        if machine_ids:
            # Still inside the scope, so that planning's own writes do not plan again.
            env["maintenance.risk.planner"]._plan(sorted(machine_ids))
    finally:
        _to_replan.reset(token)
