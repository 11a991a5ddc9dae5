import socket

import pytest

from risk_management.server import folders
from risk_management.server.postgres import embedded_database
from tests.harness.rpc import Rpc


@pytest.fixture(scope="module")
def existing(tmp_path_factory):
    with embedded_database(folders.prepare_data_folder(tmp_path_factory.mktemp("pg"))) as database:
        with database.cursor(user="postgres") as cursor:
            cursor.execute("CREATE ROLE guest LOGIN")
        yield "postgresql://{}/{}?port=5432&host=" + database.parameters["host"]


def test_an_existing_server_gets_a_database_without_the_example(checkout, existing, tmp_path):
    options = ("--data-dir", tmp_path / "data", "--database-url", existing.format("odoo@", "plant"))
    with checkout.start(*options, "--no-example") as server:
        admin = Rpc(server.wait_until_ready(), "admin", database="plant")
        assert admin("res.partner", "search_count", [("name", "=", "First edition")]) == 1
    assert not (tmp_path / "data" / "postgres").exists()

    script = "print(env.cr.dbname, env['res.users'].search([]).mapped('login'))"
    assert checkout.run("shell", *options, script=script).stdout == "plant ['admin']\n"


@pytest.mark.parametrize(
    ("user", "name", "cause"),
    [
        ("postgres:secret@", "plant", "refuses the role postgres"),
        ("stranger:secret@", "plant", 'role "stranger" does not exist'),
        ("guest:secret@", "new", "permission denied to create database"),
        ("odoo:secret@", "a,b", "cannot use a database named 'a,b'"),
        ("odoo:secret%zz@", "plant", "must look like postgresql://"),
    ],
)
def test_an_unusable_url_is_explained(checkout, existing, tmp_path, user, name, cause):
    url = existing.format(user, name)
    done = checkout.run("shell", "--data-dir", tmp_path / "data", "--database-url", url)
    assert done.returncode == 2
    assert cause in done.stderr
    assert "secret" not in done.stderr


def test_an_unreachable_server_is_explained(checkout, tmp_path):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        url = f"postgresql://odoo@127.0.0.1:{not_listening.getsockname()[1]}/plant"
        done = checkout.run("shell", "--data-dir", tmp_path / "data", "--database-url", url)
    assert done.returncode == 2
    assert "cannot be used" in done.stderr
    assert "Connection refused" in done.stderr
