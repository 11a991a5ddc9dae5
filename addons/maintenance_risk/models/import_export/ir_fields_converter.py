import re
from collections import defaultdict
from typing import Any

from odoo import api, models

from .names import exported_name, full_name, takes_full_names


class IrFieldsConverter(models.AbstractModel):
    """Odoo's Import does not find a name made of several fields, and takes the first namesake."""

    _inherit = "ir.fields.converter"

    @api.model
    def db_id_for(self, model: Any, field: Any, subfield: Any, value: Any, savepoint: Any) -> Any:
        # A property comes with a stand-in for a field.
        is_field = model._fields.get(field.name) is field
        if not (subfield is None and value and is_field and takes_full_names(field)):
            return super().db_id_for(model, field, subfield, value, savepoint)
        named = self._risk_named(field.comodel_name, value)
        if len(named) == 1:
            return named.id, []
        if not named:
            # Odoo also finds a record by a part of its name, such as a weak point's code.
            id_, namesakes = super().db_id_for(model, field, subfield, value, savepoint)
            if not namesakes:
                return id_, []
        message = self.env._(
            "“%s” is the name of several records. In the column “%%(field)s”, write it as Export "
            "does, such as “Machine / Weak point”, or use External IDs."
        )
        raise self._format_import_error(ValueError, message, value)

    def _risk_named(self, model: str, name: str) -> models.Model:
        records = self.env[model]
        numbered = re.fullmatch(r"(.*) #([0-9]{1,9})", name, re.DOTALL)
        if numbered:
            record = records.browse(int(numbered[2])).exists()
            if record and record.has_access("read") and exported_name(record) == name:
                return record
        # The number may be another database's, or left over beside a name that was edited.
        ids = self._risk_ids_by_name(model)
        named = records.browse(ids[name] or (ids[numbered[1]] if numbered else ()))
        return (named._active_name and named.filtered(named._active_name)) or named

    def _risk_ids_by_name(self, model: str) -> defaultdict[str, list[int]]:
        """Gathered once for a file unless the file adds records."""
        if flush := self.env.context.get("import_flush"):
            flush(model=model)
        records = self.env[model].with_context(active_test=False)
        cache = self.env.context.get("import_cache", {})
        key = "risk_names", model, records.search([], order="id desc", limit=1).id
        names: defaultdict[str, list[int]] = cache.get(key) or defaultdict(list)
        if not names:
            for record in records.search([]):
                for name in {record.display_name, full_name(record)}:
                    names[name].append(record.id)
            cache[key] = names
        return names
