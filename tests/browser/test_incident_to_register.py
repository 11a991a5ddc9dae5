"""From a report on a phone to a closed register entry, and a barrier from tree to warning."""

import io
from datetime import datetime, timedelta

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, field, open_menu, pick, save
from tests.harness.rpc import RpcError

HAPPENED = "The wheel jammed and the clutch did not slip"
MACHINE = "Excavator SRs2000 No. 1"
INCIDENTS = "maintenance.risk.incident"
EMPLOYEE = """
env["res.users"].with_context(no_reset_password=True).create(
    {"name": "Example Employee", "login": "employee", "password": "employee"}
)
"""


def report_on_a_phone(page):
    photo = io.BytesIO()
    Image.new("RGB", (64, 48), "grey").save(photo, "PNG")
    page.goto("/odoo/report-incident")
    field(page, "machine_id").locator("input").tap()
    page.get_by_text(MACHINE).tap()
    field(page, "description").locator("textarea").fill(HAPPENED)
    field(page, "photo").locator("input[type=file]").set_input_files(
        {"name": "wheel.png", "mimeType": "image/png", "buffer": photo.getvalue()}
    )
    expect(field(page, "photo").locator("img[src^='data:']")).to_be_visible()
    button(page, "Send Report").tap()
    expect(page.locator(".o_kanban_record", has_text=HAPPENED)).to_contain_text("To classify")


def classify(page):
    open_menu(page, "Risk", "Incidents")
    page.get_by_text(HAPPENED).click()
    expect(field(page, "reporter_id")).to_have_text("Example Employee")
    expect(field(page, "photo").locator("img")).to_have_js_property("naturalWidth", 64)
    field(page, "kind").get_by_label("Disturbance").check()
    pick(page, "weak_point_id", "P2 Bucket-wheel head", typed="P2")
    pick(page, "tree_id", "The bucket wheel stalls (illustrative)")
    expect(field(page, "working")).to_contain_text("0.001 (1 in 1,000)")
    field(page, "failed_barrier_ids").get_by_label("Overload switch").check()
    field(page, "failed_barrier_ids").get_by_label("Safety clutch").check()
    expect(field(page, "working")).to_contain_text("1 × 1 × 0.2")
    field(page, "held_barrier_ids").get_by_label("Operator's emergency stop").check()
    save(page)
    expect(page.get_by_role("alert")).to_contain_text("above the machine's limit of 0.001707")
    button(page, "Control Chart").click()
    expect(page.locator(".o_risk_point_precursor")).to_have_count(2)
    page.locator(".o_risk_point_precursor").last.click()
    button(page, "Open the Register Entry").click()


def find_the_root_cause(page):
    expect(field(page, "grounds")).to_contain_text("0.2 (1 in 5)")
    field(page, "root_cause").locator("textarea").fill("The clutch plates had rusted together")
    field(page, "corrective_action").locator("textarea").fill("Fit a cover and new plates")
    button(page, "Root Cause Found").click()
    expect(button(page, "Action Done")).to_be_visible()


def repair(page):
    open_menu(page, "Maintenance", "Maintenance Requests")
    page.get_by_text(f"Precursor: {HAPPENED}").click()
    expect(field(page, "risk_precursor_ids")).to_contain_text("Fit a cover and new plates")
    expect(page.locator(".o-mail-Message").first).to_be_visible()
    expect(page.locator("body")).not_to_contain_text("Example Employee")
    page.get_by_role("radio", name="Repaired").click()
    expect(page.locator(".o-mail-Message-tracking", has_text="Repaired")).to_be_visible()


def rate_three_more(call):
    (entry,) = call("maintenance.risk.precursor", "search_read", [("name", "=", HAPPENED)])
    later = str(datetime.fromisoformat(entry["action_done_at"]) + timedelta(seconds=1))
    usual = {"name": "Boulder", "equipment_id": entry["equipment_id"][0], "kind": "disturbance"}
    ratings = (0.0008, 0.001, 0.0012)
    call(INCIDENTS, "create", [{**usual, "occurred_at": later, "rating": r} for r in ratings])


def test_from_a_report_to_a_closed_register_entry(odoo, login, rpc):
    odoo.run_script("add an employee", EMPLOYEE)
    assert rpc("employee")("maintenance.equipment", "search", []) == []
    report_on_a_phone(login("employee", phone=True))
    planner = login("planner")
    classify(planner)
    find_the_root_cause(planner)
    repair(login("technician"))
    button(planner, "Action Done").click()
    expect(field(planner, "effect_html")).to_contain_text("Too early to tell")

    call = rpc("planner")
    rate_three_more(call)
    planner.reload()
    # Before: 0.0009, 0.01 and 0.2.
    expect(planner.locator("tr[name=before]")).to_contain_text("0.0703")
    expect(field(planner, "effect_html")).to_contain_text("Effective")
    button(planner, "Close the Entry").click()
    expect(field(planner, "closed_by_id")).to_have_text("Example Planner")

    to_review = [("review_reason", "ilike", HAPPENED)]
    assert call("maintenance.risk.weak.point", "search_count", to_review) == 1
    assert call("maintenance.request", "search_count", [("name", "ilike", HAPPENED)]) == 1
    (incident,) = call(INCIDENTS, "search_read", [("name", "=", HAPPENED)], ["create_uid"])
    assert incident["create_uid"][1] == "OdooBot"
    with pytest.raises(RpcError, match="AccessError"):
        rpc("technician")(INCIDENTS, "read", [incident["id"]], ["reporter_id"])


def test_a_tree_is_drawn_as_it_is_entered(login):
    page = login("planner")
    open_menu(page, "Risk", "Event Trees")
    button(page, "New").click()
    page.locator("h1 input").fill("The belt tears")
    pick(page, "equipment_id", MACHINE)
    button(page, "Add a step").click()
    pick(page, "barrier_id", "Overload switch")
    expect(field(page, "warning")).to_contain_text("A single failure reaches an accident")
    button(page, "Add a step").click()
    expect(page.locator(".o_data_row")).to_have_count(2)
    pick(page, "barrier_id", "Safety clutch")
    save(page)
    expect(field(page, "summary")).to_contain_text("0.005 (1 in 200)")
    expect(page.locator(".o_risk_event_tree")).to_contain_text("2. Safety clutch")
    expect(field(page, "warning")).to_be_hidden()


def test_a_finding_on_a_barrier_warns_and_can_be_reported(login):
    page = login("technician", phone=True)
    page.get_by_text("Inspect Excavator SRs2000 No. 4").tap()
    button(checklist_line(page, "Boom hoist brake"), "Finding").tap()
    expect(field(page, "risk_barrier_warning")).to_contain_text("should not run")
    page.locator(".o_statusbar_buttons .dropdown-toggle").tap()
    button(page, "Report an Incident").tap()
    expect(field(page, "machine_id").locator("input")).to_have_value("Excavator SRs2000 No. 4")
    page.get_by_role("dialog").locator("textarea").fill("The boom sagged")
    button(page, "Send Report").tap()
    expect(page.get_by_text("Your report has gone to the planners")).to_be_visible()
    expect(page.get_by_role("dialog")).to_be_hidden()
