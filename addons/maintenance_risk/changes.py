"""Writing only what differs, so that working something out twice changes nothing."""

from typing import Any

from odoo import models

from .leave import trusted
from .optional_float import OptionalFloat, given
from .vocabulary import Values


def _differs(record: models.Model, name: str, value: Any) -> bool:
    field = record._fields[name]
    if isinstance(field, OptionalFloat):
        return bool(given(record[name]) != given(value))
    return bool((field.convert_to_write(record[name], record) or False) != (value or False))


def _changed(record: models.Model, vals: Values) -> Values:
    return {name: value for name, value in vals.items() if _differs(record, name, value)}


def write_changes(record: models.Model, vals: Values) -> bool:
    if changed := _changed(record, vals):
        record.write(changed)
    return bool(changed)


def store_changes(record: models.Model, vals: Values) -> bool:
    """As `write_changes`, for values that the add-on has worked out itself."""
    if changed := _changed(record, vals):
        trusted(record).write(changed)
    return bool(changed)
