from typing import Any

from odoo import Command, models

from ..vocabulary import Values

SHOW_RISK = ("maintenance.risk.", "maintenance.equipment", "maintenance.request")


class Base(models.AbstractModel):
    """Odoo's `onchange` follows whatever ids it is sent, and computes as the superuser."""

    _inherit = "base"

    def onchange(self, values: Values, field_names: list[str], fields_spec: Values) -> Any:
        if self._name.startswith(SHOW_RISK):
            self.check_access("read")
            defaults = {} if field_names else self.default_get(list(fields_spec))
            _check_links(self, {**defaults, **values})
        return super().onchange(values, field_names, fields_spec)


def _check_links(record: models.Model, values: Values) -> None:
    """The caller must be able to read each record that `values` links `record` to anew."""
    for name, value in values.items():
        field = record._fields.get(name)
        if not (value and field and field.relational and field.comodel_name.startswith(SHOW_RISK)):
            continue
        # sudo: only to learn which links stand already, as an expert's survey has to its machine.
        present = record.sudo()[:1][name].ids
        for id_, nested in _links(value, many=field.type != "many2one"):
            linked = record.env[field.comodel_name].browse(id_ or ())
            if nested or linked.id not in present:
                linked.check_access("read")
            _check_links(linked, nested)


def _links(value: Any, many: bool) -> list[tuple[Any, Values]]:
    """Each id in a field's value, with the values sent for that record, in any form Odoo takes."""
    if isinstance(value, dict):
        return [(value.get("id"), {name: value[name] for name in value.keys() - {"id"}})]
    if not isinstance(value, list | tuple):
        return [(value, {})]
    if not many:
        return [(value[0], {})]
    links = []
    for command in value:
        if not isinstance(command, list | tuple):
            links += _links(command, many=False)
        elif command[0] == Command.SET:
            links += [(id_, {}) for id_ in command[2]]
        elif command[0] in (Command.CREATE, Command.UPDATE, Command.LINK):
            nested = command[2] if command[0] != Command.LINK else {}
            links.append((command[0] != Command.CREATE and command[1], nested))
    return links
