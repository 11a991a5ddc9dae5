"""From a file of lives to an order at the adopted interval, and on to the next one."""

from datetime import datetime, timedelta, timezone
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, field, open_menu, pick, save

LIVES = Path(__file__).parents[1] / "data" / "drive_engine" / "failures.csv"
TASK = "maintenance.risk.task"


def import_lives(page):
    open_menu(page, "Reporting", "Life Studies")
    page.get_by_role("cell", name="Wearing out").first.wait_for()
    button(page, "New").click()
    field(page, "name").locator("input").fill("Truck <b>engines</b>")
    page.get_by_label("A file, or typed in").check()
    pick(page, "weak_point_ids", "Truck, P1 Truck engine", typed="Truck engine")
    button(page, "Import Lives").click()
    field(page, "file").locator("input[type=file]").set_input_files(LIVES)
    expect(field(page, "file").locator("input[type=text]")).to_have_value(LIVES.name)
    button(page, "Import").click()
    expect(field(page, "finding")).to_contain_text("Wearing out")
    expect(field(page, "ranking_html")).to_contain_text("Shape 2.211, Scale 465.6")
    expect(field(page, "charts").get_by_role("img")).to_have_count(3)


def find_the_interval(page):
    """231.45 h, at 16.293489 an hour against 24.250746: see `recomputed_optima.csv`."""
    page.get_by_role("tab", name="Optimal Interval").click()
    field(page, "preventive_cost").locator("input").fill("2000")
    field(page, "corrective_cost").locator("input").fill("10000")
    save(page)
    expect(field(page, "advice")).to_contain_text(
        "Replace at 231 operating hours, for the lowest cost. That costs 32.8% less"
    )
    expect(field(page, "interval_charts").get_by_role("img", name="Cost")).to_be_visible()


def adopt(page, fitted_on):
    button(page, "Adopt").click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("every 231 operating hours. Due at once")
    dialog.locator("td[name=replaced_on]").click()
    field(dialog, "replaced_on").locator("input").fill(f"{fitted_on:%m/%d/%Y}")
    dialog.get_by_text("Replace Every").click()
    expect(dialog).not_to_contain_text("Due at once")
    button(dialog, "Adopt").click()
    expect(page.get_by_text("On the order")).to_contain_text("Replace on Truck: P1")


def test_life_to_order(login, rpc):
    call = rpc("planner")
    (vehicle,) = call(
        "maintenance.equipment",
        "search_read",
        [("name", "=", "Haul truck 14")],
        ["technician_user_id"],
    )
    truck = {"name": "Truck", "technician_user_id": vehicle["technician_user_id"][0]}
    machine = call("maintenance.equipment", "create", {**truck, "risk_hours_per_day": 11})
    point = {"name": "Truck engine", "equipment_id": machine}
    its_tasks = [("weak_point_id", "=", call("maintenance.risk.weak.point", "create", point))]
    fitted_on = datetime.now(timezone.utc).date() - timedelta(days=15)

    page = login("planner")
    import_lives(page)
    find_the_interval(page)
    adopt(page, fitted_on)
    # 231 hours at 11 a day are 21 days.
    (task,) = call(TASK, "search_read", its_tasks, ["order_id"])
    (order,) = call("maintenance.request", "read", task["order_id"][:1], ["schedule_date"])
    assert order["schedule_date"][:10] == str(fitted_on + timedelta(days=21))

    phone = login("technician", phone=True)
    phone.goto(f"/odoo/maintenance.request/{order['id']}")
    line = checklist_line(phone, "Replace Truck engine")
    expect(line).to_contain_text("231 operating hours, set by the study “Truck <b>engines</b>”")
    button(line, "OK").tap()
    button(phone, "Close the Order").tap()
    expect(button(phone, "Close the Order")).to_be_hidden()
    (task,) = call(TASK, "read", [task["id"]], ["due_on", "last_done_on"])
    done_on = datetime.fromisoformat(task["last_done_on"]).date()
    assert done_on > fitted_on and task["due_on"] == str(done_on + timedelta(days=21))
