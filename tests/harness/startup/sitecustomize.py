"""Loaded by each Python process under test: refuses and records any use of another host."""

import ipaddress
import os
import socket
import sys


def _is_local(host: object) -> bool:
    if host in (None, "", "localhost", socket.gethostname()):
        return True
    try:
        address = ipaddress.ip_address(str(host))
    except ValueError:
        return False
    return address.is_loopback or address.is_unspecified


def _check(event: str, arguments: tuple) -> None:
    if event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    elif event in ("socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    if not _is_local(host):
        with open(os.environ["OUTSIDE_CONNECTIONS_FILE"], "a") as record:
            print(host, file=record)
        raise ConnectionRefusedError(f"Tests may not reach {host}")


sys.addaudithook(_check)
