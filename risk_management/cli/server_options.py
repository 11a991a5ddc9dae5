"""What `serve` and `shell` share. The server's libraries are imported only once they run."""

import argparse
import importlib.util
import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING

from risk_management.errors import InputError
from risk_management.server.reporting import ServerError, say

if TYPE_CHECKING:
    from risk_management.server.odoo_process import Odoo

_SERVER_LIBRARIES = ("psycopg2", "passlib", "requests", "werkzeug", "lxml", "sass")


def add_options(parser: argparse.ArgumentParser, port_help: str) -> None:
    parser.add_argument(
        "--data-dir",
        type=Path,
        metavar="FOLDER",
        help="where the database, attachments and logs are kept "
        "(default: ~/.local/share/risk-management)",
    )
    parser.add_argument("--port", type=int, default=8069, help=port_help)
    parser.add_argument(
        "--odoo", type=Path, metavar="PATH", help="a copy of Odoo 19 (default: find or fetch one)"
    )
    parser.add_argument(
        "--database-url",
        metavar="URL",
        help="postgresql://USER:PASSWORD@HOST:PORT/DATABASE (default: the embedded PostgreSQL)",
    )
    parser.add_argument(
        "--no-example", action="store_true", help="leave the example plant out of a new database"
    )


def run_command(command: Callable[[argparse.Namespace], int], args: argparse.Namespace) -> int:
    """Run a server command so that any signal to stop unwinds it, and a failure is a message."""
    if os.name != "posix":
        raise InputError("The embedded server needs Linux or macOS. On Windows, use WSL.")
    if missing := [name for name in _SERVER_LIBRARIES if not importlib.util.find_spec(name)]:
        raise InputError(
            f"This command needs the [server] extra ({', '.join(missing)} not found). "
            "In the project's folder: pip install '.[server]'"
        )
    import psycopg2

    stop_signals = [signal.SIGINT, signal.SIGTERM]
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as under nohup
        stop_signals.append(signal.SIGHUP)

    def stop(number: int, frame: FrameType | None) -> None:
        # A second Ctrl-C must not cut short the stopping of PostgreSQL.
        for each in stop_signals:
            signal.signal(each, signal.SIG_IGN)
        raise KeyboardInterrupt

    for each in stop_signals:
        signal.signal(each, stop)
    try:
        return command(args)
    except (ServerError, OSError, psycopg2.Error) as error:
        say(f"risk-management: {error}")
        return 1


@contextmanager
def installed_odoo(data_folder: Path, args: argparse.Namespace) -> Iterator["Odoo"]:
    from risk_management.server import addons
    from risk_management.server.installation import bring_up_to_date
    from risk_management.server.instance import open_instance

    with open_instance(data_folder, args.odoo, args.database_url) as odoo:
        bring_up_to_date(odoo, [addons.APP], if_new=[] if args.no_example else [addons.EXAMPLE])
        yield odoo
