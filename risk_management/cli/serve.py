"""`risk-management serve`: Odoo with the add-ons, ready to log in to."""

import argparse
from typing import Any

from risk_management.cli import server_options
from risk_management.server.folders import prepare_data_folder


def add_parser(subparsers: Any) -> None:
    summary = "start Odoo with the add-ons"
    parser = subparsers.add_parser("serve", help=summary, description=summary)
    server_options.add_options(parser, port_help="0 picks a free one (default: %(default)s)")
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="ADDRESS",
        help="the IP address to listen on; any but loopback is refused while a default password "
        "stands (default: %(default)s)",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    return server_options.run_command(_serve, args)


def _serve(args: argparse.Namespace) -> int:
    from risk_management.server.address import free_address
    from risk_management.server.serving import only_server, serve

    data_folder = prepare_data_folder(args.data_dir)
    with only_server(data_folder):
        address = free_address(args.host, args.port)
        with server_options.installed_odoo(data_folder, args) as odoo:
            serve(odoo, address)
    return 0
