"""./run translate [LANGUAGE ...]: refresh the add-ons' catalogues, and start any that are named."""

import re
import sys

from risk_management.errors import InputError
from risk_management.server import addons
from risk_management.server.reporting import ServerError, say
from tests.apps.databases import apps_then_ours
from tests.harness.template import copy_of_template, template

LANGUAGE = re.compile(r"[a-z]{2,3}(_[A-Z0-9]{2,3})?(@[A-Za-z]+)?")
REFRESH = """
from pathlib import Path
from odoo.addons.maintenance_risk.tests import catalogues
Path({report!r}).write_text("\\n".join(catalogues.refresh(env, {languages!r}, {only!r})))
"""


def main(languages: list[str]) -> int:
    if not all(map(LANGUAGE.fullmatch, languages)):
        say(f"{__doc__}\nA language is named like Odoo's own .po files: de, pt_BR, sr@latin.")
        return 0 if languages[0] in ("-h", "--help") else 2
    # Odoo's other apps add fields to our models, so their database serves only what needs it.
    for layer, only in ((template, ""), (apps_then_ours, addons.STOCK)):
        with copy_of_template(layer) as odoo:
            report = odoo.log.with_name("catalogues.txt")
            script = REFRESH.format(report=str(report), languages=languages, only=only)
            odoo.run_script("refresh the catalogues", script)
            print(report.read_text())
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except (InputError, ServerError) as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(130)
