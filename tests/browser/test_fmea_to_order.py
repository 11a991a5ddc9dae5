"""From an engineer's spreadsheet to an order, and from a repair back to the sheet."""

import re

import openpyxl
from playwright.sync_api import expect

from tests.browser.steps import button, field, open_menu, pick, save

# Illustrative.
WORKSHEET = """\
Conveyor FMEA;;;;;;;
Subsystem;Component;Failure mode;Seuraus;S;Cause;O;D
Drive;Gearbox;Bearing seizes;Belt stops;8;Oil too old;4;5
;;;;8;Water in the oil;2;6
;Coupling;Slips;Output falls;4;Worn lining;3;3
"""


def import_worksheet(page):
    open_menu(page, "Risk", "FMEA Sheets")
    button(page, "Import a Worksheet").click()
    dialog = page.get_by_role("dialog")
    dialog.locator("input[type=file]").set_input_files(
        {"name": "Conveyor.csv", "mimeType": "text/csv", "buffer": WORKSHEET.encode("cp1250")}
    )
    pick(page, "equipment_id", "Excavator SRs2000 No. 4", within=dialog)
    button(dialog, "Preview").click()
    expect(field(dialog, "report_html")).to_contain_text('"Seuraus": This column is not known')
    dialog.locator(".o_data_row", has_text="Seuraus").locator("td[name=target]").click()
    dialog.locator("td[name=target] input").click()
    page.locator(".o_select_menu_item", has_text="System effect").click()
    expect(field(dialog, "report_html")).not_to_contain_text("Seuraus")
    button(dialog, "Import").click()
    expect(field(page, "name").locator("input")).to_have_value("Conveyor")


def edit_by_keyboard(page):
    button(page, "Open Worksheet").click()
    rows = page.locator(".o_data_row")
    expect(rows.locator("td[name=rpn]")).to_have_text(["160", "96", "36"])
    rows.first.locator("td[name=detection]").click()
    expect(rows.first.locator("td[name=detection] input")).to_be_focused()
    # With no pause for the server. The new row's effect and severity are its mode's.
    for key in ("Enter", "ArrowDown", "5", "Enter", *["Tab"] * 3, *"Oil on the lining"):
        page.keyboard.press(key)
    for key in (*["Tab"] * 3, "2", "Tab", "7", "Enter", "Escape"):
        page.keyboard.press(key)
    expect(rows.locator("td[name=rpn]")).to_have_text(["160", "96", "60", "56"])
    expect(rows.locator("td[name=cause]").last).to_have_text("Oil on the lining")
    expect(rows.last).to_contain_text("Drive > CouplingSlipsOutput falls")


def paste_from_excel(page):
    button(page, "New").click()
    expect(page.locator(".o_selected_row td[name=component_path] input")).to_be_focused()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cells = "Belt\tTears\tSpill\tStone\t\t2\t2\t3\r\n\t\t\tAge\t\t\t2\t2\r\n"
    page.evaluate("(text) => navigator.clipboard.writeText(text)", cells)
    page.keyboard.press("Control+V")
    expect(page.locator("td[name=rpn]")).to_have_text(["160", "96", "60", "56", "12", "8"])


def paste_junk(page):
    page.evaluate("(text) => navigator.clipboard.writeText(text)", "foo\tbar\n12\t13")
    page.keyboard.press("Control+V")
    expect(page.get_by_role("dialog")).to_contain_text("New rows with no rating: 2")
    button(page.get_by_role("dialog"), "Cancel").click()
    expect(page.locator(".o_data_row")).to_have_count(6)


