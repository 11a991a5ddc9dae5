"""Fails a block whose child processes tried to reach another host."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest


@contextmanager
def no_outside_connections() -> Iterator[None]:
    with tempfile.NamedTemporaryFile("r") as record, pytest.MonkeyPatch.context() as patch:
        patch.setenv("OUTSIDE_CONNECTIONS_FILE", record.name)
        patch.setenv("PYTHONPATH", str(Path(__file__).with_name("startup")), prepend=os.pathsep)
        yield
        hosts = sorted(set(record.read().split()))
        assert not hosts, f"Outside connections were attempted: {', '.join(hosts)}"
