"""./run bench: measure each kind of work beside its peer. See docs/administrator/performance.md."""

import argparse
import os
import platform
import signal
import subprocess
import sys
from contextlib import ExitStack
from dataclasses import replace
from statistics import median

from risk_management.server import addons, folders
from risk_management.server.database import Database
from risk_management.server.installation import bring_up_to_date
from tests.bench import condition, crowd, engine, files, phone_page, scheduling
from tests.bench.timing import show
from tests.harness.__main__ import addon_tests
from tests.harness.template import copy_of_template, standard_template, without_inventory

ENGINE = {part.__name__: part for part in (engine.scores, engine.weibull, engine.posteriors)}
ENGINE["phone"] = phone_page.phone
ENGINE["files"] = files.files
ENGINE["trends"] = condition.trends
ENGINE["schedule"] = scheduling.schedule
IN_ODOO = ["orders", "fleet", "past", "crowd", "week", "survey", "answer", "feed", "loading"]
PEER_ADDON = "maintenance_plan"
SEND_NO_MAIL = """
env["ir.config_parameter"].set_param("mail.mail.force.send.limit", 0)
env.ref("mail.ir_cron_mail_scheduler_action").active = False
"""


def install_templates(odoo, with_inventory=False):
    """The databases that every part copies: without add-ons, with ours and with the peer."""
    ours = [name for name in without_inventory() if name != addons.EXAMPLE]
    odoo.run_script("keep emails in their queue", SEND_NO_MAIL)
    for suffix, installed in {"plain": [], "ours": ours, "peer": [PEER_ADDON]}.items():
        install(odoo, odoo, suffix, installed)
    if with_inventory:
        install(odoo, on_database(odoo, "ours"), "all", [addons.STOCK])


def on_database(odoo, suffix):
    name = f"{odoo.database.name}_{suffix}"
    return replace(odoo, database=Database({**odoo.database.parameters, "dbname": name}))


def install(odoo, below, suffix, installed):
    copy = on_database(odoo, suffix)
    with odoo.database.cursor(dbname="postgres") as cursor:
        cursor.execute(f"CREATE DATABASE {copy.database.name} TEMPLATE {below.database.name}")
    bring_up_to_date(copy, installed)


def in_odoo(odoo, part, argument, **options):
    command = [sys.executable, "-m", "tests.bench.in_odoo", part, str(argument)]
    return subprocess.run(command, cwd=folders.CODE, env=odoo.environment(), check=True, **options)


def loading(odoo):
    starts = {"plain": [], "ours": []}
    for _ in range(5):
        for template, figures in starts.items():
            printed = in_odoo(odoo, "load", template, stdout=subprocess.PIPE).stdout
            figures.append([float(word) for word in printed.split()])
    plain, ours = (map(median, zip(*figures, strict=True)) for figures in starts.values())
    show(
        "A worker's start",
        "Odoo with Maintenance: {:.2f} s, {:.0f} MB".format(*plain),
        "and with our add-ons: {:.2f} s, {:.0f} MB".format(*ours),
    )


def beside_peer(arguments):
    with copy_of_template() as odoo:
        bring_up_to_date(odoo, [PEER_ADDON])
        return addon_tests(odoo, *arguments)


def main():
    parts = [*ENGINE, *IN_ODOO]
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(parts)}")
    parser.add_argument(
        "--scale", type=int, choices=[1, 10], help="only the usual size, or only ten times it"
    )
    parser.add_argument(
        "--tests-beside-peer",
        nargs=argparse.REMAINDER,
        help=f"instead, run the add-ons' tests with {PEER_ADDON} installed; pytest gets the rest",
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"there is no part {min(unknown)}; choose from {', '.join(parts)}")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if options.tests_beside_peer is not None:
        return 0 if beside_peer(options.tests_beside_peer) else 1

    if sys.platform != "linux":
        parser.error("it reads processor time and memory from /proc, so it needs Linux")
    chosen, scales = options.parts or parts, [options.scale] if options.scale else [1, 10]
    show(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with ExitStack() as stack:
        if set(chosen) & set(IN_ODOO):
            odoo = stack.enter_context(copy_of_template(standard_template))
            install_templates(odoo, with_inventory=bool({"past", "crowd"} & set(chosen)))
        for part in chosen:
            if part == "loading":
                loading(odoo)
                continue
            if part == "crowd":
                in_odoo(odoo, "prepare", 1)
                crowd.crowd(on_database(odoo, "old"))
                continue
            for scale in scales:
                if part in ENGINE:
                    ENGINE[part](scale)
                else:
                    in_odoo(odoo, part, scale)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
