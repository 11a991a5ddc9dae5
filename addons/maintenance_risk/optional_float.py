"""A float field that can be empty. Odoo's reads empty as 0, and a rate of 0 is not an unknown."""

from typing import Any

from odoo import fields


def given(value: Any) -> Any:
    """An `OptionalFloat`'s value as the engine takes it: None when it is empty."""
    return None if value is False else value


class OptionalFloat(fields.Float):
    """Reads as False when empty. Test it with `given`, as 0.0 == False."""

    falsy_value = None

    def convert_to_column(self, value: Any, *args: Any, **kwargs: Any) -> Any:
        return None if given(value) is None else super().convert_to_column(value, *args, **kwargs)

    def convert_to_cache(self, value: Any, *args: Any, **kwargs: Any) -> Any:
        return None if given(value) is None else super().convert_to_cache(value, *args, **kwargs)

    def convert_to_record(self, value: Any, record: Any) -> Any:
        return False if value is None else value

    def convert_to_export(self, value: Any, record: Any) -> Any:
        return "" if value is False else value
