import re
import socket

import pytest
import requests

from tests.harness.rpc import Rpc


def test_another_address_is_refused_until_no_default_password_stands(checkout, data):
    def refusal():
        done = checkout.run("--data-dir", data, "--port=0", "--host=0.0.0.0")
        assert done.returncode == 2
        return re.search(r"default password: (.*?)\. ", done.stderr)[1]

    def change(script):
        done = checkout.run("shell", "--data-dir", data, script=f"{script}\nenv.cr.commit()")
        assert done.returncode == 0, done.stderr

    assert refusal() == "admin, planner"
    change(
        "env.ref('maintenance_risk_example.user_planner').password = 'a better one'\n"
        "env.ref('base.user_admin').login = 'boss'"
    )
    assert refusal() == "boss"
    change("env.ref('base.user_admin').password = 'a still better one'")
    with checkout.start("--data-dir", data, "--host=0.0.0.0") as server:
        assert Rpc(server.wait_until_ready(), "planner", "a better one").uid
    assert re.search(r"planner +\(changed\)", server.output)


def test_the_database_manager_is_off(checkout, data):
    with checkout.start("--data-dir", data) as server:
        url = server.wait_until_ready()
        page = requests.get(f"{url}/web/database/manager").text
        assert "database manager has been disabled" in page
        form = {"master_pwd": "admin", "name": "risk_management", "backup_format": "zip"}
        assert "Access Denied" in requests.post(f"{url}/web/database/backup", data=form).text
        assert "error" in requests.post(f"{url}/web/database/list", json={}).json()


def test_a_busy_port_is_named(checkout, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        done = checkout.run(f"--port={port}", "--data-dir", tmp_path / "data")
    assert done.returncode == 2
    assert done.stderr == f"risk-management: Port {port} is in use. Choose another with --port.\n"


@pytest.mark.parametrize("option", ["--port=70000", "--host=not an address"])
def test_a_senseless_address_is_refused(checkout, tmp_path, option):
    done = checkout.run(option, "--data-dir", tmp_path / "data")
    assert done.returncode == 2
    assert f"{option.split('=')[0]} must be" in done.stderr
