"""`workers = 2` in odoo.conf."""

import json
import socket
from contextlib import closing
from urllib.parse import urlsplit

import requests
import websocket

from risk_management.server.address import free_address
from tests.harness.rpc import Rpc
from tests.server.checkout import PATIENCE_SECONDS, still_running


def configure(data, **settings):
    with (data / "odoo" / "odoo.conf").open("a") as configuration:
        configuration.writelines(f"{name} = {value}\n" for name, value in settings.items())


def listen(url, port, channel):
    session = requests.Session()
    session.trust_env = False
    credentials = {"db": "risk_management", "login": "admin", "password": "admin"}
    session.post(f"{url}/web/session/authenticate", json={"params": credentials})
    connection = websocket.create_connection(
        f"ws://127.0.0.1:{port}/websocket?version=any",
        cookie=f"session_id={session.cookies['session_id']}",
        timeout=PATIENCE_SECONDS,
        http_no_proxy=["127.0.0.1"],
    )
    subscription = {"channels": [channel], "last": 0}
    connection.send(json.dumps({"event_name": "subscribe", "data": subscription}))
    return closing(connection)


def heard(connection, kind):
    while True:
        for notification in json.loads(connection.recv()):
            if notification["message"]["type"] == kind:
                return notification["message"]["payload"]


def test_websockets_work_at_the_address_and_at_the_port_for_a_proxy(checkout, data):
    second_port = free_address("127.0.0.1", 0).port
    configure(data, workers=2, gevent_port=second_port)
    with checkout.start("--data-dir", data) as server:
        url = server.wait_until_ready()
        port = urlsplit(url).port
        # As many at the address as there are workers, which must stay free for other requests.
        with (
            listen(url, port, "news") as first,
            listen(url, port, "news") as second,
            listen(url, second_port, "news") as proxied,
        ):
            assert Rpc(url, "admin").uid
            script = "env['bus.bus']._sendone('news', 'greeting', 'Hello'); env.cr.commit()"
            assert checkout.run("shell", "--data-dir", data, script=script).returncode == 0
            assert [heard(each, "greeting") for each in (first, second, proxied)] == ["Hello"] * 3
            processes = server.children()
            assert server.press_ctrl_c() == 0
    assert not still_running(processes)
    log = (data / "logs" / "odoo.log").read_text()
    assert "WorkerHTTP" in log
    assert "Bad file descriptor" not in log


def test_the_workers_end_with_a_killed_launcher(checkout, data):
    configure(data, workers=2)
    with checkout.start("--data-dir", data) as killed:
        port = urlsplit(killed.wait_until_ready()).port
        processes = killed.children()
        killed.kill()
    with checkout.start("--data-dir", data, "--port", str(port)) as server:
        server.wait_until_ready()
        assert server.press_ctrl_c() == 0
    assert not still_running(processes)


def test_a_port_for_websockets_that_is_taken_is_explained(checkout, data):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        configure(data, workers=2, gevent_port=taken.getsockname()[1])
        done = checkout.run("--data-dir", data, "--port=0")
    assert done.returncode == 2
    assert "Choose another gevent_port" in done.stderr
