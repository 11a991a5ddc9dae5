"""The phone page beside the order's form, each opened in a browser that has never seen it."""

import shutil
import time
from statistics import median

from playwright.sync_api import sync_playwright

from risk_management.server.address import free_address
from risk_management.server.database import DEFAULT_NAME
from risk_management.server.serving import web_server
from tests.bench.timing import Cost, compare, show
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template

ORDERS, LINES, ROUNDS = 20, 30, 5
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True}
BYTES = "performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize || 0), 0)"


def add_orders(url):
    """Returns the first order's id. The example's own work goes, so that these are all."""
    planner, technician = Rpc(url, "planner"), Rpc(url, "technician").uid
    machines = "maintenance.equipment"
    planner(machines, "write", planner(machines, "search", []), {"active": False})
    step = {"hours": 0.2, "instructions": "Look for cracks, corrosion, wear and loose parts."}
    steps = [(0, 0, {**step, "name": f"Weld {number}"}) for number in range(LINES)]
    service = {"kind": "service", "name": "Monthly", "ceiling_count": 1, "step_ids": steps}
    for number in range(ORDERS):
        values = {"name": f"Machine {number}", "technician_user_id": technician}
        machine = planner(machines, "create", values)
        planner("maintenance.risk.task", "create", {**service, "equipment_id": machine})
    return planner("maintenance.request", "search", [("equipment_id", "=", machine)])[0]


def open_once(browser, url, path):
    with browser.new_context(base_url=url, **PHONE) as context:
        login = {"db": DEFAULT_NAME, "login": "technician", "password": "technician"}
        context.request.post("/web/session/authenticate", data={"params": login})
        page = context.new_page()
        started = time.perf_counter()
        page.goto(path, wait_until="commit")
        page.wait_for_function(f"document.querySelectorAll('.o_risk_line').length === {LINES}")
        seconds = time.perf_counter() - started
        if path.startswith("/risk/field"):
            # The bytes include the other orders, which follow the one that is opened.
            page.get_by_role("button", name="My Work").click()
            page.wait_for_function(f"document.querySelectorAll('.o_risk_card').length >= {ORDERS}")
        return seconds, page.evaluate(BYTES)


def phone(scale):
    if scale > 1:
        return
    address = free_address("127.0.0.1", 0)
    with (
        copy_of_template() as odoo,
        web_server(odoo, address, "--max-cron-threads=0"),
        sync_playwright() as playwright,
    ):
        order = add_orders(address.url)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        paths = (f"/risk/field?order={order}", f"/odoo/inspections/{order}")
        # The first round lets the server compile its assets.
        rounds = [[open_once(browser, address.url, p) for p in paths] for _ in range(ROUNDS + 1)]
    (ours, our_bytes), (form, form_bytes) = (
        map(median, zip(*opened, strict=True)) for opened in zip(*rounds[1:], strict=True)
    )
    work = f"Open the phone page, with {ORDERS} orders of {LINES} lines (by the clock)"
    compare(work, Cost(ours), "one order's form", Cost(form), 3)
    share = our_bytes / form_bytes
    verdict = "met" if share < 0.25 else "MISSED"
    show("Bytes", f"{our_bytes:,} against {form_bytes:,}: {share:.0%}; target 25%: {verdict}")
