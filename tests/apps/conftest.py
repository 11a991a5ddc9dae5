"""The browser tests' fixtures, on a database with Odoo's other apps."""

from functools import cache, partial

import pytest

from tests.apps.databases import apps_then_ours
from tests.browser.conftest import browser_problems, chromium, launch_options, login, server  # noqa: F401
from tests.harness.connections import no_outside_connections
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template


@pytest.fixture(scope="module")
def odoo(request):
    """A test file may name another database in its `DATABASE`."""
    layer = getattr(request.module, "DATABASE", apps_then_ours)
    with no_outside_connections(), copy_of_template(layer) as instance:
        yield instance


@pytest.fixture(scope="module")
def rpc(server):  # noqa: F811
    """Each user logs in once, since checking a password is slow by design."""
    return cache(partial(Rpc, server))