def type_while_offline(page, problems):
    cell = page.locator(".o_data_row td[name=cause]").nth(4)
    cell.click()
    # Or the cell's tooltip comes to cover its neighbours.
    page.mouse.move(0, 0)
    expect(cell.locator("input")).to_be_focused()
    page.keyboard.press("Control+A")
    page.context.set_offline(True)
    page.keyboard.type("Sharp stone\nse")
    expect(page.get_by_text("what you typed next was left out")).to_be_visible()
    for key in (*"cond", "Tab", *"third"):
        page.keyboard.press(key)
    expect(cell.locator("input")).to_have_value("Sharp stone")
    page.context.set_offline(False)
    page.keyboard.press("Enter")
    page.keyboard.press("Escape")
    expect(cell).to_have_text("Sharp stone")
    expect(page.locator(".o_selected_row")).to_have_count(0)
    problems[:] = [p for p in problems if not re.search("DISCONNECTED|ConnectionLost", p)]


def back_to_the_sheet(page):
    page.locator(".o_breadcrumb").get_by_role("link", name="Conveyor").click()


def open_rows_from_the_charts(page):
    page.locator(".o_risk_matrix button[name='3D']").click()
    expect(page.locator("td[name=cause]")).to_have_text(["Worn lining", "Oil on the lining"])
    back_to_the_sheet(page)
    chart = page.get_by_role("img", name="Pareto chart")
    page.wait_for_function("(canvas) => window.Chart?.getChart(canvas)", arg=chart.element_handle())
    top_bar = chart.evaluate("(c) => Chart.getChart(c).getDatasetMeta(2).data[0].getCenterPoint()")
    # The longest bar must fit its axis.
    assert chart.evaluate("(c) => Chart.getChart(c).getDatasetMeta(2).xScale.max") >= 160 + 96
    chart.click(position=top_bar)
    expect(page.locator("td[name=cause]")).to_have_text(["Oil too old", "Water in the oil"])
    back_to_the_sheet(page)
    expect(field(page, "summary")).to_contain_text("the sum over all causes, is 392")
    button(page, "Component").click()
    page.wait_for_function(
        "(c) => Chart.getChart(c)?.data.datasets[2].data.join() === '256,116,20'",
        arg=chart.element_handle(),
    )


def decide_and_approve(page):
    page.get_by_role("button", name="Failure Modes").click()
    page.get_by_text("Bearing seizes").click()
    for choice in ("Evident", "Operations", "On-condition"):
        page.get_by_label(choice, exact=True).check()
    field(page, "pf_count").locator("input").fill("6")
    save(page)
    expect(field(page, "decision_note")).to_have_text("Its task is done at least every 3 weeks.")
    button(page, "Make Weak Point and Task").click()
    expect(field(page, "task_ids")).to_contain_text("half the P-F interval")
    open_menu(page, "Risk", "FMEA Sheets")
    page.get_by_text("Conveyor").click()
    button(page, "Approve").click()
    expect(button(page, "New Revision")).to_be_visible()


def test_from_import_to_an_order_and_back(login, browser_problems):
    planner = login("planner")
    import_worksheet(planner)
    edit_by_keyboard(planner)
    paste_from_excel(planner)
    paste_junk(planner)
    type_while_offline(planner, browser_problems)
    back_to_the_sheet(planner)
    open_rows_from_the_charts(planner)
    decide_and_approve(planner)

    technician = login("technician")
    technician.get_by_text("Inspect Excavator SRs2000 No. 4").click()
    line = technician.locator(".o_risk_line", has_text="F1 Gearbox: Bearing seizes")
    expect(line).to_contain_text("Known causes: Oil too old; Water in the oil")
    expect(line).to_contain_text("Zone 3")
    button(line, "Finding").click()
    line.get_by_text("Corrective request").click()
    pick(technician, "risk_failure_mode_id", "Drive > Gearbox: Bearing seizes", typed="gearbox")
    pick(technician, "risk_cause_id", "Water in the oil")
    save(technician)

    with planner.expect_download() as download:
        button(planner, "Excel").click()
    assert download.value.suggested_filename == "Conveyor, revision 1.xlsx"
    with open(download.value.path(), "rb") as file:
        cells = {cell.value for row in openpyxl.load_workbook(file).active for cell in row}
    assert {"Oil on the lining", "6 weeks", "Belt stops"} <= cells
    button(planner, "Open Worksheet").click()
    expect(planner.locator("td[name=occurred]")).to_have_text(["", "1", "", "", "", ""])
