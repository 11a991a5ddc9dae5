"""Remakes the pictures in docs/images: ./run test browser tests/browser/screenshots.py"""

from pathlib import Path
from urllib.parse import urlsplit

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, compare, field, open_menu, rate, save
from tests.harness.template import copy_of_template, template_with_past

IMAGES = Path(__file__).parents[2] / "docs" / "images"


@pytest.fixture(scope="module")
def odoo():
    with copy_of_template(template_with_past) as instance:
        yield instance


def keep(page, name, top=None, bottom=None):
    """The whole page, or the strip from one element down to another."""
    path = IMAGES / f"{name}.png"
    page.mouse.move(0, 0)
    page.wait_for_timeout(1000)
    strip = None
    if top:
        start, end = top.bounding_box()["y"] - 40, bottom.bounding_box()
        height = end["y"] + end["height"] - start
        strip = {"x": 0, "y": start, "width": page.viewport_size["width"], "height": height}
    page.screenshot(path=path, clip=strip)
    with Image.open(path) as picture:
        picture.convert("RGB").quantize(256, dither=Image.Dither.NONE).save(path, optimize=True)


def test_weak_point_and_assessment(login):
    page = login("planner")
    page.set_viewport_size({"width": 1440, "height": 760})
    keep(page, "board")
    button(page, "Plan a Machine").click()
    expect(page.get_by_role("slider")).to_have_count(3)
    rate(page, "Possible", "Major disruption", "Hard")
    keep(page, "first-steps")
    button(page, "Discard").click()
    page.set_viewport_size({"width": 1180, "height": 880})
    page.locator(".o_risk_point_row", has_text="No. 1").get_by_text("Slewing platform").click()
    expect(field(page, "task_ids")).to_contain_text("1 week")
    keep(page, "weak-point")
    page.get_by_role("button", name="Assessment").click()
    expect(field(page, "plan_html")).to_be_visible()
    page.set_viewport_size({"width": 1180, "height": 1300})
    field(page, "equipment_id").get_by_role("link").click()
    keep(page, "machine", page.locator(".o_notebook_headers"), field(page, "risk_story_html"))


def test_effort(login):
    page = login("planner")
    open_menu(page, "Reporting", "What the Risk Plan Buys")
    field(page, "hourly_cost").locator("input").fill("80")
    save(page)
    keep(page, "effort")


def test_before_approving_and_why_this_date(login):
    page = login("planner")
    page.set_viewport_size({"width": 1180, "height": 2000})
    open_menu(page, "Risk", "Weak Points")
    page.locator(".o_data_row", has_text="No. 4").get_by_text("Rope sheaves").click()
    button(page, "Enter Agreed Means").click()
    row = field(page, "agreed_rating_ids").locator(".o_data_row").first
    row.locator("td[name=share_a]").click()
    for grade in "abcde":
        row.locator(f"[name=share_{grade}] input").fill("100" if grade == "a" else "0")
    save(page)
    expect(field(page, "preview_html")).to_contain_text("from zone 3 to zone 4")
    keep(page, "assessment", page.locator("h1"), field(page, "preview_html"))
    page.set_viewport_size({"width": 1180, "height": 900})
    open_menu(page, "Maintenance", "Inspections")
    page.get_by_text("Inspect Slurry line").click()
    page.get_by_role("tab", name="Why This Date?").click()
    field(page, "risk_why_html").scroll_into_view_if_needed()
    keep(page, "why-this-date", page.locator(".o_notebook_headers"), field(page, "risk_why_html"))


def test_survey(login):
    page = login("expert")
    page.set_viewport_size({"width": 1020, "height": 1700})
    page.get_by_text("P2 Bucket-wheel head").click()
    expect(page.get_by_role("slider")).to_have_count(3)
    rate(page, "Rare", "Major disruption", "Easy")
    track = page.locator(".o_risk_track").nth(1)
    track.click(position={"x": 0.77 * track.bounding_box()["width"], "y": 15})
    compare(page, "Severity, a little more", "Both equally")
    expect(page.locator(".o_risk_prefilled")).to_be_visible()
    keep(page, "survey", page.locator(".o_risk_rating").first, page.get_by_role("radiogroup").last)


def test_checklist(login):
    page = login("technician", phone=True)
    page.get_by_text("Inspect Excavator SRs2000 No. 4").first.tap()
    button(checklist_line(page).nth(0), "OK").tap()
    button(checklist_line(page).nth(1), "Finding").tap()
    expect(page.get_by_text("Corrective request")).to_be_visible()
    keep(page, "checklist")


