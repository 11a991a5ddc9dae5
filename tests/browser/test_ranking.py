"""A fuzzy ranking on its screens: the published example, and one made from nothing."""

from playwright.sync_api import expect

from tests.browser.steps import button, field, fits_the_screen, open_menu, pick, save


def cells(page, table, text):
    return page.locator(f"table[name={table}] tr", has_text=text).locator("td")


def choose(within, *labels):
    for group, label in zip(within.get_by_role("radiogroup").all(), labels, strict=True):
        group.locator("label", has=group.page.get_by_text(label, exact=True)).tap()


def check_the_published_ranking(page):
    """Tables 1, 3, 4, 6 and 9 of Ilić, Pavlović and Belošević, and weights of 22, 6 and 15 / 43."""
    page.get_by_text("Elements of a railway switch").click()
    expect(page.get_by_text("Scores are relative to this list")).to_be_visible()
    expect(page.locator("table[name=ranks] tbody tr").first).to_contain_text("Crossing nose")
    expect(cells(page, "ranks", "Stock")).to_have_text(["5", "A1 Stock rails", "0.686", "", "9"])
    expect(page.locator("[name=weights] strong")).to_have_text(["51.2%", "14.0%", "34.9%"])
    page.get_by_role("tab", name="Working").click()
    expect(cells(page, "words", "Stock")).to_contain_text(["High, High", "Very low, Low"])
    expect(cells(page, "triangles", "Stock")).to_contain_text(["0 / 0.125 / 0.5", "0.208"])
    expect(cells(page, "distances", "Stock")).to_contain_text(
        ["0.152", "0.014", "0.119", "0.1301", "0.0596", "0.314"]
    )


def list_elements_and_invite(page):
    button(page, "New").click()
    expect(page.locator("h1 textarea")).to_have_value("")
    page.locator("h1 textarea").fill("Hydraulics")
    pick(page, "equipment_id", "Excavator SRs2000 No. 1")
    button(page, "Add an element").click()
    for name in ("Pump", "<b>Valve</b>"):
        cell = page.locator(".o_selected_row [name=name] input")
        expect(cell).to_have_value("")
        cell.fill(name)
        cell.press("Enter")
    expect(cell).to_have_value("")
    save(page)
    button(page, "Invite Experts").click()
    pick(page, "expert_ids", "Example Expert")
    button(page, "Send Invitations").click()
    expect(page.get_by_text("Surveys sent: 1.")).to_be_visible()


def answer_on_a_phone(page):
    page.goto("/odoo/my-ranking-surveys")
    page.get_by_text("Hydraulics").tap()
    expect(page.get_by_text("Elements left to rate: 2")).to_be_visible()
    assert fits_the_screen(page)
    for criterion, label in (("severity", "High"), ("occurrence", "Low"), ("detection", "Medium")):
        choose(field(page, criterion), label)
    choose(page.get_by_role("region", name="<b>Valve</b>"), "Low", "Medium", "hard")
    pump = page.get_by_role("region", name="Pump")
    choose(pump, "High", "Medium", "very easy")
    pump.get_by_role("radio", name="very easy").press("ArrowRight")
    button(page, "Submit").tap()
    expect(page.get_by_text("No ranking surveys are waiting")).to_be_visible()


def test_ranking(login):
    page = login("planner")
    open_menu(page, "Risk", "Rankings")
    check_the_published_ranking(page)
    list_elements_and_invite(page)
    answer_on_a_phone(login("expert", phone=True))
    page.reload()
    # Weights 1/2 and 1/3 on the two criteria that differ, each by as much: 1/2 / (1/2 + 1/3).
    expect(cells(page, "ranks", "Pump")).to_have_text(["1", "Pump", "0.600", "", "1"])
    expect(cells(page, "ranks", "Valve")).to_have_text(["2", "<b>Valve</b>", "0.400", "", "1"])


def test_elements_from_a_sheet(login, rpc):
    call = rpc("planner")
    (machine,) = call("maintenance.equipment", "search", [("name", "=", "Railway switch 12")])
    sheet = call("maintenance.risk.fmea", "create", {"name": "Drive", "equipment_id": machine})
    row = {"sheet_id": sheet, "component_path": "Motor > Bearing", "mode_name": "Seizes"}
    call("maintenance.risk.fmea.row", "create", row)
    page = login("planner")
    page.goto(f"/odoo/maintenance.risk.fmea/{sheet}")
    page.get_by_role("button", name="Rankings").click()
    button(page, "Add the Sheet's Failure Modes").click()
    expect(field(page, "element_ids")).to_contain_text("Motor > Bearing: Seizes")
