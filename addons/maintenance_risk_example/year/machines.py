from odoo import api, models
from odoo.addons.maintenance_risk.vocabulary import Values

ILLUSTRATIVE = "Illustrative: made up for the example."


def ref(env: api.Environment, name: str) -> models.Model:
    return env.ref(f"maintenance_risk_example.{name}")


def create(model: models.Model, vals_by_name: dict[str, Values]) -> models.Model:
    """With XML ids, by which uninstalling finds them. A data file would reach existing plants."""
    records = model.create(list(vals_by_name.values()))
    # sudo: the example is built as its planner, who cannot write XML ids.
    model.env["ir.model.data"].sudo()._update_xmlids(
        [
            {"xml_id": f"maintenance_risk_example.{name}", "record": record, "noupdate": True}
            for name, record in zip(vals_by_name, records, strict=True)
        ]
    )
    return records
