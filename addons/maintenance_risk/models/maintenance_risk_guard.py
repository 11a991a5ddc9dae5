from typing import Any

from odoo import api, models
from odoo.exceptions import UserError

from ..leave import is_trusted, without_leave
from ..vocabulary import Values


class MaintenanceRiskGuard(models.AbstractModel):
    """Makes `readonly` hold for RPC and imports too: to Odoo it is only a hint for screens."""

    _name = "maintenance.risk.guard"
    _description = "Protection of Computed Risk Values"

    def _risk_is_protected(self, name: str) -> bool:
        field = self._fields.get(name)
        if not (field and field.store and field.readonly) or name in models.MAGIC_COLUMNS:
            return False
        return self._name.startswith("maintenance.risk.") or name.startswith("risk_")

    def _risk_checked(self, vals: Values) -> Values:
        protected = [name for name in vals if self._risk_is_protected(name)]
        if not protected or is_trusted(self):
            return vals
        for name in protected:
            if not self._fields[name].related:
                label = self._fields[name].get_description(self.env, ["string"])["string"]
                raise UserError(
                    self.env._("“%s” is set by the system and cannot be edited.", label)
                )
        # What is left mirrors a parent, like the company, and simply follows it.
        return {name: value for name, value in vals.items() if name not in protected}

    @api.model
    def default_get(self, fields: list[str]) -> Values:
        # Callers can supply defaults through the context or their own saved defaults.
        protected = set(filter(self._risk_is_protected, fields))
        defaults: Values = super().default_get([name for name in fields if name not in protected])
        for name in protected:
            if default := self._fields[name].default:
                defaults[name] = default(self)
        return defaults

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        checked = [self._risk_checked(vals) for vals in vals_list]
        return super(MaintenanceRiskGuard, without_leave(self)).create(checked)

    def write(self, vals: Values) -> Any:
        return super(MaintenanceRiskGuard, without_leave(self)).write(self._risk_checked(vals))

    def unlink(self) -> Any:
        return super(MaintenanceRiskGuard, without_leave(self)).unlink()

    def copy_data(self, default: Values | None = None) -> list[Values]:
        return [
            vals and {name: vals[name] for name in vals if not self._risk_is_protected(name)}
            for vals in super().copy_data(default)
        ]
