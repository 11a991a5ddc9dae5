"""The leave to write what callers may not, such as a score or an approved revision's state.

It travels with one recordset and covers that recordset's model alone. The guard takes it off
before Odoo stores anything, so nested commands, inverses and computes never run under it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from odoo import models
from odoo.tools.misc import clean_context

_KEY = "risk_leave"
_everywhere: ContextVar[bool] = ContextVar("risk_system_change", default=False)


@dataclass(frozen=True)
class _Leave:
    """No RPC caller can put one into a context, as JSON cannot express it."""

    model: str


def trusted(records: models.Model) -> models.Model:
    """These records, for a change of the add-on's own. Never pass them a caller's values."""
    # Defaults in the context are a caller's values too.
    return records.with_context({**clean_context(records.env.context), _KEY: _Leave(records._name)})


def is_trusted(records: models.Model) -> bool:
    return bool(records.env.context.get(_KEY) == _Leave(records._name) or _everywhere.get())


def without_leave(records: models.Model) -> models.Model:
    context = records.env.context
    if _KEY not in context:
        return records
    return records.with_context({key: value for key, value in context.items() if key != _KEY})


@contextmanager
def system_change() -> Iterator[None]:
    """Released, so kept for other people's code: it trusts the whole call stack. Use `trusted`."""
    token = _everywhere.set(True)
    try:
        yield
    finally:
        _everywhere.reset(token)


def in_system_change() -> bool:
    return _everywhere.get()
