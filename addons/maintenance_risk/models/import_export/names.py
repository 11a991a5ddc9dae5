"""The names by which an exported file points to records. “P1 Axle” may be on every machine."""

from odoo import fields, models

OURS = "maintenance.risk."


def takes_full_names(field: fields.Field) -> bool:
    """Whether this is a link of ours, to a machine or to a record of ours."""
    ours = field.model_name.startswith(OURS) or field.name.startswith("risk_")
    return bool(ours and (field.comodel_name or "").startswith((OURS, "maintenance.equipment")))


def full_name(record: models.Model) -> str:
    """With all that it belongs to: “Digger / P1 Axle”. It has no comma, which parts a list."""
    name = (record.display_name or "").replace(",", ";")
    if not record._name.startswith(OURS):
        return name
    owners = (
        record[field.name]
        for field in record._fields.values()
        if field.type == "many2one"
        and (field.required or field.name == "equipment_id")
        and not field.related
        and takes_full_names(field)
    )
    owner = next(filter(None, owners), None)
    return f"{full_name(owner)} / {name}" if owner and owner.has_access("read") else name


def exported_name(record: models.Model) -> str:
    """Even full names repeat, as those of a machine's incidents do."""
    return f"{full_name(record)} #{record.id}"
