"""A planner is asked what a file leaves open, and sees what it comes to. Illustrative files."""

from datetime import datetime, timedelta

from playwright.sync_api import expect

from tests.browser.steps import button, field, open_menu, pick, save
from tests.tables.writers import as_xlsx


def upload(page, name, content):
    buffer = content.encode() if isinstance(content, str) else content
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": buffer}
    field(page, "file").locator("input[type=file]").set_input_files(file)
    expect(field(page, "file").locator("input[type=text]")).to_have_value(name)


def test_a_long_history_is_asked_about_and_imported_in_the_background(login, rpc):
    starts = (datetime(2021, 1, 1, 8) + timedelta(days=days) for days in range(1001))
    rows = (f"Mlin;{at:%d.%m.%Y. %H:%M};30;{'Kvar' if at.day > 1 else 'Smena'}" for at in starts)
    page = login("planner")
    open_menu(page, "Reporting", "Import History")
    button(page, "New").click()
    upload(page, "Zastoji.xls", "\n".join(["Mašina;Početak zastoja;Trajanje;Vrsta", *rows]))
    button(page, "Preview").click()
    report = field(page, "report_html")
    page.get_by_role("radiogroup", name="no unit").get_by_label("Minutes").click()
    expect(report).to_contain_text("Say what these types of work count as: Smena.")
    expect(button(page, "Import")).to_be_hidden()
    field(page, "kind_ids").locator("tr", has_text="Smena").locator("td[name=meaning]").click()
    page.locator("td[name=meaning] input").click()
    page.locator(".o_select_menu_item", has_text="Planned work").click()
    save(page)
    # 1,001 days from 1 January 2021 hold 33 firsts of a month.
    expect(report).to_contain_text("Failures: 968. Planned jobs: 33. Downtime: 484.0 h in failures")
    button(page, "Import").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    admin = rpc("admin")
    admin(
        "ir.cron",
        "method_direct_trigger",
        admin("ir.cron", "search", [("code", "like", "_cron_work")]),
    )
    expect(report).to_contain_text("Imported: 1001.")


def test_lives_are_mapped_and_previewed(login):
    page = login("planner")
    open_menu(page, "Reporting", "Life Studies")
    page.get_by_role("cell", name="Wearing out").first.wait_for()
    button(page, "New").click()
    field(page, "name").locator("input").fill("Seals")
    page.get_by_label("A file, or typed in").check()
    button(page, "Import Lives").click()
    upload(page, "Seals.csv", "Kesto;Otkaz\n1.450;da\n2.100;da\n2.380;da\n3.050;da\n4.000;ne")
    page.get_by_label("Kesto").select_option(label="Life")
    page.get_by_role("radio", name="1450").click()
    expect(
        page.get_by_text("Failed: 4. Still working: 1. The lives run from 1450 to 4000.")
    ).to_be_visible()
    button(page, "Import").click()
    expect(field(page, "finding")).to_be_visible()


def test_a_workbook_with_a_sheet_for_each_machine(login):
    header = ["Failure mode", "Severity class", "Occurrence"]
    book = as_xlsx(Brake=[header, ["Does not hold", 1, 3]], Lamp=[header, ["Goes out", 4, 3]])
    page = login("planner")
    open_menu(page, "Risk", "FMEA Sheets")
    button(page, "Import a Worksheet").click()
    upload(page, "Hoist.xlsx", book)
    pick(page, "equipment_id", "Railway switch 12")
    button(page, "Preview").click()
    page.get_by_label("All of them").click()
    page.get_by_label("1 is the worst").click()
    button(page, "Preview").click()
    expect(field(page, "report_html").locator("ol li").first).to_contain_text("Does not hold: S 5")


def test_a_list_is_mapped(login):
    page = login("planner")
    open_menu(page, "Risk", "Import a Spreadsheet")
    upload(page, "Points.csv", "Mašina;Kohde;Zadatak\nRailway switch 12;Axle;Look")
    button(page, "Preview").click()
    page.get_by_label("Kohde").select_option(label="Weak point")
    expect(button(page, "Import")).to_be_visible()
    button(page, "Import").click()
    expect(page.locator(".o_data_row", has_text="Axle")).to_be_visible()
