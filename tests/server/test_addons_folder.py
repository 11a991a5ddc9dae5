"""An Odoo that gets only a folder on its add-ons path. Nothing of ours is installed with pip."""

import ast
import configparser
import os
import shutil
import subprocess
import sys

import pytest

from risk_management.server import addons, folders
from risk_management.server.odoo_source import find_odoo
from tests.harness.template import copy_of_template, standard_template
from tests.server.checkout import run_to_end

LOAD = """
import odoo.init, odoo.tools, odoo.modules
odoo.tools.config.parse_config([])
odoo.modules.initialize_sys_path()
odoo.modules.module.load_openerp_module("maintenance_risk")
from risk_management import tables
print(tables.__file__)
"""
PLAN = """
machine = env["maintenance.equipment"].create({"name": "Crusher"})
start = env["maintenance.risk.start"].create({"equipment_id": machine.id, "name": "Shaft"})
start.rating_ids.position = 5
start.action_plan()
print(machine.risk_weak_point_ids.zone, bool(machine.maintenance_ids.risk_line_ids))
app = env.ref("base.module_maintenance_risk")
assert "<strong>Surveys</strong>" in app.description_html, app.description_html
"""


def without_our_package(addons_path, source):
    return {
        "PYTHONPATH": os.pathsep.join(map(str, source.python_path())),
        "PYTHONSAFEPATH": "1",
        "ODOO_ADDONS_PATH": ",".join(map(str, [*source.addons_folders(), addons_path])),
    }


def load(addons_path):
    environment = os.environ | without_our_package(addons_path, find_odoo())
    environment |= {"ODOO_RC": os.devnull, "ODOO_DATA_DIR": str(addons_path.parent / "data")}
    return run_to_end(sys.executable, "-c", LOAD, env=environment)


def copy(name, to, **options):
    ignore = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(folders.CODE / name, to, ignore=ignore, **options)


def git(folder, *arguments):
    settings = ("user.name=Tests", "user.email=tests@example.com", "protocol.file.allow=always")
    options = [word for setting in settings for word in ("-c", setting)]
    subprocess.run(["git", *options, *arguments], cwd=folder, check=True, capture_output=True)


def test_a_git_submodule_installs_with_no_warning_and_plans_a_machine(tmp_path):
    ours, company = tmp_path / "ours", tmp_path / "company"
    for name in ("addons", "risk_management"):
        copy(name, ours / name, symlinks=True)
    for command in (["init"], ["add", "."], ["commit", "--message=All"]):
        git(ours, *command)
    git(tmp_path, "init", company)
    git(company, "submodule", "add", ours.as_uri(), "risk")
    shutil.rmtree(ours)

    with copy_of_template(standard_template) as odoo:
        environment = odoo.environment()
        environment |= without_our_package(company / "risk" / "addons", odoo.source)
        command = (sys.executable, "-m", "odoo")
        options = ("--no-http", "--skip-auto-install", "--log-level=warn")
        install = (f"--init={addons.APP}", "--stop-after-init")
        installed = run_to_end(*command, *options, *install, env=environment)
        assert installed.returncode == 0, installed.stderr
        assert "risk_management'" not in installed.stderr
        assert "odoo.modules" not in installed.stderr
        planned = run_to_end(*command, "shell", *options, script=PLAN, env=environment)
    assert planned.stdout == "5 True\n", planned.stderr
    assert planned.returncode == 0, planned.stderr


def test_a_copy_of_the_addon_that_follows_links_holds_the_engine(tmp_path):
    app = copy(f"addons/{addons.APP}", tmp_path / "custom" / addons.APP)
    done = load(app.parent)
    assert done.stdout.startswith(str(app / "lib")), done.stderr


def test_a_copy_without_the_engine_says_what_to_copy_and_that_mends_it(tmp_path):
    custom = copy(f"addons/{addons.APP}", tmp_path / "custom" / addons.APP, symlinks=True).parent
    refused = load(custom)
    assert refused.returncode == 1
    assert "was copied without its engine. Copy the folder risk_management" in refused.stderr
    assert f"into {custom}," in refused.stderr

    engine = copy("risk_management", custom / "risk_management")
    assert load(custom).stdout.startswith(str(engine))


def test_a_clone_on_a_system_without_links_finds_the_engine(tmp_path):
    app = copy(f"addons/{addons.APP}", tmp_path / "addons" / addons.APP, symlinks=True)
    link = app / "lib" / "risk_management"
    target = os.readlink(link)
    link.unlink()
    link.write_text(target)  # as git does there
    engine = copy("risk_management", tmp_path / "risk_management")
    assert load(app.parent).stdout.startswith(str(engine))


@pytest.mark.parametrize("folder", [folders.CODE, folders.ADDONS], ids=["top", "addons"])
def test_the_requirements_are_the_engines(folder):
    settings = configparser.ConfigParser()
    settings.read(folders.CODE / "setup.cfg")
    declared = settings["options"]["install_requires"].split()
    lines = (folder / "requirements.txt").read_text().splitlines()
    assert [line for line in lines if not line.startswith("#")] == declared
    manifest = ast.literal_eval((folders.ADDONS / addons.APP / "__manifest__.py").read_text())
    assert manifest["external_dependencies"]["python"] == [each.split(">")[0] for each in declared]
