from typing import Any

from odoo import models

from ...vocabulary import Values
from .merge import Group


def plain_values(record: models.Model, groups: tuple[Group, ...]) -> Values:
    """Values that survive JSON, and compare equal between a library's record and a machine's."""
    return {
        name: record._fields[name].convert_to_write(record[name], record) or False
        for group in groups
        for name in group
    }


class MaintenanceRiskLibraryItem(models.AbstractModel):
    """A library's weak point or task. Its texts are translatable for the starting points' sake."""

    _name = "maintenance.risk.library.item"
    _inherit = ["maintenance.risk.guard"]
    _description = "Library Item"
    _groups: tuple[Group, ...] = ()

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        # Odoo checks the company only before a write, which may have moved the item.
        self.check_access("write")
        texts = {name: value for name, value in vals.items() if self._fields[name].translate}
        own = self.filtered("company_id")
        if texts and own:
            # Machines get the company's language, so an edit in any other must reach it too.
            for lang in {"en_US", *dict(self.env["res.lang"].get_installed())} - {self.env.lang}:
                super(MaintenanceRiskLibraryItem, own.with_context(lang=lang)).write(texts)
        return result

    def _values(self) -> Values:
        return plain_values(self, self._own_groups())

    def _own_groups(self) -> tuple[Group, ...]:
        return self._groups
