"""From a spreadsheet of stops to availability and a production risk."""

from playwright.sync_api import expect

from tests.browser.steps import button, field, open_menu, pick, save

# Illustrative: ten whole days, with 24 hours down.
STOPS = """\
Kvarovi;;
Alku;End;Fault
1.3.2024. 06:00;1.3.2024. 08:00;Belt torn
2.3.2024. 22:00;3.3.2024. 01:00;Hose
5.3.2024. 09:00;5.3.2024. 10:00;Sensor
5.3.2024. 09:30;5.3.2024. 13:00;Cable
8.3.2024. 00:00;8.3.2024. 10:00;Bearing
10.3.2024. 12:00;10.3.2024. 17:00;Belt torn
10.3.2024. 19:00;10.3.2024. 18:00;Typing slip
"""


def test_a_planner_imports_stops_and_sees_what_they_mean(login):
    page = login("planner")
    open_menu(page, "Reporting", "Import History")
    button(page, "New").click()
    page.locator("input[type=file]").set_input_files(
        {"name": "Stops.csv", "mimeType": "text/csv", "buffer": STOPS.encode("cp1250")}
    )
    pick(page, "equipment_id", "Railway switch 12")
    button(page, "Preview").click()
    report = field(page, "report_html")
    expect(report).to_contain_text("No column says when")
    field(page, "column_ids").locator("td[name=target]").first.click()
    page.locator("td[name=target] input").click()
    page.locator(".o_select_menu_item", has_text="Stopped at").click()
    save(page)
    expect(report).to_contain_text("To import: 6.")
    expect(report).to_contain_text("row 9: A machine cannot run again before it has stopped.")
    button(page, "Import").click()
    expect(report).to_contain_text("Imported: 6.")

    open_menu(page, "Reporting", "Availability")
    page.locator(".o_data_row", has_text="Railway switch 12").get_by_text(
        "2024", exact=True
    ).click()
    figures = field(page, "figures_html").locator("tr")
    expect(figures.filter(has_text="Observed availability")).to_contain_text("90.0%")
    expect(figures.filter(has_text="Mean downtime")).to_contain_text("4.8 h")
    expect(page.locator(".o_field_risk_period_chart canvas")).to_have_count(3)
    expect(field(page, "downtime_chart")).to_contain_text("Kolmogorov-Smirnov is")

    page.get_by_role("link", name="Railway switch 12").click()
    button(page, "Production Risk").click()
    expect(field(page, "history_html")).to_contain_text("The target of 98.0% gives 1")
    page.get_by_label("The machine's own history, as published").check()
    expect(field(page, "history_problem")).to_contain_text("two periods that differ")


def test_a_technician_records_a_stop_on_a_phone(login, rpc):
    technician = rpc("technician")
    [machine] = technician(
        "maintenance.equipment", "search", [("name", "=", "Excavator SRs2000 No. 1")]
    )
    request = technician("maintenance.request", "create", {"name": "Belt", "equipment_id": machine})
    page = login("technician", phone=True)
    page.goto(f"/odoo/failures/{request}")
    button(page, "Machine Stopped Now").tap()
    button(page, "Running Again Now").tap()
    expect(field(page, "risk_downtime_hours")).to_contain_text("00:0")
    [period] = technician(
        "maintenance.risk.period", "search_read", [("equipment_id", "=", machine)]
    )
    assert (period["failure_count"], period["is_timed"]) == (1, True)
