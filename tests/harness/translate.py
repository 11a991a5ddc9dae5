"""./run translate [LANGUAGE ...]: refresh the add-ons' catalogues, and start any that are named."""

import re
import sys

from risk_management.errors import InputError
from risk_management.server.reporting import ServerError, say
from tests.harness.template import copy_of_template

LANGUAGE = re.compile(r"[a-z]{2,3}(_[A-Z0-9]{2,3})?(@[A-Za-z]+)?")
REFRESH = """
from pathlib import Path
from odoo.addons.maintenance_risk.tests import catalogues
Path({report!r}).write_text("\\n".join(catalogues.refresh(env, {languages!r})))
"""


def main(languages: list[str]) -> int:
    if not all(map(LANGUAGE.fullmatch, languages)):
        say(f"{__doc__}\nA language is named like Odoo's own .po files: de, pt_BR, sr@latin.")
        return 0 if languages[0] in ("-h", "--help") else 2
    with copy_of_template() as odoo:
        report = odoo.log.with_name("catalogues.txt")
        script = REFRESH.format(report=str(report), languages=languages)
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
