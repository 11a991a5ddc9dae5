"""Gives each shipped grade its explaining sentence, unless someone has reworded the grade."""

from typing import Any

from lxml import etree
from odoo import SUPERUSER_ID, api
from odoo.tools import file_path


def migrate(cr: Any, version: str) -> None:
    env = api.Environment(cr, SUPERUSER_ID, {"lang": "en_US"})
    shipped = etree.parse(file_path("maintenance_risk/data/maintenance_risk_template.xml"))
    for record in shipped.iterfind("record[@model='maintenance.risk.indicator']"):
        words = {field.get("name"): field.text for field in record}
        if indicator := env.ref(f"maintenance_risk.{record.get('id')}", raise_if_not_found=False):
            indicator.write(
                {
                    f"meaning_{grade}": words[f"meaning_{grade}"]
                    for grade in "abcde"
                    if indicator[f"grade_{grade}"] == words[f"grade_{grade}"]
                }
            )
