"""For upgrades, which leave the templates alone since users may have edited them."""

from typing import Any

from lxml import etree
from odoo import SUPERUSER_ID, api
from odoo.tools import file_path


def explain_grades(cr: Any, addon: str, data_file: str) -> None:
    """Give each shipped grade its explaining sentence, unless someone has reworded the grade."""
    env = api.Environment(cr, SUPERUSER_ID, {"lang": "en_US"})
    shipped = etree.parse(file_path(f"{addon}/{data_file}"))
    for record in shipped.iterfind("record[@model='maintenance.risk.indicator']"):
        words = {field.get("name"): field.text for field in record}
        if indicator := env.ref(f"{addon}.{record.get('id')}", raise_if_not_found=False):
            indicator.write(
                {
                    f"meaning_{grade}": words.get(f"meaning_{grade}")
                    for grade in "abcde"
                    if indicator[f"grade_{grade}"] == words[f"grade_{grade}"]
                }
            )
