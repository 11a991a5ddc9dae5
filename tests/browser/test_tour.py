"""The tour in docs/tour.md, on the example plant as users get it: with its year."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, field, keep, open_menu
from tests.harness.connections import no_outside_connections
from tests.harness.template import copy_of_template, template_with_past


@pytest.fixture(scope="module")
def odoo():
    with no_outside_connections(), copy_of_template(template_with_past) as instance:
        yield instance


def test_the_plant_has_a_past_and_a_future(rpc):
    planner = rpc("planner")

    def count(model, *domain):
        return planner(f"maintenance.risk.{model}", "search_count", list(domain))

    assert count("compliance", ("outcome", "=", "on_time")) > 100
    for outcome in ("late", "deferred"):
        assert count("compliance", ("outcome", "=", outcome)), outcome
    assert count("finding", ("state", "=", "done"), ("resolution", "like", "rope")) == 1
    assert count("shutdown.item", ("included", "=", True)) >= 3
    assert count("task", ("due_on", "<=", "today")) < 0.2 * count("task", ("due_on", "!=", False))
    assert not planner("maintenance.equipment", "search", [("risk_plan_problem", "!=", False)])


def test_from_the_board_to_a_machine_and_the_week(login):
    page = login("planner")
    expect(page.locator(".o_risk_call").first).to_contain_text("Zone 5")
    expect(page.locator(".o_risk_board canvas")).to_have_count(3)
    expect(page.locator("[name=workload]")).to_contain_text("Conveyor crew")
    expect(page.locator(".o_risk_tiles [name=stop]")).to_have_count(0)
    keep(page, "tour-board")

    page.locator(".o_risk_point_row", has_text="No. 1").get_by_text("Slewing platform").click()
    page.get_by_role("button", name="Assessment").click()
    expect(page.locator("[name=answer]")).to_contain_text(
        re.compile("Zone 5.*Severity .* adds most.*Visual check.*1 week", re.S)
    )
    expect(page.get_by_text("Synthesis score")).to_be_hidden()
    field(page, "equipment_id").get_by_role("link").click()
    expect(page.locator(".o_risk_point_chart circle")).to_have_count(8)
    expect(page.locator("[name=findings]")).to_contain_text("Overload switch")

    open_menu(page, "Equipment")
    page.get_by_text("Slurry line").click()
    expect(page.locator(".o_risk_trend")).to_contain_text("Reaches 12 mm about")
    page.locator("[name=work] a").first.click()
    expect(page.get_by_text("Wall thickness").first).to_be_visible()

    open_menu(page, "Maintenance", "The Week")
    expect(page.locator(".o_risk_week_grid .o_risk_order").nth(5)).to_be_visible()


def test_a_closed_inspection_says_what_it_found(login, rpc):
    closed = [("risk_state", "=", "done"), ("name", "like", "Inspect Slurry")]
    order = rpc("planner")("maintenance.request", "search", closed)[0]
    page = login("technician", phone=True)
    page.goto(f"/odoo/inspections/{order}")
    expect(field(page, "risk_outcome")).to_have_text("Nothing found")
    expect(page.get_by_text("Repaired")).to_have_count(0)
    expect(button(page, "Reopen Request")).to_be_visible()
