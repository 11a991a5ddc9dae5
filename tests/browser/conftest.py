"""A real server and a real browser. Each test file gets a fresh copy of the example plant."""

import re
import shutil
from functools import partial

import pytest
from playwright.sync_api import expect, sync_playwright

from risk_management.server.address import free_address
from risk_management.server.database import DEFAULT_NAME
from risk_management.server.serving import web_server
from tests.harness.connections import no_outside_connections
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template

DESKTOP = {"viewport": {"width": 1440, "height": 900}}
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True}
OUTSIDE = re.compile(r"^(https?|wss?)://(?!127\.0\.0\.1[:/])")
PATIENCE_MS = 30_000


@pytest.fixture(scope="module")
def odoo():
    """The database behind `server`. `odoo.run_script(purpose, code)` runs Python in it."""
    with no_outside_connections(), copy_of_template() as instance:
        yield instance


@pytest.fixture(scope="module")
def server(odoo):
    """The server's URL. Scheduled actions run only when a test triggers them."""
    address = free_address("127.0.0.1", 0)
    with web_server(odoo, address, "--max-cron-threads=0"):
        yield address.url


@pytest.fixture
def rpc(server):
    """`rpc(user)(model, method, *args, **kwargs)`; a refusal is an RpcError."""
    return partial(Rpc, server)


@pytest.fixture(scope="session")
def launch_options():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        pytest.skip("Chromium is not on the PATH")
    # This also silences the browser's own traffic, which no page sees.
    only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    return {"executable_path": program, "args": [only_loopback, "--disable-gpu"]}


@pytest.fixture(scope="session")
def chromium(launch_options):
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**launch_options)


@pytest.fixture
def browser_problems():
    """What went wrong in the test's pages. A test that expects an entry takes it out."""
    problems = []
    yield problems
    assert not problems, "\n".join(["The browser reported:", *problems])


@pytest.fixture
def login(chromium, server, browser_problems):
    """`login(user, phone=False)` opens the web client in a browser context of its own.

    With no user, the page is blank and nobody is logged in.
    """
    contexts = []

    # Not a route, which would switch off the browser's cache. No such host can be resolved.
    def on_request(request):
        if OUTSIDE.match(request.url):
            browser_problems.append(f"outside request: {request.url}")

    def on_console(message):
        # The browser itself asks for an icon on a bare page, such as a report.
        if message.type == "error" and not message.location["url"].endswith("/favicon.ico"):
            browser_problems.append(f"console error: {message.text} ({message.location['url']})")

    def on_error(failure):
        browser_problems.append(f"JavaScript error: {failure.error.stack or failure.error}")

    def open_page(user, *, phone=False):
        context = chromium.new_context(base_url=server, **(PHONE if phone else DESKTOP))
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", on_request)
        context.on("console", on_console)
        context.on("weberror", on_error)
        if user is None:
            return context.new_page()
        credentials = {"db": DEFAULT_NAME, "login": user, "password": user}
        answer = context.request.post("/web/session/authenticate", data={"params": credentials})
        assert "error" not in answer.json(), f"{user} cannot log in"
        page = context.new_page()
        page.goto("/odoo")
        page.locator(".o_action_manager > *").first.wait_for()
        return page

    yield open_page
    for context in contexts:
        # Closing cuts off requests in flight, which is no fault of the page.
        context.remove_listener("console", on_console)
        context.remove_listener("weberror", on_error)
        context.close()
