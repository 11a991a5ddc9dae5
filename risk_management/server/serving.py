"""Runs the web server until it is stopped."""

import http.client
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from risk_management.errors import InputError
from risk_management.server.address import Address, free_address
from risk_management.server.locks import locked
from risk_management.server.logins import Login, read_logins
from risk_management.server.odoo_process import Odoo, Process
from risk_management.server.own_address import record_address
from risk_management.server.reporting import ServerError, say
from risk_management.server.websockets import relay_to

ODOOS_WEBSOCKET_PORT = 8072


@contextmanager
def only_server(data_folder: Path) -> Iterator[None]:
    with ExitStack() as stack:
        try:
            stack.enter_context(locked(data_folder / "locks" / "serving", wait=False))
        except BlockingIOError:
            raise InputError(
                f"A server is already running on {data_folder}. "
                "Stop it, or choose another folder with --data-dir."
            ) from None
        yield


def serve(odoo: Odoo, address: Address) -> None:
    with ThreadPoolExecutor() as background:
        logins = background.submit(read_logins, odoo.database)
        if not address.is_loopback:
            _refuse_default_passwords(address, logins.result())
        with web_server(odoo, address) as process:
            try:
                print(_welcome(odoo, address, logins.result()), flush=True)
                process.wait()
            except KeyboardInterrupt:
                say("Stopping ...")
                return
    raise ServerError.from_log("Odoo stopped", odoo.log)


@contextmanager
def web_server(odoo: Odoo, address: Address, *options: str) -> Iterator[Process]:
    """Odoo, answering at `address` for the length of the block."""
    say("Starting Odoo ...")
    # Another program may have taken the port during a long install.
    free_address(address.host, address.port)
    record_address(odoo.database, address)
    arguments = [f"--http-interface={address.host}", f"--http-port={address.port}", *options]
    arguments.append("--log-handler=werkzeug:WARNING")
    with ExitStack() as stack:
        addresses, channel = [address], None
        if odoo.configured_number("workers"):
            second = _websocket_address(odoo, address)
            addresses.append(second)
            arguments.append(f"--gevent-port={second.port}")
            channel = stack.enter_context(relay_to(second.local_host, second.port))
        log = stack.enter_context(odoo.log.open("a"))
        streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
        process = stack.enter_context(
            odoo.running(arguments, channel, start_new_session=True, **streams)
        )
        for each in addresses:
            while (status := _health(each)) is None and process.poll() is None:
                time.sleep(0.1)
            if status != http.HTTPStatus.OK:
                raise ServerError.from_log("Odoo did not start", odoo.log)
        yield process


def _websocket_address(odoo: Odoo, address: Address) -> Address:
    """The configured port; else Odoo's usual one, where a proxy would look; else any."""
    chosen = odoo.configured_number("gevent_port")
    for port in [chosen] if chosen else [ODOOS_WEBSOCKET_PORT, 0]:
        with suppress(InputError):
            if port != address.port:
                return free_address(address.host, port)
    raise InputError(
        f"Port {chosen} is not free. Choose another gevent_port in {odoo.configuration}."
    )


def _health(address: Address) -> int | None:
    """The status of a request that needs the database, or None while nothing listens."""
    try:
        with closing(http.client.HTTPConnection(address.local_host, address.port)) as connection:
            connection.request("GET", "/web/health")
            return connection.getresponse().status
    except (OSError, http.client.HTTPException):
        return None


def _refuse_default_passwords(address: Address, logins: list[Login]) -> None:
    if exposed := [entry.login for entry in logins if entry.default_password]:
        raise InputError(
            f"Will not listen on {address.host} while these users have their default password: "
            f"{', '.join(exposed)}. Start without --host, then change their passwords or archive "
            "them in Settings > Users."
        )


def _welcome(odoo: Odoo, address: Address, logins: list[Login]) -> str:
    rows = [("Login", "Password", "User")]
    rows += [(entry.login, entry.default_password or "(changed)", entry.name) for entry in logins]
    width = max(len(cell) for row in rows for cell in row[:2])
    table = [f"  {login:{width}}  {password:{width}}  {name}" for login, password, name in rows]
    closing_line = f"Data and logs are in {odoo.data_folder}. Press Ctrl-C to stop."
    return "\n".join([f"Ready at {address.url}", "", *table, "", closing_line])