def test_sheet_and_network(login):
    page = login("planner")
    open_menu(page, "Risk", "FMEA Sheets")
    page.get_by_text("Fire and gas detector").first.click()
    expect(page.get_by_role("img", name="Pareto chart")).to_be_visible()
    keep(page, "sheet")
    button(page, "Network").click()
    button(page.locator(".o_risk_node_system"), "Failed").click()
    expect(page.locator(".o_risk_causes li").first).to_contain_text("17.21%")
    keep(page, "network")


def test_period(login):
    page = login("planner")
    page.set_viewport_size({"width": 1280, "height": 1060})
    open_menu(page, "Reporting", "Availability")
    page.get_by_text("Period 2").click()
    expect(page.locator("canvas")).to_have_count(3)
    keep(page, "period")


def test_library(login, rpc):
    planner = rpc("planner")
    category = planner("maintenance.equipment.category", "create", {"name": "Detectors"})
    names = [{"name": f"Detector {n}", "category_id": category} for n in range(1, 13)]
    machines = planner("maintenance.equipment", "create", names)
    library, tasks = "maintenance.risk.library", "maintenance.risk.library.task"
    shipped = planner(library, "search", [("name", "=", "Fire and gas detector")])
    entry = planner(library, "action_copy", shipped)["res_id"]
    planner(library, "write", [entry], {"category_id": category})
    offer = planner(f"{library}.offer", "create", {"library_id": entry, "machine_ids": machines})
    planner(f"{library}.offer", "action_apply", [offer])
    own = planner("maintenance.risk.task", "search", [("equipment_id", "=", machines[2])])
    planner("maintenance.risk.task", "write", own, {"ceiling_count": 1})
    _card, head = planner(tasks, "search_read", [("weak_point_id.library_id", "=", entry)])
    planner(tasks, "write", [head["id"]], {"ceiling_count": 2})
    planner(tasks, "create", {"weak_point_id": head["weak_point_id"][0], "ceiling_count": 1})
    page = login("planner")
    page.set_viewport_size({"width": 1180, "height": 620})
    page.goto(f"/odoo/risk-library/{entry}")
    button(page, "Preview Changes").click()
    expect(page.get_by_text("stays 1 month")).to_be_visible()
    keep(page, "library")


def test_outside_survey(login, rpc):
    planner = rpc("planner")
    points = planner("maintenance.risk.weak.point", "search", [("code", "=", "P6")], limit=1)
    values = {"weak_point_ids": points, "outside_experts": "Rope maker <ropes@example.com>"}
    invitation = planner("maintenance.risk.invitation", "create", values)
    planner("maintenance.risk.invitation", "action_send", [invitation])
    outside = [("expert_email", "!=", False)]
    (survey,) = planner("maintenance.risk.survey", "search_read", outside, ["link_url"])
    page = login(None, phone=True)
    page.goto(urlsplit(survey["link_url"]).path)
    expect(page.get_by_role("slider")).to_have_count(3)
    rate(page, "Rare", "Major disruption", "Easy")
    page.evaluate("scrollTo(0, 0)")
    keep(page, "outside-survey")


def test_services(login, rpc):
    [machine] = rpc("planner")("maintenance.equipment", "search", [("name", "like", "No. 4")])
    page = login("planner")
    page.set_viewport_size({"width": 1180, "height": 1500})
    page.goto(f"/odoo/equipments/{machine}")
    page.get_by_role("tab", name="Checklist").click()
    shown = field(page, "risk_checklist_html")
    keep(page, "checklist-by-age", page.locator(".o_notebook_headers"), shown)
    page.set_viewport_size({"width": 1180, "height": 760})
    page.get_by_role("button", name="Services").click()
    page.locator(".o_data_row").first.locator("td[name=name]").click()
    expect(field(page, "step_ids")).to_be_visible()
    keep(page, "service")


def test_phone(login):
    page = login("technician", phone=True)
    page.goto("/risk/field")
    page.locator(".o_risk_card", has_text="Inspect Excavator SRs2000 No. 1").first.click()
    page.wait_for_function("navigator.serviceWorker.controller")
    # A refused request would be a console error, which fails the test.
    page.evaluate("() => { window.fetch = () => Promise.reject(new TypeError()); }")
    button(checklist_line(page).first, "OK").tap()
    expect(page.get_by_text("Not sent yet:")).to_be_visible()
    keep(page, "phone")


def test_trend(login):
    page = login("planner")
    page.set_viewport_size({"width": 1180, "height": 820})
    open_menu(page, "Reporting", "Remaining Life")
    page.get_by_text("Wall thickness").click()
    keep(page, "trend", field(page, "trend_html"), field(page, "trend_html"))


def test_week(login):
    page = login("planner")
    page.set_viewport_size({"width": 1280, "height": 460})
    open_menu(page, "Maintenance", "The Week")
    expect(page.locator(".o_risk_order").first).to_be_visible()
    keep(page, "week")
