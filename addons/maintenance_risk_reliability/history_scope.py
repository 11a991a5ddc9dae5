"""A scope around a change to machines' history, which is followed up once, at its end."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from odoo import api
from odoo.addons.maintenance_risk.scopes import replanning, system_change

_changed: ContextVar[set[int] | None] = ContextVar("risk_history_changed", default=None)


@contextmanager
def changing_history(env: api.Environment) -> Iterator[set[int]]:
    """Collect equipment ids, and tell them of the change when the outermost such block ends."""
    machine_ids = _changed.get()
    if machine_ids is not None:
        yield machine_ids
        return
    machine_ids = set()
    token = _changed.set(machine_ids)
    try:
        with replanning(env):
            yield machine_ids
            planner = env["maintenance.risk.planner"]
            # sudo: anyone's request changes figures and drafts that they may not see.
            machines = env["maintenance.equipment"].sudo().browse(sorted(machine_ids)).exists()
            for company, own in machines.grouped(lambda m: m._risk_company()).items():
                with system_change():
                    own.with_env(planner._env_for(company))._risk_history_changed()
    finally:
        _changed.reset(token)
