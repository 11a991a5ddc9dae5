from typing import Any

from odoo import api, models
from odoo.exceptions import AccessError

from ..vocabulary import Values


class IrAttachment(models.Model):
    """A photo or file in one of our fields changes only through its record, whose guards then run.

    Odoo itself stores such a field as the superuser, to whom none of this applies.
    """

    _inherit = "ir.attachment"

    def _risk_sealed(self) -> models.Model:
        # sudo: to learn whose they are, before access is decided.
        sealed = self.sudo().filtered(
            lambda file: file.res_field and (file.res_model or "").startswith("maintenance.risk.")
        )
        return sealed.with_env(self.env)

    def _risk_refusal(self) -> AccessError:
        return AccessError(self.env._("This file belongs to a record. Change it there."))

    def _risk_check_unsealed(self) -> None:
        if not self.env.su and self._risk_sealed():
            raise self._risk_refusal()

    def _check_access(self, operation: str) -> Any:
        refused = super()._check_access(operation)
        if operation == "read" or not (sealed := self._risk_sealed()):
            return refused
        return (refused[0] | sealed, refused[1]) if refused else (sealed, self._risk_refusal)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        files = super().create(vals_list)
        files._risk_check_unsealed()
        return files

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & {"res_model", "res_field"}:
            self._risk_check_unsealed()
        return result
