import os
import re
import stat
import subprocess
from pathlib import Path

import psutil
import pytest

from risk_management.server import folders
from risk_management.server.postgres import embedded_database
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template
from tests.server.checkout import started, still_running


def test_an_interrupted_first_install_is_finished_by_the_next_start(first_start):
    assert first_start.stopped_status == 130
    assert "Installing maintenance_risk, maintenance_risk_example" in first_start.output
    assert re.search(r"admin +admin +Administrator\n +planner +planner +Pat", first_start.output)


def test_ctrl_c_stops_everything_and_a_later_start_has_the_data(checkout, data):
    with checkout.start("--data-dir", data) as server:
        admin = Rpc(server.wait_until_ready(), "admin")
        partner = admin("res.partner", "create", {"name": "Kept"})
        processes = server.children()
        assert "postgres" in {process.name() for process in processes}
        assert server.press_ctrl_c() == 0
    assert not still_running(processes)
    assert not re.search("Installing|Upgrading", server.output)

    script = f"print(env['res.partner'].browse({partner}).name)"
    assert checkout.run("shell", "--data-dir", data, script=script).stdout == "Kept\n"


@pytest.mark.parametrize("with_children", [False, True], ids=["launcher", "everything"])
def test_a_start_after_a_kill_recovers(checkout, data, with_children):
    with checkout.start("--data-dir", data) as killed:
        url = killed.wait_until_ready()
        partner = Rpc(url, "admin")("res.partner", "create", {"name": "Kept"})
        processes = killed.children()
        killed.kill(with_children=with_children)
    with checkout.start("--data-dir", data, "--port", url.rpartition(":")[2]) as server:
        assert server.wait_until_ready() == url
        assert Rpc(url, "admin")("res.partner", "read", [partner], ["name"])[0]["name"] == "Kept"
        assert server.press_ctrl_c() == 0
    assert not still_running(processes)


def test_a_running_server_shares_its_data_with_a_shell_but_not_with_a_server(checkout, data):
    with checkout.start("--data-dir", data) as server:
        url = server.wait_until_ready()
        script = "print(env['res.partner'].create({'name': 'Shared'}).name); env.cr.commit()"
        assert checkout.run("shell", "--data-dir", data, script=script).stdout == "Shared\n"

        second = checkout.run("--data-dir", data, "--port=0")
        assert second.returncode == 2
        assert "already running" in second.stderr
        assert Rpc(url, "admin")("res.partner", "search_count", [("name", "=", "Shared")]) == 1


def test_the_launcher_reports_the_death_of_odoo_and_stops_the_rest(checkout, data):
    with checkout.start("--data-dir", data) as server:
        server.wait_until_ready()
        processes = server.children()
        next(process for process in processes if process.name() != "postgres").kill()
        server.read_until("Odoo stopped")
        assert server.process.wait() == 1
    assert not still_running(processes)


def test_a_failing_shell_script_fails_the_command(checkout, data):
    done = checkout.run("shell", "--data-dir", data, script="print('before'); 1 / 0")
    assert (done.returncode, done.stdout) == (1, "before\n")
    assert "ZeroDivisionError" in done.stderr


def test_other_users_cannot_reach_the_database(tmp_path):
    closed = tmp_path / "closed"
    closed.mkdir(mode=0o700)
    data = folders.prepare_data_folder(closed / "data")
    with embedded_database(data) as database:
        socket_folder = Path(database.parameters["host"])
        for folder in (closed, data, data / "postgres", socket_folder):
            assert stat.S_IMODE(folder.stat().st_mode) == 0o700
        with database.cursor() as cursor:
            cursor.execute(
                "SELECT current_setting('listen_addresses'), current_setting('is_superuser')"
            )
            assert cursor.fetchone() == ("", "off")
        sees_socket = ["test", "-S", socket_folder / ".s.PGSQL.5432"]
        assert subprocess.run(sees_socket).returncode == 0
        if os.geteuid() == 0:
            assert subprocess.run(sees_socket, user="nobody", cwd="/").returncode == 1
    assert not socket_folder.exists()


def test_the_real_example_starts_with_a_login_for_each_role():
    with (
        copy_of_template() as odoo,
        started(folders.CODE / "run", "--port=0", "--data-dir", odoo.data_folder) as server,
    ):
        server.wait_until_ready()
        (web,) = server.children()
        listening = [each for each in web.net_connections() if each.status == psutil.CONN_LISTEN]
    assert [each.laddr.ip for each in listening] == ["127.0.0.1"]
    for login in ("admin", "planner", "expert", "expert2", "technician", "manager"):
        assert re.search(rf"^ +{login} +{login} ", server.output, re.MULTILINE)
