"""Odoo's Import, two-factor login and password reset, in databases of each origin."""

import os
import shutil
import sys

import pytest
import requests

from risk_management.server import essentials, folders
from risk_management.server.installation import FIRST_INSTALL, NOTES
from risk_management.server.instance import open_instance
from tests.harness.connections import no_outside_connections
from tests.harness.rpc import Rpc
from tests.server.checkout import Checkout, run_to_end

MODULES = f'env["ir.module.module"].search([("name", "in", {essentials.ADDONS})])'
FORGET = f'env["ir.config_parameter"].set_param("{essentials.PROGRESS}", False)'
REMOVE = f"{MODULES}.button_immediate_uninstall()"
OPEN_SIGN_UP = 'env["ir.config_parameter"].set_param("auth_signup.invitation_scope", "b2c")'
REPORT = f"""
scope = env["ir.config_parameter"].get_param("auth_signup.invitation_scope")
print(*sorted(set({MODULES}.mapped("state"))), scope)
"""


def shell(checkout, data, *lines):
    script = "\n".join([*lines, "env.cr.commit()"])
    done = checkout.run("shell", "--data-dir", data, script=script)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


@pytest.fixture(scope="module")
def removed(first_start, tmp_path_factory):
    home = tmp_path_factory.mktemp("removed")
    data = shutil.copytree(first_start.data, home / "data")
    shell(Checkout(home / "checkout"), data, REMOVE)
    return data


@pytest.fixture
def without(removed, tmp_path):
    """A data folder from which an administrator has uninstalled them."""
    return shutil.copytree(removed, tmp_path / "data")


def test_a_new_database_has_them_and_strangers_cannot_sign_up(checkout, data):
    with no_outside_connections(), checkout.start("--data-dir", data) as server:
        url = server.wait_until_ready()
        admin = Rpc(url, "admin")
        upload = {"res_model": "res.partner", "file": "name\nImported", "file_type": "text/csv"}
        wizard = admin("base_import.import", "create", upload)
        options = {"has_headers": True, "quoting": '"', "separator": ",", "encoding": "utf-8"}
        admin("base_import.import", "execute_import", [wizard], ["name"], ["name"], options)
        assert admin("res.partner", "search_count", [("name", "=", "Imported")]) == 1
        assert admin("res.users", "read", [admin.uid], ["totp_enabled"])[0]["totp_enabled"] is False

        stranger = requests.Session()
        stranger.trust_env = False
        login = stranger.get(f"{url}/web/login").text
        assert ("/web/reset_password" in login, "/web/signup" in login) == (True, False)
        assert stranger.get(f"{url}/web/reset_password").status_code == 200
        assert stranger.get(f"{url}/web/signup").status_code == 404


def test_a_database_of_an_earlier_launcher_gets_them_but_only_once(checkout, without):
    assert shell(checkout, without, REPORT, FORGET)[0] == "uninstalled"
    assert shell(checkout, without, REPORT, OPEN_SIGN_UP, FORGET) == ["installed", "b2b"]
    # There, an administrator may have installed them and opened sign-up.
    assert shell(checkout, without, REPORT) == ["installed", "b2c"]


def test_a_companys_own_database_is_left_as_it_is(checkout, without):
    not_ours = f"env.cr.execute(\"DELETE FROM {NOTES} WHERE name = '{FIRST_INSTALL}'\")"
    shell(checkout, without, FORGET, not_ours)
    assert shell(checkout, without, REPORT)[0] == "uninstalled"


def test_dockers_setup_adds_them(checkout, without, tmp_path):
    shell(checkout, without, FORGET)
    command = tmp_path / "odoo"
    command.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m odoo "$@"\n')
    command.chmod(0o755)
    with no_outside_connections(), open_instance(without) as odoo:
        environment = odoo.environment() | {
            "ADMIN_PASSWORD": "a better one",
            "ODOO_ADDONS_PATH": str(checkout.folder / "addons"),
            "PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}",
        }
        done = run_to_end("sh", folders.CODE / "docker" / "setup.sh", env=environment)
        assert done.returncode == 0, done.stderr
        report = run_to_end(command, "shell", "--no-http", script=REPORT, env=environment)
    assert report.stdout.split() == ["installed", "b2b"]
