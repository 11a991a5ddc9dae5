"""From an overloaded week to a published one, and through a shutdown."""

from datetime import date, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.steps import button, field, keep, open_menu, pick, save

# Two fitters and 30 days' work that has never been done; and a mill whose gears are not yet due.
PLANT = """
from odoo import fields
from odoo.addons.maintenance_risk.afterwards import replanning
mate = env["res.users"].with_context(no_reset_password=True).create({
    "name": "Second Fitter", "login": "mate",
    "group_ids": env.ref("maintenance_risk.group_technician").ids,
})
calendar = env.company.resource_calendar_id
calendar.tz = "UTC"
members = mate | env.ref("maintenance_risk_example.user_technician")
team = env["maintenance.team"].create(
    {"name": "Fitters", "member_ids": members.ids, "risk_calendar_id": calendar.id}
)
def add(machine, name, zone, tasks):
    point = env["maintenance.risk.weak.point"].create(
        {"name": name, "equipment_id": machine.id, "task_ids": [(0, 0, task) for task in tasks]}
    )
    point.action_enter_means()
    draft = point.draft_assessment_id
    draft.agreed_rating_ids.write({f"share_{'edcba'[zone - 1]}": 100})
    draft.agreed_comparison_ids.ratio = 1
    draft.action_approve()
press, mill = env["maintenance.equipment"].create(
    [{"name": name, "maintenance_team_id": team.id} for name in ("Press", "Mill")]
)
with replanning(env):
    for name, zone, count in (("Ram", 4, 4), ("Frame", 3, 10), ("Guards", 2, 16)):
        add(press, name, zone, [{"hours": 7}] * count)
    done = {"done_before_on": fields.Date.today(), "hours": 3}
    stopped = {**done, "name": "Open up", "needs_stop": True}
    add(mill, "Gears", 2, [stopped, {**done, "name": "Listen"}])
"""


@pytest.fixture(scope="module")
def odoo(odoo):
    odoo.run_script("add a crew and its work", PLANT)
    return odoo


def open_next_week(page):
    page.goto("/odoo/the-week")
    title = page.locator(".o_risk_week h2")
    this_week = title.inner_text()
    button(page, "Next week").click()
    expect(title).not_to_have_text(this_week)


def test_from_an_overloaded_week_to_a_published_one(login, rpc):
    page = login("planner")
    open_menu(page, "Maintenance", "The Week")
    expect(page.get_by_label("Team").locator(":checked")).to_have_text("Fitters")
    open_next_week(page)
    headline, misfits = page.locator("[name=headline]"), page.locator("[name=misfits]")
    expect(headline).to_contain_text("70:00 of the crew's 80:00 hours are booked.")
    expect(headline).to_contain_text("hours would clear")
    expect(misfits).to_contain_text("The crew's hours are taken")

    keep(page, "week")
    title = page.locator(".o_risk_week h2")
    shown = title.inner_text()
    page.locator(".o_risk_order_name").first.click()
    page.wait_for_url("**/maintenance.request/*")
    page.go_back()
    expect(title).to_have_text(shown)
    page.reload()
    expect(title).to_have_text(shown)

    button(page, "Accept the Ramp-Up").click()
    button(page, "Accept").click()
    expect(misfits).to_be_hidden()

    cells = page.locator(".o_risk_week_grid tbody tr").first.locator("td")
    card = cells.nth(3).locator(".o_risk_order")
    order, friday = card.get_attribute("data-order"), cells.nth(4).get_attribute("data-day")
    card.drag_to(cells.nth(4), source_position={"x": 5, "y": 5})
    expect(page.get_by_role("dialog")).to_contain_text("That is after its due date")
    page.get_by_label("Reason").fill("The press is needed")
    button(page, "Move and Ask to Defer").click()
    expect(cells.nth(4).locator(".o_risk_order")).to_have_attribute("data-order", order)
    asked = [("state", "=", "asked"), ("until_on", "=", friday)]
    assert rpc("manager")("maintenance.risk.deferral", "search_count", asked) == 1

    with page.expect_response("**/publish") as published:
        button(page, "Publish").dblclick()
    [week] = published.value.json()["result"]["context"]["active_ids"]

    phone = login("technician", phone=True)
    open_next_week(phone)
    expect(phone.locator("[name=published]")).to_contain_text("0 of 10 orders")
    expect(phone.locator(".o_risk_order[draggable=true]")).to_have_count(0)
    phone = login("planner", phone=True)
    open_next_week(phone)
    expect(button(phone, "Unpublish")).to_be_in_viewport(ratio=1)
    keep(phone, "week-phone")
    page.goto(f"/report/html/maintenance_risk_schedule.report_week/{week}")
    expect(page.locator(".page h2")).to_have_text(["Example Technician", "Second Fitter"])


def test_through_a_shutdown(login):
    page = login("planner")
    open_menu(page, "Maintenance", "Shutdowns")
    button(page, "New").click()
    field(page, "name").get_by_role("textbox").fill("Spring overhaul of the mill and its drives")
    pick(page, "equipment_ids", "Mill")
    monday = date.today() + timedelta(days=63 - date.today().weekday())
    for name in ("starts_on", "ends_on"):
        field(page, name).locator("input").fill(f"{monday:%m/%d/%Y}")
        page.keyboard.press("Enter")
    save(page)
    summary = page.locator(".alert [name=summary]")
    expect(summary).to_contain_text("In the scope: 1 of 2 jobs.")
    page.locator(".o_data_row", has_text="Listen").get_by_role("checkbox").first.click()
    save(page)
    expect(summary).to_contain_text("Fitters: 06:00 hours of work, and the crew has 16:00.")
    expect(page.locator("td[name=status]")).to_have_text(["Ordered", "Ordered"])

    keep(page, "shutdown")
    phone = login("planner", phone=True)
    phone.goto(page.url)
    field(phone, "item_ids").scroll_into_view_if_needed()
    keep(phone, "shutdown-phone")

    page.get_by_role("tab", name="Checklist").click()
    expect(field(page, "line_ids").locator(".o_data_row")).to_have_count(2)
    form = page.url
    page.goto(f"/report/html/maintenance_risk_schedule.report_package/{form.rsplit('/', 1)[1]}")
    expect(page.locator(".page")).to_contain_text(["Spring", "Open up"])

    page.goto(f"/odoo/the-week?week={monday}")
    page.locator(".o_risk_order", has_text="Mill").get_by_label("Move").click()
    page.get_by_label("Day").fill(str(monday + timedelta(days=1)))
    page.get_by_role("dialog").get_by_role("button", name="Move", exact=True).click()
    expect(page.get_by_role("dialog")).to_contain_text("This work needs Mill stopped")
    button(page, "Move It Anyway").click()
    tuesday = page.locator(f"td[data-day='{monday + timedelta(days=1)}']")
    expect(tuesday.locator(".o_risk_order", has_text="Mill")).to_have_count(1)

    page.goto(form)
    expect(button(page, "Cancel")).to_be_visible()
    expect(button(page, "Close the Shutdown")).to_be_hidden()
    page.get_by_role("tab", name="Orders").click()
    field(page, "order_ids").get_by_text("Inspect Mill").click()
    expect(page.locator(".o_risk_line")).to_have_count(2)
