"""`risk-management shell`: standard input, run in Odoo's shell."""

import argparse
import signal
import sys
from typing import Any

from risk_management.cli import server_options
from risk_management.server.folders import prepare_data_folder


def add_parser(subparsers: Any) -> None:
    summary = "run Python from standard input in Odoo's shell; env.cr.commit() keeps changes"
    parser = subparsers.add_parser("shell", help=summary, description=summary)
    server_options.add_options(parser, port_help="ignored: the shell does not listen")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    return server_options.run_command(_shell, args)


def _shell(args: argparse.Namespace) -> int:
    from risk_management.server.odoo_process import NO_SERVER

    with (
        server_options.installed_odoo(prepare_data_folder(args.data_dir), args) as odoo,
        odoo.running(["shell", *NO_SERVER, "--log-level=warn"]) as process,
    ):
        if sys.stdin.isatty():
            # At the prompt, Ctrl-C drops a line and does not end the shell.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
        status = process.wait()
    return status if status >= 0 else 128 - status
