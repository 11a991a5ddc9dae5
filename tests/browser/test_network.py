"""The gas detector's network. The percentages are `two_gates` in tests/data/gas_detector."""

import pyagrum
import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, field

SHEET = "maintenance.risk.fmea"


def node(page, kind, name):
    return page.locator(f".o_risk_node_{kind}").and_(page.get_by_label(name, exact=True))


def causes(page):
    return page.locator(".o_risk_causes li")


def test_planner_marks_by_keyboard_downloads_and_accepts_a_rating(login, rpc, tmp_path):
    [sheet] = rpc("planner")(SHEET, "search", [("name", "=", "Fire and gas detector")])
    page = login("planner")
    page.goto(f"/odoo/fmea-sheets/{sheet}")
    button(page, "Network").click()
    system, unknown = node(page, "system", "System"), node(page, "component", "Unknown")
    expect(system).to_contain_text("17.15%")
    expect(page.locator(".o_risk_node")).to_have_count(84)

    system.focus()
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(unknown.locator("strong")).to_have_text("55.25%")
    expect(causes(page).first).to_contain_text("17.21%")
    expect(causes(page).first).to_contain_text("Before: 13.80%, entered on the sheet")
    for key in ("ArrowDown", "ArrowLeft"):
        page.keyboard.press(key)
    # The control card has one mode, with three causes.
    expect(page.locator(".o_risk_node")).to_have_count(80)

    page.get_by_label("Find by name").fill("no response")
    expect(page.locator(".o_risk_node_mode")).to_have_count(1)
    button(causes(page).first, "Contamination").click()
    expect(page.locator(".o_risk_node:focus")).to_contain_text("17.21%")

    with page.expect_download() as download:
        button(page, "Download").click()
    path = tmp_path / download.value.suggested_filename
    download.value.save_as(path)
    engine = pyagrum.LazyPropagation(pyagrum.loadBN(str(path)))
    assert engine.posterior("System")[1] == pytest.approx(0.1715, abs=5e-5)

    button(page, "Propose Ratings").click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("not a frequency in service")
    # 17.21% is nearest to 1 in 8, which is rating 8: 7 x 8 x 3.
    expect(dialog.locator("tbody tr").first).to_contain_text("42 → 168")
    dialog.locator("tbody input").first.check()
    button(dialog, "Accept 1 into New Revision 2").click()
    expect(page.locator(".o-mail-Chatter")).to_contain_text("System: failed")
    expect(button(page, "Approve")).to_be_visible()


def test_technician_on_a_phone_takes_a_cause_from_a_sheet_of_ratings(login, rpc):
    planner, technician = rpc("planner"), rpc("technician")
    [machine] = planner("maintenance.equipment", "search", [("name", "=", "Gas detector GD-101")])
    sheet = planner(SHEET, "create", {"name": "Power supply", "equipment_id": machine})
    row = {"sheet_id": sheet, "component_path": "Feed", "mode_name": "Dead"}
    planner(
        f"{SHEET}.row",
        "create",
        [{**row, "cause": "Fuse", "occurrence": 7}, {**row, "cause": "<b>Cable", "occurrence": 8}],
    )
    request = technician(
        "maintenance.request", "create", {"name": "No alarm", "equipment_id": machine}
    )
    page = login("technician", phone=True)
    page.goto(f"/odoo/maintenance.request/{request}")
    page.get_by_role("button", name="Likeliest Causes").tap()
    expect(causes(page).first).to_contain_text("17.21%")
    expect(button(page, "Propose Ratings")).to_be_hidden()

    page.get_by_label("Sheet").select_option(label="Power supply")
    button(page, "Use Occurrence Ratings as Rough Probabilities").tap()
    expect(page.get_by_text("Rough figures")).to_be_visible()
    # 1/8 over 1 - 7/8 x 19/20.
    expect(causes(page).first).to_contain_text("74.07%")
    button(page, "Drawing").tap()
    button(node(page, "mode", "Dead"), "Fine").tap()
    expect(page.get_by_role("alert")).to_contain_text("Take back a mark")
    page.get_by_role("button", name="Feed › Dead: fine").tap()
    expect(node(page, "cause", "Fuse")).to_contain_text("29.63%")
    assert page.locator(".o_risk_drawing").evaluate("pane => pane.scrollWidth <= screen.width")

    button(page, "Causes").tap()
    button(causes(page).first, "Put on Request").tap()
    expect(field(page, "risk_cause_id").locator("input")).to_have_value("<b>Cable")
