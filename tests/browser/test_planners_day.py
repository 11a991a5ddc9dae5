"""The board, the first steps in a company that has nothing yet, and the way back from an order."""

import openpyxl
from playwright.sync_api import expect

from tests.browser.steps import button, field, open_menu, rate

COUNT_CLICKS = "window.clicks = 0; addEventListener('pointerdown', () => window.clicks++, true)"


def test_from_nothing_to_a_first_order_in_under_15_clicks(login, rpc):
    admin = rpc("admin")
    company = admin("res.company", "create", {"name": "New Quarry"})
    _, group = admin("ir.model.data", "check_object_reference", "maintenance_risk", "group_planner")
    user = dict.fromkeys(("name", "login", "password"), "newcomer")
    own = {"company_id": company, "company_ids": [company], "group_ids": [group]}
    admin("res.users", "create", {**user, **own})
    page = login("newcomer")
    page.goto("/odoo/risk-board")
    expect(page.get_by_text("Name a machine's weak point and rate it.")).to_be_visible()

    page.evaluate(COUNT_CLICKS)
    button(page, "Plan a Machine").click()
    for name, text in (
        ("name", "Main shaft"),
        ("commissioned_on", "01/01/1999"),
        ("equipment_id", "Crusher"),
    ):
        field(page, name).locator("input").click()
        page.keyboard.type(text)
        if name == "commissioned_on":
            page.keyboard.press("Enter")
    page.get_by_role("option", name='Create "Crusher"').click()
    rate(page, "Likely", "Major disruption", "Fair chance")
    button(page, "Make the First Order").click()
    expect(page.locator(".o_risk_line")).to_contain_text("More often due to age")
    assert page.evaluate("window.clicks") == 9

    page.get_by_role("tab", name="Why This Date?").click()
    expect(field(page, "risk_why_html")).to_contain_text("1 month, set by zone 4")
    page.get_by_role("link", name="See the answers").click()
    page.get_by_role("tab", name="Answers").click()
    expect(field(page, "answers_html")).to_contain_text("Occurrence: Likely 100%")


def test_figures_open_their_records(login):
    page = login("planner")
    rows = page.locator(".o_data_row")
    for figure, count, text in [
        (".o_risk_tiles [name=surveys]", 1, "P2 Bucket-wheel head"),
        (".o_risk_tiles [name=precursors]", 1, ""),
        (".o_risk_figures tr:has-text('Zone 5') button", 2, "P4 Slewing platform"),
    ]:
        button(page.locator("[name=trend]"), "The figures").click()
        page.locator(figure).click()
        expect(rows).to_have_count(count)
        expect(rows.first).to_contain_text(text)
        page.get_by_role("link", name="Risk Board").click()
    page.locator(".o_risk_zone_row", has_text="Zone 5").click()
    expect(page.locator(".o_kanban_record:not(.o_kanban_ghost)")).to_have_count(2)
    page.get_by_role("link", name="Risk Board").click()
    button(page.locator("[name=workload]"), "The figures").click()
    page.locator(".o_risk_figures button").nth(1).click()
    for view in ("calendar", "pivot", "graph"):
        page.locator(f".o_switch_view.o_{view}").click()
        expect(page.locator(f".o_{view}_view")).to_be_visible()

    with page.expect_download() as download:
        open_menu(page, "Reporting", "Risk Register (Excel)")
    with open(download.value.path(), "rb") as file:
        cells = {cell.value for row in openpyxl.load_workbook(file).active for cell in row}
    assert {"Slewing platform", 3.319, "1 week"} <= cells


def test_the_board_fits_a_phone(login):
    page = login("planner", phone=True)
    assert page.locator(".o_risk_board").evaluate("board => board.scrollWidth <= screen.width")
    page.locator(".o_risk_point_row", has_text="No. 1").first.tap()
    expect(field(page, "zone")).to_have_text("Zone 5: very high")
