import shutil
from types import SimpleNamespace

import pytest

from tests.harness.connections import no_outside_connections
from tests.server.checkout import Checkout

# Longer than a socket's path may be, and with spaces.
DATA_FOLDER = "plant data/" + "a long folder name " * 6 + "end"


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path / "check out")


@pytest.fixture(scope="session")
def first_start(tmp_path_factory):
    """A data folder whose install took three starts: one killed, one stopped, and one let be."""
    home = tmp_path_factory.mktemp("first")
    checkout = Checkout(home / "checkout")
    arguments = ("--data-dir", DATA_FOLDER)
    with no_outside_connections():
        with checkout.start(*arguments, cwd=home) as killed:
            killed.read_until("  base")
            killed.kill(with_children=True)
        with checkout.start(*arguments, cwd=home) as stopped:
            stopped.read_until("  web")
            stopped_status = stopped.press_ctrl_c()
        with checkout.start(*arguments, cwd=home) as finished:
            finished.wait_until_ready()
    return SimpleNamespace(
        data=home / DATA_FOLDER, stopped_status=stopped_status, output=finished.output
    )


@pytest.fixture
def data(first_start, tmp_path):
    """An installed data folder for one test, copied as a backup would be."""
    copy = shutil.copytree(first_start.data, tmp_path / DATA_FOLDER)
    yield copy
    shutil.rmtree(copy)
