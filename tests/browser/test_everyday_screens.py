"""The screens off the main path, each as the role that uses it."""

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, compare, field, open_menu, rate, save
from tests.harness.rpc import RpcError


def open_young_point(page, name):
    open_menu(page, "Risk", "Weak Points")
    page.locator(".o_data_row", has_text="No. 4").get_by_text(name).click()


def test_planner_enters_agreed_means_and_is_stopped_by_a_contradiction(login):
    page = login("planner")
    open_young_point(page, "Boom tie")
    button(page, "Enter Agreed Means").click()
    page.get_by_role("tab", name="The Working").click()
    expect(page.locator("[name=synthesis]")).to_contain_text("2.772")
    comparisons = field(page, "agreed_comparison_ids")
    comparisons.locator("td[name=ratio]").last.click()
    comparisons.locator("td[name=ratio] input").fill("0.33")
    save(page)
    expect(field(page, "inconsistency")).to_contain_text("Detection matters 3 times as much")
    button(page, "Approve").click()
    expect(page.get_by_role("dialog")).to_contain_text("contradict each other")


def test_planner_keys_in_a_paper_form(login):
    page = login("planner")
    open_young_point(page, "Boom hoist brake")
    button(page, "Key In Paper Forms").click()
    button(page, "Key In a Paper Form").click()
    field(page, "expert_name").locator("input").fill("Visiting engineer")
    rate(page, "Rare", "Slight disruption", "Easy")
    page.get_by_role("slider").first.focus()
    for key in ("3", *["ArrowRight"] * 6):
        page.keyboard.press(key)
    compare(page, "Both equally", "Both equally")
    button(page, "Submit").click()
    expect(field(page, "survey_ids")).to_contain_text("Visiting engineer")
    page.get_by_role("tab", name="The Working").click()
    # (3.3 + 2 + 2) / 3
    expect(page.locator("[name=weighted]")).to_contain_text("2.433")


def test_reading_is_asked_for_and_judged(login):
    page = login("technician", phone=True)
    page.get_by_text("Inspect Excavator SRs2000 No. 4").tap()
    line = checklist_line(page, "Vibration under load")
    reading = line.get_by_label("Reading")
    button(line, "OK").tap()
    expect(line).to_contain_text("Take the reading first")
    reading.fill("1,250")
    button(line, "OK").tap()
    expect(line).to_contain_text("no thousands separator")
    reading.fill("7.15")
    reading.blur()
    expect(button(line, "Finding")).to_have_attribute("aria-pressed", "true")
    expect(button(line, "OK")).to_be_disabled()
    expect(line.get_by_text("Corrective request")).to_be_visible()
    page.reload()
    expect(reading).to_have_value("7.15")


def test_manager_changes_the_age_limit(login):
    page = login("manager")
    open_menu(page, "Configuration", "Risk Policy")
    field(page, "old_from_years").locator("input").fill("5")
    save(page)
    open_menu(page, "Equipment")
    page.get_by_text("Excavator SRs2000 No. 4").click()
    expect(page.get_by_text("Old: tighter checks")).to_be_visible()


def test_unknown_age_is_shown_with_a_warning(login):
    page = login("planner")
    open_menu(page, "Equipment")
    button(page, "New").click()
    page.locator("h1 input").fill("Spreader")
    expect(field(page, "risk_age")).to_have_text("Unknown")
    page.get_by_role("button", name="Weak Points").click()
    button(page, "New").click()
    page.locator("h1 input").fill("Belt drum")
    save(page)
    page.locator(".o_breadcrumb").get_by_text("Spreader").click()
    expect(page.get_by_role("alert").filter(has_text="age is unknown")).to_be_visible()


def test_user_outside_the_plan_still_raises_an_ordinary_request(login):
    page = login("expert2")
    page.goto("/odoo/maintenance-requests/new")
    page.locator("h1 input").fill("The lamp is out")
    save(page)
    expect(page.get_by_text("Checklist")).to_be_hidden()
    expect(page.locator(".o_breadcrumb")).to_contain_text("The lamp is out")


def test_expert_cannot_read_others_answers_by_rpc(rpc):
    planner, expert = rpc("planner"), rpc("expert2")
    for model in ("survey", "rating", "comparison", "assessment"):
        ids = planner(f"maintenance.risk.{model}", "search", [])
        assert ids
        with pytest.raises(RpcError, match="AccessError"):
            expert(f"maintenance.risk.{model}", "read", ids[:1])
