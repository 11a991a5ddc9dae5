"""Keeps websockets working at the server's one address when Odoo runs worker processes.

Odoo then serves them on a second port and expects a proxy, while browsers ask at the first. So a
worker hands each such connection to the launcher, which joins it to the second port.
"""

import importlib
import re
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

_HANDSHAKE = re.compile(rb"GET /websocket[? ]")
_CONNECTION, _STOP = b"c", b"s"


def hand_over_from_workers(channel_number: int) -> None:
    """Call this in Odoo's main process, before it forks."""
    importlib.import_module("odoo.init")
    worker_class = importlib.import_module("odoo.service.server").WorkerHTTP
    serve = worker_class.process_request
    channel = socket.socket(fileno=channel_number)

    def process_request(worker: Any, client: socket.socket, address: Any) -> None:
        with client:
            client.settimeout(worker.sock_timeout)
            try:
                start = client.recv(32, socket.MSG_PEEK)
            except OSError:
                return
            if _HANDSHAKE.match(start):
                socket.send_fds(channel, [_CONNECTION], [client.fileno()])
            else:
                serve(worker, client, address)

    worker_class.process_request = process_request


@contextmanager
def relay_to(host: str, port: int) -> Iterator[int]:
    """Yield the descriptor of a channel. Connections handed through it are joined to that port."""
    own_end, workers_end = socket.socketpair(socket.AF_UNIX, socket.SOCK_DGRAM)

    def receive() -> None:
        while (received := socket.recv_fds(own_end, 1, 1))[0] != _STOP:
            for number in received[1]:
                arguments = (socket.socket(fileno=number), host, port)
                threading.Thread(target=_join, args=arguments, daemon=True).start()

    receiver = threading.Thread(target=receive, daemon=True)
    with own_end, workers_end:
        receiver.start()
        try:
            yield workers_end.fileno()
        finally:
            workers_end.send(_STOP)
            receiver.join()


def _join(browser: socket.socket, host: str, port: int) -> None:
    # While Odoo restarts the process behind that port, the browser is refused and tries again.
    with suppress(OSError), browser, socket.create_connection((host, port)) as odoo:
        browser.setblocking(True)
        answers = threading.Thread(target=_copy, args=(odoo, browser), daemon=True)
        answers.start()
        _copy(browser, odoo)
        answers.join()


def _copy(source: socket.socket, target: socket.socket) -> None:
    with suppress(OSError):
        while data := source.recv(65536):
            target.sendall(data)
    with suppress(OSError):
        target.shutdown(socket.SHUT_RDWR)
