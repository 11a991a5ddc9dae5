"""A change to machines' history is followed up once, at its end, and planning comes after that."""

from collections.abc import Iterator
from contextlib import contextmanager

from odoo import api
from odoo.addons.maintenance_risk.afterwards import once_afterwards, replanning


@once_afterwards
def _refreshing(env: api.Environment, machine_ids: list[int]) -> None:
    # sudo: anyone's request changes figures and drafts that they may not see.
    machines = env["maintenance.equipment"].sudo().browse(machine_ids).exists()
    for company, own in machines.grouped(lambda machine: machine._risk_company()).items():
        own.with_env(env["maintenance.risk.planner"]._env_for(company))._risk_history_changed()


@contextmanager
def changing_history(env: api.Environment) -> Iterator[set[int]]:
    """Collect the ids of the machines whose failures, stops, readings or usage change."""
    with replanning(env), _refreshing(env) as machine_ids:
        yield machine_ids
