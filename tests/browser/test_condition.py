"""From a technician's reading, or a sensor's, to the plan and the expert."""

import time
from datetime import date, timedelta

import requests
from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, keep, open_menu

WALL = {"name": "Wall", "reading_check": "min", "reading_min": 12, "reading_unit": "mm"}
POINTS, TASKS = "maintenance.risk.weak.point", "maintenance.risk.task"


def add_pipe(planner, name, **more):
    machine = planner("maintenance.equipment", "create", {"name": name})
    values = {"name": "Elbow", "equipment_id": machine, "task_ids": [(0, 0, {**WALL, **more})]}
    point = planner(POINTS, "create", values)
    [task] = planner(TASKS, "search_read", [("weak_point_id", "=", point)])
    return point, task


def test_a_thinning_wall_moves_the_plan_and_reaches_the_expert(login, rpc):
    planner = rpc("planner")
    point, task = add_pipe(planner, "Slurry pipe")
    today = date.fromisoformat(task["due_on"])
    earlier = [
        {"task_id": task["id"], "read_on": str(today - timedelta(days)), "value": value}
        for days, value in ((200, 14.2), (100, 13.2))
    ]
    planner("maintenance.risk.reading", "create", earlier)

    phone = login("technician", phone=True)
    phone.goto(f"/odoo/inspections/{task['order_id'][0]}")
    line = checklist_line(phone, "Wall")
    line.get_by_label("Reading").fill("122")
    button(line, "OK").tap()
    expect(line).to_contain_text("The last reading was 13.2. Is 122 right?")
    keep(phone, "condition-query")
    line.get_by_label("Reading").fill("12.2")
    line.get_by_label("Reading").blur()
    button(line, "OK").tap()
    expect(phone.get_by_text("1 of 1 answered")).to_be_visible()
    button(phone, "Close the Order").tap()
    expect(button(phone, "Close the Order")).to_be_hidden()

    # 0.2 mm are left at 1 mm in 100 days.
    halfway = str(today + timedelta(10))
    [order] = planner(TASKS, "read", [task["id"]], ["order_id"])
    [order] = planner("maintenance.request", "read", [order["order_id"][0]], ["schedule_date"])
    [finding] = planner("maintenance.risk.finding", "search_read", [("task_id", "=", task["id"])])
    assert (order["schedule_date"][:10], finding["deadline"]) == (halfway, halfway)
    page = login("planner")
    open_menu(page, "Reporting", "Remaining Life")
    expect(page.locator(".o_data_row").first).to_contain_text("Reaches 12 mm about")
    keep(page, "condition-fleet")
    page.locator(".o_data_row").first.click()
    expect(page.locator(".o_risk_trend circle")).to_have_count(3)
    keep(page, "condition-task")
    button(page, "Readings").click()
    expect(page.locator(".o_data_row")).to_have_count(3)
    button(page, "Import a File").click()
    text = f"Date;Thickness (mm)\n{today - timedelta(300):%d.%m.%Y};15,2\n"
    upload = {"name": "wall.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.locator(".modal input[type=file]").set_input_files(upload)
    expect(page.locator(".modal [name=file] input[type=text]")).to_have_value("wall.csv")
    button(page, "Preview").click()
    expect(page.locator(".modal")).to_contain_text("New readings: 1.")
    keep(page, "condition-import")
    button(page.locator(".modal"), "Import").click()
    expect(page.locator(".o_data_row")).to_have_count(4)
    page.goto(f"/odoo/{POINTS}/{point}")
    page.get_by_role("tab", name="History").click()
    expect(page.locator(".o_risk_timeline")).to_contain_text("days needed to act")
    keep(page, "condition-point")

    invited = {"weak_point_ids": [point], "expert_ids": [rpc("expert").uid]}
    planner(
        "maintenance.risk.invitation",
        "action_send",
        [planner("maintenance.risk.invitation", "create", invited)],
    )
    [survey] = planner("maintenance.risk.survey", "search", [("weak_point_id", "=", point)])
    expert = login("expert")
    expert.goto(f"/odoo/maintenance.risk.survey/{survey}")
    expect(expert.locator(".o_risk_timeline")).to_contain_text("12.2 mm")
    expect(expert.locator(".o_risk_trend")).to_contain_text("Reaches 12 mm about")
    keep(expert, "condition-survey")


def test_a_manager_makes_a_key_that_posts_readings_and_nothing_else(login, rpc, server):
    add_pipe(rpc("planner"), "Gauged pipe", feed_point="pipe/1")
    rpc("manager")("maintenance.risk.feed", "create", {"name": "Gateway"})
    page = login("manager")
    open_menu(page, "Configuration", "Feeds")
    button(page, "New Key").click()
    button(page.locator(".modal"), "Ok").click()
    key = page.locator(".modal code").inner_text().strip()
    keep(page, "condition-key")

    def call(path, **arguments):
        with requests.Session() as session:
            session.trust_env = False
            headers = {"Authorization": f"Bearer {key}"}
            return session.post(f"{server}/json/2/{path}", json=arguments, headers=headers)

    rows = [{"point": "pipe/1", "time": time.time(), "value": 19.5, "unit": "mm"}]
    reply = call("maintenance.risk.feed/post", rows=rows).json()
    assert reply == {"stored": 1, "known": 0, "problems": []}
    assert call(f"{TASKS}/search", domain=[]).status_code == 403
